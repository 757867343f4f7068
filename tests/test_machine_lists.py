"""Drive lists that speak of pulleys, gears and sprockets; and catalogues that rate bending."""

import csv
import json

import openpyxl
import pytest
from pytest import approx
from support import ROOT, named, reference

import hublock
from hublock.lists.catalogues.headings import CatalogueVocabulary
from hublock.lists.drives.machine_headings import machine_meaning

RINGFEDER = ROOT / "examples/ringfeder-rfn-7012.csv"
RATED = "--catalogue", RINGFEDER, "--hub-material", "S355", "--shaft-material", "C45"
# 22 kW at 2 m/s is a pull of 11 kN, and 3465 N·m on a pulley of 630 mm.
HEADINGS = "Tag,Shaft,Power (kW),Belt speed (m/s),Pulley dia (mm),Bearing centres (mm),Hub centres (mm)"
CELLS = "CV-1,140,22,2,630,1600,1100"
DESIGN = 2 * 3465


@pytest.fixture
def pulley(run):
    """The row of a pulley that passes, with further columns."""
    return lambda headings, cells: run(f"{HEADINGS},{headings}\n{CELLS},{cells}", *RATED)[0]


def doubts(row):
    return " ".join(row["duty"]["doubts"])


READ = {
    "tight_tension": "T1 (kN)|T1 lbf|Tight side tension (kN)|Belt tension T1 [N]"
    "|Gurtzugkraft T1 (kN)|紧边张力(kN)",
    "slack_tension": "T2 (kN)|Slack side (lbs)|Tension brin mou (daN)"
    "|Tensión ramal flojo (kN)|T2 running (kN)",
    "effective_tension": "Te (kN)|Effective tension (lbf)|Umfangskraft (kN)",
    "belt_speed": "Belt speed|Belt speed, fpm|Bandgeschwindigkeit [m/s]"
    "|Velocità nastro (m/min)|带速(m/s)|v (m/s)",
    "pitch_diameter": "Pulley dia|Drum Ø (mm)|PCD|Sprocket P.C.D. (in)|Trommeldurchmesser|Diamètre du tambour"
    "|Diâmetro do tambor|滚筒直径|Pulley > Diameter (mm)"
    "|Head pulley diameter over lagging|Teilkreisdurchmesser",
    "wrap": "Wrap|Wrap angle (deg)|Angle of wrap °|Umschlingungswinkel|Angle d'enroulement (°)|包角",
    "lagging": "Lagging|Lagging type|Trommelbelag",
    "bearing_centres": "Bearing centers (in)|Brg ctrs|Bearing C/C|Lagerabstand|Entraxe paliers|轴承间距"
    "|Distancia entre rodamientos|Interasse cuscinetti",
    "hub_centres": "Hub centres|Hub spacing (mm)|Nabenabstand|End disc centres",
    "weight": "Pulley mass (kg)|Pulley weight (lb)|Trommelgewicht (t)|Weight (kN)",
    "journal": "Journal dia (mm)|Shaft dia at bearing|Zapfendurchmesser",
    "overhang": "Overhang (mm)|Voladizo",
    "position": "Position (mm)",
    "helix_angle": "Helix angle (°)|Schrägungswinkel|螺旋角",
    None: "T1|T2|Te|T1 (Nm)|T1 (°C)|T1 max (kN)|Belt tension (kN)"
    "|Belt strength (N/mm)"
    "|Conveyor centres (m)|Centres (m)|Belt width|Motor pulley dia|Tail pulley dia"
    "|Drive sprocket PCD|Position"
    "|Motor weight (kg)|Belt weight (kg/m)|Speed|Diameter|Lagging (mm)|Friction factor|Chain speed (m/s)",
}


