"""The target `archive`, and following its README in another place."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import yaml

from aco_dvrp.cli import main
from aco_dvrp.installation import ROOT

COLONY = """
from pathlib import Path
from max_min import MaxMin
class Reads(MaxMin):
    def __init__(self, instance, seed):
        super().__init__(instance, seed, float(Path(__file__).with_name("rho.txt").read_text()))
"""
STUDY = {
    "instances": [{"file": "bakery.vrp", "matrices": "bakery-day"}],
    "frequencies": [2],
    "seeds": 4,
    "algorithms": {"mine": {"class": "reads:Reads"}, "acs": {}},
    "depends_on": {"mine": "rho.txt"},
}


def shell(commands, folder):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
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
    make, made = (
        "aco-dvrp reproduce --study 'my study.yaml' archive",
        mine / "results/my_study/my_study.zip",
    )
    shell(make, mine)
    first = made.read_bytes()
    made.unlink()
    next(made.parent.glob("originals/*/*.zip")).unlink()
    os.utime(mine / "rho.txt", (0, 0))
    shell(make, mine)
    assert made.read_bytes() == first

    with zipfile.ZipFile(made) as archive:
        archive.extractall(elsewhere)
        for name in archive.namelist():
            assert not re.search(f"{tmp_path}|{ROOT}".encode(), archive.read(name))
    shutil.rmtree(mine)
    assert sorted(path.name for path in elsewhere.iterdir()) == [
        *("README.md", "bakery-day", "bakery.vrp", "deposited", "max_min.py"),
        *("my study.yaml", "reads.py", "requirements.txt", "rho.txt"),
    ]
    assert re.search(r"(?m)^numba==\d", (elsewhere / "requirements.txt").read_text())
    commands = re.search(r"(?s)```sh\n(.*?)```", (elsewhere / "README.md").read_text())[1]
    assert "deposited/runs.csv: same" in shell(commands, elsewhere)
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
    assert ", acs), mean: stored 9" in capsys.readouterr().out
