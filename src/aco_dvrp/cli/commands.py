"""What the commands of the command line do."""

import json
import math
import os
import sys
import textwrap
from argparse import Namespace
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from tqdm import tqdm

import aco_dvrp as api
from aco_dvrp.cli.starter import write_starter
from aco_dvrp.errors import AcoDvrpError, digits
from aco_dvrp.files import require_picture_name
from aco_dvrp.formats.lyon_instance import is_json
from aco_dvrp.formats.solution_file import read_named_routes
from aco_dvrp.installation import ROOT, require_posix
from aco_dvrp.problem.solution import feasible_tour, tsplib_rounding
from aco_dvrp.runs.plan_file import write_plan
from aco_dvrp.solvers.factory import complete_parameters
from aco_dvrp.solvers.registry import BUILT_IN
from aco_dvrp.study.sources import local_file

_TRAFFIC = ("frequency", "magnitude", "iterations", "low", "high", "symmetric", "cycle")


def init(options: Namespace) -> None:
    """aco-dvrp init"""
    print(*write_starter(Path(options.folder)), sep="\n")


def solve(options: Namespace) -> None:
    """aco-dvrp solve"""
    _check_outputs(options)
    options.file = local_file(options.file)
    instance = api.read_instance(options.file)
    schedule = _schedule(instance, options)
    algorithm = options.algorithm.lower()
    if algorithm not in BUILT_IN:
        algorithm = options.algorithm
        sys.path.insert(0, str(Path.cwd()))
    parameters = complete_parameters(algorithm, _parameters(options))
    # disable=None shows the bar only on a terminal.
    with tqdm(total=schedule.traffic.iterations, disable=None, leave=False) as bar:
        run = api.solve(
            instance, schedule, algorithm, seed=options.seed, progress=bar.update, **parameters
        )
    result = {
        "instance": instance.name,
        "algorithm": algorithm,
        "parameters": parameters,
        "seed": options.seed,
        "traffic": schedule.traffic.as_dict(),
        "offline_performance": run.offline_performance,
        "cost": run.cost,
        "routes": run.routes,
    }
    # First, so that a file that cannot be written does not lose the result.
    for_json = {key: None if value == math.inf else value for key, value in result.items()}
    print(json.dumps(for_json) if options.json else _summary(instance, result))
    if options.solution:
        api.write_solution(options.solution, run.routes, run.cost)
    if options.plan:
        write_plan(options.plan, run, getattr(schedule, "names", []))
    if options.plot:
        from aco_dvrp.render.run_plots import run_figure
        from aco_dvrp.render.style import save_figure

        magnitude = result["traffic"].get("magnitude")  # a recording has none, and no jams
        factors = deque(schedule, maxlen=1)[0] if magnitude else None
        save_figure(options.plot, run_figure(instance, run, factors, is_static=magnitude == 0))


def evaluate(options: Namespace) -> None:
    """aco-dvrp evaluate"""
    options.instance = local_file(options.instance)
    if _reads(api.read_solution, options.instance) and _reads(api.read_instance, options.solution):
        raise AcoDvrpError("the two files look swapped: give the instance first, then the solution")
    instance, named = api.read_instance(options.instance), read_named_routes(options.solution)
    routes = [route for _, route in named]
    try:
        feasible_tour(instance, routes, [name for name, _ in named])
        cost = api.evaluate(instance, routes)
    except AcoDvrpError as error:
        raise AcoDvrpError(f"{options.solution}: infeasible: {error}") from None
    rounded = round(api.evaluate(instance, routes, tsplib_rounding(instance.distances)))
    if options.json:
        print(json.dumps({"cost": cost, "rounded_cost": rounded, "routes": routes}))
    else:
        print(f"{instance.name}: feasible, {sum(map(bool, routes))} route(s)")
        print(f"Cost, unrounded        {cost:.3f}\nCost, TSPLIB rounding  {rounded}")


