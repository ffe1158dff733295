instances: [{name: tiny, generate: {customers: 6}}]
algorithms: [acs]
frequencies: [2]
magnitudes: [0.5]
iterations: 4
seeds: 2
schedules: 2
