"""The manual's results are those in figures/."""

import re
from math import ceil
from types import SimpleNamespace

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.installation import ROOT
from aco_dvrp.study.settings import describe, setting_of
from aco_dvrp.study.study_file import load_study

STUDIES = ("paper", "reconstructed")
CASE = ["instance", "frequency", "magnitude"]
ALL = "frequency > 0"


def table(name):
    return read_csv(ROOT / f"figures/{name}.csv")


def row(*cells):
    return f"| {' | '.join(map(str, cells))} |"


def duel(study, one, other, cases=ALL):
    means = table(f"{study}/table1").query(cases)
    means = means.pivot(index=CASE, columns="algorithm", values="mean")
    differences = means[one] / means[other] - 1
    tests = table(f"{study}/table2").query(cases)
    signs = list(zip(tests["first"], tests["second"], tests["sign"], strict=True))
    wins, losses = (
        signs.count((a, b, "+")) + signs.count((b, a, "-")) for a, b in ((one, other), (other, one))
    )
    mean = differences.mean()
    cells = f"{mean:+.1%}".replace("-", "−"), wins, losses
    return SimpleNamespace(
        differences=differences, mean=mean, wins=wins, losses=losses, cells=cells
    )


def assert_says(page, *phrases):
    text = " ".join((ROOT / page).read_text("utf-8").split())
    assert [phrase for phrase in phrases if " ".join(phrase.split()) not in text] == []


def test_the_reconstructed_study_is_the_best_of_the_search():
    search = table("replication/search")
    setting = setting_of(load_study("reconstructed"), load_study("paper"))
    assert describe(setting) == search.loc[search["score"].idxmin(), "setting"]
    assert_says("docs/replication.md", f"best of [{len(search)} settings]")


def test_the_distance_from_the_print():
    fit, noise = table("replication/fit").set_index(["study", "part"]), table("replication/noise")
    mean, signs = fit["mean_absolute_deviation"].map("{:.1f}%".format), fit["signs_as_printed"]
    for study in STUDIES:
        inside = noise.loc[noise["study"] == study, "printed_inside"].sum()
        means = (mean[study, part] for part in ("all", "f = 10", "f = 100"))
        counts = (f"{count} of 72" for count in (signs[study, "all"], inside))
        assert_says("docs/replication.md", row(f"`{study}`", *means, *counts))
        assert_says("README.md", f"{mean[study, 'all']} on average", f"{signs[study, 'all']} of")
    heavy = -fit.loc["paper", "m = 0.75"]
    for page in ("README.md", "docs/replication.md"):
        assert_says(
            page,
            f"{mean['paper', 'm = 0.1']} from the print at m = 0.1",
            f"{heavy['highest_deviation']:.0f}–{heavy['lowest_deviation']:.0f}% below it",
        )
    level = table("replication/sensitivity").groupby("reading")["level_error"].first()
    assert_says("docs/replication.md", f"{level['as written']:.1f}% to {level['low: 1']:.1f}%")


def test_the_schedules_noise():
    cells = table("replication/noise").query("study == 'reconstructed'")
    reach = (100 * (cells["high"] / cells["mean"] - 1)).groupby(cells["frequency"]).median()
    misses = cells.query("not printed_inside")
    smallest = misses.query("instance == 'F-n45-k4' and magnitude == 0.1")
    agreed = table("replication/ranking").query("ahead == 0 or ahead == schedules")["study"]
    written, inferred = agreed.value_counts()[list(STUDIES)]
    assert_says(
        "docs/replication.md",
        f"±{reach[10]:.1f}% at f = 10 and ±{reach[100]:.1f}% at f = 100",
        f"{len(misses)} cells that still miss the print, {len(smallest)} are on F-n45-k4",
        f"agree on {written} as written, and on {inferred} under",
    )


