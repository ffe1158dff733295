"""What a job of the workflow does around its work: take arguments, and report plainly."""

import argparse
import gc
import inspect
import json
import signal
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import read_text, write_text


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
        except KeyboardInterrupt:
            sys.exit(128 + signal.SIGINT)


def keep_warnings(output: str) -> Callable[[str], None]:
    """Return a function that stores a job's warnings beside its output, for every build to say."""
    file = Path(f"{output}.warnings").absolute()
    file.unlink(missing_ok=True)

    def keep(warning: str) -> None:
        kept, line = kept_warnings([str(file.with_suffix(""))]), " ".join(warning.splitlines())
        if line not in kept:
            write_text(file, "".join(f"{one}\n" for one in [*kept, line]))

    return keep


def kept_warnings(outputs: Iterable[str]) -> list[str]:
    """List the warnings of the jobs that made some outputs, each once."""
    files = filter(Path.is_file, (Path(f"{output}.warnings") for output in outputs))
    return list(dict.fromkeys(line for file in files for line in read_text(file).splitlines()))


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
    with little_garbage_collection(), plain_messages(keep_warnings(arguments["output"])):
        arguments.pop("call")(**arguments)
