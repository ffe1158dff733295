"""The testable claims of sections 5.2 and 6 and of footnote 5, in our words.

Each is a count of the cases in which one algorithm is significantly better than another.
"""

from typing import NamedTuple

# Which cases a claim is about: its words, and a query of the runs.
EVERY_CASE = "all cases", "frequency > 0"
SLOW = "f = 100", "frequency == 100"
SLOW_AND_SLIGHT = "f = 100, m ≤ 0.25", "frequency == 100 and magnitude <= 0.25"
FAST_AND_LARGE = "f = 10, m ≥ 0.5", "frequency == 10 and magnitude >= 0.5"
SMALLEST = "F-n45-k4", "instance == 'F-n45-k4'"
EXCEPTION = "F-n45-k4, f = 100, m = 0.1", f"{SMALLEST[1]} and {SLOW[1]} and magnitude == 0.1"
FIGURE2 = "Figure 2", "instance == 'F-n135-k7' and frequency == 100 and magnitude in (0.1, 0.75)"
OUTSIDE_FIGURE2 = "not Figure 2", f"not ({FIGURE2[1]})"
SUPPLEMENT = (
    "Figure 2's supplement",
    f"{OUTSIDE_FIGURE2[1]} and {SLOW[1]} and magnitude in (0.1, 0.75)",
)
FIGURE2_SLIGHT = "Figure 2", f"{FIGURE2[1]} and magnitude == 0.1"

# What a quantifier asks of the wins w in n cases.
QUANTIFIERS = {
    "all": lambda w, n: w == n,
    "at least 90%": lambda w, n: 10 * w >= 9 * n,
    "most": lambda w, n: 2 * w > n,
    "some": lambda w, n: w > 0,
    "none": lambda w, n: w == 0,
}

# What is compared, where it is not the offline performance. Lower is better.
LAG = "lag"  # the offline performance over the best before a change
GAIN = "gain"  # the offline performance over its mean without immigrants


class Claim(NamedTuple):
    """`first` beats `second` in `quantifier` of `cases`. riaco-r0 has no immigrants."""

    section: str
    text: str
    first: str
    second: str
    quantifier: str
    cases: tuple[str, str] = EVERY_CASE
    measure: str = "offline_performance"


# fmt: off
CLAIMS = [
    Claim("5.2, 6", "RIACO beats ACS everywhere", "riaco", "acs", "all"),
    Claim("5.2", "EIACO beats ACS everywhere", "eiaco", "acs", "all"),
    Claim("5.2, 6", "EIACO beats RIACO almost everywhere", "eiaco", "riaco", "at least 90%"),
    Claim("5.2", "ACS is slow to recover from a change", "riaco", "acs", "most", SLOW, LAG),
    Claim("5.2", "EIACO gains from slow, slight change",
          "eiaco", "riaco", "most", SLOW_AND_SLIGHT),
    Claim("5.2", "RIACO beats EIACO in one case", "riaco", "eiaco", "all", EXCEPTION),
    Claim("5.2", "RIACO has no edge under fast, large change",
          "riaco", "eiaco", "none", FAST_AND_LARGE),
    Claim("5.2, 6", "Random immigrants can do harm", "riaco-r0", "riaco", "some"),
    Claim("5.2, 6", "Elitist immigrants help", "eiaco", "riaco-r0", "all", FIGURE2),
    Claim("5.2", "They help most under slight change",
          "eiaco", "eiaco at m = 0.75", "all", FIGURE2_SLIGHT, GAIN),
    Claim("5.2", "The framework beats ACS at r = 0", "riaco-r0", "acs", "all", FIGURE2),
    Claim("6", "It does so in general", "riaco-r0", "acs", "at least 90%"),
    Claim("5.2", "RIACO at r = 1 loses to ACS", "acs", "riaco-r1", "all", FIGURE2),
    Claim("5.2", "EIACO at r = 1 beats ACS", "eiaco-r1", "acs", "all", FIGURE2),
    Claim("fn. 5", "Elitist immigrants help elsewhere too",
          "eiaco", "riaco-r0", "most", OUTSIDE_FIGURE2),
    Claim("fn. 5", "EIACO at r = 1 beats ACS elsewhere too",
          "eiaco-r1", "acs", "most", SUPPLEMENT),
    Claim("fn. 5", "Random immigrants help on the smallest instance",
          "riaco", "riaco-r0", "most", SMALLEST),
    Claim("6", "The hybrid beats RIACO everywhere", "hiaco", "riaco", "all"),
    Claim("6", "The hybrid loses to EIACO everywhere", "eiaco", "hiaco", "all"),
]
# fmt: on
