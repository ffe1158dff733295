"""Statistics on stored runs that are small enough to work out."""

import math
import warnings

import numpy as np
import pandas as pd
import pytest
from scipy.stats import PermutationMethod, mannwhitneyu

from aco_dvrp import Run
from aco_dvrp.analysis.csv_file import write_csv
from aco_dvrp.analysis.differences import interval_of_difference, mean_differences
from aco_dvrp.analysis.measures import mean_measures
from aco_dvrp.analysis.offline_error import offline_errors
from aco_dvrp.analysis.performance import mean_traces, summarise
from aco_dvrp.analysis.published import comparison
from aco_dvrp.analysis.ranks import mean_ranks, rank
from aco_dvrp.analysis.significance import compare, compare_all, compare_pairs, holm
from aco_dvrp.analysis.sweeps import summarise_sweep
from aco_dvrp.formats.npz_file import write_npz
from aco_dvrp.render.tables.further_tables import differences_table
from aco_dvrp.render.tables.markup import to_markdown
from aco_dvrp.replication.claims import Claim
from aco_dvrp.replication.noise import intervals, ranking
from aco_dvrp.replication.readings import rank_settings
from aco_dvrp.replication.verdicts import judge
from aco_dvrp.runs.run_file import save_runs
from aco_dvrp.study.study_file import load_study

CASE = {"instance": "x", "frequency": 2, "magnitude": 0.5, "cycle": 0}
PRINTED = {
    "magnitudes": [0.5],
    "table1": {"x": {"a": {"2": [10]}, "b": {"2": [20]}}},
    "table2": {"x": {"b a": {"2": "+"}}},
}


@pytest.fixture
def cell(tmp_path):
    def store(name, traces, **place):
        runs = [Run(np.array(trace, float), 2, [np.array([0, 1, 0])]) for trace in traces]
        save_runs(path := tmp_path / f"{name}{place}", {"key": name}, enumerate(runs))
        stored = {"replacement_rate": None, "key": name, "files": [(path, 0, len(runs))]}
        return {**CASE, **place, "algorithm": name, **stored}

    return store


@pytest.fixture
def mean_rows(tmp_path):
    def against_a(cells, correction="none", level=0.05):
        write_csv(tmp_path / "table2", compare_all(cells, level))
        return mean_differences(cells, "a", tmp_path / "table2", level, correction)

    return against_a


@pytest.fixture
def sample(tmp_path):
    def store(name, by_schedule, **columns):
        means = np.array([[[value, value]] for value in by_schedule], float)
        write_npz(tmp_path / name, "sample", {"key": name}, [("means", means)])
        cases = [[*CASE.values(), schedule] for schedule in range(len(means))]
        columns = {**columns, "algorithm": name[0]}
        return {"file": tmp_path / name, "key": name, "cases": cases, "columns": columns}

    return store


def test_equation_6(cell):
    cells = [cell("a", [[8, 6, 12, 10], [10, 10, 20, 12]])]  # 9 and 13
    row = summarise(cells, PRINTED).iloc[0]
    assert row["mean"] == 11
    assert row["printed"] == 10
    assert row["deviation_percent"] == 10
    assert (row["std"], row["ci95"]) == pytest.approx((8**0.5, 12.706 * 2), rel=1e-4)
    assert mean_traces(cells, iterations=3)["mean"].tolist() == [9, 8, 16]


def test_rank_sum_against_counting():
    # Of the 70 ways to deal eight ranks, two are this one-sided, and two more nearly so.
    assert compare([1, 2, 3, 4], [5, 6, 7, 8]) == pytest.approx((2 / 70, 1))
    assert compare([4, 6, 7, 8], [1, 2, 3, 5]) == pytest.approx((4 / 70, -14 / 16))
    assert compare([0.3] * 9, [0.1 + 0.2] * 9) == (1, 0)


def test_small_samples_with_ties_get_the_exact_p():
    assert compare([1, 1, 1], [2, 2, 2]).p_value == pytest.approx(2 / 20)
    for a, b in np.random.default_rng(0).integers(0, 4, (8, 2, 5)):
        listed = mannwhitneyu(a, b, method=PermutationMethod(n_resamples=np.inf))
        assert compare(a, b).p_value == pytest.approx(listed.pvalue)


def test_holm():
    assert holm([0.04, 0.01, 0.6, 0.03, 0.7]) == pytest.approx([0.12, 0.05, 1, 0.12, 1])


