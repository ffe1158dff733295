"""An algorithm as a study names it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.runs.kinds import RunKind, ThroughSchedule
from aco_dvrp.solvers.factory import innermost
from aco_dvrp.solvers.registry import BUILT_IN
from aco_dvrp.study.parameters import checked_parameters, held_values, with_value

_LABELS = {
    "paco": "P-ACO",
    "pyvrp": "PyVRP",
    "ruin-recreate": "Ruin and recreate",
    "first-plan": "First plan",
    "lookahead": "Lookahead",
    "prize-collecting": "Prize collecting",
}


@dataclass(frozen=True)
class Algorithm:
    """A solver with all its parameters."""

    name: str  # in CSV files, in lower case
    label: str  # in tables and figures
    solver: str
    parameters: dict[str, Any]
    key: str = ""  # its name as the study file writes it
    written: dict[str, Any] = field(default_factory=dict)  # the parameters that stand there
    depends_on: tuple[str, ...] = ()  # the files and folders that it reads
    data: str = ""  # their digest
    results: str = ""  # the file with a rival's runs, which has no solver here
    is_published: bool = False  # a rival whose scores on the competition's days we have
    kind: RunKind = field(default_factory=ThroughSchedule, compare=False)  # of its runs
    options: dict[str, Any] = field(default_factory=dict)  # that its runs have beside the study's

    def given(self, written: dict[str, Any]) -> "Algorithm":
        """Give the algorithm the parameters that a study writes, checked and completed."""
        own, of_run = self.kind.split_parameters(self.solver, written)
        return replace(
            self, written=written, parameters=checked_parameters(self.solver, own) | of_run
        )

    @property
    def solver_parameters(self) -> dict[str, Any]:
        """The parameters that its class is built with."""
        return self.kind.split_parameters(self.solver, self.parameters)[0]

    @property
    def held_values(self) -> dict[str, Any]:
        """All its parameters, with the defaults of a user's class as far as those can be seen."""
        own, of_run = self.kind.split_parameters(self.solver, self.parameters)
        return held_values(self.solver, own) | of_run

    @property
    def run_parameters(self) -> dict[str, Any]:
        """The parameters that its kind of run takes, such as a working day's `waiting`."""
        return self.kind.split_parameters(self.solver, self.parameters)[1]

    def varied(self, parameter: str, value: Any) -> "Algorithm":
        """Give the algorithm another value of a parameter, and a name that says so."""
        changed, of_run = self.kind.split_parameters(
            self.solver, self.parameters | {parameter: value}
        )
        if parameter not in of_run:
            changed = with_value(self.solver, self.solver_parameters, parameter, value)
        return replace(self.named_after(parameter, value), parameters=changed | of_run)

    def named_after(self, parameter: str, value: Any) -> "Algorithm":
        """Give the algorithm a name like eiaco-beta=3."""
        is_rate = parameter == "replacement_rate" and isinstance(value, int | float)
        words = f"r{value:g}" if is_rate else f"{parameter}={value}"
        return replace(self, name=f"{self.name}-{words}".lower(), label=f"{self.label}-{words}")

    @property
    def has_diversity(self) -> bool:
        """Whether the algorithm may have a population to measure."""
        return "ants" in self.parameters or not self.is_built_in

    @property
    def canonical_solver(self) -> str:
        """The solver whose runs it has. Without immigrants, the three schemes share RIACO's."""
        is_scheme = self.solver in ("eiaco", "hiaco")
        return "riaco" if is_scheme and self.parameters["replacement_rate"] == 0 else self.solver

    @property
    def is_built_in(self) -> bool:
        """Whether all of its code is ours, and none a user's class."""
        return self.inner_solver in BUILT_IN

    @property
    def inner_solver(self) -> str:
        """The solver that one of our dispatchers is given, or else its own class."""
        return innermost(self.solver, self.parameters)


def label_of(built_in: str) -> str:
    """Write the name of one of our algorithms as the literature does."""
    return _LABELS.get(built_in, built_in.upper())


def find_algorithm(
    algorithms: Sequence[Algorithm], name: str, may_be_a_rival: bool = False
) -> Algorithm:
    """Find an algorithm by its name or its label, in any case."""
    found = [algorithm for algorithm in algorithms if algorithm.name == name.lower()]
    found += [algorithm for algorithm in algorithms if algorithm.label.lower() == name.lower()]
    if not found:
        names = ", ".join(algorithm.name for algorithm in algorithms)
        raise AcoDvrpError(f"{name!r} is not among the algorithms: {names}")
    if found[0].results and not may_be_a_rival:
        raise AcoDvrpError(f"{name} is not run here, and its file has only each run's score")
    return found[0]
