"""Files of travel times, which `recording` makes into a schedule."""
