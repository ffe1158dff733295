"""Finding a study's file, and checking all of it before anything runs."""

import warnings
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.files import StrPath, slug
from aco_dvrp.formats.yaml_file import read_yaml_both_ways
from aco_dvrp.harness.failures import keeping_the_folder
from aco_dvrp.harness.imports import search_users_folder
from aco_dvrp.installation import ROOT, STUDIES
from aco_dvrp.problem.traffic.parameters import checked_changes
from aco_dvrp.runs.kinds import RunKind, kind_of
from aco_dvrp.solvers.algorithms.pyvrp import require_pyvrp
from aco_dvrp.solvers.factory import innermost
from aco_dvrp.solvers.registry import BUILT_IN
from aco_dvrp.study import working_day
from aco_dvrp.study.algorithm import Algorithm, label_of
from aco_dvrp.study.analyses import with_analyses
from aco_dvrp.study.depends_on import with_data
from aco_dvrp.study.published_scores import published_runs
from aco_dvrp.study.rivals import read_outside_runs
from aco_dvrp.study.schema import check_names, validate
from aco_dvrp.study.sources import each_day, find_source
from aco_dvrp.study.study import MAX_CASES, Study
from aco_dvrp.study.typed_words import restore_words

_DEFAULTS: dict[str, Any] = {
    "frequencies": [10, 100],
    "magnitudes": [0.1, 0.25, 0.5, 0.75],
    "cycles": [0],
    "traffic": {},
    "iterations": 1000,
    "seeds": 30,
    "seeds_per_job": 30,
    "significance": 0.05,
    "note": "",
    "compare_with_print": False,
    "schedules": 1,
    "correction": "none",
    "figures": {},
    "ranks": False,
    "measures": False,
    "run_times": False,
}
# These names had their meaning first. Later ones take nothing from a user's file or class.
_FIRST_STUDIES = ("paper", "demo", "reconstructed", "extensions")
_FIRST_ALGORITHMS = ("acs", "riaco", "eiaco", "hiaco", "miaco", "eiaco-ls", "pyvrp")
_COMMITTED = ("paper", "reconstructed", "extensions", "replication")


def study_name(study: StrPath) -> str:
    """Return the name of a study's folders under results/ and figures/."""
    path = Path(study)
    return slug(path.stem if path.suffix.lower() in (".yaml", ".yml") else path.name)


def load_study(study: StrPath) -> Study:
    """Read one of our studies by name, or a user's by path."""
    path = _locate(study)
    content, as_typed = read_yaml_both_ways(path)
    with blame(path), keeping_the_folder():
        validate(content)
        solvers = _solvers(content["algorithms"], path.parent)
        restore_words(content, as_typed, solvers)
        return _build(path, content)


def _locate(study: StrPath) -> Path:
    name = study_name(study)
    ours = ROOT / "config" / f"{name}.yaml"
    path = Path(study).expanduser()
    if str(study) in _FIRST_STUDIES or (str(study) in STUDIES and not path.is_file()):
        return ours
    if not path.is_file():
        raise AcoDvrpError(
            f"study {study} is neither a file nor one of {', '.join(STUDIES)}; "
            f"it was looked for at {path.absolute()}"
        )
    if not (name in STUDIES and path.samefile(ours)):
        if name in _COMMITTED:
            raise AcoDvrpError(
                f"{study}: this name would overwrite figures/{name}; rename the file"
            )
        if name in (*STUDIES, "readme") and Path.cwd().samefile(ROOT):
            warnings.warn(
                f"{study}: its results overwrite the committed ones in figures/{name}; "
                f"rename the file, or get them back with: git restore figures/{name}",
                stacklevel=1,
            )
    return path.absolute()


def _build(path: Path, content: dict[str, Any]) -> Study:
    options = working_day.options_of(content)
    defaults = _DEFAULTS | kind_of(options).study_defaults
    plain = {key: content.get(key, default) for key, default in defaults.items()}
    with blame("instances"):
        entries = each_day(content["instances"])
    plain["attributes"] = (
        plain["measures"].get("attributes", []) if isinstance(plain["measures"], dict) else []
    )
    plain["measures"] = plain["measures"] is not False
    plain["traffic"] = plain["traffic"] | _changes(content)
    plain["magnitudes"] = [float(magnitude) for magnitude in plain["magnitudes"]]
    drawn = len(plain["magnitudes"]) * len(plain["cycles"])
    each = [1 if isinstance(entry, dict) and "matrices" in entry else drawn for entry in entries]
    if (cases := sum(each) * len(plain["frequencies"])) > MAX_CASES:
        raise AcoDvrpError(f"{cases:,} cases are above the limit of {MAX_CASES:,}; split the study")
    with blame("instances"):
        sources = [find_source(entry, path.parent, options) for entry in entries]
        check_names([source.name for source in sources])
    plain["run_times"] = _timed_instances(plain["run_times"], [source.name for source in sources])
    working_day.check_instances(options, sources)
    algorithms = _algorithms(content["algorithms"], kind_of(options))
    with blame("depends_on"):
        algorithms = with_data(algorithms, content.get("depends_on", {}), path.parent)
    has_days_to_pair = entries != content["instances"] or any(
        one.is_published for one in algorithms
    )
    is_over_days = options and has_days_to_pair and len(sources) > 1
    plain["unit"] = content.get("unit", "day" if is_over_days else "run")
    credits = dict.fromkeys(source.credit for source in sources)
    notes = working_day.waiting_words(algorithms), plain["note"], *credits
    plain["note"] = " ".join(filter(None, notes))
    study = Study(
        name=study_name(path),
        path=path,
        content=content,
        sources={source.name: source for source in sources},
        compared=algorithms,
        budget=_budget(content),
        options=options,
        **plain,
    )
    for case in study.cases:
        with blame(f"the schedule of {case.instance}"):
            study.traffic_of(case)
    for algorithm in algorithms:
        if algorithm.is_published:
            with blame(f"algorithms.{algorithm.key}"):
                study.outside_runs[algorithm.name] = published_runs(algorithm.name, study)
        elif algorithm.results:
            file = path.parent / Path(algorithm.results).expanduser()
            study.outside_runs[algorithm.name] = read_outside_runs(file, algorithm.name, study)
    return with_analyses(study)