def test_the_verdicts():
    claims = table("replication/claims")
    held = claims.query("acs_tau0 == 'paper' and verdict == 'holds'")["study"].value_counts()
    assert_says(
        "docs/replication.md",
        f"each of {claims['claim'].nunique()} testable claims",
        f"As written {held['paper']} hold, and under the inferred setting {held['reconstructed']}",
    )
    verdicts = {
        (c.claim, c.study, c.acs_tau0): f"{c.verdict}, {c.wins}/{c.cases}"
        for c in claims.itertuples()
    }
    page = (ROOT / "docs/replication.md").read_text("utf-8")
    quoted = re.findall(r"^\| ([^|]+) \| (?:holds|fails)", page, re.MULTILINE)
    assert quoted
    for claim in quoted:
        keys = ((claim, study, tau0) for study in STUDIES for tau0 in ("paper", "conventional"))
        assert_says("docs/replication.md", row(claim, *(verdicts.get(key, "") for key in keys)))


def test_the_offline_errors():
    errors = table("extensions/table3").groupby("algorithm")
    for name, cells in errors:
        means = (f"{cells[column].mean():.1f}%" for column in ("mean", "final_error"))
        found = f"{cells['best_known'].sum()} of {cells['environments'].sum()}"
        assert_says("docs/extensions.md", row(f"`{name}`", *means, found))


def test_the_hybrid_and_the_memory():
    case = ["cycle", "frequency", "instance", "magnitude"]
    means = table("extensions/table1").pivot(index=case, columns="algorithm", values="mean")
    signs = table("extensions/table2").set_index(["first", "second", *case])["sign"].sort_index()
    assert_says(
        "docs/extensions.md",
        f"does so in {len(means.loc[0].query('eiaco < hiaco < riaco'))} of the paper's 24",
        f"better than RIACO in {sum(signs['hiaco', 'riaco', 0] == '+')} of",
        f"worse than EIACO in {sum(signs['hiaco', 'eiaco', 0] == '-')}.",
    )
    for (cycle, f), part in means.groupby(["cycle", "frequency"]):
        change = f"{(part['miaco'] / part['eiaco'] - 1).mean():+.1%}".replace("-", "−")
        wins = f"{sum(signs['miaco', 'eiaco', cycle, f] == '+')} of {len(part)}"
        traffic = f"{'cyclic' if cycle else 'always new'}, f = {f}"
        assert_says("docs/extensions.md", row(traffic, change, wins))


def test_the_baselines_and_the_restarts():
    page = "docs/baselines.md"
    for other in ("acs", "acs conventional", "mmas", "paco"):
        assert_says(page, row(f"`{other}`", *duel("baselines", "eiaco", other).cells))
    for label, cases in {
        "all cases": ALL,
        "f = 100": "frequency == 100",
        "f = 10, m = 0.1": "frequency == 10 and magnitude == 0.1",
        "f = 10, m = 0.75": "frequency == 10 and magnitude == 0.75",
    }.items():
        assert_says(page, row(label, *duel("baselines", "eiaco", "eiaco restart", cases).cells))
    for name in ("riaco", "acs"):
        assert_says(page, f"{name.upper()} ({duel('baselines', name, f'{name} restart').cells[0]})")
    ranks = table("baselines/ranks").set_index("algorithm")
    leads = ranks["mean_rank"][["mmas", "acs conventional"]] - ranks["mean_rank"]["eiaco"]
    assert (leads / ranks["critical_difference"].iloc[0]).between(0.9, 1).all()


def test_the_search_and_the_first_plan():
    ants, alone = (duel("baselines", name, "ruin-recreate") for name in ("eiaco-ls", "eiaco"))
    light, heavy = (
        duel("baselines", "first-plan", "ruin-recreate", f"magnitude == {m}").mean
        for m in (0.1, 0.75)
    )
    assert_says(
        "docs/baselines.md",
        f"{-ants.mean:.1%} below `ruin-recreate`, better in {ants.wins} cases",
        f"EIACO is {alone.mean:.0%} above `ruin-recreate`",
        f"worse in all {alone.losses} cases",
        f"is {light:.0%} above `ruin-recreate` at m = 0.1 and {heavy:.0%} above it at m = 0.75",
    )


