"""Loads from the machine, the stiffness of a pulley's shaft, and finding that shaft."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from support import as_printed, calculate, in_si, named, read_aloud, says

import hublock
from hublock import check, select
from hublock.checks.fatigue import rating
from hublock.checks.formulas import Formula
from hublock.checks.machines import belt, wheel, wheel_shaft
from hublock.checks.machines import pulley as pulley_checks
from hublock.duty.fields import fields_of
from hublock.duty.machines import MACHINES
from hublock.mechanics.pulley import PulleyShaft, inertia

LBF = 4.4482216
PULLEY = {
    "machine": "pulley",
    "power": 55,
    "belt_speed": 2,
    "pitch_diameter": 630,
    "wrap": 200,
    "bearing_centres": 1600,
    "hub_centres": 1100,
    "shaft_material": "C45",
    "hub_material": "S355",
}
DISC = {"disc_thickness": 18, "hub_od": 330, "shell_bore": 606}
JOURNALS = {"journal": 110, "journal_length": 120, "shoulder_radius": 8}
DRIVE = {"drive_load": 6000, "overhang": 300}
GEAR = {"machine": "gear", "torque": 500, "pitch_diameter": 250, "shaft_material": "C45"}


def pulley(name="CL140x190D", **more):
    return check(name, **PULLEY | more)


def test_the_least_tension_by_the_salamanca_notes():
    belt = {"machine": "pulley", "peak_factor": 1, "pitch_diameter": 400}
    found = check("CL80x120D", torque=1078.28, belt_friction=0.3, **belt).machine
    assert (found.slack_tension_N, found.tight_tension_N) == approx((3442, 3442 + 5391.4), abs=0.5)
    found = check("CL140x190D", power=100, belt_speed=2, belt_friction=0.2, wrap=160, **belt).machine
    assert found.slack_tension_N == approx(66_850, rel=1e-3)


def test_a_tail_pulley_by_a_helix_report():
    shaft = {"bearing_centres": 2560, "hub_centres": 1800, "journal": 160, "journal_length": 283}
    found = check("CL280x355B", tight_tension=122_140, slack_tension=120_750, **shaft).machine
    assert found.radial_N == approx(121_445)
    assert found.deflection_mm * 210 / 207 == approx(0.711, rel=2e-3)  # its E is 207 GPa
    starting = check("CL280x355B", tight_tension=171_760, slack_tension=167_760, **shaft).machine
    assert starting.shaft_bending_Nm == approx(64_580, rel=2e-3)


def test_a_whole_pulley_by_hand():
    # Te = 27,500 N; e^(0.35 × 3.491) = 3.393; T2 = 1.5 × 27,500/2.393; a = 250 mm; EI = 3.960e12 N·mm².
    result = pulley(**DISC)
    figures = result.to_dict()["machine"]
    assert figures.pop("critical_speed_rpm") is None
    assert figures == approx(
        {
            "torque_Nm": 8662.5,
            "tight_tension_N": 44_737,
            "slack_tension_N": 17_237,
            "radial_N": 30_610,
            "thrust_N": 0,
            "bending_Nm": 0.75 * 7652,
            "shaft_bending_Nm": 7652,
            "disc_share": 0.750,
            "slope_rad": 0.001063,
            "deflection_mm": 0.598,
        },
        rel=1e-3,
    )
    assert result.fatigue_safety == approx(3.33, abs=0.005)
    # At the peak T1 = 17,237 + 41,250, so R = 74,917 N.
    assert (result.loads.radial, named(result, "bending").demand) == approx((37_458, 7024), rel=1e-3)
    assert [(item.quantity, item.name) for item in result.parts_list] == [(2, "CL140x190D")]
    assert says(result, "hold the slack side to 17.24 kN") and result.verdict == "consult"


@pytest.mark.parametrize("missing", DISC)
def test_the_disc_takes_the_whole_moment_unless_it_is_known(missing):
    assert pulley(**DISC | {missing: None}).machine.disc_share == 1


def test_given_tensions_govern():
    belt = {"wrap": 180, "weight": 5000}
    for tensions in {"slack_tension": 20_000}, {"tight_tension": 47_500}:
        result = pulley(**belt, **tensions)
        assert (result.machine.tight_tension_N, result.machine.slack_tension_N) == approx((47_500, 20_000))
        assert result.machine.radial_N == approx((67_500 + 5000) / 2)
        assert result.loads.radial == approx((1.5 * 67_500 + 5000) / 2)
    # A pull of 82,500 N needs 82,500/2.003 = 41,192 N on the slack side.
    braked = pulley(**belt, slack_tension=20_000, peak_torque=3 * 8662.5)
    assert braked.loads.radial == approx((82_500 + 2 * 41_192 + 5000) / 2, rel=1e-4)
    both = check("CL140x190D", tight_tension=50_000, slack_tension=20_000, pitch_diameter=500)
    assert (both.duty.machine, both.machine.torque_Nm) == ("pulley", 7500)
    assert check("CL140x190D", slack_tension=20_000).machine.radial_N == approx(20_000)


@pytest.mark.parametrize(
    "duty",
    [{"tight_tension": 30_000}, {"slack_tension": 1000}, {"tight_tension": 6000, "slack_tension": 4000}],
)
def test_tensions_that_cannot_drive_are_not_believed(duty):
    assert named(pulley(**duty), "machine").verdict == "consult" and says(pulley(**duty), "would slip")


def test_a_backstop_pulls_the_belt_whatever_its_running_tensions():
    # 12 kN·m on 500 mm pulls 48 kN, which needs 48/2.003 = 23.97 kN on the slack side.
    for tight in 10_000, 10_100:
        duty = {"tight_tension": tight, "slack_tension": 10_000, "pitch_diameter": 500, "peak_torque": 12_000}
        assert check("CL140x190D", **duty).loads.radial == approx(24_000 + 23_966, rel=1e-4)


def test_a_given_radial_load_is_never_dropped_from_the_shaft():
    duty = {"machine": "sprocket", "pitch_diameter": 300, "torque": 200, "shaft_material": "C45"}
    assert (
        named(check("CL50x80D", **duty, overhang=100, radial=25_000), "fatigue at the part").verdict == "fail"
    )
    assert named(pulley(radial=1000), "machine").verdict == "consult"
    assert says(check("CL50x80D", **duty, shaft_bending=0), "must not exceed")


def test_a_journal_that_no_fillet_could_save_fails():
    assert named(pulley(journal=70, journal_length=120), "fatigue at the shoulder").verdict == "fail"


def test_the_peak_of_a_pulley_is_never_below_its_factor():
    assert pulley(service_factor=1).design_torque_Nm == approx(1.5 * 8662.5)
    assert pulley(service_factor=1, peak_factor=1.2).design_torque_Nm == approx(1.2 * 8662.5)


def test_a_speed_beside_the_belt_is_the_motors():
    result = pulley(speed=1470)
    assert result.machine.torque_Nm == approx(8662.5) and says(result, "taken as the motor's")
    assert pulley(speed=1470, ratio=49).machine.torque_Nm == approx(17_507, abs=1)  # 30 rpm, the slower


@pytest.mark.parametrize("missing", ["bearing_centres", "hub_centres"])
def test_without_its_centres_a_pulley_names_what_to_give(missing):
    result = pulley(**{missing: None})
    assert result.verdict == "consult" and says(result, f"give the {missing.replace('_', ' ')}.")
    assert result.machine.slope_rad is None


def finite_elements(beam, loads, moment):
    """Deflections and slopes by node of a beam of cubic elements, under forces and a moment at one end."""
    arm, span, journal = beam.arm, beam.span, beam.journal_length
    nodes = sorted({0, journal, arm, span / 2, span - arm, span - journal, span})
    stiffness, forces = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes))
    for index, (start, end) in enumerate(pairwise(nodes)):
        h = end - start
        turned = end <= journal or start >= span - journal
        rigidity = beam.modulus * (beam.journal_inertia if turned else beam.inertia)
        element = [
            [12, 6 * h, -12, 6 * h],
            [6 * h, 4 * h * h, -6 * h, 2 * h * h],
            [-12, -6 * h, 12, -6 * h],
            [6 * h, 2 * h * h, -6 * h, 4 * h * h],
        ]
        stiffness[2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += rigidity / h**3 * np.array(element)
    forces[[2 * nodes.index(arm), 2 * nodes.index(span - arm)]], forces[1] = loads, 1000 * moment
    free = [one for one in range(len(forces)) if one not in (0, len(forces) - 2)]
    moved = np.zeros(len(forces))
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], forces[free])
    return dict(zip(nodes, moved[::2], strict=True)), dict(zip(nodes, moved[1::2], strict=True))


@pytest.mark.parametrize("seed", range(30))
def test_the_beam_formulas_against_finite_elements(seed):
    chance = random.Random(seed)
    span, diameter = chance.uniform(600, 3000), chance.uniform(50, 300)
    centres = chance.uniform(0.2, 0.9) * span
    journal, length = chance.uniform(0.5, 1) * diameter, chance.uniform(0.1, 0.9) * (span - centres) / 2
    beam = PulleyShaft(span, centres, 210_000, inertia(diameter, 10), inertia(journal, 10), length)
    load, moment = chance.uniform(1e3, 2e5), chance.choice([0, chance.uniform(100, 50_000)])
    deflections, slopes = finite_elements(beam, load / 2, moment)
    assert beam.belt_deflection(load) + beam.drive_deflection(moment) == approx(deflections[span / 2])
    worst = max(abs(slopes[beam.arm]), abs(slopes[span - beam.arm]))
    assert beam.belt_slope(load) + beam.drive_slope(moment) == approx(worst)


def test_a_shaft_mounted_drive_and_journals():
    result = pulley(**DRIVE, **JOURNALS, **DISC)
    by_drive = 6 * 300 * 1350 / 1600
    assert result.machine.shaft_bending_Nm == approx(7652.4 + by_drive, rel=1e-4)
    assert result.machine.bending_Nm == approx(0.7501 * 7652.4 + by_drive, rel=1e-4)
    # The journal: 37,458 N × 0.12 m + 1.5 × 1800 N·m, with 17,325 N·m, on a section modulus of 130.67 cm³.
    stress = math.hypot(7195 / 0.13067e3, math.sqrt(3) * 17_325 / 0.26134e3)
    assert named(result, "journal stress").demand == approx(stress, rel=1e-3)


def test_the_limits_on_slope_and_deflection():
    # From 140 to 130 mm both grow 1.345 times: to 4.91 minutes of arc, and to 0.8046 mm of the 0.8 allowed.
    result = pulley("CL130x180D")
    assert [named(result, name).verdict for name in ("slope", "deflection")] == ["pass", "fail"]
    assert named(pulley(slope_limit="1 mrad"), "slope").verdict == "fail"


def test_a_helical_gear_by_shigley():
    result = check("CL50x80D", **GEAR | {"torque": 800 * LBF * 0.125, "helix_angle": 30, "load_offset": 40})
    found = result.machine
    assert (found.radial_N / LBF, found.thrust_N / LBF) == approx((math.hypot(800, 336), 462), rel=1e-3)
    assert found.bending_Nm / LBF == approx(math.hypot(800 * 0.04, 336 * 0.04 + 462 * 0.125), rel=1e-3)
    assert (result.design_thrust_N, result.loads.bending) == approx(
        (2 * found.thrust_N, 2 * found.bending_Nm)
    )


@pytest.mark.parametrize(
    ("machine", "force"),
    [("sprocket", 5600), ("timing-belt", 8000), ("v-belt", 8000), ("flat-belt", 10_000), ("lever", 4000)],
)
def test_chains_belts_and_levers(machine, force):
    duty = GEAR | {"machine": machine, "load_offset": 10}
    overhung = check("CL60x90D", **duty, overhang=80).machine
    assert (overhung.radial_N, overhung.bending_Nm) == approx((force, force * 0.01))
    assert overhung.shaft_bending_Nm == approx(force * 0.09)
    between = check("CL60x90D", **duty, bearing_centres=400, position=100).machine
    assert between.shaft_bending_Nm == approx(force * (0.075 + 0.01))
    assert check("CL60x90D", **duty, bearing_centres=400).machine.shaft_bending_Nm == approx(force * 0.11)


def test_a_lever_reverses():
    assert check("CL60x90D", **GEAR | {"machine": "lever"}).design_torque_Nm == 4 * 500


def test_given_loads_add_to_the_machines():
    duty = GEAR | {"machine": "sprocket", "load_offset": 10, "overhang": 80}
    loads = check("CL60x90D", **duty, radial=1000, bending=50).loads
    assert (loads.radial, loads.bending, loads.shaft_bending) == approx((12_200, 162, 1058 + 80))


@pytest.mark.parametrize("material", [{}, {"shaft_material": "42CrMo4"}, {"shaft_yield": 400}])
@pytest.mark.parametrize("machine", ["gear", "lever"])
def test_with_no_bearings_the_largest_moment_is_required(machine, material):
    duty = {"machine": machine, "torque": 300, "pitch_diameter": 250} | material
    result = check("CL60x90D", **duty)
    limits = {limit["field"]: limit for limit in result.limits}
    steel = {name: limits[name]["least"] for name in ("shaft_yield", "shaft_tensile") if name in limits}
    most = limits["shaft_bending"]["most"]
    assert result.verdict == check("CL60x90D", **duty | steel, shaft_bending=most).verdict == "pass"
    assert check("CL60x90D", **duty | steel, shaft_bending=1.01 * most).verdict != "pass"
    # No bearings beside a hub this wide could keep to that moment.
    too_wide = 8000 * most / result.machine.radial_N
    assert result.max_hub_width_mm < too_wide
    assert check("CL60x90D", **duty | steel, hub_width=result.max_hub_width_mm).verdict == "pass"
    assert check("CL60x90D", **duty | steel, hub_width=too_wide).verdict != "pass"


def test_the_hub_must_have_room():
    # In C45 this part needs a hub of 131 mm, 56 mm wide.
    duty = GEAR | {"torque": 200, "hub_material": "C45"}
    assert named(check("CL60x90D", **duty | {"pitch_diameter": 125}), "hub room").verdict == "fail"
    assert named(check("CL60x90D", **duty, overhang=25), "hub room along the shaft").verdict == "fail"
    assert check("CL60x90D", **duty, overhang=50).max_hub_width_mm == 100
    assert pulley(shell_bore=300, hub_width=100).verdict == "fail"
    assert check("CL50x90SK", **duty).verdict == "fail"


@pytest.mark.parametrize(
    ("duty", "field", "cause"),
    [
        (GEAR | {"wrap": 180}, "wrap", "pulley, not to gear"),
        (GEAR | {"belt_speed": 2}, "belt_speed", "not to gear"),
        (PULLEY | {"helix_angle": 10}, "helix_angle", "not to pulley"),
        (GEAR | {"machine": "sprocket", "pressure_angle": 20}, "pressure_angle", "gear"),
        ({"torque": 100, "overhang": 50}, "overhang", "no machine"),
        (GEAR | {"pitch_diameter": None}, "pitch_diameter", "needs one"),
        (GEAR | {"pitch_diameter": 100}, "pitch_diameter", "larger than the shaft"),
        (GEAR | {"position": 100}, "bearing_centres", "needed with the position"),
        (GEAR | {"position": 400, "bearing_centres": 400}, "position", "smaller"),
        (GEAR | {"position": 100, "bearing_centres": 400, "overhang": 50}, "position", "give one"),
        (GEAR | {"torque": None, "radial": 100}, "torque", "this machine needs"),
        (PULLEY | {"hub_centres": 1600}, "hub_centres", "smaller than the bearing centres"),
        (PULLEY | {"bearing_centres": "1.600"}, "bearing_centres", "below"),
        (PULLEY | {"pitch_diameter": None}, "pitch_diameter", "belt speed"),
        (PULLEY | {"belt_speed": "400"}, "belt_speed", "beyond"),
        (PULLEY | {"tight_tension": 27_000}, "tight_tension", "27.5 kN"),
        (PULLEY | {"tight_tension": 1000, "slack_tension": 2000}, "slack_tension", "above"),
        (PULLEY | {"shell_bore": 630}, "shell_bore", "smaller"),
        (PULLEY | {"shell_bore": 600, "hub_od": 610}, "hub_od", "shell bore"),
        (PULLEY | JOURNALS | {"journal": 140}, "journal", "smaller than the shaft"),
        (PULLEY | JOURNALS | {"journal_length": 250}, "journal_length", "to its hub"),
        (PULLEY | {"journal": 100}, "journal_length", "needed"),
        (PULLEY | {"drive_load": 1000}, "overhang", "needed"),
        (PULLEY | {"overhang": 200}, "drive_load", "needed"),
    ],
)
@pytest.mark.parametrize("shaft", [140, None])
def test_what_cannot_be_is_refused(duty, field, cause, shaft):
    with pytest.raises(hublock.InputError, match=cause) as refusal:
        check("CL140x190D", shaft=shaft, **duty)
    assert refusal.value.field == field


def test_inch_figures():
    found = check(
        "NL2.1516D",
        units="inch",
        power="20 hp",
        belt_speed="400 fpm",
        pitch_diameter="18",
        wrap="210°",
        bearing_centres="48",
        hub_centres="3 ft",
    ).machine
    assert found.tight_tension_N - found.slack_tension_N == approx(33_000 * 20 / 400 * LBF)
    with pytest.raises(hublock.InputError, match="needs its unit"):
        check("NL2.1516D", units="inch", power="20 hp", belt_speed="4", pitch_diameter="18")


def test_the_shaft_is_found_and_what_governs_is_said():
    # Deflection: 140 × (0.5982/0.8)^¼ = 130.2 mm. Slope: 140 × (3.654/5)^¼ = 129.5 mm.
    found = select(**PULLEY)
    assert (found.candidates[0].part.id, found.shaft_governed_by) == ("CL140x190D", "deflection")
    assert says(found, "Deflection governs. The shaft needs 130.2 mm for deflection, 129.5 mm for slope")
    assert select(**PULLEY, slope_limit=2).shaft_governed_by == "slope"
    assert select(**PULLEY | JOURNALS | {"journal": 150}).shaft_governed_by == "journal"
    # 3831 N at 400 mm is 1532 N·m. At a safety of 2, C45 endures 55 MPa of that, which takes 66 mm.
    overhung = GEAR | {"torque": 450, "overhang": 400, "series": "D"}
    assert select(**overhung, slope_limit=30, deflection_limit=2).shaft_governed_by == "fatigue"
    # A slope of 0.0005 rad takes I = 3831 × 400²/(2 × 210,000 × 0.0005), or 87.8 mm; 0.127 mm takes 88.9 mm.
    assert select(**overhung).shaft_governed_by == "deflection"
    short = select(**PULLEY | {"bearing_centres": 900, "hub_centres": 400, "load": "heavy"})
    assert short.shaft_governed_by in ("fatigue", "part") and short.candidates[0].fatigue_safety >= 2


@pytest.mark.parametrize("seed", range(8))
def test_no_smaller_shaft_would_do(seed):
    chance = random.Random(seed)
    duty = PULLEY | {
        "power": chance.uniform(3, 90),
        "bearing_centres": chance.uniform(1300, 1900),
        "shaft_material": chance.choice(["S355", "C45", "42CrMo4"]),
    }
    if seed % 2:
        duty = GEAR | {"torque": chance.uniform(100, 5000), "pitch_diameter": 500, "overhang": 150}
    best = select(**duty, series="B,D").candidates[0]
    assert {check.name for check in best.objections} <= {"bending"} and best.fatigue_safety >= 2
    for shaft in range(5 * math.ceil(best.part.shaft_mm / 5) - 15, int(best.part.shaft_mm), 5):
        assert not any(one.settled for one in select(**duty, series="B,D", shaft=shaft, count=1).candidates)


def test_a_weak_journal_is_named_since_no_shaft_mends_it():
    found = select(**PULLEY | JOURNALS | {"journal": 70, "shoulder_radius": 2})
    assert found.verdict == "fail" and says(found, "No listed shaft will do")
    result = pulley(**JOURNALS | {"journal": 90, "shoulder_radius": 2})
    assert any(way.changes.get("journal", 0) > 90 for way in result.ways_out)


def test_the_consult_says_what_to_ask():
    question = (
        "may CL140x190D carry a rotating bending moment of 9365 N·m, together with a torque of 17325 N·m"
    )
    assert says(pulley(), question + " and a radial load of 37.46 kN")


BUSY = [
    PULLEY | DISC | JOURNALS | DRIVE | {"weight": 3000, "thrust": 2000, "radial": 500, "bending": 100},
    PULLEY | JOURNALS | {"slack_tension": 30_000, "peak_torque": 30_000, "reversing": True, "keyway": True},
    PULLEY | JOURNALS | {"tight_tension": 60_000, "journal": 90, "shaft_bore": 20, "shaft_material": None},
    {"tight_tension": 60_000, "slack_tension": 40_000, "pitch_diameter": 800, "notch_factor": 3.2},
    {"power": 30, "speed": 50, "belt_speed": 2, "bearing_centres": 1500, "hub_centres": 1200},
    GEAR | {"helix_angle": 15, "load_offset": 20, "overhang": 200, "thrust": 900, "shaft_bending": 300},
    GEAR | {"helix_angle": 15, "bending": 30, "shaft_bending": 300, "reversing": True, "notch_factor": 3},
    {"tight_tension": 9000, "slack_tension": 8000, "pitch_diameter": 800, "peak_torque": 20_000},
    GEAR | {"radial": 800, "machine": "lever", "load_offset": 30, "bearing_centres": 600, "position": 200},
    {"torque": "±5000", "thrust": 9000, "shaft_material": "C45"},
    PULLEY | JOURNALS | DRIVE | {"peaks": "frequent", "thrust": 2000, "shaft_material": "316"},
    PULLEY | {"power": None, "effective_tension": 20_000, "resultant": 70_000, "weight": 3000},
    PULLEY | {"resultant": 30_000, "load": "heavy", "peak_torque": 30_000},
    PULLEY | {"start_tight_tension": 80_000, "start_slack_tension": 30_000},
    PULLEY | {"tight_tension": 25_000, "slack_tension": 20_000, "start_tight_tension": 50_000},
    GEAR | {"helix_angle": 15, "bearing_centres": 900, "position": 300, "weight": 400, "radial": 500},
    GEAR | {"load_offset": 20, "bearing_centres": 900, "overhang": 200, "weight": 400, "speed": 900},
    GEAR | {"helix_angle": 15, "overhang": 200, "peak_torque": 1500, "peaks": "frequent", "notch_factor": 3},
    GEAR | {"load_offset": 200, "peak_factor": 3, "reversing": True, "shaft_bending": 300, "weight": 400},
    GEAR | {"machine": "v-belt", "resultant": 7000, "peak_torque": 1500, "overhang": 200, "load_offset": 9},
    {"radial": 40_000, "torque": 100},
    {"torque": 5000, "peaks": "frequent", "shaft_material": "C45"},
]
WORKED = [
    *(("CL140x190D", duty) for duty in BUSY),
    ("CL62x110SD", {"shaft": 50, "torque": 500, "shaft_bore": 25, "speed": 3000}),
    ("CL50x80D", {"torque": 600, "hub_material": "HT250"}),
    ("CL50x80D", {"machine": "gear", "torque": 100, "pitch_diameter": 135}),
]


@pytest.mark.parametrize(("part", "duty"), WORKED)
def test_every_step_gives_its_result(part, duty):
    for step in check(part, **duty).steps:
        inputs = {name: in_si(value, name) for name, value in step.inputs.items()}
        value = calculate(step.formula.expression, **inputs)
        assert value == approx(in_si(step.value, step.formula.symbol), rel=1e-6, abs=1e-9), step.title
        if step.formula.symbol != "K_d":  # a difference of near numbers, which four digits do not give
            for units in "mm", "inch":
                assert read_aloud(step.in_figures(units)) == as_printed(step, step.answer(units), 6e-3)


def test_those_duties_reach_every_formula_of_a_machine():
    reached = {step.formula for part, duty in WORKED for step in check(part, **duty).steps}
    modules = belt, pulley_checks, wheel, wheel_shaft, rating
    declared = {value for module in modules for value in vars(module).values() if isinstance(value, Formula)}
    assert declared - reached == set()


def test_no_field_of_a_machine_is_accepted_and_then_ignored():
    values = {
        "belt_speed": 2.5, "tight_tension": 70_000, "slack_tension": 30_000, "wrap": 190, "lagging": "bare",
        "belt_friction": 0.4, "hub_centres": 1000, "weight": 900, "disc_thickness": 20, "shell_bore": 590,
        "journal": 100, "journal_length": 100, "shoulder_radius": 5, "drive_load": 100, "slope_limit": 6,
        "pitch_diameter": 700, "bearing_centres": 1700, "overhang": 250, "position": 300, "load_offset": 5,
        "helix_angle": 5, "pressure_angle": 25, "root_diameter": 230, "effective_tension": 30_000,
        "resultant": 90_000, "start_tight_tension": 90_000, "start_slack_tension": 30_000,
        "deflection_limit": 2,
    }  # fmt: skip
    for machine in MACHINES:
        duty = GEAR | {"machine": machine, "bearing_centres": 900}
        duty = PULLEY | DISC | JOURNALS | DRIVE if machine == "pulley" else duty
        plain = check("CL140x190D", **duty).checks
        for name in fields_of(machine):
            assert check("CL140x190D", **duty | {name: values[name]}).checks != plain, (machine, name)


def test_a_duty_is_echoed_under_the_machine_s_own_labels(cli):
    pulley = cli("select --shaft 140 --power 55kW --belt-speed 2m/s --pitch-diameter 630").stdout
    gear = cli("select --shaft 50 --torque 300 --machine gear --pitch-diameter 200").stdout
    assert "Pulley diameter 630 mm" in " ".join(pulley.split())
    assert "Pitch diameter 200 mm" in " ".join(gear.split())
