"""Instances, traffic schedules and solutions, in memory."""
