"""`verify` says "same" only of what it has compared."""

from pathlib import Path

import pytest

from aco_dvrp import AcoDvrpError
from aco_dvrp.analysis.verify import stored_tables, verify
from aco_dvrp.installation import ROOT

TABLE = "algorithm,quartile,median\nacs,1,1.5\nacs,2,2.5\n"
TIMED = "algorithm,mean,seconds,cpu\nacs,1.5,1,A\nmmas,2,1,A\n"


@pytest.mark.parametrize(
    ("stored", "fresh", "is_same", "said"),
    [
        (TABLE, TABLE, True, "t.csv: 2 of 2 rows checked, and equal"),
        (TABLE, TABLE.replace("1.5", "3"), False, "algorithm acs, median: stored 1.5, fresh 3"),
        (TABLE, TABLE + "acs,2,2.5\n", False, "(row 3 of those) is only in the fresh table"),
        (TABLE, "algorithm,quartile\nacs,1\nacs,2\n", False, "median is only in the stored"),
        ("algorithm,quartile\nacs,1\nacs,2\n", TABLE, True, "equal; not compared: median"),
        (TIMED, "algorithm,mean,seconds,cpu\nmmas,1,1,B\nacs,3,1,B\n", True, "were not compared"),
        (TIMED, TIMED.replace("mmas", "paco"), False, "algorithm mmas is only in the stored"),
    ],
)
def test_every_cell_is_compared_or_said_not_to_be(tmp_path, capsys, stored, fresh, is_same, said):
    (tmp_path / "t.csv").write_text(fresh)
    assert verify({Path("t.csv"): stored}, {"t.csv": tmp_path / "t.csv"}) == is_same
    assert said in capsys.readouterr().out


def test_a_table_that_only_one_side_has_is_named(tmp_path, capsys):
    (tmp_path / "t.csv").write_text(TABLE)
    fresh = dict.fromkeys(["t.csv", "new.csv"], tmp_path / "t.csv")
    assert not verify({Path("old.csv"): TABLE, Path("t.csv"): TABLE}, fresh)
    said = capsys.readouterr().out
    assert "old.csv: the study has no such table" in said
    assert "Not compared: new.csv, old.csv" in said


def test_a_part_of_the_paper_is_checked_against_the_whole(tmp_path, capsys):
    stored = stored_tables("paper", ROOT / "figures/paper")
    header, *rows = stored[ROOT / "figures/paper/table1.csv"].splitlines()
    fresh = {"table1.csv": tmp_path / "table1.csv"}

    def is_verified(row, may_be_a_part=True):
        fresh["table1.csv"].write_text(f"{header}\n{row}\n")
        return verify(stored, fresh, may_be_a_part)

    assert is_verified(rows[2])
    assert "1 of 72 cells checked, and equal" in capsys.readouterr().out
    assert not is_verified(rows[2].replace("826.8", "826.9"))
    assert not is_verified(rows[2], may_be_a_part=False)
    with pytest.raises(AcoDvrpError, match="nothing was compared"):
        is_verified(rows[2].replace("eiaco", "mine"))


def test_an_empty_folder_is_refused(tmp_path):
    with pytest.raises(AcoDvrpError, match="no tables to compare with"):
        stored_tables("demo", tmp_path)
