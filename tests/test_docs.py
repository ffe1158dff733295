"""The manual's links lead somewhere, and its examples run."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from aco_dvrp.cli import main
from aco_dvrp.installation import ROOT


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))])
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)", page.read_text("utf-8")):
        target = page.parent / (name or page.name)
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8").lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", line).replace(" ", "-") for line in headings]


def test_the_examples_of_the_api_run(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "docs/example", tmp_path / "docs/example")
    monkeypatch.chdir(tmp_path)
    page = "".join(
        (ROOT / f"docs/reference/{name}.md").read_text("utf-8")
        for name in ("command-line", "python", "inputs", "../guide/our-dispatchers")
    )
    for command in re.findall(
        r"^aco-dvrp ((?:solve|evaluate|drive) docs/[^#\n]*)", page, re.MULTILINE
    ):
        assert main(shlex.split(command)) == 0
    assert "feasible" in capsys.readouterr().out
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    assert len(names["trace"]) == 10


def test_the_index_lists_every_page():
    linked = re.findall(r"\]\((\w.*?\.md)\)", (ROOT / "docs/index.md").read_text("utf-8"))
    assert {ROOT / "docs" / name for name in linked} == set(ROOT.glob("docs/*/*.md"))


@pytest.mark.slow
def test_the_tutorial_leads_to_a_table(tmp_path):
    script = ""
    page = (ROOT / "docs/start/tutorial.md").read_text("utf-8")
    for file, block in re.findall(r"(?s)(?:as `(\S+)`:\n\n)?```\w+\n(.*?)```", page):
        script += f"cat > {file} <<'END'\n{block}END\n" if file else block
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    printed = subprocess.check_output(
        ["bash", "-ec", script], cwd=tmp_path, env=os.environ | {"PATH": path}, text=True
    )
    assert "| Ant System ⇔ EIACO |" in printed
    assert (tmp_path / "mine/routes.png").is_file()
    assert (tmp_path / "mine/figures/first/figure1.png").is_file()
