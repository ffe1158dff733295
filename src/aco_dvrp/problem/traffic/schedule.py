"""Change schedules: for every environment, who is in each slot and what the traffic is."""

import copy
from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat
from typing import Any

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_kind
from aco_dvrp.problem.instance import (
    MAX_COST,
    Instance,
    cost_matrix,
    require_distances,
    require_instance,
    subinstance,
    submatrix,
)
from aco_dvrp.problem.traffic.draws import draw_customers, draw_factors
from aco_dvrp.problem.traffic.parameters import Recording, Traffic, checked_changes


class Schedule:
    """A sequence of environments, produced one at a time.

    Get one from `make_schedule`, `record_schedule` or `load_schedule`. `costs` gives each
    environment's costs. Iterating gives its traffic factors t, under which an arc costs
    ``instance.distances * t``; for a recording that holds only up to rounding, and not where the
    distance is 0 or inf. Factors belong to the roads, so they keep the instance's own numbers
    when customers move.
    """

    def __init__(self, traffic: Any) -> None:
        self.traffic = traffic

    def __len__(self) -> int:
        return self.traffic.environments

    def __iter__(self) -> Iterator[np.ndarray]:
        if "traffic" in self.traffic.changes:
            return self._factors()
        return (np.ones((self.traffic.nodes,) * 2, np.float32) for _ in range(len(self)))

    def __repr__(self) -> str:
        return f"<Schedule of {self.traffic}>"

    def costs(self, instance: Instance) -> Iterator[np.ndarray]:
        """Go through the costs of the environments.

        Parameters
        ----------
        instance : Instance
            The instance that the schedule was made for.

        Returns
        -------
        iterator of numpy.ndarray
            Each environment's read-only cost matrix, over its slots.

        Raises
        ------
        AcoDvrpError
            If the instance has another number of nodes than the schedule.
        """
        customers = self.customers(instance)
        costs = self._costs(instance.distances)
        if not isinstance(self, RecordedSchedule):
            require_distances(instance)
        return map(submatrix, costs, customers) if self.traffic.moves_customers else costs

    def instances(self, instance: Instance) -> Iterator[Instance]:
        """Go through the environments as instances, which differ only where customers move.

        Parameters
        ----------
        instance : Instance
            The instance that the schedule was made for.

        Returns
        -------
        iterator of Instance
            Each environment's own instance over its slots, without the traffic.

        Raises
        ------
        AcoDvrpError
            If the instance has another number of nodes than the schedule.
        """
        customers = self.customers(instance)
        if self.traffic.moves_customers:
            return (subinstance(instance, nodes) for nodes in customers)
        return repeat(instance, len(self))

    def customers(self, instance: Instance) -> Iterator[np.ndarray]:
        """Go through who is in the slots of each environment.

        Parameters
        ----------
        instance : Instance
            The instance that the schedule was made for.

        Returns
        -------
        iterator of numpy.ndarray
            For each slot, the instance's number of the node in it. The depot is 0.

        Raises
        ------
        AcoDvrpError
            If the instance has another number of nodes than the schedule.
        """
        require_instance(instance)
        if self.traffic.nodes != (nodes := instance.customers + 1):
            raise AcoDvrpError(
                f"the schedule is for {self.traffic.nodes} nodes, and {instance.name} has {nodes}"
            )
        if self.traffic.moves_customers:
            return self._customers()
        return (np.arange(nodes) for _ in range(len(self)))

    def completed(self, instance: Instance) -> Instance:
        """Give an instance what it lacks and a schedule has. A drawn one has nothing."""
        return instance

    def lightest_costs(self, instance: Instance) -> Iterable[np.ndarray]:
        """List matrices that together have every arc at its cheapest."""
        return [instance.distances]

    def moves(self) -> Iterator[np.ndarray]:
        """Yield what a file must hold of `customers`, which is nothing where nobody moves."""
        return self._customers() if self.traffic.moves_customers else iter(())

    def _factors(self) -> Iterator[np.ndarray]:
        return draw_factors(self.traffic)

    def _customers(self) -> Iterator[np.ndarray]:
        return draw_customers(self.traffic)

    def _costs(self, distances: np.ndarray) -> Iterator[np.ndarray]:
        for factors in self:
            with np.errstate(invalid="ignore"):
                costs = distances * factors
            if not costs.max() <= MAX_COST:  # inf closes an arc, also one of length 0
                costs = cost_matrix("costs", np.nan_to_num(costs, nan=np.inf), len(costs))
            costs.setflags(write=False)
            yield costs


