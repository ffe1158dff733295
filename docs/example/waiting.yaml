# How long should a vehicle wait? Generated days choose the value that `working-day` uses.
format: 1
instances:
  - generate: {customers: 50, seed: 1}
  - generate: {customers: 75, seed: 2}
  - generate: {customers: 100, seed: 3}
  - generate: {customers: 150, seed: 4}
working_day: {slices: 25, cutoff: 0.5}
seeds: 6
algorithms: [eiaco, ruin-recreate]
sweeps:
  - {algorithm: eiaco, parameter: waiting, values: &values [0, 0.6, 0.7, 0.8, 0.9, 1]}
  - {algorithm: ruin-recreate, parameter: waiting, values: *values}
