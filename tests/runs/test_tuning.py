"""The search, the final and the training runs of a tuning."""

import pytest

from aco_dvrp.jobs.inputs import copy_or_generate
from aco_dvrp.jobs.tuning import tune
from aco_dvrp.pipeline.paths import home_of
from aco_dvrp.pipeline.tuning_plan import tuning_jobs
from aco_dvrp.problem.generate import generate_instance
from aco_dvrp.runs.kinds import ThroughSchedule
from aco_dvrp.runs.run import run_seed
from aco_dvrp.runs.tuning import training
from aco_dvrp.runs.tuning.search import _final, _search
from aco_dvrp.study.study_file import load_study


def test_the_search_finds_a_known_least_and_starts_outside_its_range():
    ranges = {"x": {"low": 0, "high": 10, "whole": False}, "kind": ["a", "b"]}

    def score(setting):
        return {"score": (setting["x"] - 3) ** 2 + (setting["kind"] == "a")}

    rows = list(_search(score, ranges, {"x": 50, "kind": "a"}, 40))
    best = min(rows, key=lambda row: row["score"])["setting"]
    assert len(rows) == 40
    assert rows[0]["setting"]["x"] == 50
    assert best["kind"] == "b"
    assert best["x"] == pytest.approx(3, abs=0.3)


def test_luck_does_not_pick_the_winner():
    tried = [{"setting": {"x": x}, "score": -x} for x in [0, 9, 9, *range(1, 9)]]
    final = _final(lambda setting: {"score": abs(setting["x"] - 6)}, tried)
    assert [row["setting"]["x"] for row in final] == [0, 9, 8, 7, 6, 5]
    assert min(final, key=lambda row: row["score"])["setting"] == {"x": 6}


def test_training_is_on_no_reported_run_and_the_unit_of_costs_does_not_count(monkeypatch):
    small = generate_instance(9, 0)
    large = type(small)(small.demands, small.capacity, distances=1024 * small.distances)
    traffic = {"nodes": 10, "frequency": 5, "iterations": 10, "magnitude": 0.5, "seed": 0}
    seen = []

    def watched(environments, algorithm, seed, *others):
        seen.extend([seed, environments.traffic.seed])
        return run_seed(environments, algorithm, seed, *others)

    monkeypatch.setattr(ThroughSchedule, "run", staticmethod(watched))
    first, second = (
        training.TrainingRuns([(one, traffic, 10**9, ThroughSchedule(), {})], range(2))
        for one in (small, large)
    )
    assert first.score("eiaco", {}, {}) == pytest.approx(second.score("eiaco", {}, {}))
    assert min(seen) > 10**6


def test_the_final_round_has_runs_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.yaml").write_text(
        "{instances: [generate: {customers: 5}], algorithms: [acs], frequencies: [2],"
        " iterations: 2, magnitudes: [0.5],"
        " tuning: {trials: 2, seeds: 2, parameters: {acs: {rho: [0.1]}}}}"
    )
    study, seeds = load_study("s.yaml"), []
    (job,), (source,) = tuning_jobs(study).values(), study.sources.values()
    copy_or_generate("a.vrp", source.origin, source.sha256)

    def watched(environments, algorithm, seed, *others):
        seeds.append(seed - 10**9)
        return run_seed(environments, algorithm, seed, *others)

    watched.__module__ = run_seed.__module__
    monkeypatch.setattr(ThroughSchedule, "run", staticmethod(watched))
    key = job.path("s").removesuffix(".json").rpartition("-")[2]
    tune("trials.json", key, "ACS", ["a.vrp"], home_of(study, job.algorithm), **job.arguments)
    assert seeds == [0, 1] * 2 + list(range(2, 10)) * 2


def test_a_tuning_trains_on_its_own_cases_and_without_traffic_on_seeds_of_their_own(tmp_path):
    def arguments(instances):
        (tmp_path / "s.yaml").write_text(
            f"{{instances: {instances}, algorithms: [acs], changes: swaps, tuning:"
            " {instances: [F-n72-k4, generate: {customers: 5}], frequencies: [7],"
            " magnitudes: [0.2, 0.4], parameters: {acs: {rho: [0.1]}}}}"
        )
        return tuning_jobs(load_study(tmp_path / "s.yaml"))["acs"].arguments

    job = arguments("[F-n45-k4]")
    assert job == arguments("[F-n45-k4, F-n72-k4]")
    cases = [(one["nodes"], one["frequency"], one["magnitude"]) for _, one in job["cases"]]
    assert cases == [(72, 7, 0.2), (72, 7, 0.4), (6, 7, 0.2), (6, 7, 0.4)]
    assert len(set(job["first_seeds"])) == 4
    assert 10**9 < min(job["first_seeds"]) < max(job["first_seeds"]) < 2**31
