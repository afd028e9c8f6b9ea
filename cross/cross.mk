# Builds for other machines, and runs the tests under emulators. docs/platforms.md has the tools.
#
# The tests take the dev profile: it checks for overflow and for misaligned pointers, needs no
# link-time optimization, and shares the build script with `cargo test`.

AARCH64 := aarch64-unknown-linux-gnu
WINDOWS := x86_64-pc-windows-gnu
WASM := wasm32-unknown-unknown
# Linking for these takes an SDK, so only their static libraries are built.
ONLY_BUILT := aarch64-linux-android aarch64-apple-ios x86_64-pc-windows-msvc
CROSS_TARGETS := $(AARCH64) $(WINDOWS) $(WASM) $(CORTEX_M) aarch64-apple-darwin $(ONLY_BUILT)
CROSS_BUILD := $(C_BUILD)/cross
CROSS_PROFILE ?= dev
# These take a target.
cross_folder = $(TARGET)/$(1)/$(patsubst dev,debug,$(CROSS_PROFILE))
cross_library = cross/cargo.sh $(1) rustc --profile $(CROSS_PROFILE) --package markorder-c

CROSS_TESTS := test-aarch64 test-neon test-wasm test-windows test-headers test-firmware test-cortex-m \
	test-no-std test-harfrust-no-std test-macos test-only-built

.PHONY: cross-targets lint-cross test-cross $(CROSS_TESTS) test-wasm-plain test-wasm-simd128 \
	run-ffi-tests always bench-wasm

test-cross: $(CROSS_TESTS)

cross-targets:
	rustup target add $(CROSS_TARGETS)

# For the code that a desktop never compiles.
lint-cross:
	cross/cargo.sh $(CORTEX_M) clippy --package markorder-c --package markorder-no-std -- -D warnings

# Nothing runs what these build.
test-only-built test-macos test-harfrust-no-std: export CARGO_PROFILE_DEV_OPT_LEVEL := 0

test-only-built:
	for target in $(ONLY_BUILT); do $(call cross_library,$$target) --crate-type staticlib || exit; done

test-macos:
	cross/macos.sh $(TARGET)

