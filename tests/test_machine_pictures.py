"""The shaft's curves, against hand calculations and the checks; and what the sketch says."""

import io
import math
from xml.etree import ElementTree

import pytest
import typst
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader
from support import declared

from hublock.catalogue.index import built_in
from hublock.checks.formulas import Formula
from hublock.documents.machine.pictures import curves_of, sketch_of
from hublock.documents.report import report
from hublock.documents.typeset import as_math
from hublock.duty.duty import MACHINE_FIELDS, Duty
from hublock.duty.fields import FIELDS
from hublock.duty.machines import MACHINES
from hublock.selection.result import evaluate
from hublock.views.shaft_line import shaft_line
from hublock.views.unchecked import not_checked
from hublock.web import mathml

SVG = "{http://www.w3.org/2000/svg}"
PULLEY = {
    "power": 55.0, "belt_speed": 2.0, "pitch_diameter": 630.0, "wrap": 200.0, "bearing_centres": 1600.0,
    "hub_centres": 1100.0, "shaft_material": "C45",
}  # fmt: skip
JOURNALS, DRIVE = {"journal": 90.0, "journal_length": 150.0}, {"drive_load": 9000.0, "overhang": 350.0}
LEVER = {"machine": "lever", "torque": 500.0, "pitch_diameter": 200.0}  # 5000 N
GEAR = {"machine": "gear", "torque": 400.0, "pitch_diameter": 240.0, "helix_angle": 12.0}
RIGIDITY_50 = 210_000 * math.pi * 50**4 / 64


def worked(part="CL140x190D", **duty):
    return evaluate(built_in().sizes(part)[0], Duty(**duty))


def stations(result):
    return {station.at: station for station in shaft_line(result).stations}


def words(svg):
    return {one.text: one.get("font-style") for one in ElementTree.fromstring(svg).iter(f"{SVG}text")}


def test_a_pulley_by_hand():
    """P = 30,610 N at a = 250: M = P·a, the slope P·a·Lh/(2EI), the deflection P·a·(3B² − 4a²)/(24EI)."""
    line = stations(worked(**PULLEY))
    assert line[250].moment == pytest.approx(7652, abs=1)
    assert line[250].slope == pytest.approx(0.001063, abs=1e-6)
    assert line[800].deflection == pytest.approx(0.598, abs=1e-3)
    assert (line[0].deflection, line[1600].deflection) == pytest.approx((0, 0))


@pytest.mark.parametrize(
    "more",
    [
        {},
        JOURNALS,
        DRIVE,
        JOURNALS | DRIVE,
        JOURNALS | DRIVE | {"shaft_bore": 40.0, "weight": 5000.0},
        DRIVE | {"hub_centres": 300.0, "journal": 60.0, "journal_length": 500.0},
    ],
)
def test_a_pulleys_curves_agree_with_its_checks(more):
    result = worked(**PULLEY | more)
    line, hubs = stations(result), shaft_line(result).hubs
    assert line[hubs[0]].moment == pytest.approx(result.machine.shaft_bending_Nm)
    assert line[800].deflection == pytest.approx(result.machine.deflection_mm)
    assert max(abs(line[hub].slope) for hub in hubs) == pytest.approx(result.machine.slope_rad)
    assert shaft_line(result).deflection_limit == 1600 / 2000


def test_a_load_between_the_bearings_by_hand():
    seat = stations(worked("CL50x80D", **LEVER, bearing_centres=400.0, position=100.0))[100]
    assert seat.moment == pytest.approx(375)
    assert seat.deflection == pytest.approx(5000 * 100**2 * 300**2 / (3 * RIGIDITY_50 * 400))


def test_an_overhung_load_by_hand():
    """F·c²·(B + c)/(3EI), and M·c·(2B + 3c)/(6EI) for the moment of the offset."""
    result = worked("CL50x80D", **LEVER, bearing_centres=400.0, overhang=100.0, load_offset=20.0)
    by_hand = 5000 * 100**2 * 500 / 3 + 100_000 * 100 * 1100 / 6
    assert stations(result)[-100].deflection == pytest.approx(by_hand / RIGIDITY_50)
    assert shaft_line(result).moments == [(-100, pytest.approx(100)), (0, pytest.approx(600)), (400, 0)]
    assert shaft_line(result).deflection_limit == 100 / 1000


def test_a_cantilever_by_hand():
    """F·c³/(3EI) and F·c²/(2EI), with 5000 N from the lever, 200 N of weight and 800 N more."""
    result = worked("CL50x80D", **LEVER, overhang=100.0, weight=200.0, radial=800.0)
    line = stations(result)
    assert line[-100].deflection == pytest.approx(6000 * 100**3 / (3 * RIGIDITY_50))
    assert abs(line[-100].slope) == pytest.approx(6000 * 100**2 / (2 * RIGIDITY_50))
    assert (line[0].deflection, line[0].slope) == pytest.approx((0, 0))
    moment, deflection = curves_of(result, "mm").charts
    assert "600 N·m at the bearing" in words(moment)
    assert {"0.03104 mm at the hub", "limit 0.1 mm"} <= words(deflection).keys()


