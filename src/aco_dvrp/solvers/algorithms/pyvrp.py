"""PyVRP on the solver protocol. It is optional: ``pip install pyvrp``."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from aco_dvrp.errors import AcoDvrpError, require_number
from aco_dvrp.problem.closures import penalise_closed, require_open
from aco_dvrp.problem.instance import Instance, cost_matrix, has_other_customers
from aco_dvrp.problem.labels import PlaceOrder
from aco_dvrp.problem.solution import (
    as_tour,
    split_at_depot,
    tour_cost,
    with_margin,
)
from aco_dvrp.solvers.kernels.fit import Problem, problem_of
from aco_dvrp.solvers.kernels.repair import nearest_neighbour, repaired
from aco_dvrp.solvers.kernels.tours import nodes_of
from aco_dvrp.solvers.parameters import Parameters, number
from aco_dvrp.solvers.protocol import Answer, Handover

# PyVRP counts in whole numbers, and its penalties for overload suit about these sizes.
_TYPICAL_COST = 10_000
_DEAREST_COST = 10**12
_FEW_UNITS = 10**3  # of load in a vehicle
_MOST_UNITS = 10**7
_MOST_TIME = 10**11  # steps in a day, so that the penalties for lateness cannot overflow
_NOISE = 1e-4  # of a step of time; a time this near to a whole number of steps is one
_MARK_GAP = 4  # powers of two that no cost has, below the marks of missing roads


@dataclass(frozen=True, kw_only=True)
class PyvrpParameters(Parameters):
    """PyVRP."""

    steps: int = number(10, 1, 10**6, "PyVRP iterations to one of ours")
    # PyVRP's own default, 300, suits long runs. In a second, 10 gets much further.
    history: int = number(10, 1, 10**6, "length of PyVRP's late-acceptance history")


class _Environment:
    """PyVRP's objects for one matrix of costs, set up as its own `solve` does."""

    def __init__(self, instance: Instance, given: np.ndarray, seed: int) -> None:
        pyvrp = require_pyvrp()
        self.given = given
        (costs, self.penalty) = penalise_closed(instance, given)
        real = costs[(costs > 0) & (costs <= _dearest_road(costs))]
        self.costs = costs
        self.scale = _TYPICAL_COST / (np.median(real) if len(real) else 1)
        dearest = real.max(initial=1 / self.scale)
        self.mark = min(2 * len(costs) * dearest * self.scale, _DEAREST_COST)
        self.problem = problem_of(instance, given)
        times = _whole_times(instance, self.problem, self.scale)
        self.is_late_alone = times.is_late_alone
        distances = np.minimum(costs * self.scale, self.mark)
        self.releases = instance.dispatch_windows[:, 0]
        self.departures = _departures(instance)
        self.data = data = _problem_data(instance, distances, times)
        usual = pyvrp.SolveParams()
        search = pyvrp.search
        self.search = search.LocalSearch(
            data,
            pyvrp.RandomNumberGenerator(seed=seed),
            search.compute_neighbours(data, usual.neighbourhood),
            search.PerturbationManager(usual.perturbation),
        )
        for operator in usual.operators:
            if operator.supports(data):
                self.search.add_operator(operator(data))
        self.penalties = pyvrp.PenaltyManager(usual.penalty.midpoint_penalties(data), usual.penalty)

    def route(self, customers: list[int]) -> Any:
        """Give a route to a vehicle of the type that leaves when it does."""
        vehicle_type = np.searchsorted(self.departures, self.releases[customers].max(), "right") - 1
        return require_pyvrp().Route(self.data, [node - 1 for node in customers], vehicle_type)


