"""The colony that users subclass: our ants, under their pheromone rule."""

import inspect
import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from aco_dvrp.errors import AcoDvrpError, require_kind
from aco_dvrp.problem.instance import Instance
from aco_dvrp.problem.solution import Routes, feasible_tour, visiting_tour
from aco_dvrp.solvers.abilities import evaluations_of
from aco_dvrp.solvers.base_colony import BaseColony
from aco_dvrp.solvers.colony.attributes import (
    ADAPTABLE,
    SHARED,
    PheromoneCopy,
    SharedParameter,
    UnlessAssigned,
    is_value_of,
    plain_number,
)
from aco_dvrp.solvers.colony.carry_over import carry_own_attributes, own_numbers
from aco_dvrp.solvers.colony.mistakes import warn_of_mistakes
from aco_dvrp.solvers.colony.tour import Tour, by_cost
from aco_dvrp.solvers.kernels.ants import construct_solutions
from aco_dvrp.solvers.kernels.immigrants import elitist_immigrants, random_immigrants
from aco_dvrp.solvers.kernels.memory import Memory, new_memory
from aco_dvrp.solvers.kernels.repair import repair
from aco_dvrp.solvers.kernels.tours import Tours, keep_best, new_tours, recost, set_nodes
from aco_dvrp.solvers.kernels.trails import weigh_arcs, weigh_pheromone
from aco_dvrp.solvers.memory_colony import MemoryParameters
from aco_dvrp.solvers.parameters import ParameterError
from aco_dvrp.solvers.protocol import Handover
from aco_dvrp.solvers.search.annealing import Search, new_search, polish
from aco_dvrp.solvers.search.walk import SearchParameters

_SET_BY_INIT = (
    "instance",
    "rng",
    "pheromone",
    "costs",
    *SHARED,
    "_parameters",
    "_given",
    "_problem",
    "_trails",
    "_ants",
)


class _NotInitialisedError(ParameterError, AttributeError):
    """`hasattr` must still work."""


class _NoCostsError(AcoDvrpError, AttributeError):
    """An AttributeError too, so that `hasattr` still works."""


