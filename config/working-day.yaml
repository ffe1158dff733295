# Orders come in while the vehicles are on the road. docs/findings/kilby.md tells what it shows.
format: 1
instances:
  [c50D, c75D, c100D, c100bD, c120D, c150D, c199D, f71D, f134D, tai75aD, tai75bD, tai75cD, tai75dD,
   tai100aD, tai100bD, tai100cD, tai100dD, tai150aD, tai150bD, tai150cD, tai150dD]
working_day: {slices: 25, cutoff: 0.5}
frequencies: [40]
seeds: 8
reference: eiaco
ranks: true

# All have their default settings. The value of `waiting` was the best in docs/example/waiting.yaml.
algorithms:
  acs: {}
  riaco: {}
  eiaco: {}
  EIACO restart: {class: eiaco, restart: true}
  No immigrants: {class: riaco, replacement_rate: 0}
  first-plan: {}
  ruin-recreate: {}
  ACS waiting: {class: acs, waiting: 1}
  RIACO waiting: {class: riaco, waiting: 1}
  EIACO waiting: {class: eiaco, waiting: 1}
  EIACO restart waiting: {class: eiaco, restart: true, waiting: 1}
  No immigrants waiting: {class: riaco, replacement_rate: 0, waiting: 1}
  First plan waiting: {class: first-plan, waiting: 1}
  Ruin and recreate waiting: {class: ruin-recreate, waiting: 1}

figure1: {instance: c100D, algorithms: [eiaco, first-plan, EIACO waiting, Ruin and recreate waiting]}
