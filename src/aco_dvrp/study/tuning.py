"""A study's `tuning`, checked before anything runs."""

import math
import re
import warnings
from dataclasses import fields, replace
from typing import Any

from aco_dvrp.errors import AcoDvrpError, blame, require_number
from aco_dvrp.solvers.factory import own_parameters, solver_class
from aco_dvrp.study.algorithm import Algorithm, find_algorithm
from aco_dvrp.study.parameters import checked_parameters
from aco_dvrp.study.schema import check_names
from aco_dvrp.study.sources import each_day, find_source
from aco_dvrp.study.study import Case, Study, Tuning
from aco_dvrp.study.working_day import check_instances

_TRIALS = 80


def checked_tuning(study: Study, given: dict[str, Any]) -> Tuning:
    """Check a tuning, fill in its defaults, and mark each range as `whole` or not."""
    with blame("tuning"):
        if "seconds" in study.budget:
            raise AcoDvrpError(
                "timed runs do not repeat, so neither would the chosen settings; tune without "
                "`seconds`, and then paste them into the timed study"
            )
        iterations = given.get("iterations", study.iterations)
        require_number("iterations", iterations, 1, study.iterations, whole=True)
        training = _training_study(study, given, iterations)
        cases: Any = {case: training.traffic_of(case) for case in _training_cases(training, study)}
    with blame("before_tuning"):
        earlier = study.content.get("before_tuning", {}).items()
        before = {find_algorithm(study.compared, name).name: values for name, values in earlier}
    ranges: dict[str, dict[str, Any]] = {}
    starts = {}
    for name, parameters in given["parameters"].items():
        with blame("tuning.parameters"):
            algorithm = find_algorithm(study.compared, name)
            if algorithm.name in ranges:
                raise AcoDvrpError(f"{name} is listed twice")
        if algorithm.name in before:
            with blame(f"before_tuning.{name}"):
                algorithm = _set_back(algorithm, list(parameters), before[algorithm.name] or {})
        ranges[algorithm.name] = {}
        starts[algorithm.name] = algorithm
        for parameter, values in parameters.items():
            with blame(f"tuning.parameters.{name}.{parameter}"):
                ranges[algorithm.name][parameter] = _checked_range(algorithm, parameter, values)
    trials = given.get("trials", _TRIALS)
    seeds = given.get("seeds", 1)
    return Tuning(trials, seeds, training.sources, cases, ranges, starts)


def _set_back(algorithm: Algorithm, tuned: list[str], before: dict[str, Any]) -> Algorithm:
    """Restore an algorithm as it was written before its tuned values were pasted in."""
    written = {key: value for key, value in algorithm.written.items() if key not in tuned} | before
    return algorithm.given(written)


def _training_study(study: Study, given: dict[str, Any], iterations: int) -> Study:
    """Give the study the cases that its tuning names, which it need not report."""
    sources = list(study.sources.values())
    if "instances" in given:
        with blame("instances"):
            sources = [
                study.sources[entry]
                if isinstance(entry, str) and entry in study.sources
                else find_source(entry, study.path.parent, study.options)
                for entry in each_day(given["instances"])
            ]
            check_names([source.name for source in sources])
            check_instances(study.options, sources)
    return replace(
        study,
        sources={source.name: source for source in sources},
        frequencies=given.get("frequencies", study.frequencies),
        magnitudes=given.get("magnitudes", study.magnitudes),
        iterations=iterations,
    )


