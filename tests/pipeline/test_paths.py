"""Which files hold a study's runs."""

from hypothesis import given
from hypothesis import strategies as st

from aco_dvrp.pipeline.paths import cover


@given(
    st.integers(1, 40),
    st.integers(1, 40),
    st.lists(st.tuples(st.integers(0, 45), st.integers(1, 20))),
)
def test_batches_take_each_seed_once_and_never_redo_one(seeds, per_job, spans):
    stored = [range(start, start + length) for start, length in spans]
    batches = cover(seeds, per_job, stored)
    assert [seed for _, taken in batches for seed in taken] == list(range(seeds))
    for batch, taken in batches:
        assert set(taken) <= set(batch)
        if batch not in stored:
            assert len(batch) <= per_job
            assert not any(set(batch) & set(old) for old in stored)
