instances: [{name: tiny, generate: {customers: 6}}]
algorithms: [acs]
working_day: {slices: 4, cutoff: 0.5}
frequencies: [2]
seeds: 2
