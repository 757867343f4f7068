"""An answer in another language has the English one's figures and ids, and none of its words."""

import random
import re
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import pytest
from answers import HUB_FIELDS, duty_for
from dummy_language import bypassed
from support import PARTS, declared, machine_duty

import hublock
from hublock.catalogue.guide import summaries
from hublock.catalogue.index import built_in
from hublock.catalogue.series import KINDS
from hublock.checks.formulas import Formula, Step, Subject
from hublock.checks.rules import Rule
from hublock.duty.fields import FIELDS
from hublock.duty.machines import MACHINES
from hublock.language import ENGLISH, language_named, speaking
from hublock.quantities.writing import verbatim
from hublock.standards.materials import materials, stand_ins
from hublock.views import (
    alternatives,
    choosing,
    design,
    names,
    parts,
    records,
    replacements,
    results,
    series,
    spares,
    stress,
    words,
    working,
)
from hublock.views import materials as material_views
from hublock.views.shaft_line import shaft_line
from hublock.views.unchecked import not_checked

# The keys of the JSON that hold words for people. A check's name is an id, but not so a name in a parts list.
SENTENCES = re.compile(
    r"\.(notes|doubts|requirements|text|description|source|summary|why_first|differences|evidence|left_out"
    r"|play|fitting|removal|suits|beware|errata\.reason|parts_list\.name|steps\.(title|formula|figures))$"
)
FIELD_NAMES = "|".join(sorted((name.replace("_", " ") for name in FIELDS), key=len, reverse=True))
# What a user types: the options that were not used, a kind to add to a name, a seat, and a choice of peaks.
TYPED = re.compile(
    rf"(?<=: )(?:(?:{FIELD_NAMES})(?:, )?)+(?=\.)|'(?:{'|'.join(KINDS.values())})'|\b(?:rare|frequent)\.$"
)
IDS = re.compile(r"\w*\d\.\d+x[\w.]+|\w+x\d+\.\d\w*")  # of parts and threads, such as CL9.525x22B and M12x1.5
OLD_PARTS = (
    "CL50x80B", "RfN 7012 50x80", "KTR 200 50x80 stainless", "TLK 300 50x57", "50x80", "2x3.15", "24x50",
    "shrink disc 50x90", "Ringfeder 9999 50x80 lot", "Tollok 50x90", "51x83",
)  # fmt: skip


def leaks(shown, *own):
    """What bypassed translation, in a text or in tables and records of texts."""
    if isinstance(shown, str):
        found = bypassed(shown) and bypassed(IDS.sub(" ", TYPED.sub(" ", shown)), *own)
        return {(shown, *found)} if found else set()
    return (
        {leak for inner in shown for leak in leaks(inner, *own)} if isinstance(shown, list | tuple) else set()
    )


def parted(json, path=""):
    """All values by their paths: first those that are no sentences, and then the sentences."""
    figures, said = [], []

    def walk(value, path):
        if isinstance(value, dict):
            for key, inner in value.items():
                walk(inner, f"{path}.{key}")
        elif isinstance(value, list | tuple):
            figures.append((path, len(value)))
            for inner in value:
                walk(inner, path)
        elif isinstance(value, str) and SENTENCES.search(path):
            said.append(value)
        else:
            figures.append((path, value))

    walk(json, path)
    return figures, said


def assert_translated(english, other, *own):
    (figures, _), (same, said) = parted(english), parted(other)
    assert same == figures
    assert said
    assert not leaks(list(set(said)), *own)


def in_both(dummy, ask, *arguments, own=(), **keywords):
    """Ask in English and then in the dummy, and compare. Returns the second answer, or None for an error."""
    try:
        english = ask(*arguments, **keywords).to_dict()
    except hublock.InputError as error:
        with pytest.raises(hublock.InputError) as raised:
            ask(*arguments, lang=dummy, **keywords).to_dict()
        assert raised.value.field == error.field
        assert not leaks(raised.value.cause, *own)
        return None
    answer = ask(*arguments, lang=dummy, **keywords)
    assert_translated(english, answer.to_dict(), *own)
    return answer


@cache
def cases():
    """Parts of every kind in turn, each under a plain duty or on a machine."""
    chance, found = random.Random(7), []
    by_kind = [[part for part in PARTS if part.kind == kind] for kind in (*KINDS, "assembly", "assembly")]
    for index in range(154):
        part = chance.choice(by_kind[index % len(by_kind)])
        machine = chance.choice([*MACHINES, "pulley", None])
        duty = duty_for(part, chance) if index % 2 else machine_duty(part, machine, chance)
        found.append((part, {"shaft": part.shaft_mm} | duty))
    return found


@pytest.fixture
def in_dummy(dummy):
    return lambda: speaking(language_named(dummy))


