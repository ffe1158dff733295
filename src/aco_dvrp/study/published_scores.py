"""The published scores of the EURO Meets NeurIPS 2022 competition, as a rival's runs."""

import csv
from decimal import Decimal

from aco_dvrp.errors import AcoDvrpError
from aco_dvrp.installation import ROOT
from aco_dvrp.study.known import known_instance
from aco_dvrp.study.study import OutsideRuns, Study


def published_runs(name: str, study: Study) -> OutsideRuns:
    """Give an entrant's one run on each case, however many seeds and iterations ours have."""
    with (ROOT / "config/competition/published.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    own = [row for row in rows if row["algorithm"].lower() == name]
    if not own:
        names = ", ".join(dict.fromkeys(row["algorithm"] for row in rows))
        raise AcoDvrpError(f"no scores are published under this name, only under {names}")
    by_values = {(known_instance(row["instance"]) or {})["values"]: row for row in own}
    exponent = min(int(Decimal(row["offline_performance"]).as_tuple().exponent) for row in own)
    runs: OutsideRuns = {}
    for case in study.cases:
        source = study.sources[case.instance]
        if source.values not in by_values:
            raise AcoDvrpError(
                f"scores are published for euro-1 to euro-100, and {source.name} is none of those; "
                "give it a study of its own"
            )
        row = by_values[source.values]
        options = study.options_on(source)
        has_the_rules = options.get("deliveries") and options.get("slice_length") == float(
            row["slice_length"]
        )
        if not has_the_rules or case.magnitude != 0:
            raise AcoDvrpError(
                "its scores are those of deliveries in slices of 3600 with no traffic; write "
                "`working_day: {}`, and give no `magnitudes` or `matrices`"
            )
        scores = {
            key: float(row[key]) for key in ("offline_performance", "overtime", "cpu_seconds")
        }
        runs[case, 0] = [{"seed": 0, **scores, "last_digit": 10.0**exponent}]
    return runs
