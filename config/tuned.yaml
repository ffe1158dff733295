# Six colonies before and after the same tuning. docs/baselines.md tells what it shows.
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

tuning:
  trials: 80
  iterations: 400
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
