"""Each algorithm against a study's reference, as a table and as a figure."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from aco_dvrp.render.looks import Algorithms, looks_of
from aco_dvrp.render.style import panels
from aco_dvrp.render.table import Entry, Table
from aco_dvrp.render.words import caption_of, count_words, full_note, percent_words

_LINEAR = 10  # percent; a wider axis is logarithmic beyond this


def differences_table(means: pd.DataFrame, /, labels: dict[str, str], note: str) -> Table:
    """The best algorithm comes first."""
    first = means.iloc[0]
    caption = (
        f"Offline performance against that of {labels[first.reference]}, as a mean over "
        f"{count_words(first.cases, 'case')}; below 0 is better. The counts are the cases in which "
        f"an algorithm is significantly better or worse, by the tests of Table 2 at the "
        f"{first.level:g} level. {full_note(means, note)}"
    )
    rows = []
    for row in means.sort_values("difference_percent", kind="stable").itertuples():
        span = f"{percent_words(row.lowest_percent)} to {percent_words(row.highest_percent)}"
        texts = labels[row.algorithm], percent_words(row.difference_percent), span
        rows.append([Entry(str(text)) for text in (*texts, row.better, row.worse)])
    header = ["algorithm", "difference", "in single cases", "better", "worse"]
    return Table(caption.strip(), header, {"": rows})


def differences_figure(cases: pd.DataFrame, /, algorithms: Algorithms, note: str | None) -> Figure:
    """A row for each algorithm, a dot for each case, and a bar for the mean."""
    looks = looks_of(algorithms)
    reference = looks[cases["reference"].iloc[0]].label
    means = cases.groupby("algorithm", sort=False)["difference_percent"].mean()
    means = means.sort_values(kind="stable")
    words = (
        f"A dot is a case, and is filled where the difference from {reference} is significant. "
        "The bar and the number give the mean over the cases."
    )
    is_wide = cases["difference_percent"].abs().replace(np.inf, 0).max() > 3 * _LINEAR
    if is_wide:
        words += f" Beyond {_LINEAR}% the axis is logarithmic."
    figure, ((ax,),) = panels(1, 1, 0.26 * len(means) + 0.3, caption_of(words, cases, note or ""))
    ax.axvline(0, color="0.3", linewidth=0.8)
    for y, (name, mean) in enumerate(means.items()):
        own, colour = cases[cases["algorithm"] == name], looks[name].colour
        heights = y + np.linspace(-0.25, 0.25, len(own) + 2)[1:-1]
        faces = np.where(own["sign"] == "~", "white", colour)
        dots = {"edgecolors": colour, "linewidths": 0.6, "alpha": 0.85, "zorder": 2}
        ax.scatter(own["difference_percent"], heights, 11, faces, **dots)
        ax.plot([mean, mean], [y - 0.38, y + 0.38], color="k", linewidth=1.6)
    ax.set_yticks(range(len(means)), [looks[name].label for name in means.index])
    ax.set(ylim=(len(means) - 0.5, -0.5))
    ax.set_xlabel(f"Offline performance against {reference} (%); below 0 is better")
    ax.grid(axis="y", linewidth=0.4, color="0.9")
    ax.set_axisbelow(True)
    if is_wide:
        _compress_tails(ax)
    numbers = ax.secondary_yaxis("right")
    numbers.set_yticks(range(len(means)), list(map(percent_words, means)))
    numbers.spines["right"].set_visible(False)
    numbers.tick_params(length=0)
    return figure


def _compress_tails(ax: Axes) -> None:
    ax.set_xscale("symlog", linthresh=_LINEAR, linscale=1)
    ax.autoscale_view(scaley=False)
    low, high = ax.get_xlim()
    sizes = [5, *(step * 10**power for power in range(1, 7) for step in (1, 2, 5))]
    ticks = [x for x in sorted({0, *sizes, *(-size for size in sizes)}) if low <= x <= high]
    ax.set_xticks(ticks, [str(x).replace("-", "−") for x in ticks])
    ax.minorticks_off()
