"""What users stored with a release opens whole in every later one."""

import json

import httpx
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


@pytest.mark.parametrize("name", [file.name for file in sorted(STORED.glob("0.[23].0-selection*"))])
def test_later_results(cli, name):
    """15 kW at 140 rpm, 55 kW at 2 m/s on 630 mm, and 800 N·m on a gear: each times 2. Then a spare."""
    answer = json.loads(cli("batch --json", STORED / name).stdout)
    *drives, spare = answer["rows"]
    assert [row["duty"]["design_torque_Nm"] for row in drives] == pytest.approx(
        [2046.3, 17_325, 1600], abs=0.05
    )
    assert [row["duty"]["machine"] for row in drives] == [None, "pulley", "gear"]
    assert [row["verdict"] for row in drives] == ["pass", "consult", "pass"]
    assert spare["replacement"]["bore_mm"] == 140


def test_a_workbook_of_0_2_0_remembers_what_a_column_holds(cli):
    (row,) = json.loads(cli("batch --json", STORED / "0.2.0-choices.xlsx").stdout)["rows"]
    assert (row["verdict"], row["duty"]["torque_Nm"]) == ("pass", 800)


def test_so_does_a_chinese_one_of_0_3_0(cli):
    """Twice 15 kW at 1400 rpm, behind a ratio of 10 whose heading only that choice explains."""
    (row,) = json.loads(cli("batch --json", STORED / "0.3.0-choices-zh.xlsx").stdout)["rows"]
    assert (row["verdict"], row["duty"]["design_torque_Nm"]) == ("pass", pytest.approx(2046.3, abs=0.05))


@pytest.mark.parametrize(
    "name",
    ["0.3.0-template.xlsx", "0.3.0-template-de.xlsx", "0.3.0-template-zh.xlsx", "0.3.0-example-de.csv"],
)
def test_the_examples_of_0_3_0(cli, name):
    """Twice 7.5 kW at 1450 rpm behind a ratio of 20, and 2.5 times 1500 N·m."""
    answer = json.loads(cli("batch --json", STORED / name).stdout)
    assert all(column["field"] for column in answer["columns"])
    assert [(row["verdict"], row["duty"]["design_torque_Nm"]) for row in answer["rows"]] == [
        ("pass", pytest.approx(1975.7, abs=0.05)),
        ("pass", 3750),
    ]


def test_the_template_of_0_2_0(cli):
    answer = json.loads(cli("batch --json", STORED / "0.2.0-template.xlsx").stdout)
    assert all(column["field"] for column in answer["columns"])
    assert "error" not in {row["verdict"] for row in answer["rows"]}


@pytest.mark.parametrize("name", ["0.2.0-catalogue.csv", "0.3.0-catalogue-de.csv", "0.3.0-catalogue-zh.csv"])
def test_a_later_catalogue(name):
    found = hublock.parts(maker="Ringfeder", shaft=140, catalogue=STORED / name)
    assert [(part.torque_Nm, part.max_bending_Nm) for part in found] == [(20_661, 10_160)]


@pytest.mark.parametrize("release", ["0.2.0", "0.3.0"])
def test_the_links(server, release):
    for link in (STORED / f"{release}-links.txt").read_text("utf-8").split():
        assert httpx.get(server + link, trust_env=False, timeout=120).status_code == 200, link
