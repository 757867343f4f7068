import csv
import math
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import INPUTS, UNITS

from hublock import InputError
from hublock.duty.fields import FIELDS
from hublock.duty.reading import read_duty, read_field
from hublock.quantities.reading import Habits, read_quantity
from hublock.quantities.units import UNITS as SPELT
from hublock.quantities.writing import show

with (INPUTS / "quantities.tsv").open(encoding="utf-8") as file:
    SPELLINGS = list(csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]
SPELLINGS += [
    ["shaft", "⌀ 50 mm H7", "50"],
    ["shaft", "50m6", "50"],
    ["shaft", "0.05 m", "50"],
    ["shaft", "dia. 2″", "50.8"],
    ["shaft", "1 ⁷⁄₁₆", "36.5125"],
    ["shaft", "3/4", "19.05"],
    ["shaft", ".5in", "12.7"],
    ["shaft", "φ80", "80"],
    ["torque", "1.234,5 Nm", "1234.5"],
    ["torque", "1,234.5 Nm", "1234.5"],
    ["torque", "1'700", "1700"],
    ["torque", "1\u202f700,5 N m", "1700.5"],
    ["torque", "1,200,000 N·mm", "1200"],
    ["torque", "2e3", "2000"],
    ["power", "1 1/2 HP", "1.11855"],
    ["speed", "1 450 1/min", "1450"],
    ["temperature", "−4 °F", "-20"],
    ["temperature", "80℃", "80"],
    ["ratio", "i = 24,5", "24.5"],
    ["ratio", "30/1", "30"],
    ["tightening", "80%", "0.8"],
    ["tightening", "80", "0.8"],
    ["tightening", "0.8", "0.8"],
    *(
        [field, typed, "refused"]
        for field, typed in [
            ("shaft", "17/16"),
            ("shaft", "50/60"),
            ("shaft", "50-60"),
            ("shaft", "1/0"),
            ("shaft", "-50"),
            ("shaft", "16-Jul"),
            ("shaft", "1,375 in"),
            ("shaft", "9" * 500),
            ("torque", "1,2,3"),
            ("torque", "inf"),
            ("torque", "5 mNm"),
            ("torque", "1,500 Nm"),
            ("power", "5 mW"),
            ("power", "-5"),
            ("ratio", "1:30"),
            ("ratio", "0"),
            ("tightening", "50%"),
            ("tightening", "120%"),
            ("count", "1.5"),
            ("count", "5"),
            ("keyway", "maybe"),
            ("hub_material", "cheese"),
            ("load", "light"),
            ("safety_factor", "0.5"),
        ]
    ),
]


@pytest.mark.parametrize(("field", "typed", "reading"), SPELLINGS, ids=lambda text: text[:20])
def test_spellings(field, typed, reading):
    fields = {"power": 1, "speed": 100, field: typed}
    if reading.startswith("refused"):
        with pytest.raises(InputError) as refusal:
            read_duty(fields)
        assert refusal.value.field == field
    else:
        assert getattr(read_duty(fields), field) == pytest.approx(float(reading.split()[0]), rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "kind", "theirs", "base"),
    [
        ("ft-lb", "torque", "lbf*ft", "N*m"),
        ("oz-in", "torque", "ozf*inch", "N*m"),
        ("kip·ft", "torque", "kip*ft", "N*m"),
        ("kgf cm", "torque", "kgf*cm", "N*m"),
        ("kip", "force", "kip", "N"),
        ("daN", "force", "daN", "N"),
        ("hp", "power", "hp", "kW"),
        ("PS", "power", "metric_horsepower", "kW"),
        ("ksi", "pressure", "ksi", "MPa"),
        ("kgf/mm²", "pressure", "kgf/mm**2", "MPa"),
        ("oz", "mass", "oz", "kg"),
        ("ft", "length", "ft", "mm"),
    ],
)
def test_factors_agree_with_pint(typed, kind, theirs, base):
    assert read_quantity("x", f"3 {typed}", kind).value == pytest.approx(UNITS.Quantity(3, theirs).m_as(base))


def test_inch_working_reads_a_bare_length_as_inches_but_not_a_float():
    assert read_duty({"shaft": "2", "speed": "60"}, "inch").shaft == 50.8
    assert read_duty({"shaft": 50.0}, "inch").shaft == 50
    with pytest.raises(InputError, match="needs its unit"):
        read_duty({"torque": "500"}, "inch")


@pytest.mark.parametrize(
    ("decimal", "typed", "value"), [(",", "1.450", 1450), (",", "1,450", 1.45), (".", "1,450", 1450)]
)
def test_a_known_decimal_mark_settles_thousands(decimal, typed, value):
    assert read_quantity("speed", typed, "speed", Habits(decimal)).value == value


def test_a_dot_that_may_be_a_thousands_mark_is_pointed_out():
    assert "read as 6, not as 6000" in read_duty({"torque": "6.000"}).queries[0].text()


@pytest.mark.parametrize(
    ("fields", "culprit"),
    [
        ({"power": 5}, "speed"),
        ({"shaft": 50, "shaft_bore": 50}, "shaft_bore"),
        ({"shaft": 50, "hub_od": 40}, "hub_od"),
        ({"hub_yield": 500, "hub_tensile": 400}, "hub_yield"),
        ({"torque": float("nan")}, "torque"),
        ({"torque": True}, "torque"),
        ({"torque": 10**400}, "torque"),
        ({"torqe": 5}, "torqe"),
    ],
)
def test_contradictions_name_their_field(fields, culprit):
    with pytest.raises(InputError) as refusal:
        read_duty(fields)
    assert refusal.value.field == culprit


