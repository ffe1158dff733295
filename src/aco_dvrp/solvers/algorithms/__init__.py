"""One short file for each algorithm, with its parameters. `registry` lists them."""
