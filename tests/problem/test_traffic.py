import json
import zipfile

import numpy as np
import pytest
from scipy.stats import binomtest, kstest

from aco_dvrp import AcoDvrpError, load_schedule, make_schedule, save_schedule
from aco_dvrp.installation import ROOT
from aco_dvrp.problem.generate import generate_instance

INSTANCE = generate_instance(59, seed=0)
ARCS = ~np.eye(60, dtype=bool)


def factors(**options):
    return np.array(list(make_schedule(INSTANCE, **options)))


@pytest.mark.parametrize(("magnitude", "low"), [(0.1, 0), (0.75, 0), (0.5, 1)])
def test_statistics_of_the_traffic(magnitude, low):
    t = factors(magnitude=magnitude, low=low)
    jammed = t > 1
    events = [
        (jammed[:, ARCS], magnitude),
        (jammed[0, ARCS], magnitude),
        ((jammed[::2] & jammed[1::2])[:, ARCS], magnitude**2),
        ((jammed & jammed.transpose(0, 2, 1))[:, np.triu(ARCS)], magnitude**2),
    ]
    for happened, chance in events:
        assert binomtest(int(happened.sum()), happened.size, chance).pvalue > 1e-3
    assert kstest((t[jammed] - 1 - low) / (5 - low), "uniform").pvalue > 1e-3
    assert t.min() == 1


def test_static_symmetric_and_cyclic_traffic():
    assert (factors(magnitude=0) == 1).all()
    symmetric, cyclic = factors(symmetric=True), factors(cycle=3)
    assert (symmetric == symmetric.transpose(0, 2, 1)).all()
    assert (cyclic[3:] == cyclic[:-3]).all()
    assert len({t.tobytes() for t in cyclic}) == 3


@pytest.mark.parametrize("options", [{}, {"symmetric": True}, {"cycle": 4}])
def test_jams_that_last_keep_their_share(options):
    size = len(INSTANCE.demands)
    t = factors(magnitude=0.4, persistence=0.8, **options)
    arcs = t[:, ~np.eye(size, dtype=bool)]
    assert (arcs > 1).mean(axis=1) == pytest.approx(np.full(len(t), 0.4), abs=0.05)
    was_jammed = arcs[:-1] > 1
    # In a cycle, an arc that is drawn afresh at no other change gets its own factor again.
    kept = 0.8 + 0.2 * 0.8**3 * ("cycle" in options)
    assert (arcs[1:] == arcs[:-1])[was_jammed].mean() == pytest.approx(kept, abs=0.02)
    assert (t == t.transpose(0, 2, 1)).all() == ("symmetric" in options)
    assert (t[4:] == t[:-4]).all() == ("cycle" in options)


def test_no_persistence_keeps_a_schedules_bytes_and_full_persistence_its_first_traffic(tmp_path):
    (stored,) = ROOT.glob("tests/format1/results/old/schedules/*.npz")
    again = make_schedule(generate_instance(3, 0), 2, 0.5, 4, persistence=0)
    save_schedule(tmp_path / "again.npz", again)
    assert (tmp_path / "again.npz").read_bytes() == stored.read_bytes()
    assert (factors(persistence=1) == factors()[0]).all()


def test_the_seed_decides():
    assert (factors(seed=1) == factors(seed=1)).all()
    assert (factors(seed=1) != factors(seed=2)).any()


def test_a_stored_schedule_opens_with_numpy_alone(tmp_path):
    path = tmp_path / "schedule.npz"
    save_schedule(path, make_schedule(INSTANCE, iterations=250))
    with np.load(path) as stored:
        assert json.loads(stored["header.json"])["environments"] == 3
        assert (stored["environment-000002"] == factors()[2]).all()
    assert (list(load_schedule(path)) == factors()[:3]).all()


def test_damaged_and_newer_files_are_named(tmp_path):
    path = tmp_path / "schedule.npz"
    save_schedule(path, make_schedule(INSTANCE))
    whole = path.read_bytes()
    for content in (whole[:-30], whole[:5000] + bytes(9) + whole[5009:], b"text"):
        path.write_bytes(content)
        with pytest.raises(AcoDvrpError, match=r"schedule\.npz: damaged"):
            list(load_schedule(path))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("header.json", '{"format": "aco-dvrp schedule", "version": 5}')
    with pytest.raises(AcoDvrpError, match="version 5 needs a newer aco-dvrp"):
        load_schedule(path)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"magnitude": 1.5}, "magnitude must be a number from 0 to 1"),
        ({"frequency": 0}, "frequency must be"),
        ({"persistence": 1.5}, "persistence must be a number from 0 to 1"),
        ({"low": 6}, "high bound"),
        ({"frequency": 1, "iterations": 10**6}, "above the limit of 100,000"),
    ],
)
def test_limits(options, message):
    with pytest.raises(AcoDvrpError, match=message):
        make_schedule(INSTANCE, **options)
