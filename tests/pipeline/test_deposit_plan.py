"""What an archive will hold."""

import shutil

import pytest
import yaml

from aco_dvrp import AcoDvrpError
from aco_dvrp.installation import ROOT
from aco_dvrp.pipeline.deposit_plan import deposit_of
from aco_dvrp.study.study_file import load_study


@pytest.mark.parametrize(
    ("instance", "message"),
    [
        ("../bakery.vrp", "bakery.vrp lies outside the study's folder"),
        (str(ROOT / "docs/example/bakery.vrp"), "bakery.vrp is a path of this machine"),
    ],
)
def test_a_file_from_outside_is_refused_by_name(tmp_path, instance, message):
    shutil.copy(ROOT / "docs/example/bakery.vrp", tmp_path)
    (path := tmp_path / "in/s.yaml").parent.mkdir()
    path.write_text(yaml.safe_dump({"instances": [instance], "algorithms": ["acs"]}))
    with pytest.raises(AcoDvrpError, match=message):
        deposit_of(load_study(path))


def test_a_public_instance_stands_in_it_by_address_and_digest():
    deposit = deposit_of(load_study("lyon"))
    assert list(deposit["own"]) == ["lyon.yaml"]
    assert len(deposit["public"]) == 10
    assert all(
        url.startswith("https://") and len(digest) == 64 for url, digest in deposit["public"]
    )
