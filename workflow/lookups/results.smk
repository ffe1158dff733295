# From the wildcards of a result's rule to what the study has there.

from aco_dvrp.formats.yaml_file import read_config
from aco_dvrp.archive.plan import plan_archive
from aco_dvrp.pipeline.manifest_plan import manifest_contents
from aco_dvrp.pipeline.tuning_plan import study_entries
from aco_dvrp.runs.run_file import files_of

TWO_COLUMNS = 7.2  # inches, in a journal
# A table's numbers, its Markdown, its LaTeX with and without a float, and what it prints by name.
TABLE_FILES = ".csv", ".md", ".tex", "_body.tex", ".json"


def in_report(pattern):
    """Have the report show a page, under a label like "Table 1" or "Ranks (figure)"."""
    name = re.sub(r"^(figure\d)_figure", r"\1", Path(pattern).stem).replace("_figure", " (figure)")
    name = re.sub(r"^(table|figure)(\d)", r"\1 \2", name).replace("_", " ").capitalize()
    labels = label_of_sweep if "{sweep}" in pattern else {"result": name}
    return report(pattern, caption="../report/caption.rst", category="{study}", labels=labels)


def label_of_sweep(w):
    names = {"figure2": "Figure 2", "figure2_supplement": "Figure 2, other instances"}
    return {"result": names.get(w.sweep, w.sweep.replace("sweep-", "Sweep: ", 1))}


def runs_in(cells):
    """Make an input of the run files of some cells. A cell is an algorithm's runs on a case."""
    return lambda w: files_of(cells(w))


def all_cells(w):
    return plan_of(w.study).listed


def cells_of_tables(w):
    return plan_of(w.study).tables


def cells_of_tests(w):
    """List the cells of the tables, with all days as one case if the day is the unit."""
    return plan_of(w.study).tested


def cells_run_here(w):
    return [cell for cell in cells_of_tables(w) if "rival" not in cell]


def cells_that_are_timed(w):
    return plan_of(w.study).with_times


def files_of_times(w):
    return times_of(w.study)


@cache
def times_of(study):
    return [plan_of(study).times_path(cell) for cell in plan_of(study).timed]


def cells_of_table3(w):
    return plan_of(w.study).table3


def cells_of_figure1(w):
    return plan_of(w.study).figure1


def cells_of_sweep(w):
    return entry_of(plan_of(w.study).sweeps, w.sweep, w.study)


def cells_of_recorded_traffic(w):
    return [cell for cell in cells_run_here(w) if cell["magnitude"] is None]


def sweep_of(w):
    return entry_of(study_of(w).sweeps, w.sweep, w.study)


def reference_of_sweep(w):
    """Name the reference if it has every value, as it does in a sweep of the traffic."""
    reference, sweep = study_of(w).reference, sweep_of(w)
    swept = [algorithm.name for algorithm in sweep.algorithms]
    return reference if sweep.is_of_traffic and reference in swept else None


def published_tables(w):
    if w.study == "replication" or study_of(w).compare_with_print:
        return cached_call(read_config, "published")
    return None


def best_known_costs(w):
    known = {case.instance: study_of(w).best_known(case) for case in study_of(w).cases}
    return {instance: cost for instance, cost in known.items() if cost}


def seconds_of_recorded_environments(w):
    sources = study_of(w).sources.values()
    return {source.name: source.matrices.step for source in sources if source.matrices}


def labels_of_algorithms(w):
    return {algorithm.name: algorithm.label for algorithm in study_of(w).compared}


def algorithms_of_figure(w):
    """List all of the study's algorithms, so that each looks the same in every figure."""
    swept = sweep_of(w).algorithms if w.get("sweep") else []
    listed = [*study_of(w).compared, *swept]
    return {
        algorithm.name: {"label": algorithm.label, "solver": algorithm.solver}
        for algorithm in listed
    }


def width_of_figures(w):
    return study_of(w).figures.get("width", TWO_COLUMNS)


def figures_have_captions(w):
    """Tell whether figures have captions. Those that stand for the paper's have none."""
    study = study_of(w)
    return study.figures.get("captions", bool(study.note) or not study.compare_with_print)


def instances_of_study(w):
    return list(dict.fromkeys(map(plan_of(w.study).instance_path, study_of(w).cases)))


def schedules_of_study(w):
    planned, count = plan_of(w.study).schedules.values(), study_of(w).schedules
    return list(dict.fromkeys(folder for case in planned for folder in folders_of(case, count)))


def repeat_checks_of_algorithms(w):
    study = study_of(w)
    cases = [(study.sources[case.instance], study.traffic_of(case)) for case in study.cases]
    return {
        algorithm.name: sorted({preparation(study, algorithm, *case) for case in cases})
        for algorithm in study.algorithms
        if not algorithm.is_built_in
    }


def keys_of_results(w):
    names = result_names(w.study)
    return {name: Path(original_path(w.study, f"{name}.csv")).parent.name for name in names}


def tables_with_own_numbers(w):
    """List the tables whose numbers have files of their own: the tuning and the run times."""
    own = [name for name in result_names(w.study) if name in WITH_OWN_NUMBERS]
    return [] if w.table else own


def numbers_of_tables(w):
    shared = [name for name in result_names(w.study) if name not in WITH_OWN_NUMBERS]
    names = [w.table.removesuffix("_")] if w.table else shared
    files = [path for name in names for path in outputs_of_job(w.study, f"{name}.csv")]
    return [path for path in files if path.endswith(".json")]


def originals_to_archive(w):
    results = [path for name in result_names(w.study) for path in originals_of(w.study, name)]
    records = ["runs.csv", "numbers.tex", *(["tuned.yaml"] if study_of(w).tuning else [])]
    return [*filter(is_shown, results), *(original_path(w.study, file) for file in records)]


def runs_and_trials(w):
    trials = trials_of_algorithms(w).values() if study_of(w).tuning else []
    return [*files_of(all_cells(w)), *trials]
