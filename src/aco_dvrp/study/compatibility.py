"""Whether a study's keys go together, and whether its tests could show anything."""

import math
import warnings
from itertools import count

from aco_dvrp.errors import AcoDvrpError, blame
from aco_dvrp.solvers.abilities import (
    evaluations_of,
    is_colony,
    is_dispatcher,
    require_no_local_search,
    require_to_take_instance,
)
from aco_dvrp.solvers.factory import solver_class
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.parameters import built_for_inspection
from aco_dvrp.study.study import Study


def require_compatible(study: Study) -> None:
    """Raise on what has no meaning, and warn of what has no effect."""
    algorithms = len(study.compared)
    cases = len(study.cases)
    if study.ranks and (algorithms < 3 or cases < 2):
        raise AcoDvrpError(
            "ranks: the Friedman test needs at least 3 algorithms and 2 cases, "
            f"and there are {algorithms} and {cases}"
        )
    if study.budget and study.compare_with_print:
        (unit,) = study.budget
        raise AcoDvrpError(f"{unit}: the paper counts iterations, so drop compare_with_print")
    swept = [algorithm for sweep in study.sweeps.values() for algorithm in sweep.algorithms]
    for algorithm in [*study.algorithms, *swept]:
        if is_dispatcher(solver_class(algorithm.solver)):
            _require_a_place_for_dispatcher(study, algorithm)
    if study.unit == "day" and not (study.kind.takes_dispatchers and len(study.sources) > 1):
        raise AcoDvrpError("unit: the day can be the unit only in a study of several working days")
    _require_independent_units(study)
    if "evaluations" in study.budget:
        _require_counts(study, [*study.algorithms, *swept])
    if study.changes != ("traffic",):
        _require_customers_to_move(study, [*study.algorithms, *swept])
    if study.schedules > 1:
        _require_schedules_to_differ(study)
    of_traffic = sorted(study.content.keys() & {"cycles", "traffic"})
    if of_traffic and not (study.kind.has_traffic_by_default or any(study.magnitudes)):
        raise AcoDvrpError(
            f"{of_traffic[0]}: a working day has no traffic unless `magnitudes` asks for it"
        )
    _warn_of_idle_keys(study)
    _warn_of_mixed_rules(study)
    _warn_if_nothing_can_be_significant(study)


def _require_independent_units(study: Study) -> None:
    """Check what the tests over days, and Friedman's over cases, take for granted."""
    if (
        study.unit == "day"
        and len({bool(source.matrices) for source in study.sources.values()}) > 1
    ):
        raise AcoDvrpError(
            "the tests pair all days as one case, but only some of these days have recorded "
            "traffic; give those a study of their own, or write `unit: run`"
        )
    first_names: dict[tuple[str, str], str] = {}
    for source in study.sources.values():
        numbers = source.values, source.matrices.values if source.matrices else ""
        first = first_names.setdefault(numbers, source.name)
        if first != source.name and (study.unit == "day" or study.ranks):
            raise AcoDvrpError(
                f"instances: {first} and {source.name} have the same numbers, and the tests would "
                "count them as two independent units; list only one of them"
            )
    if study.ranks and len(study.cycles) > 1 and study.schedules == 1:
        warnings.warn(
            "ranks: cases that differ only in their cycle start with the same jams and seeds, so "
            "Friedman's p is too small; give each cycle a study of its own",
            stacklevel=1,
        )


def _require_a_place_for_dispatcher(study: Study, algorithm: Algorithm) -> None:
    if not study.kind.takes_dispatchers:
        raise AcoDvrpError(f"{algorithm.label} is a dispatcher, so the study needs a `working_day`")
    for source in study.sources.values():
        has_deliveries = "deliveries" in study.options_on(source)
        if algorithm.solver == "prize-collecting" and not has_deliveries:
            raise AcoDvrpError(
                f"{algorithm.label} needs days of deliveries, and {source.name} has pick-ups; use "
                "`deliveries`, or ruin-recreate with `waiting`"
            )
        if algorithm.solver == "lookahead" and not (has_deliveries and source.is_drawn):
            raise AcoDvrpError(
                f"{algorithm.label} needs drawn days of deliveries, and {source.name} is none; use "
                "`draw` and `deliveries`, or a solver with `waiting`"
            )
    if "evaluations" in study.budget:
        raise AcoDvrpError(
            f"evaluations: {algorithm.label} is a dispatcher, which has no such count"
        )


