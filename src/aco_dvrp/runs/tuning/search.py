"""The tuning of one algorithm: a search by Optuna, and a final among its best settings."""

import json
import math
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.runs.tuning.scores import Scores, Setting
from aco_dvrp.runs.tuning.training import TrainingRuns

FORMAT = "aco-dvrp trials"
VERSION = 1
FINALISTS = 5
FINAL_RUNS = 4  # for each run of a trial

Score = Callable[[Setting], dict[str, Any]]  # as `Scores.of`


def tried_settings(label: str, scores: Scores, cases: list[Any], job: dict[str, Any]) -> list[Any]:
    """List every setting that is tried, with its score. `job` is a `TuningJob`'s arguments."""
    present = job["present"]
    seeds = job["seeds"]
    tried = []
    score = partial(scores.of, runs=TrainingRuns(cases, range(seeds)))
    for row in _search(score, dict(job["ranges"]), present, job["trials"]):
        tried.append(row)
        _require_most_to_run(label, tried, job["trials"])
        _show_progress(label, tried, job["trials"])
    fresh = TrainingRuns(cases, range(seeds, seeds * (1 + FINAL_RUNS)))
    rows = [*tried, *_final_round(partial(scores.of, runs=fresh), tried, present)]
    return [{"chosen": False} | row for row in rows]


def _require_most_to_run(label: str, tried: list[Any], trials: int) -> None:
    failed = [row for row in tried if "error" in row]
    if 2 * len(failed) > trials:
        raise AcoDvrpError(
            f"{label}: more than half of its {trials} trials fail. The first had "
            f"{json.dumps(failed[0]['setting'])}: {failed[0]['error']}"
        )


def _search(score: Score, ranges: dict[str, Any], present: Setting, trials: int) -> Iterator[Any]:
    import optuna  # optional

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    space = {name: _distribution(optuna.distributions, values) for name, values in ranges.items()}
    search = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=0))
    yield {"stage": "search", "trial": 1, "setting": present, **score(present)}
    with suppress(ValueError):  # the present setting may lie outside the ranges
        value = score(present)["score"]
        search.add_trial(
            optuna.trial.create_trial(params=present, distributions=space, value=value)
        )
    for number in range(2, trials + 1):
        trial = search.ask(space)
        setting = {name: _rounded(trial.params[name], ranges[name]) for name in ranges}
        search.tell(trial, score(setting)["score"])
        yield {"stage": "search", "trial": number, "setting": setting, **score(setting)}


def _distribution(distributions: Any, values: Any) -> Any:
    if isinstance(values, list):
        return distributions.CategoricalDistribution(values)
    low = values["low"]
    high = values["high"]
    log = values.get("log", False)
    if values["whole"]:
        return distributions.IntDistribution(low, high, log=log, step=values.get("step", 1))
    return distributions.FloatDistribution(low, high, log=log, step=values.get("step"))


def _rounded(value: Any, values: Any) -> Any:
    """Round a value as a person would write it, since it goes into a study file."""
    if isinstance(values, list) or values["whole"]:
        return value
    low = values["low"]
    high = values["high"]
    is_fine = "step" in values or high - low < abs(value) / 2
    return float(min(max(float(f"{value:.{10 if is_fine else 3}g}"), low), high))


def _final_round(score: Score, tried: list[Any], present: Setting) -> list[Any]:
    final = _final(score, tried)
    winner = min(final, key=lambda row: row["score"])
    set_back = list(_set_back(score, winner, present))
    winner["chosen"] = True
    return [*final, *set_back]


def _final(score: Score, tried: list[Any]) -> list[Any]:
    """Score the present setting and the best few others on fresh runs."""
    finalists = tried[:1]
    for row in sorted(tried, key=lambda row: row["score"]):
        is_new = all(row["setting"] != other["setting"] for other in finalists)
        if is_new and row["score"] < math.inf and len(finalists) <= FINALISTS:
            finalists.append(row)
    return [row | {"stage": "final", **score(row["setting"])} for row in finalists]


def _set_back(score: Score, winner: Any, present: Setting) -> Iterator[Any]:
    """Score the winner with each parameter in turn at its present value, to show its worth."""
    for name in winner["setting"]:
        setting = {key: value for key, value in winner["setting"].items() if key != name}
        setting |= {name: present[name]} if name in present else {}
        row = {"stage": "set back", "parameter": name, "setting": setting}
        yield winner | row | score(setting)


def _show_progress(label: str, tried: list[Any], trials: int) -> None:
    if 10 * len(tried) // trials > 10 * (len(tried) - 1) // trials:
        best = min(row["score"] for row in tried)
        print(f"{label}: trial {len(tried)} of {trials}, best score {best:.2f}", file=sys.stderr)
