"""The Python functions: their keywords, their answers, and that they agree with the command line."""

import inspect
import json
import pickle
import re
import subprocess
import sys
from typing import get_args, get_type_hints

import pandas as pd
import pytest
from support import INPUTS, ROOT

import hublock
from hublock.api import keywords
from hublock.checks.any_hub import DUTY_FIELDS
from hublock.duty.fields import FIELDS
from hublock.fem.shape import Shape
from hublock.selection.filters import Filters

LIST = INPUTS / "drives-clean.csv"
HUB = {"hub_material": "C45", "hub_od": 140, "hub_width": 60}
HUB_OPTIONS = "--hub-material C45 --hub-od 140 --hub-width 60"
CALLS = {
    "select --shaft 50 --torque 800": lambda: hublock.select(shaft=50, torque=800),
    "check CL50x80B --torque 800": lambda: hublock.check("CL50x80B", torque=800),
    "replace 140x190": lambda: hublock.replace("140x190"),
    "replace CL50x80B --torque 800": lambda: hublock.replace("CL50x80B", torque=800),
    "hub --bore 90 --pressure 120": lambda: hublock.hub(bore=90, pressure="120 MPa"),
    f"stress CL50x80B {HUB_OPTIONS}": lambda: hublock.stress("CL50x80B", **HUB),
    "list --shaft 50 --in-stock": lambda: hublock.parts(shaft=50, in_stock=True),
    "fitting CL50x80B --tightening 80%": lambda: hublock.fitting("CL50x80B", tightening=0.8),
    "batch --hub-material C45": lambda: hublock.batch(LIST, hub_material="C45"),
}


@pytest.mark.parametrize("command", CALLS)
def test_each_answer_is_the_commands_and_fits_a_notebook(cli, command):
    answer = CALLS[command]()
    printed = cli(f"{command} --json", *[LIST] * command.startswith("batch")).stdout
    assert json.loads(json.dumps(answer.to_dict())) == json.loads(printed)
    assert len(repr(answer)) < 80
    assert "<table" in answer._repr_html_() or "<svg" in answer._repr_html_() or command.startswith("hub")
    rows = answer.rows()
    frame = pd.DataFrame(rows)
    assert frame.shape == (len(rows), len(rows[0])) and len(rows) > 0
    assert all(isinstance(cell, str | float | int | None) for row in rows for cell in row.values())


def test_the_keywords_are_the_fields():
    context = {"units", "lang", "catalogue"}
    typed = get_type_hints(keywords.DutyKeywords)
    assert typed.keys() == FIELDS.keys() | context
    assert get_type_hints(keywords.HubKeywords).keys() == {one.name for one in DUTY_FIELDS} | {
        "units",
        "lang",
    }
    assert get_type_hints(keywords.FilterKeywords).keys() == {*Filters._fields, *context}
    assert get_type_hints(keywords.StressKeywords).keys() == {*typed, *Shape._fields}
    for name, field in FIELDS.items():
        assert (typed[name] is bool) == (field.kind == "flag")
        if field.choices:
            assert get_args(get_args(typed[name])[0]) == field.choices
    assert {"hub_od", "series", "prefer"} <= inspect.signature(hublock.select).parameters.keys()


def test_a_type_checker_finds_a_wrong_keyword(tmp_path):
    program = "import hublock\nhublock.select(shaft=50, torque='1 kNm').candidates[0].verdict\n"
    (tmp_path / "use.py").write_text(program + "hublock.select(torgue=5)\nhublock.check('B', load='hard')\n")
    command = [sys.executable, "-m", "mypy", str(tmp_path / "use.py")]
    found = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, check=False).stdout
    assert re.findall(r":(\d+): error", found) == ["3", "4"], found


