"""Statistics, tables, figures and the comparison with the print."""
