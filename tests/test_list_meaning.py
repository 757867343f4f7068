"""A list is read by its cells as well as its headings."""

import random
import re

import pytest
from pytest import approx
from support import INPUTS

LISTS = INPUTS / "meaning"
FACTOR = "--service-factor", "2"
BY_TORQUE = "Shaft (mm),Torque (Nm)", "80,2000"
BY_POWER = "Shaft (mm),Power (kW),Speed (rpm)", "80,15,1450"


@pytest.fixture
def rows(batch_json):
    return lambda source, *options: batch_json(source, *FACTOR, *options)["rows"]


def design(row):
    return row["duty"]["design_torque_Nm"]


def beside(drive, heading, cell):
    return f'Tag,{drive[0]},{heading}\nA,{drive[1]},"{cell}"'


@pytest.mark.parametrize(
    ("name", "torque"),
    [
        ("ratio-1-to-28", 2 * 9549.3 * 30 * 28 / 1770),
        ("316L", 1000),
        ("needless-doubts", 2 * 9549.3 * 7.5 / 42),
        ("belt-pull-zh", 2 * 4000 * 0.2),
        ("snake-case", 2 * 55_000 / 2.5 * 0.315),
        ("gearmotor-fb", 2 * 2730),
        ("design-report", 2 * 55_000 / 2.5 * 0.315),
    ],
)
def test_a_sample_is_read_with_no_doubt(rows, name, torque):
    row = rows(LISTS / f"{name}.csv")[0]
    assert design(row) == approx(torque, abs=0.6)
    assert "--column" not in str(row["notes"])


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("gearmotor-speed", "Gearmotor"),
        ("motor-list", "a motor's speed"),
        ("shaft-type-hollow", "Hollow"),
        ("dual-drive", "Dual"),
    ],
)
def test_a_sample_is_doubted(rows, name, cause):
    row = rows(LISTS / f"{name}.csv")[0]
    assert row["verdict"] == "consult" and cause in " ".join(row["notes"])


def test_a_design_report_is_read_whole(batch_json):
    assert "not read" not in str(batch_json(LISTS / "design-report.csv")["columns"]).lower()


@pytest.mark.parametrize("heading", ["Pulley material", "Hub", "Werkstoff Kettenrad", "带轮材质"])
def test_a_wheels_material_is_the_hubs(rows, heading):
    text = (LISTS / "pulley-material.csv").read_text("utf-8")
    as_ours = rows(text.replace("Pulley material", "Hub material"))[0]
    assert rows(text.replace("Pulley material", heading))[0]["result"] == as_ours["result"]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Material", "GJL-250"),
        ("Werkstoff", "GG25"),
        ("材质", "铸铁"),
        ("Pulley material", "Nylon"),
        ("Pulley type", "Cast iron, crowned"),
        ("Remarks", "cast iron hub"),
        ("Drive", "Geared motor"),
        ("Antriebsart", "Getriebemotor"),
        ("Accionamiento", "Motorreductor"),
        ("Geared", "yes"),
        ("Bemerkung", "Hohlwelle"),
        ("Type d'arbre", "Creux"),
        ("Hollow shaft", "yes"),
        ("Shaft type", "Keyed"),
        ("Key", "22x14"),
        ("Nut", "ja"),
        ("Bemerkung", "Welle mit Nut"),
        ("Wechselnd", "ja"),
        ("Bemerkung", "Drehmoment wechselnd"),
        ("Remarks", "alternating torque"),
        ("备注", "交变载荷"),
        ("Bemerkung", "Wechselbelastung"),
        ("Bemerkung", "Nut DIN 6885"),
        ("备注", "频繁换向"),
        ("Observações", "eixo com chaveta"),
        ("Rotation", "CW/CCW"),
        ("Drehrichtung", "beide"),
        ("备注", "可正反转"),
        ("Note", "doppia motorizzazione"),
        ("Comment", "2 x 15 kW"),
        ("驱动方式", "双驱动"),
        ("Location", "Reversing conveyor 3"),
        ("Motor qty", "2"),
    ],
)
def test_a_text_that_matters_raises_a_doubt_that_can_be_settled(rows, heading, cell):
    text = beside(BY_POWER, heading, cell)
    row = rows(text)[0]
    assert row["verdict"] == "consult" and heading in " ".join(row["notes"])
    assert rows(text, "--column", f"{heading}=ignore")[0]["verdict"] == "pass"


