"""The manual's results are those in figures/."""

import json
import math
import re
from types import SimpleNamespace

from aco_dvrp.analysis.csv_file import read_csv
from aco_dvrp.installation import ROOT
from aco_dvrp.replication.settings import describe, setting_of
from aco_dvrp.study.study_file import load_study

STUDIES = ("paper", "reconstructed")
CASE = ["instance", "frequency", "magnitude"]
ALL = "frequency > 0"
BASELINES = "docs/findings/baselines.md"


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
    return SimpleNamespace(mean=differences.mean(), wins=wins, losses=losses)


def above(*arguments):
    """With its sign, so that a result which turns over no longer matches the text."""
    return f"{duel(*arguments).mean:.1%}"


def below(*arguments):
    return f"{-duel(*arguments).mean:.1%}"


def assert_says(page, *phrases):
    text = " ".join((ROOT / page).read_text("utf-8").split())
    assert [phrase for phrase in phrases if " ".join(phrase.split()) not in text] == []


def test_the_reconstructed_study_is_the_best_of_the_search():
    search = table("replication/search")
    setting = setting_of(load_study("reconstructed"), load_study("paper"))
    assert describe(setting) == search.loc[search["score"].idxmin(), "setting"]
    assert_says("docs/paper/replication.md", f"best of [{len(search)} settings]")


def test_the_distance_from_the_published_tables():
    fit, noise = table("replication/fit").set_index(["study", "part"]), table("replication/noise")
    mean, signs = fit["mean_absolute_deviation"].map("{:.1f}%".format), fit["signs_as_printed"]
    for study in STUDIES:
        inside = noise.loc[noise["study"] == study, "printed_inside"].sum()
        means = (mean[study, part] for part in ("all", "f = 10", "f = 100"))
        counts = (f"{count} of 72" for count in (signs[study, "all"], inside))
        assert_says("docs/paper/replication.md", row(f"`{study}`", *means, *counts))
    assert_says(
        "README.md",
        f"{signs['paper', 'all']} of ours agree, and our costs differ from those of its Table 1"
        f" by {mean['paper', 'all']} on average",
        f"customers first, {signs['reconstructed', 'all']} tests agree,"
        f" and the costs differ by {mean['reconstructed', 'all']}.",
    )
    heavy = -fit.loc["paper", "m = 0.75"]
    assert_says(
        "docs/paper/replication.md",
        f"{mean['paper', 'm = 0.1']} from the published one at m = 0.1",
        f"{heavy['highest_deviation']:.0f}–{heavy['lowest_deviation']:.0f}% below it at m = 0.75",
    )
    level = table("replication/sensitivity").groupby("reading")["level_error"].first()
    assert_says(
        "docs/paper/replication.md", f"{level['as written']:.1f}% to {level['low: 1']:.1f}%"
    )


def test_the_schedules_noise():
    cells = table("replication/noise").query("study == 'reconstructed'")
    reach = (100 * (cells["high"] / cells["mean"] - 1)).groupby(cells["frequency"]).median()
    misses = cells.query("not printed_inside")
    smallest = misses.query("instance == 'F-n45-k4' and magnitude == 0.1")
    agreed = table("replication/ranking").query("ahead == 0 or ahead == schedules")["study"]
    written, inferred = agreed.value_counts()[list(STUDIES)]
    assert_says(
        "docs/paper/replication.md",
        f"±{reach[10]:.1f}% at f = 10 and ±{reach[100]:.1f}% at f = 100",
        f"{len(misses)} cells that still miss the published cost, {len(smallest)} are on F-n45-k4",
        f"agree on {written} as written, and on {inferred} under",
    )


def test_the_verdicts():
    claims = table("replication/claims")
    held = claims.query("acs_tau0 == 'paper' and verdict == 'holds'")["study"].value_counts()
    assert_says(
        "docs/paper/replication.md",
        f"each of {claims['claim'].nunique()} testable claims",
        f"As written {held['paper']} hold, and under the inferred setting {held['reconstructed']}",
    )
    verdicts = {
        (c.claim, c.study, c.acs_tau0): f"{c.verdict}, {c.wins}/{c.cases}"
        for c in claims.itertuples()
    }
    page = (ROOT / "docs/paper/replication.md").read_text("utf-8")
    quoted = re.findall(r"^\| ([^|]+) \| (?:holds|fails)", page, re.MULTILINE)
    assert quoted
    for claim in quoted:
        keys = ((claim, study, tau0) for study in STUDIES for tau0 in ("paper", "conventional"))
        assert_says(
            "docs/paper/replication.md", row(claim, *(verdicts.get(key, "") for key in keys))
        )


