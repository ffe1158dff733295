"""The colony that users subclass: our ants, under their pheromone rule."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from aco_dvrp.errors import AcoDvrpError, require_kind
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import split_at_depot
from aco_dvrp.solvers.base_colony import BaseColony
from aco_dvrp.solvers.kernels.ants import construct_solutions
from aco_dvrp.solvers.kernels.immigrants import elitist_immigrants, random_immigrants
from aco_dvrp.solvers.kernels.memory import Memory, new_memory
from aco_dvrp.solvers.kernels.tours import Tours, keep_best, new_tours
from aco_dvrp.solvers.kernels.trails import weigh_pheromone
from aco_dvrp.solvers.memory_colony import MemoryParameters
from aco_dvrp.solvers.parameters import ParameterError
from aco_dvrp.solvers.search.annealing import Search, new_search, polish
from aco_dvrp.solvers.search.walk import SearchParameters


class Tour:
    """One solution. It never changes, so it may be kept.

    Attributes
    ----------
    cost
        Under the traffic at the time when it was made.
    """

    __slots__ = ("_nodes", "cost")

    def __init__(self, nodes: np.ndarray, cost: float) -> None:
        self._nodes, self.cost = nodes, cost

    @property
    def routes(self) -> list[list[int]]:
        """Lists of customers."""
        return split_at_depot(self._nodes)

    @property
    def arcs(self) -> tuple[np.ndarray, np.ndarray]:
        """Where each arc starts and where it ends, which indexes a matrix."""
        return self._nodes[:-1].astype(np.intp), self._nodes[1:].astype(np.intp)

    def __repr__(self) -> str:
        return f"<Tour of cost {self.cost:.6g}, in {len(self.routes)} route(s)>"


class Colony(BaseColony):
    """An ant colony whose subclass writes `update`, in plain numpy.

    It takes the parameters that all colonies share: ants, alpha, beta, q0, candidates,
    list_used_up, depot_candidate and restart. Every arc starts with pheromone 1/n.

    Attributes
    ----------
    instance
        The one being solved.
    rng
        A numpy generator made from the seed, for the subclass's own use.
    """

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        super().__init__(instance, seed, **parameters)
        if type(self).update is Colony.update:
            name = type(self).__name__
            raise ParameterError(f"{name} needs a method update(self, pheromone, tours, best)")
        self.instance, self.rng = instance, np.random.Generator(np.random.PCG64(seed))

    def update(self, pheromone: np.ndarray, tours: list[Tour], best: Tour) -> None:
        """Change `pheromone` in place, after each iteration.

        `tours` are the iteration's ants, cheapest first. `best` is the best since the change.
        """
        raise NotImplementedError

    def on_change(self, pheromone: np.ndarray) -> None:
        """Change `pheromone` in place, after each change of the traffic. The default keeps it."""

    def immigrant(self, elite: Tour | None = None) -> Tour:
        """A random tour as in RIACO, or a variation of `elite` as in EIACO. It counts for P*."""
        memory, ants = self._guides, self._ants
        last = len(memory.tours.costs) - 1
        if elite is None:
            random_immigrants(self._problem, memory, last, ants.rng)
        else:
            start = self._stored("elite", elite)
            order = np.argsort(ants.tours.costs, kind="stable")[: last + 1]
            for kept, every in zip(memory.tours, ants.tours, strict=True):
                kept[:] = every[order]
            elitist_immigrants(self._problem, memory, start, last + 1, ants.rng)
        return self._counted(Tours._make(part[last:] for part in memory.tours))

    def improve(self, tour: Tour) -> Tour:
        """The tour after the local search of `eiaco-ls`, in today's traffic. It counts for P*."""
        stored = self._stored("tour", tour)
        polish(self._problem, self._local_search, stored, 0)
        return self._counted(stored)

    @property
    def pheromone(self) -> np.ndarray:
        """A read-only copy of τ, by arc. Assign a matrix or a number to replace it."""
        copy = super().pheromone
        copy.setflags(write=False)
        return copy

    @pheromone.setter
    def pheromone(self, values: ArrayLike) -> None:
        if np.ndim(values):
            self._require_shape("an assignment", np.shape(values))
        self._trails.pheromone[:] = values
        self._require_valid("an assignment")

    def _restart(self) -> None:
        stream = self.rng
        super()._restart()
        self.rng = stream

    def _adapt(self) -> None:
        super()._adapt()
        if self._has_routes:
            self._call("on_change")

    def _iterate(self, trace: np.ndarray) -> None:
        for iteration in range(len(trace)):
            weigh_pheromone(self._trails, True)
            construct_solutions(self._problem, self._trails, self._ants)
            keep_best(self._ants.tours, self._best)
            self._call("update", _by_cost(self._ants.tours), _by_cost(self._best)[0])
            trace[iteration] = self._best.costs[0]

    def _call(self, method: str, *arguments: Any) -> None:
        pheromone = self._trails.pheromone.view()
        returned = getattr(self, method)(pheromone, *arguments)
        self._require_shape(method, pheromone.shape)
        if isinstance(returned, np.ndarray) and returned is not pheromone:
            self._require_shape(method, returned.shape)
            raise self._error(method, "returned a new matrix; write pheromone[:] = … instead")
        self._require_valid(method)

    def _require_shape(self, by: str, shape: tuple[int, ...]) -> None:
        if shape != (wanted := self._trails.pheromone.shape):
            raise self._error(by, f"gave the pheromone the shape {shape}, not {wanted}")

    def _require_valid(self, by: str) -> None:
        tau = self._trails.pheromone
        if not 0 <= tau.min() <= tau.max() < np.inf:
            i, j = np.argwhere(~((tau >= 0) & (tau < np.inf)))[0]
            rule = "it may not be negative, NaN or infinite"
            raise self._error(by, f"left pheromone[{i}, {j}] at {tau[i, j]:g}; {rule}")

    def _error(self, by: str, cause: str) -> AcoDvrpError:
        return AcoDvrpError(f"in {type(self).__name__}, {by} {cause}")

    def _stored(self, name: str, tour: Tour) -> Tours:
        require_kind(name, tour, Tour, "one of the tours that update is given")
        stored = new_tours(1, len(self._problem.demands) - 1)
        if np.count_nonzero(tour._nodes) != len(self._problem.demands) - 1 or not self._has_routes:
            raise AcoDvrpError(f"{name} is from another colony")
        stored.nodes[0, : len(tour._nodes)], stored.arcs[0] = tour._nodes, len(tour._nodes) - 1
        return stored

    def _counted(self, tours: Tours) -> Tour:
        keep_best(tours, self._best)
        return _by_cost(tours)[0]

    @cached_property
    def _guides(self) -> Memory:
        """Inver-over follows the best ants. The last slot takes the immigrant."""
        size = min(self._parameters.ants, MemoryParameters.memory_size)
        return new_memory(
            size, immigrants=1, tau_max=0.0, ants=size, customers=len(self._problem.demands) - 1
        )

    @cached_property
    def _local_search(self) -> Search:
        return new_search(self._trails.ranking, SearchParameters.neighbours)


def _by_cost(tours: Tours) -> list[Tour]:
    nodes, ends, costs = tours.nodes.copy(), tours.arcs.tolist(), tours.costs.tolist()
    order = sorted(range(len(costs)), key=costs.__getitem__)
    return [Tour(nodes[k, : ends[k] + 1], costs[k]) for k in order]
