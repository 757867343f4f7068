"""What is said of the input, of the catalogue's data and by the Python functions follows the language."""

import errno
import os
import pickle
import re

import pytest
from dummy_language import bypassed, disguised
from support import PARTS, part

import hublock
from hublock.api import notebook
from hublock.catalogue import guide
from hublock.catalogue.audit import audit, objections
from hublock.catalogue.index import built_in, find_part
from hublock.catalogue.machining import seats
from hublock.catalogue.names import read_name
from hublock.catalogue.other_makers import families
from hublock.catalogue.part import BENDING_FIGURES, FIGURES
from hublock.catalogue.series import KINDS, all_series
from hublock.duty.fields import FIELDS, choice_text
from hublock.duty.reading import read_duty
from hublock.errors import InputError, our_fault, system_cause
from hublock.language import ENGLISH, gettext, language_named, speaking
from hublock.quantities.notation import as_text
from hublock.saving import check_output
from hublock.standards.materials import materials

CHOICES = [choice for field in FIELDS.values() for choice in field.choices]
GEAR = {"machine": "gear", "pitch_diameter": 300}
DUTY = {"shaft": 50, "torque": 500, "hub_material": "C45"}


@pytest.fixture
def both(dummy):
    """What a function gives in English, and then in the dummy language."""

    def said(function):
        found = []
        for language in ENGLISH, language_named(dummy):
            with speaking(language):
                found.append(function())
        return found

    return said


def refusal(function, *arguments, **keywords):
    with pytest.raises(InputError) as raised:
        function(*arguments, **keywords)
    return raised.value


def assert_refused_in_both(both, attempt, *typed):
    """`typed` is what the user has typed, or is told to."""
    english, other = both(lambda: refusal(attempt))
    assert english.field == other.field and english.cause != other.cause
    assert bypassed(f"{other.cause} {other.brief}", *sorted(typed, key=len, reverse=True)) == []


