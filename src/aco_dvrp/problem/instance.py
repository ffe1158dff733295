"""A capacitated vehicle routing instance (section 2 of the paper)."""

import copy
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from aco_dvrp.errors import AcoDvrpError, digits, require_kind, require_number
from aco_dvrp.problem.clock import Clock
from aco_dvrp.problem.labels import PlaceOrder, labels_of_frame, printable

MAX_NODES = 5_000
MAX_COST = 1e100  # a dearer arc is closed, so that sums stay far from overflow
LOAD_TOLERANCE = 1e-12  # relative; lets demands of 0.1 and 0.2 fill a capacity of 0.3
_SINGLE_TOLERANCE = 2.0**-22  # the same for numbers that went through float32


class Instance:
    """A depot (node 0), customers (nodes 1 to n) and any number of vehicles of one capacity.

    Each argument but `rounding` is also an attribute. The arrays are read-only, and
    `coordinates` may be None. All times are in the unit of the distances.

    Parameters
    ----------
    demands : array
        One number for each node. The depot's is 0.
    capacity : float
        What a vehicle can carry, in the unit of the demands.
    coordinates : array, optional
        An (x, y) row for each node. They are needed for plots, and when there are no `distances`.
    distances : array, optional
        A square matrix, which may be asymmetric, with inf for a closed road. The default is
        Euclidean and unrounded.
    service_times : float or array, default 0
        The time that serving a customer takes. It is one number for all customers, or one for each
        node with 0 for the depot.
    max_duration : float, default inf
        When every vehicle must be home. If the depot opens at 0, this is the length of a shift.
    time_windows : array, optional
        A row (from, to) for each node, within which its service starts. A vehicle that is early
        waits for free. The depot's `to` is `max_duration`, and any `to` may be inf.
    dispatch_windows : array, optional
        A row (from, to) for each node, within which its route leaves the depot.
    order_times : float or array, default 0
        When each node's order comes in. Only a working day uses them.
    rounding : {"nearest", "dimacs"}, optional
        "nearest" rounds the distances to whole numbers, and "dimacs" cuts them after one decimal.
    name : str, default "instance"
        The name that summaries and plots show.

    Raises
    ------
    AcoDvrpError
        If an array has a wrong shape or a value that makes no sense, such as a demand above the
        capacity, or if there are more than 5,000 nodes.

    Examples
    --------
    >>> import aco_dvrp as dvrp
    >>> instance = dvrp.Instance([0, 2, 3], 5, coordinates=[[0, 0], [3, 4], [3, 0]])
    >>> instance.customers, instance.distances[0].tolist()
    (2, [0.0, 5.0, 3.0])
    """

    is_renumbered = False  # its file has the nodes in another order
    own_recording = ""  # the path of its file, if that also leads to travel times, as Lyon's do
    recorded_length = math.inf  # the time that those span
    place_labels: Sequence[str] = ()  # of its places, if it was made from pandas objects
    names: Sequence[str] = ()  # of its places, if its table or its matrices have any
    ids: Sequence[object] = ()  # by which its user knows the nodes, if not by their numbers
    lacks_distances = ""  # why it has none of its own, and so needs recorded matrices
    usual_day: Mapping[str, Any] = {}  # the options of a working day that its file implies
    fleet_size = math.inf  # as its file has it
    drawn_from: Any = None  # of a day from `draw_day`
    kept_routes: Sequence[Sequence[int]] = ()  # in a slice of a day: the last plan, carried over
    clock = Clock()  # the unit and the origin of its times, as far as its file states them
    load_tolerance = LOAD_TOLERANCE
    _whole_has_windows: bool | None = None

    def __init__(
        self,
        demands: ArrayLike,
        capacity: float,
        *,
        coordinates: ArrayLike | None = None,
        distances: ArrayLike | None = None,
        service_times: ArrayLike = 0,
        max_duration: float = math.inf,
        time_windows: ArrayLike | None = None,
        dispatch_windows: ArrayLike | None = None,
        order_times: ArrayLike = 0,
        rounding: str | None = None,
        name: str = "instance",
    ) -> None:
        self.name = printable(str(name))
        self.demands = _finite_array("demands", demands)
        if self.demands.ndim != 1:
            raise AcoDvrpError("demands must be a list with one number for each node")
        nodes = len(self.demands)
        require_number("the number of nodes", nodes, 2, MAX_NODES, whole=True)
        require_number("the capacity", capacity, 0)
        self.capacity = float(capacity)
        is_single = _was_single(self.demands) or _was_single(np.array([self.capacity]))
        self.load_tolerance = _SINGLE_TOLERANCE if is_single else LOAD_TOLERANCE
        _check_demands(self.demands, self.capacity, self.most_load)
        self.service_times = _times_of_customers("service_times", service_times, nodes)
        self.order_times = _times_of_customers("order_times", order_times, nodes)
        self.time_windows = _windows("time_windows", time_windows, nodes)
        self.dispatch_windows = _windows("dispatch_windows", dispatch_windows, nodes)
        shift = checked_duration(max_duration)
        if shift != self.max_duration and max(shift, self.max_duration) < math.inf:
            raise AcoDvrpError(
                f"max_duration is {digits(shift)}, and the depot's window ends at "
                f"{digits(self.max_duration)}; give one of them"
            )
        self.max_duration = min(shift, self.max_duration)

        self.coordinates = None
        if coordinates is not None:
            self.coordinates = _finite_array("coordinates", coordinates, (nodes, 2))
        if distances is None:
            if self.coordinates is None:
                raise AcoDvrpError("an instance needs coordinates or distances")
            distances = euclidean(self.coordinates)
        order = PlaceOrder()
        parts = {"demands": demands, "coordinates": coordinates}
        parts |= {"service_times": service_times, "order_times": order_times}
        parts |= {"time_windows": time_windows, "dispatch_windows": dispatch_windows}
        for part, values in parts.items():
            if hasattr(values, "iloc"):  # from pandas
                order.require(part, list(map(str, values.index)))  # type: ignore[arg-type, union-attr]
        self.distances = rounded(cost_matrix("distances", distances, nodes, order), rounding)
        self.place_labels = order.labels

    @property
    def max_duration(self) -> float:
        """The end of the depot's window."""
        return float(self.time_windows[0, 1])

    @max_duration.setter
    def max_duration(self, closes: float) -> None:
        windows = self.time_windows.copy()
        windows[0, 1] = checked_duration(closes)
        if closes < (opens := windows[0, 0]):
            raise AcoDvrpError(
                f"max_duration is the time by which every vehicle must be home, and "
                f"{digits(closes)} lies before the depot opens at {digits(opens)}; for a shift of "
                f"that length, give {digits(opens + closes)}"
            )
        self.time_windows = _read_only(windows)

    @property
    def has_windows(self) -> bool:
        """Whether it has any window but the shift, or is a part of an instance that has."""
        if self._whole_has_windows is not None:
            return self._whole_has_windows
        ends = min(self.time_windows[1:, 1].min(), self.dispatch_windows[:, 1].min())
        starts = self.time_windows[:, 0].any() or self.dispatch_windows[:, 0].any()
        return bool(starts or ends < math.inf)

    @property
    def has_dispatch_windows(self) -> bool:
        """Whether any customer limits when its route may leave the depot."""
        released, leaves_by = self.dispatch_windows.T
        return bool(released.any() or leaves_by.min() < math.inf)

    @property
    def has_time_limit(self) -> bool:
        """Whether it has a shift or windows."""
        return self.max_duration < math.inf or self.has_windows

    @property
    def most_load(self) -> float:
        """The capacity, with room for rounding."""
        return self.capacity * (1 + self.load_tolerance)

    @property
    def customers(self) -> int:
        """The number of customers, which is the paper's n."""
        return len(self.demands) - 1

    def id_and_name(self, node: int) -> tuple[str, str]:
        """Return what its user calls a node, fit to print. The name is empty if it adds nothing."""
        known_as = str(self.ids[node] if self.ids else node)
        name = self.names[node] if self.names and self.names[node] != known_as else ""
        return printable(known_as), printable(name)

    def words_for(self, node: int) -> str:
        """Name a node for a message."""
        known_as, name = self.id_and_name(node)
        return f"customer {known_as}{f' ({name})' if name else ''}" if node else "the depot"

    def __setstate__(self, state: dict[str, Any]) -> None:
        none = _read_only(np.zeros(len(state["demands"])))  # as in one pickled before they existed
        always = _windows("windows", None, len(none))
        vars(self).update(service_times=none, order_times=none)
        vars(self).update(time_windows=always, dispatch_windows=always)
        vars(self).update(state)
        if not isinstance(self.clock, Clock):  # an earlier release had a plain pair, or None
            origin, unit = self.clock or (None, 0)
            self.clock = Clock({1: "seconds", 60: "minutes"}.get(unit, ""), origin)
        if "max_duration" in state:
            self.max_duration = vars(self).pop("max_duration")

    def __repr__(self) -> str:
        capacity = digits(self.capacity)
        return f"<Instance {self.name!r}: {self.customers} customers, capacity {capacity}>"


