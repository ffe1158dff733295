"""Errors and warnings without tracebacks, and the files that keep a job's warnings."""

import signal
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.files import write_text
from aco_dvrp.text_files import read_text


@contextmanager
def plain_messages(say: Callable[[str], object] | None = None) -> Iterator[None]:
    """Show warnings and our errors without tracebacks, and exit on an error."""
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
    """Return a function that keeps a job's warnings beside its output, for each build to print."""
    file = Path(f"{output}.warnings").absolute()
    file.unlink(missing_ok=True)

    def keep(warning: str) -> None:
        kept = kept_warnings([str(file.with_suffix(""))])
        line = " ".join(warning.splitlines())
        if line not in kept:
            write_text(file, "".join(f"{text}\n" for text in [*kept, line]))

    return keep


def kept_warnings(outputs: Iterable[str]) -> list[str]:
    """List the warnings of the jobs that made some outputs, each once."""
    files = filter(Path.is_file, (Path(f"{output}.warnings") for output in outputs))
    return list(dict.fromkeys(line for file in files for line in read_text(file).splitlines()))
