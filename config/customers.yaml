# Customers trade slots, so the optimum is known. docs/findings/swaps.md tells what it shows.
format: 1
instances: [F-n45-k4, F-n72-k4, F-n135-k7]
changes: swaps
frequencies: [10, 100]
magnitudes: [0.1, 0.75]
iterations: 1000
schedules: 6
seeds: 2
reference: eiaco

# All have their default settings, which for ACS, RIACO and EIACO are the paper's.
algorithms:
  acs: {}
  mmas: {}
  paco: {}
  riaco: {}
  eiaco: {}
  EIACO restart: {class: eiaco, restart: true}
  ruin-recreate: {}

figure1: {frequencies: [100], iterations: 400, algorithms: [acs, mmas, eiaco, ruin-recreate]}