@pytest.mark.parametrize("more", [{}, {"weight": 300.0, "radial": 900.0, "load_offset": 15.0}])
@pytest.mark.parametrize(
    "bearings",
    [
        {"overhang": 80.0},
        {"overhang": 80.0, "bearing_centres": 300.0},
        {"bearing_centres": 300.0},
        {"bearing_centres": 300.0, "position": 100.0},
        {"bearing_centres": 300.0, "position": 230.0, "shaft_bore": 20.0},
    ],
)
def test_a_wheels_curves_agree_with_its_checks(bearings, more):
    """The curve is integrated along the shaft, and the checks are in closed form."""
    result = worked("CL50x80D", **GEAR, **bearings, **more)
    line = shaft_line(result)
    seat = stations(result)[line.deflection_at]
    assert seat.deflection == pytest.approx(result.machine.deflection_mm)
    assert abs(seat.slope) == pytest.approx(result.machine.slope_rad)
    assert line.deflection_limit == 0.127
    notes = curves_of(result, "mm").notes
    assert "its limit 1.719 arcmin" in notes and "The first critical speed is" in notes


@pytest.mark.parametrize(
    ("duty", "said"),
    [
        (GEAR, "The shaft's deflection, slope and critical speed."),
        (GEAR | {"bearing_centres": 300.0}, "deflection and slope anywhere but at the hub"),
        (GEAR | {"overhang": 80.0}, "The shaft between its bearings"),
        (GEAR | {"overhang": 80.0, "bending": 50.0}, "that the given bending moment adds"),
        (LEVER | {"bearing_centres": 300.0}, "The shaft's slope;"),
        (PULLEY, "The shaft's critical speed"),
    ],
)
def test_what_is_not_checked_of_the_stiffness_is_said(duty, said):
    assert said in " ".join(not_checked(worked(**duty)))


def test_only_what_is_known_is_charted():
    assert curves_of(worked("CL50x80D", **LEVER), "mm") is None
    assert curves_of(worked("CL50x80D", torque=500.0, bending=100.0), "mm") is None
    moment, _ = curves_of(worked("CL50x80D", **LEVER, overhang=100.0), "inch").charts
    assert "368.8 lbf·ft at the bearing" in words(moment)


@pytest.mark.parametrize("machine", MACHINES)
def test_a_sketch_of_nothing_has_no_figure(machine):
    sketch = sketch_of(machine, {}, None, "mm")
    said = (words(sketch.side) | words(sketch.end)).keys() - {"T1", "T2"}
    assert not any(letter.isdigit() for letter in "".join(said))


def test_what_is_worked_out_is_told_from_what_is_given():
    sketch = sketch_of("pulley", PULLEY, worked(**PULLEY), "mm")
    said = words(sketch.side) | words(sketch.end)
    assert [said[one] for one in ("Ø140 mm", "17.24 kN", "30.61 kN")] == ["italic"] * 3
    assert [said[one] for one in ("Ø630 mm", "200°", "hub centres 1100 mm")] == [None] * 3


def test_the_sketch_is_to_scale():
    sketch = sketch_of("pulley", PULLEY | {"disc_thickness": 20.0}, None, "mm")
    shell = next(ElementTree.fromstring(sketch.side).iter(f"{SVG}rect"))
    assert float(shell.get("width")) / float(shell.get("height")) == pytest.approx(1120 / 630, rel=1e-4)


ANY_SIZES = {
    name: st.floats(*FIELDS[name].limits)
    for name in (*MACHINE_FIELDS, "shaft", "shaft_bore", "hub_od", "hub_width")
    if FIELDS[name].kind != "choice"
}


@settings(max_examples=300, deadline=None)
@given(st.sampled_from(list(MACHINES)), st.fixed_dictionaries({}, optional=ANY_SIZES))
def test_any_half_typed_input_can_be_drawn(machine, values):
    sketch = sketch_of(machine, values, None, "mm")
    for svg in sketch.side, sketch.end:
        assert not any(fault in svg for fault in ('width="-', 'height="-', ' r="-', "nan"))


def test_every_formula_can_be_set():
    expressions = [formula.expression for formula in declared(Formula)]
    assert typst.compile("\n".join(f"$ {as_math(one)} $" for one in expressions).encode())
    for expression in expressions:
        ElementTree.fromstring(mathml.expression(expression).math)


def test_the_report_has_the_sketch_and_the_curves():
    pdf = report(worked(**PULLEY), "mm")
    page = PdfReader(io.BytesIO(pdf.data)).pages[2].extract_text()
    assert not pdf.warning
    for said in "Conveyor pulley", "hub centres 1100 mm", "7652 N·m at the seat", "limit 0.8 mm":
        assert said in page


def test_a_wheels_root_and_weight_are_sketched():
    """The pull is 1.4 × 2 × 500 N·m / 0.2 m = 7000 N, beside a weight of 300 N."""
    given = {"torque": 500.0, "pitch_diameter": 200.0, "root_diameter": 185.0, "weight": 300.0}
    sketch = sketch_of("sprocket", given, worked("CL50x80D", machine="sprocket", **given), "mm")
    assert {"root circle", "Ø185 mm", "weight", "300 N", "pull", "7 kN"} <= words(sketch.end).keys()
    assert {"pull and weight", "7.3 kN"} <= words(sketch.side).keys()
    pitch, root, *_ = (
        float(ring.get("r")) for ring in ElementTree.fromstring(sketch.end).iter(f"{SVG}circle")
    )
    assert root / pitch == pytest.approx(185 / 200)
