"""Speed and memory, as ratios within one run. docs/project/performance.md has the figures."""