@pytest.mark.parametrize(
    ("text", "torque"),
    [
        ("Shaft,Application torque\n80,1000", 2000),
        ("Shaft,Duty torque\n80,1000", 2000),
        ("Shaft,Service torque\n80,1000", 2000),
        ("轴径,使用扭矩\n80,1000", 2000),
        ("General,,Duty,\nTag,Shaft,Torque,Speed\nA,80,1000,50", 2000),
        ("General,,Service,\nTag,Shaft,Torque,Speed\nA,80,1000,50", 2000),
        ("Shaft,Torque,Service torque\n80,1000,2500", 2500),
        ("Shaft,Service torque,Max service torque\n80,1000,2500", 2500),
        ("Shaft,Torque,Service torque factor\n80,1000,3", 3000),
        ("Shaft,Torque,Shock torque\n80,1000,2500", 2500),
        ("Welle,Drehmoment,Stoßmoment\n80,1000,2500", 2500),
    ],
)
def test_the_torque_of_a_duty_still_takes_the_service_factor(rows, text, torque):
    assert design(rows(text)[0]) == torque


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Shaft torque,Shaft starting torque", "900,2.5"),
        ("Output torque,Output starting torque", "900,250"),
        ("Motor torque,Ratio,Motor starting torque", "36,25,2.5"),
    ],
)
def test_a_peak_below_the_running_torque_is_doubted_at_any_place(rows, headings, cells):
    (row,) = rows(f"Shaft,{headings}\n80,{cells}")
    assert row["verdict"] == "consult" and "below the running torque" in " ".join(row["notes"])


@pytest.mark.parametrize("heading", ["Shft", "Journal"])
@pytest.mark.parametrize("cell", ["1-7/16", "1 7/16", '2-15/16"'])
def test_an_unread_inch_fraction_is_a_figure(rows, heading, cell):
    (row,) = rows(f"Tag;Torque (Nm);{heading}\nA;200;{cell}")
    assert row["verdict"] == "consult" and heading in " ".join(row["notes"])


@pytest.mark.parametrize("group", ["Item", "Plant", "Anlage"])
@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Shaft (mm)", "20"), ("Temp (°C)", "300"), ("Pulley material", "Nylon")],
)
def test_a_harmless_group_heading_hides_no_input(rows, group, heading, cell):
    text = f"{group},,Values,\nTag,{heading},Torque,Speed\nA,{cell},2000,50\nB,,2000,50"
    filled, empty = rows(text)
    assert filled["verdict"] == "consult" and f"{group} > {heading}" in " ".join(filled["notes"])
    assert empty["verdict"] == "pass"
    assert rows(text, "--column", "B=ignore")[0]["verdict"] == "pass"


@pytest.mark.parametrize(
    ("group", "heading", "cell"),
    [
        ("Price", "Shaft", 90),
        ("Stock", "Qty", 90),
        ("Motor", "Temp (°C)", 90),
        ("Weight", "Hub", 90),
        ("Site", "Ambient temp (°C)", 35),
    ],
)
def test_a_group_with_figures_of_its_own_raises_no_doubt(rows, group, heading, cell):
    (row,) = rows(f"Values,,,{group},\nTag,Shaft,Torque,{heading},Remark\nA,80,2000,{cell},")
    assert row["verdict"] == "pass"


def test_a_gearboxs_output_among_the_loads_is_still_before_the_chain(rows):
    (row,) = rows("General,Loads,,\nShaft,kW,Gearbox output speed,Chain ratio\n80,11,146,2.5")
    assert design(row) == approx(2 * 9549.3 * 11 * 2.5 / 146, rel=1e-4)


def test_a_speed_among_a_gearboxs_loads_is_not_divided_again(rows):
    (row,) = rows("Tag,Shaft (mm),Ratio,Gearbox loads,,\n,,,Power (kW),Speed (rpm),Note\nA,80,25,11,58,")
    assert design(row) == approx(2 * 9549.3 * 11 / 58, rel=1e-4)


@pytest.mark.parametrize("heading", ["No. of motors", "Motor qty", "Number of drives"])
def test_motors_are_counted_under_a_group_heading_too(rows, heading):
    text = f"Details,,Values,,\n{beside(BY_POWER, heading, 2)}"
    assert rows(text)[0]["verdict"] == "consult"
    assert rows(text.replace('"2"', "1"))[0]["verdict"] == "pass"


