# The Python package. Its tools, wheel and Cargo output all go under $(PYTHON_BUILD).
PYTHON ?= python3
PYTHON_BUILD := $(TARGET)/python
PYTHON_BIN := $(PYTHON_BUILD)/tools/bin
PYTHON_TOOLS := $(PYTHON_BUILD)/tools/installed
PYTHON_OLDEST := $(PYTHON_BUILD)/tools/oldest
PYTHON_HELPER_TESTS := $(patsubst %,tests/test_%.py,fpdf2 reportlab pillow search)
PYTHON_WHEEL := $(PYTHON_BUILD)/wheel/*.whl
PYTHON_ENVIRONMENT := export PATH="$(PYTHON_BIN):$$PATH" CARGO_TARGET_DIR=$(PYTHON_BUILD)/cargo \
	PYTHONDONTWRITEBYTECODE=1 PIP_DISABLE_PIP_VERSION_CHECK=1 \
	RUFF_CACHE_DIR=$(PYTHON_BUILD)/ruff MYPY_CACHE_DIR=$(PYTHON_BUILD)/mypy
IN_PYTHON := $(PYTHON_ENVIRONMENT) && cd bindings/python &&

has_python = command -v pdftotext >/dev/null && git rev-parse 2>/dev/null && $(has_fonts) && \
	$(MAKE) -s $(PYTHON_TOOLS)

.PHONY: wheel python-installed test-python test-python-install lint-python bench-python bench-python-documents

$(PYTHON_TOOLS): bindings/python/requirements-dev.txt bindings/python/requirements-oldest.txt
	$(PYTHON) -m venv --clear $(@D)
	$(PYTHON_BIN)/pip install --quiet --disable-pip-version-check --requirement $<
	$(PYTHON_BIN)/pip install --quiet --disable-pip-version-check --no-deps --target $(PYTHON_OLDEST) \
		--requirement $(lastword $^)
	touch $@

wheel: $(PYTHON_TOOLS)
	rm -f $(PYTHON_WHEEL)
	$(IN_PYTHON) maturin build --release --out $(dir $(PYTHON_WHEEL))

python-installed: wheel
	$(IN_PYTHON) pip install --quiet --no-index --force-reinstall $(PYTHON_WHEEL)

test-python: python-installed fonts popular-fonts $(COMMAND)
	$(IN_PYTHON) MARKORDER_FONTS=$(FONTS) MARKORDER_COMMAND=$(COMMAND) \
		pytest --quiet -p no:cacheprovider
	$(IN_PYTHON) MARKORDER_FONTS=$(FONTS) PYTHONPATH=$(PYTHON_OLDEST) \
		pytest --quiet -p no:cacheprovider $(PYTHON_HELPER_TESTS)
	$(PYTHON_ENVIRONMENT) && cd $(PYTHON_BUILD) && stubtest --concise markorder._native

test-python-install: wheel
	$(PYTHON_ENVIRONMENT) && bindings/python/tests/install.sh $(PYTHON_BIN)/python $(PYTHON_WHEEL)

lint-python: $(PYTHON_TOOLS)
	$(IN_PYTHON) ruff format --check && ruff check && mypy
	$(IN_PYTHON) $(CARGO) fmt --check && $(CARGO) clippy --locked --target-dir $(TARGET) --all-targets -- -D warnings

bench-python-documents: python-installed fonts popular-fonts
	$(if $(MARKORDER_TEST_DATA),,$(error $@ needs MARKORDER_TEST_DATA))
	$(IN_PYTHON) python benches/documents.py $(MARKORDER_TEST_DATA)/text $(FONTS)

bench-python: python-installed fonts
	$(IN_PYTHON) $(CARGO) build --release --locked --example library-cost
	$(IN_PYTHON) python benches/calls.py $(PYTHON_BUILD)/cargo/release/examples/library-cost $(FONTS)
