"""The entry points that the rules start. They read and write files, and compute nothing."""
