"""A finished study, for notebooks and scripts."""

import filecmp
import json
import re
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from aco_dvrp.analysis import manifest
from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.analysis.run_tables import CASE, traces_of
from aco_dvrp.day.working_day import Leg, WorkingDay
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import StrPath, require_path
from aco_dvrp.formats.instances.reader import read_instance
from aco_dvrp.formats.schedule_file import load_schedule
from aco_dvrp.installation import STUDIES, shell_command
from aco_dvrp.pipeline.result_names import HAS_RESULT, SWEEP_NAMES
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.traffic.schedule import Schedule
from aco_dvrp.render.figures.line_styles import styles_of
from aco_dvrp.runs.run_file import load_runs
from aco_dvrp.study.algorithm import label_of
from aco_dvrp.study.study_file import study_name
from aco_dvrp.text_files import read_text

_PART_OF = {"diversity": "measures", "differences_by_case": "differences"}
_KEEP_THE_TUNING = (
    "If you have pasted tuned settings into the study, first paste `before_tuning` from tuned.yaml "
    "too, or a new tuning would start from them and replace the one that found them."
)


class Results:
    """A finished study, as `load_results` gives it.

    Attributes
    ----------
    runs : pandas.DataFrame
        A row for each seeded run, those of the sweeps included.
    table1, table2 : pandas.DataFrame
        The means and the tests, as in the CSV files.
    table3, ranks, measures, diversity, attributes, comparison, differences : pandas.DataFrame
        The CSV files of these names. Each is None if the study does not ask for it.
    run_times, trade_off, tuning, recorded_traffic : pandas.DataFrame
        Likewise. `day` is an earlier name of `recorded_traffic`.
    sweeps : dict of pandas.DataFrame
        The CSV file of each sweep by its name, such as ``sweep-eiaco-beta`` or ``figure2``.
    algorithms : dict
        For each name in the tables, its ``class``, its ``parameters``, and for a user's whether it
        ``repeats``. A rival has no class, and the file of its ``results``.
    styles : dict
        For each of those names, how its line looks in the study's figures, as the arguments
        ``color``, ``linestyle`` and ``label`` of matplotlib's `plot`.
    """

    def __init__(self, folder: Path, name: str) -> None:
        self._folder = folder
        results = folder / "results" / name
        self._manifest = _read_manifest(results / "manifest.json")
        self.runs = read_csv(results / "runs.csv")
        self.algorithms: dict[str, dict[str, Any]] = self._manifest["algorithms"]
        stored = {path.stem: path for path in results.glob("statistics/*.csv")}
        # Not those of a key since removed. Earlier releases listed only targets, or nothing.
        asked = [
            *self._manifest.get("results", stored),
            *self._manifest["study"].keys() & {"tuning"},
        ]
        parts = [part for part, target in _PART_OF.items() if target in asked]
        statistics = {name: stored[name] for name in [*asked, *parts] if name in stored}
        self._warn_if_mixed(results, statistics)
        tables = {name: read_csv(path) for name, path in statistics.items()}
        self.sweeps = {name: tables[name] for name in tables if re.fullmatch(SWEEP_NAMES, name)}
        for result in HAS_RESULT:
            setattr(self, result, tables.get(result))
        self.recorded_traffic = tables.get("day")

    if TYPE_CHECKING:

        def __getattr__(self, result: str) -> Any: ...

    @property
    def styles(self) -> dict[str, dict[str, Any]]:
        """Each algorithm's colour, dashes and label."""
        labels = self._manifest.get("labels", {})  # earlier releases stored none
        styles = styles_of(
            {
                name: {"label": labels.get(name, label_of(name)), "solver": algorithm["class"]}
                for name, algorithm in self.algorithms.items()
            }
        )
        return {name: style.line | {"label": style.label} for name, style in styles.items()}

    def traces(
        self,
        instance: str,
        frequency: int,
        magnitude: float | None = None,
        cycle: int = 0,
        schedule: int = 0,
    ) -> pd.DataFrame:
        """Load P* of every run on one case.

        Parameters
        ----------
        instance : str
            The name of one of the study's instances.
        frequency : int
            The case's f. In a working day it is the iterations of a slice.
        magnitude : float, optional
            The case's m. Leave it out for recorded traffic, or where there is no traffic.
        cycle : int, default 0
            The case's cycle, if the study has any.
        schedule : int, default 0
            The number of the schedule, if the study has several.

        Returns
        -------
        pandas.DataFrame
            The columns algorithm, seed, iteration and cost. In a working day the cost is what has
            been driven and planned, and `iteration` counts the slices.

        Raises
        ------
        AcoDvrpError
            If the study has no such case.
        """
        frames = {}
        for cell in self._cells(instance, frequency, magnitude, cycle, schedule):
            traces = pd.DataFrame(traces_of(cell))
            frames[cell["algorithm"]] = traces.set_axis(traces.columns + 1, axis=1).stack()
        return pd.concat(frames, names=["algorithm", "seed", "iteration"]).reset_index(name="cost")

    def legs(
        self,
        instance: str,
        frequency: int,
        magnitude: float | None = None,
        cycle: int = 0,
        schedule: int = 0,
    ) -> pd.DataFrame:
        """Load every leg that was driven on one case of a working day.

        Parameters
        ----------
        instance : str
            The name of one of the study's instances.
        frequency : int
            The case's f. In a working day it is the iterations of a slice.
        magnitude : float, optional
            The case's m. Leave it out for recorded traffic, or where there is no traffic.
        cycle : int, default 0
            The case's cycle, if the study has any.
        schedule : int, default 0
            The number of the schedule, if the study has several.

        Returns
        -------
        pandas.DataFrame
            The columns algorithm and seed, and then the fields of `Leg`.

        Raises
        ------
        AcoDvrpError
            If the study has no such case, or no working days.
        """
        rows = []
        for cell in self._cells(instance, frequency, magnitude, cycle, schedule):
            for seed, run in enumerate(load_runs(cell)):
                if not isinstance(run, WorkingDay):
                    raise AcoDvrpError("only a study with `working_day` has legs")
                rows += [(cell["algorithm"], seed, *leg) for leg in run.legs]
        return pd.DataFrame(rows, columns=["algorithm", "seed", *Leg._fields])

    def _cells(self, *place: Any) -> Iterator[Any]:
        for cell in self._select("cells", *place):
            if cell["algorithm"] in self.algorithms and "rival" not in cell:
                files = [(str(self._folder / path), *seeds) for path, *seeds in cell["files"]]
                yield cell | {"files": files}

    def instance(self, name: str) -> Instance:
        """Read one of the study's instances.

        Parameters
        ----------
        name : str
            The instance's name in the tables.

        Returns
        -------
        Instance
            The instance, from the study's own copy of its file.

        Raises
        ------
        AcoDvrpError
            If the study has no such instance.
        """
        files = self._manifest["instances"]
        if not isinstance(name, str) or name not in files:
            raise AcoDvrpError(f"the study has no instance {name!r}, only {', '.join(files)}")
        instance = read_instance(self._folder / files[name])
        instance.name = name
        return instance

    def schedule(
        self,
        instance: str,
        frequency: int,
        magnitude: float | None = None,
        cycle: int = 0,
        schedule: int = 0,
    ) -> Schedule:
        """Load the changes that every run of a case saw.

        Parameters
        ----------
        instance : str
            The name of one of the study's instances.
        frequency : int
            The case's f. In a working day it is the iterations of a slice.
        magnitude : float, optional
            The case's m. Leave it out for recorded traffic, or where there is no traffic.
        cycle : int, default 0
            The case's cycle, if the study has any.
        schedule : int, default 0
            The number of the schedule, if the study has several.

        Returns
        -------
        Schedule
            The stored schedule.

        Raises
        ------
        AcoDvrpError
            If the study has no such case.
        """
        entry = self._select("schedules", instance, frequency, magnitude, cycle, schedule)[0]
        return load_schedule(self._folder / entry["file"])

    def _warn_if_mixed(self, results: Path, statistics: dict[str, Path]) -> None:
        """Warn if a partial target has renewed some files, and left others as they were."""
        made_from = {name: _keys_of(path) for name, path in statistics.items()}
        keys = self._manifest.get("keys", dict.fromkeys(statistics))
        others = [name for name in keys if name in made_from and keys[name] not in made_from[name]]
        if not others:
            return
        listed_at = (results / "manifest.json").stat().st_mtime
        newer = [name for name in others if statistics[name].stat().st_mtime >= listed_at]
        old = ", ".join(name for name in others if name not in newer)
        if newer:
            old = (
                f"runs, traces, algorithms and perhaps other tables; only {', '.join(newer)} is new"
            )
        study = self._manifest.get("study_file", results.name)
        advice = f"To renew them, run in {self._folder}: "
        if "tuning" in others:
            advice = f"{_KEEP_THE_TUNING} {advice}"
        targets = ["all", "tuning"] if "tuning" in others else []
        warnings.warn(
            f"the results of {results.name} come from different versions of the study. "
            f"Out of date: {old}. {advice}"
            + shell_command("reproduce", "--study", study, *targets),
            stacklevel=4,
        )

    def _select(self, kind: str, *place: Any) -> list[Any]:
        values = (None if pd.isna(value) is True else value for value in place)
        wanted = dict(zip([*CASE, "schedule"], values, strict=True))
        entries = self._manifest[kind]
        for tried in (wanted, wanted | {"magnitude": wanted["magnitude"] or 0}):  # no traffic
            if found := [
                entry for entry in entries if all(entry.get(k, 0) == tried[k] for k in tried)
            ]:
                return found
        raise AcoDvrpError(f"the study has no case {wanted}")


