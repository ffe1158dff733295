"""aco-dvrp drive: one working day, from flags to each vehicle's stops."""

import json
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import aco_dvrp as api
from aco_dvrp.cli.plan_file import tidy, users_words, write_rows
from aco_dvrp.cli.running import check_outputs, chosen_algorithm, instance_of, schedule_of, watching
from aco_dvrp.cli.sheets import clock_words, sheet
from aco_dvrp.day.rules import day_options, length_of_day, require_a_day
from aco_dvrp.day.simulation import Simulation
from aco_dvrp.day.working_day import WorkingDay
from aco_dvrp.errors import AcoDvrpError, digits
from aco_dvrp.runs.dispatchers import split_waiting
from aco_dvrp.runs.drive import drive_simulation
from aco_dvrp.runs.progress import bar_class
from aco_dvrp.solvers.factory import complete_parameters, innermost


def drive(options: Namespace) -> None:
    """Drive a day, print each vehicle's stops, and write the files that are asked for."""
    algorithm, given = chosen_algorithm(options)
    if options.legs and Path(options.legs).suffix.lower() != ".csv":
        raise AcoDvrpError(f"{options.legs}: the name of a file of legs must end in .csv")
    check_outputs(options, options.legs)
    instance = instance_of(options)
    require_a_day(instance)
    flags = {
        name: getattr(options, name) for name in ("slices", "slice_length", "cutoff", "deliveries")
    }
    rules = day_options(flags, instance.usual_day, length_of_day(instance))
    usual = {
        "frequency": 1,
        "magnitude": 0,
        "iterations": rules["slices"] if options.magnitude else 1,
    }
    traffic = schedule_of(instance, options, {}, usual)
    simulation = Simulation(instance, traffic=traffic, iterations=options.iterations, **flags)
    if options.waiting is not None:
        given["waiting"] = options.waiting
    with watching(innermost(algorithm, given), options.is_program):
        own, waiting = split_waiting(algorithm, given)
        parameters = complete_parameters(algorithm, own)
        with bar_class()(total=rules["slices"], disable=None, leave=False) as bar:
            day = drive_simulation(
                simulation, algorithm, options.seed, parameters | waiting, bar.update
            )
    instance = day.instance or instance
    settings = {"algorithm": algorithm, "parameters": parameters, "seed": options.seed}
    settings |= {"iterations": options.iterations, **rules, **waiting}
    legs = [leg._asdict() for leg in day.legs]
    result = {"cost": day.cost, "overtime": day.overtime, "routes": day.routes, "legs": legs}
    result |= users_words(instance, day.routes)
    # First, so that a file that cannot be written does not lose the result.
    if options.json:
        print(json.dumps({"instance": instance.name, **settings, **result}))
    else:
        print(*_summary(instance, day, settings), sep="\n")
    if options.legs:
        write_rows(options.legs, _rows(instance, day))
    if options.plot:
        from aco_dvrp.render.figures.layout import save_figure
        from aco_dvrp.render.figures.run_plots import day_picture

        save_figure(options.plot, day_picture(instance, day))


def _rows(instance: api.Instance, day: WorkingDay) -> list[dict[str, Any]]:
    rows = []
    for leg in sorted(day.legs, key=lambda leg: leg.vehicle):
        row = leg._asdict() | {"departure": tidy(leg.departure), "arrival": tidy(leg.arrival)}
        if instance.has_windows:
            opens, closes = instance.time_windows[leg.destination]
            row |= {"opens": opens, "closes": closes, "wait": tidy(max(opens - leg.arrival, 0))}
        if names := instance.names:
            row |= {"origin_name": names[leg.origin], "destination_name": names[leg.destination]}
        if ids := instance.ids:
            row |= {"origin_id": ids[leg.origin], "destination_id": ids[leg.destination]}
        rows.append(row)
    return rows


def _summary(instance: api.Instance, day: WorkingDay, settings: dict[str, Any]) -> Iterator[str]:
    left_over = (
        instance.order_times > instance.time_windows[0, 0] + day.cutoff * length_of_day(instance)
    ).sum()
    yield (
        f"{instance.name}: {instance.customers} order(s), capacity {digits(instance.capacity)}, "
        f"a day of {digits(length_of_day(instance))}"
    )
    how = "{algorithm}, seed {seed}, {slices} slices of {iterations} iterations"
    if "waiting" in settings:
        how += ", waiting {waiting:g}"
    yield how.format_map(settings)
    yield from clock_words(instance)
    if "deliveries" in settings:
        yield "Deliveries: a route is final once it leaves the depot"
    else:
        yield f"Cutoff {day.cutoff:g}: {left_over} later order(s) count as left from the day before"
    yield f"\nTime driven  {day.cost:.3f}\nOvertime     {day.overtime:.3f}"
    for vehicle, route in enumerate(day.routes):
        yield f"\nVehicle {vehicle} (load {instance.demands[route].sum():.12g})"
        legs = (leg for leg in day.legs if leg.vehicle == vehicle)
        yield from sheet(instance, ((leg.departure, leg.arrival, leg.destination) for leg in legs))
