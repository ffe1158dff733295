"""The traffic of a working day."""

from collections.abc import Iterable

import numpy as np


class Roads:
    """The costs at each time of a day, which some environments share equally."""

    def __init__(self, matrices: Iterable[np.ndarray], count: int, length: float) -> None:
        self._coming = enumerate(matrices)
        self._count = count
        self._length = length
        self._held: dict[int, np.ndarray] = {}

    def at(self, time: float) -> np.ndarray:
        """Return the costs at some time. The last environment goes on after the day."""
        wanted = self._environment(time)
        while wanted not in self._held:
            number, costs = next(self._coming)
            self._held[number] = costs
        return self._held[wanted]

    def forget_before(self, time: float) -> None:
        """Let go of the environments that are over."""
        self._held = {k: costs for k, costs in self._held.items() if k >= self._environment(time)}

    def _environment(self, time: float) -> int:
        return min(int(round(time / self._length * self._count, 9)), self._count - 1)
