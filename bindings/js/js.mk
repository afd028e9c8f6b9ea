# The npm package and the playground. `make js` leaves bindings/js ready for `npm pack`.

JS := bindings/js
JS_BUILD := $(TARGET)/js
JS_CRATE := --manifest-path $(JS)/wasm/Cargo.toml
JS_MODULE := $(JS_BUILD)/$(WASM)/release/markorder_wasm.wasm
JS_PLUGIN_MODULE := $(JS_BUILD)/$(WASM)/release/examples/markorder_plugin.wasm
JS_SHAPING_MODULE := $(JS_BUILD)/$(WASM)/release/examples/markorder_shaping.wasm
JS_TOOLS := $(JS)/node_modules/.package-lock.json
# The tests compare with the command, and the playground has its names and its samples.
JS_COMMAND ?= $(COMMAND)
PLAYGROUND := $(TARGET)/playground
PLAYGROUND_PORT ?= 8000
CHROMIUM ?= $(shell command -v chromium || command -v chromium-browser || command -v google-chrome)
# Without it the playground is tested in Chromium alone.
FIREFOX ?= $(shell command -v firefox-esr || command -v firefox)

# `tree` builds nothing, and cargo.sh refuses it where the target has no standard library.
has_wasm = command -v npm >/dev/null && cross/cargo.sh $(WASM) tree --quiet >/dev/null
has_js_judges = command -v pdftoppm >/dev/null && test -n "$(CHROMIUM)" && $(has_fonts)

.PHONY: js playground playground-files test-js bench-js bench-js-documents lint-js-package

$(JS_TOOLS): $(JS)/package-lock.json
	cd $(JS) && npm ci --silent --ignore-scripts

js: $(JS_TOOLS)
	cross/cargo.sh $(WASM) build --release --lib --examples $(JS_CRATE) --target-dir $(JS_BUILD)
	node $(JS)/scripts/fflate.js $(JS)/src/fflate.js
	node $(JS)/scripts/embed.js $(JS_SHAPING_MODULE) $(JS)/src/shaping/binary.js
	node $(JS)/scripts/embed.js $(JS_MODULE) $(JS)/src/binary.js
	node $(JS)/scripts/embed.js $(JS_PLUGIN_MODULE) $(JS)/src/harfbuzz/binary.js
	node $(JS)/scripts/commonjs.js commonjs
	rm -rf $(JS)/types
	$(JS)/node_modules/.bin/tsc --project $(JS)
	cp LICENSE-APACHE LICENSE-MIT $(JS)
	cp docs/javascript.md $(JS)/README.md

playground-files: js fonts popular-fonts $(JS_COMMAND)
	$(JS)/node_modules/.bin/tsc --project $(JS)/playground
	node $(JS)/scripts/playground.js $(JS_COMMAND) $(FONTS) $(PLAYGROUND)

playground: playground-files
	cd $(JS) && node_modules/.bin/vite preview --outDir $(PLAYGROUND) --host 127.0.0.1 --port $(PLAYGROUND_PORT)

test-js: playground-files
	cd $(JS) && MARKORDER_TEST_FONTS=$(FONTS) MARKORDER_COMMAND=$(JS_COMMAND) \
		MARKORDER_PLAYGROUND=$(PLAYGROUND) CHROMIUM="$(CHROMIUM)" FIREFOX="$(FIREFOX)" node --test test/*.test.js

bench-js: js fonts
	$(if $(MARKORDER_TEST_DATA),,$(error $@ needs MARKORDER_TEST_DATA))
	node $(JS)/bench/bench.js $(MARKORDER_TEST_DATA)/text $(FONTS)

bench-js-documents: js fonts
	$(if $(MARKORDER_TEST_DATA),,$(error $@ needs MARKORDER_TEST_DATA))
	node $(JS)/bench/documents.js $(MARKORDER_TEST_DATA)/text $(FONTS)

# `make js` runs tsc, and `make lint-js` has eslint.
lint-js-package:
	$(CARGO) fmt $(JS_CRATE) --check
	$(CARGO) clippy --locked --lib --examples $(JS_CRATE) --target-dir $(TARGET) -- -D warnings
