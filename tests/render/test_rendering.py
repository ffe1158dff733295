import re
from functools import partial
from itertools import combinations
from unittest.mock import patch

import numpy as np
import pandas as pd
import pytest
from docutils.core import publish_doctree
from jinja2 import Template
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from aco_dvrp import Instance, plot_routes
from aco_dvrp.analysis.csv_file import read_csv, write_csv
from aco_dvrp.installation import ROOT
from aco_dvrp.render.figures.differences import differences_figure
from aco_dvrp.render.figures.files import drawn
from aco_dvrp.render.figures.fonts import fonts_for
from aco_dvrp.render.figures.line_styles import styles_of
from aco_dvrp.render.figures.rank_diagram import cliques, rank_figure
from aco_dvrp.render.figures.recorded_traffic import final_costs_figure
from aco_dvrp.render.figures.sweeps import sweep_figure
from aco_dvrp.render.figures.traces import trace_figure, tuning_figure
from aco_dvrp.render.figures.trade_off import trade_off_figure
from aco_dvrp.render.findings import write_findings
from aco_dvrp.render.tables.main_tables import performance_table, sign_table
from aco_dvrp.render.tables.markup import to_html, to_markdown
from aco_dvrp.render.words import number_words
from aco_dvrp.study.study_file import load_study
from tests.solvers.helpers import SOLVERS

AWKWARD = r"""[../a_b & 5% $\x$ "c" <i>|#1 --~^"""


def table(name):
    means = pd.DataFrame(
        {
            "instance": name,
            "frequency": [10, 10, 100, 100],
            "magnitude": 0.1,
            "cycle": 0,
            "algorithm": ["a", "b"] * 2,
            "mean": [101, 202, 404, 303],
            "std": 1.26,
            "runs": 2,
        }
    )
    return performance_table(means, {"a": "A", "b": name}, note=name)


def test_the_papers_layout():
    assert to_markdown(table("x")).splitlines()[2:] == [
        "|  | f = 10 | f = 100 |",
        "| --- | --: | --: |",
        "| m | 0.1 | 0.1 |",
        "| **x** |  |  |",
        "| A | **101.0** ± 1.3 | 404.0 ± 1.3 |",
        "| x | 202.0 ± 1.3 | **303.0** ± 1.3 |",
    ]


def test_a_name_stays_text_in_markdown_and_html():
    assert r"""| \[../a\_b \& 5% \$\\x\$ "c" \<i\>\|\#1 --\~^ |""" in to_markdown(table(AWKWARD))
    assert "&amp; 5% $\\x$ &quot;c&quot; &lt;i&gt;" in to_html(table(AWKWARD))


def test_a_font_is_found_for_a_name_or_its_lack_is_told(monkeypatch):
    stix = font_manager.findfont("STIXGeneral")
    monkeypatch.setattr(font_manager, "findSystemFonts", lambda: [stix])
    assert fonts_for("β \N{MATHEMATICAL BOLD CAPITAL A}")[1:] == ["STIXGeneral"]
    with pytest.warns(UserWarning, match="no installed font has 蚁, which are drawn as boxes"):
        fonts_for("蚁")


def test_a_name_stays_text_in_csv(tmp_path):
    for names in (["007", "1e3"], ["NA", 'a,"b"']):
        write_csv(tmp_path / "t.csv", pd.DataFrame({"instance": names}))
        assert read_csv(tmp_path / "t.csv")["instance"].tolist() == names


def test_only_jammed_arcs_of_the_routes_are_marked():
    instance = Instance([0, 1, 1], 2, coordinates=[[0, 0], [1, 0], [1, 1]], name=AWKWARD)
    factors = np.ones((3, 3))
    factors[1, 2] = factors[1, 0] = 3
    ax = plot_routes(instance, [[1, 2]], factors, Figure().subplots())
    assert np.array(ax.collections[0].get_segments()).tolist() == [[[1, 0], [1, 1]]]
    ax.figure.draw_without_rendering()
    assert ax.get_title() == AWKWARD


def test_bars_join_the_ranks_that_do_not_differ():
    assert cliques([1, 1.5, 2, 2.4, 4], difference=1.1) == [(1, 2), (1.5, 2.4)]


def test_the_reports_findings_count_signs_and_keep_names_text(tmp_path):
    means = "instance,frequency,magnitude,cycle,algorithm,mean\nx,1,,0,a,10\nx,1,,0,b,11\n"
    (tmp_path / "1").write_text(means)
    (tmp_path / "2").write_text("first,second,sign\nb,a,-\n")
    name = "{{ 1/0 }} `b`_ *c* " + AWKWARD
    write_findings(*(tmp_path / file for file in "f12"), 0.05, "none", {"a": "A", "b": name}, "")
    text = publish_doctree(Template((tmp_path / "f").read_text()).render()).astext()
    assert (
        f"{name} costs 10.0% more than A on average. It is significantly worse in 1 case," in text
    )


def test_the_cost_before_a_first_answer_does_not_flatten_a_timed_figure():
    case = {"instance": "a", "frequency": 20, "magnitude": 0.5, "cycle": 0, "ci95": 0.0}
    means = {"quick": [100.0] * 20, "slow": [9000.0] + [120.0] * 19}
    traces = pd.concat(
        pd.DataFrame(case | {"algorithm": name, "iteration": range(1, 21), "mean": line})
        for name, line in means.items()
    )
    labels = {name: {"label": name, "solver": name} for name in means}
    assert trace_figure(traces, labels, "").figure.axes[0].get_ylim()[1] > 9000
    timed = trace_figure(traces.assign(seconds=0.5, cpu="a CPU"), labels, "").figure
    low, high = timed.axes[0].get_ylim()
    assert 90 < low < 100 < 120 < high < 150
    assert "f =" not in timed.axes[0].get_title()


