"""The paper's three algorithms in plain numba: a scalar scan over the unvisited customers.

It shares no code with the package. Tests compare the tuned solvers with it, and it is the
benchmarks' baseline, so it does no needless work: weights are cached, and only renewed on arcs
whose pheromone changes.
"""

import numpy as np
from numba import njit

ANTS, BETA = 50, 5
Q0, RHO = 0.9, 0.7
MEMORY, IMMIGRANTS, TAU_MAX = 10, 4, 1.0


class Reference:
    def __init__(self, instance, seed, algorithm):
        size = instance.customers + 1
        self.instance, self.algorithm = instance, algorithm
        self.pheromone = np.full((size, size), 1 / instance.customers)
        self.memory = np.zeros((MEMORY, 2 * size), np.int64)
        self.best = np.zeros(2 * size, np.int64)
        seed_numba(seed)

    def advance(self, costs, iterations):
        """Every call is taken as a change."""
        heuristic = heuristic_weights(costs)
        state = (costs, self.instance.demands, self.instance.capacity, heuristic, self.pheromone)
        if self.algorithm == "acs":
            trace = acs(*state, self.best, iterations)
        else:
            trace = framework(*state, self.best, self.memory, self.algorithm == "eiaco", iterations)
        routes = np.split(self.best, np.flatnonzero(self.best[: arcs(self.best)] == 0))
        return trace, [route[route > 0].tolist() for route in routes[1:]]


@njit
def seed_numba(seed):
    np.random.seed(seed)  # noqa: NPY002


@njit
def random():
    return np.random.random()  # noqa: NPY002


@njit
def heuristic_weights(costs):
    return (1 / np.maximum(costs, 1e-9)) ** BETA


@njit
def arcs(tour):
    """A tour is 0, a route, 0, ..., 0, padded with zeros."""
    count = 0
    while tour[count] or tour[count + 1]:
        count += 1
    return count


@njit
def cost_of(tour, costs):
    total = 0.0
    for k in range(arcs(tour)):
        total += costs[tour[k], tour[k + 1]]
    return total


@njit(inline="always")
def choose(weights, unvisited, count, q0):
    """Eq. 1 or its maximum, as a position in `unvisited`."""
    if q0 > 0 and random() < q0:
        best, heaviest = 0, -1.0
        for k in range(count):
            weight = weights[unvisited[k]]
            if weight >= heaviest and (weight > heaviest or unvisited[k] < unvisited[best]):
                best, heaviest = k, weight
        return best
    total = 0.0
    for k in range(count):
        total += weights[unvisited[k]]
    pointer = random() * total
    for k in range(count):
        pointer -= weights[unvisited[k]]
        if pointer < 0:
            return k
    return count - 1


@njit
def construct(tour, weights, demands, capacity, q0):
    unvisited = np.arange(1, len(demands)).astype(np.uint32)
    count, length, load = len(unvisited), 0, 0.0
    tour[:] = 0
    while count:
        k = choose(weights[tour[length]], unvisited, count, q0)
        length += 1
        load += demands[unvisited[k]]
        if load > capacity:
            load = 0.0
        else:
            count -= 1
            tour[length], unvisited[k] = unvisited[k], unvisited[count]


@njit
def update(tour, pheromone, heuristic, weights, keep, add):
    """τ ← keep · τ + add along a tour: the form of Eqs. 2 to 5."""
    for k in range(arcs(tour)):
        i, j = tour[k], tour[k + 1]
        pheromone[i, j] = keep * pheromone[i, j] + add
        weights[i, j] = pheromone[i, j] * heuristic[i, j]


@njit
def acs(costs, demands, capacity, heuristic, pheromone, best, iterations):
    tau0 = 1 / (len(demands) - 1)
    weights = pheromone * heuristic
    tour, trace, best_cost = best.copy(), np.empty(iterations), np.inf
    for iteration in range(iterations):
        for _ in range(ANTS):
            construct(tour, weights, demands, capacity, Q0)
            # An ant never meets its own arcs again, so Eq. 3 can wait for the end of its tour.
            update(tour, pheromone, heuristic, weights, 1 - RHO, RHO * tau0)
            cost = cost_of(tour, costs)
            if cost < best_cost:
                best[:], best_cost = tour, cost
        update(best, pheromone, heuristic, weights, 1 - RHO, RHO / best_cost)
        trace[iteration] = best_cost
    return trace


@njit
def framework(costs, demands, capacity, heuristic, pheromone, best, memory, elitist, iterations):
    n = len(demands) - 1
    amount = (TAU_MAX - 1 / n) / MEMORY
    weights = pheromone * heuristic
    tours, tour_costs = np.zeros((ANTS, len(best)), np.int64), np.zeros(ANTS)
    trace, best_cost = np.empty(iterations), np.inf
    for iteration in range(iterations):
        for k in range(ANTS):
            construct(tours[k], weights, demands, capacity, 0.0)
            tour_costs[k] = cost_of(tours[k], costs)
        for tour in memory:
            update(tour, pheromone, heuristic, weights, 1.0, -amount)
        guides = tours[np.argsort(tour_costs)[:MEMORY]]
        memory[:] = guides
        for slot in range(MEMORY - IMMIGRANTS, MEMORY):
            if not elitist:
                order = np.random.permutation(n) + 1  # noqa: NPY002
                add_depots(memory[slot], order, demands, capacity)
            elif best.any():
                add_depots(memory[slot], inver_over(best[best > 0], guides), demands, capacity)
        for tour in memory:
            update(tour, pheromone, heuristic, weights, 1.0, amount)
            cost = cost_of(tour, costs)
            if cost < best_cost:
                best[:], best_cost = tour, cost
        trace[iteration] = best_cost
    return trace


@njit
def add_depots(tour, order, demands, capacity):
    tour[:] = 0
    length, load = 0, 0.0
    for customer in order:
        load += demands[customer]
        if load > capacity:
            length, load = length + 1, demands[customer]
        length += 1
        tour[length] = customer


@njit
def inver_over(order, guides):
    n = len(order)
    here = int(random() * n)
    for _ in range(n):
        if random() < 0.02:
            wanted = order[(here + 1 + int(random() * (n - 1))) % n]
        else:
            guide = guides[int(random() * len(guides))]
            guide = guide[guide > 0]
            wanted = guide[(np.argmax(guide == order[here]) + 1) % n]
        distance = (np.argmax(order == wanted) - here) % n
        if distance in (1, n - 1):
            break
        stretch = (here + 1 + np.arange(distance)) % n
        order[stretch] = order[stretch[::-1]]
        here = (here + 1) % n
    return order
