# One cell of the paper's Table 1: EIACO on the smallest instance, under light and fast traffic.
instances: [F-n45-k4]
frequencies: [10]
magnitudes: [0.1]
algorithms: [eiaco]
compare_with_print: true
