CARGO ?= cargo
CARGO_TARGET_DIR ?= target
TARGET := $(abspath $(CARGO_TARGET_DIR))
FONTS := $(TARGET)/fonts
# The bindings' tests compare with the command. One that is given here is not built.
COMMAND ?= $(TARGET)/debug/markorder

# Cargo runs each crate's tests in that crate's folder.
ifdef MARKORDER_TEST_DATA
override MARKORDER_TEST_DATA := $(abspath $(MARKORDER_TEST_DATA))
export MARKORDER_TEST_DATA
endif

CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g
C_BUILD := $(TARGET)/c
C_WARNINGS := -Wall -Wextra -Werror -pedantic
COMPILE_C = $(CC) -std=c99 $(C_WARNINGS) -Iinclude $(CFLAGS)
COMPILE_CXX = $(CXX) -std=c++11 $(C_WARNINGS) -Iinclude $(CXXFLAGS)
IS_MACOS := $(filter Darwin,$(shell uname -s))
IS_LINUX := $(filter Linux,$(shell uname -s))
SHARED_LIBRARY := $(TARGET)/release/libmarkorder.$(if $(IS_MACOS),dylib,so)
STATIC_LIBRARY := $(TARGET)/release/libmarkorder.a
# What Rust's standard library needs. Since glibc 2.34 it is all in libc.
SYSTEM_LIBRARIES := -lpthread -ldl -lm
LINK_SHARED := -L$(TARGET)/release -Wl,-rpath,$(TARGET)/release -lmarkorder
LINK_STATIC := $(STATIC_LIBRARY) $(SYSTEM_LIBRARIES)

.PHONY: all library fonts command header test test-workspace test-bindings test-rust test-docs lint lint-js

all: library

library:
	$(CARGO) build --release --locked --package markorder-c

# Cargo decides whether these are stale, and make looks at their dates afterwards.
$(SHARED_LIBRARY) $(STATIC_LIBRARY): library ;

$(TARGET)/debug/markorder: command ;

command:
	$(CARGO) build --locked --package markorder-cli

fonts:
	scripts/fetch-fonts.sh $(FONTS)

header:
	MARKORDER_UPDATE_HEADER=1 $(CARGO) test --locked --package markorder --features unstable-internals \
		--test header --test harfbuzz_functions

# Runs the targets if the command succeeds. If not, says what is missing; under CI that is a failure.
provided = if $(1); then $(MAKE) $(2); else echo "NOT RUN: $(2): needs $(3)" >&2; test -z "$$CI"; fi
has_fonts = scripts/fetch-fonts.sh $(FONTS)
has_judge_fonts = dpkg -s $$(cat .ci/fonts.txt) >/dev/null 2>&1 && $(has_fonts)
has_package = pkg-config --exists $(1) 2>/dev/null && $(has_fonts)

test: test-workspace test-bindings

test-workspace: test-rust test-ffi test-examples test-docs
	+@$(call provided,$(has_fonts),test-fonts,the fonts)
	+@$(call provided,$(has_judge_fonts),test-judge test-harfrust-judge,the fonts and the packages in .ci/fonts.txt)
	+@$(call provided,$(call has_package,harfbuzz),test-system-harfbuzz test-shape,HarfBuzz and the fonts)
	+@$(if $(IS_LINUX),$(call provided,$(call has_package,harfbuzz),test-abi-harfbuzz test-preload,HarfBuzz and the fonts))
	+@$(call provided,$(has_judge_fonts) && $(call has_package,harfbuzz),test-judge-system-harfbuzz,HarfBuzz and those packages)
	+@$(call provided,$(call has_package,freetype2),test-render,FreeType and the fonts)
	+@$(call provided,$(call has_package,harfbuzz freetype2),test-hb-freetype,HarfBuzz and FreeType and the fonts)

test-bindings:
	+@$(call provided,$(has_js_judges) && $(has_wasm),test-js test-judge-js,npm and the wasm32 target and Chromium and Poppler and the fonts)
	+@$(call provided,$(has_python),test-python test-judge-python test-python-install,Python with venv and pdftotext and git and the fonts)

test-rust:
	$(CARGO) test --locked --workspace -- $(if $(MARKORDER_TEST_DATA),--include-ignored --skip real_fonts)

test-docs: test-rust $(SHARED_LIBRARY)
	PATH="$(TARGET)/debug:$$PATH" COMPILE_C='$(COMPILE_C)' LINK='$(LINK_SHARED)' \
		scripts/test-docs.sh README.md docs/*.md

lint: lint-fuzz lint-js lint-js-package lint-python
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	$(CARGO) clippy --locked --package markorder --no-default-features --all-targets -- -D warnings
	RUSTDOCFLAGS='-D warnings' $(CARGO) doc --locked --workspace --exclude markorder-c --lib --no-deps
	shellcheck .ci/run $$(git ls-files '*.sh')

ESLINT := $(TARGET)/eslint/node_modules

lint-js: | $(ESLINT)/.bin/eslint
	NODE_PATH=$(ESLINT) $| $$(git ls-files '*.js' '*.mjs' '*.cjs')

$(ESLINT)/.bin/eslint:
	npm install --silent --prefix $(dir $(ESLINT)) eslint@10.17.0 @eslint/js@10.0.1 globals@17.15.0

include examples-c/examples.mk
include examples-c/render.mk
include harness/harness.mk
include crates/markorder-harfrust/harfrust.mk
include ffi-tests/tests.mk
include packaging/install.mk
include packaging/tests.mk
include fuzz/fuzz.mk
include examples-c/firmware/firmware.mk
include cross/cross.mk
include bindings/js/js.mk
include bindings/python/python.mk
include bindings/judge.mk
