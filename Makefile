PYTHON ?= python3
CORES ?= all
GIVEN := $(filter-out undefined,$(origin STUDY))
STUDY ?= paper

BIN := .venv/bin
READY := .venv/.ready
# An activated conda environment that has the project is used as it is.
ifeq ($(shell test -n "$$CONDA_PREFIX" && test -x "$$CONDA_PREFIX/bin/aco-dvrp" && echo yes),yes)
BIN := "$$CONDA_PREFIX"/bin
READY :=
endif
RUN = $(BIN)/aco-dvrp reproduce --cores $(CORES)
PYTEST = $(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal
# From the environment, a path stays text whatever it holds.
override STUDY := $(value STUDY)
export STUDY
override AGAINST := $(value AGAINST)
export AGAINST

.PHONY: reproduce demo replication tuning verify report archive notebooks refresh-notebooks test quick lint docs rule-graph benchmark install

reproduce: $(READY)
	$(RUN) --study="$$STUDY"

demo: $(READY)
	$(RUN) --study=demo

replication: $(READY)
	$(RUN) replication

tuning: $(READY)
	$(RUN) --study="$$STUDY" tuning

verify: $(if $(filter replication,$(STUDY)),replication,reproduce) $(if $(filter tuned,$(STUDY)),tuning)
	$(BIN)/aco-dvrp verify --study="$$STUDY" $${AGAINST:+--against="$$AGAINST"}

report: $(READY)
	$(BIN)/aco-dvrp report --cores $(CORES) --study="$$STUDY"

archive: $(READY)
	$(RUN) --study="$$STUDY" archive

# Unless STUDY is given, they open on the study that ran last.
notebooks: $(READY)
	ACO_DVRP_STUDY="$(if $(GIVEN),$$STUDY)" $(BIN)/jupyter lab notebooks

# The cells with widgets or animations stay empty, since a forge cannot show them.
refresh-notebooks: reproduce
	ACO_DVRP_STUDY="$$STUDY" $(BIN)/jupyter nbconvert --execute --inplace notebooks/*.ipynb \
	  --ExecutePreprocessor.skip_cells_with_tag=widgets --ExecutePreprocessor.record_timing=False

test: $(READY)
	$(PYTEST)

# Without the tests that start a workflow, and those marked as slow.
quick: $(READY)
	$(PYTEST) --ignore tests/workflow -m "not slow"

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/snakefmt --check Snakefile workflow
	$(BIN)/python scripts/lint_workflow.py  # snakemake --lint

# The site's packages have a lock of their own, so that the paper does not wait for them.
docs: $(READY)
	$(BIN)/python -m pip install --quiet -r docs/requirements.lock
	$(BIN)/sphinx-build --quiet --fail-on-warning --fresh-env --conf-dir docs . site/html

# It needs Graphviz.
rule-graph: $(READY)
	$(BIN)/snakemake --rulegraph | sed 's/color = "[^"]*",//; s/penwidth=2/penwidth=1/' \
	  | dot -Tsvg -Grankdir=LR -Gbgcolor=white > docs/project/rule-graph.svg

benchmark: $(READY)
	$(BIN)/python -m benchmarks $(ONLY)

install: $(READY)

# uv installs the lock several times faster, but only pip reads pip's own configuration.
.venv/.ready: requirements.lock pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "needs Python 3.11 or later")'
	@test "$$(uname -sm)" != "Darwin x86_64" \
	  || { echo "numba has no build for Intel Macs; use Linux, in a container if need be"; exit 1; }
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet uv==0.13.15 \
	  && $(BIN)/uv pip install --quiet --python $(BIN)/python --native-tls --compile-bytecode \
	       -r requirements.lock \
	  || $(BIN)/pip install --quiet -r requirements.lock
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@
