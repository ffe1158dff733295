"""What an archive will hold."""

import shutil

import pytest
import yaml

from aco_dvrp import AcoDvrpError
from aco_dvrp.archive.plan import plan_archive
from aco_dvrp.installation import ROOT, STUDIES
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
        plan_archive(load_study(path))


def test_a_public_instance_stands_in_it_by_address_and_digest():
    deposit = plan_archive(load_study("lyon"))
    assert list(deposit["own"]) == ["lyon.yaml"]
    assert len([(urls[0], digest) for digest, urls in deposit["public"].items()]) == 10
    for digest, (url,) in deposit["public"].items():
        assert url.startswith("https://")
        assert len(digest) == 64


@pytest.mark.parametrize(
    "links",
    [{"data/a": "."}, {"data/a": ".."}, {"data/a": "a"}, {"data/a": "../b", "b/c": "../data"}],
)
def test_a_link_that_loops_is_refused_when_the_study_is_read(tmp_path, links):
    shutil.copy(ROOT / "docs/example/greedy.py", tmp_path)
    for name, target in links.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).symlink_to(target)
    study = {"instances": [{"generate": {"customers": 3}}], "depends_on": {"own": "data"}}
    study["algorithms"] = {"own": {"class": "greedy:NoisyGreedy"}}
    (tmp_path / "s.yaml").write_text(yaml.safe_dump(study))
    with pytest.raises(AcoDvrpError, match=r"data/a(/c)? is a link that loops"):
        load_study(tmp_path / "s.yaml")


@pytest.mark.parametrize("name", STUDIES)
def test_every_committed_study_can_be_archived(name):
    study = load_study(name)
    plan = plan_archive(study)
    assert plan["study"] == name
    assert len(plan["public"]) >= sum(source.is_pinned for source in study.sources.values())
