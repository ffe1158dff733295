"""The problem: instances, traffic schedules, solutions and their check."""