@pytest.mark.parametrize(
    ("given", "hints"),
    [
        *(
            ({"torque": text}, ())
            for text in ('"', "5-10", "2 x 15", "ca 50", "50/60", "45¹", "1.2.3", "1/0")
        ),
        *(({"torque": f"5 {unit}"}, ()) for unit in ("mm", "kN", "kW", "rpm", "MPa", "°C", "%", "zork")),
        *(
            ({"torque": value}, ("str", "bool", "int"))
            for value in (True, 10**400, float("nan"), 1e400, 1.5e15)
        ),
        *(({"shaft": text}, ()) for text in ("5 Nm", "215/16 in", "1/2 mm", "±5", "0", "20000.5", "9" * 99)),
        *(({"speed": text}, ()) for text in ("50 Hz", "2 m/s")),
        *(({"thrust": text}, ()) for text in ("5", "5 t", "5 tonnes")),
        *(({"ratio": text}, ()) for text in ("±3:1", "1:2:3", "2 to 5", "none")),
        ({"ratio": "2:5"}, ("2.5", "0.4")),
        ({"torque": "1,250"}, ("1.25",)),
        ({"service_factor": 0.5}, ()),
        ({"count": 1.5}, ()),
        ({"keyway": "perhaps"}, ()),
        ({"load": "z" * 99}, ("z" * 80,)),
        ({"load": "rare"}, CHOICES),
        ({"machine": "zork"}, CHOICES),
        ({"hub_material": "nylon"}, ()),
        ({"hub_material": "zork"}, ()),
        ({"hub_material": "C44"}, ()),
        ({"torqe": 5}, ("torque",)),
        ({"zzz": 5}, ()),
        ({"power": 5}, ()),
        ({"tightening": "5 Nm", "screw_torque": 5}, ()),
        ({"wrap": 180}, CHOICES),
        (GEAR | {"wrap": 180}, CHOICES),
        (GEAR | {"root_diameter": 400}, ()),
        (GEAR | {"thrust": 500}, ()),
        ({"machine": "gear"}, ()),
        ({"torque": 100.5, "pitch_diameter": 400, "tight_tension": 5}, ()),
        ({}, ()),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_refusal_of_a_duty_is_translated(both, given, hints):
    typed = [value for value in given.values() if isinstance(value, str)]
    assert_refused_in_both(both, lambda: read_duty(given).require_load(), "zork", *typed, *hints)


def test_a_hint_can_be_typed_in_any_language(both):
    for cause in both(lambda: refusal(read_duty, {"torque": "2.5"}, "inch").cause):
        assert "2.5 ft-lb" in cause
    assert bypassed(cause, "2.5") == []
    english, other = both(lambda: read_duty({"shaft": "1.4375"}).remarks[-1].text())
    assert "1.4375 was read" in english and "1.4375in" in english
    assert "1,4375 " in other and bypassed(other, "1.4375in") == []
    assert read_duty({"shaft": "1.4375in"}).shaft == 36.5125


@pytest.mark.parametrize(
    "given",
    [
        {"shaft": "50h7", "torque": "1.500", "load": "steady", "service_factor": 2.2, "ratio": 3},
        {"torque": 50, "power": 5, "speed": 100, "reversing": True, "peak_torque": 10.5},
        {"torque": 50, "peak_factor": 2.5, "hub_material": "304"},
        {"torque": 50, "speed": 1450, "belt_speed": 2.5, "pitch_diameter": 400},
    ],
)
def test_a_duty_keeps_no_words_of_the_language_that_it_was_read_in(both, given):
    first, second = both(lambda: read_duty(given))
    for english, other in [both(lambda duty=duty: duty.to_dict()["notes"]) for duty in (second, first)]:
        assert english and all(note.isascii() or "·" in note for note in english)
        assert bypassed(" ".join(other), "1.500", "rare", "frequent") == []
    assert first == second and first.remarks == second.remarks


@pytest.mark.parametrize(
    ("name", "hints"),
    [
        ("z" * 201, ()),
        ("zork", ()),
        ("KTR 200", ("3.15",)),
        ("KTR 200 50 mm", ()),
        ("Spannsatz", ("3.15", "locking assembly")),
        ("Kupplung", ("3.15", "clamp coupling")),
        ("Schrumpfscheibe", ("shrink disc",)),
        ("Schrumpfscheibe 50x62", ("shrink disc 62 shaft 50",)),
        ("KTR 200 Schrumpfscheibe 50x80", ()),
        ("KTR 200 TLK 200 50x80", ()),
        ("seal 50x80", ("seal", "locking assembly")),
        ("50x80 60x90", ()),
        ("80x50", ()),
        ("20x50x80", ()),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_refusal_of_a_name_is_translated(both, name, hints):
    assert_refused_in_both(both, lambda: read_name(name, built_in().seats), name, *hints)


@pytest.mark.parametrize(
    "name", ["zork", "CL50", "KTR 200", "KTR 200 50x80", "50x81", "CL55x100SS", "CL24x50SD"]
)
def test_a_refusal_of_a_part_is_translated(both, name):
    assert_refused_in_both(both, lambda: find_part(built_in(), name, None), name, "3.15")


def test_a_refusal_of_an_output_is_translated(both, tmp_path):
    folder, closed, kept = tmp_path / "1.pdf", tmp_path / "2", tmp_path / "3.pdf"
    folder.mkdir()
    closed.mkdir(0o500)
    kept.touch(0o400)
    outputs = [folder, kept, kept / "4.pdf", tmp_path / "5" / "6.pdf", tmp_path / "7.svg"]
    for output in outputs + [closed / "8.pdf"] * (os.name != "nt"):
        assert_refused_in_both(both, lambda path=output: check_output(path, (".pdf", ".csv")), str(tmp_path))
    assert_refused_in_both(both, lambda: check_output(kept, (".pdf",), [kept]), str(tmp_path))
    full, odd = OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)), OSError(errno.EIO, "Odd")
    assert both(lambda: system_cause(full)) == [full.strerror, disguised("No space left on device")]
    assert both(lambda: system_cause(odd)) == ["Odd", "Odd"]


@pytest.mark.parametrize(
    "attempt",
    [
        lambda: guide.parts_of(built_in(), "zork"),
        lambda: hublock.select(units="zork"),
        lambda: hublock.select(duty=5),
        lambda: hublock.parts(torque=5),
        lambda: hublock.hub(bore=90),
        lambda: hublock.hub(torque=5),
        lambda: hublock.drawing("CL50x80B", format="zork"),
        lambda: hublock.report("CL50x80B", offset=5, **DUTY),
        lambda: hublock.batch("zork", decimal="zork"),
    ],
)
def test_a_refusal_of_a_function_is_translated(both, attempt):
    assert_refused_in_both(both, attempt, "zork", "point", "comma")


def test_our_own_fault_is_translated(both):
    with pytest.raises(KeyError) as raised:
        {}[0]
    assert bypassed(both(lambda: our_fault(raised.value))[1]) == []


def test_each_choice_has_a_word(both):
    english, other = both(lambda: list(map(choice_text, CHOICES)))
    assert english == CHOICES and bypassed(" ".join(other)) == []


def texts_of_the_records():
    """Of ours, and of what the audit says of a row that is wrong in every way."""
    sound = part("CL50x80B")
    wrong = {"max_bending_Nm": 1e5, "bent_shaft_pressure_MPa": 1.0, "bent_hub_pressure_MPa": 9.0}
    faulty = [sound._replace(**wrong), part("CL50x80FA2")._replace(flange_mm=1.0)]
    yield from (message for said in objections(faulty) for _, message in said)
    yield from (text for finding in audit(PARTS) for text in (finding.message, finding.reason))
    for listed in (*PARTS, find_part(built_in(), "CL24x50SD", 19.5)):
        yield from (listed.source, *listed.doubts, *(note.reason for note in listed.errata + listed.known))
    yield from (seat.name for seat in seats(part("CL24x50SD")))
    yield from (text for series in all_series().values() for text in (series.about, series.fit_note))
    yield from (text for summary in guide.summaries(PARTS) for text in summary.suits + summary.beware)
    yield from (*KINDS.values(), *map(guide.about_kind, KINDS))
    yield from (name for name, _ in (FIGURES | BENDING_FIGURES).values())
    yield from (make.evidence for family in families() for make in family.series.values())
    for material in materials().values():
        yield from (material.condition, material.basis, material.family.name)
    yield from (text for field in FIELDS.values() for text in (field.label, field.help))


def test_the_records_are_english_and_gettext_translates_them(dummy):
    with speaking(language_named(dummy)):
        texts = list(dict.fromkeys(texts_of_the_records()))
        assert not re.search("[а-я{]", " ".join(texts))
        assert bypassed(" ".join(map(gettext, pickle.loads(pickle.dumps(texts))))) == []
    assert list(map(gettext, texts)) == texts
    assert "CAPT-LOCKS catalogue, table SD, interpolated between the shafts 19 and 20 mm" in texts


def test_a_formula_follows_the_decimal_mark(both):
    assert both(lambda: as_text("max(0.5*d, 1.25)")) == ["max(0.5·d, 1.25)", "max(0,5·d; 1,25)"]
    assert both(lambda: as_text("min(d, 0.5)", {"d": "1,5 mm"}))[1] == "min(1,5 mm; 0,5)"


@pytest.mark.parametrize(
    "given",
    [
        {"hub_material": "C45"},
        {"hub_yield": 300},
        {"hub_yield": 20},
        {"hub_material": "S235", "pressure": 900},
    ],
)
def test_the_summary_of_a_hub_is_translated(dummy, given):
    english, other = (
        hublock.hub(**{"bore": 90, "pressure": 120} | given, lang=lang) for lang in ("en", dummy)
    )
    assert bypassed(english.summary) and bypassed(other.summary) == []
    assert english.summary in repr(other)


def test_the_notebook_has_no_english_of_its_own(both):
    _, shown = both(lambda: notebook.heading("consult", "") + notebook.table([["1"]] * 99))
    assert "98" in shown and bypassed(re.sub("<.*?>", " ", shown).lower()) == []


def words_of(answer):
    """All that an answer says, through each of its public members that give words."""
    names = "to_dict rows svg _repr_html_ summary notes requirements limits parts_list why_first options"
    members = {name: getattr(answer, name) for name in names.split() if hasattr(answer, name)}
    return {name: member() if callable(member) else member for name, member in members.items()}


@pytest.mark.parametrize(
    "ask",
    [
        lambda lang: hublock.select(**DUTY, series="B", lang=lang),
        lambda lang: hublock.check("CL50x80B", **DUTY, lang=lang),
        lambda lang: hublock.replace("KTR 200 50x80", series="B", **DUTY, lang=lang),
        lambda lang: hublock.parts(shaft=50, series="B", lang=lang),
        lambda lang: hublock.hub(bore=90, pressure=120, lang=lang),
        lambda lang: hublock.alternatives(**DUTY, series="B", lang=lang),
        lambda lang: hublock.stress("CL50x80B", **DUTY, hub_od=130, hub_width=40, lang=lang),
        lambda lang: hublock.fitting("CL50x80B", **DUTY, lang=lang),
    ],
    ids=["select", "check", "replace", "parts", "hub", "alternatives", "stress", "fitting"],
)
def test_an_answer_keeps_its_language_but_its_repr_is_english(dummy, ask):
    english = ask("en")
    with speaking(language_named(dummy)):
        at_once, in_english = words_of(ask(None)), words_of(english)
    later = ask(dummy)
    assert words_of(pickle.loads(pickle.dumps(later))) == words_of(later) == at_once != in_english
    assert in_english == words_of(ask("en"))
    assert repr(later) == repr(english)


def test_a_list_and_a_document_keep_their_language(dummy, tmp_path):
    (tmp_path / "list.csv").write_text("Tag,Shaft mm,Torque Nm\nA,50,90000\n", encoding="utf-8")
    with speaking(language_named(dummy)):
        at_once = words_of(hublock.batch(tmp_path / "list.csv"))
    assert words_of(hublock.batch(tmp_path / "list.csv", lang=dummy)) == at_once
    assert disguised("To look at") in at_once["_repr_html_"]
    drawing = pickle.loads(pickle.dumps(hublock.drawing("CL50x80B", lang=dummy)))
    assert bypassed(refusal(drawing.save, tmp_path / "1.pdf").cause) == []


def test_a_way_out_keeps_the_language_of_its_answer(dummy):
    given = DUTY | {"hub_od": 90, "lang": dummy}
    for answer in hublock.check("CL50x80B", **given), hublock.select(series="B", **given):
        said = [way.text() for way in answer.ways_out]
        assert said == [way["text"] for way in answer.to_dict()["ways_out"]]
        assert said and bypassed(" ".join(said)) == []


@pytest.mark.parametrize("torque", ["1.500", "900.500"])  # with candidates, and with none
def test_the_duty_of_an_answer_takes_the_language_of_the_next(dummy, torque):
    given = {"shaft": "50h7", "torque": torque, "load": "steady", "service_factor": 2, "series": "B"}
    for first, then in ("en", dummy), (dummy, "en"):
        earlier = hublock.select(**given, lang=first)
        assert earlier.to_dict()["duty"]["notes"]
        duty = hublock.select(duty=earlier.duty, series="B", lang=then).to_dict()["duty"]
        expected = hublock.select(**given, lang=then).to_dict()["duty"]
        assert duty["doubts"] == expected["doubts"] and set(duty["notes"]) == set(expected["notes"])
