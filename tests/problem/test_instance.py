import numpy as np
import pytest

from aco_dvrp import Instance
from aco_dvrp.problem.instance import has_other_customers

ROADS = np.array([[0, 1, 2], [1, 0, 3], [2, 3, 0.0]])


@pytest.mark.parametrize(
    ("demands", "order", "is_other"),
    [([0, 1, 1], [0, 1, 2], False), ([0, 1, 2], [0, 1, 2], True), ([0, 1, 1], [0, 2, 1], True)],
)
def test_a_customer_is_known_by_its_demand_and_its_place(demands, order, is_other):
    now = Instance(demands, 3, distances=ROADS[np.ix_(order, order)])
    assert has_other_customers(Instance([0, 1, 1], 3, distances=ROADS), now) == is_other