def test_the_offline_errors():
    errors = table("extensions/table3").groupby("algorithm")
    for name, cells in errors:
        means = (f"{cells[column].mean():.1f}%" for column in ("mean", "final_error"))
        found = f"{cells['best_known'].sum()} of {cells['environments'].sum()}"
        assert_says("docs/findings/extensions.md", row(f"`{name}`", *means, found))


def test_the_hybrid_and_the_memory():
    case = ["cycle", "frequency", "instance", "magnitude"]
    means = table("extensions/table1").pivot(index=case, columns="algorithm", values="mean")
    signs = table("extensions/table2").set_index(["first", "second", *case])["sign"].sort_index()
    between = len(means.loc[0].query("eiaco < hiaco < riaco"))
    assert_says(
        "docs/findings/extensions.md",
        f"lies between theirs in {between} of the paper's 24",
        f"better than RIACO in {sum(signs['hiaco', 'riaco', 0] == '+')} of",
        f"worse than EIACO in {sum(signs['hiaco', 'eiaco', 0] == '-')}.",
    )
    for (cycle, f), part in means.groupby(["cycle", "frequency"]):
        change = f"{(part['miaco'] / part['eiaco'] - 1).mean():+.1%}".replace("-", "−")
        wins = f"{sum(signs['miaco', 'eiaco', cycle, f] == '+')} of {len(part)}"
        traffic = f"{'cyclic' if cycle else 'always new'}, f = {f}"
        assert_says("docs/findings/extensions.md", row(traffic, change, wins))


def test_the_lead_at_the_published_settings():
    acs, paco, mmas, conventional = (
        above("baselines", name, "eiaco") for name in ("acs", "paco", "mmas", "acs conventional")
    )
    level = duel("baselines", "p-aco q0 = 0", "eiaco")
    assert_says(
        BASELINES,
        f"ACS is {acs} above it, P-ACO {paco} and MMAS {mmas}.",
        f"P-ACO beats EIACO in {level.wins} cases and loses {level.losses}.",
        f"conventional τ0 it is {conventional} above EIACO",
    )


def test_the_lead_after_tuning():
    differences = table("tuned/differences").set_index("algorithm").filter(like="tuned", axis=0)
    tuned, reach = differences["difference_percent"], differences["ci95_percent"]
    assert len(tuned) == 6
    assert (tuned + reach).max() < 0
    assert_says(
        BASELINES,
        f"lie {-tuned.max():.1f} to {-tuned.min():.1f}% below the published EIACO",
        f"reach at most {reach.max():.1f} points",
        f"gains ACS {below('tuned', 'acs tuned', 'acs')}"
        f" and EIACO {below('tuned', 'eiaco tuned', 'eiaco')},",
        f"no immigrants is {above('tuned', 'no immigrants', 'eiaco')} above EIACO"
        f" and {below('tuned', 'no immigrants', 'riaco')} below RIACO",
    )
    assert_says("README.md", f"published EIACO, by {-tuned.max():.1f} to {-tuned.min():.1f}%")
    alike = tuned[["riaco tuned", "eiaco tuned", "no immigrants tuned"]]
    assert alike.min() == tuned.min()
    assert alike.max() == tuned.max()


def test_the_tuner_turns_the_immigrants_off():
    chosen = table("tuned/tuning").query("chosen").set_index("algorithm")["setting"]
    for name in ("riaco", "eiaco"):
        setting = json.loads(chosen[name])
        assert setting["memory_size"] == 2
        assert setting["replacement_rate"] * setting["memory_size"] < 0.5


def test_the_parameter_that_matters_most():
    tuning = table("tuned/tuning")
    chosen = tuning.query("chosen").set_index("algorithm")["score"]
    set_back = tuning.pivot_table(index="algorithm", columns="parameter", values="score")
    rises = 100 * (set_back.div(chosen, axis=0) - 1)
    alpha = rises.loc[["mmas", "paco", "eiaco", "no immigrants"], "alpha"]
    assert rises.loc["acs"].idxmax() == "tau0"
    assert_says(
        BASELINES,
        f"no immigrants by {alpha.min():.1f} to {alpha.max():.1f}%",
        f"τ0, at {rises.loc['acs', 'tau0']:.1f}%",
        f"β back costs at most {rises['beta'].max():.1f}%",
    )


