"""Tables and figures, from the tidy tables of the analysis."""
