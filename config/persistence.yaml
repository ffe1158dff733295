# Jams that last: when does memory start to pay? docs/findings/baselines.md tells what it shows.
format: 1
instances: [F-n45-k4, F-n72-k4, F-n135-k7]
frequencies: [10]
magnitudes: [0.5]
iterations: 1000
schedules: 6
seeds: 3
reference: eiaco

algorithms:
  acs: {}
  riaco: {}
  eiaco: {}
  EIACO restart: {class: eiaco, restart: true}
  mmas: {}
  P-ACO q0 = 0: {class: paco, q0: 0}

sweeps:
  - {traffic: persistence, values: [0, 0.5, 0.75, 0.9, 0.97, 0.99]}
figure1: {iterations: 100, algorithms: [acs, eiaco, mmas]}