def require_instance(instance: Instance) -> None:
    """Raise unless a public function was given an Instance."""
    wanted = "an Instance, from read_instance(path) or Instance(demands, capacity, ...)"
    require_kind("instance", instance, Instance, wanted)


def require_distances(instance: Instance) -> None:
    """Raise if an instance has no distances of its own."""
    if instance.lacks_distances:
        raise AcoDvrpError(
            f"{instance.name} has no distances, since {instance.lacks_distances}; give it "
            "coordinates x and y, or matrices of travel times"
        )


def checked_duration(max_duration: float) -> float:
    """Check a limit on a route's duration, which is inf if there is none."""
    if not (isinstance(max_duration, Real) and max_duration > 0) or max_duration is True:
        raise AcoDvrpError(f"max_duration must be a number above 0, not {max_duration!r}")
    return float(max_duration)


def _windows(name: str, given: ArrayLike | None, nodes: int) -> np.ndarray:
    if given is None:
        return _read_only(np.tile([0, math.inf], (nodes, 1)))
    windows = _array(name, given, (nodes, 2))
    opens, closes = windows.T
    is_wrong = ~((opens >= 0) & (opens <= closes) & (opens < MAX_COST))
    if is_wrong.any() or len(_masked_entries(given)):
        node = is_wrong.argmax() if is_wrong.any() else _masked_entries(given)[0][0]
        raise AcoDvrpError(
            f"{name}[{node}] must be (from, to) with 0 ≤ from ≤ to, not {windows[node].tolist()}"
        )
    return _read_only(windows)


