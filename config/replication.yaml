# The evidence in figures/replication/. docs/paper/replication.md tells what it shows.
#
# A setting is some options that differ from the `paper` study. Each goes to the traffic, or to
# every algorithm that takes it.

# Settings are judged on these cells, and on other schedules than the studies report.
judged_on: {frequency: 10, schedules: [101, 102, 103], seeds: 1}

readings:
  - {low: 1}
  - {symmetric: true}
  - {candidates: 20}
  - {candidates: 40}
  - {candidates: 40, list_used_up: heaviest}
  - {depot_candidate: true}
  - {lockstep: true}
  - {tau0: conventional}

# Every combination within a block is tried.
search:
  - low: [1]
    candidates: [0, 20, 30, 40, 50]
    list_used_up: [sample, heaviest]
    depot_candidate: [false, true]
    lockstep: [false, true]
  - low: [0, 1]
    symmetric: [true]
    candidates: [0, 40]
    list_used_up: [heaviest]
    lockstep: [false, true]

noise: {schedules: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], seeds: 3}
