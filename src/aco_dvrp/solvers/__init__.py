"""One short file for each algorithm, over shared numba kernels."""
