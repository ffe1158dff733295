"""`verify` says "same" only of what it has compared."""

from pathlib import Path

import pytest

from aco_dvrp import AcoDvrpError
from aco_dvrp.analysis.verify import stored_tables, verify

TABLE = "algorithm,quartile,median\nacs,1,1.5\nacs,2,2.5\n"
TIMED = "algorithm,mean,seconds,cpu\nacs,1.5,1,A\nmmas,2,1,A\n"


@pytest.mark.parametrize(
    ("stored", "fresh", "is_same", "said"),
    [
        (TABLE, TABLE, True, "t.csv: same"),
        (TABLE, TABLE.replace("1.5", "3"), False, "line 2 (acs, 1, 1.5), median: stored 1.5, fr"),
        (TABLE, TABLE + "acs,2,2.5\n", False, "line 4 (acs, 2, 2.5) is only in the fresh table"),
        (TABLE, "algorithm,quartile\nacs,1\nacs,2\n", False, "median is only in the stored"),
        ("algorithm,quartile\nacs,1\nacs,2\n", TABLE, True, "agree; not compared: median"),
        (TIMED, "algorithm,mean,seconds,cpu\nmmas,1,1,B\nacs,3,1,B\n", True, "were not compared"),
        (TIMED, TIMED.replace("mmas", "paco"), False, "algorithm: stored mmas, fresh paco"),
    ],
)
def test_every_cell_is_compared_or_said_not_to_be(tmp_path, capsys, stored, fresh, is_same, said):
    (tmp_path / "t.csv").write_text(fresh)
    assert verify({Path("t.csv"): stored}, {"t.csv": tmp_path / "t.csv"}) == is_same
    assert said in capsys.readouterr().out


def test_a_table_that_only_one_side_has_is_named(capsys):
    assert not verify({Path("old.csv"): TABLE}, {"new.csv": Path("new.csv")})
    assert capsys.readouterr().out.splitlines() == [
        "old.csv: the study has no such table",
        "Not compared, since none is stored: new.csv",
    ]


def test_an_empty_folder_is_refused(tmp_path):
    with pytest.raises(AcoDvrpError, match="no tables to compare with"):
        stored_tables("demo", tmp_path)