def test_the_restarts():
    pair = "baselines", "eiaco", "eiaco restart"
    light, heavy = (f"frequency == 10 and magnitude == {m}" for m in (0.1, 0.75))
    others = (duel("baselines", name, f"{name} restart").mean for name in ("riaco", "acs"))
    assert_says(
        BASELINES,
        f"wins {duel(*pair).wins} of the 24 cases against its restart"
        f" and loses {duel(*pair).losses}.",
        f"{below(*pair, light)} below its restart at m = 0.1,"
        f" and {above(*pair, heavy)} above it at m = 0.75",
        f"RIACO and ACS lie within {max(map(abs, others)):.1%} of their restarts",
    )


def test_jams_that_last():
    sweep = table("persistence/sweep-traffic-persistence")
    means = sweep.pivot_table(index="value", columns="algorithm", values="difference_percent")
    restart, mmas, paco = means["eiaco restart"], means["mmas"], means["p-aco q0 = 0"]
    clear_leads = sweep.query("value == 0.99 and difference_percent < -difference_ci95")
    leads = clear_leads["algorithm"].value_counts()
    assert_says(
        BASELINES,
        f"restart is {-restart[0]:.1f}% below EIACO at p = 0, and above it by {restart[0.5]:.1f}%"
        f" at p = 0.5, by {restart[0.75]:.1f}% at p = 0.75 and by {restart[0.99]:.1f}% at p = 0.99",
        f"At p = 0, MMAS is {mmas[0]:.1f}% above EIACO and P-ACO {paco[0]:.1f}%.",
        f"At p = 0.99, MMAS is {-mmas[0.99]:.1f}% below it and P-ACO {-paco[0.99]:.1f}%.",
        f"on {leads['mmas']} of the three instances for MMAS, and on {leads['p-aco q0 = 0']} for",
    )
    lasting = sweep.query("algorithm == 'eiaco restart' and value >= 0.75")
    assert (lasting["difference_percent"] > lasting["difference_ci95"]).all()
    assert means.eval("0 < riaco < acs").all()
    assert means["riaco"].is_monotonic_increasing
    assert means["acs"].is_monotonic_increasing


def test_the_search_and_the_first_plan():
    search = duel("baselines", "ruin-recreate", "eiaco")
    ants = duel("baselines", "eiaco-ls", "ruin-recreate")
    light, heavy = (
        duel("baselines", "first-plan", "ruin-recreate", f"magnitude == {m}").mean
        for m in (0.1, 0.75)
    )
    assert_says(
        BASELINES,
        f"is {-search.mean:.1%} below EIACO and wins all {search.wins} cases",
        f"{-ants.mean:.1%} below `ruin-recreate`, and wins {ants.wins} cases"
        f" and loses {ants.losses}.",
        f"is {light:.0%} above `ruin-recreate` at m = 0.1, and {heavy:.0%} above it at m = 0.75",
    )


def test_the_diversity():
    measures, names = table("baselines/measures"), ["riaco", "eiaco", "acs", "mmas", "paco"]
    for measure in ("diversity", "robustness"):
        means = measures.groupby("algorithm")[measure].mean()[names]
        assert_says(BASELINES, row(measure, *means.map("{:.2f}".format)))
    cases = measures.pivot(index=CASE, columns="algorithm", values="diversity")
    riaco, eiaco = (sum(cases[name] > cases["acs"]) for name in names[:2])
    assert_says(
        BASELINES,
        f"RIACO's in {riaco} cases, and EIACO's in {eiaco}",
        f"MMAS beats ACS in {duel('baselines', 'mmas', 'acs').wins} cases",
    )


def test_the_day_in_lyon():
    def wins(one, other):
        return duel("lyon", one, other).wins

    quick, slow = (below("lyon", "eiaco", "eiaco restart", f"frequency == {f}") for f in (10, 100))
    assert_says(
        BASELINES,
        f"EIACO beats its restart in {wins('eiaco', 'eiaco restart')} cases,"
        f" by {quick} at f = 10 and by {slow} at f = 100",
        f"a further {below('lyon', 'miaco', 'eiaco')} below",
        f"EIACO beats RIACO in {wins('eiaco', 'riaco')} cases",
        f"RIACO beats ACS in {wins('riaco', 'acs')}.",
        f"MMAS beats EIACO in {wins('mmas', 'eiaco')} cases",
        f"P-ACO does so in {wins('paco', 'eiaco')}.",
        f"only {above('lyon', 'first-plan', 'ruin-recreate')} above",
    )
    for colony in ("acs", "riaco", "eiaco", "eiaco restart", "miaco", "mmas", "paco"):
        assert wins("first-plan", colony) == 10


