# A study: instances × traffic × algorithms × seeds. Run it with
#   aco-dvrp reproduce --study study.yaml
# and look in figures/study/. After an edit, the same command runs only what is new.
format: 1

instances:
  - {file: bakery.vrp, name: Bakery}  # under random jams
  - {file: bakery.vrp, name: Bakery's day, matrices: bakery-day}  # under recorded travel times
  # - F-n45-k4  # from the paper; it is downloaded

frequencies: [20]  # iterations from one change of the traffic to the next
magnitudes: [0.1, 0.5]  # the share of roads that are jammed
iterations: 100
seeds: 10  # runs of each algorithm on each case

algorithms:
  acs: {}
  eiaco: {beta: 3}
  Max-min: {class: "max_min:MaxMin", rho: 0.8}  # the colony in max_min.py; make it your own
  # Mine: {class: "eiaco:EIACO", r: 0.4}  # the paper's algorithm in eiaco.py, to start from

# changes: [traffic, swaps]  # customers change too, by swaps or arrivals; remove the recorded day first

# More questions, each with a table or a figure:
# sweeps: [{algorithm: Max-min, parameter: rho, values: [0.2, 0.5, 0.8]}]
# reference: eiaco  # the others, as differences from this one
# ranks: true  # the Friedman test over the cases
# measures: true  # robustness and diversity
# evaluations: 1000  # as many tours costed in each environment, in place of equal iterations
# seconds: 0.05  # or equal CPU time
# schedules: 6  # independent random traffic; remove the recorded day first

# For a paper. The target `archive` then writes one zip file to deposit.
# run_times: true  # CPU seconds for a run
# correction: holm  # for the number of tests
# figures: {width: 3.3, captions: false}  # for one column of a journal

# Equal tuning. Run it with
#   aco-dvrp reproduce --study study.yaml tuning
# From figures/study/tuned.yaml, put the entries into `algorithms`, and paste `before_tuning` too.
# tuning:
#   trials: 40
#   instances: [Bakery]  # with its cases named, the tuning stays as it is when the study grows
#   frequencies: [20]
#   magnitudes: [0.1, 0.5]
#   parameters:
#     acs: {beta: {low: 1, high: 10, step: 0.5}, tau0: [paper, conventional]}
#     eiaco: {beta: {low: 1, high: 10, step: 0.5}, memory_size: {low: 1, high: 50, log: true}}
#     Max-min: {beta: {low: 1, high: 10, step: 0.5}, rho: {low: 0.05, high: 1}}
