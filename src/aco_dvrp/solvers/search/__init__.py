"""Ruin and recreate with local search, on linked routes. Costs may be asymmetric."""