def test_the_race():
    ants = duel("race", "eiaco-ls", "ruin-recreate")
    untuned = duel("race", "eiaco-ls", "ruin-recreate", "instance != ['F-n135-k7', 'X-n101-k25']")
    small = duel("race", "pyvrp", "eiaco", "instance != 'X-n1001-k43'")
    assert_says(
        "docs/findings/extensions.md",
        f"`eiaco-ls` wins {ants.wins} of the 10 cases and loses {ants.losses}.",
        f"it wins {untuned.wins} and loses {untuned.losses}.",
        f"It beats EIACO in the {small.wins} cases of up to 300",
    )
    assert_says(
        "README.md",
        f"EIACO's routes cost {duel('race', 'eiaco', 'ruin-recreate').mean:.0%} more",
    )
    assert [duel("race", name, "pyvrp").wins for name in ("eiaco-ls", "ruin-recreate")] == [10, 10]
    heavy = "instance == 'X-n1001-k43' and magnitude == 0.75"
    assert duel("race", "pyvrp", "eiaco", heavy).losses == 1
    assert duel("race", "pyvrp", "ruin-recreate", heavy).mean / 10 > (
        duel("race", "pyvrp", "ruin-recreate").mean / 2
    )


def test_the_ants_under_both_budgets():
    by_iterations, by_evaluations = (
        table(f"ants-{budget}/sweep-eiaco-ants").set_index("value")["mean"]
        for budget in ("iterations", "evaluations")
    )
    for means in (by_iterations, by_evaluations):
        cells = (f"**{mean:.1f}**" if mean == means.min() else f"{mean:.1f}" for mean in means)
        assert_says("docs/guide/budgets.md", row("ants", *means.index), row(*cells))
    assert_says(
        "docs/guide/budgets.md",
        f"500 ants are {1 - by_iterations[500] / by_iterations[50]:.0%} better",
        f"they are {by_evaluations[500] / by_evaluations[50] - 1:.0%} worse",
    )


def test_customers_that_trade_places():
    def span(values, digits):
        return f"{values.min(axis=None):.{digits}f} to {values.max(axis=None):.{digits}f}"

    errors = table("customers/table3").pivot(index=CASE, columns="algorithm", values="mean")
    colonies, search = errors.drop(columns="ruin-recreate"), errors["ruin-recreate"]
    forgetting = errors["eiaco restart"] - errors["eiaco"]
    elitist, random = duel("customers", "eiaco", "riaco"), duel("customers", "riaco", "acs")
    few, many = (
        duel("customers", "eiaco", "eiaco restart", f"magnitude == {m}") for m in (0.1, 0.75)
    )
    assert elitist.losses == 0
    assert many.wins == 0
    assert_says(
        "docs/findings/swaps.md",
        f"is {span(colonies, 0)}% above it, and EIACO's is {span(errors['eiaco'], 0)}%",
        f"within {math.ceil(search.max())}%, and within {math.ceil(search[:, 100].max())}% at",
        f"than RIACO in {elitist.wins} of the 12 cases",
        f"than ACS in {random.wins} cases and worse in {random.losses}.",
        f"adds {span(forgetting[:, 10, 0.1], 1)} points",
        f"and {span(forgetting[:, 100, 0.1], 1)} at f = 100; {few.wins} of these 6",
        f"wins no case, and loses {many.losses}.",
    )