def _timed_instances(given: bool | list[str], names: list[str]) -> list[str]:
    timed = given if isinstance(given, list) else names if given else []
    if unknown := set(timed).difference(names):
        raise AcoDvrpError(f"run_times: {min(unknown)!r} is not among the instances")
    return timed


def _changes(content: dict[str, Any]) -> dict[str, Any]:
    changes = checked_changes(content.get("changes", "traffic"))
    if "present" not in content:
        return {"changes": changes}
    if "arrivals" not in changes:
        raise AcoDvrpError("present has no meaning unless `changes` has arrivals")
    return {"changes": changes, "present": content["present"]}


def _budget(content: dict[str, Any]) -> dict[str, float]:
    if "seconds" in content and "evaluations" in content:
        raise AcoDvrpError("seconds and evaluations are two budgets; give one of them")
    if "seconds" in content:
        return {"seconds": float(content["seconds"])}
    return {"evaluations": content["evaluations"]} if "evaluations" in content else {}


def _entries(entries: dict[str, Any] | list[str]) -> Iterator[tuple[str, bool, str, Any]]:
    """List each algorithm's key, whether that is our name for it, its class and its parameters.

    A rival has `results` or `published`, and no class.
    """
    for key in entries:
        parameters = dict(entries[key] or {}) if isinstance(entries, dict) else {}
        name = key.lower()
        is_ours = name in (BUILT_IN if parameters.get("class", name) == name else _FIRST_ALGORITHMS)
        is_rival = bool(parameters.keys() & {"results", "published"})
        is_rival = is_rival and "class" not in parameters and ":" not in key
        if is_rival and name in ("lookahead", "prize-collecting"):
            is_ours = False  # a rival could have such a name before we gave it to a dispatcher
        usual = "" if is_rival else name if is_ours else key
        yield key, is_ours, parameters.pop("class", usual), parameters


def _solvers(entries: dict[str, Any] | list[str], folder: Path) -> dict[str, str]:
    """Have the users' classes found, and return them by their algorithms' names."""
    solvers = {}
    for key, _, solver, parameters in _entries(entries):
        if solver and (inner := innermost(solver, parameters)) not in BUILT_IN:
            with blame(f"algorithms.{key}"):
                search_users_folder(folder, inner)
            solvers[key.lower()] = solver
    return solvers


def _algorithms(entries: dict[str, Any] | list[str], kind: RunKind) -> list[Algorithm]:
    algorithms = []
    for key, is_ours, solver, parameters in _entries(entries):
        name = key.lower()
        with blame(f"algorithms.{key}"):
            label = label_of(name) if is_ours else key
            if not solver:
                algorithms.append(_rival(key, label, parameters))
                continue
            algorithms.append(Algorithm(name, label, solver, {}, key, kind=kind).given(parameters))
            if algorithms[-1].inner_solver == "pyvrp":
                require_pyvrp()
    with blame("algorithms"):
        check_names([algorithm.name for algorithm in algorithms])
        if all(algorithm.results for algorithm in algorithms):
            raise AcoDvrpError("at least one must be run here")
    # A user's own "P-ACO" keeps that label, and ours gives way.
    return [
        replace(algorithm, label=algorithm.name.upper())
        if algorithm.label in entries and algorithm.label.lower() != algorithm.name
        else algorithm
        for algorithm in algorithms
    ]


def _rival(key: str, label: str, given: dict[str, Any]) -> Algorithm:
    if given == {"published": True}:
        return Algorithm(key.lower(), label, "", {}, key, results="published", is_published=True)
    if list(given) != ["results"] or not (isinstance(given["results"], str) and given["results"]):
        raise AcoDvrpError(
            "an algorithm needs a `class`, or else only `results`, a CSV file, or only "
            "`published: true`"
        )
    return Algorithm(key.lower(), label, "", {}, key, results=given["results"])