def load_results(study: StrPath = "paper", folder: StrPath | None = None) -> Results:
    """Load a study's results as tidy DataFrames, and warn if some of them are out of date.

    Parameters
    ----------
    study : str or path, default "paper"
        The study's name, or the path of its file.
    folder : str or path, optional
        Where the workflow ran. The default is the nearest folder, from the current one upward,
        that has results of this study.

    Returns
    -------
    Results
        The study's runs and tables.

    Raises
    ------
    AcoDvrpError
        If the study has not run there. The message has the command that runs it.
    """
    require_path(study, "study")
    require_path(folder or "", "folder")
    name = study_name(study)
    needed = ("manifest.json", "runs.csv", "statistics/table1.csv", "statistics/table2.csv")
    for candidate in [Path(folder)] if folder else [Path.cwd(), *Path.cwd().parents]:
        if all((candidate / "results" / name / file).is_file() for file in needed):
            return Results(candidate.absolute(), name)
    known = study if str(study) in STUDIES or Path(study).is_file() else f"{name}.yaml"
    raise AcoDvrpError(
        f"the results of {name} are missing or incomplete; in {folder or 'this folder'}, run: "
        + shell_command("reproduce", "--study", known)
    )


def _keys_of(statistic: Path) -> set[str | None]:
    """Find the keys of the originals that have a statistic's bytes."""
    results = statistic.parents[1]
    originals = (folder / statistic.name for folder in results.glob("originals/*"))
    same = [path for path in originals if path.is_file() and filecmp.cmp(path, statistic, False)]
    if same:
        return {path.parent.name for path in same}
    noted = results / "keys" / statistic.stem  # earlier releases noted the key here, or nowhere
    return {read_text(noted) if noted.is_file() else None}


def _read_manifest(path: Path) -> dict[str, Any]:
    try:
        record = json.loads(read_text(path))
        kind = record["format"]
        version = record["version"]
    except (ValueError, KeyError, TypeError):
        kind = version = None
    if kind != manifest.FORMAT:
        raise AcoDvrpError(f"{path}: damaged; run the workflow again")
    if version != manifest.VERSION:
        raise AcoDvrpError(f"{path}: format version {version} needs a newer aco-dvrp")
    return record
