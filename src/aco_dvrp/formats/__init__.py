"""Reading and writing instances, matrices, schedules and solutions."""
