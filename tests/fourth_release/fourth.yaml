instances: [{name: tiny, generate: {customers: 3}, best_known: 100.5}]
algorithms: [acs, eiaco]
reference: eiaco
changes: swaps
frequencies: [2]
magnitudes: [0.5]
iterations: 4
seeds: 2
schedules: 2
