# From the wildcards of the rules in rules/replication.smk to what config/replication.yaml asks for.

from aco_dvrp.problem.traffic.parameters import Traffic

COMPARED = ["paper", "reconstructed"]


def planned_sample(w):
    return entry_of(PLANNER.samples.by_key, w.key, "replication")


def largest_traffic_of_sample(w):
    drawn = (traffic for _, traffic, _ in planned_sample(w).cases)
    return Traffic(**max(drawn, key=lambda traffic: traffic["nodes"]))


def minutes_of_sample(w):
    algorithm, cases, seeds = planned_sample(w)
    return estimate.minutes(largest_traffic_of_sample(w), algorithm, len(cases) * seeds)


def files_in(samples):
    return lambda w: [sample["file"] for sample in samples(w)]


def samples_of_readings(w):
    return PLANNER.samples.readings


def samples_of_settings(w):
    return PLANNER.samples.settings


def samples_of_schedules(w):
    return PLANNER.samples.schedules


def samples_of_variants(w):
    return PLANNER.samples.variants


def cells_of_claims(w):
    """List the cells of each study's tables, and of its sweep at r = 1."""
    cells = {}
    for study in COMPARED:
        plan = plan_of(study)
        swept = plan.listed[len(plan.tables) :]
        cells[study] = plan.tables + [cell for cell in swept if cell["replacement_rate"] == 1]
    return cells
