# The ink judge, through each binding's adapter. One that is given here is not built.
JUDGE ?= $(TARGET)/debug/judge
# A font or two for each script, few enough to be quick. Words need MARKORDER_TEST_DATA.
JUDGED_WORD_FONTS ?= Changa Sarabun-Bold NotoSansLao-Bold OpenSans-Bold Raleway-Bold SourceSans3@
JUDGE_ADAPTER = $(WITH_FONTS) $(WITH_TEXTS) scripts/judge-adapter.sh $(JUDGE) '$(1)' '$(1) --alone'

define judge_adapter
$(JUDGE_ADAPTER) --only --fonts $(FONTS)
$(if $(MARKORDER_TEST_DATA),$(JUDGE_ADAPTER) words $(JUDGED_WORD_FONTS:%=--font %))
endef

.PHONY: judge-program test-judge-js test-judge-python

$(TARGET)/debug/judge: judge-program ;

judge-program:
	$(CARGO) build $(HARNESS) --bin judge

test-judge-js test-judge-python: $(JUDGE) fonts $(if $(MARKORDER_TEST_DATA),popular-fonts texts)

test-judge-js: js
	$(call judge_adapter,node $(JS)/test/support/judged.js)

test-judge-python: python-installed
	$(call judge_adapter,$(PYTHON_BIN)/python -B bindings/python/tests/judged.py)
