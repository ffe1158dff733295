"""The private parts of Snakemake that workflow/rules/internals.smk relies on."""

import json
import re
import subprocess
import sys

from aco_dvrp.installation import ROOT


def run(folder, rules, python=sys.executable):
    internals = ROOT / "workflow/rules/internals.smk"
    (folder / "Snakefile").write_text(f"include: {str(internals)!r}\n{rules}")
    command = [python, "-m", "snakemake", "--cores", "1", "--keep-going", "--quiet", "all"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_a_script_runs_on_a_python_whose_path_has_a_space(tmp_path):
    (tmp_path / "an env").symlink_to(sys.prefix)
    (tmp_path / "touch.py").write_text("import sys; open('made', 'w').write(sys.executable)")
    rules = "rule a:\n    output: 'made'\n    script: 'touch.py'\n"
    assert run(tmp_path, rules, tmp_path / "an env/bin/python").returncode == 0
    assert "an env" in (tmp_path / "made").read_text()


def test_the_rate_limiter_is_there_and_is_dropped(tmp_path):
    look = "    print(workflow.scheduler.job_rate_limiter is None)\n"
    rules = f"onstart:\n{look}    drop_rate_limiter()\n{look}rule a:\n    shell: 'true'\n"
    assert run(tmp_path, rules).stdout.split() == ["False", "True"]


def test_the_failed_jobs_are_listed(tmp_path):
    rules = (
        "onerror:\n    print(*[job.name for job in failed_jobs()])\n"
        "rule both:\n    input: 'a', 'b'\n"
        "rule good:\n    output: 'a'\n    shell: 'touch a'\n"
        "rule bad:\n    output: 'b'\n    shell: 'false'\n"
    )
    assert run(tmp_path, rules).stdout.split() == ["bad"]


def test_a_file_can_be_forced_and_an_action_follows_an_empty_build(tmp_path):
    rules = (
        "on_nothing_to_do(lambda: print('after'))\n"
        "rule a:\n    input: lambda w: (force('a') or []) if os.path.exists('renew') else []\n"
        "    output: 'a'\n    shell: 'touch a; echo made'\n"
    )
    assert run(tmp_path, rules).stdout.split() == ["made"]
    assert run(tmp_path, rules).stdout.split() == ["after"]
    (tmp_path / "renew").touch()
    assert run(tmp_path, rules).stdout.split() == ["made"]


def test_a_rule_tells_what_it_is_given_and_a_build_lists_its_jobs(tmp_path):
    rules = (
        "rule a:\n    output: 'made-{x}'\n    params: 1, twice=lambda w: 2 * w.x\n"
        "    shell: 'touch {output}'\n"
        "rule b:\n    default_target: True\n    input: 'made-1'\n"
        "job = job_of(rule_that_makes('made-7'), 'made-7')\n"
        "print(job.name, job.parameters, job.outputs(x=8), deploys_containers())\n"
        "onstart:\n    print(len(list(all_jobs())))\n"
    )
    assert run(tmp_path, rules).stdout == "a {None: 1, 'twice': '77'} ['made-8'] False\n2\n"


def test_the_reports_chart_has_no_run_time_of_zero(tmp_path):
    rules = "print(report_data.render_runtimes([{'runtime': 0}, {'runtime': 2}]))\n"
    chart = json.loads(run(tmp_path, f"{rules}rule a:\n    shell: 'true'\n").stdout)
    assert chart["encoding"]["x"]["scale"] == {"type": "log"}
    assert chart["data"]["values"] == [{"runtime": 0.01}, {"runtime": 2}]


def test_no_other_file_reaches_into_snakemake():
    files = [*ROOT.glob("workflow/*/*.smk"), *ROOT.glob("workflow/scripts/*.py")]
    private = re.compile(r"\bworkflow\.(?!current_basedir|rst|md)\w|from snakemake")
    assert [file.name for file in files if private.search(file.read_text())] == ["internals.smk"]
