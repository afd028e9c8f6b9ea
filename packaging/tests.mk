.PHONY: test-abi test-abi-harfbuzz test-install test-cinstall

# What is installed is linked anew, so the C tests run against it too.
test-abi: $(patsubst %,$(FFI_BUILD)/%.installed,$(filter-out max_capacity,$(FFI_TESTS))) \
		| $(RELEASE)/libmarkorder.a
	COMPILE_C='$(COMPILE_C)' packaging/abi/check.sh $(RELEASE)/$(SONAME) $(RELEASE)/libmarkorder.a
	$(call ffi_run,)

$(FFI_BUILD)/%.installed: $(FFI_BUILD)/%.o $(FFI_SUPPORT) $(RELEASE)/$(SONAME)
	@$(ffi_linker) $^ -Wl,-rpath,$(RELEASE) -o $@

# Apart, because it needs the system's HarfBuzz.
test-abi-harfbuzz: $(SHARED_LIBRARY)
	cd packaging/abi && sha256sum --quiet --check frozen-hb.sha256
	@mkdir -p $(C_BUILD)
	$(COMPILE_C) $(HARFBUZZ_CFLAGS) packaging/abi/frozen-hb.c $(LINK_SHARED) $(HARFBUZZ_LIBS) -o $(C_BUILD)/frozen-hb
	$(C_BUILD)/frozen-hb
	$(COMPILE_C) $(HARFBUZZ_CFLAGS) -include packaging/abi/with-ink/markorder-hb.h packaging/abi/frozen-hb.c \
		$(LINK_SHARED) $(HARFBUZZ_LIBS) -o $(C_BUILD)/frozen-hb-with-ink
	$(C_BUILD)/frozen-hb-with-ink
	$(COMPILE_C) -fPIE -pie $(HARFBUZZ_CFLAGS) packaging/abi/describe-hb.c $(HARFBUZZ_LIBS) -ldl -o $(C_BUILD)/describe-hb
	$(C_BUILD)/describe-hb > $(C_BUILD)/describe-hb.out
	cat packaging/abi/hb-functions.txt packaging/abi/hb-font-functions.txt | diff -u - $(C_BUILD)/describe-hb.out

test-install:
	packaging/trials/run.sh $(TARGET) make_install pkg_config cmake_package uninstall staged_install \
		rust_program command_alone crate_packages

# Apart, because it needs cargo-c.
test-cinstall:
	packaging/trials/run.sh $(TARGET) cargo_c pkg_config