class Colony(BaseColony):
    """An ant colony whose subclass writes `update`, in plain numpy.

    It takes the parameters that all colonies share: ants, alpha, beta, q0, candidates,
    list_used_up, depot_candidate and restart. They are attributes too, and on the class they are
    defaults. alpha, beta and q0 may be set at any time, and hold from the next iteration.
    Every arc starts with pheromone 1/n.

    Attributes
    ----------
    instance
        The one being solved. Where customers change, it is the current one.
    rng
        A numpy generator made from the seed, for the subclass's own use.
    """

    ants, alpha, beta, q0 = (SharedParameter() for _ in range(4))
    candidates, list_used_up, depot_candidate, restart = (SharedParameter() for _ in range(4))

    _has_pheromone_changed = False
    _numbers_as_built: dict[str, Any] | None = None
    _outlasting_restart = (*BaseColony._outlasting_restart, "rng", "_has_pheromone_changed")

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        kind = type(self)
        _require_known(kind, parameters)
        on_class = {name: plain_number(getattr(kind, name)) for name in SHARED}
        defaults = {name: value for name, value in on_class.items() if is_value_of(name, value)}
        super().__init__(instance, seed, **defaults | parameters)
        for name in defaults:  # so that the attribute is the value that holds
            vars(self).setdefault(name, getattr(self._parameters, name))
        warn_of_mistakes(kind)
        if kind.update is Colony.update:
            name = kind.__name__
            raise ParameterError(f"{name} needs a method update(self, pheromone, tours, best)")
        self.instance, self.rng = instance, np.random.Generator(np.random.PCG64(seed))
        properties = {name for name in SHARED if isinstance(on_class[name], property)}
        self._always_followed = properties | set(ADAPTABLE)

    def __getattr__(self, name: str) -> Any:
        if "_parameters" not in vars(self) and name in _SET_BY_INIT:
            raise _NotInitialisedError(
                f"{type(self).__name__}.__init__ must first call "
                "super().__init__(instance, seed, **shared)"
            )
        return object.__getattribute__(self, name)

    def update(self, pheromone: np.ndarray, tours: list[Tour], best: Tour) -> None:
        """Change `pheromone` in place, after each iteration.

        `tours` are the iteration's ants, as a list of `Tour` with the cheapest first. `best` is
        the best since the change.
        """
        raise NotImplementedError

    def on_change(self, pheromone: np.ndarray) -> None:
        """Change `pheromone` in place, after each change. The default keeps it."""

    @UnlessAssigned
    def costs(self) -> np.ndarray:
        """The current cost of every arc, read-only. A closed one costs inf."""
        if self._given is None:
            raise _NoCostsError("self.costs is not known before the first iteration")
        return self._given

    @UnlessAssigned
    def evaluations(self) -> int:
        """How many whole tours it has costed, which are ants, immigrants, and those of `tour`."""
        return evaluations_of(self)

    @UnlessAssigned
    def tour(self) -> Callable[[Routes | Tour], Tour]:
        """``tour(routes)`` makes a `Tour` of routes or a kept tour, checked and costed anew.

        It counts for P*. On a closed arc it costs more than any tour on open ones. A route
        that is late, or is too full once customers have moved, gets a further return to the
        depot.
        """
        return self._checked_tour

    def _checked_tour(self, routes: Routes | Tour) -> Tour:
        if self._given is None:
            raise AcoDvrpError("self.tour needs the costs, so call it in update or on_change")
        try:
            given = routes.routes if isinstance(routes, Tour) else routes
            check = visiting_tour if self._have_customers_moved else feasible_tour
            nodes = check(self._instance, given)
        except AcoDvrpError as error:
            raise self._error("self.tour", f"was given infeasible routes: {error}") from None
        stored = self._stored("routes", Tour(nodes, np.inf))
        if self._may_old_tours_not_fit:
            repair(self._problem, stored)
        recost(self._problem, stored, 0)
        return self._counted(stored)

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
        self._searches_locally = True
        return self._counted(stored)

    @property
    def pheromone(self) -> np.ndarray:
        """A read-only copy of τ, by arc. Assign a matrix or a number to replace it."""
        copy = super().pheromone.view(PheromoneCopy)
        copy.setflags(write=False)
        return copy

    @pheromone.setter
    def pheromone(self, values: ArrayLike) -> None:
        if np.ndim(values):
            self._require_shape("an assignment", np.shape(values))
        self._trails.pheromone[:] = values
        self._require_valid("an assignment")

    def _end_run(self) -> None:
        if not self._has_pheromone_changed:
            warnings.warn(
                f"{type(self).__name__} never changed the pheromone, so the ants learn nothing; "
                "in update, change it in place, as in `pheromone *= 0.5`",
                stacklevel=1,
            )

    def _take_customers(self, instance: Instance) -> None:
        super()._take_customers(instance)
        self.instance = instance

    def _take_memory(self, old: Any, handover: Handover) -> None:
        super()._take_memory(old, handover)
        self._numbers_as_built = own_numbers(self)
        self._has_pheromone_changed = old._has_pheromone_changed
        carry_own_attributes(old, self, old._numbers_as_built, handover)

    def _adapt(self) -> None:
        super()._adapt()
        if not self._has_routes:
            self._numbers_as_built = own_numbers(self)
        if self._has_routes:
            self._call("on_change")

    def _iterate(self, trace: np.ndarray) -> None:
        for iteration in range(len(trace)):
            self._follow_attributes()
            weigh_pheromone(self._trails, True)
            construct_solutions(self._problem, self._trails, self._ants)
            keep_best(self._ants.tours, self._best)
            self._call("update", by_cost(self._ants.tours), by_cost(self._best)[0])
            trace[iteration] = self._best.costs[0]

    def _follow_attributes(self) -> None:
        """Take in the shared parameters that the colony has assigned."""
        for name in sorted(SHARED.keys() & vars(self).keys() | self._always_followed):
            value = plain_number(getattr(self, name))
            if is_value_of(name, value) and value == getattr(self._parameters, name):
                continue
            if name in ADAPTABLE and not inspect.ismethod(value):
                self._adapt_parameter(name, value)
            elif is_value_of(name, value):
                warnings.warn(
                    f"in {type(self).__name__}, setting self.{name} has no effect, since {name} "
                    "cannot change during a run; set it on the class, or give it as a parameter",
                    stacklevel=1,
                )

    def _adapt_parameter(self, name: str, value: Any) -> None:
        number = float(value) if is_value_of(name, value) else value
        try:
            self._parameters = chosen = replace(self._parameters, **{name: number})
        except AcoDvrpError as error:
            raise self._error(f"self.{name}", f"is wrong: {error}") from None
        self._ants = self._ants._replace(q0=chosen.q0)
        self._trails = self._trails._replace(alpha=chosen.alpha, beta=chosen.beta)
        if name == "beta":
            weigh_arcs(self._trails, self._problem.costs)

    def _call(self, method: str, *arguments: Any) -> None:
        pheromone = self._trails.pheromone.view()
        before = None if self._has_pheromone_changed else pheromone.copy()
        returned = getattr(self, method)(pheromone, *arguments)
        self._require_shape(method, pheromone.shape)
        if isinstance(returned, np.ndarray) and returned is not pheromone:
            self._require_shape(method, returned.shape)
            raise self._error(method, "returned a new matrix; write pheromone[:] = … instead")
        self._require_valid(method)
        if before is not None:
            self._has_pheromone_changed = bool((before != pheromone).any())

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
        set_nodes(stored, 0, tour._nodes)
        return stored

    def _counted(self, tours: Tours) -> Tour:
        self._tours_costed += 1
        keep_best(tours, self._best)
        return by_cost(tours)[0]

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


def _require_known(colony: type, parameters: dict[str, Any]) -> None:
    if unknown := parameters.keys() - set(SHARED):
        signatures = (inspect.signature(kind.__init__) for kind in colony.__mro__[:-1])  # type: ignore[misc]
        named = [parameter for s in signatures for parameter in list(s.parameters.values())[3:]]
        own = [parameter.name for parameter in named if parameter.kind is not parameter.VAR_KEYWORD]
        known = ", ".join(dict.fromkeys([*own, *SHARED]))
        raise ParameterError(f"{colony.__name__} has no parameter {min(unknown)!r}, only {known}")
