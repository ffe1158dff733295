"""A function as a job that a shell command starts, with a flag for each of its parameters."""

import argparse
import gc
import inspect
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from aco_dvrp.messages import keep_warnings, plain_messages


@contextmanager
def little_garbage_collection() -> Iterator[None]:
    """Collect garbage seldom in the block, and not at exit.

    Most objects come from imports and live to the end. Searching them for garbage would take a
    third of a short job's time.
    """
    gc.set_threshold(200_000)
    yield
    gc.freeze()


def run_as_job(*functions: Callable[..., Any]) -> None:
    """Run ``python -m MODULE FUNCTION --name VALUE``, with a flag for each parameter.

    Values other than text are JSON.
    """
    parser = argparse.ArgumentParser()
    commands = parser.add_subparsers(required=True)
    for function in functions:
        command = commands.add_parser(function.__name__, description=function.__doc__)
        command.set_defaults(call=function)
        for name, flag in inspect.signature(function).parameters.items():
            form: Any = {str: {}, list[str]: {"nargs": "+"}}.get(
                flag.annotation, {"type": json.loads}
            )
            command.add_argument(f"--{name}", default=argparse.SUPPRESS, **form)
    arguments = vars(parser.parse_args())
    with little_garbage_collection(), plain_messages(keep_warnings(arguments["output"])):
        arguments.pop("call")(**arguments)
