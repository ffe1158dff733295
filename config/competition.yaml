# The 100 final days of the EURO Meets NeurIPS 2022 competition. docs/findings/competition.md has the findings.
format: 1
instances:
  [euro-1, euro-2, euro-3, euro-4, euro-5, euro-6, euro-7, euro-8, euro-9, euro-10, euro-11,
   euro-12, euro-13, euro-14, euro-15, euro-16, euro-17, euro-18, euro-19, euro-20, euro-21,
   euro-22, euro-23, euro-24, euro-25, euro-26, euro-27, euro-28, euro-29, euro-30, euro-31,
   euro-32, euro-33, euro-34, euro-35, euro-36, euro-37, euro-38, euro-39, euro-40, euro-41,
   euro-42, euro-43, euro-44, euro-45, euro-46, euro-47, euro-48, euro-49, euro-50, euro-51,
   euro-52, euro-53, euro-54, euro-55, euro-56, euro-57, euro-58, euro-59, euro-60, euro-61,
   euro-62, euro-63, euro-64, euro-65, euro-66, euro-67, euro-68, euro-69, euro-70, euro-71,
   euro-72, euro-73, euro-74, euro-75, euro-76, euro-77, euro-78, euro-79, euro-80, euro-81,
   euro-82, euro-83, euro-84, euro-85, euro-86, euro-87, euro-88, euro-89, euro-90, euro-91,
   euro-92, euro-93, euro-94, euro-95, euro-96, euro-97, euro-98, euro-99, euro-100]
working_day: {}
unit: day
frequencies: [40]
seeds: 1
correction: holm
reference: prize-collecting
run_times: [euro-1, euro-2, euro-3, euro-4, euro-5]
note: >-
  Long prize collecting has four times the trials, and Lookahead gives its iterations to each
  forecast. Kleopatra, Team_SB, OptiML and Greedy are from the competition's results, and ICD and
  the best known costs from Lan and others (2024). These ran elsewhere, and their times are no
  measurements: they are the 120 s by the wall clock that each wave was allowed. The entrants never
  saw these days. Prize collecting was developed with scores on them in view, and its constants
  were fitted on training towns alone.

# Nothing here was tuned on these days. With 400 rebuilds, a plain search has as many trials as
# lookahead has for the routes that it sends.
algorithms:
  prize-collecting: {}
  Long prize collecting: {class: prize-collecting, effort: 4}
  lookahead: {}
  Waiting: {class: ruin-recreate, rebuilds: 400, waiting: 1}
  At once: {class: ruin-recreate, rebuilds: 400}
  acs: {waiting: 1}
  riaco: {waiting: 1}
  eiaco: {waiting: 1}
  Kleopatra: {published: true}
  ICD: {published: true}
  Team_SB: {published: true}
  OptiML: {published: true}
  Greedy: {published: true}

figure1: {instance: euro-1, algorithms: [prize-collecting, lookahead, Waiting, At once]}