class PyVRP:
    """PyVRP's iterated local search, from the nearest-neighbour routes and then from its best."""

    parameter_class = PyvrpParameters
    _searches_locally = True

    def __init__(self, instance: Instance, seed: int, **parameters: Any) -> None:
        chosen = PyvrpParameters(**parameters)
        self._instance = instance
        self._steps = chosen.steps
        self._history = chosen.history
        self._seeds = np.random.Generator(np.random.PCG64(seed))
        self._routes: list[list[int]] = []
        self._place_order = PlaceOrder(instance.place_labels)
        self._environment: _Environment | None = None

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_environment": None}  # PyVRP's search cannot be pickled

    def _take_over(self, old: Any, handover: Handover) -> None:
        if old._routes:
            self._routes = split_at_depot(handover.tour(as_tour(old._routes)))

    def advance(
        self, costs: np.ndarray, iterations: int, instance: Instance | None = None
    ) -> Answer:
        """Do `steps` of PyVRP's iterations for each of ours."""
        require_number("iterations", iterations, 1, whole=True)
        if instance is not None and has_other_customers(self._instance, instance):
            self._instance = instance
            self._environment = None
            self._place_order = PlaceOrder(instance.place_labels)
        if not (
            self._environment
            and type(costs) is np.ndarray
            and np.array_equal(costs, self._environment.given)
        ):
            given = cost_matrix("costs", costs, self._instance.customers + 1, self._place_order)
            self._environment = _Environment(
                self._instance, given, int(self._seeds.integers(2**31))
            )
            self._routes = split_at_depot(
                repaired(as_tour(self._routes), self._environment.problem)
            )
        if not self._routes:
            self._routes = split_at_depot(nodes_of(nearest_neighbour(self._environment.problem), 0))
        found = self._search(self._environment, iterations * self._steps)
        return Answer(found[self._steps - 1 :: self._steps], self._routes)

    def _search(self, environment: _Environment, count: int) -> np.ndarray:
        """Do so many of PyVRP's steps, and return the best cost after each."""
        pyvrp = require_pyvrp()
        driven = [
            route
            for route in self._routes
            if len(route) > 1 or not environment.is_late_alone[route[0]]
        ]
        start = pyvrp.Solution(
            environment.data, [environment.route(customers) for customers in driven]
        )
        settings = pyvrp.IteratedLocalSearchParams(history_length=self._history)
        search = pyvrp.IteratedLocalSearch(
            environment.data, environment.penalties, environment.search, start, settings
        )
        result = search.run(pyvrp.stop.MaxIterations(count))
        first = last = tour_cost(as_tour(self._routes), environment.costs)
        if result.is_feasible() and result.best is not start:
            routes = [[v.idx + 1 for v in route if v.is_client()] for route in result.best.routes()]
            served = {customer for route in routes for customer in route}
            routes += [[j] for j in range(1, len(environment.costs)) if j not in served]
            cost = tour_cost(as_tour(routes), environment.costs)
            if (
                cost < first
                and split_at_depot(repaired(as_tour(routes), environment.problem)) == routes
            ):
                self._routes = routes
                last = cost
        require_open(self._instance, as_tour(self._routes), environment.given)
        # The steps' costs are rounded, and their marks cut. Those of the final routes are right.
        steps = np.array([step.best_cost if step.best_feas else np.inf for step in result.stats])
        earlier = np.where(
            steps < environment.mark, np.clip(steps / environment.scale, last, first), first
        )
        trace = np.where(steps > steps[-1:], earlier, last)
        return np.where(trace < environment.penalty, trace, np.inf)


def require_pyvrp() -> Any:
    """Import PyVRP, or say how to install it."""
    try:
        import pyvrp.search
        import pyvrp.stop
    except ImportError:
        raise AcoDvrpError("this needs PyVRP: pip install 'pyvrp==0.14.*'") from None
    return pyvrp


def _dearest_road(costs: np.ndarray) -> float:
    """Return the cost above which an arc only marks a missing road.

    Such arcs are far dearer than a set of others that joins all the nodes.
    """
    powers = np.unique(np.frexp(costs[costs > 0])[1])
    for power in powers[:-1][np.diff(powers) > _MARK_GAP]:
        is_road = costs < 2.0**power
        if _reaches_all(is_road) and _reaches_all(is_road.T):
            return 2.0**power
    return np.inf


def _reaches_all(is_road: np.ndarray) -> bool:
    """Tell whether the depot reaches every node. scipy's graphs would load its BLAS."""
    seen = newest = np.arange(len(is_road)) == 0
    while newest.any():
        newest = is_road[newest].any(axis=0) & ~seen
        seen = seen | newest
    return bool(seen.all())


def _whole_loads(instance: Instance) -> tuple[list[int], int]:
    """Return the demands and the capacity in a unit that divides them all, or else rounded up."""
    if instance.demands.sum() <= instance.most_load:  # one vehicle holds it all
        return [0] * len(instance.demands), 1
    shares = instance.demands / instance.capacity
    units = 1
    tolerance = instance.load_tolerance
    for share in np.unique(shares):
        fraction = Fraction(share).limit_denominator(_FEW_UNITS)
        if not math.isclose(fraction, share, rel_tol=tolerance):
            fraction = Fraction(share).limit_denominator(_MOST_UNITS)
        units = math.lcm(units, fraction.denominator)
        if units > _MOST_UNITS:
            units = _MOST_UNITS
            break
    return np.ceil(shares * units * (1 - tolerance)).astype(int).tolist(), units


class _WholeTimes(NamedTuple):
    """An instance's times in PyVRP's whole numbers. A window is that of the service's end."""

    arcs: np.ndarray  # the drive, and the service at its end
    releases: np.ndarray
    opens: np.ndarray
    closes: np.ndarray
    is_late_alone: np.ndarray