def test_the_working_day():
    def gain(one, other):
        return -duel("working-day", one, other).mean

    def wins(one, other):
        return duel("working-day", one, other).wins

    errors = table("working-day/table3").groupby("algorithm", sort=False)["mean"].mean()
    cells = errors.map("{:.1f}".format).tolist()
    plain, waits = dict(enumerate(errors.index[:7])), dict(enumerate(errors.index[7:]))
    acs, riaco, eiaco, restart, without, first, search = range(7)
    controls = [(one[eiaco], one[k]) for one in (waits, plain) for k in (without, restart)]
    gains, won = ([judge(*pair) for pair in controls] for judge in (gain, wins))
    replanning = [gain(one[search], one[first]) for one in (plain, waits)]
    waiting = [gain(waits[k], plain[k]) for k in (eiaco, search)]
    assert wins("eiaco", "riaco") == wins("riaco", "eiaco") == 0
    assert table("working-day/table1")["overtime"].sum() == 0
    assert_says(
        "docs/findings/kilby.md",
        "No day had overtime",
        row("without waiting", *cells[:7]),
        row("with waiting", *cells[7:]),
        f"than RIACO on {wins(waits[eiaco], waits[riaco])} days",
        f"than ACS on {wins(waits[riaco], waits[acs])}.",
        f"RIACO beats ACS on {wins('riaco', 'acs')} days",
        f"is {gains[0]:.1%} below the colony with no immigrants and {gains[1]:.1%} below its",
        f"wins {won[0]} days against the one and {won[1]} against the other",
        f"are {gains[2]:.1%} and {gains[3]:.1%}, and it wins {won[2]} and {won[3]} days",
        f"is {replanning[0]:.0%} below `first-plan`",
        f"and {replanning[1]:.0%} below it with waiting",
        f"takes {waiting[0]:.1%} off EIACO's score and {waiting[1]:.1%} off",
    )


def test_the_competition():
    ours, long = "prize-collecting", "long prize collecting"
    points = table("competition/trade_off").set_index("algorithm")
    score, seconds = points["mean"], points["cpu_seconds"]
    days = table("competition/table3").pivot(index="instance", columns="algorithm", values="mean")
    tests = table("competition/table2").set_index(["first", "second"])
    signs, p_values = tests["sign_holm"], tests["p_holm"]
    winner = table("competition/differences").set_index("algorithm").loc["kleopatra"]
    assert signs["kleopatra", ours] == signs["icd", ours] == "-"
    assert signs[long, ours] == "~"
    assert signs["eiaco", "riaco"] == signs["riaco", "acs"] == "+"
    assert score["waiting"] - max(score["lookahead"], score[ours]) >= 10
    assert max(seconds["waiting"], seconds["at once"]) < min(seconds["lookahead"], seconds[ours])

    def cells(name):
        return f"{score[name]:.2f}", f"{seconds[name]:.1f} of CPU"

    def days_ahead(one, other):
        return sum(days[one] < days[other])

    assert_says(
        "docs/findings/competition.md",
        f"drives {winner['difference_percent']:.1f}% ± {winner['ci95_percent']:.1f} more than",
        f"on {days_ahead(ours, 'kleopatra')} of the 100 days",
        f"days (p = {p_values['kleopatra', ours]:.3f})",
        row("`prize-collecting`", *cells(ours)),
        row("`prize-collecting` with `effort: 4`", *cells(long)),
        row("Kleopatra", f"{score['kleopatra']:.2f}"),
        row("ICD", f"{score['icd']:.2f}"),
        row("`lookahead`", *cells("lookahead")),
        f"from the default one (p = {p_values[long, ours]:.2f})",
        f"scores {score['at once']:.2f} when it sends all orders at once",
        f"and {score['waiting']:.2f} when it keeps back",
        f"beats the latter on {days_ahead('lookahead', 'waiting')} days",
        f"`prize-collecting` does so on all {days_ahead(ours, 'waiting')}.",
        f"scores {score['greedy']:.2f} with the full allowance",
        f"EIACO scores {score['eiaco']:.1f}, RIACO {score['riaco']:.1f} and ACS {score['acs']:.1f}",
    )
    assert_says(
        "README.md",
        f"[{score[ours]:.1f}% more than if all orders had been known]",
        f"the winner {score['kleopatra']:.1f}% more",
    )


def test_the_readmes_claims_and_its_one_cell():
    verdicts = re.findall(
        r"(?m)^\|[^|]*\|[^|]*\| \**(holds|fails)",
        (ROOT / "figures/replication/claims.md").read_text("utf-8"),
    )
    cell = table("paper/table1").query("algorithm == 'eiaco'").iloc[0]
    wins = {duel("paper", name, "acs").wins for name in ("riaco", "eiaco")}
    assert_says(
        "README.md",
        f"We found {len(verdicts)} testable claims",
        f"{verdicts.count('holds')} of them hold",
        f"EIACO beats RIACO in all {duel('paper', 'eiaco', 'riaco').wins} cases",
        f"Both beat ACS in {', '.join(map(str, wins))} cases",
        f"EIACO's {cell['mean']:.1f}",
        f"`mean {cell['mean']}`",
    )
