"""The zip file that holds a study, with all that it takes to run it again."""
