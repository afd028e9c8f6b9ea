# The tests in fonts, the comparison with HarfBuzz, the ink judge, the picture and the benchmarks.

HARNESS := --locked --package markorder-harness
# With the whole workspace selected, and its other defaults, the builds of `make test-rust` are reused.
SYSTEM_HARFBUZZ := --locked --workspace --no-default-features \
	--features '$(patsubst %,%/default,markorder markorder-font markorder-harfrust markorder-line)'
WITH_FONTS := MARKORDER_TEST_FONTS=$(FONTS)
WITH_TEXTS := MARKORDER_TEST_TEXTS=$(TARGET)/texts
WITH_ALL_IT_CAN := --include-ignored $(if $(MARKORDER_TEST_DATA),,--skip corpora)

.PHONY: popular-fonts texts
.PHONY: test-fonts test-system-harfbuzz test-judge test-judge-system-harfbuzz judge compare picture bench

popular-fonts:
	scripts/fetch-popular-fonts.sh $(FONTS)/popular

texts:
	scripts/fetch-texts.sh $(TARGET)/texts

test-fonts: fonts popular-fonts
	$(WITH_FONTS) $(CARGO) test --locked --workspace --test shaping --test heap -- real_fonts $(WITH_ALL_IT_CAN)
	$(WITH_FONTS) $(CARGO) test --locked --workspace --test font_files -- --ignored real_fonts
	$(WITH_FONTS) $(CARGO) test --locked --workspace --test marks --test line -- --ignored real_fonts

test-system-harfbuzz: fonts popular-fonts
	$(WITH_FONTS) $(CARGO) test $(SYSTEM_HARFBUZZ) --test shaping -- $(WITH_ALL_IT_CAN)

test-judge: fonts popular-fonts texts
	$(WITH_FONTS) $(WITH_TEXTS) $(CARGO) test --locked --workspace --test ink -- real_fonts $(WITH_ALL_IT_CAN)

# The system's HarfBuzz is older, and has Graphite.
test-judge-system-harfbuzz: fonts
	$(WITH_FONTS) $(CARGO) test $(SYSTEM_HARFBUZZ) --test ink -- --ignored real_fonts::plugin

judge: fonts $(if $(filter words paragraphs moves,$(JUDGE_FLAGS)),popular-fonts texts)
	$(WITH_FONTS) $(WITH_TEXTS) $(CARGO) run $(HARNESS) $(JUDGE_CARGO_FLAGS) --bin judge -- --sheets $(TARGET)/sheets $(JUDGE_FLAGS)

compare:
	$(CARGO) run --release $(HARNESS) --bin compare -- $(COMPARE_FLAGS)

picture: fonts popular-fonts
	$(WITH_FONTS) $(CARGO) run $(HARNESS) --bin picture -- docs

BENCHES ?= speed shaping placement scaling
bench: fonts popular-fonts
	$(if $(MARKORDER_TEST_DATA),,$(error The benchmarks read their texts from MARKORDER_TEST_DATA: see docs/architecture.md))
	scripts/fetch-texts.sh $(TARGET)/texts
	MARKORDER_BENCH_TEXTS=$(TARGET)/texts $(WITH_FONTS) $(WITH_TEXTS) $(CARGO) bench $(HARNESS) $(BENCHES:%=--bench %) -- $(TEXTS)

# Needs the system's HarfBuzz and FreeType.
.PHONY: test-hb-freetype
test-hb-freetype: $(SHARED_LIBRARY) fonts
	@mkdir -p $(C_BUILD)
	$(COMPILE_C) $$(pkg-config --cflags harfbuzz freetype2) harness/tests/freetype.c ffi-tests/support/check.c \
		-Iffi-tests $(LINK_SHARED) $$(pkg-config --libs harfbuzz freetype2) -o $(C_BUILD)/hb-freetype
	$(C_BUILD)/hb-freetype $(FONTS)/Sarabun.ttf
