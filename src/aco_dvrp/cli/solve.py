"""aco-dvrp solve: one run, from flags to a summary and files."""

import json
import math
from argparse import Namespace
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import aco_dvrp as api
from aco_dvrp.cli.plan_file import plan_rows, users_words, write_plan
from aco_dvrp.cli.running import check_outputs, chosen_algorithm, instance_of, schedule_of, watching
from aco_dvrp.cli.sheets import clock_words, sheet
from aco_dvrp.errors import AcoDvrpError, digits
from aco_dvrp.problem.labels import printable
from aco_dvrp.runs.environments import Environments
from aco_dvrp.runs.progress import bar_class
from aco_dvrp.runs.run import run_seed, warn_of_order_times
from aco_dvrp.solvers.factory import complete_parameters

_WIDTH = 100
_IDS = "Stops are shown by their ids; a .sol file counts them in their order instead, from 1"


def solve(options: Namespace) -> None:
    """Do one run, print its summary, and write the files that are asked for."""
    algorithm, given = chosen_algorithm(options)
    if options.plan and Path(options.plan).suffix.lower() not in (".csv", ".json"):
        raise AcoDvrpError(f"{options.plan}: a plan's name must end in .csv or .json")
    check_outputs(options, options.plan, options.solution)
    instance = instance_of(options)
    flags = {name: getattr(options, name) for name in ("frequency", "iterations", "present")}
    if options.changes:
        flags["changes"] = [kind for words in options.changes for kind in words.split(",")]
    schedule = schedule_of(instance, options, flags, {})
    instance = schedule.completed(instance)
    iterations = schedule.traffic.iterations
    warn_of_order_times(instance, "`aco-dvrp drive`")
    with watching(algorithm, options.is_program):
        parameters = complete_parameters(algorithm, given)
        # disable=None shows the bar only on a terminal.
        with bar_class()(total=iterations, disable=None, leave=False) as bar:
            environments = Environments(instance, schedule, keep=False)
            run = run_seed(environments, algorithm, options.seed, parameters, bar.update)
    result = {
        "instance": instance.name,
        "algorithm": algorithm,
        "parameters": parameters,
        "seed": options.seed,
        "traffic": schedule.traffic.as_dict(),
        "offline_performance": run.offline_performance,
        "cost": run.cost,
        "routes": run.routes,
        **users_words(instance, run.routes),
    }
    # First, so that a file that cannot be written does not lose the result.
    for_json = {key: None if value == math.inf else value for key, value in result.items()}
    has_details = options.plan or instance.has_time_limit
    plan = plan_rows(instance, schedule, run) if has_details else []
    print(json.dumps(for_json) if options.json else _summary(instance, schedule, result, plan))
    if options.solution:
        api.write_solution(options.solution, run.routes, run.cost)
    if options.plan:
        write_plan(options.plan, plan)
    if options.plot:
        from aco_dvrp.render.figures.layout import save_figure
        from aco_dvrp.render.figures.run_plots import run_figure

        magnitude = result["traffic"].get("magnitude")  # a recording has none, and no jams
        has_jams = magnitude and "traffic" in schedule.traffic.changes
        factors = deque(schedule, maxlen=1)[0] if has_jams else None
        save_figure(options.plot, run_figure(instance, run, factors, is_static=magnitude == 0))


def _summary(
    instance: api.Instance, schedule: api.Schedule, result: dict[str, Any], plan: list[Any]
) -> str:
    traffic = result["traffic"]
    frequency = traffic["frequency"]
    magnitude = traffic.get("magnitude")
    changes = f"f = {frequency}, {traffic['iterations'] // frequency} recorded environment(s)"
    if magnitude is not None:
        changes = f"f = {frequency}, m = {magnitude:g}" if magnitude else "no traffic"
    if persistence := traffic.get("persistence"):
        changes += f", p = {persistence:g}"
    if "changes" in traffic:
        changes += f", {' and '.join(traffic['changes'])}"
    if "present" in traffic:
        changes += f", {schedule.traffic.slots} customer(s) at a time"
    has_limit = instance.max_duration < math.inf
    lines = [
        f"{instance.name}: {instance.customers} customer(s), capacity {digits(instance.capacity)}"
        + (f", max_duration {digits(instance.max_duration)}" if has_limit else ""),
        f"{result['algorithm']}, seed {result['seed']}, {traffic['iterations']} iterations, "
        + changes,
        *map(printable, _how_it_was_read(schedule)),
        *clock_words(instance),
        *([_IDS] if instance.ids else []),
        "",
        f"Offline performance  {result['offline_performance']:.3f}",
        f"Final cost           {result['cost']:.3f}",
        "",
    ]
    for number, route in enumerate(result["routes"], start=1):
        duration = (
            f", duration {plan[-1]['durations'][number - 1]:.6g}" if instance.has_time_limit else ""
        )
        head = f"Route {number} (load {instance.demands[route].sum():.12g}{duration}): "
        lines += _wrapped(head, instance, route)
        if instance.has_windows:
            lines += [*sheet(instance, _legs(instance, plan[-1], number - 1)), ""]
    return "\n".join(lines).rstrip()


def _wrapped(head: str, instance: api.Instance, route: list[int]) -> list[str]:
    """List a route's stops after a heading. A line breaks only between two stops."""
    lines = [head.rstrip()]
    for stop in route:
        words = " ".join(instance.id_and_name(stop)).strip()
        if instance.names and stop != route[-1]:
            words += ","
        if len(lines[-1]) + len(words) >= _WIDTH:
            lines.append("   ")
        lines[-1] += f" {words}"
    return lines


def _legs(
    instance: api.Instance, row: dict[str, Any], k: int
) -> Iterator[tuple[float, float, int]]:
    """List the legs of route k in a row of the plan."""
    departure = row["departures"][k]
    home = departure + row["durations"][k]
    for stop, arrival, wait in zip(
        *(row[key][k] for key in ("routes", "arrivals", "waits")), strict=True
    ):
        yield departure, arrival, stop
        departure = arrival + wait + instance.service_times[stop]
    yield departure, home, 0


def _how_it_was_read(schedule: api.Schedule) -> Iterator[str]:
    names = getattr(schedule, "names", [])
    labels = getattr(schedule, "labels", [])
    if names:
        yield f"Matrices: {names[0]}" + (f" first, {names[-1]} last" if len(names) > 1 else "")
        yield f"Depot: {labels[0]}" if labels else "Depot: the first row, which has no label"
