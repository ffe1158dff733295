"""The manual's links lead somewhere, and its examples run."""

import re
import shlex
import shutil

import pytest

from aco_dvrp.cli import main
from aco_dvrp.installation import ROOT


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))])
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
    page = (ROOT / "docs/api.md").read_text("utf-8")
    for command in re.findall(r"^aco-dvrp ((?:solve|evaluate|drive) .*)", page, re.MULTILINE):
        assert main(shlex.split(command)) == 0
    assert "feasible" in capsys.readouterr().out
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    assert len(names["trace"]) == 10
