# How does an adaptive replacement rate move? figures/adaptive/attributes.png shows it.
instances: [bakery.vrp]
frequencies: [20]
magnitudes: [0.5]
iterations: 60
seeds: 10
algorithms:
  eiaco: {}
  Adaptive: {class: "adaptive:Adaptive"}
measures: {attributes: [r]}
