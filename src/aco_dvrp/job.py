"""What a job of the workflow does around its work: take arguments, and report plainly."""

import argparse
import gc
import inspect
import json
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from aco_dvrp.errors import AcoDvrpError


@contextmanager
def plain_messages(say: Callable[[str], object] | None = None) -> Iterator[None]:
    """Show warnings and our errors as single lines, and exit on the latter."""
    with warnings.catch_warnings():
        show = say or (lambda text: print(text, file=sys.stderr))
        warnings.showwarning = lambda text, *_, **__: show(f"warning: {text}")  # type: ignore[assignment]
        try:
            yield
        except AcoDvrpError as error:
            sys.exit(f"error: {error}")


@contextmanager
def little_garbage_collection() -> Iterator[None]:
    """Most objects come from imports and live to the end. Searching them for garbage, while they
    are made and again at exit, would take a third of a short job's time."""
    gc.set_threshold(200_000)
    yield
    gc.freeze()


def run_as_job(*functions: Callable[..., Any]) -> None:
    """``python -m MODULE FUNCTION --name VALUE``, with a flag for each parameter.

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
    with little_garbage_collection(), plain_messages():
        arguments.pop("call")(**arguments)
