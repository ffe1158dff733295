"""What is done: checked runs and working days, their budgets, and their files."""
