"""What a run or a result is made from. Its digest is the key that stands in its path."""
