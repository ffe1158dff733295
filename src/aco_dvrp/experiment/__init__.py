"""Studies, seeded runs and their files."""
