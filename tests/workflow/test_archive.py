"""The target `archive`, and following its README in another place."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import zipfile
from contextlib import nullcontext
from pathlib import Path

import pytest
import yaml

from aco_dvrp import AcoDvrpError, make_schedule, read_instance, save_schedule
from aco_dvrp.archive.checks import require_usable
from aco_dvrp.archive.wheel import WHEEL_NAME, package_files, wheel, zip_member
from aco_dvrp.cli import main
from aco_dvrp.installation import ROOT
from tests.workflow.project import environment_with

COLONY = """
from pathlib import Path
from max_min import MaxMin
class Reads(MaxMin):
    def __init__(self, instance, seed, rho=str(Path(__file__).with_name("rho.txt"))):
        super().__init__(instance, seed, float(Path(rho).read_text()))
"""
STUDY = {
    "instances": [{"file": "bakery.vrp", "matrices": "bakery-day"}],
    "frequencies": [2],
    "seeds": 4,
    "algorithms": {"mine": {"class": "reads:Reads"}, "acs": {}},
    "depends_on": {"mine": ["rho.txt", "cache"]},
}


def shell(commands, folder, python=sys.executable):
    path = os.pathsep.join([str(Path(python).parent), os.environ["PATH"]])
    options = {"cwd": folder, "env": os.environ | {"PATH": path}, "text": True}
    done = subprocess.run(["bash", "-ec", commands], capture_output=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_an_archive_makes_its_tables_again_elsewhere(tmp_path, monkeypatch, capsys):
    mine, elsewhere = tmp_path / "mine", tmp_path / "elsewhere"
    shutil.copytree(ROOT / "docs/example", mine)
    for name, text in {
        "my study.yaml": yaml.safe_dump(STUDY),
        "reads.py": COLONY,
        "rho.txt": "0.3",
    }.items():
        (mine / name).write_text(text)
    (mine / "cache").mkdir()
    shutil.copytree(mine, at_once := tmp_path / "at once")
    make, made = "aco-dvrp reproduce --study 'my study.yaml'", "results/my_study/my_study.zip"
    (mine / "my study.yaml").write_text(yaml.safe_dump(STUDY | {"seeds": 2}))
    shell(f"{make} results/my_study/runs.csv", mine)
    shutil.copy(at_once / "my study.yaml", mine)
    for folder in (mine, at_once):
        shell(f"{make} archive", folder)
    assert (mine / made).read_bytes() == (at_once / made).read_bytes()

    with zipfile.ZipFile(mine / made) as archive:
        archive.extractall(elsewhere)
        for name in archive.namelist():
            assert not re.search(f"{tmp_path}|{ROOT}".encode(), archive.read(name))
    shutil.rmtree(mine)
    assert sorted(path.name for path in elsewhere.iterdir()) == [
        *("README.md", WHEEL_NAME, "bakery-day", "bakery.vrp", "cache", "deposited", "max_min.py"),
        *("my study.yaml", "reads.py", "requirements.txt", "rho.txt"),
    ]
    assert re.search(r"(?m)^numba==\d", (elsewhere / "requirements.txt").read_text())
    commands = re.search(r"(?s)```sh\n(.*?)```", (elsewhere / "README.md").read_text())[1]
    python = environment_with(elsewhere / WHEEL_NAME, tmp_path / "venv")
    where = "python -c 'import aco_dvrp; print(aco_dvrp.__file__)'"
    assert str(tmp_path / "venv") in shell(where, elsewhere, python)
    assert "deposited/runs.csv: 8 of 8 rows checked, and equal" in shell(
        commands, elsewhere, python
    )
    for name in ("table1.csv", "table2.csv", "day.csv"):
        assert (elsewhere / "figures/my_study" / name).read_bytes() == (
            elsewhere / "deposited" / name
        ).read_bytes()
    shell("aco-dvrp report --study 'my study.yaml'", elsewhere)
    assert "has the best offline performance" in (elsewhere / "report.html").read_text()

    monkeypatch.chdir(elsewhere)
    table = Path("deposited/table1.csv")
    table.write_text(table.read_text().replace(",acs,", ",acs,9"))
    assert main(["verify", "--study", "my study.yaml", "--against", "deposited"]) == 1
    assert "algorithm acs, mean: stored 9" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("changed", "cause"),
    [
        ({"rho.txt": None}, "a reader could not run it.*No such file.*'rho.txt'"),
        ({"max_min.py": None}, "a reader could not run it.*max_min"),
        ({"s.yaml": "{instances: [../mine/bakery.vrp], algorithms: [acs]}"}, "could not run it"),
        ({"notes.txt": "See /authors/mine/data."}, "notes.txt holds /authors/mine, a path"),
        ({"notes.txt": "See https://example.org/authors/mine, or /authors/mine2."}, None),
    ],
)
def test_an_archive_that_a_reader_could_not_use_is_refused(tmp_path, changed, cause):
    example = ROOT / "docs/example"
    study = {"instances": ["bakery.vrp"], "algorithms": STUDY["algorithms"]}
    files = {name: (example / name).read_text() for name in ("bakery.vrp", "max_min.py")}
    files |= {"s.yaml": yaml.safe_dump(study), "reads.py": COLONY, "rho.txt": "0.3"} | changed
    with zipfile.ZipFile(tmp_path / "s.zip", "w") as archive:
        for name in filter(files.get, files):
            archive.writestr(zip_member(name), files[name])
    instance, schedule = example / "bakery.vrp", tmp_path / "s.npz"
    save_schedule(schedule, make_schedule(read_instance(instance), 1, 0.5, 2))
    with pytest.raises(AcoDvrpError, match=cause) if cause else nullcontext():
        require_usable(tmp_path / "s.zip", "s.yaml", "/authors/mine", instance, schedule)


def test_an_archives_wheel_has_all_of_the_real_one_that_a_study_needs(tmp_path):
    shell(f"python -m hatchling build -t wheel -d {shlex.quote(str(tmp_path))}", ROOT)
    with zipfile.ZipFile(tmp_path / WHEEL_NAME) as real:
        spared = "dist-info/|bundled/(docs|notebooks|profiles/slurm|config/README)"
        assert set(package_files()) == {n for n in real.namelist() if not re.search(spared, n)}


def test_the_wheel_is_the_same_however_the_package_was_installed(tmp_path):
    shell(f"python -m hatchling build -t wheel -d {shlex.quote(str(tmp_path))}", ROOT)
    installed = environment_with(next(tmp_path.glob("*.whl")), tmp_path / "installed")
    program = "import sys, aco_dvrp.archive.wheel as w; sys.stdout.buffer.write(w.wheel())"
    assert subprocess.check_output([installed, "-c", program]) == wheel()
    (tmp_path / WHEEL_NAME).write_bytes(wheel())
    archived = environment_with(tmp_path / WHEEL_NAME, tmp_path / "archived")
    done = subprocess.run([archived, "-m", "aco_dvrp", "init", tmp_path], capture_output=True)
    assert done.returncode == 1
    assert b"has no example; install a whole one" in done.stderr