@pytest.mark.parametrize("heading", ["Key", "Nut", "Hollow", "Dual", "Geared"])
def test_a_yes_matters_under_a_group_heading_too(rows, heading):
    text = f"Details,,Values,,\n{beside(BY_POWER, heading, 'yes')}"
    assert rows(text)[0]["verdict"] == "consult"
    assert rows(text.replace("yes", "no"))[0]["verdict"] == "pass"


@pytest.mark.parametrize(
    ("drive", "heading", "cell"),
    [
        (BY_POWER, "Material", "Limestone"),
        (BY_POWER, "Material handled", "Aluminium"),
        (BY_POWER, "Housing material", "Cast iron"),
        (BY_POWER, "Description", "Steel mill conveyor"),
        (BY_POWER, "Remarks", "no keyway, non-reversing"),
        (BY_POWER, "Bemerkung", "ohne Passfeder"),
        (BY_POWER, "备注", "无键槽"),
        (BY_POWER, "Remarks", "Pulley for steel cord belt"),
        (BY_POWER, "Area", "Steel"),
        (BY_POWER, "Motor shaft", "keyed"),
        (BY_POWER, "Qty", "2 pcs"),
        (BY_POWER, "Shaft seal", "Double"),
        (BY_POWER, "Shaft type", "Solid"),
        (BY_POWER, "Hollow shaft", "no"),
        (BY_POWER, "Nut", "nein"),
        (BY_POWER, "Bemerkung", "Drehzahl wechselnd (FU)"),
        (BY_POWER, "备注", "交交变频调速"),
        (BY_POWER, "Bushing", "2-7/16"),
        (BY_POWER, "Remarks", "check the lock nut"),
        (BY_POWER, "Supply", "alternating current"),
        (BY_TORQUE, "Drive type", "Gearmotor"),
        (BY_TORQUE, "Drive arrangement", "Dual"),
        (BY_TORQUE, "Gearbox type", "Hollow shaft"),
        (("Shaft,Torque,Shaft bore", "80,900,20"), "Shaft type", "Hollow"),
        (("Shaft,Torque,Hub material", "80,900,C45"), "Pulley material", "S235"),
    ],
)
def test_a_text_that_changes_nothing_raises_none(rows, drive, heading, cell):
    assert rows(beside(drive, heading, cell))[0]["verdict"] == "pass"


def test_a_reserve_is_one_in_every_row(batch_json, rows):
    assert [design(row) for row in rows(LISTS / "gearmotor-fb.csv")] == [2 * 2730, 2 * 1140]
    nameplates = "Shaft,HP,RPM,Frame,SF,Ratio\n60,15,1750,254T,1.15,25\n60,15,1750,254T,1.5,25"
    for source in LISTS / "gearmotor-fb.csv", nameplates:
        assert ["own reserve" in str(row["notes"]) for row in batch_json(source)["rows"]] == [True, True]


def test_a_reserve_above_the_given_factor_is_used(rows):
    assert design(rows("Shaft,M2,fB\n70,1000,2.5")[0]) == 2500


@pytest.mark.parametrize("text", ["kW,n1,Ratio\n5,1450,1:2\n5,1450,20:1", "kW,Speed,Ratio\n5,60,1:2"])
def test_a_ratio_that_may_step_up_is_not_guessed(rows, text):
    assert rows(text)[0]["verdict"] == "error"


@pytest.mark.parametrize(
    ("source", "tags"),
    [
        (LISTS / "tag-lost.csv", ["C-1"]),
        (LISTS / "tag-lost-transposed.xlsx", ["CV-401", "CV-402", "CV-403"]),
        ("Area,Shaft,Torque,Benennung\nMill,50,900,Sieb\nMill,60,900,Rührer", ["Sieb", "Rührer"]),
        ("Tag,Description,Shaft,Torque\nA,Feeder,50,900\n,Screen,60,900", ["A", "Screen"]),
    ],
)
def test_a_row_has_its_owners_name(cli, rows, tmp_path, source, tags):
    assert [row["tag"] for row in rows(source)] == tags
    cli("batch", tmp_path / "list.csv" if isinstance(source, str) else source, "-o", tmp_path / "out.xlsx")
    assert [row["tag"] for row in rows(tmp_path / "out.xlsx")] == tags


