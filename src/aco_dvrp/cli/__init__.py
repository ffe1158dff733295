"""The command line."""

from aco_dvrp.cli.arguments import main

__all__ = ["main"]