def of_working(worked):
    chapters = [*worked.sections, *filter(None, [worked.appendix])]
    lines = [line for chapter in chapters for line in chapter.lines]
    return [
        [(chapter.heading, chapter.conclusion[1:], chapter.note) for chapter in chapters],
        [(line.step.title, line.answer, line.note, list((line.figures or {}).values())) for line in lines],
        [meaning for _, meaning in worked.symbols],
    ]


def of_result(result, units):
    said, line = design.summary(result, units), shaft_line(result)
    return [
        said.answers(),
        said[1:],
        results.title(result),
        results.verdict_line(result),
        results.duty_facts(result.duty, units),
        results.duty_line(result.duty, units),
        results.comparison([result], units),
        results.checks_table(result.checks, units),
        results.note_sections(result, units),
        results.method_warnings(result, units),
        results.parts_list(result),
        not_checked(result),
        of_working(working.of_result(result, units)),
        [note.text(units) for note in line.notes] if line else [],
    ]


def test_check(dummy, in_dummy):
    found = [in_both(dummy, hublock.check, part.id, **duty) for part, duty in cases()]
    found = list(filter(None, found))
    assert {result.verdict for result in found} == {"pass", "consult", "fail"}
    with in_dummy():
        shown = [of_result(result, ("mm", "inch")[index % 2]) for index, result in enumerate(found[::4])]
    assert not leaks(shown)


@pytest.mark.parametrize(
    "duty",
    [
        {"shaft": 50, "torque": 500, "hub_od": 140.5, "maker": "NSPT"},
        {"shaft": 50, "torque": 90_000, "series": "B"},
        {"shaft": 51.5, "torque": "1.250", "series": "B"},
        {"torque": 800, "machine": "gear", "pitch_diameter": 400, "bearing_centres": 300, "series": "B"},
    ],
)
def test_select(dummy, in_dummy, duty):
    selection = in_both(dummy, hublock.select, own=("1.250", "1.2500"), **duty)
    with in_dummy():
        shown = [results.miss_text(miss, "mm") for miss in selection.rejected]
        if held := selection.candidates:
            shown += [choosing.candidates_table(held, "mm"), choosing.designs_table(held, "inch")]
            shown += [choosing.about_with_traits(result, "mm") for result in held]
    assert not leaks(shown)


def test_alternatives(dummy, in_dummy):
    for duty in (
        {"shaft": 50, "torque": 300, "thrust": "2kN", "temperature": 80, "hub_yield": 300, "flush": True},
        {"shaft": 40, "torque": 500, "reversing": True, "shaft_bore": 12.5, "speed": 3000},
        {"shaft": 30, "torque": 9000},
    ):
        compared = in_both(dummy, hublock.alternatives, series="B", **duty).comparison
        with in_dummy():
            shown = [alternatives.table(compared, "mm")]
            for option in filter(lambda option: option.found, alternatives.options(compared)):
                shown += [alternatives.in_use(option), results.checks_table(option.checks, "mm")]
                shown += of_working(alternatives.working_of(option, "mm"))
        assert not leaks(shown)


@pytest.mark.parametrize("duty", [{}, {"torque": 300, "maker": "CAPT"}])
@pytest.mark.parametrize("name", OLD_PARTS)
def test_replace(dummy, in_dummy, name, duty):
    own = "RfN", "lot", "stainless", "shrink disc"
    if replacement := in_both(dummy, hublock.replace, name, own=own, **duty):
        with in_dummy():
            found = replacement.found
            shown = [names.facts(found.name, "mm"), replacements.replacement_table(found, "inch")]
            if found.candidates:
                shown += [spares.part_text(found), spares.summary(found, "mm"), spares.details(found, "mm")]
        assert not leaks(shown, *own)


def test_hub(dummy, in_dummy):
    for part, duty in cases()[1::4]:
        given = {name: duty[name] for name in (*HUB_FIELDS, "count", "method") if name in duty}
        sizes = {"bore": part.outer_mm, "contact_length": part.contact_length_mm}
        if answer := in_both(dummy, hublock.hub, pressure=part.shaft_pressure_MPa, **sizes, **given):
            with in_dummy():
                assert not leaks(of_working(working.of_hub(answer.found, "mm")))


@pytest.mark.parametrize(
    "given",
    [
        {"hub_od": 125, "hub_material": "C45"},
        {"hub_od": 150, "hub_material": "GJL-250", "web_od": 300, "web_width": 12.5, "safety_factor": 1.5},
    ],
)
def test_stress(dummy, in_dummy, given):
    hub = in_both(dummy, hublock.stress, "CL50x80B", hub_width=60, **given).analysis.hub
    with in_dummy():
        assert not leaks([words.member_title(hub.name), stress.member_facts(hub, "mm")])


