"""Files of instances. `reader` tells their formats apart."""
