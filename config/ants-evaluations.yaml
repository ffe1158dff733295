# How many ants are best at equal evaluations? docs/guide/budgets.md sets it beside ants-iterations.
format: 1
instances: [F-n72-k4]
evaluations: 1000  # in an environment: what 50 ants cost in 20 iterations
frequencies: [20]  # samples of P* in those evaluations
magnitudes: [0.25]
iterations: 400
schedules: 6
seeds: 3

algorithms: [eiaco]

sweeps:
  - {algorithm: eiaco, parameter: ants, values: [10, 20, 50, 100, 200, 500]}
figure1: {iterations: 100}
