# The solvers at equal CPU time. docs/findings/extensions.md tells what it shows.
format: 1
instances:
  - F-n72-k4
  - F-n135-k7
  - X-n101-k25
  - {name: generated-300, generate: {customers: 300, seed: 2012}}
  - X-n1001-k43
magnitudes: [0.1, 0.75]
seconds: 0.5
frequencies: [50]  # samples of P* in those seconds
iterations: 600  # so there are twelve environments
seeds: 6
reference: ruin-recreate

algorithms:
  eiaco: {}
  pyvrp: {steps: 1}
  eiaco-ls: {}
  ruin-recreate: {}

figure1: {instance: F-n135-k7, iterations: 200}
