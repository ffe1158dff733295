"""The vehicles of a working day."""

from dataclasses import dataclass, field


@dataclass(eq=False)
class Vehicle:
    """Where and when a vehicle is next free, and what it is to do from there."""

    stops: list[int] = field(default_factory=list)  # that it has not yet left for
    place: int = 0
    free_at: float = 0.0
    load: float = 0.0
    number: int | None = None  # it gets one when it leaves the depot
    held: int | None = None  # if it is to wait in this slice: the stops that are left by then
    is_final: bool = False  # its route, as that of a delivery once it has left
    # What the next legs of a final route were charged when it left.
    prepaid: list[float] = field(default_factory=list)
