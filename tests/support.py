"""What several test files share."""

import csv
import math
import pkgutil
import re
import time
from importlib import import_module
from pathlib import Path

import pint
import pytest
from hypothesis import strategies as st

import hublock
from hublock.catalogue.index import built_in
from hublock.checks.strength import GivenMaterial, grade_at
from hublock.checks.symbols import SYMBOLS
from hublock.duty.duty import MACHINE_FIELDS
from hublock.quantities.writing import unit_name
from hublock.standards.materials import materials

ROOT = Path(__file__).parents[1]
INPUTS = ROOT / "tests/data/inputs"
PARTS = built_in().parts
IN_BORE = [part for part in PARTS if part.rules.in_hub_bore]
RANK = {"pass": 0, "consult": 1, "fail": 2}
METALS = ["C45", "S235", "42CrMo4", "C45+QT", "304", "GJL-250", "GJS-400-15", "GJS-500-7", "6061-T6"]
STEELS = [name for name, material in materials().items() if material.family.name == "steel"]
LARGEST = 20_000
UNITS = pint.UnitRegistry()


def declared(record):
    """Each of these records that the checks declare, by itself or in a table."""
    modules = [
        import_module(found.name)
        for found in pkgutil.walk_packages(hublock.checks.__path__, "hublock.checks.")
    ]
    values = [value for module in modules for value in vars(module).values()]
    values += [inner for value in values if isinstance(value, dict) for inner in value.values()]
    return list(dict.fromkeys(value for value in values if isinstance(value, record)))


