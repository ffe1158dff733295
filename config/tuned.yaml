# Six colonies before and after the same tuning. docs/findings/baselines.md tells what it shows.
format: 1
instances: [F-n45-k4, F-n72-k4, F-n135-k7]
frequencies: [10, 100]
magnitudes: [0.1, 0.75]
iterations: 1000
schedules: 6
seeds: 2
reference: eiaco

algorithms:
  acs: {}
  mmas: {}
  paco: {}
  riaco: {}
  eiaco: {}
  No immigrants: {class: riaco, replacement_rate: 0}
  # From figures/tuned/tuned.yaml, which `make tuning STUDY=tuned` writes.
  ACS tuned:
    {class: acs, alpha: 6.08, beta: 8.11, q0: 0.45, rho: 0.11, tau0: conventional, lockstep: true}
  MMAS tuned:
    {class: mmas, alpha: 0.517, beta: 4.77, q0: 0.4, rho: 0.86}
  P-ACO tuned:
    {class: paco, alpha: 0.521, beta: 4.84, q0: 0.45, memory_size: 1, tau_max: 9.39}
  RIACO tuned:
    {class: riaco, alpha: 1.44, beta: 4.86, q0: 0.2, memory_size: 2, tau_max: 0.282, replacement_rate: 0.1}
  EIACO tuned:
    {class: eiaco, alpha: 0.451, beta: 6.91, q0: 0.3, memory_size: 2, tau_max: 69.6, replacement_rate: 0.15}
  No immigrants tuned:
    {class: riaco, replacement_rate: 0, alpha: 0.535, beta: 3.98, q0: 0.5, memory_size: 2, tau_max: 14.5}

figure1: {frequencies: [100], iterations: 300, algorithms: [acs, ACS tuned, eiaco, EIACO tuned]}

tuning:
  trials: 80
  iterations: 400
  instances: [F-n45-k4, F-n72-k4, F-n135-k7]
  frequencies: [10, 100]
  magnitudes: [0.1, 0.75]
  parameters:
    acs:
      <<: &shared
        alpha: {low: 0.1, high: 10, log: true}
        beta: {low: 1, high: 30, log: true}
        q0: {low: 0, high: 1, step: 0.05}
      rho: {low: 0, high: 1, step: 0.01}
      tau0: [paper, conventional]
      lockstep: [false, true]
    mmas:
      <<: *shared
      rho: {low: 0.01, high: 1, step: 0.01}
    paco: &memory
      <<: *shared
      memory_size: {low: 1, high: 50, log: true}
      tau_max: {low: 0.03, high: 300, log: true}
    riaco: &immigrants
      <<: *memory
      replacement_rate: {low: 0, high: 1, step: 0.05}
    eiaco: *immigrants
    No immigrants: *memory