@pytest.mark.parametrize("field", READ)
def test_headings(field):
    meanings = {heading: machine_meaning(heading) for heading in READ[field].split("|")}
    assert {text: one and one.field.name for text, one in meanings.items()} == dict.fromkeys(meanings, field)
    assert not [text for text, one in meanings.items() if one and one.unit_text and not one.unit]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (
            "Machine type,Shaft dia (mm),Motor kW,Motor rpm,Ratio,Belt speed (m/s),Drum dia (mm),"
            "Wrap (deg),Lagging,"
            "Bearing centres (mm),Hub centres (mm),Pulley mass (kg),"
            "Journal dia,Journal length,Shoulder radius\n"
            "Head pulley,140,22,1470,25,2,630,200,10 mm ceramic,1600,1100,450,120,120,6",
            "--shaft 140 --power 22 --speed 1470 --ratio 25 --belt-speed 2 --pitch-diameter 630 --wrap 200 "
            "--lagging ceramic --bearing-centres 1600 --hub-centres 1100 --weight 450kg --journal 120 "
            "--journal-length 120 --shoulder-radius 6",
        ),
        (
            "Shaft (in),HP,Belt speed (fpm),Pulley dia (in),T1 (lbf),T2 (lbf),"
            "Bearing centers (in),Hub centers (in)\n"
            "5.512,30,400,24,4475,2000,63,43",
            "--shaft 5.512in --power 30hp --belt-speed 400fpm --pitch-diameter 24in --tight-tension 4475lbf "
            "--slack-tension 2000lbf --bearing-centres 63in --hub-centres 43in",
        ),
    ],
    ids=["metric", "inch"],
)
def test_a_list_agrees_with_select(cli, run, text, options):
    (row,) = run(text, *RATED)
    selected = json.loads(cli(f"select --json --machine pulley {options}", *RATED).stdout)
    assert row["verdict"] == "pass" and row["duty"] == selected["duty"]
    for name in "part", "verdict", "machine", "fatigue_safety", "shoulder_fatigue_safety":
        assert row["result"][name] == selected["candidates"][0][name]


@pytest.mark.parametrize(
    ("headings", "cells", "design"),
    [
        ("Belt strength (N/mm),Belt rating (PIW),Belt tension rating (PIW)", "630,330,330", DESIGN),
        ("Belt width (mm),Conveyor centres (m),Conveyor length (ft)", "800,120,390", DESIGN),
        ("Belt class,Lagging thickness (mm)", "EP630/4,10", DESIGN),
        ("Machine,Type,Position", "Crusher 3,Troughed,20", DESIGN),
        ("Motor speed (rpm),Gearbox", "1470,R97", DESIGN),
        ("Te (kN)", "12", 2 * 12 * 315),
        ("T1,T2", "20 kN,8 kN", 2 * 12 * 315),
        ("T2 (Nm)", "4000", 8000),
    ],
)  # fmt: skip
def test_what_is_used_or_harmless(pulley, headings, cells, design):
    row = pulley(headings, cells)
    assert (doubts(row), row["verdict"], row["duty"]["design_torque_Nm"]) == ("", "pass", approx(design))
    assert row["duty"]["bearing_centres_mm"] == 1600


@pytest.mark.parametrize(
    "heading",
    [
        "T1", "T2", "Te", "T1 max (kN)", "T1 braking (kN)", "Starting tension (kN)", "Max belt tension (lbf)",
        "Tight side tension", "Take-up force (kN)", "Take-up mass (t)", "Counterweight (kg)",
        "Starting resultant (kN)", "Belt load (kg)", "Max deflection (mm)",
        "Operating tension (PIW)", "Belt tension (N/mm)", "Wrap on snub side (deg)",
        "Min belt speed (m/s)",
        "Helix angle", "Journal dia (mm)",
        "Lagging", "Pulley load", "Gurtzug max (kN)",
    ],
)  # fmt: skip
def test_what_is_not_used_leaves_a_doubt(pulley, heading):
    row = pulley(heading, "45")
    assert row["verdict"] == "consult" and doubts(row)


def test_a_motors_torque_reaches_the_pulley_by_the_belt(run):
    (row,) = run("Shaft,Motor torque (Nm),Motor rpm,Belt speed (m/s),Drum dia\n100,191,1500,1.56,630")
    assert row["duty"]["design_torque_Nm"] == approx(2 * 191 * 1500 / 47.29, rel=1e-3)


def test_speeds_that_disagree(pulley):
    assert "speeds disagree" in doubts(pulley("Motor rpm,Ratio", "1470,15"))


def test_no_lagging_is_a_bare_pulley(pulley):
    assert pulley("Lagging", "none")["duty"]["lagging"] == "bare"