def rounded(distances: np.ndarray, rounding: str | None) -> np.ndarray:
    """Round arcs as TSPLIB does, with halves going up, or as the DIMACS challenge does."""
    if rounding == "nearest":
        return _read_only(np.floor(distances + 0.5))
    if rounding == "dimacs":
        return _read_only(np.floor(10 * distances + 1e-9) / 10)  # 10 × 2.3 falls short of 23
    if rounding is not None:
        raise AcoDvrpError(f"rounding must be nearest or dimacs, not {rounding!r}")
    return distances


def _times_of_customers(name: str, given: ArrayLike, nodes: int) -> np.ndarray:
    times = _finite_array(name, given)
    if times.ndim == 0:
        times = _read_only(np.where(np.arange(nodes), times, 0.0))
    if times.shape != (nodes,):
        raise AcoDvrpError(f"{name} must be one number, or one for each of the {nodes} nodes")
    if times.min() < 0:
        raise AcoDvrpError(f"{name}[{times.argmin()}] is {digits(times.min())}, below 0")
    if times[0]:
        raise AcoDvrpError(f"{name} must be 0 for the depot, not {digits(times[0])}")
    return times


def subinstance(
    instance: Instance, customers: np.ndarray, has_windows: bool | None = None
) -> Instance:
    """Restrict an instance to these nodes, in this order. By default `has_windows` stays."""
    part = copy.copy(instance)
    for name in ("demands", "service_times", "order_times", "time_windows", "dispatch_windows"):
        setattr(part, name, _read_only(getattr(instance, name)[customers]))
    part.distances = submatrix(instance.distances, customers)
    if instance.coordinates is not None:
        part.coordinates = _read_only(instance.coordinates[customers])
    part.place_labels = ()
    part._whole_has_windows = instance.has_windows if has_windows is None else has_windows
    part.drawn_from = None  # which would tell of other nodes
    part.ids = [instance.ids[k] for k in customers] if instance.ids else customers.tolist()
    part.names = [instance.names[k] for k in customers] if instance.names else ()
    return part


@contextmanager
def editing(part: Instance) -> Iterator[None]:
    """Let the arrays of a fresh `subinstance` be changed inside the block."""
    arrays = [value for value in vars(part).values() if isinstance(value, np.ndarray)]
    for array in arrays:
        array.setflags(write=True)
    yield
    for array in arrays:
        array.setflags(write=False)


def submatrix(matrix: np.ndarray, customers: np.ndarray) -> np.ndarray:
    """Restrict a matrix to these nodes, in this order. The result is read-only."""
    return _read_only(matrix.take(customers, axis=0).take(customers, axis=1))


