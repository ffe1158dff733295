"""The protocol of a solver, the base classes of ours, and how one is built by name."""
