import json
import re
from itertools import pairwise
from xml.etree import ElementTree

import ezdxf
import pytest
from pypdf import PdfReader
from support import INPUTS, PARTS, calculate, check, declared, part

from hublock.checks.formulas import Formula
from hublock.checks.symbols import SYMBOLS
from hublock.documents import typeset
from hublock.documents.drawing.sheet import draw
from hublock.documents.screw_pictures import screws_svg, screws_text
from hublock.mechanics.screws import crosswise_order

DUTY = "--torque 700 --thrust 5kN --hub-material C45 --hub-width 60"
KINDS = {
    kind: [one for one in PARTS if one.kind == kind] for kind in dict.fromkeys(one.kind for one in PARTS)
}
EXTREMES = [pick(found, key=lambda one: one.shaft_mm) for found in KINDS.values() for pick in (min, max)]
MARKUP = '#panic("x") *a* _b_ $c$ <d> @e `f` \\ [g] // h & -- fi ~'


def pages(path):
    return ["".join(page.extract_text().split()) for page in PdfReader(path).pages]


def has(text, *pieces):
    return [piece for piece in pieces if "".join(piece.split()) not in text] == []


def test_the_report_bears_the_results_figures(cli, tmp_path):
    record = json.loads(
        cli(
            f"report CL50x80B {DUTY} --json -o", tmp_path / "r.pdf", "--project", "Mill", "--tag", "CV-1"
        ).stdout
    )
    first, *rest = pages(tmp_path / "r.pdf")
    assert has(first, "Mill", "CV-1", "CL50x80B", "PASS", "Ø50 h8", "0/−0.039", "Checked by")
    assert has(rest[0], "1400 N·m", "1770 N·m")
    hub = float(re.search(r"≥([\d.]+)mminC45", rest[0])[1])
    assert 0 <= hub - record["min_hub_od_mm"] < 0.1
    assert has(
        "".join(rest),
        *(step["title"] for step in record["steps"]),
        "Not checked",
        "hublock 0.",
    )
    assert has("".join(rest), f"{record['resultant_torque_Nm']:.0f} N·m", "catalogue", "mechanics")


@pytest.mark.parametrize("hub", ["", "--hub-width 80 --hub-od 150"])
def test_a_simple_report_fits_three_pages_and_its_appendix(cli, tmp_path, hub):
    duty = f"CL50x80D --shaft 50 --power 15kW --speed 140 --thrust 5kN --hub-material C45 {hub}"
    record = json.loads(cli(f"report {duty} --json -o", tmp_path / "r.pdf").stdout)
    found = pages(tmp_path / "r.pdf")
    text = "".join(found)
    assert len(found) <= 3 + bool(hub) and has("".join(found[:3]), "Not checked")
    assert has(
        text,
        "Load The design",
        "Grip Holds",
        "Hub Holds",
        "Shaft Holds",
        "negligible",
        "Symbols",
        "Checked by",
    )
    near = [re.sub(r" \(speed limits it to [\d.]+ m\)", "", words) for words in record["requirements"]]
    assert has(text, *near, "2061 N·m", "4300 N·m", "305 MPa", "220.8 MPa")
    assert has(text, "Appendix") == bool(hub)


def test_errata_warnings_and_the_stress_check_are_in_the_report(cli, tmp_path):
    answer = cli(
        "report CL70x110DS --torque 900 --hub-material C45 --method printed --stress -o", tmp_path / "r.pdf"
    )
    first, *rest = pages(tmp_path / "r.pdf")
    assert answer.exit_code == 1 and has(first, "FAIL", "The hub yields", "recommended method asks for")
    assert has(
        "".join(rest),
        "printed: 145 kN·m",
        "Contact redistribution",
        "Peak hoop stress",
    )


