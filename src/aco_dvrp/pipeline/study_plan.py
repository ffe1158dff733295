"""The jobs of a study: what each of its tables and figures is made from."""

from itertools import product
from typing import Any

from aco_dvrp.experiment.run_file import Cell
from aco_dvrp.experiment.study import Algorithm, Case, Study
from aco_dvrp.experiment.yaml_file import read_config
from aco_dvrp.pipeline.plan import Plan, files_of


class StudyPlan(Plan):
    """`cells` are the runs behind Tables 1 and 2, and `other_cells` all the rest."""

    def __init__(self, study: Study) -> None:
        super().__init__(study.name)
        self.study = study
        self.cells = [
            self.cell(study, case, algorithm, study.seeds)
            for case, algorithm in product(study.cases, study.algorithms)
        ]
        self.other_cells: list[Cell] = []
        self._listed = set(files_of(self.cells))
        labels = {algorithm.name: algorithm.label for algorithm in study.algorithms}
        self._text: dict[str, Any] = {"labels": labels, "note": study.note}
        self._tables()
        self._figure1(**study.figure1)
        if study.figure2:
            self._figure2("figure2", [study.figure2["instance"]], study.figure2)
            if others := [name for name in study.sources if name != study.figure2["instance"]]:
                self._figure2("figure2_supplement", others, study.figure2)
        if study.yardstick:
            self._table3(**study.yardstick)
        self._provenance()

    def _from_runs(self, name: str, function: str, cells: list[Cell], **arguments: Any) -> str:
        return self.statistic(name, function, files_of(cells), cells=cells, **arguments)

    def _tables(self) -> None:
        printed = read_config("published") if self.study.compare_with_print else None
        means = self._from_runs("table1", "performance:summarise", self.cells, printed=printed)
        self.table("table1", "study_tables:performance_table", means, **self._text)
        level = self.study.significance
        tests = self._from_runs(
            "table2", "significance:compare_all", self.cells, level=level, printed=printed
        )
        self.table("table2", "study_tables:sign_table", tests, level=level, **self._text)

    def _figure1(
        self,
        instance: str,
        frequencies: list[int],
        magnitudes: list[float],
        cycle: int,
        iterations: int,
    ) -> None:
        cells = [
            self.cell(self.study, Case(instance, f, m, cycle), algorithm, self.study.seeds)
            for f, m, algorithm in product(frequencies, magnitudes, self.study.algorithms)
        ]
        data = self._from_runs("figure1", "performance:mean_traces", cells, iterations=iterations)
        self.figure("figure1", "study_figures:trace_figure", data, **self._text)

    def _figure2(self, name: str, instances: list[str], figure: dict[str, Any]) -> None:
        study, cells = self.study, []
        for instance, m, algorithm in product(instances, figure["magnitudes"], study.algorithms):
            case = Case(instance, figure["frequency"], m, study.cycles[0])
            rates = figure["rates"] if algorithm.has_immigrants else []
            for variant in [algorithm.at_rate(rate) for rate in rates] or [algorithm]:
                cell = self._other_cell(case, variant, study.seeds)
                cells.append(cell | {"algorithm": algorithm.name})
        data = self._from_runs(name, "performance:summarise_rates", cells)
        self.figure(name, "study_figures:rate_figure", data, **self._text)

    def _table3(self, frequencies: list[int], parameters: dict[str, Any]) -> None:
        study, yardstick = self.study, Algorithm("yardstick", "pyvrp", parameters)
        cells = []
        for case in study.cases:
            if case.frequency in frequencies and case.cycle == study.cycles[0]:
                cells += [self.cell(study, case, one, study.seeds) for one in study.algorithms]
                cells.append(self._other_cell(case, yardstick, seeds=1))
        data = self._from_runs("table3", "offline_error:offline_errors", cells)
        labels = {**self._text["labels"], "yardstick": "PyVRP yardstick"}
        self.table("table3", "study_tables:error_table", data, labels=labels, note=study.note)

    def _other_cell(self, case: Case, algorithm: Algorithm, seeds: int) -> Cell:
        cell = self.cell(self.study, case, algorithm, seeds)
        if cell["files"][0][0] not in self._listed:
            self._listed.update(files_of([cell]))
            self.other_cells.append(cell)
        return cell

    def _provenance(self) -> None:
        study, cells = self.study, self.cells + self.other_cells
        instances = {name: self.instance(source) for name, source in study.sources.items()}
        schedules = [{**c._asdict(), "file": self.schedule(study, c)} for c in study.cases]
        outputs = [f"{self.folder}/{name}" for name in ("runs.csv", "manifest.json")]
        outputs.append(f"{self.folder}/report/provenance.html")
        inputs = [*instances.values(), *(entry["file"] for entry in schedules), *files_of(cells)]
        contents = {
            "study": study.content,
            "instances": instances,
            "algorithms": {
                one.name: {"class": one.solver, "parameters": one.parameters}
                for one in study.algorithms
            },
            "schedules": schedules,
            "cells": cells,
        }
        self.targets["provenance"] = outputs
        self.add(
            "provenance",
            "manifest",
            "aco_dvrp.analysis.manifest:write_provenance",
            arguments={"outputs": outputs, "inputs": inputs, "contents": contents},
            outputs=outputs,
            inputs=inputs,
            has_fixed_name=True,
        )
