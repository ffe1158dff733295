# The files of each target. It asks for originals and runs too, so that deleted ones are made again.

from contextlib import suppress

from aco_dvrp.pipeline.pruning import pruning_words, superseded
from aco_dvrp.pipeline.tuning_plan import require_optuna
from aco_dvrp.study.own_files import files_read_by

WITH_OWN_NUMBERS = "tuning", "run_times"


def result(name):
    """Make an input of all the files of one result of the study, such as table2."""
    return lambda w: files_of_results(STUDY.name, [name])


def originals_of(study, name):
    """List a result's numbers, with the table and the figure of that name if there are any."""
    has_figure = rule_that_makes(path_under_any_key(study, f"{name}.pdf"))
    files = [f"{name}.csv", f"{name}.pdf"] if has_figure else [f"{name}.csv"]
    files += [f"{name}_numbers.tex"] if name in WITH_OWN_NUMBERS else []
    return [path for file in files for path in outputs_of_job(study, file)]


def is_shown(path):
    """Tell whether figures/ gets a file. HTML is for the report, and JSON for numbers.tex."""
    return not path.endswith((".html", ".json"))


def files_of_results(study, names):
    originals = [path for name in names for path in originals_of(study, name)]
    shown = [f"figures/{study}/{Path(path).name}" for path in originals if is_shown(path)]
    statistics = [f"results/{study}/statistics/{name}.csv" for name in names]
    times = times_of(study) if "run_times" in names else []
    return [*originals, *shown, *statistics, *times, *marks_of_checked_instances(study)]


def files_of_sweeps(w):
    names = [name for name in STUDY.sweeps if name.startswith("sweep-")]
    if not names:
        sys.exit(f"error: the study {STUDY.name} has no sweeps")
    return files_of_results(STUDY.name, names)


def files_of_study(study):
    """List all the files of a study, except those of its tuning."""
    names = [name for name in result_names(study) if name != "tuning"]
    records = ["runs.csv", "manifest.json", "report/findings.rst"]
    return [
        *files_of_results(study, names),
        *(f"results/{study}/{name}" for name in records),
        f"figures/{study}/numbers.tex",
        original_path(study, "provenance.html"),
        *files_of(plan_of(study).listed),
    ]


def files_of_tuning(w):
    files = files_of_results(STUDY.name, ["tuning"])
    cached_call(require_optuna)
    trials = [
        job.path(STUDY.name) for job in cached_call_on_study(tuning_jobs, STUDY.name).values()
    ]
    return [*files, f"figures/{STUDY.name}/tuned.yaml", *trials]


def present_paths(name):
    """List a path for each key that some target of the study has now."""
    plan, study = plan_of(name), plan_of(name).study
    paths = [
        *files_of_study(name),
        *(original_path(name, file) for file in ("findings.rst", "numbers.tex")),
    ]
    paths += [instance_path(name, source) for source in study.all_sources]
    paths += [schedules.path for schedules in plan.schedules.values()]
    for algorithm, source, traffic in prepared_runs(name):
        paths += [
            preparation(study, algorithm, source, traffic),
            home_of(study, algorithm)["cache"],
        ]
    if study.tuning:
        paths += [*originals_of(name, "tuning"), original_path(name, "tuned.yaml")]
        paths += [job.path(name) for job in cached_call_on_study(tuning_jobs, name).values()]
    if Path(f"results/{name}/{name}.zip").exists():
        with suppress(SystemExit):  # a study that can have no archive has no key for one
            paths.append(original_path(name, f"{name}.zip"))
    return paths


@cache
def superseded_results(study):
    """List the files to prune. They are named as soon as they are known, so in a dry run too."""
    paths = superseded(study, present_paths(study), files_read_by(plan_of(study).study))
    if paths:
        logger.info("\n".join(paths))
    logger.info(pruning_words(paths))
    return paths


def list_of_pruned(w):
    superseded_results(STUDY.name)
    force(f"results/{STUDY.name}/pruned.txt")
    return f"results/{STUDY.name}/pruned.txt"


def first_page_of_report():
    findings = Path(f"results/{STUDY.name}/report/findings.rst")
    return str(findings.absolute() if findings.is_file() else ROOT / "workflow/report/workflow.rst")