@pytest.mark.parametrize("units", ["mm", "inch"])
@pytest.mark.parametrize("one", EXTREMES, ids=lambda one: one.id)
def test_every_document_for_the_smallest_and_largest_of_each_kind(cli, tmp_path, one, units):
    given = [one.id, "--shaft", f"{one.shaft_mm}mm", "--torque", "1Nm", "--units", units, "-o"]
    for command, name in (
        ("report", "r.pdf"),
        ("fitting", "f.pdf"),
        ("drawing", "d.svg"),
        ("drawing", "d.dxf"),
    ):
        assert cli(command, *given, tmp_path / name).exit_code in (0, 3)
    (sheet,) = pages(tmp_path / "f.pdf")
    assert has(sheet, one.id, "lbf·ft", "run-out") and has(pages(tmp_path / "r.pdf")[0], one.id, "envelope")
    document = ezdxf.readfile(tmp_path / "d.dxf")
    scale = 25.4 if units == "inch" else 1
    measured = [
        round(dimension.get_measurement() * scale, 3)
        for dimension in document.modelspace().query("DIMENSION")
    ]
    assert {round(size, 3) for size in (one.shaft_mm, one.outer_mm, one.width_mm)} <= set(measured)
    assert (document.units, document.audit().errors) == (1 if units == "inch" else 4, [])
    shown = {
        row
        for dimension in document.modelspace().query("DIMENSION")
        for text in dimension.virtual_entities()
        if text.dxftype() == "MTEXT"
        for row in text.plain_text().splitlines()
    }
    in_svg = ElementTree.parse(tmp_path / "d.svg").getroot().itertext()
    assert shown <= {words.replace("−", "-") for words in in_svg}
    written = "".join([*shown, *(text.dxf.text for text in document.modelspace().query("TEXT"))])
    assert all(ord(letter) < 256 or letter in "≤≥" for letter in written)  # the letters of LibreCAD's font


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        # ISO 286: IT8 is 39 µm over 30 to 50 mm and 46 µm up to 80 mm; IT6 is 16 µm over 30 to 50 mm.
        ("CL50x80B", ["Ø50 h8|0/-0.039|Ra 1.6 µm", "Ø80 H8|+0.046/0|Ra 1.6 µm"]),
        ("CL50x80B --units inch", ["Ø1.9685 h8|0/-0.0015|Ra 63 µin", "Ø3.1496 H8|+0.0018/0|Ra 63 µin"]),
        (
            "CL50x90SD --shaft 40",
            ["Ø40 H6/h6|H6 +0.016/0|h6 0/-0.016|Ra 1.6 µm", "Ø50 h8|0/-0.039|Ra 1.6 µm"],
        ),
    ],
)
def test_limits_and_roughness_stand_on_the_dimensions(cli, tmp_path, line, expected):
    cli(f"drawing {line} -o", tmp_path / "d.dxf")
    shown = [
        text.plain_text().replace("\n", "|")
        for dimension in ezdxf.readfile(tmp_path / "d.dxf").modelspace().query("DIMENSION")
        for text in dimension.virtual_entities()
        if text.dxftype() == "MTEXT"
    ]
    assert [words for words in shown if "Ra" in words] == expected


def test_a_program_that_draws_the_dxf_anew_gets_the_same_sizes_in_mm_and_inches(cli, tmp_path):
    """LibreCAD takes the dimensions' style from the header, and scales its own metric hatch pattern."""
    sizes = {}
    for units, unit, decimals in ("mm", 1, 3), ("inch", 25.4, 4):
        cli(f"drawing CL50x80B --hub-od 150mm --units {units} -o", tmp_path / "d.dxf")
        document = ezdxf.readfile(tmp_path / "d.dxf")
        header, space = document.header, document.modelspace()
        assert (header["$DIMDEC"], chr(header["$DIMDSEP"]), header["$DIMLFAC"]) == (decimals, ".", 1)
        assert header["$DIMTXT"] == pytest.approx(space.query("TEXT").last.dxf.height)
        assert 200 < header["$PLIMMAX"][0] * unit < 300  # A4 or Letter
        hatches = space.query("HATCH")
        lines = [hatch.pattern.lines[0] for hatch in hatches]
        assert {round(line.angle) % 180 for line in lines} == {45, 135}
        spacings = [line.offset.magnitude for line in lines]
        assert spacings == pytest.approx([3.175 * hatch.dxf.pattern_scale for hatch in hatches], rel=1e-6)
        sizes[units] = [unit * size for size in (header["$DIMTXT"], header["$DIMASZ"], *spacings)]
    assert sizes["inch"] == pytest.approx(sizes["mm"], rel=1e-6)


def test_no_extension_line_strikes_through_the_limits_in_a_large_hub():
    """Three rows of nine letters are some 14 mm long on paper, and the bore is drawn 12 mm across."""
    drawing = draw(check(part("CL50x57E"), torque=100, hub_od=300), "mm")
    (shaft,) = (one for one in drawing.dimensions if one.tolerance == "h8")
    assert 57 / 2 + 7 * drawing.scale < shaft.raised < 300 / 2 - 7 * drawing.scale


def test_every_part_is_drawn_within_its_frame():
    for one in PARTS:
        drawing = draw(check(one, torque=0.1), "mm")
        left, top, width, height = drawing.frame
        corners = [corner for area in drawing.areas for corner in area.corners]
        corners += [
            (each.line, 0) if each.diameter else (each.first[0], each.line) for each in drawing.dimensions
        ]
        assert all(left < x < left + width and top - height < y < top for x, y in corners), one.id


def test_the_hub_guide_is_drawn_only_where_one_is_needed(cli, tmp_path):
    for name, needed in ("CL50x80B", True), ("CL50x80D", False):
        cli(f"drawing {name} -o", tmp_path / "d.svg")
        assert ("hub guide" in (tmp_path / "d.svg").read_text("utf-8")) == needed


def unmath(source):
    """Typeset mathematics read back as arithmetic."""
    source = re.sub(r'_"(\w+)"', r"_\1", source).replace(" dot ", "*").replace("tr: ", "")
    for name, letter in typeset.GREEK.items():
        source = source.replace(letter, name)
    return source


