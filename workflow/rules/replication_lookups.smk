# From the wildcards of the rules in replication.smk to what config/replication.yaml asks for.

from aco_dvrp.pipeline.samples import Samples
from aco_dvrp.problem.traffic import Traffic

COMPARED = ["paper", "reconstructed"]


@cache
def all_samples():
    with plain_messages(logger.warning):
        return Samples(*(plan_of(study).study for study in COMPARED))


def planned_sample(w):
    return entry_of(all_samples().by_key, w.key, "replication")


def largest_traffic_of_sample(w):
    drawn = (traffic for _, traffic in planned_sample(w).cases)
    return Traffic(**max(drawn, key=lambda traffic: traffic["nodes"]))


def minutes_of_sample(w):
    algorithm, cases, seeds = planned_sample(w)
    return estimate.minutes(largest_traffic_of_sample(w), algorithm, len(cases) * seeds)


def samples_of(name):
    return lambda w: all_samples().of_result[name]


def files_of_samples(name):
    return lambda w: list(dict.fromkeys(one["file"] for one in all_samples().of_result[name]))


def cells_of_claims(study):
    """Those of the tables, and of the sweep at r = 1."""
    tables, listed = plan_of(study).cells["table1"], plan_of(study).cells["manifest"]
    return tables + [cell for cell in listed[len(tables) :] if cell["replacement_rate"] == 1]
