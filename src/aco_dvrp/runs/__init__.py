"""What is done: checked runs, equal time, their files and their digests."""