@pytest.mark.parametrize(
    "given",
    [
        {"hub_od": 120, "offset": 55.5},
        {"hub_od": 70.5},
        {"hub_od": 80.01},
        {"hub_od": 120, "web_od": 200},
        {"hub_od": 120, "web_od": 100, "web_width": 10},
        {"hub_od": 120, "web_od": 200, "web_width": 100},
    ],
)
def test_stress_refuses(dummy, given):
    assert in_both(dummy, hublock.stress, "CL50x80B", hub_width=60, **given) is None


def test_a_flange_to_be_made_keeps_its_name_for_programs(dummy, tmp_path):
    file = tmp_path / "R.csv"
    file.write_text(
        "part,maker,series,kind,d,D,contact length,width,torque [Nm],thrust [kN],shaft pressure [MPa],"
        "hub pressure [MPa],Fo [kN],Fe [kN]\n"
        "R51,ACME,R,ring-pair,51,58,8.6,10,373,14.6,89,78,24,66\n"
    )
    result = in_both(dummy, hublock.check, "R51", torque=100, catalogue=file)
    assert result.to_dict()["ring_design"]["flange"] == "own flange F for R51"


def test_the_catalogue(in_dummy):
    with_errata = {tuple(erratum.reason for erratum in part.errata): part for part in PARTS}
    found = summaries(PARTS)
    shown_parts = [*with_errata.values(), *(summary.typical for summary in found)]

    def as_json():
        shown = [records.shown(built_in().sizes(part.id), part) for part in shown_parts]
        return {"parts": shown} | series.ALL_SERIES.of(found)

    english = as_json()
    with in_dummy():
        assert_translated(english, as_json())
        shown = [series.series_table(found, "inch"), [series.facts(summary, "mm") for summary in found]]
        for part in shown_parts:
            shown += [parts.title(part), parts.part_facts(part, "mm"), parts.machining_facts(part, "mm")]
            shown += [
                parts.accessory_facts(part, "mm"),
                parts.errata_lines(part, "mm"),
                parts.audit_lines(part),
            ]
    assert not leaks(shown)


def test_the_materials(in_dummy):
    listed = list(materials().values())
    english = material_views.MATERIALS.of(listed)
    with in_dummy():
        assert material_views.MATERIALS.of(listed) == english
        shown = [material_views.overview(listed, 50, "mm"), material_views.taken_as(stand_ins()["4340"])]
        shown += [(material_views.facts(grade), material_views.by_section(grade, "inch")) for grade in listed]
    assert not leaks(shown)


def test_every_title_and_basis(in_dummy):
    steps = [
        Step(formula, 1, {}, Subject("hub", place, verbatim("C45")))
        for formula in declared(Formula)
        for place in ("hub", *dict(formula.other_titles))
    ]
    with in_dummy():
        shown = [(step.title, words.basis_text(step.formula.basis)) for step in steps]
        shown += [results.checks_table([rule.check("pass")], "mm") for rule in declared(Rule)]
    assert not leaks(shown)


def lazy_words(result):
    """What a result works out once, and then keeps."""
    said = [*result.needs, *result.remarks, *result.unused, *result.warnings, *result.hints]
    said += [*(check.said() for check in result.checks), *(way.words for way in result.ways_out)]
    shown = design.summary(result, "mm"), results.result_facts(result, "mm"), results.parts_list(result)
    return [[words.text() for words in said], shown, of_working(working.of_result(result, "mm"))]


KEPT = (
    ("CL50x80B", {"torque": "1.250", "hub_yield": 300, "method": "printed"}),
    ("CL50x80B", {"torque": 500, "hub_od": 100, "hub_material": "C45"}),
)


@pytest.mark.parametrize(("name", "duty"), KEPT)
def test_a_result_keeps_no_words_of_the_language_that_it_was_first_read_in(dummy, name, duty):
    languages = ENGLISH, language_named(dummy)
    for first, second in languages, languages[::-1]:
        fresh, read = (hublock.check(name, lang=language.code, **duty) for language in (second, first))
        with speaking(first):
            lazy_words(read)
        with speaking(second):
            assert lazy_words(read) == lazy_words(fresh)


@pytest.mark.parametrize(("name", "duty"), KEPT)
def test_an_answer_keeps_to_the_language_that_it_was_asked_in(dummy, name, duty):
    languages = ENGLISH, language_named(dummy)
    for asked, ambient in languages, languages[::-1]:
        with speaking(asked):
            expected, result = hublock.check(name, **duty).to_dict(), hublock.check(name, **duty)
        with speaking(ambient):
            assert (result.notes, result.requirements) == (expected["notes"], expected["requirements"])
            assert [item._asdict() for item in result.parts_list] == expected["parts_list"]
            assert result.to_dict() == expected


def test_two_threads_each_speak_their_own(dummy):
    def answers(lang):
        return [hublock.check(name, lang=lang, **duty).to_dict() for name, duty in KEPT * 3]

    with ThreadPoolExecutor(2) as threads:
        together = list(threads.map(answers, ("en", dummy)))
    assert together == [answers("en"), answers(dummy)]
    assert together[0] != together[1]
