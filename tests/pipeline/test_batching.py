"""Which files hold a study's runs."""

from hypothesis import given
from hypothesis import strategies as st

from aco_dvrp.pipeline.batching import Batch, batches_of_runs, cover

SPANS = st.builds(lambda start, size: range(start, start + size), *[st.integers(1, 9)] * 2).map(
    lambda span: range(span.start - 1, span.stop - 1)
)


@given(st.integers(1, 20), st.integers(1, 20), st.lists(SPANS))
def test_spans_take_each_number_once_and_never_redo_one(count, per_job, stored):
    spans = cover(count, per_job, stored)
    assert [number for _, taken in spans for number in taken] == list(range(count))
    for span, taken in spans:
        assert set(taken) <= set(span)
        if span not in stored:
            assert len(span) <= per_job
            assert not any(set(span) & set(old) for old in stored)


def runs_of(batch):
    return {(schedule, seed) for schedule in batch.schedules for seed in batch.seeds}


@given(*[st.integers(1, 12)] * 3, st.lists(st.builds(Batch, SPANS, SPANS, st.just(False))))
def test_batches_do_each_missing_run_once_and_no_other(seeds, schedules, per_job, stored):
    wanted = Batch(range(seeds), range(schedules), False)
    planned = batches_of_runs(wanted, stored, per_job, per_job)
    for schedule, parts in enumerate(planned):
        assert [seed for _, taken in parts for seed in taken] == list(range(seeds))
        assert all((schedule, seed) in runs_of(batch) for batch, taken in parts for seed in taken)
    new = {batch for parts in planned for batch, _ in parts} - set(stored)
    done = sorted(run for batch in new for run in runs_of(batch))
    assert done == sorted(runs_of(wanted).difference(*map(runs_of, stored)))
    assert all(len(runs_of(batch)) <= per_job for batch in new)
    assert batches_of_runs(wanted, [*stored, *new], per_job, per_job) == planned