def test_a_figure_with_no_unit_that_is_not_plausible(run):
    (row,) = run(f"{HEADINGS.replace(' (m/s)', '')}\n{CELLS.replace(',2,', ',90,')}", *RATED)
    assert "too fast" in doubts(row)
    (row,) = run("Shaft (in),T1 (lbf),Bearing centers,Hub centers\n2,900,90,70")
    assert "beside inches" in doubts(row)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Weight (kg),Position,Wrap,Pulley diameter", "120,3,210,630"),
        ("Weight,Lagging,Drum dia (m)", "tbc,12 mm,0.63"),
        ("Machine,Weight (kg)", "Crusher 3,900"),
        ("Machine", "Bearing puller"),
        ("Machine", "Gaer pump"),
        ("Machine,Type", "Conveyor,Gear"),
        ("Machine type,Drive type", "Gear pump,V-belt"),
        ("Motor pulley dia,Conveyor centres (m)", "125,80"),
    ],
)
def test_bystanders_change_nothing(run, headings, cells):
    (row,) = run(f"Shaft,Torque,{headings}\n60,900,{cells}")
    assert (row["verdict"], row["duty"]["machine"]) == ("pass", None)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Belt speed", "variable"),
        ("Belt speed (m/s),Pulley dia", "1.5,0.63"),
        ("T1 (kN),T2 (kN)", "3,6"),
        ("Machine", "Gear 2"),
        ("Machine,Pitch diameter", "sproket,400"),
        ("Pulley dia,Overhang", "400,120"),
    ],
)
def test_a_machine_that_is_not_asked_for_is_no_error(run, headings, cells):
    (row,) = run(f"Shaft,Torque,{headings}\n60,900,{cells}")
    assert row["verdict"] == "consult" and doubts(row)


@pytest.mark.parametrize("cell", ["gaer", "Levre", "pullye 2", "Head puley", "Driven sproket", "v-blet"])
def test_a_misspelt_machine_is_not_taken_for_none(run, cell):
    (row,) = run(f"Shaft,Torque,Machine\n60,900,{cell}")
    assert row["verdict"] == "consult" and f"'{cell}', which is no known machine" in doubts(row)


@pytest.mark.parametrize("group", ["Details", "Driven equipment", "Geometry"])
def test_the_machine_is_read_under_any_group_heading(run, group):
    rows = run(
        f"{group},,Loads,,,\nTag,Machine,Shaft,Torque,Pitch diameter,Overhang\n"
        "A,pulley,80,900,,\nB,gaer,80,900,,\nC,Fan,80,900,,"
    )
    assert [row["verdict"] for row in rows] == ["consult", "consult", "pass"]


@pytest.mark.parametrize(
    "group", ["Details", "Input data", "Technische Daten", "Abmessungen", "主要技术参数"]
)
def test_a_pulley_is_read_under_a_group_heading_that_says_nothing(run, group):
    (row,) = run(f"General,,,{group},,,\n{HEADINGS}\n{CELLS}", *RATED)
    assert (row["verdict"], row["duty"]["machine"]) == ("pass", "pulley")
    assert row["duty"]["design_torque_Nm"] == approx(DESIGN)


@pytest.mark.parametrize(
    ("groups", "headings", "cells"),
    [
        (",,Kunde", "Belt speed (m/s)", "2"),
        (",,Tail pulley,,", "Pulley dia (mm),Bearing centres (mm),Hub centres (mm)", "500,1500,1050"),
        (",Gearbox output,,", "Sprocket PCD (mm),Overhang (mm)", "160,250"),
        (",,Layout,", "Pitch diameter (mm),Overhang (mm)", "160,250"),
    ],
)
def test_a_machine_that_a_group_heading_hides_is_a_doubt(run, groups, headings, cells):
    (row,) = run(f"Values{groups}\nTorque (Nm),Shaft dia (mm),{headings}\n1500,60,{cells}")
    assert row["verdict"] == "consult" and "because of the group heading" in doubts(row)


@pytest.mark.parametrize(
    ("group", "heading", "cell"),
    [("Motor", "Sprocket PCD", 90), ("V-belt drive", "Belt speed (m/s)", 15), ("Kunde", "Weight (kg)", 80)],
)
def test_another_things_figure_hides_no_machine(run, group, heading, cell):
    (row,) = run(f"Values,,{group},\nTorque (Nm),Shaft dia (mm),{heading},Remark\n1500,60,{cell},")
    assert (row["verdict"], row["duty"]["machine"]) == ("pass", None)


def test_an_idlers_figure_is_not_the_pulleys(run):
    (row,) = run(f"General,,,Details,,,,Idlers,\n{HEADINGS},Bearing bore (mm),Make\n{CELLS},25,X", *RATED)
    assert (row["duty"]["journal_mm"], row["duty"]["hub_centres_mm"]) == (None, 1100)


def test_a_type_under_a_group_heading_is_that_groups(run):
    (row,) = run("Details,,,Pump,\nShaft,Torque,Pulley dia,Type,Make\n80,900,400,Gear,X")
    assert (row["verdict"], row["duty"]["machine"]) == ("pass", None)


