"""The command line's form. What the commands do is slower to import, and waits."""

import argparse
import io
import os
import pkgutil
import sys
import warnings
from collections.abc import Sequence
from dataclasses import Field, fields
from typing import Any

from aco_dvrp import __version__
from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.formats.table_error import TableError
from aco_dvrp.installation import STUDIES, shell_command
from aco_dvrp.solvers.registry import BUILT_IN

_INTERRUPTED = 130
_RUNS = ("solve", "drive")
_INSTANCE = (
    "a .vrp file, a .csv table of customers, a file of Solomon or Lyon, or a name such as F-n45-k4"
)


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # for a terminal without Unicode
    words = sys.argv[1:] if argv is None else argv
    parser = make_parser(with_parameters=bool({"solve", "drive"} & set(words)))
    options = parser.parse_args(words)
    if options.command in _RUNS and options.file is None:
        given = map(vars(options).get, ("matrices", "changes"))
        lists = [values for values in given if values and len(values) > 1]
        if len(lists) != 1:
            parser.error(f"{options.command} needs the instance's file")
        options.file = lists[0].pop()  # as in: solve --matrices DAY FILE
    try:
        module = options.command if options.command in (*_RUNS, "evaluate") else "commands"
        command = pkgutil.resolve_name(f"aco_dvrp.cli.{module}:{options.command}")
        with warnings.catch_warnings():
            warnings.showwarning = lambda text, *_, **__: print(f"warning: {text}", file=sys.stderr)
            options.is_program = argv is None  # only then may it go on in another process
            command(options)
            sys.stdout.flush()
    except TableError as error:
        command_to_try = shell_command(*error.mended_arguments(words))
        print(
            f"aco-dvrp: error: {error.findings}\n{error.PROPOSAL}\n  {command_to_try}",
            file=sys.stderr,
        )
        return 1
    except AcoDvrpError as error:
        print(f"aco-dvrp: error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:  # as under `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return 0


def make_parser(with_parameters: bool = True) -> argparse.ArgumentParser:
    """Describe every command. The manual's reference is made from this."""
    parser = argparse.ArgumentParser(
        prog="aco-dvrp", description="Ant colonies for vehicle routing under changing traffic."
    )
    parser.add_argument("--version", action="version", version=f"aco-dvrp {__version__}")
    subparsers = parser.add_subparsers(dest="command", required=True)

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        # Abbreviations would break when a flag is added.
        return subparsers.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)

    add = command(
        "init", "Start a study of your own, with a colony, a dispatcher and notebooks."
    ).add_argument
    add("folder", help="where to write; no file in it is overwritten")

    solve = command("solve", "Solve an instance under changing traffic.")
    _solve_flags(solve)
    drive = command("drive", "Drive a working day, on which orders come in.")
    _drive_flags(drive)
    if with_parameters:  # they stand beside the algorithms, which import numpy
        _parameter_flags(solve)
        _parameter_flags(drive)

    evaluate = command("evaluate", "Check a solution and print its cost.")
    _reading_flags(evaluate)
    add = evaluate.add_argument
    add("instance", help=_INSTANCE)
    add("solution", help="a CVRPLIB .sol file")
    add("--json", action="store_true", help="print JSON")

    studies = f"{', '.join(STUDIES)} or a YAML file (default: paper)"
    add = command("reproduce", "Run a study's workflow in the current folder.").add_argument
    add("--study", default="paper", help=studies)
    add("--cores", default="all", metavar="N", help="(default: all)")
    add("targets", nargs="*", help="such as table1; after --, any option of Snakemake too")

    add = command("report", "Run a study, and write report.html.").add_argument
    add("--study", default="paper", help=studies)
    add("--cores", default="all", metavar="N", help="(default: all)")
    add("targets", nargs="*", help="such as all tuning (default: all)")

    add = command(
        "verify", "Compare the tables of a study that has run with stored ones."
    ).add_argument
    add("--study", default="paper", help=studies)
    add(
        "--against",
        metavar="FOLDER",
        help="of CSV files, of which the study may have a part (default: those of the last commit)",
    )
    return parser


def _reading_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("the instance, in place of what the file says").add_argument
    add("--capacity", type=float, metavar="Q", help="what a vehicle can carry")
    add("--max-duration", type=float, metavar="T", help="when every vehicle must be home")
    add("--rounding", choices=["nearest", "dimacs"], help="of the distances (default: none)")
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="NAME=HEADING",
        help="a table's own heading for one of our columns, as in demand=Pallets",
    )


def reading_options(options: argparse.Namespace) -> dict[str, Any]:
    """Turn the flags about the instance into the arguments of `read_instance`."""
    columns: dict[str, str] = {}
    for assignment in options.column:
        column, equals, heading = assignment.partition("=")
        if not equals or columns.setdefault(column, heading) != heading:
            raise AcoDvrpError(f"--column takes one NAME=HEADING for a column, not {assignment!r}")
    given = {name: getattr(options, name) for name in ("capacity", "max_duration", "rounding")}
    return given | {"columns": columns}