def test_no_more_digits_are_printed_than_the_csv_file_has():
    printed = [number_words(x, 1) for x in (897.46, 111981.4, 1065277, 12345670, np.inf)]
    assert printed == ["897.5", "111981.4", "1065277", "1.234567e+07", "inf"]


def test_an_algorithm_keeps_its_colour_and_its_variants_differ_in_dashes():
    def styles(**solvers):
        return styles_of({name: {"label": name, "solver": one} for name, one in solvers.items()})

    alone = styles(eiaco="eiaco")["eiaco"]
    many = styles(a="a:A", restart="eiaco", acs="acs", eiaco="eiaco", b="b:B")
    assert many["eiaco"] == alone
    assert many["restart"].colour == alone.colour
    assert many["restart"].dashes != alone.dashes
    assert len({style.colour for style in many.values()}) == 4


def test_no_two_lines_of_a_study_differ_in_colour_alone():
    solvers = [*SOLVERS, "eiaco", "eiaco", "a:A", "b:B"]
    for count in (5, 8, len(solvers)):
        named = {f"{k}": {"label": "", "solver": one} for k, one in enumerate(solvers[-count:])}
        styles = styles_of(named).values()
        assert (
            len({(style.line["linestyle"], style.line.get("marker")) for style in styles}) == count
        )
        assert len({style.marker for style in styles}) == count


def test_the_signs_and_the_caption_follow_the_correction():
    case = {"instance": "x", "frequency": 1, "magnitude": 0.1, "cycle": 0, "first": "a"}
    tests = pd.DataFrame([case | {"second": "b", "sign": "+", "sign_holm": "~"}])
    for correction, sign, words in [("none", "+", "no correction"), ("holm", "~", "Holm's")]:
        shown = sign_table(tests, 0.05, correction, {"a": "A", "b": "B"}, "")
        assert shown.sections["f = 1"][0][1].text == sign
        assert re.search(f"rank-sum tests on the runs.*0.05 level.*{words}", shown.caption)


LONG = "Elitist immigrants with a self-adaptive rate and restarts"


def shown_texts(figure):
    """Ticks beyond an axis have labels too, which are never drawn."""
    texts, draw = [], Text.draw

    def noting(text, renderer):
        if text.get_visible() and text.get_text().strip():
            texts.append(text)
        draw(text, renderer)

    figure.draw_without_rendering()
    with patch.object(Text, "draw", noting):
        figure.draw_without_rendering()
    return set(texts)


@pytest.mark.slow
@pytest.mark.parametrize("width", [3.3, 7.2])
@pytest.mark.parametrize(
    ("data", "draw"),
    [
        ("paper/figure1", trace_figure),
        (
            "paper/figure2_supplement",
            partial(sweep_figure, parameter="replacement_rate", is_of_traffic=False),
        ),
        ("baselines/ranks", rank_figure),
        (
            "baselines/differences_by_case",
            partial(differences_figure, differences=ROOT / "figures/baselines/differences.csv"),
        ),
        (
            "persistence/sweep-traffic-persistence",
            partial(sweep_figure, parameter="persistence", is_of_traffic=True),
        ),
        ("lyon/day", partial(final_costs_figure, steps={f"Rifki-{k}": 720 for k in range(1, 31)})),
        ("tuned/tuning", tuning_figure),
        ("competition/trade_off", trade_off_figure),
    ],
)
def test_a_figure_fits_its_width_with_a_long_name(data, draw, width):
    study, captions = load_study(data.partition("/")[0]), width > 5
    listed = [*study.compared, *(one for by in study.sweeps.values() for one in by.algorithms)]
    algorithms = {one.name: {"label": one.label, "solver": one.solver} for one in listed}
    algorithms["riaco"]["label"] = LONG
    draw = partial(draw, algorithms=algorithms, note=study.note)
    with drawn(draw, ROOT / f"figures/{data}.csv", width, captions) as (figure, caption):
        texts = shown_texts(figure)
        # An annotation's own extent would include the line to its point.
        boxes = {text: Text.get_window_extent(text).padded(-0.5) for text in texts}
    assert figure.get_figwidth() == width
    assert min(text.get_fontsize() for text in texts) >= 7
    has_caption = any(text.get_text().split() == caption.split() for text in texts)
    assert has_caption == captions
    assert [text for text in texts if figure.bbox.count_contains(boxes[text].corners()) < 4] == []
    assert [(a, b) for a, b in combinations(texts, 2) if boxes[a].overlaps(boxes[b])] == []
    panels = Bbox.union([ax.get_position() for ax in figure.axes])
    assert panels.width > 0.45


def test_a_budget_that_is_the_same_everywhere_stands_in_the_caption_alone():
    means = read_csv(ROOT / "figures/race/table1.csv")
    labels = {name: name for name in means["algorithm"]}
    caption, rest = to_markdown(performance_table(means, labels, "")).split("\n", 1)
    assert "0.5 s of CPU time in each environment, with 50 samples" in caption
    assert "samples" not in rest
    twice = pd.concat([means, means.assign(frequency=7)], ignore_index=True)
    assert "| 50 samples |  | 7 samples |" in to_markdown(performance_table(twice, labels, ""))
