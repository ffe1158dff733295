"""Small made-up instances, for the demo and for tuning."""

import numpy as np

from aco_dvrp.problem.instance import Instance

_CUSTOMERS_PER_TOWN = 8
_CAPACITY = 100


def generate_instance(customers: int, seed: int) -> Instance:
    """Customers in towns around a central depot, about ten to a vehicle."""
    uniform = np.random.Generator(np.random.PCG64([customers, seed])).random
    towns = 15 + 70 * uniform((1 + customers // _CUSTOMERS_PER_TOWN, 2))
    homes = towns[np.arange(customers) % len(towns)] + 30 * (uniform((customers, 2)) - 0.5)
    return Instance(
        demands=[0, *np.ceil(19 * uniform(customers))],
        capacity=_CAPACITY,
        coordinates=np.vstack([[50, 50], homes.round(1)]),
        name=f"generated-{customers}-{seed}",
    )


def instance_text(instance: Instance) -> str:
    """A generated instance as a CVRPLIB file."""
    assert instance.coordinates is not None
    lines = [
        f"NAME : {instance.name}",
        "TYPE : CVRP",
        f"DIMENSION : {instance.customers + 1}",
        "EDGE_WEIGHT_TYPE : EUC_2D",
        f"CAPACITY : {instance.capacity:g}",
        "NODE_COORD_SECTION",
        *(f"{node} {x:g} {y:g}" for node, (x, y) in enumerate(instance.coordinates, start=1)),
        "DEMAND_SECTION",
        *(f"{node} {demand:g}" for node, demand in enumerate(instance.demands, start=1)),
        "DEPOT_SECTION\n1\n-1\nEOF\n",
    ]
    return "\n".join(lines)