def test_a_name_that_stands_in_for_the_tag_is_still_doubted(rows):
    row = rows("Description,Shaft,Torque\nShuttle peak 9000 Nm,60,900")[0]
    assert (row["tag"], row["verdict"]) == ("Shuttle peak 9000 Nm", "consult")


COUNTS = (
    "Qty|Qtde|Quantity|Stock|Qty in stock|Qty (stock)|Qty on hand|Min stock|Max stock|Reorder point"
    "|Spares qty|Lagerbestand|Mindestbestand|Anzahl|Stk|Quantité en stock|Existencias|Cantidad|Giacenza"
    "|Estoque mínimo|库存数量"
)
PLACES = (
    "Location|Bin|Storage location|Shelf|Warehouse|Functional location|Lagerort|Standort|Halle|Emplacement"
    "|Ubicación|Almacén|Magazzino|Localização|库位|安装位置"
)
DRIVES = [
    ["Tag,Shaft (mm),Torque (Nm)", "A,50,500", "B,80,2000", "C,20,90000"],
    ["Tag,Power (kW),Motor speed (rpm),Ratio", "A,11,1460,25", "B,4,960,10", "C,30,1480,"],
    ["Tag,Shaft (mm),kW,RPM", "A,60,7.5,42", "B,40,15,1450", "C,100,30,60"],
]


@pytest.mark.parametrize("seed", range(24))
def test_more_harmless_data_never_changes_an_answer(rows, seed):
    chance = random.Random(seed)
    plain = chance.choice(DRIVES)
    table = [line.split(",") for line in plain]
    counts, places = ["0", "1", "2", "12", "250"], ["A2", "A4", "12", "C45", "3-14", "Gearbox store", "Bay 7"]
    for headings, cells in (COUNTS, counts), (PLACES, places):
        for heading in chance.sample(headings.split("|"), 4):
            at = chance.randrange(len(table[0]) + 1)
            for line, cell in zip(table, [heading, *chance.choices(cells, k=3)], strict=True):
                line.insert(at, cell)

    def answers(lines):
        """Without the columns' letters, which move."""
        found = [(row["tag"], row["verdict"], row["result"]) for row in rows("\n".join(lines))]
        return re.sub(r"Column [A-Z] ", "", str(found))

    assert answers(map(",".join, table)) == answers(plain), table


@pytest.mark.parametrize(
    "remark",
    ["Runs both ways to fill the bins", "Poulie crantée en alu moulé", "Wheel is cast iron since 2019"],
)
def test_what_matters_is_found_in_the_middle_of_a_remark(rows, remark):
    (row,) = rows(beside(BY_TORQUE, "Comments", remark))
    assert row["verdict"] == "consult" and remark[:20] in row["duty"]["doubts"][0]


def test_a_lower_heading_ends_with_the_one_above_it(rows):
    (row,) = rows("Tag,Output,,Shaft diameter\n,Torque,Speed,\n,Nm,rpm,mm\nA,650,11,50")
    assert row["duty"]["shaft_mm"] == 50


def test_an_unread_heading_that_names_the_shaft_is_doubted_whatever_else_it_says(rows):
    (row,) = rows("Tag,Torque (Nm),Shaft diameter / speed\nA,650,50")
    assert row["verdict"] == "consult"


def test_a_month_is_no_load_and_a_signature_no_drive(rows):
    found = rows("Tag,Shaft (mm),Torque (Nm),Next due\nA,80,2000,03/2025\n制表：王磊,,审核：李建国,")
    assert [row["verdict"] for row in found] == ["pass"]


@pytest.mark.parametrize(
    "remark",
    ["jams at 5x rated torque", "oven 280 °C", "freezer -50C", "POM hub", "nylon wheel",
     "torque is per motor", "shaft is tube 80x4"],
)  # fmt: skip
def test_a_remark_on_peaks_heat_plastic_or_a_share_raises_a_doubt(rows, remark):
    assert rows(beside(BY_TORQUE, "Remarks", remark))[0]["verdict"] == "consult"


@pytest.mark.parametrize("remark", ["ambient 40 °C", "inclined 90°", "line B-50C", "1.5 x rated torque"])
def test_a_remark_within_what_the_row_allows_for_raises_none(rows, remark):
    assert rows(beside(BY_TORQUE, "Remarks", remark))[0]["verdict"] == "pass"
