format: 1
instances:
  - {file: bakery.vrp, name: Bread & cakes}
frequencies: [20]
magnitudes: [0.1, 0.5]
iterations: 100
seeds: 10
algorithms:
  Noisy greedy: {class: "greedy:NoisyGreedy", noise: 0.5}
  eiaco: {beta: 3}
