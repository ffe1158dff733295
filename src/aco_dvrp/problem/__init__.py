"""Instances, traffic schedules and solutions."""
