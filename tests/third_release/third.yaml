instances: [{name: tiny, generate: {customers: 4}}]
frequencies: [2]
magnitudes: [0.5]
iterations: 4
seeds: 2
algorithms: [acs, eiaco]
reference: acs
measures: true
sweeps: [{algorithm: acs, parameter: rho, values: [0.7]}]
tuning: {trials: 2, parameters: {acs: {rho: [0.1, 0.7]}}}
