"""The replication's thousands of short runs, which config/replication.yaml describes."""

from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

from aco_dvrp.formats.yaml_file import read_config
from aco_dvrp.keys.code import json_digest
from aco_dvrp.keys.runs import made_from
from aco_dvrp.replication.settings import Setting, apply_setting, describe, setting_of
from aco_dvrp.runs import batch
from aco_dvrp.runs.seeds import seeding_of
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.study import Study


class Sample(NamedTuple):
    """One job: some seeds of an algorithm on many cases."""

    algorithm: Algorithm
    cases: list[tuple[str, dict[str, Any], int]]  # an instance's digest, traffic, and a first seed
    seeds: int


class Samples:
    """The four kinds of samples. `by_key` leads back from a path."""

    def __init__(self, paper: Study, reconstructed: Study) -> None:
        self._paper = paper
        self._config = read_config("replication")
        self.by_key: dict[str, Sample] = {}
        self.readings = self._readings(setting_of(reconstructed, paper))
        self.settings = self._settings()
        self.schedules = self._schedules(paper) + self._schedules(reconstructed)
        self.variants = self._variants(paper) + self._variants(reconstructed)

    def _readings(self, inferred: Setting) -> list[Any]:
        samples = self._judge({}, start="as written", reading="as written")
        for setting in self._config["readings"]:
            samples += self._judge(setting, start="as written", reading=describe(setting))
        samples += self._judge(inferred, start="reconstructed", reading="reconstructed")
        for option, value in inferred.items():
            rest = {key: kept for key, kept in inferred.items() if key != option}
            reading = f"without {describe({option: value})}"
            samples += self._judge(rest, start="reconstructed", reading=reading)
        return samples

    def _settings(self) -> list[Any]:
        settings = {}
        for block in self._config["search"]:
            for values in product(*block.values()):
                study = apply_setting(self._paper, dict(zip(block, values, strict=True)))
                setting = setting_of(study, self._paper)
                settings[describe(setting)] = setting
        return [sample for text, s in settings.items() for sample in self._judge(s, setting=text)]

    def _schedules(self, study: Study) -> list[Any]:
        return [
            self._sample(study, algorithm, frequency, **self._config["noise"], study=study.name)
            for frequency, algorithm in product(study.frequencies, study.algorithms)
        ]

    def _variants(self, study: Study) -> list[Any]:
        acs, riaco, eiaco = study.algorithms
        conventional = {**acs.parameters, "tau0": "conventional"}
        variants = [
            replace(acs, name="acs-conventional", parameters=conventional),
            replace(eiaco, name="hiaco", solver="hiaco"),
            riaco.varied("replacement_rate", 0),
        ]
        return [
            self._sample(study, variant, frequency, [0], study.seeds, study=study.name)
            for frequency, variant in product(study.frequencies, variants)
        ]

    def _judge(self, changes: Setting, **columns: Any) -> list[Any]:
        study = apply_setting(self._paper, changes)
        judged_on = self._config["judged_on"]
        # Settings are only ranked by a mean, with no test or interval, so they can share seeds.
        return [
            self._sample(study, algorithm, **judged_on, are_units=False, **columns)
            for algorithm in study.algorithms
        ]

    def _sample(
        self,
        of: Study,
        one: Algorithm,
        frequency: int,
        schedules: Any,
        seeds: int,
        are_units: bool = True,
        **columns: str,
    ) -> dict[str, Any]:
        """Plan every case of one frequency under some schedules. `columns` label its rows."""
        pairs = list(product((c for c in of.cases if c.frequency == frequency), schedules))
        cases = []
        for case, schedule in pairs:
            traffic = of.traffic_of(case, schedule)
            first_seed = seeding_of(case, traffic, may_share=True).first_seed(
                schedule if are_units else 0
            )
            cases.append((of.sources[case.instance].values, traffic.as_dict(), first_seed))
        inputs = {"parameters": one.parameters, "cases": cases, "seeds": seeds}
        key = json_digest(made_from([batch.__name__], one.canonical_solver, **inputs))
        self.by_key[key] = Sample(one, cases, seeds)
        return {
            "file": f"results/replication/samples/{one.canonical_solver}-f{frequency}-{key}.npz",
            "key": key,
            "cases": [[*case, schedule] for case, schedule in pairs],
            "columns": {**columns, "algorithm": one.name},
        }
