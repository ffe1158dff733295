"""Why the paper's costs differ from ours, from the samples to the figures."""
