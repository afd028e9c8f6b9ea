# The ink judge, through harfrust and through mending alone.

JUDGE_HARFRUST = $(WITH_FONTS) $(WITH_TEXTS) crates/markorder-harfrust/judge.sh $(TARGET)/debug/judge \
	$(TARGET)/debug/examples
# Between them they have every script, and one is variable. Empty means all, which takes minutes.
HARFRUST_WORD_FONTS ?= Changa Inter-Italic OpenSans-Bold Raleway-Bold Sarabun-Bold NotoLoopedLao-Regular Vazirmatn

.PHONY: test-harfrust-judge

# With the whole workspace selected, the features are those of `make test-rust`, whose builds are reused.
test-harfrust-judge: fonts popular-fonts texts
	$(CARGO) build --locked --workspace --bin judge --example judge_shape --example judge_mend
	$(JUDGE_HARFRUST)
	$(if $(MARKORDER_TEST_DATA),$(JUDGE_HARFRUST) words $(HARFRUST_WORD_FONTS:%=--font %))
