# The one setting that best explains the published Table 1, as the search in replication.yaml finds.
format: 1
note: An inferred setting, not the paper's text. We do not know what the authors ran.
instances: [F-n45-k4, F-n72-k4, F-n135-k7]
frequencies: [10, 100]
magnitudes: [0.1, 0.25, 0.5, 0.75]
traffic: {low: 1, high: 5}
iterations: 1000
seeds: 30
compare_with_print: true

algorithms:
  acs: {candidates: 40, list_used_up: heaviest, lockstep: true}
  riaco: {candidates: 40, list_used_up: heaviest}
  eiaco: {candidates: 40, list_used_up: heaviest}

figure1: {instance: F-n135-k7, iterations: 500}
figure2: {instance: F-n135-k7}
