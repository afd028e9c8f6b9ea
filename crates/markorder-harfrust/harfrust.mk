# The ink judge, through harfrust and through mending alone.

JUDGE_HARFRUST = $(WITH_FONTS) $(WITH_TEXTS) scripts/judge-adapter.sh $(TARGET)/debug/judge \
	$(TARGET)/debug/examples/$(1) '$(TARGET)/debug/examples/judge_shape --alone'
HARFRUST_WORDS = words $(HARFRUST_WORD_FONTS:%=--font %)
# Between them they have every script, and one is variable. Empty means all, which takes minutes.
HARFRUST_WORD_FONTS ?= Changa Inter-Italic OpenSans-Bold Raleway-Bold Sarabun-Bold NotoLoopedLao-Regular Vazirmatn

.PHONY: test-harfrust-judge

# With the whole workspace selected, the features are those of `make test-rust`, whose builds are reused.
test-harfrust-judge: fonts popular-fonts texts
	$(CARGO) build --locked --workspace --bin judge --example judge_shape --example judge_mend
	$(call JUDGE_HARFRUST,judge_shape)
	# These are letters that the shaper composes, and no offset takes a mark out of a glyph.
	EXCUSED='^Arabic(,|$$)' $(call JUDGE_HARFRUST,judge_mend)
	$(if $(MARKORDER_TEST_DATA),$(call JUDGE_HARFRUST,judge_shape) $(HARFRUST_WORDS))
	$(if $(MARKORDER_TEST_DATA),$(call JUDGE_HARFRUST,judge_mend) $(HARFRUST_WORDS))
