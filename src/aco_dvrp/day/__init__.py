"""The working day, on which orders come in while the vehicles drive."""
