# Beyond the paper: its future work, a strong solver, and the distance to the best known.
format: 1
instances: [F-n45-k4, F-n72-k4, F-n135-k7]
frequencies: [10, 100]
magnitudes: [0.1, 0.25, 0.5, 0.75]
cycles: [0, 4]
iterations: 1000
seeds: 30

algorithms:
  acs: {}
  riaco: {}
  eiaco: {}
  hiaco: {}
  miaco: {}
  eiaco-ls: {}

figure1: {instance: F-n135-k7, cycle: 4, iterations: 800, algorithms: [acs, eiaco, miaco, eiaco-ls]}
yardstick: {frequencies: [100], steps: 50, history: 30}
