# From the wildcards of the rules in replication.smk to what config/replication.yaml asks for.

from aco_dvrp.problem.traffic import Traffic


def planned_sample(w):
    return entry_of(PLANNER.samples.by_key, w.key, "replication")


def largest_traffic_of_sample(w):
    drawn = (traffic for _, traffic in planned_sample(w).cases)
    return Traffic(**max(drawn, key=lambda traffic: traffic["nodes"]))


def minutes_of_sample(w):
    algorithm, cases, seeds = planned_sample(w)
    return estimate.minutes(largest_traffic_of_sample(w), algorithm, len(cases) * seeds)