def reproduce(options: Namespace) -> None:
    """aco-dvrp reproduce. Snakemake takes over the process, and with it Ctrl-C."""
    require_posix()
    if options.cores != "all" and not (options.cores.isdecimal() and int(options.cores)):
        raise AcoDvrpError(f"--cores must be all or a number above 0, not {options.cores!r}")
    command = [sys.executable, "-P", "-m", "snakemake", *options.targets]
    command += ["--snakefile", str(ROOT / "Snakefile"), "--cores", options.cores]
    command += ["--workflow-profile", str(ROOT / "profiles" / "default"), "--logger", "acodvrp"]
    # Snakemake reads the value as YAML, where quotes keep any path text.
    study = json.dumps(options.study, ensure_ascii=False)
    os.execv(sys.executable, [*command, "--config", f"study={study}"])


def _reads(read: Callable[[str], object], path: str) -> bool:
    try:
        return bool(read(path))
    except AcoDvrpError:
        return False


def _check_outputs(options: Namespace) -> None:
    if options.plot:
        require_picture_name(options.plot)
    if options.plan and Path(options.plan).suffix.lower() not in (".csv", ".json"):
        raise AcoDvrpError(f"{options.plan}: a plan's name must end in .csv or .json")
    inputs = options.file, options.schedule, options.matrices
    seen = {Path(path).resolve() for path in inputs if path}
    if options.plan and Path(options.plan).resolve().parent in seen:
        raise AcoDvrpError(f"{options.plan}: would lie among the matrices; choose another folder")
    for output in filter(None, (options.solution, options.plan, options.plot)):
        if Path(output).resolve() in seen:
            raise AcoDvrpError(f"{output}: would overwrite another file of this command")
        seen.add(Path(output).resolve())


def _schedule(instance: api.Instance, options: Namespace) -> api.Schedule:
    flags = {**{name: getattr(options, name) for name in _TRAFFIC}, "seed": options.schedule_seed}
    given = {name: value for name, value in flags.items() if value is not None}
    if options.schedule:
        if given or options.matrices:
            raise AcoDvrpError("--schedule fixes the traffic, so it takes no other traffic flag")
        return api.load_schedule(options.schedule)
    if not (options.matrices or is_json(options.file)):
        return api.make_schedule(instance, **given)
    if given.keys() - {"frequency"}:
        raise AcoDvrpError("recorded traffic takes no traffic flag but --frequency")
    return api.record_schedule(instance, options.matrices or options.file, **given)


def _parameters(options: Namespace) -> dict[str, Any]:
    flags = vars(options).items()
    given = {key.partition(":")[2]: value for key, value in flags if key.startswith("parameter:")}
    for assignment in options.set:
        name, equals, text = assignment.partition("=")
        if not equals or name in ("instance", "schedule", "algorithm", "seed", "progress"):
            raise AcoDvrpError(f"--set takes an algorithm's NAME=VALUE, not {assignment!r}")
        given[name] = text
        with suppress(ValueError):
            given[name] = json.loads(text)
    return given


def _summary(instance: api.Instance, result: dict[str, Any]) -> str:
    traffic = result["traffic"]
    frequency, magnitude = traffic["frequency"], traffic.get("magnitude")
    changes = f"f = {frequency}, {traffic['iterations'] // frequency} recorded environment(s)"
    if magnitude is not None:
        changes = f"f = {frequency}, m = {magnitude:g}" if magnitude else "no traffic"
    lines = [
        f"{instance.name}: {instance.customers} customer(s), capacity {digits(instance.capacity)}",
        f"{result['algorithm']}, seed {result['seed']}, {traffic['iterations']} iterations, "
        + changes,
        "",
        f"Offline performance  {result['offline_performance']:.3f}",
        f"Final cost           {result['cost']:.3f}",
        "",
    ]
    for number, route in enumerate(result["routes"], start=1):
        head = f"Route {number} (load {instance.demands[route].sum():.15g}): "
        lines.append(textwrap.fill(head + " ".join(map(str, route)), 100, subsequent_indent="    "))
    return "\n".join(lines)