@given(
    st.sampled_from(list(FIELDS)), st.text("0123456789 .,/-:eE%½kNmin\"'", max_size=12) | st.text(max_size=8)
)
def test_any_text_is_read_or_refused_by_name(field, text):
    try:
        value = getattr(read_duty({"speed": 1, field: text}), field)
    except InputError as refusal:
        assert refusal.field == field
    else:
        low, high = FIELDS[field].limits
        assert not isinstance(value, float) or low <= value <= high


@pytest.mark.parametrize(
    ("field", "typed", "cause"),
    [
        *(
            ("power", typed, "two values")
            for typed in ("11/15", "4/5.5", "1/2", "1/2 kW", "10/15 hp", "2/3 hp")
        ),
        *(("torque", typed, "two values") for typed in ("800/2400 Nm", "3000/1500", "800 Nm / 2400 Nm")),
        *(("speed", typed, "two values") for typed in ("960/1450", "960 / 1450 1/min", "1 450/2 900")),
        *(("shaft", typed, "two values") for typed in ("50/60", "30/32", "60/64", "25/32 mm", "40/50/60")),
        *(
            ("shaft", typed, "a range")
            for typed in ("50-60", "50...60", "50…60", "50 to 60", "50~60", "50 – 60")
        ),
        *(("ratio", typed, "a range") for typed in ("20-30", "20 to 30")),
        ("power", "11 kW - 15 kW", "a range"),
        ("thrust", "5-8", "a range"),
        *(("power", typed, "a product") for typed in ("2 x 15 kW", "2×15", "15 kW x 2", "2*15")),
        *(
            ("torque", typed, "or a bound")
            for typed in ("ca. 63", ">500", "≤ 500", "max 500", "500 Nm max.", "~63")
        ),
        *(("shaft", typed, "a ditto mark") for typed in ('"', "〃", "do.", "ditto", "dto.", "-do-", "″")),
        ("ratio", '"', "a ditto mark"),
        ("shaft", "17/16", "has a space been lost"),
        ("shaft", "1-7/16 furlongs", "not a known unit"),
        ("torque", "5 min-1", "that is a speed"),
    ],
)
def test_a_refusal_says_what_the_text_is(field, typed, cause):
    with pytest.raises(InputError, match=cause):
        read_field(FIELDS[field], typed)


@pytest.mark.parametrize("typed", ["2.9375", "1,4375", "1.438", "Ø2.5", "2", "4.4375"])
def test_a_bare_shaft_in_sixteenths_gets_a_hint(typed):
    assert "looks like inches" in read_field(FIELDS["shaft"], typed).remark.text()


@pytest.mark.parametrize("typed", ["2.9375in", "2.9375 mm", "1 7/16", "6.35", "12.5", "15.875", "8", 2.9375])
def test_other_shafts_get_none(typed):
    assert read_field(FIELDS["shaft"], typed).remark is None


@pytest.mark.parametrize("command", ["select", "check CL60x90B"])
def test_the_hint_about_inches_is_shown(cli, command):
    line = f"{command} --shaft 2.9375 --torque 500Nm"
    assert "write 2.9375in or use inch units" in " ".join(cli(line).stdout.split())
    assert "looks like inches" not in " ".join(cli(f"{line} --units inch").stdout.split())


def test_shuffled_pieces_are_read_or_refused_under_any_habits():
    chance = random.Random(7)
    numbers = ["0", "1", "2", "7", "16", "748", "1.748", "9" * 30, "٣", "１", "½", "⁷", "₁", "e999", "e-999"]
    marks = [*" .,/:-+±~'\"x×%Ø\n\0\ud800", " to ", "i=", "h7", "ca.", "..."]
    pieces = [numbers, numbers, marks, marks, list(SPELT)]
    fields, read = [field for field in FIELDS.values() if field.limits != (0, 0)], 0
    for _ in range(20_000):
        field = chance.choice(fields)
        text = "".join(chance.choice(chance.choice(pieces)) for _ in range(chance.randint(1, 6)))
        unit = chance.choice([None, *(one for one in SPELT.values() if one.kind == field.kind)][:12])
        decimal = chance.choice(["typed", ".", ",", "unknown"])
        try:
            value = read_field(field, text, Habits(decimal, unit, chance.random() < 0.2)).value
        except InputError as refusal:
            assert refusal.field == field.name
        else:
            assert math.isfinite(value) and field.limits[0] <= value <= field.limits[1], text
            read += 1
    assert read > 500


@pytest.mark.parametrize("field", ["torque", "ratio", "keyway", "load", "hub_material"])
def test_a_long_text_is_refused_unread(field):
    with pytest.raises(InputError, match="longer than 80 characters"):
        read_field(FIELDS[field], "9" * 100_000)


def test_limits_round_to_the_safe_side():
    assert [show(136.41, kind) for kind in ("length+", "length-")] == ["136.5 mm", "136.4 mm"]
    assert show(0.1 + 0.2, "length+") == "0.3 mm"
    assert show(100, "temperature", "inch") == "212 °F"