def test_a_mixed_list(run):
    rows = run(
        "Machine,Shaft,Torque,Pitch diameter,Wrap,Overhang,Weight (kg)\n"
        "sprocket,80,900,400,,100,\nsprocket,80,900,400,200,100,\nFan,80,900,,,,75\nFan,80,900,400,,,",
    )
    assert [row["verdict"] for row in rows] == ["pass", "consult", "pass", "consult"]
    assert rows[0]["result"]["machine"]["radial_N"] == approx(1.4 * 2 * 900 / 0.4)
    assert "'Wrap' does not belong to this machine (sprocket)" in doubts(rows[1])
    assert rows[2]["tag"] == "Fan"


def test_a_named_machine_with_a_faulty_cell_is_an_error(run):
    rows = run("Machine,Shaft,Torque,PCD\ngear,80,900,\ngear,80,900,x\ngear,80,900,400")
    assert ["cell D" in (row["error"] or "") for row in rows] == [True, True, False]


def test_a_heading_tells_the_machine_where_that_is_safe(run):
    rows = run("Shaft,Torque,Sprocket PCD,V-belt pulley dia\n80,900,400,\n80,900,,400\n80,900,,")
    assert [row["duty"]["machine"] for row in rows] == ["sprocket", "v-belt", None]


def test_columns_can_be_chosen_for_a_machine(run):
    choices = "Co=machine", "Taśma (fpm)=belt_speed", "Bęben=pitch_diameter", "T1=tight_tension kN"
    options = [word for choice in choices for word in ("--column", choice)]
    (row,) = run("Shaft,kW,Co,Taśma (fpm),Bęben,T1\n140,22,pulley,400,630,20", *options)
    read = [row["duty"][name] for name in ("belt_speed_m_s", "pitch_diameter_mm", "tight_tension_N")]
    assert (read, doubts(row)) == (approx([2.032, 630, 20_000]), "")


def test_a_pair_of_sheaves_is_still_a_stage(run):
    (row,) = run("Shaft,kW,n2,Driven pulley dia,Motor pulley dia\n60,5,58,300,100", "--machine", "v-belt")
    assert row["duty"]["pitch_diameter_mm"] == 300 and "further stage" in doubts(row)


def test_defaults_go_to_the_rows_that_they_suit(run):
    text = "Machine,Shaft,Torque,Pitch diameter\n,140,3465,630\nsprocket,80,900,400"
    options = "--machine", "pulley", "--bearing-centres", "1600", "--hub-centres", "1100"
    rows = run(text, *options, *RATED)
    assert [(row["verdict"], row["duty"]["machine"], row["duty"]["bearing_centres_mm"]) for row in rows] == [
        ("pass", "pulley", 1600),
        ("pass", "sprocket", None),
    ]
    assert "no machine is given" in run("Shaft,Torque\n80,900", "--wrap", "200")[0]["error"]


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_the_results_can_be_run_again(cli, run, tmp_path, suffix):
    first = run(f"{HEADINGS},Qty\n{CELLS},3\nCV-2,140,x,2,630,1600,1100,1", *RATED)
    once, twice = tmp_path / f"once.{suffix}", tmp_path / "twice.csv"
    cli("batch", tmp_path / "list.csv", "-o", once, *RATED)
    cli("batch", once, "-o", twice, *RATED)
    assert [row["result"] for row in run(once, *RATED)] == [row["result"] for row in first]
    headings, *rows = csv.reader(twice.read_text("utf-8-sig").splitlines())
    assert headings.count("Fatigue safety") == 1 and {len(row) for row in rows} == {len(headings)}


def test_the_workbook_shows_the_shaft_and_orders_for_both_hubs(cli, tmp_path):
    """The figures are worked by hand for 55 kW: a slope of 0.001063 is 3.65 minutes of arc."""
    (tmp_path / "list.csv").write_text(
        f"{HEADINGS},Wrap,Qty,Disc thickness,Shell bore,Hub OD\nCV-1,140,55,2,630,1600,1100,200,3,18,606,330"
    )
    cli("batch", tmp_path / "list.csv", "-o", tmp_path / "out.xlsx", *RATED)
    drives, order = openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[:2]
    row = dict(zip(*drives.values, strict=True))
    shown = [row[name] for name in ("Fatigue safety", "Slope at hub (arcmin)", "Shaft deflection (mm)")]
    assert shown == approx([3.33, 3.65, 0.598], rel=0.005)
    assert (row["Hubs to fit"], order["B2"].value) == (2, 3 * 2 * row["Units needed"])


@pytest.mark.parametrize("units", ["mm", "inch"])
def test_every_column_of_the_templates_guide_is_read(cli, tmp_path, units):
    cli(f"batch --template --units {units} -o", tmp_path / "t.xlsx")
    headings = [row[0] for row in openpyxl.load_workbook(tmp_path / "t.xlsx")["Guide"].values][1:]
    (tmp_path / "all.csv").write_text(",".join(headings) + "\nA,60,900", encoding="utf-8")
    fields = [one["field"] for one in json.loads(cli("batch --json", tmp_path / "all.csv").stdout)["columns"]]
    assert None not in fields and len(set(fields)) == len(headings)


