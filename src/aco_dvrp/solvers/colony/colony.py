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
from aco_dvrp.solvers.kernels.tours import Tours, keep_best, last_of, new_tours, recost, set_nodes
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
    """A subclass has not called our `__init__`. As an AttributeError it lets `hasattr` work."""


class _NoCostsError(AcoDvrpError, AttributeError):
    """The costs are not known yet. As an AttributeError it lets `hasattr` work."""


class Colony(BaseColony):
    """An ant colony whose subclass writes the pheromone rule, `update`, in plain numpy.

    Every arc starts with the pheromone 1/n, for n customers. The shared parameters are attributes
    too, and on the class they are defaults. `alpha`, `beta` and `q0` may be set at any time, and
    hold from the next iteration.

    Parameters
    ----------
    instance : Instance
        The problem to solve.
    seed : int
        The seed of the ants, and of `rng`.
    **parameters
        Those that all colonies share, with the paper's values as defaults: `ants` (50), `alpha`
        (1), `beta` (5), `q0` (0), `candidates` (0, for all), `list_used_up` ("sample"),
        `depot_candidate` (False) and `restart` (False).

    Attributes
    ----------
    instance : Instance
        The problem that is being solved. Where customers change, it is the current one.
    rng : numpy.random.Generator
        A generator made from the seed, for the subclass's own use.

    Raises
    ------
    AcoDvrpError
        If a parameter is unknown or out of bounds, or if the subclass has no `update`.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> class BestOnly(dvrp.Colony):
    ...     def update(self, pheromone, tours, best):
    ...         pheromone *= 0.9
    ...         pheromone[best.arcs] += 1 / best.cost
    >>> square = dvrp.Instance([0, 1, 1, 1], 3, coordinates=[[0, 0], [0, 1], [1, 1], [1, 0]])
    >>> answer = BestOnly(square, seed=0).advance(square.distances, 5)
    >>> float(answer.trace[-1])
    4.0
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
        self.instance = instance
        self.rng = np.random.Generator(np.random.PCG64(seed))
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
        """Change the pheromone after each iteration. Every subclass writes this method.

        Parameters
        ----------
        pheromone : numpy.ndarray
            τ of every arc, to be changed in place. No entry may become negative, NaN or infinite.
        tours : list of Tour
            The tours of this iteration's ants, with the cheapest first.
        best : Tour
            The best tour since the last change.
        """
        raise NotImplementedError

    def on_change(self, pheromone: np.ndarray) -> None:
        """Change the pheromone after each change of the environment. The default keeps it.

        Parameters
        ----------
        pheromone : numpy.ndarray
            τ of every arc, to be changed in place.
        """

    @UnlessAssigned
    def costs(self) -> np.ndarray:
        """The current cost of every arc, read-only. A closed one costs inf."""
        if self._given is None:
            raise _NoCostsError("self.costs is not known before the first iteration")
        return self._given

    @UnlessAssigned
    def evaluations(self) -> int:
        """How many tours the colony has costed, for its ants, immigrants and calls of `tour`."""
        return evaluations_of(self)

    @UnlessAssigned
    def tour(self) -> Callable[[Routes | Tour], Tour]:
        """``tour(routes)`` checks some routes or a kept tour, and costs them in today's traffic.

        The tour counts for P*. On a closed arc it costs more than any tour on open ones. A route
        that is late, or is too full once customers have moved, gets a further return to the depot.

        Parameters
        ----------
        routes : list of lists of int, or Tour
            Routes that serve every customer once.

        Returns
        -------
        Tour
            The routes with their present cost.

        Raises
        ------
        AcoDvrpError
            If the routes are infeasible, or if the first iteration has not begun.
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
        """Make an immigrant, which counts for P*.

        Parameters
        ----------
        elite : Tour, optional
            The tour to vary by inver-over, as EIACO does. Without it the immigrant is random, as
            in RIACO.

        Returns
        -------
        Tour
            The immigrant.

        Raises
        ------
        AcoDvrpError
            If `elite` is no tour of this colony.
        """
        memory = self._guides
        ants = self._ants
        last = len(memory.tours.costs) - 1
        if elite is None:
            random_immigrants(self._problem, memory, last, ants.rng)
        else:
            start = self._stored("elite", elite)
            order = np.argsort(ants.tours.costs, kind="stable")[: last + 1]
            for kept, every in zip(memory.tours, ants.tours, strict=True):
                kept[:] = every[order]
            elitist_immigrants(self._problem, memory, start, last + 1, ants.rng)
        return self._counted(last_of(memory.tours))

    def improve(self, tour: Tour) -> Tour:
        """Improve a tour by the local search of `eiaco-ls`. The result counts for P*.

        Parameters
        ----------
        tour : Tour
            The tour to start from, which is not changed.

        Returns
        -------
        Tour
            A local optimum in today's traffic.

        Raises
        ------
        AcoDvrpError
            If `tour` is no tour of this colony.
        """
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
        """The best ants, which inver-over follows. The last slot takes the immigrant."""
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
