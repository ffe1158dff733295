"""The colony that users subclass, and the tours that it is given."""
