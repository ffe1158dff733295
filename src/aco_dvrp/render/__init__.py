"""Statistics as tables, figures and words."""
