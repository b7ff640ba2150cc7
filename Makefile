PYTHON ?= python3
BIN := .venv/bin
SOURCES := core sessions reports tui web cli

.PHONY: run test snapshots lint check bench bench-reading screenshots translations

run: .venv/.run
	@$(BIN)/pairscale $(ARGS)

test: .venv/.dev .venv/.browser
	$(BIN)/pytest -q -n auto --dist worksteal $(ARGS)

# One process, since several would overwrite each other's snapshot files.
snapshots: .venv/.dev
	$(BIN)/pytest -q --snapshot-update -k "test_snapshots or test_help"

# mypy cannot see the package-dir mapping, so it reads the folders through links.
lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	@mkdir -p build/typing/pairscale
	@for folder in $(SOURCES); do ln -sfn ../../../$$folder build/typing/pairscale/$$folder; done
	MYPYPATH=build/typing $(BIN)/mypy -p pairscale

check: lint test

bench: .venv/.run build/peer/.ready
	@$(BIN)/python -m compileall -q $(SOURCES)
	$(BIN)/python benchmarks/speed.py --peer build/peer/bin/python

bench-reading: .venv/.run
	@$(BIN)/python -m compileall -q $(SOURCES)
	$(BIN)/python benchmarks/reading.py

screenshots: .venv/.dev .venv/.browser
	$(BIN)/python docs/screenshots.py

translations: .venv/.run
	$(BIN)/python tests/catalogues.py

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Pairscale needs Python 3.11 or newer. Name one: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.run: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@$(BIN)/python -m compileall -q $(SOURCES)
	@touch $@

.venv/.dev: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@ .venv/.run

# Without a Chromium on PATH, Playwright is asked for its own, once. The tests say if they find none.
.venv/.browser: | .venv/.dev
	@(command -v chromium || command -v chromium-browser || command -v google-chrome) >/dev/null \
		|| $(BIN)/playwright install --only-shell chromium \
		|| echo "Could not fetch Chromium, so the tests in a real browser will be skipped."
	@touch $@

build/peer/.ready:
	$(PYTHON) -m venv build/peer
	build/peer/bin/pip install --quiet --disable-pip-version-check pairwise-combinatorial==0.1.7
	@touch $@
