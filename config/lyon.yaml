# A day in Lyon: 60 matrices of travel times, 12 minutes apart. docs/findings/baselines.md has the findings.
format: 1
note: >-
  Travel times in seconds, from a simulation of Lyon built on measurements (Rifki, Chiabaut and
  Solnon, 2020). The demands are generated.
instances: [Rifki-1, Rifki-2, Rifki-3, Rifki-4, Rifki-5]
frequencies: [10, 100]
seeds: 10
reference: eiaco

algorithms:
  acs: {}
  mmas: {}
  paco: {}
  riaco: {}
  eiaco: {}
  miaco: {}
  EIACO restart: {class: eiaco, restart: true}
  first-plan: {}
  eiaco-ls: {}
  ruin-recreate: {}

figure1: {instance: Rifki-1, iterations: 500, algorithms: [acs, mmas, eiaco, first-plan, ruin-recreate]}
yardstick: {steps: 20, history: 30}
