# The paper's algorithms against the standard baselines, and against controls of their mechanisms.
format: 1
instances: [F-n45-k4, F-n72-k4, F-n135-k7]
frequencies: [10, 100]
magnitudes: [0.1, 0.25, 0.5, 0.75]
iterations: 1000
seeds: 10
ranks: true
measures: true
reference: eiaco

algorithms:
  acs: {}
  ACS conventional: {class: acs, tau0: conventional}
  mmas: {}
  paco: {}
  P-ACO q0 = 0: {class: paco, q0: 0}
  riaco: {}
  eiaco: {}
  ACS restart: {class: acs, restart: true}
  RIACO restart: {class: riaco, restart: true}
  EIACO restart: {class: eiaco, restart: true}
  first-plan: {}
  eiaco-ls: {}
  ruin-recreate: {}

figure1: {instance: F-n135-k7, iterations: 300, algorithms: [acs, mmas, eiaco]}
