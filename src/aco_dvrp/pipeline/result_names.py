"""Which studies have which results. The rules that make them are in workflow/rules/."""

from collections.abc import Callable

from aco_dvrp.study.study import Study

# A result is named after its CSV file. A study also has one for each of its sweeps.
HAS_RESULT: dict[str, Callable[[Study], object]] = {
    "table1": lambda study: True,
    "table2": lambda study: True,
    "figure1": lambda study: True,
    "table3": lambda study: study.yardstick or any(map(study.best_known, study.cases)),
    "ranks": lambda study: study.ranks,
    "measures": lambda study: study.measures,
    "diversity": lambda study: study.measures,
    "attributes": lambda study: study.attributes,
    "run_times": lambda study: study.run_times,
    "trade_off": lambda study: study.run_times and HAS_RESULT["table3"](study),
    "comparison": lambda study: study.compare_with_print,
    "differences": lambda study: study.reference,
    "differences_by_case": lambda study: study.reference,
    "day": lambda study: any(source.matrices for source in study.sources.values()),
    "tuning": lambda study: study.tuning,
}
SWEEP_NAMES = "figure2|figure2_supplement|sweep-[^/]+"
REPLICATION_RESULTS = ["sensitivity", "search", "fit", "noise", "ranking", "claims"]
# Patterns for the name of any result, and for the files of it that figures/ shows.
RESULT_NAMES = "|".join([*HAS_RESULT, *REPLICATION_RESULTS, SWEEP_NAMES])
RESULT_FILES = rf"({RESULT_NAMES})(_figure|_body|_numbers)?\.(csv|md|tex|pdf|png)"


def results_of(study: Study) -> list[str]:
    """List the names of a study's results."""
    asked = [name for name, has in HAS_RESULT.items() if has(study)]
    return [*(name for name in asked if name not in study.kind.lacks_results), *study.sweeps]
