"""Statistics: from stored runs to tidy tables."""
