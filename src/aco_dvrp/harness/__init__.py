"""What stands between us and a user's class: its imports, its copies, its process, its judge."""