def test_the_diversity():
    measures, names = table("baselines/measures"), ["riaco", "eiaco", "acs", "mmas", "paco"]
    for measure in ("diversity", "robustness"):
        means = measures.groupby("algorithm")[measure].mean()[names]
        assert_says("docs/baselines.md", row(measure, *means.map("{:.2f}".format)))
    cases = measures.pivot(index=CASE, columns="algorithm", values="diversity")
    riaco, eiaco = (sum(cases[name] > cases["acs"]) for name in names[:2])
    assert_says(
        "docs/baselines.md",
        f"RIACO's in {riaco} cases, and EIACO's in {eiaco}",
        f"`mmas` beats ACS in {duel('baselines', 'mmas', 'acs').wins} cases",
    )


def test_the_day_in_lyon():
    errors = table("lyon/table3").pivot_table(index="algorithm", columns="frequency", values="mean")
    for name, means in errors.iterrows():
        assert_says("docs/lyon.md", row(f"`{name}`", *means.map("{:.1f}%".format)))
    plan = duel("lyon", "first-plan", "ruin-recreate")
    quick, slow = (duel("lyon", "eiaco", "eiaco restart", f"frequency == {f}") for f in (10, 100))
    assert_says(
        "docs/lyon.md",
        f"EIACO beats RIACO in {duel('lyon', 'eiaco', 'riaco').wins} cases",
        f"RIACO beats ACS in {duel('lyon', 'riaco', 'acs').wins}.",
        f"`mmas` beats EIACO** in {duel('lyon', 'mmas', 'eiaco').wins} cases",
        f"`paco` does so in {duel('lyon', 'paco', 'eiaco').wins}.",
        f"in {quick.wins + slow.wins} cases: by {-quick.mean:.1%} at f = 10",
        f"by {-slow.mean:.1%} at f = 100",
        f"a further {-duel('lyon', 'miaco', 'eiaco').mean:.1%} below",
        f"only {plan.mean:.1%} above",
        f"{100 * plan.differences.min():.1f} to {plan.differences.max():.1%} in",
    )
    for colony in ("acs", "riaco", "eiaco", "eiaco restart", "miaco", "mmas", "paco"):
        assert duel("lyon", "first-plan", colony).wins == 10


def test_the_race():
    race = duel("race", "ruin-recreate", "eiaco-ls")
    untuned = duel("race", "ruin-recreate", "eiaco-ls", "instance != ['F-n135-k7', 'X-n101-k25']")
    assert_says(
        "docs/extensions.md",
        f"in {race.wins} of the 10 cases, and loses {race.losses}",
        f"by at most {ceil(1000 * race.differences.max()) / 10}%",
        f"it wins {untuned.wins} and loses {untuned.losses}.",
    )
    assert_says("README.md", f"in {race.wins} of 10 cases, and narrowly loses {race.losses}.")
    assert [duel("race", name, "pyvrp").wins for name in ("eiaco-ls", "ruin-recreate")] == [10, 10]


def test_the_headlines():
    def lead(other):
        return f"{-duel('baselines', 'eiaco', other).mean:.1%}"

    restart = duel("baselines", "eiaco", "eiaco restart")
    assert_says(
        "README.md",
        f"Ant System by {lead('mmas')}, and population-based ACO by {lead('paco')}",
        f"from {lead('acs')} to {lead('acs conventional')}",
        f"wins {restart.wins} of the 24 cases and loses {restart.losses}.",
        f"cost {duel('baselines', 'eiaco', 'ruin-recreate').mean:.0%} more",
        f"beats EIACO in all {duel('lyon', 'mmas', 'eiaco').wins} cases",
        f"only {duel('lyon', 'first-plan', 'ruin-recreate').mean:.1%} more",
    )
