"""Whether a study's settings are those that its tuning chose, as `before_tuning` claims."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from aco_dvrp.errors import NO_ARCHIVE
from aco_dvrp.text_files import read_json

_PIN = (
    "If the study's cases have changed since, name the earlier ones under `tuning`, as its "
    "`instances`, `frequencies` and `magnitudes`"
)


def broken_claims(claims: list[dict[str, Any]]) -> Iterator[str]:
    """Describe each of `claimed_settings` that the stored trials do not bear out."""
    for claim in claims:
        label = claim["label"]
        values = claim["values"]
        if not Path(claim["trials"]).is_file():
            yield (
                f"before_tuning says that {label} was tuned, but its tuning has not run here as "
                f"the study now stands, so it may choose other settings. {_PIN}. The target "
                "`tuning` checks it"
            )
            continue
        chosen = next(row["setting"] for row in read_json(claim["trials"])["rows"] if row["chosen"])
        others = [key for key in chosen if key in values and values[key] != chosen[key]]
        if others:
            has, chose = (
                ", ".join(f"{k} = {setting[k]}" for k in others) for setting in (values, chosen)
            )
            yield (
                f"{label} runs with {has}, but its tuning chose {chose}. {_PIN}. Otherwise paste "
                f"tuned.yaml again. {NO_ARCHIVE}"
            )