def test_a_choice_holds_for_one_of_two_columns_headed_alike(cli, run, tmp_path):
    text = "Shaft,Torque,,Belt pull,Belt pull,Ratio,Ratio,kW,RPM\n80,,,8,9,5,25,11,1460"
    (first,) = run(text, "--column", "D=ignore", "--column", "F=ignore")
    assert "Column E" in doubts(first) and first["duty"]["ratio"] == 25
    cli(
        "batch",
        tmp_path / "list.csv",
        "--column",
        "D=ignore",
        "--column",
        "F=ignore",
        "-o",
        tmp_path / "o.xlsx",
    )
    (again,) = run(tmp_path / "o.xlsx")
    assert "'Belt pull' looks like a load" in doubts(again) and again["duty"]["ratio"] == 25


RATINGS = {
    "max_bending_Nm": "Mb max|Mb,max (Nm)|max bending moment|Biegemoment [Nm]|max_bending_Nm|Mb zul|许用弯矩"
    "|Max. permissible bending moment Mb (lb-ft)",
    "bent_shaft_pressure_MPa": "peak_shaft_pressure_MPa|pw at Mb max (N/mm²)|Shaft pressure with bending",
    "bent_hub_pressure_MPa": "Peak hub pressure (MPa)|pN bei Mb max",
    None: "torque_left_Nm|Mt left|Residual torque|Tres|T at Mb max|Torque at max bending"
    "|Restdrehmoment|Peak torque"
    "|Transmissible moment with bending|Mt res (Nm)|pw min at Mb max|Fax at Mb max",
}


@pytest.mark.parametrize("field", RATINGS)
def test_the_headings_of_a_bending_rating(field):
    meanings = {heading: CatalogueVocabulary().meaning(heading) for heading in RATINGS[field].split("|")}
    assert {text: one and one.field.name for text, one in meanings.items()} == dict.fromkeys(meanings, field)


@pytest.mark.parametrize("row", reference("ringfeder-bending.csv"), ids=lambda row: row["d_mm"])
def test_ringfeders_ratings(row):
    name, rating = f"RfN7012-{row['d_mm']}x{row['D_mm']}", float(row["max_bending_Nm"])
    at, over = (hublock.check(name, bending=moment, catalogue=RINGFEDER) for moment in (rating, rating + 1))
    assert (named(at, "bending").verdict, over.verdict) == ("pass", "fail")
    assert at.capacity_torque_Nm == approx(float(row["torque_left_Nm"]), abs=1.5)
    assert at.peak_hub_pressure_MPa == approx(float(row["peak_hub_pressure_MPa"]))


def test_the_example_passes_the_audit_and_shows_its_rating(cli):
    assert cli("audit", RINGFEDER).exit_code == 0
    shown = " ".join(cli("show RfN7012-50x80 --catalogue", RINGFEDER).stdout.split())
    assert "Rated bending moment 1750 N·m" in shown and "Centres the hub no" in shown


def test_a_table_with_no_contact_length_loads_and_is_no_plain_pass():
    result = hublock.check("50x80", torque=100, catalogue=ROOT / "tests/data/reference/ringfeder-bending.csv")
    part = result.part
    assert (part.torque_Nm, part.max_bending_Nm, part.bent_hub_pressure_MPa) == (1777, 1750, 196)
    assert (result.verdict, part.contact_length_mm) == ("consult", approx(20, abs=0.1))


@pytest.mark.parametrize(
    ("cells", "finding"),
    [("1750,314", ""), ("1800,314", "times the torque"), ("1750,180", "below the listed")],
)
def test_a_bending_rating_is_audited(cli, tmp_path, cells, finding):
    (tmp_path / "own.csv").write_text(f"d,D,L,Mt,pw,Mb max,pw max\n50,80,20,1777,189,{cells}")
    answer = cli("audit", tmp_path / "own.csv")
    assert finding in " ".join(answer.stdout.split()) and bool(answer.exit_code) == bool(finding)


def test_a_missing_screw_count_is_no_finding(cli, tmp_path):
    (tmp_path / "own.csv").write_text("part,series,d,D,L,Mt,pw\nMine,Z2,50,80,20,1777,189")
    answer = cli("audit", tmp_path / "own.csv")
    assert answer.exit_code == 0 and "None" not in answer.stdout