def reference(name):
    with (ROOT / "tests/data/reference" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def part(name):
    return built_in().sizes(name)[0]


def check(one, **duty):
    return hublock.check(one.id, **{"shaft": one.shaft_mm, **duty})


def named(result, name):
    (found,) = (one for one in result.checks if one.name == name)
    return found


def says(result, words):
    return any(words in note for note in result.notes)


@st.composite
def duties(draw, parts=PARTS):
    """A part, and a duty in proportion to it in which any of the options may be given."""
    one = draw(st.sampled_from(parts))

    def share(low, high, of):
        return st.integers(round(100 * low), round(100 * high)).map(lambda percent: percent / 100 * of)

    optional = {
        "thrust": share(0.01, 0.4, one.thrust_N),
        "peak_torque": share(0.01, 1.2, one.torque_Nm),
        "peak_factor": share(1, 4, 1),
        "radial": share(0.01, 0.3, one.shaft_pressure_MPa * one.shaft_mm * one.contact_length_mm),
        "bending": share(0.01, 0.4, one.torque_Nm),
        "speed": share(0.1, 3, 100_000 / one.outer_mm),
        "hub_material": st.sampled_from(["C45", "42CrMo4", "GJL-250", "GJS-500-7", "6061-T6", "304"]),
        "hub_od": share(1.1, 3, one.outer_mm),
        "hub_width": share(0.9, 6, one.contact_length_mm),
        "hub_holes": share(0.05, 0.1, one.outer_mm),
        "flush": st.just(True),
        "guided": st.just(True),
        "shaft_material": st.sampled_from(["C45", "42CrMo4", "304"]),
        "shaft_bore": share(0.1, 0.7, one.shaft_mm),
        "keyway": st.just(True),
        "shaft_end": st.just(True),
        "temperature": st.integers(-30, 120),
        "count": st.integers(1, 3),
        "tightening": share(0.6, 1, 1),
        "safety_factor": share(1, 2, 1),
        "method": st.sampled_from(["recommended", "printed"]),
        "flange": st.sampled_from("FH"),
        "clamp_force": share(0.3, 1.3, 5 * one.thrust_N),
    }
    names = draw(st.lists(st.sampled_from(list(optional)), unique=True, max_size=7))
    return one, {"torque": draw(share(0.01, 0.6, one.torque_Nm))} | {
        name: draw(optional[name]) for name in names
    }


def machine_duty(sized, machine, chance):
    """A duty in proportion to a part, for this machine or none. Any input may be left out."""
    share, shaft = chance.uniform, sized.shaft_mm
    torque = 10 ** share(-2.3, -0.4) * min(sized.torque_Nm, shaft**3 / 25)
    pitch, span = share(1.2, 7) * sized.outer_mm, 30 + share(3, 20) * shaft
    pull, conveys = 2000 * torque / pitch, machine == "pulley"
    placings = [
        {"bearing_centres": span, "position": share(0.15, 0.5) * span},
        {"bearing_centres": span, "overhang": 5 + share(0.5, 3) * shaft},
        {"bearing_centres": span},
        {"overhang": 5 + share(0.5, 3) * shaft},
    ]
    journal = {"journal": 0.8 * shaft, "journal_length": 0.06 * span, "shoulder_radius": 0.05 * shaft}
    # The odds of each group of inputs, and their values.
    groups = [
        (0.93, {"torque": torque}),
        (0.35, {"peak_torque": share(1, 10) * torque}),
        (0.2, {"peak_factor": share(1, 10)}),
        (0.2, {"peaks": chance.choice(["frequent", "rare"])}),
        (0.15, {"reversing": True}),
        (0.15, {"load": chance.choice(["moderate", "heavy"])}),
        (0.1, {"service_factor": share(1, 4)}),
        (0.4, {"speed": share(0.05, 1) ** 2 * 600_000 / sized.outer_mm}),
        (0.1, {"thrust": share(0.01, 0.2) * sized.thrust_N}),
        (0.1 if machine else 0.5, {"radial": share(0.1, 25) * shaft**2}),
        (0.1 if machine else 0.3, {"bending": share(0.01, 1) * torque}),
        (0.1, {"shaft_bending": share(0.1, 3) * torque}),
        (0.6, {"hub_material": chance.choice(METALS)}),
        (0.1, {"hub_yield": share(150, 600)}),
        (0.2 * sized.rules.in_hub_bore, {"hub_od": min(share(1.2, 3) * sized.outer_mm, 0.9 * pitch)}),
        (0.25, {"hub_width": share(0.9, 4) * sized.width_mm}),
        (0.6, {"shaft_material": chance.choice(["C45", "42CrMo4", "42CrMo4", "304"])}),
        (0.1, {"shaft_yield": share(200, 700)}),
        (0.05, {"shaft_tensile": share(700, 1000)}),
        (0.1, {"temperature": share(-20, 120)}),
        (0.1, {"tightening": share(0.6, 1)}),
        (0.1, {"keyway": True}),
        (0.1, {"count": 2}),
        (1 if machine else 0, {"machine": machine}),
        (0.95 if conveys else 1, {"pitch_diameter": pitch}),
        (0.4, {"root_diameter": share(0.75, 0.97) * pitch}),
        (0.4, {"weight": share(0.01, 1) * 6e-5 * pitch**2 * shaft}),
        (0.25, {"resultant": share(0.8, 5) * pull}),
        (0.15, {"load_offset": share(0, 1) * shaft}),
        (0.3, {"helix_angle": share(0, 25)}),
        (0.1, {"deflection_limit": share(0.02, 1), "slope_limit": share(1, 10)}),
        (0 if conveys else 0.65, chance.choice(placings)),
        (0.9, {"bearing_centres": span, "hub_centres": share(0.5, 0.8) * span}),
        (0.25, {"tight_tension": share(1.5, 4) * pull}),
        (0.25, {"slack_tension": share(0.3, 1.5) * pull}),
        (0.2, {"effective_tension": share(0.5, 2) * pull}),
        (0.2, {"start_tight_tension": share(3, 9) * pull}),
        (0.2, {"start_slack_tension": share(0.5, 3) * pull}),
        (0.2, {"wrap": share(150, 230)}),
        (0.2 * conveys, {"drive_load": share(0.1, 2) * pull, "overhang": 5 + 2 * shaft}),
        (0.2, {"shell_bore": 0.93 * pitch, "disc_thickness": 1 + 0.2 * shaft}),
        (0.15, journal),
    ]
    duty = {}
    for odds, group in groups:
        if chance.random() < odds and all(machine in MACHINE_FIELDS.get(name, [machine]) for name in group):
            duty |= group
    return duty


def within(limit, chance):
    """An end of the range, or between. A range with no upper end is tried up to the largest input."""
    least = limit["least"] or 0
    most = limit["most"] or min(least * chance.choice([1.5, 3, 10, 100]), LARGEST)
    return chance.choice([least, most, chance.uniform(least, most)])


def strong_enough(place, needed, result, chance):
    """A figure, or a listed steel that has it in this section and heat."""
    section = result.part.shaft_mm if place == "shaft" else result.part.outer_mm
    heat, derated = result.duty.temperature or 0, result.duty.method == "recommended"
    grades = [grade_at(GivenMaterial(name, None, None, heat, derated), section) for name in STEELS]
    named = [{f"{place}_material": grade.name} for grade in grades if grade.elastic >= needed]
    return chance.choice([{f"{place}_yield": max(needed, 1)}, *named[:1], *named[-1:]])


def meeting(result, chance):
    """Inputs that meet the requirements. Now and then one is left open."""
    limits, filled = {limit["field"]: limit for limit in result.limits}, {}
    for field in "hub_od", "hub_width":
        if field in limits and chance.random() < 0.85:
            filled[field] = within(limits[field], chance)
    if limits.get("hub_od", {}).get("material"):
        filled["hub_material"] = limits["hub_od"]["material"]
    bore = limits.get("shaft_bore")
    if bore and bore["most"] and chance.random() < 0.5:
        filled["shaft_bore"] = within(bore, chance)
        return filled | strengths(limits, ["hub"], result, chance) | named_shaft(bore)
    return filled | strengths(limits, ["hub", "shaft"], result, chance)


def named_shaft(bore):
    return {"shaft_material": bore["material"]} if bore["material"] in materials() else {}


def strengths(limits, places, result, chance):
    filled = {}
    for place in places:
        of_yield, tensile = limits.get(f"{place}_yield"), limits.get(f"{place}_tensile")
        if of_yield and tensile:
            least = max(of_yield["least"], 1)
            filled |= {f"{place}_yield": least, f"{place}_tensile": max(least, tensile["least"])}
        elif of_yield:
            filled |= strong_enough(place, of_yield["least"], result, chance)
    return filled


_SPELLINGS = {
    "kN·m": "kN*m",
    "N·m": "N*m",
    "lbf·ft": "lbf*ft",
    "kg/m³": "kg/m**3",
    "lb/in³": "lb/inch**3",
    "/mm": "1/mm",
    "/in": "1/inch",
    "/K": "1/K",
    "/°F": "1/delta_degF",
    "°F": "delta_degF",
    "rpm": "1/min",
    "m/s²": "m/s**2",
    "ft/s²": "ft/s**2",
    "kg/m": "kg/m",
    "lb/ft": "lb/ft",
    "m/s": "m/s",
    "ft/min": "ft/min",
    "°": "degree",
    "arcmin": "arcminute",
    "mm⁴": "mm**4",
    "in⁴": "inch**4",
    "in": "inch",
    **{name: name for name in ("mm", "kN", "N", "lbf", "kW", "hp", "MPa", "psi", "K")},
}
_IN_SI = {name: UNITS.Quantity(1, unit).to_base_units().magnitude for name, unit in _SPELLINGS.items()}
_FIGURE = re.compile(rf"([\d.]+) ?({'|'.join(sorted(_SPELLINGS, key=len, reverse=True))})")


def calculate(expression, **values):
    functions = {
        name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "sinh", "cosh", "exp", "pi")
    }
    functions |= {"lg": math.log10, "ln": math.log}
    functions["ceil"] = lambda value: math.ceil(value - 1e-9)
    return eval(expression.replace("^", "**"), functions, values)


def read_aloud(printed):
    """Work out a line of figures as a reader with a calculator would, in SI units."""
    text = _FIGURE.sub(lambda match: f"({match[1]}*{_IN_SI[match[2]]!r})", printed)
    for symbol, meaning in {
        "×": "*",
        "−": "-",
        "√": "sqrt",
        "π": "pi",
        "²": "^2",
        "³": "^3",
        "⁴": "^4",
    }.items():
        text = text.replace(symbol, meaning)
    return calculate(text)


def in_si(value, symbol):
    return value * read_aloud(f"1 {unit_name(SYMBOLS[symbol][0])}".strip())


def as_printed(step, answer, share):
    """The printed answer of a step, within a share of it. A safety is rounded down to two decimals."""
    return pytest.approx(read_aloud(answer), rel=share, abs=0.012 if step.formula.kind == "safety" else None)


def wait_until(condition, pause=time.sleep):
    """`pause` passes so many seconds between two looks."""
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        pause(0.02)
