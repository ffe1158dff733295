"""The tuning of one algorithm: a search by Optuna, and a final among its best settings."""

import json
import math
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from aco_dvrp.files import sha256, write_text
from aco_dvrp.formats.instance_file import read_instance
from aco_dvrp.runs.batches import imported, made_from, require_planned, running
from aco_dvrp.runs.digests import code_digest
from aco_dvrp.runs.training import TrainingRuns

FORMAT, VERSION = "aco-dvrp trials", 1
FINALISTS, FINAL_RUNS = 5, 4  # the latter for each run of a trial

Setting = dict[str, Any]
Score = Callable[[Setting], float]


def trials_made_from(**arguments: Any) -> dict[str, Any]:
    """All that an algorithm's trials depend on."""
    return made_from(**arguments, tuner=code_digest(__name__))


def tune(
    output: str, key: str, label: str, instances: list[str], folder: str, cache: str, **job: Any
) -> None:
    """Store every setting that was tried, with its score. `job` is a `TuningJob`'s arguments."""
    algorithm, present, seeds = job["algorithm"], job["present"], job["seeds"]
    read = {sha256(path): read_instance(path) for path in instances}
    found = [case for case in job["cases"] if case[0] in read]
    cases = [(read[digest], traffic) for digest, traffic in found]

    def scorer(numbers: range) -> Score:
        runs = TrainingRuns(cases, numbers)
        return _forgiving(label, present, lambda x: runs.score(algorithm, job["parameters"] | x))

    with imported(algorithm, folder, cache):
        header = trials_made_from(**job | {"cases": found})
        require_planned(header, key, instances)
        with running(algorithm):
            tried = []
            for row in _search(scorer(range(seeds)), dict(job["ranges"]), present, job["trials"]):
                tried.append(row)
                _show_progress(label, tried, job["trials"])
            score_afresh = scorer(range(seeds, seeds * (1 + FINAL_RUNS)))
            final = _final(score_afresh, tried)
            winner = min(final, key=lambda row: row["score"])
            rows = [*tried, *final, *_set_back(score_afresh, winner, present)]
    rows = [row | {"chosen": row is winner} for row in rows]
    content = {"format": FORMAT, "version": VERSION, "key": key, **header, "rows": rows}
    write_text(output, json.dumps(content, indent=1) + "\n")


def _forgiving(label: str, present: Setting, score: Score) -> Score:
    """An impossible setting scores inf. None is run twice."""
    known: dict[str, float] = {}

    def remembered(setting: Setting) -> float:
        if (text := json.dumps(setting, sort_keys=True)) not in known:
            try:
                known[text] = score(setting)
            except Exception as error:  # a user's algorithm can fail in any way
                if setting == present:
                    raise
                print(f"{label}: {text} is impossible: {error}", file=sys.stderr)
                known[text] = math.inf
        return known[text]

    return remembered


def _search(score: Score, ranges: dict[str, Any], present: Setting, trials: int) -> Iterator[Any]:
    import optuna  # optional

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    space = {name: _distribution(optuna.distributions, values) for name, values in ranges.items()}
    search = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=0))
    yield {"stage": "search", "trial": 1, "setting": present, "score": score(present)}
    with suppress(ValueError):  # the present setting may lie outside the ranges
        first = optuna.trial.create_trial(params=present, distributions=space, value=score(present))
        search.add_trial(first)
    for number in range(2, trials + 1):
        trial = search.ask(space)
        setting = {name: _rounded(trial.params[name], ranges[name]) for name in ranges}
        search.tell(trial, score(setting))
        yield {"stage": "search", "trial": number, "setting": setting, "score": score(setting)}


def _distribution(distributions: Any, values: Any) -> Any:
    if isinstance(values, list):
        return distributions.CategoricalDistribution(values)
    low, high, log = values["low"], values["high"], values.get("log", False)
    if values["whole"]:
        return distributions.IntDistribution(low, high, log=log, step=values.get("step", 1))
    return distributions.FloatDistribution(low, high, log=log, step=values.get("step"))


def _rounded(value: Any, values: Any) -> Any:
    """To as many digits as a person would write, since the setting goes into a study file."""
    if isinstance(values, list) or values["whole"]:
        return value
    low, high = values["low"], values["high"]
    is_fine = "step" in values or high - low < abs(value) / 2
    return float(min(max(float(f"{value:.{10 if is_fine else 3}g}"), low), high))


def _final(score: Score, tried: list[Any]) -> list[Any]:
    """The present setting and the best few others, on fresh runs."""
    finalists = tried[:1]
    for row in sorted(tried, key=lambda row: row["score"]):
        is_new = all(row["setting"] != other["setting"] for other in finalists)
        if is_new and row["score"] < math.inf and len(finalists) <= FINALISTS:
            finalists.append(row)
    return [row | {"stage": "final", "score": score(row["setting"])} for row in finalists]


def _set_back(score: Score, winner: Any, present: Setting) -> Iterator[Any]:
    """The winner with one parameter at its present value, which shows what that one is worth."""
    for name in winner["setting"]:
        setting = {key: value for key, value in winner["setting"].items() if key != name}
        setting |= {name: present[name]} if name in present else {}
        row = {"stage": "set back", "parameter": name, "setting": setting}
        yield winner | row | {"score": score(setting)}


def _show_progress(label: str, tried: list[Any], trials: int) -> None:
    if 10 * len(tried) // trials > 10 * (len(tried) - 1) // trials:
        best = min(row["score"] for row in tried)
        print(f"{label}: trial {len(tried)} of {trials}, best score {best:.2f}", file=sys.stderr)
