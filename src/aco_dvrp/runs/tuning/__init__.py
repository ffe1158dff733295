"""The search for an algorithm's settings, on runs that no study reports."""
