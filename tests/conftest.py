import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

MIRROR = Path(os.environ["ACO_DVRP_MIRROR"]).absolute() if os.getenv("ACO_DVRP_MIRROR") else None


@pytest.fixture
def public():
    """The path of a CVRPLIB file."""

    def find(name):
        if not (MIRROR and (MIRROR / name).is_file()):
            pytest.skip(f"needs CVRPLIB's {name} in the folder ACO_DVRP_MIRROR")
        return MIRROR / name

    return find
