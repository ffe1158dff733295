"""The likeliest slips in a user's colony, which would otherwise give a wrong table in silence."""

import dis
import inspect
import warnings
from difflib import get_close_matches
from typing import Any

HOOKS = ("update", "on_change")
REBINDING = "`pheromone = …` makes a new matrix; write `pheromone[:] = …` or `pheromone *= …`"


def own_methods(colony: type) -> dict[str, Any]:
    """Those that a user wrote, by name."""
    users = [kind for kind in colony.__mro__[::-1] if not kind.__module__.startswith("aco_dvrp.")]
    members = {name: value for kind in users for name, value in vars(kind).items()}
    return {name: value for name, value in members.items() if inspect.isfunction(value)}


def warn_of_misspelt_hooks(colony: type) -> None:
    """A method that is named nearly like a hook, and that nothing in its class calls."""
    methods = own_methods(colony)
    called = {name for method in methods.values() for name in method.__code__.co_names}
    for name in sorted(methods.keys() - called - set(HOOKS)):
        close = get_close_matches(name.lower().strip("_"), HOOKS, n=1, cutoff=0.8)
        if close:
            warnings.warn(
                f"{colony.__name__}.{name} is never called; did you mean {close[0]}?", stacklevel=1
            )


def rebinds_pheromone(hook: Any) -> bool:
    """Whether a hook assigns to its first argument, other than in place as `*=` does."""
    code = getattr(inspect.unwrap(hook), "__code__", None)
    if code is None or code.co_argcount < 2:
        return False
    previous = None
    for step in dis.get_instructions(code):
        is_store = step.opname.startswith("STORE_FAST") or step.opname == "STORE_DEREF"
        name = step.argval[0] if is_store and isinstance(step.argval, tuple) else step.argval
        is_in_place = previous and previous.opname == "BINARY_OP" and previous.argrepr.endswith("=")
        if is_store and name == code.co_varnames[1] and not is_in_place:
            return True
        previous = step
    return False


class PheromoneWatch:
    """Whether a run's hooks ever changed the pheromone, and whether they ever lowered it.

    It stops looking once it has seen both, which is mostly after one iteration.
    """

    def __init__(self) -> None:
        self.calls, self.has_changed, self.has_fallen = 0, False, False
        self.on_change_has_acted: bool | None = None  # None until the first change

    def see(self, hook: str, before: Any, after: Any) -> None:
        """After a call."""
        is_changed = bool((before != after).any())
        self.has_changed |= is_changed
        if hook == "update":
            self.calls += 1
            self.has_fallen |= is_changed and bool((after < before).any())
        else:
            self.on_change_has_acted = self.on_change_has_acted or is_changed

    def is_needed(self, hook: str) -> bool:
        """Whether another call could tell anything new."""
        return not (self.has_fallen if hook == "update" else self.on_change_has_acted)

    def warn(self, colony: type[Any]) -> None:
        """At the end of a run."""
        name, rebinds = colony.__name__, rebinds_pheromone(colony.update)
        if self.calls and not self.has_changed:
            cause = REBINDING if rebinds else "change it in place, as in `pheromone *= 0.5`"
            _warn(f"{name}.update never changed the pheromone, so the ants learn nothing: {cause}")
        elif self.calls and rebinds and not self.has_fallen:
            _warn(f"{name}.update never lowered the pheromone, so nothing evaporates: {REBINDING}")
        if self.on_change_has_acted is False and rebinds_pheromone(colony.on_change):
            _warn(f"{name}.on_change never changed the pheromone: {REBINDING}")


def _warn(text: str) -> None:
    warnings.warn(text, stacklevel=2)