def _run_flags(parser: argparse.ArgumentParser) -> None:
    _reading_flags(parser)
    add = parser.add_argument
    add("file", nargs="?", help=_INSTANCE)
    names = ", ".join(BUILT_IN)
    add(
        "--algorithm",
        default="eiaco",
        metavar="A",
        help=f"{names} or module:Class (default: eiaco)",
    )
    add("--seed", type=int, default=0, metavar="S", help="of the algorithm (default: 0)")


def _solve_flags(parser: argparse.ArgumentParser) -> None:
    _run_flags(parser)
    add = parser.add_argument_group("changes").add_argument
    add("--frequency", type=int, metavar="F", help="iterations between changes (default: 100)")
    add(
        "--magnitude",
        type=float,
        metavar="M",
        help="share of the arcs or the customers that change; 0 is static (default: 0.25)",
    )
    add(
        "--changes",
        nargs="+",
        action="extend",
        metavar="KIND",
        help="traffic, swaps or arrivals, or traffic and one of the others (default: traffic)",
    )
    add("--present", type=float, metavar="S", help="share of customers at a time (default: 0.5)")
    add("--iterations", type=int, metavar="G", help="(default: 1000)")
    _traffic_flags(add)

    add = parser.add_argument_group("output").add_argument
    add("--json", action="store_true", help="print JSON")
    add("--solution", metavar="FILE", help="write the last routes as a .sol file")
    add("--plan", metavar="FILE", help="write every environment's routes and cost: .csv or .json")
    add("--plot", metavar="FILE", help="draw the routes and the trace: .png, .pdf or .svg")


def _drive_flags(parser: argparse.ArgumentParser) -> None:
    _run_flags(parser)
    add = parser.add_argument_group("the day, which lasts --max-duration").add_argument
    add("--slices", type=int, metavar="N", help="each gets a new plan (default: 25)")
    add("--slice-length", type=float, metavar="L", help="in place of --slices")
    add("--deliveries", action="store_true", default=None, help="a route is final once it leaves")
    add("--iterations", type=int, default=40, metavar="G", help="in each slice (default: 40)")
    add(
        "--cutoff",
        type=float,
        metavar="S",
        help="orders after this share of the day are known from the start "
        "(default: 0.5 for Kilby's files, else 1)",
    )
    add(
        "--waiting",
        type=float,
        metavar="W",
        help="a vehicle waits while it could still finish by this share of the day (default: 0)",
    )

    add = parser.add_argument_group("traffic").add_argument
    add("--magnitude", type=float, metavar="M", help="share of arcs jammed in a slice (default: 0)")
    _traffic_flags(add)

    add = parser.add_argument_group("output").add_argument
    add("--json", action="store_true", help="print JSON")
    add("--legs", metavar="FILE", help="write every drive with its times: .csv")
    add("--plot", metavar="FILE", help="draw the map and a time line: .png, .pdf or .svg")


def _traffic_flags(add: Any) -> None:
    add("--low", type=float, metavar="R", help="least delay of a jam (default: 0)")
    add("--high", type=float, metavar="R", help="greatest delay of a jam (default: 5)")
    add("--symmetric", action="store_true", default=None, help="jam both directions alike")
    add("--cycle", type=int, metavar="K", help="let K environments recur")
    add(
        "--persistence",
        type=float,
        metavar="P",
        help="chance that an arc keeps its traffic at a change (default: 0)",
    )
    add("--schedule-seed", type=int, metavar="S", help="(default: 0)")
    add(
        "--matrices",
        nargs="+",
        metavar="PATH",
        help="recorded costs: a folder, or files in their order",
    )
    add("--schedule", metavar="FILE", help="a stored schedule, in place of the flags above")


def _parameter_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("algorithm parameters").add_argument
    for name, uses in _parameters().items():
        item = next(iter(uses.values()))
        kind = type(item.default)
        form: dict[str, Any] = {"type": kind, "choices": item.metadata.get("choices")}
        form |= {} if form["choices"] else {"metavar": "A" if kind is str else "N"}
        add(
            f"--{name.replace('_', '-')}",
            dest=f"parameter:{name}",
            default=argparse.SUPPRESS,
            help=f"{item.metadata['help']} ({_defaults(uses)})",
            **({"action": "store_true"} if kind is bool else form),
        )
    add("--set", action="append", default=[], metavar="NAME=VALUE", help="any, for your own class")


def _parameters() -> dict[str, dict[str, Field[Any]]]:
    """Find each parameter's field in each algorithm that has it."""
    found: dict[str, dict[str, Field[Any]]] = {}
    for algorithm, location in BUILT_IN.items():
        for item in fields(pkgutil.resolve_name(location).parameter_class):
            found.setdefault(item.name, {})[algorithm] = item
    return found


def _defaults(uses: dict[str, Field[Any]]) -> str:
    users: dict[object, list[str]] = {}
    for algorithm, item in uses.items():
        users.setdefault(item.default, []).append(algorithm)
    common, *others = sorted(users, key=lambda value: -len(users[value]))
    only = "colonies; " if uses.keys() >= {"acs", "mmas", "eiaco"} else f"{', '.join(uses)}; "
    exceptions = "".join(f"; {value} for {', '.join(users[value])}" for value in others)
    return f"{only}default: {common}{exceptions}"
