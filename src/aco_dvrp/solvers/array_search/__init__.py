"""Ruin and recreate on routes held as arrays, for time windows and for optional customers."""
