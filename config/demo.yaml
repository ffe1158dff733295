# The whole chain in small, with no download. Copy this file to start a study of your own.
format: 1
note: Demo on generated instances. These are not the paper's results.
instances:
  - {name: demo-20, generate: {customers: 20, seed: 1}}
  - {name: demo-35, generate: {customers: 35, seed: 1}}
frequencies: [10, 50]
magnitudes: [0.1, 0.75]
iterations: 200
seeds: 8
significance: 0.05

algorithms:
  acs: {}
  riaco: {}
  eiaco: {}

figure2: {magnitudes: [0.75], rates: [0, 0.4, 1]}