def _whole_times(instance: Instance, problem: Problem, scale: float) -> _WholeTimes:
    """Count the times that can matter in a unit that suits them, and round them inwards."""
    size = len(problem.demands)
    zeros = np.zeros(size, np.int64)
    if not problem.times.size:
        arcs = np.zeros((size, size), np.int64)
        return _WholeTimes(arcs, zeros, zeros, zeros + (2**63 - 1), zeros.astype(bool))
    releases = np.maximum(instance.dispatch_windows[:, 0], instance.time_windows[0, 0])
    opens, closes = instance.time_windows.T + instance.service_times
    opens = np.where(instance.time_windows[:, 0] > 0, opens, 0)
    start, end = _span_that_matters(problem, releases, opens, closes)
    marks = np.clip([releases, opens, closes], start, end) - start
    is_too_long = problem.times > with_margin(end - start)
    arcs = np.where(is_too_long, 0, problem.times)
    unit = _unit_of_time(scale, end - start, marks, arcs)
    releases, opens = np.ceil(marks[:2] * unit - _NOISE).astype(np.int64)
    closes = np.floor(marks[2] * unit + _NOISE).astype(np.int64)
    opens = np.minimum(opens, closes)  # a window that is narrower than the unit stays open
    arcs = np.where(is_too_long, closes[0] + 1, np.ceil(arcs * unit - _NOISE).astype(np.int64))
    np.fill_diagonal(arcs, 0)
    served = np.maximum(np.maximum(releases, releases[0]) + arcs[0], opens)
    is_late_alone = (served > closes) | (served + arcs[:, 0] > closes[0])
    is_hopeless = releases > closes  # and PyVRP would refuse such a customer
    arcs[:, is_hopeless] = closes[0] + 1
    np.fill_diagonal(arcs, 0)
    return _WholeTimes(arcs, np.minimum(releases, closes), opens, closes, is_late_alone)


def _span_that_matters(
    problem: Problem, releases: np.ndarray, opens: np.ndarray, closes: np.ndarray
) -> tuple[float, float]:
    """Return the time before which no vehicle need leave, and that by which all can be home."""
    usable = np.where(problem.times <= problem.most_time, problem.times, 0)
    longest_route = math.ceil(usable.max(axis=0).sum()) + 1
    last_wait = max(releases.max(), opens.max())
    marks = np.concatenate([releases, opens, closes])
    first_mark = marks[marks > 0].min(initial=last_wait)
    start = max(math.floor(first_mark) - longest_route, 0)
    return start, min(closes[0], math.ceil(last_wait) + longest_route)


def _unit_of_time(scale: float, span: float, *times: np.ndarray) -> float:
    """Choose the steps in a unit of time: as many as in one of cost, or more if that is exact."""
    usual = 10.0 ** math.ceil(math.log10(min(scale, _MOST_TIME / span)))
    for unit in usual * 10.0 ** np.arange(4):
        parts = (part * unit for array in times for part in (array[0], array))  # a row is quick
        if span * unit <= _MOST_TIME and all(np.abs(x - x.round()).max() < _NOISE for x in parts):
            return unit
    return usual


def _departures(instance: Instance) -> np.ndarray:
    """List the departure time of each of PyVRP's vehicle types.

    PyVRP knows no end of a dispatch window, so if any window has one, each release gets a type.
    """
    releases, ends = instance.dispatch_windows[1:].T
    return np.unique(releases) if ends.min() < np.inf else np.zeros(1)


def _problem_data(instance: Instance, costs: np.ndarray, times: _WholeTimes) -> Any:
    """Describe an instance to PyVRP.

    We always allow a route with one stop, and PyVRP does not. So a customer who is late alone may
    be left out there, at the cost of that route.
    """
    pyvrp = require_pyvrp()
    demands, capacity = _whole_loads(instance)
    distances: Any = costs.round().astype(np.int64)
    prizes = np.where(times.is_late_alone, distances[0] + distances[:, 0], 0)
    # Each type has a load of its own, for which it has no room: that of those whom it may not take.
    departures = _departures(instance)
    (releases, ends) = instance.dispatch_windows.T
    departures = departures[:, None] if len(departures) > 1 else np.zeros((0, 1))
    is_barred = (departures < releases) | (departures > ends)
    loads = np.vstack([demands, is_barred * capacity]).T.tolist()
    rooms = instance.customers * capacity * (1 - np.eye(len(departures), dtype=int))
    vehicles = [
        pyvrp.VehicleType(
            instance.customers,
            [capacity, *room],
            tw_early=times.releases[0],
            tw_late=times.closes[0],
        )
        for room in rooms.tolist() or [[]]
    ]
    clients = [
        pyvrp.Client(
            j,
            loads[j],
            tw_early=times.opens[j],
            tw_late=times.closes[j],
            release_time=times.releases[j],
            prize=prizes[j],
            required=not times.is_late_alone[j],
        )
        for j in range(1, len(demands))
    ]
    return pyvrp.ProblemData(
        locations=[pyvrp.Location(0, 0) for _ in demands],
        clients=clients,
        depots=[pyvrp.Depot(0)],
        vehicle_types=vehicles,
        distance_matrices=[distances],
        duration_matrices=[times.arcs],
    )