def test_signs(cell):
    values = {"a": [5, 6, 7, 8], "b": [1, 2, 3, 4], "c": [4.5, 6.5, 7.5, 9]}
    tests = compare_all([cell(k, np.c_[v]) for k, v in values.items()], 0.05, PRINTED)
    assert (tests["first"] + tests["second"] + tests["sign"]).tolist() == ["ba+", "ca~", "cb-"]
    assert tests["sign_holm"].tolist() == ["~"] * 3
    assert tests["printed_sign"].fillna("").tolist() == ["+", "", ""]


def test_offline_error(cell):
    # The best known costs are 10, from a, and 20, from b.
    errors = offline_errors([cell("a", [[12, 10, 30]]), cell("b", [[11, 11, 20]])], {})
    assert errors["mean"].tolist() == pytest.approx([70 / 3, 20 / 3], abs=1e-4)
    assert errors["final_error"].tolist() == [25, 5]
    assert errors["best_known"].tolist() == [1, 1]


def test_schedule_noise(sample):
    samples = [sample("a", [11, 12, 13], study="s"), sample("b", [11.9, 12.1, 12], study="s")]
    cells = intervals(samples, PRINTED)
    assert cells["high"][0] == pytest.approx(12 + 4.303 * (1 + 1 / 3) ** 0.5, abs=1e-3)
    assert cells["printed_inside"].tolist() == [True, False]
    assert ranking(samples, PRINTED)["ahead"].tolist() == [1]


def test_settings_are_ranked_by_level_and_gap(sample):
    samples = [sample("a1", [10.2], setting="apart"), sample("b1", [19.6], setting="apart")]
    samples += [sample("a2", [10.3], setting="shifted"), sample("b2", [20.6], setting="shifted")]
    assert rank_settings(samples, PRINTED).to_numpy().tolist() == [
        ["shifted", 3, 0, 3],
        ["apart", 2, 4, 6],
    ]


@pytest.mark.parametrize(
    ("quantifier", "verdict"),
    [("all", "fails"), ("at least 90%", "fails"), ("most", "holds"), ("none", "fails")],
)
def test_a_verdict_counts_significant_wins(quantifier, verdict):
    runs = pd.DataFrame(
        {**CASE, "instance": case, "algorithm": name, "offline_performance": seed + offset}
        for case, gap in enumerate([9, 9, 9, 0.5, -9])
        for name, offset in (("a", 0), ("b", gap))
        for seed in range(5)
    )
    row = judge(Claim("", "", "a", "b", quantifier), runs, 0.05)
    assert row["wins"] == 3
    assert row["losses"] == 1
    assert row["cases"] == 5
    assert row["verdict"] == verdict


def test_the_schedule_is_the_unit(cell):
    # The schedules lie far apart, and b is always a little better. Only pairing can see that.
    cells = [
        cell(name, [[10 * k + shift - 1], [10 * k + shift + 1]], schedule=k)
        for k in range(1, 7)
        for name, shift in (("a", 0), ("b", -k / 10))
    ]
    row = summarise(cells).iloc[0]
    assert row["mean"] == 35
    assert row["runs"] == 12
    assert row["schedules"] == 6
    assert (row["std"], row["ci95"]) == pytest.approx((350**0.5, 2.5706 * (350 / 6) ** 0.5), 1e-4)
    assert mean_traces(cells, 1)["ci95"].iloc[0] == pytest.approx(row["ci95"], 1e-4)
    (test,) = compare_all(cells, 0.05).itertuples()
    assert test.p_value == 2 / 2**6
    assert test.sign == "+"
    assert test.effect_size == 1
    assert offline_errors(cells, {})["best_known"].tolist() == [0, 6]


def test_signed_ranks_against_counting():
    # The gains 1, 2 and −3 have ranks 1, 2 and 3. Three ties have the rank 2 each.
    assert compare_pairs([0, 0, 3, 7], [1, 2, 0, 7]) == (1, 0)
    assert compare_pairs([2, 2, 2], [1, 1, 1]) == (2 / 8, -1)
    assert compare_pairs([0.3] * 9, [0.1 + 0.2] * 9) == (1, 0)


