algorithms:
  acs: {class: acs, alpha: 6.08, beta: 8.11, q0: 0.45, rho: 0.11, tau0: conventional, lockstep: true}
  mmas: {class: mmas, alpha: 0.517, beta: 4.77, q0: 0.4, rho: 0.86}
  paco: {class: paco, alpha: 0.521, beta: 4.84, q0: 0.45, memory_size: 1, tau_max: 9.39}
  riaco: {class: riaco, alpha: 1.44, beta: 4.86, q0: 0.2, memory_size: 2, tau_max: 0.282, replacement_rate: 0.1}
  eiaco: {class: eiaco, alpha: 0.451, beta: 6.91, q0: 0.3, memory_size: 2, tau_max: 69.6, replacement_rate: 0.15}
  No immigrants: {class: riaco, replacement_rate: 0, alpha: 0.535, beta: 3.98, q0: 0.5, memory_size: 2, tau_max: 14.5}
before_tuning:
  acs: {}
  mmas: {}
  paco: {}
  riaco: {}
  eiaco: {}
  No immigrants: {}
