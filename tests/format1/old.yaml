format: 1
instances:
  - {name: tiny, generate: {customers: 3, seed: 1}}
frequencies: [2]
magnitudes: [0.5]
iterations: 4
seeds: 2
algorithms: [acs]