class RecordedSchedule(Schedule):
    """A schedule that holds the costs themselves. `matrices` can be gone through many times."""

    def __init__(
        self, traffic: Recording, distances: np.ndarray, matrices: Iterable[np.ndarray]
    ) -> None:
        super().__init__(traffic)
        self.distances = distances
        self.matrices = matrices
        self.names: list[str] = []  # of the files that the environments came from
        self.labels: list[str] = []  # of the places, if the matrices had any
        self.place_names: list[str] = []  # those labels, if they are names
        self.is_in_seconds = False  # as the format of its files says

    def completed(self, instance: Instance) -> Instance:
        """Give an instance the distances and the names that it lacks, from the first matrix."""
        whole = copy.copy(instance)
        whole.names = instance.names or self.place_names
        if self.is_in_seconds:
            whole.clock = instance.clock._replace(unit="seconds")
        if instance.lacks_distances:
            whole.distances = self.distances
            whole.lacks_distances = ""
        return whole

    def lightest_costs(self, instance: Instance) -> Iterable[np.ndarray]:
        """List all the matrices, since none is free of traffic."""
        return self.costs(instance)

    def __iter__(self) -> Iterator[np.ndarray]:
        has_ratio = (self.distances > 0) & (self.distances < np.inf)
        for costs in self.matrices:
            factors = np.where(costs < np.inf, 1.0, np.inf)
            yield np.divide(costs, self.distances, out=factors, where=has_ratio)

    def _costs(self, distances: np.ndarray) -> Iterator[np.ndarray]:
        for costs in self.matrices:
            costs.setflags(write=False)
            yield costs


def require_schedule(schedule: Schedule) -> None:
    """Raise unless a public function was given a Schedule."""
    wanted = (
        "a Schedule, from make_schedule(instance, ...), record_schedule(instance, matrices, ...) "
        "or load_schedule(path)"
    )
    require_kind("schedule", schedule, Schedule, wanted)


def make_schedule(
    instance: Instance,
    frequency: int = 100,
    magnitude: float = 0.25,
    iterations: int = 1000,
    *,
    seed: int = 0,
    low: float = 0.0,
    high: float = 5.0,
    symmetric: bool = False,
    cycle: int = 0,
    persistence: float = 0.0,
    changes: str | Sequence[str] = "traffic",
    present: float = 0.5,
) -> Schedule:
    """Draw seeded random changes to an instance's traffic, to its customers, or to both.

    Parameters
    ----------
    instance : Instance
        The problem that is to change.
    frequency : int, default 100
        The iterations from one change to the next, which is the paper's f.
    magnitude : float, default 0.25
        The paper's m: the probability that an arc is jammed, and the share of the slots that get
        another customer. 0 is the static problem.
    iterations : int, default 1000
        The iterations of a whole run.
    seed : int, default 0
        Chooses the changes.
    low, high : float, default 0 and 5
        A jammed arc's factor is 1 + R, with R uniform between these bounds.
    symmetric : bool, default False
        Whether both directions of a road share their factor.
    cycle : int, default 0
        If it is not 0, this many environments recur in turn.
    persistence : float, default 0
        The probability that an arc keeps its factor at a change. Otherwise it is drawn afresh.
    changes : str or list of str, default "traffic"
        "traffic", "swaps" or "arrivals", or a list of "traffic" and one of the other two.
    present : float, default 0.5
        With arrivals, the share of the customers that are there at a time.

    Returns
    -------
    Schedule
        The environments, which are drawn only when they are needed.

    Raises
    ------
    AcoDvrpError
        If a value is out of bounds, or has no meaning for these `changes`.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> instance = dvrp.Instance([0, 1], 1, distances=[[0, 10], [10, 0]])
    >>> schedule = dvrp.make_schedule(instance, 5, magnitude=1, iterations=15, low=2, high=2)
    >>> [float(costs[0, 1]) for costs in schedule.costs(instance)]
    [30.0, 30.0, 30.0]
    """
    require_instance(instance)
    require_distances(instance)
    traffic = Traffic(
        nodes=instance.customers + 1,
        frequency=frequency,
        magnitude=magnitude,
        iterations=iterations,
        seed=seed,
        low=low,
        high=high,
        symmetric=symmetric,
        cycle=cycle,
        persistence=persistence,
        changes=checked_changes(changes),
        present=present,
    )
    return Schedule(traffic)
