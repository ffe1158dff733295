# A dispatcher of your own, on days of deliveries that are drawn from the table as a town.
instances:
  - draw:
      town: {file: deliveries.csv, capacity: 60}
      orders: {0: 10, 60: 6, 120: 6, 180: 6}  # how many come in at each time
      seed: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]  # a day for each
working_day: {deliveries: true, slice_length: 60}
seeds: 1  # enough, since the tests are paired over the days
algorithms:
  At once: {class: ruin-recreate}
  Patient: {class: "patient:Patient"}
reference: At once
yardstick: {}  # Table 3 is then the percentage above hindsight
