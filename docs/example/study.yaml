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

# More questions, each with a table or a figure:
# sweeps: [{algorithm: Max-min, parameter: rho, values: [0.2, 0.5, 0.8]}]
# reference: eiaco  # the others, as differences from this one
# ranks: true  # the Friedman test over the cases
# measures: true  # robustness and diversity
# seconds: 0.05  # equal CPU time, in place of equal iterations
# schedules: 6  # independent random traffic; remove the recorded day first

# Equal tuning. Run it with
#   aco-dvrp reproduce --study study.yaml tuning
# and paste the entries of figures/study/tuned.yaml into `algorithms`.
# tuning:
#   trials: 40
#   parameters:
#     acs: {beta: {low: 1, high: 10, step: 0.5}, tau0: [paper, conventional]}
#     eiaco: {beta: {low: 1, high: 10, step: 0.5}, memory_size: {low: 1, high: 50, log: true}}
#     Max-min: {beta: {low: 1, high: 10, step: 0.5}, rho: {low: 0.05, high: 1}}
