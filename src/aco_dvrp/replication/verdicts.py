"""The verdict on each of the paper's claims, computed from the runs."""

from typing import Any

import pandas as pd

from aco_dvrp.analysis.run_tables import CASE, run_table, sample_table
from aco_dvrp.analysis.significance import compare, sign
from aco_dvrp.replication.claims import CLAIMS, GAIN, LAG, QUANTIFIERS, Claim


def judge_claims(samples: list[Any], cells: dict[str, Any], level: float) -> pd.DataFrame:
    """Judge every claim under every study, and one about ACS again with a conventional τ0."""
    rows = []
    extra = sample_table(samples)
    for study in cells:
        runs = _with_measures(pd.concat([run_table(cells[study]), extra[extra["study"] == study]]))
        others = runs[runs["algorithm"] != "acs"]
        conventional = others.replace({"algorithm": {"acs-conventional": "acs"}})
        for claim in CLAIMS:
            rows.append({"study": study, "acs_tau0": "paper", **judge(claim, runs, level)})
            if "acs" in (claim.first, claim.second):
                verdict = judge(claim, conventional, level)
                rows.append({"study": study, "acs_tau0": "conventional", **verdict})
    return pd.DataFrame(rows)


def judge(claim: Claim, runs: pd.DataFrame, level: float) -> dict[str, Any]:
    """Count the significant wins and losses of the claim's first algorithm."""
    words, query = claim.cases
    signs = []
    for _, case in runs.query(query).groupby(CASE):
        values = case.groupby("algorithm")[claim.measure]
        comparison = compare(values.get_group(claim.first), values.get_group(claim.second))
        signs.append(sign(*comparison, level))
    measure = f" in {claim.measure}" if claim.measure in (LAG, GAIN) else ""
    holds = QUANTIFIERS[claim.quantifier](signs.count("+"), len(signs))
    return {
        "section": claim.section,
        "claim": claim.text,
        "criterion": f"{claim.first} beats {claim.second}{measure}: {claim.quantifier} ({words})",
        "cases": len(signs),
        "wins": signs.count("+"),
        "losses": signs.count("-"),
        "verdict": "holds" if holds else "fails",
    }


def _with_measures(runs: pd.DataFrame) -> pd.DataFrame:
    plain = runs[runs["algorithm"] == "riaco-r0"].groupby(CASE)["offline_performance"].mean()
    runs = runs.join(plain.rename("plain"), on=CASE).reset_index(drop=True)
    runs[LAG] = runs["offline_performance"] / runs["best_before_change"]
    runs[GAIN] = runs["offline_performance"] / runs["plain"]
    # Filed under m = 0.1, so that the two magnitudes can be compared like two algorithms.
    large = runs.query("algorithm == 'eiaco' and magnitude == 0.75")
    moved = large.assign(algorithm="eiaco at m = 0.75", magnitude=0.1)
    return pd.concat([runs, moved], ignore_index=True)
