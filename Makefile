PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
PIP_INSTALL := -m pip install --quiet --disable-pip-version-check
INSTALL := $(BIN)/python $(PIP_INSTALL)
# The learning platform that LTI is tested against. It shares no package with Pitchline.
PITCHLINE_PLATFORM_VENV ?= $(CURDIR)/.venv-platform
PITCHLINE_DATA_DIR ?= $(CURDIR)/data
PORT ?= 8000
export PITCHLINE_DATA_DIR PITCHLINE_PLATFORM_VENV

.PHONY: demo test test-postgresql lint bench index pins fixtures

demo: $(VENV)/.base
	@exec $(BIN)/pitchline demo --port $(PORT)

test: $(VENV)/.dev $(PITCHLINE_PLATFORM_VENV)/.installed
	$(BIN)/pytest $(ARGS)

test-postgresql: $(VENV)/.dev
	$(BIN)/python -m tests.services $(BIN)/pytest -m database $(ARGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python manage.py makemigrations --check --dry-run --settings tests.settings

bench: $(VENV)/.dev
	missed=0; \
	$(BIN)/python -m benchmarks $(ARGS) || missed=1; \
	$(BIN)/python -m benchmarks.gradebook || missed=1; \
	$(BIN)/python -m benchmarks.insights || missed=1; \
	$(BIN)/python -m benchmarks.exams || missed=1; \
	$(BIN)/python -m benchmarks.copying || missed=1; \
	$(BIN)/python -m benchmarks.hall || missed=1; \
	$(BIN)/python -m benchmarks.backups || missed=1; \
	$(BIN)/python -m benchmarks.startup || missed=1; \
	exit $$missed

index: $(VENV)/.base
	$(BIN)/python -m problems.index

# What this release promises to later ones. Run it last before a release.
fixtures: $(VENV)/.dev
	$(BIN)/python -m tests.upgrades.making

# Needs uv on the PATH.
pins:
	uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		pyproject.toml -o requirements/base.txt
	uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		pyproject.toml --group dev -c requirements/base.txt -o requirements/dev.txt
	echo 'lti-consumer-xblock pyjwt[crypto]' | tr ' ' '\n' | \
		uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		- -o requirements/platform.txt

$(VENV)/.created:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Pitchline needs Python 3.11 or later. Name one: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)
	@touch $@

$(VENV)/.base: requirements/base.txt pyproject.toml | $(VENV)/.created
	$(INSTALL) -r requirements/base.txt
	$(INSTALL) --no-deps --editable .
	@touch $@

$(VENV)/.dev: requirements/dev.txt $(VENV)/.base
	$(INSTALL) -r requirements/dev.txt
	@touch $@

$(PITCHLINE_PLATFORM_VENV)/.installed: requirements/platform.txt | $(VENV)/.created
	$(BIN)/python -m venv $(@D)
	$(@D)/bin/python $(PIP_INSTALL) -r requirements/platform.txt
	@touch $@
