"""A study's runs, and which of them each table and figure needs."""

import os
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from aco_dvrp.files import slug
from aco_dvrp.installation import ROOT, STUDIES
from aco_dvrp.pipeline.paths import batch_files, case_name, instance_path, schedule_path
from aco_dvrp.pipeline.tuning_plan import tuning_jobs
from aco_dvrp.problem.traffic import Timing
from aco_dvrp.runs.batches import made_from
from aco_dvrp.runs.digests import json_digest
from aco_dvrp.runs.run_file import Cell
from aco_dvrp.study.algorithm import Algorithm
from aco_dvrp.study.study import Case, Study, Sweep


class PlannedSchedule(NamedTuple):
    """What a schedule's file holds."""

    case: Case
    number: int  # among the case's schedules
    traffic: Timing
    path: str


class PlannedRuns(NamedTuple):
    """What a folder of runs holds."""

    schedule: PlannedSchedule
    algorithm: Algorithm


class StudyPlan:
    """`cells` has those of each result. `schedules` and `runs` lead back from a path's parts."""

    def __init__(self, study: Study) -> None:
        self.study = study
        self.schedules: dict[str, PlannedSchedule] = {}
        self.runs: dict[tuple[str, str], PlannedRuns] = {}
        self._files: dict[str, list[tuple[str, int, int]]] = {}
        self._listed: list[Cell] = []
        tables = self._cells_of(study.cases, study.algorithms, study.measures)
        self._listed = list(tables)
        self.cells = {"table1": tables, "table2": tables}
        self.cells["figure1"] = self._cells_of(study.figure1["cases"], study.figure1["algorithms"])
        self.cells |= {name: self._cells_of_sweep(sweep) for name, sweep in study.sweeps.items()}
        if study.yardstick:
            self.cells["table3"] = self._cells_of_table3(**study.yardstick)
        asked = {"ranks": study.ranks, "measures": study.measures}
        asked |= {"comparison": study.compare_with_print, "differences": bool(study.reference)}
        self.cells |= {name: tables for name in asked if asked[name]}
        if recorded := [cell for cell in tables if cell["magnitude"] is None]:
            self.cells["day"] = recorded
        self.results = list(self.cells)
        self.cells["manifest"] = self._listed

    def instance_path(self, case: Case) -> str:
        """The study's copy of a case's instance."""
        return instance_path(self.study.name, self.study.sources[case.instance])

    def key_of(self, result: str) -> str:
        """A digest of what a result says, by which `load_results` knows one that is out of date."""
        study = self.study
        if result == "tuning":
            return json_digest([job.arguments for job in tuning_jobs(study).values()])
        options = {
            "table1": study.compare_with_print,
            "table2": [study.compare_with_print, study.significance],
            "comparison": study.significance,
            "ranks": study.significance,
            "differences": [study.reference, study.significance],
            "figure1": study.figure1["iterations"],
        }
        cells = [{**cell, "files": None} for cell in self.cells[result]]
        return json_digest(
            [cells, options.get(result, study.sweeps.get(result) and study.reference)]
        )

    def manifest(self) -> dict[str, Any]:
        """What the manifest lists."""
        study = self.study
        is_ours = study.name in STUDIES and study.path.parent == ROOT / "config"
        return {
            "study": study.content,
            "study_file": study.name if is_ours else os.path.relpath(study.path),
            "results": self.results,
            "keys": {
                name: self.key_of(name) for name in self.results + ["tuning"] * bool(study.tuning)
            },
            "instances": {case.instance: self.instance_path(case) for case in study.cases},
            "algorithms": {
                one.name: {"class": one.solver, "parameters": one.parameters}
                for one in study.algorithms
            },
            "schedules": [
                {**self._place(one), "file": one.path} for one in self.schedules.values()
            ],
            "cells": self._listed,
        }

    def _cells_of(
        self, cases: list[Case], algorithms: list[Algorithm], measure: bool = False, seeds: int = 0
    ) -> list[Cell]:
        return [
            self._cell(self._schedule(case, number), one, seeds, measure and one.has_diversity)
            for case, number, one in product(cases, range(self.study.schedules), algorithms)
        ]

    def _cells_of_sweep(self, sweep: Sweep) -> list[Cell]:
        points = product(sweep.cases, range(self.study.schedules), sweep.points())
        return [
            self._cell(self._schedule(case, number, **changes), variant)
            | {"algorithm": name, "value": value}
            for case, number, (name, value, variant, changes) in points
        ]

    def _cells_of_table3(self, cases: list[Case], algorithm: Algorithm) -> list[Cell]:
        cells = []
        for case in cases:
            cells += self._cells_of([case], self.study.algorithms)
            cells += self._cells_of([case], [algorithm], seeds=1)
        return cells

    def _schedule(self, case: Case, number: int, **changes: Any) -> PlannedSchedule:
        traffic = self.study.traffic_of(case, number, **changes)
        path = schedule_path(self.study, case, traffic)
        planned = PlannedSchedule(case, number, traffic, path)
        self.schedules.setdefault(Path(path).stem, planned)
        return planned

    def _place(self, schedule: PlannedSchedule) -> dict[str, Any]:
        number = {"schedule": schedule.number} if self.study.schedules > 1 else {}
        return schedule.case._asdict() | number

    def _cell(
        self, schedule: PlannedSchedule, algorithm: Algorithm, seeds: int = 0, measure: bool = False
    ) -> Cell:
        study, case, solver = self.study, schedule.case, algorithm.canonical_solver
        seeds, instance = seeds or study.seeds, study.sources[case.instance].sha256
        problem: Any = {"instance": instance, "traffic": schedule.traffic.as_dict(), **study.budget}
        key = json_digest(made_from(solver, algorithm.parameters, algorithm.data, **problem))
        folder = f"results/{study.name}/runs/{case_name(case)}/{slug(solver)}-{key}"
        if is_new := folder not in self._files:  # the tables come first, and ask for the most
            self._files[folder] = batch_files(folder, seeds, study.seeds_per_job, measure)
        files = [(path, a, min(b, seeds)) for path, a, b in self._files[folder] if a < seeds]
        rate = algorithm.parameters.get("replacement_rate")
        cell: Any = {**self._place(schedule), "algorithm": algorithm.name}
        cell |= {"replacement_rate": rate, "seeds": seeds, "key": key, "files": files}
        cell |= study.budget
        if schedule.traffic.moves_customers:
            cell["changes"] = "+".join(study.changes)
        if "arrivals" in study.changes:
            cell["present"] = problem["traffic"]["present"]
        if is_new:
            self.runs[case_name(case), key] = PlannedRuns(schedule, algorithm)
            self._listed.append(cell)
        return cell
