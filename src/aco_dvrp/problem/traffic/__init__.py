"""Schedules: how the traffic and the customers change from one environment to the next."""
