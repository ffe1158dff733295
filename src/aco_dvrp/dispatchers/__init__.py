"""Who decides in a working day what leaves when."""
