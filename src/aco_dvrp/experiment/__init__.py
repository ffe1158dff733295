"""Studies, seeded runs and stored results."""
