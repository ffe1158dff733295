"""The jobs of the replication report, as config/replication.yaml describes it."""

from dataclasses import asdict, replace
from itertools import product
from typing import Any

from aco_dvrp.experiment.settings import Setting, apply_setting, describe, setting_of
from aco_dvrp.experiment.study import Algorithm, Study
from aco_dvrp.experiment.yaml_file import read_config
from aco_dvrp.pipeline import resources
from aco_dvrp.pipeline.fingerprint import digest_of
from aco_dvrp.pipeline.plan import Plan, files_of, identity, solver_code
from aco_dvrp.pipeline.study_plan import StudyPlan

Sample = dict[str, Any]


class ReplicationPlan(Plan):
    """Thousands of short runs are needed, so a job does a whole *sample* of them."""

    def __init__(self, paper: StudyPlan, reconstructed: StudyPlan) -> None:
        super().__init__("replication")
        self._plans, self._paper = (paper, reconstructed), paper.study
        self._config, self._printed = read_config("replication"), read_config("published")
        self._sensitivity(setting_of(reconstructed.study, paper.study))
        self._search()
        self._fit()
        self._noise()
        self._claims()

    def _sensitivity(self, inferred: Setting) -> None:
        groups = {
            "as written": [{}, *self._config["readings"]],
            "reconstructed": [inferred, *({**inferred, option: None} for option in inferred)],
        }
        samples = []
        for start, (base, *changed) in groups.items():
            samples += self._judge(base, start=start, reading=start)
            for setting in changed:
                dropped = {key: base[key] for key in base if setting[key] is None}
                kept = {key: value for key, value in setting.items() if value is not None}
                reading = f"without {describe(dropped)}" if dropped else describe(kept)
                samples += self._judge(kept, start=start, reading=reading)
        data = self._from_samples("sensitivity", "readings:sensitivity", samples)
        self.figure("sensitivity", "replication_figures:sensitivity_figure", data)

    def _search(self) -> None:
        settings = {}
        for block in self._config["search"]:
            for values in product(*block.values()):
                study = apply_setting(self._paper, dict(zip(block, values, strict=True)))
                setting = setting_of(study, self._paper)
                settings[describe(setting)] = setting
        samples = [one for text, s in settings.items() for one in self._judge(s, setting=text)]
        data = self._from_samples("search", "readings:rank_settings", samples)
        self.table("search", "replication_tables:search_table", data)

    def _fit(self) -> None:
        tables = {
            plan.name: [plan.jobs["statistics", name].outputs[0] for name in ("table1", "table2")]
            for plan in self._plans
        }
        inputs = [path for paths in tables.values() for path in paths]
        data = self.statistic("fit", "published:fit", inputs, tables=tables)
        self.table("fit", "replication_tables:fit_table", data)

    def _noise(self) -> None:
        samples = [
            self._sample(plan.study, algorithm, frequency, **self._config["noise"], study=plan.name)
            for plan in self._plans
            for frequency, algorithm in product(plan.study.frequencies, plan.study.algorithms)
        ]
        data = self._from_samples("noise", "noise:intervals", samples)
        self.figure("noise", "replication_figures:noise_figure", data)
        data = self._from_samples("ranking", "noise:ranking", samples)
        self.table("ranking", "replication_tables:ranking_table", data)

    def _claims(self) -> None:
        samples = []
        for study in (plan.study for plan in self._plans):
            acs, riaco, eiaco = study.algorithms
            conventional = {**acs.parameters, "tau0": "conventional"}
            variants = [
                replace(acs, label="acs-conventional", parameters=conventional),
                replace(eiaco, label="hiaco", solver="hiaco"),
                riaco.at_rate(0),
            ]
            schedules = [study.traffic_of(study.cases[0]).seed]
            samples += [
                self._sample(study, variant, frequency, schedules, study.seeds, study=study.name)
                for frequency, variant in product(study.frequencies, variants)
            ]
        cells = {
            plan.name: plan.cells + [c for c in plan.other_cells if c["replacement_rate"] == 1]
            for plan in self._plans
        }
        data = self.statistic(
            "claims",
            "verdicts:judge_claims",
            [one["file"] for one in samples] + [f for c in cells.values() for f in files_of(c)],
            samples=samples,
            cells=cells,
            level=self._paper.significance,
        )
        self.table("claims", "replication_tables:claim_table", data)

    def _from_samples(self, name: str, function: str, samples: list[Sample]) -> str:
        inputs = [sample["file"] for sample in samples]
        return self.statistic(name, function, inputs, samples=samples, printed=self._printed)

    def _judge(self, changes: Setting, **columns: Any) -> list[Sample]:
        study, judged_on = apply_setting(self._paper, changes), self._config["judged_on"]
        return [self._sample(study, one, **judged_on, **columns) for one in study.algorithms]

    def _sample(
        self,
        of: Study,
        algorithm: Algorithm,
        frequency: int,
        schedules: list[int],
        seeds: int,
        **columns: str,
    ) -> Sample:
        """Every case of one frequency, under each of some schedules. `columns` label its rows."""
        pairs = list(product((c for c in of.cases if c.frequency == frequency), schedules))
        traffics = [of.traffic_of(case, seed=schedule) for case, schedule in pairs]
        digests = [of.sources[case.instance].sha256 for case, _ in pairs]
        cases = [[digest, asdict(t)] for digest, t in zip(digests, traffics, strict=True)]
        made_from = {"cases": cases, "seeds": seeds, **identity(algorithm)}
        key = digest_of(made_from)
        instances = {source.sha256: self.instance(source) for source in of.sources.values()}
        largest = max(traffics, key=lambda traffic: traffic.nodes)
        path = self.add_file(
            "samples",
            f"{algorithm.canonical_solver}-f{frequency}-{key}",
            ".npz",
            "aco_dvrp.experiment.batches:run_sample",
            {"instances": instances, "key": key, "made_from": made_from},
            code=solver_code(algorithm),
            inputs=list(instances.values()),
            compiled=self.compiled(of, algorithm),
            **resources.for_runs(largest, algorithm, len(cases) * seeds),
        )
        return {
            "file": path,
            "key": key,
            "cases": [[*case, schedule] for case, schedule in pairs],
            "columns": {**columns, "algorithm": algorithm.name},
        }
