PYTHON := .venv/bin/python
CHROOT ?= /var/tmp/waterrel-trixie
WINE ?= /var/tmp/waterrel-wine
PROFILE ?= $(HOME)/.local/share/QGIS/QGIS3/profiles/default
SUDO := $(if $(filter 0,$(shell id -u)),,sudo)

# The tests start many Pythons, and each would compile the plugin again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test lint docs zip install bench test-qgis test-qgis-ltr test-windows test-pip test-studies reference
.PHONY: pytest setup-run setup-test setup-docs setup-wine is-qgis

demo: setup-run  ## assess the sample town through qgis_process
	$(PYTHON) -m tools.demo build/demo

# ARGS are pytest's, as in `make test-qgis ARGS="tests/zones -x"`. With them, the linters are left out.
test:  ## the linters and every test, side by side
	$(MAKE) --no-print-directory --keep-going --jobs 2 $(if $(ARGS),,lint) pytest

# One worker more than there are cores, since many tests wait for a window, a database or another process.
# With the tunables, freed memory is kept for the next array: a virtual machine is slow to hand out fresh pages.
pytest: export GLIBC_TUNABLES := glibc.malloc.mmap_threshold=33554432:glibc.malloc.trim_threshold=268435456
pytest: setup-test
	$(PYTHON) -m pytest -n $$(($$(nproc) + 1)) --maxprocesses 4 --dist loadfile --no-loadscope-reorder $(ARGS)

test-studies: setup-test  ## the long statistical studies, which `make test` leaves out
	$(MAKE) --no-print-directory pytest ARGS='-m study $(ARGS)'

lint: setup-test
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m tools.typecheck
	$(PYTHON) -m bandit -q -r qgis_waterrel algorithms

docs: setup-docs  ## the manual and the API reference as a site, in build/site. A broken link fails it
	.venv-docs/bin/mkdocs build --strict

zip:  ## the plugin, as dist/qgis_waterrel-<version>.zip
	python3 -m tools.package

install: setup-run  ## the plugin, into the QGIS profile at PROFILE
	$(PYTHON) -m tools.install "$(PROFILE)"

bench: setup-run  ## times and memory beside the peers
	$(PYTHON) -m benchmarks.run

test-qgis:  ## `make test` on Debian 13's QGIS 3.40, in a chroot at CHROOT
	$(SUDO) tools/chroot.sh trixie "$(CHROOT)" make is-qgis test QGIS=3.40 ARGS='$(ARGS)'

test-qgis-ltr:  ## the same on QGIS 3.44, from Debian 13's backports, in a chroot beside it
	$(SUDO) tools/chroot.sh trixie-backports "$(CHROOT)-backports" make is-qgis test QGIS=3.44 ARGS='$(ARGS)'

is-qgis: setup-test
	$(PYTHON) -c "from qgis.core import Qgis; print(v := Qgis.version()); assert v.startswith('$(QGIS).'), 'not $(QGIS)'"

NUMPY ?= 1 2
test-windows: setup-wine  ## the library and the command on Windows' own Python under Wine, with numpy 1.26 and 2
	status=0; for numpy in $(NUMPY); do tools/wine.sh "$(WINE)" $$numpy $(ARGS) || status=1; done; exit $$status

test-pip: setup-test  ## pip installs with the newest dependencies give the plugin's numbers
	$(PYTHON) -m tools.check_pip

reference: setup-run  ## docs/reference.md and the stored list of public names, from the code
	$(PYTHON) -m tools.reference
	$(PYTHON) -m tools.public_names

setup-run setup-test setup-docs setup-wine:
	tools/setup.sh $(@:setup-%=%)