test-headers:
	cross/check-headers.sh include/*.h

# The C tests ---------------------------------------------------------------------------------------

# A test that needs more than ISO C says so with a feature macro, such as _POSIX_C_SOURCE.
POSIX_TESTS := $(basename $(notdir $(shell grep -l '^.define _[A-Z_]*_SOURCE' ffi-tests/*.c*)))
CXX_TESTS := $(basename $(notdir $(wildcard ffi-tests/*.cpp)))
# Makes millions of calls.
TOO_SLOW_TO_EMULATE := max_capacity

# For a second make, which is given C_BUILD, CC, CXX, LINK, RUNNER and SKIP.
run-ffi-tests: $(patsubst %,$(FFI_BUILD)/%.exe,$(filter-out $(SKIP),$(FFI_TESTS)))
	$(call ffi_run,$(RUNNER))

$(FFI_BUILD)/%.exe: $(FFI_BUILD)/%.o $(FFI_SUPPORT) always
	@$(if $(filter $*,$(CXX_TESTS)),$(CXX),$(CC)) $< $(FFI_SUPPORT) $(LINK) -o $@

# qemu-user ignores the memory limit that the allocation test sets.
test-aarch64: export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER := aarch64-linux-gnu-gcc
test-aarch64:
	$(call cross_library,$(AARCH64)) --crate-type cdylib
	$(MAKE) run-ffi-tests C_BUILD=$(CROSS_BUILD)/aarch64 SKIP='allocation $(TOO_SLOW_TO_EMULATE)' \
		CC=aarch64-linux-gnu-gcc CXX=aarch64-linux-gnu-g++ \
		LINK='-pthread $(call cross_folder,$(AARCH64))/libmarkorder.so' \
		RUNNER='qemu-aarch64 -L /usr/aarch64-linux-gnu'

# The library's own comparison of its vector, portable and plain paths.
NEON_TESTS := $(addprefix prepare::tests::,paths_agree_on_mixed_text paths_agree_on_ill_formed_text \
	paths_agree_on_clusters_longer_than_a_vector one_search_clears_prose_in_any_script)

# Cargo is content with a name that matches no test, so the tests that passed are counted.
test-neon: export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER := aarch64-linux-gnu-gcc
test-neon: export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER := qemu-aarch64 -L /usr/aarch64-linux-gnu
test-neon:
	@mkdir -p $(CROSS_BUILD)
	cross/cargo.sh $(AARCH64) test --package markorder --lib -- --exact $(NEON_TESTS) | tee $(CROSS_BUILD)/neon.log
	@grep -q '^test result: ok. $(words $(NEON_TESTS)) passed' $(CROSS_BUILD)/neon.log || \
		{ echo 'One of NEON_TESTS has failed, or has another name now.' >&2; exit 1; }

test-windows: export WINEPREFIX := $(CROSS_BUILD)/wine
test-windows: export WINEDEBUG := -all
test-windows: export WINEPATH := $(call cross_folder,$(WINDOWS));$(CROSS_BUILD)/windows
test-windows: $(CROSS_BUILD)/windows/bcryptprimitives.dll
	$(call cross_library,$(WINDOWS)) --crate-type cdylib
	$(MAKE) run-ffi-tests C_BUILD=$(CROSS_BUILD)/windows CC=x86_64-w64-mingw32-gcc RUNNER=wine \
		SKIP='$(POSIX_TESTS) $(CXX_TESTS) $(TOO_SLOW_TO_EMULATE)' \
		LINK=$(call cross_folder,$(WINDOWS))/libmarkorder.dll.a

$(CROSS_BUILD)/windows/bcryptprimitives.dll: cross/bcryptprimitives.c
	@mkdir -p $(@D)
	x86_64-w64-mingw32-gcc $(C_WARNINGS) -shared $< -o $@

test-cortex-m: LINK = $(BOARD) $(call cross_folder,$(CORTEX_M))/libmarkorder.a
test-cortex-m:
	$(call cross_library,$(CORTEX_M)) --crate-type staticlib
	$(MAKE) run-ffi-tests C_BUILD=$(CROSS_BUILD)/cortex-m CC='$(CORTEX_M_CC)' LINK='$(LINK)' \
		SKIP='$(POSIX_TESTS) $(CXX_TESTS) $(TOO_SLOW_TO_EMULATE)' RUNNER='$(RUN_ON_BOARD)'
	$(CORTEX_M_CC) -std=c99 $(C_WARNINGS) -Iinclude cross/heap.c ffi-tests/support/check.c $(LINK) \
		-Wl,--wrap=malloc,--wrap=free -o $(CROSS_BUILD)/cortex-m/heap.elf
	$(RUN_ON_BOARD) $(CROSS_BUILD)/cortex-m/heap.elf

# WebAssembly ---------------------------------------------------------------------------------------

# One after the other, even under -j: cargo gives both builds one name.
test-wasm:
	$(MAKE) test-wasm-plain
	$(MAKE) test-wasm-simd128
	node cross/wasm/vectors-against-portable.mjs $(WASM_BUILDS)

WASM_BUILDS := $(CROSS_BUILD)/plain.wasm $(CROSS_BUILD)/simd128.wasm
WASM_TEXTS = $(patsubst %,$(MARKORDER_TEST_DATA)/text/%.txt,quran-tanzil thai-social udhr-eng udhr-kor udhr-vie)

bench-wasm:
	$(MAKE) test-wasm CROSS_PROFILE=release
	node cross/wasm/vectors-against-portable.mjs $(WASM_BUILDS) $(WASM_TEXTS)

test-wasm-plain: WASM_FEATURES := -simd128
test-wasm-simd128: WASM_FEATURES := +simd128
test-wasm-plain test-wasm-simd128: test-wasm-%:
	$(if $(MARKORDER_TEST_DATA),,$(error $@ needs MARKORDER_TEST_DATA))
	CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=-Ctarget-feature=$(WASM_FEATURES) \
		$(call cross_library,$(WASM)) --crate-type cdylib
	node cross/wasm/vectors.mjs $(call cross_folder,$(WASM))/markorder.wasm $(MARKORDER_TEST_DATA)/vectors.tsv
	@mkdir -p $(CROSS_BUILD)
	cp $(call cross_folder,$(WASM))/markorder.wasm $(CROSS_BUILD)/$*.wasm

# A Rust program without std ------------------------------------------------------------------------

test-no-std:
	@mkdir -p $(CROSS_BUILD)
	$(CARGO) build --locked --package markorder-no-std
	$(CC) $(TARGET)/debug/libmarkorder_no_std.a $(SYSTEM_LIBRARIES) -o $(CROSS_BUILD)/no-std
	$(CROSS_BUILD)/no-std
	cross/cargo.sh $(CORTEX_M) build --package markorder-no-std
	$(CORTEX_M_CC) $(BOARD) $(TARGET)/$(CORTEX_M)/debug/libmarkorder_no_std.a -o $(CROSS_BUILD)/no-std.elf
	$(RUN_ON_BOARD) $(CROSS_BUILD)/no-std.elf

test-harfrust-no-std:
	cross/cargo.sh $(CORTEX_M) build --package markorder-harfrust --no-default-features --features libm
