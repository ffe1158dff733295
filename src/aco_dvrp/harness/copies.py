"""The copies that a user's algorithm is given, so that nothing it does can reach our data."""

import copy
from typing import Any

import numpy as np

from aco_dvrp.problem.instance import Instance


def copy_of_instance(instance: Instance) -> Instance:
    """Copy an instance with its arrays, which stay read-only if they were."""
    own = copy.copy(instance)
    for name, value in vars(instance).items():
        if isinstance(value, np.ndarray):
            setattr(own, name, value.copy())
            getattr(own, name).setflags(write=value.flags.writeable)
        else:
            setattr(own, name, _copy_of_value(value))
    return own


def copy_of_costs(costs: np.ndarray) -> np.ndarray:
    """Copy a matrix into bytes, whose arrays numpy refuses to make writable."""
    return np.frombuffer(costs.tobytes(), costs.dtype).reshape(costs.shape)


def copy_of_parameters(parameters: dict[str, Any]) -> dict[str, Any]:
    """Copy each value, but for what can be called and what cannot be copied, like an open file."""
    return {name: _copy_of_value(value) for name, value in parameters.items()}


def _copy_of_value(value: Any) -> Any:
    try:
        return value if callable(value) else copy.deepcopy(value)
    except Exception:  # an object can refuse in any way
        return value
