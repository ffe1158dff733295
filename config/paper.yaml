# The paper as written. docs/paper/equations.md says how each gap in the text is read.
format: 1
instances: [F-n45-k4, F-n72-k4, F-n135-k7]
frequencies: [10, 100]
magnitudes: [0.1, 0.25, 0.5, 0.75]
traffic: {low: 0, high: 5}
iterations: 1000
seeds: 30
seeds_per_job: 30
significance: 0.05
compare_with_print: true

# The defaults are the values of section 5.1.
algorithms:
  acs: {}
  riaco: {}
  eiaco: {}

figure1: {instance: F-n135-k7, frequencies: [10, 100], magnitudes: [0.1, 0.75], iterations: 500}
figure2:
  instance: F-n135-k7
  frequency: 100
  magnitudes: [0.1, 0.75]
  rates: [0, 0.2, 0.4, 0.6, 0.8, 1]
