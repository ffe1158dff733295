"""The algorithms, one to a file, over shared numba kernels."""