def has_other_customers(before: Instance, after: Instance) -> bool:
    """Tell whether some slot has another customer. The slots and the capacity may not change."""
    if after is before:
        return False
    require_instance(after)
    if (after.customers, after.capacity) != (before.customers, before.capacity):
        raise AcoDvrpError(f"the size and the capacity cannot change, from {before} to {after}")
    if after.max_duration != before.max_duration:
        raise AcoDvrpError(f"max_duration cannot change, from {digits(before.max_duration)}")
    if after.has_windows != before.has_windows:
        raise AcoDvrpError("either all of a solver's instances have windows, or none has")
    parts = ("demands", "service_times", "time_windows", "dispatch_windows", "distances")
    return not all(np.array_equal(getattr(after, part), getattr(before, part)) for part in parts)


def _read_only(array: np.ndarray) -> np.ndarray:
    array.setflags(write=False)
    return array


def euclidean(coordinates: np.ndarray) -> np.ndarray:
    """Compute distances by IEEE operations alone, which unlike `hypot` agree on every CPU."""
    if np.abs(coordinates).max() > MAX_COST / 3:
        raise AcoDvrpError(f"coordinates must be below {MAX_COST / 3:.0e}")
    x, y = (np.subtract.outer(axis, axis) for axis in coordinates.T)
    return np.sqrt(x * x + y * y)


def cost_matrix(
    name: str, values: ArrayLike, nodes: int, order: PlaceOrder | None = None
) -> np.ndarray:
    """Make a checked, read-only copy of a matrix of arc costs, with 0 on the diagonal.

    The labels of a DataFrame must agree with one another, and with `order`.
    """
    matrix = _array(name, values, (nodes, nodes))
    (order or PlaceOrder()).require(name, labels_of_frame(name, values))
    if any(i != j for i, j in _masked_entries(values)):
        raise AcoDvrpError(
            f"{name} has masked entries; write .filled(np.inf) if those roads are closed"
        )
    np.fill_diagonal(matrix, 0)
    if not matrix.min() >= 0:
        i, j = np.argwhere(~(matrix >= 0))[0]
        cause = f"{name}[{i}, {j}] is {matrix[i, j]}"
        raise AcoDvrpError(f"{cause}; it must be 0 or more, or inf for a closed road")
    if matrix.max() > MAX_COST:
        matrix[matrix > MAX_COST] = np.inf
    return _read_only(matrix)


def _array(name: str, values: ArrayLike, shape: tuple[int, ...] | None) -> np.ndarray:
    try:
        array = np.array(values, dtype=np.float64, order="C")
    except (TypeError, ValueError, OverflowError):
        raise AcoDvrpError(f"{name} must be an array of numbers") from None
    if shape and array.shape != shape:
        raise AcoDvrpError(f"{name} must have shape {shape}, not {array.shape}")
    return array


def _finite_array(name: str, values: ArrayLike, shape: tuple[int, ...] | None = None) -> np.ndarray:
    array = _array(name, values, shape)
    if len(_masked_entries(values)):
        raise AcoDvrpError(f"{name} has masked entries; give each of them a number")
    if not math.isfinite(array.sum()):
        raise AcoDvrpError(f"{name} must be finite numbers")
    return _read_only(array)


def _masked_entries(values: Any) -> Any:
    """List the positions that a masked array hides, or a list of them. A copy loses the mask."""
    parts = values if isinstance(values, list | tuple) else [values]
    if not any(isinstance(part, np.ndarray) and hasattr(part, "mask") for part in parts):
        return []
    return np.argwhere(np.ma.getmaskarray(np.ma.array(values)))


def _was_single(values: np.ndarray) -> bool:
    """Tell whether these are fractions that float32 has rounded, like 0.10000000149."""
    with np.errstate(over="ignore"):
        single = values.astype(np.float32)
    is_rounded = (single.astype(str).astype(float) != values) & (values % 1 != 0)
    return bool((single == values).all() and is_rounded.any())


def _check_demands(demands: np.ndarray, capacity: float, most_load: float) -> None:
    if capacity == 0:
        raise AcoDvrpError("the capacity must be above 0")
    if demands[0] != 0:
        raise AcoDvrpError(f"the depot's demand must be 0, not {digits(demands[0])}")
    is_outside = (demands < 0) | (demands > most_load)
    if is_outside.any():
        customer = is_outside.argmax()
        raise AcoDvrpError(
            f"customer {customer} has demand {digits(demands[customer])}, "
            f"outside 0 to the capacity {digits(capacity)}"
        )