def test_typeset_formulas_mean_what_the_expressions_do():
    values = {symbol: 1 + index / 50 for index, symbol in enumerate(SYMBOLS)} | {
        "sigma": 9,
        "D_a": 7,
        "d": 5,
        "A": 6,
    }
    for formula in declared(Formula):
        source = unmath(typeset.as_math(formula.expression).replace(" slash ", "/")).replace(
            "attach(e,", "pow(2.718281828459045,"
        )
        assert calculate(source, frac=lambda a, b: a / b, attach=pow, **values) == pytest.approx(
            calculate(formula.expression, **values)
        )


@pytest.mark.parametrize("command", ["report", "fitting"])
def test_markup_prints_as_typed(cli, tmp_path, command):
    cli(f"{command} CL50x80B {DUTY} -o", tmp_path / "r.pdf", "--tag", MARKUP, "--project", "a\x1b\nb")
    assert has(pages(tmp_path / "r.pdf")[0], MARKUP)


def test_a_users_part_name_stays_text(cli, tmp_path):
    name = "<b>&#$%%c"
    (tmp_path / "own.csv").write_text((INPUTS / "own-catalogue.csv").read_text().replace("EX-52x82", name))
    for command, file in ("drawing", "d.svg"), ("drawing", "d.dxf"), ("report", "r.pdf"):
        cli(command, name, "--torque", "5", "--catalogue", tmp_path / "own.csv", "-o", tmp_path / file)
    assert name in ElementTree.parse(tmp_path / "d.svg").getroot().itertext()
    assert name.replace("%", "%%%") in (tmp_path / "d.dxf").read_text("utf-8")
    assert has(pages(tmp_path / "r.pdf")[0], name)


@pytest.mark.parametrize(
    "count", sorted({one.screw_count for one in PARTS if one.screw_count} | set(range(1, 16)))
)
def test_the_tightening_order(count):
    order = crosswise_order(count)
    assert sorted(order) == list(range(count))
    steps = [min((a - b) % count, (b - a) % count) for a, b in pairwise(order)]
    assert sum(step == count // 2 for step in steps) >= count // 2
    assert count < 7 or min(steps) > 1
    numbers = [order.index(position) + 1 for position in range(count)]
    assert sorted(map(int, " ".join(screws_text(numbers)).split())) == sorted(numbers)
    assert [
        int(text.text) for text in ElementTree.fromstring(screws_svg(numbers)).findall("{*}text")
    ] == numbers


def test_reduced_tightening_carries_through(cli, tmp_path):
    line = "fitting CL50x80B --tightening 60%"
    assert [
        stage["torque_Nm"] for stage in json.loads(cli(line, "--json").stdout)["stages"]
    ] == pytest.approx([7, 14, 21, 21])
    cli(line, "-o", tmp_path / "f.pdf")
    for words in "".join(cli(line).stdout.split()), pages(tmp_path / "f.pdf")[0]:
        assert has(words, "7 N·m 5.2 lbf·ft", "21 N·m 15.5 lbf·ft", "Reduced tightening: 60 %")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("Z2-50x80", "film of light oil"),
        ("CL50x60HL", "Take all oil off"),
        ("CL50x60HL", "at most 0.02 mm"),
        ("CL50x60HL", "tab of the washer"),
        ("CL50x90SD", "round the circle"),
        ("CL50x90SD", "Degrease the shaft"),
        ("CL50x80D", "middle ring"),
        ("CL50x57E", "flange still stands clear"),
        ("CL50x90SD --tightening 80%", "Not used"),
        ("NL600x695D", "could break it"),
        ("CL60x86ML-C", "CONSULT"),
    ],
)
def test_each_series_has_its_procedure(cli, name, words):
    assert words in " ".join(cli(f"fitting {name}").stdout.split())


def test_batch_reports_have_safe_names(cli, tmp_path):
    (tmp_path / "list.csv").write_text("tag,shaft,torque\n../../a:b,50,100\nCON,50,9e6\nCON,50,x\n,60,100\n")
    cli("batch", tmp_path / "list.csv", "--reports", tmp_path / "out/pdf", "--series", "B")
    written = sorted((tmp_path / "out/pdf").iterdir())
    assert [path.name for path in written] == ["2-a-b.pdf", "3-CON.pdf", "5-CL60x90B.pdf"]
    assert has(pages(written[0])[0], "../../a:b", "PASS") and has(pages(written[1])[0], "FAIL")


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("drawing CL50x80B", "d.png"),
        ("drawing CL50x80B --hub-od 70", "d.svg"),
        ("report CL50x80B", "r.pdf"),
        (f"report CL50x80B {DUTY} --offset 3", "r.pdf"),
        ("drawing CL50x80B", "no/d.svg"),
    ],
)
def test_a_refused_document_leaves_no_file(cli, tmp_path, line, name):
    assert cli(line, "-o", tmp_path / name).exit_code == 2
    assert list(tmp_path.iterdir()) == []