def test_the_import_is_light_and_no_module_hides_a_function():
    program = (
        "import sys, hublock; assert 'hublock.api' not in sys.modules; import hublock.fem.shape; "
        "assert all(callable(getattr(hublock, name)) for name in hublock.__all__ if name[0] != '_'); "
        "assert not {'numpy', 'typst', 'ezdxf', 'starlette', 'click'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


def test_an_earlier_duty_can_be_changed():
    best = hublock.select(shaft=50, torque=800, hub_material="C45", keyway=True).candidates[0]
    assert hublock.check(best.part.id, duty=best.duty) == best
    changed = hublock.check(best.part.id, duty=best.duty, torque="1 kNm", keyway=None).duty
    assert (changed.torque, changed.keyway, changed.hub_material) == (1000, False, "C45")
    strong = hublock.check(
        "CL50x80B", torque=500, hub_yield=600, hub_od=100, hub_width=60, tightening="25 Nm"
    )
    weak = hublock.check("CL50x80B", duty=strong.duty, hub_material="S235", tightening=1)
    assert (strong.verdict, weak.verdict, weak.duty.hub_yield, weak.duty.screw_torque) == (
        "pass",
        "fail",
        None,
        None,
    )
    doubted = hublock.check("CL60x90B", torque="1.148").duty
    assert hublock.check("CL60x90B", duty=doubted, hub_od=150).verdict == "consult"
    assert pickle.loads(pickle.dumps(best)).verdict == "pass"


def test_documents_are_returned_and_written(tmp_path):
    duty = {"torque": 800, "hub_material": "C45"}
    assert hublock.drawing("CL50x80B", **duty)._repr_svg_().lstrip().startswith("<")
    assert hublock.drawing("CL50x80B").verdict is None
    made = {
        "a.dxf": hublock.drawing("CL50x80B", tmp_path / "a.dxf", **duty),
        "a.pdf": hublock.report("CL50x80B", str(tmp_path / "a.pdf"), tag="P-1", **duty),
    }
    for name, document in made.items():
        assert (tmp_path / name).read_bytes() == document.data and document.verdict == "pass"
    hublock.fitting("CL50x80B", tmp_path / "b.pdf")
    assert (tmp_path / "b.pdf").read_bytes().startswith(b"%PDF")
    with pytest.raises(hublock.InputError, match=r"must end in \.pdf"):
        made["a.pdf"].save(tmp_path / "a.svg")


def test_a_list_is_saved_and_never_over_its_input(tmp_path):
    (tmp_path / "in.csv").write_text("Tag,Shaft,Load\nA,50,0.8\nB,50,x\n")
    run = hublock.batch(tmp_path / "in.csv", tmp_path / "out.csv", columns={"Load": "torque kNm"})
    assert (run.verdict, [row["design_torque_Nm"] for row in run.rows()]) == ("error", [1600, None])
    assert "pass" in (tmp_path / "out.csv").read_text("utf-8-sig")
    with pytest.raises(hublock.InputError, match="is an input"):
        run.save(tmp_path / "in.csv")


def test_a_users_text_stays_text_in_a_notebook(tmp_path):
    (tmp_path / "in.csv").write_text("Tag,Shaft,Torque\n<script>,50,800\n")
    assert "&lt;script&gt;" in hublock.batch(tmp_path / "in.csv")._repr_html_()


def test_the_fields_of_the_json_are_attributes():
    hub = hublock.hub(bore=90, pressure=120, hub_material="C45")
    assert (hub.min_hub_od_mm, hub.advised_hub_od_mm) == pytest.approx((136.41, 148.74), abs=0.03)
    with pytest.raises(AttributeError, match="colour"):
        _ = hub.colour


@pytest.mark.parametrize(
    ("call", "field"),
    [
        (lambda: hublock.select(torgue=5), "torgue"),
        (lambda: hublock.check("CL50x80B", torque=5, series="B"), "series"),
        (lambda: hublock.hub(bore=90), "pressure"),
        (lambda: hublock.hub(bore=90, pressure=100, torque=5), "torque"),
        (lambda: hublock.parts(torque=5), "torque"),
        (lambda: hublock.drawing("CL50x80B", format="png"), "format"),
        (lambda: hublock.report("CL50x80B", torque=5, offset=3), "stress"),
        (lambda: hublock.batch(LIST, decimal="dot"), "decimal"),
        (lambda: hublock.batch(LIST, torgue=5), "torgue"),
        (lambda: hublock.select(duty={"torque": 5}), "duty"),
    ],
)
def test_no_keyword_is_ignored(call, field):
    with pytest.raises(hublock.InputError) as refusal:
        call()
    assert refusal.value.field == field