def _require_counts(study: Study, algorithms: list[Algorithm]) -> None:
    if "yardstick" in study.content:
        raise AcoDvrpError("evaluations: the yardstick is a local search, which has no such count")
    for algorithm in algorithms:
        with blame(f"evaluations: {algorithm.label} cannot take part"):
            require_no_local_search(solver_class(algorithm.solver))
            if not is_colony(solver_class(algorithm.solver)):
                solver = built_for_inspection(algorithm.solver, algorithm.solver_parameters)
                if solver is not None:
                    evaluations_of(solver)


def _require_customers_to_move(study: Study, algorithms: list[Algorithm]) -> None:
    if study.compare_with_print:
        raise AcoDvrpError("changes: the paper changes only traffic, so drop compare_with_print")
    for source in study.sources.values():
        if source.matrices:
            raise AcoDvrpError(
                f"changes: {source.name} has recorded traffic, whose cases have no magnitude to "
                "say how many customers change; give it a study of its own"
            )
    for algorithm in algorithms:
        with blame(f"changes: {algorithm.label} cannot take part"):
            require_to_take_instance(solver_class(algorithm.solver))


def _require_schedules_to_differ(study: Study) -> None:
    for case in study.cases:
        if case.magnitude is None:
            raise AcoDvrpError(f"schedules: {case.instance} has only its one recorded schedule")
        if not study.has_other_schedules(case):
            raise AcoDvrpError(
                f"schedules: at m = {case.magnitude:g} this traffic has no chance in it, so its "
                "schedules would all be one; give that case a study of its own"
            )


def _warn_of_idle_keys(study: Study) -> None:
    if all(source.matrices for source in study.sources.values()):
        for key in sorted(study.content.keys() & {"magnitudes", "cycles", "traffic", "iterations"}):
            warnings.warn(f"`{key}` has no effect, since all traffic is recorded", stacklevel=1)
    if "before_tuning" in study.content and "tuning" not in study.content:
        warnings.warn("`before_tuning` has no effect, since there is no `tuning`", stacklevel=1)
    entries = [entry for entry in study.content["instances"] if isinstance(entry, dict)]
    if not study.has_a_static_best and any("best_known" in entry for entry in entries):
        warnings.warn(
            "`best_known` has no effect, since only `changes: swaps` leaves the optimum as it is",
            stacklevel=1,
        )


def _warn_of_mixed_rules(study: Study) -> None:
    """Warn if a study's days differ in more than their length and the number of their slices."""
    names_by_rules: dict[str, str] = {}
    for source in study.sources.values():
        options = dict(study.options_on(source))
        if "slice_length" in options:
            del options["slices"]
        rules = ", ".join(f"{key} = {options[key]}" for key in sorted(options))
        names_by_rules.setdefault(rules, source.name)
    if len(names_by_rules) > 1:
        days = "; ".join(f"{name} has {rules}" for rules, name in names_by_rules.items())
        warnings.warn(
            f"working_day: the days run under different rules: {days}. Write the rules under "
            "`working_day` if they are to be the same",
            stacklevel=1,
        )


def least_p_value(observations: int, is_paired: bool) -> float:
    """Return the p of a two-sided test in which every observation favours one algorithm."""
    return 2 / (2**observations if is_paired else math.comb(2 * observations, observations))


def _warn_if_nothing_can_be_significant(study: Study) -> None:
    tests = len(study.cases) * math.comb(len(study.compared), 2)
    is_paired = study.schedules > 1
    is_corrected = study.correction == "holm"
    unit, given = ("schedules", study.schedules) if is_paired else ("seeds", study.seeds)
    if study.unit == "day":
        is_paired = True
        unit = "days"
        given = len(study.sources)
        tests //= given
    factor = tests if is_corrected else 1
    enough = next(n for n in count(1) if factor * least_p_value(n, is_paired) < study.significance)
    if tests and given < enough:
        correction = f" after Holm's correction for {tests} tests" if is_corrected else ""
        warnings.warn(
            f"{unit}: with {given}, no result can be significant at the {study.significance:g} "
            f"level{correction}; that takes at least {enough}",
            stacklevel=1,
        )
