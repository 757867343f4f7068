"""What users stored with a release opens whole in every later one."""

import json

import pytest
from support import ROOT

import hublock

STORED = ROOT / "tests/data/stored"


def test_a_result_workbook_of_0_1_0(cli):
    answer = json.loads(cli("batch --json", STORED / "0.1.0-selection.xlsx").stdout)
    assert [row["duty"]["design_torque_Nm"] for row in answer["rows"]] == pytest.approx(
        [1975.7, 8753.5, 18000], abs=0.05
    )
    assert [bool(column["field"]) for column in answer["columns"]] == [True] * 10


def test_a_catalogue_of_0_1_0():
    sound, doubted = (
        hublock.check(name, torque=5, catalogue=STORED / "0.1.0-catalogue.csv")
        for name in ("EX-52x82", "EX-72x112")
    )
    assert (sound.part.torque_Nm, sound.part.screws, sound.verdict, doubted.verdict) == (
        1950,
        "12 × M8",
        "pass",
        "consult",
    )