def _training_cases(study: Study, reported: Study) -> list[Case]:
    """List the cases to train on.

    Each differs from all that is reported, in its schedules or in its instance.
    """
    digests = {source.sha256 for source in reported.sources.values()}
    unreported = [name for name, source in study.sources.items() if source.sha256 not in digests]
    cases = [
        case
        for case in study.cases
        if study.has_other_schedules(case)
        or (case.instance in unreported and case.magnitude is not None)
    ]
    if not cases:
        raise AcoDvrpError(
            "traffic that is recorded, or has no chance in it, has no other schedule to train on, "
            "so the algorithms would be tuned on what the study reports; name other `instances`"
        )
    if left_out := len(study.cases) - len(cases):
        warnings.warn(
            f"tuning: it leaves out {left_out} of the {len(study.cases)} cases, whose traffic is "
            "recorded or has no chance in it, and so has no other schedule to train on",
            stacklevel=1,
        )
    return cases


def _checked_range(algorithm: Algorithm, name: str, values: Any) -> Any:
    if isinstance(values, list):
        _require_allowed(algorithm, name, values)
        return values
    low = values["low"]
    high = values["high"]
    step = values.get("step")
    if not -math.inf < low < high < math.inf:
        raise AcoDvrpError(f"low must be below high, and both finite, not {low} and {high}")
    if values.get("log") and (step or low <= 0):
        raise AcoDvrpError("a range with `log` needs a low above 0, and takes no step")
    if step and not math.isclose((high - low) / step, max(1, round((high - low) / step))):
        raise AcoDvrpError(f"steps of {step} do not lead from {low} to {high}")
    _require_allowed(algorithm, name, [low, low + (step or 0), high])
    is_whole = _is_whole(algorithm, name, values)
    numbers = [low, high, step or 1]
    if is_whole and not all(isinstance(number, int) for number in numbers):
        raise AcoDvrpError("it is annotated as an int, so its range must be of whole numbers")
    return {**values, "whole": is_whole}


def _is_whole(algorithm: Algorithm, name: str, values: dict[str, Any]) -> bool:
    """Tell a whole parameter by the user's annotation, our declaration, or a whole step."""
    if name in algorithm.run_parameters:
        return False
    own = own_parameters(algorithm.solver).get(name)
    declared = _declared(algorithm).get(name)
    if kinds := re.findall(r"\b(int|float)\b", str(own.annotation) if own else ""):
        return "float" not in kinds
    if declared:
        return type(declared.default) is int
    if not all(isinstance(values.get(key, 1), int) for key in ("low", "high", "step")):
        return False
    if "step" in values:
        return True
    present = algorithm.held_values.get(name)
    if isinstance(present, float) or (own and isinstance(own.default, float)):
        return False
    warnings.warn(
        f"tuning: {algorithm.label}'s {name} will take only whole numbers, since nothing says that "
        f"it may be a fraction. Annotate it as `{name}: float` to try all of its range, or as "
        f"`{name}: int` if whole numbers are meant",
        stacklevel=1,
    )
    return True


def _declared(algorithm: Algorithm) -> dict[str, Any]:
    """List the parameters that we declare: all of one of ours, and a colony's shared ones."""
    declared = getattr(solver_class(algorithm.solver), "parameter_class", None)
    return {item.name: item for item in fields(declared)} if declared else {}


def _require_allowed(algorithm: Algorithm, name: str, values: list[Any]) -> None:
    """Check each value by itself. One that clashes with another parameter only costs a trial."""
    known = _declared(algorithm)
    if name in algorithm.run_parameters:
        for value in values:
            algorithm.varied(name, value)
        return
    if name in own_parameters(algorithm.solver):
        return
    if name not in known:  # this raises if there is no such parameter
        checked_parameters(algorithm.solver, {**algorithm.solver_parameters, name: values[0]})
        return
    item = known[name]
    for value in values:
        if "bounds" in item.metadata:
            require_number(name, value, *item.metadata["bounds"], whole=type(item.default) is int)
        elif "choices" not in item.metadata:
            raise AcoDvrpError("a solver is no setting; list the algorithm once with each solver")
        elif value not in item.metadata["choices"]:
            choices = ", ".join(str(choice).lower() for choice in item.metadata["choices"])
            raise AcoDvrpError(f"{value!r} is not among its choices: {choices}")
