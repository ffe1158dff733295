# How many ants are best at equal iterations? docs/guide/budgets.md sets it beside ants-evaluations.
format: 1
instances: [F-n72-k4]
frequencies: [20]
magnitudes: [0.25]
iterations: 400
schedules: 6
seeds: 3

algorithms: [eiaco]

sweeps:
  - {algorithm: eiaco, parameter: ants, values: [10, 20, 50, 100, 200, 500]}
figure1: {iterations: 100}
