"""Small made-up instances, for the demo and for tuning."""

import numpy as np

from aco_dvrp.problem.instance import Instance

_CUSTOMERS_PER_TOWN = 8
_CAPACITY = 100
_DAY = 480  # as minutes
_SERVICE = 10


def generate_instance(customers: int, seed: int) -> Instance:
    """Make customers in towns around a central depot, about ten to a vehicle."""
    uniform = np.random.Generator(np.random.PCG64([customers, seed])).random
    towns = 15 + 70 * uniform((1 + customers // _CUSTOMERS_PER_TOWN, 2))
    homes = towns[np.arange(customers) % len(towns)] + 30 * (uniform((customers, 2)) - 0.5)
    return Instance(
        demands=[0, *np.ceil(19 * uniform(customers))],
        capacity=_CAPACITY,
        coordinates=np.vstack([[50, 50], homes.round(1)]),
        name=f"generated-{customers}-{seed}",
    )


def generate_day(customers: int, seed: int) -> Instance:
    """Make those customers a working day, whose orders come in evenly over all of it."""
    instance = generate_instance(customers, seed)
    uniform = np.random.Generator(np.random.PCG64([customers, seed, 1])).random
    return Instance(
        instance.demands,
        instance.capacity,
        coordinates=instance.coordinates,
        service_times=_SERVICE,
        max_duration=_DAY,
        order_times=[0, *np.floor(_DAY * uniform(customers))],
        name=instance.name,
    )