def test_friedman_and_nemenyi(cell):
    ranks = rank(pd.DataFrame([[4, 1, 2, 3]] * 14, columns=list("abcd")), 0.05)
    assert ranks["algorithm"].sum() == "bcda"
    assert ranks["mean_rank"].tolist() == [1, 2, 3, 4]
    assert ranks["critical_difference"].round(2).tolist() == [1.25] * 4
    assert (ranks["p_against_best"] < 0.05).tolist() == [False, False, True, True]
    assert ranks["friedman_statistic"].iloc[0] == pytest.approx(14 * 3)  # its greatest, N(k − 1)
    assert rank(pd.DataFrame(np.ones((2, 3))), 0.05)["friedman_p"].tolist() == [1] * 3
    costs = {0.5: [1, 1, 2], None: [3, 2, 1]}
    cells = [
        cell(a, [[x]], magnitude=m) for m in costs for a, x in zip("abc", costs[m], strict=True)
    ]
    assert mean_ranks(cells, 0.05)["mean_rank"].tolist() == [1.75, 2, 2.25]


def test_robustness_and_the_best_before_a_change(cell):
    cells = [cell("a", [[9, 8, 10, 6, 5, 4], [8, 8, np.inf, 6, 12, 4]]), cell("b", [[2, 1]])]
    changing, static = mean_measures(cells).itertuples()
    assert changing.best_before_change == 6
    assert changing.robustness == pytest.approx((8 / 10 + 1 + 0 + 6 / 12) / 4)
    assert np.isnan([changing.diversity, static.robustness]).all()


def test_ours_beside_the_print(cell, tmp_path):
    cells = [cell(name, np.c_[[x] * 4]) for name, x in {"a": 11, "b": 19, "c": 1}.items()]
    write_csv(tmp_path / "1", summarise(cells, PRINTED))
    write_csv(tmp_path / "2", compare_all(cells, 0.05, PRINTED))
    both = comparison(tmp_path / "1", tmp_path / "2").fillna("")
    columns = ["printed", "mean", "deviation_percent", "sign_differs", "sign_against_a"]
    assert both[columns].to_numpy().tolist() == [[10, 11, 10, False, ""], [20, 19, -5, True, "-"]]


def test_differences_are_means_of_ratios_with_the_significant_cases(cell, mean_rows):
    def runs(cost):
        return [[cost + noise] for noise in (-0.2, -0.1, 0, 0.1, 0.2)]

    costs = {0.1: (10, 12), 0.5: (1000, 900), 0.75: (50, 50)}
    cells = [
        cell(name, runs(cost), magnitude=m)
        for m, pair in costs.items()
        for name, cost in zip("ab", pair, strict=True)
    ]
    (row,) = mean_rows(cells).values.tolist()
    assert row[:5] == ["b", pytest.approx((20 - 10 + 0) / 3, abs=1e-4), 1, 1, 3]


def test_holm_decides_the_counts_over_the_whole_of_table_2(cell, mean_rows):
    # Each pair has p = 2/70, which Holm's correction for three pairs raises to 6/70.
    values = {"b": [1, 2, 3, 4], "a": [5, 6, 7, 8], "c": [9, 10, 11, 12]}
    cells = [cell(name, np.c_[costs]) for name, costs in values.items()]
    for correction, level, counts in [("none", 0.05, 1), ("holm", 0.08, 0), ("holm", 0.09, 1)]:
        rows = mean_rows(cells, correction, level)
        assert rows[["better", "worse"]].values.tolist() == [[counts, 0], [0, counts]]


def test_the_interval_takes_a_schedule_once_however_many_cases_share_it(cell, mean_rows):
    def cells(magnitudes):
        return [
            cell(name, [[cost - 1], [cost + 1]], magnitude=m, schedule=k)
            for m in magnitudes
            for k, ours in enumerate([101, 102, 106])
            for name, cost in (("a", 100), ("b", ours))
        ]

    by_hand = 4.3027 * 7**0.5 / 3**0.5  # Student's t, on the differences 1, 2 and 6
    for magnitudes in ([0.1], [0.1, 0.2, 0.3]):
        assert mean_rows(cells(magnitudes))["ci95_percent"][0] == pytest.approx(by_hand, abs=1e-3)


