"""The refusal of a table of customers that other options would have read."""

from collections.abc import Sequence

from aco_dvrp.errors import AcoDvrpError


class TableError(AcoDvrpError):
    """Holds all that is wrong with a table, and the options that are likeliest to mend it."""

    PROPOSAL = "This is a guess at what you mean. Check it, and then try:"

    def __init__(self, findings: str, columns: dict[str, str], capacity: str) -> None:
        super().__init__(findings, columns, capacity)
        self.findings = findings
        self.columns = columns  # all that are to be named, those that were named already included
        self.capacity = capacity  # empty if one was given

    def __str__(self) -> str:
        options = [f"capacity={self.capacity}"] if self.capacity else []
        options += [f"columns={self.columns}"] if self.columns else []
        where = "These are arguments of read_instance, and keys of a study's {file: …}."
        return f"{self.findings}\n{self.PROPOSAL}\n  {', '.join(options)}\n{where}"

    def mended_arguments(self, words: Sequence[str]) -> list[str]:
        """Put the options into the words of the command that was refused."""
        kept = [
            word
            for before, word in zip(["", *words], words, strict=False)
            if "--column" not in (before, word.partition("=")[0])
        ]
        if self.capacity:
            kept += ["--capacity", self.capacity]
        for column, heading in self.columns.items():
            kept += ["--column", f"{column}={heading}"]
        return kept
