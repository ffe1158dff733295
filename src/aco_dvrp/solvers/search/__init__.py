"""The improvement of routes, for `eiaco-ls`. Every step is right for asymmetric costs."""