@pytest.mark.parametrize(("schedules", "shared"), [(3, 0.02), (6, 0.02), (6, 0), (30, 0.02)])
def test_the_interval_covers_the_truth_in_95_of_100(schedules, shared):
    rng, covered = np.random.default_rng(schedules), []
    sizes, ratios = np.c_[[250, 700, 1200, 4000]], np.c_[[1, 1.02, 0.97, 1.3]]
    for _ in range(2000):
        traffic = 1 + 0.1 * rng.standard_normal(schedules)  # all cases and algorithms meet it
        luck = shared * rng.standard_normal(schedules)  # of our algorithm, on all cases at once
        ours, theirs = sizes * traffic * (1 + 0.01 * rng.standard_normal((2, 4, schedules)))
        ours = ours * ratios * (1 + luck)
        error = 100 * (ours.mean(axis=1) / theirs.mean(axis=1) - ratios[:, 0]).mean()
        covered.append(abs(error) <= interval_of_difference(ours, theirs))
    assert 0.935 < np.mean(covered) < 0.965


@pytest.mark.parametrize("infinite", ["a", "b", "ab"])
def test_an_infinite_mean_never_becomes_a_percentage(cell, mean_rows, infinite):
    cells = [cell(name, [[5, 4], [7, 4]], magnitude=0.1) for name in "ab"]
    cells += [cell(name, [[np.inf if name in infinite else 5, 4], [7, 4]]) for name in "ab"]
    rows = mean_rows(cells)
    assert not np.isfinite(rows[["difference_percent", "ci95_percent"]]).any(axis=None)
    table = to_markdown(differences_table(rows, {"a": "A", "b": "B"}, ""))
    assert "Some means are infinite" in table
    assert "| B | none |" in table
    assert np.isinf(offline_errors(cells, {})["mean"]).sum() == len(infinite)


def test_a_cost_that_rounds_to_the_best_known_has_no_error_and_a_lower_one_is_told(cell):
    with warnings.catch_warnings(action="error"):
        errors = offline_errors([cell("a", [[1279.256, 1162.9567]])], {"x": "1162.96"})
    assert errors[["mean", "final_error"]].values.tolist() == [[5, 0]]
    with pytest.warns(UserWarning, match=r"x: a run went below its best_known of 1162\.96"):
        offline_errors([cell("a", [[1162.95]])], {"x": "1162.96"})


@pytest.mark.parametrize(("written", "error"), [("4.00", 5.625), ("4.0", 5.625), ("4", 0)])
def test_a_best_known_cost_is_as_exact_as_it_was_written(cell, tmp_path, written, error):
    (tmp_path / "s.yaml").write_text(
        f"instances: [{{generate: {{customers: 3}}, best_known: {written}}}]\n"
        "algorithms: [acs]\nchanges: swaps"
    )
    study = load_study(tmp_path / "s.yaml")
    known = {"x": study.best_known(study.cases[0])}
    assert offline_errors([cell("a", [[4.225]])], known)["mean"].tolist() == [error]


@pytest.mark.parametrize("places", [[{}], [{"schedule": k} for k in range(3)]])
def test_a_sweep_has_the_interval_of_the_differences(cell, mean_rows, places):
    rng = np.random.default_rng(0)
    cells = [
        cell(name, cost * (1 + k + rng.random((4, 1))), **place)
        for k, place in enumerate(places)
        for name, cost in (("a", 10), ("b", 13))
    ]
    swept = summarise_sweep([one | {"value": 1} for one in cells], "value", "a")
    expected = mean_rows(cells)[["difference_percent", "ci95_percent"]].values.tolist()
    assert swept[["difference_percent", "difference_ci95"]].values.tolist() == [[0, 0], *expected]


@pytest.mark.parametrize("test", [compare, compare_pairs])
def test_a_difference_below_the_last_digit_is_a_tie(test):
    ours, rounded, lower = [20 + 200**0.5] * 8, [34.1421] * 8, [34.1419] * 8
    assert test(rounded, ours).p_value < 0.01
    assert test(rounded, ours, (1e-4, 0)).p_value == test(ours, rounded, (0, 1e-4)).p_value == 1
    assert test(lower, ours, (1e-4, 0)).p_value < 0.01


def test_equal_differences_tie_whatever_their_last_bits():
    first = np.array([0.1, 0.7, 1.3, 2.2, 100.4, 5.6])
    assert compare_pairs(first, first + 0.1 * np.array([1, -1] * 3)).effect == 0


@pytest.mark.parametrize(("cases", "algorithms"), [(2, 3), (3, 3), (4, 3), (2, 4)])
def test_friedmans_p_with_few_cases_is_the_chance_that_all_cases_agree(cases, algorithms):
    costs = pd.DataFrame([range(algorithms)] * cases)
    exact = math.factorial(algorithms) ** (1 - cases)
    assert rank(costs, 0.05)["friedman_p"].iloc[0] == pytest.approx(exact, rel=0.1)
