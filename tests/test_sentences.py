"""Words for users are whole, marked for translation, and found by Babel."""

import ast
import io
import re
from collections import Counter
from pathlib import Path
from string import Formatter

import pytest
from babel.messages.extract import extract
from babel.messages.frontend import parse_mapping_cfg

from hublock.quantities.writing import unit_name

ROOT = Path(__file__).parent.parent
SOURCE = ROOT / "src" / "hublock"
FILES = {path.relative_to(SOURCE).as_posix(): path for path in sorted(SOURCE.rglob("*.py"))}
PACKAGES = sorted({name.split("/")[0] for name in FILES})  # and the files beside them
with (ROOT / "babel.cfg").open(encoding="utf-8") as config:
    KEYWORDS = parse_mapping_cfg(config)[1]["**.py"]["keywords"]
FILLED_LATER = {"N_", "Formula", "Rule"}  # their calls do not fill the slots
FILLED = {"plural": {"count"}, "limit": {"demand", "capacity"}, "requirement": {"size"}}  # with no keyword
BOUNDS = {"field", "least", "most", "material"}
UNSAID = {"require": BOUNDS, "requirement": BOUNDS, "breach": {"demand", "capacity"}}  # which need no slot
# What looks like words for users and is not, by package, folder or file. Each entry is one of these:
#   NAME     all that stands in a constant, a variable, a function or a class of this name
#   name=    a keyword argument
#   name()   the arguments of such a call
#   a text   that very string, with {} for each field of an f-string
#   *        everything
# Docstrings, types, raw strings (which are patterns), markup, reprs and `help=` need no entry.
NOT_SAID = {
    "__init__.py": {"*"},
    "language.py": {"English"},
    # api
    "api/answer.py": {"AttributeError()"},
    "api/notebook.py": {"_LEFT"},
    # catalogue
    "catalogue/audit.py": {"screw class", "ring formula"},  # witnesses, in JSON
    "catalogue/names.py": {"_EXAMPLE_SEATS", "example"},  # to be typed
    # checks
    "checks": {"name=", "case=", "source=", "expression=", "grey iron", "ductile iron"},
    # cli
    "cli/help.py": {"*"},
    "cli/__init__.py": {"version_option()"},
    "cli/screen.py": {"_STAND_INS", "_lack_of_letters"},
    # documents
    "documents": {"hublock {}", "transform="},
    "documents/drawing/cascade.py": {"RuntimeError()"},
    "documents/drawing/dxf.py": {"_LAYERS", "description=", "SimSun"},  # as CAD programs name them
    "documents/drawing/step.py": {"_header", "_INSTALL", "_LIBRARIES"},
    "documents/svg.py": {"FONTS", "turned"},
    "documents/typeset.py": {"_INSTALL", "as_math"},
    # duty
    "duty/reading.py": {"_CHOICE_WORDS"},
    # fem
    "fem": {"name=", "source="},
    # joints
    "joints": {"name=", "case=", "source=", "locking device", "press fit", "grey iron", "ductile iron"},
    # lists: the words that are looked for, and what is to be typed
    "lists": {"examples", "_in_any_case()", "column_option", "_TO_TYPE", "STAGE_HEADINGS", "hublock {}"},
    "lists/catalogues": {"50 x 80", " ph"},
    "lists/drives/loads.py": {"peak_factor %"},
    "lists/drives/machine_headings.py": {"*"},
    "lists/drives/unread.py": {"_NO_GEARBOX"},
    "lists/drives/vocabulary.py": {"column {}", '"{}={} tf"'},  # a sense, and a choice
    "lists/results/outputs.py": {"json_pieces"},
    # quantities
    "quantities/notation.py": {"_GREEK_NAMES", "GREEK"},
    "quantities/reading.py": {"_LOOSE_WORDS", " to ", " ?[:/] ?| to "},  # what users type
    "quantities/units.py": {"*"},
    # selection
    "selection": {"least to confirm", "sensible hub", "good margin", "not to order", "mass with hub"},
    # standards
    "standards/grades.py": {"_METALS", "_CONDITIONS"},
    "standards/materials.py": {"AS_CAST", "STAINLESS", "COPPER_ALLOYS", "_AS_SUPPLIED"},  # as in the data
    # tables
    "tables/headings.py": {"NOTE_MARK", "_spellings"},  # which are read
    "tables/non_records.py": {"_EVERYDAY_WORDS", " in"},
    "tables/number_formats.py": {"show", "GENERAL"},  # a cell's text, which is the same in every language
    "tables/ods.py": {"Default", "_format_around"},
    "tables/other_formats.py": {"_BY_START", "_BY_PART"},
    "tables/words.py": {"*"},
    "tables/xls.py": {"_stream"},
    "tables/xlsx.py": {"_links"},
    "tables": {"ValueError()"},  # a damaged file, which gets words of its own
    # views
    "views": {
        *("locking device", "press fit"),  # kinds of joint
        *("least to confirm", "sensible hub", "good margin", "not to order", "mass with hub"),  # criteria
        *("ratings compared", "sizes compared", "other sizes compared"),  # in JSON
        *("seat only", "in the catalogue"),
    },
    # web
    "web": {"{} mm", "{} in", "_EXAMPLES", "HEADERS"},  # in links, to be typed, and for browsers
    "web/app.py": {"Connection"},
    "web/commands.py": {"SERVE", "quoted"},
    "web/endpoints.py": {"operation"},  # OpenAPI is in English
    "web/languages.py": {"Content-Language", "Accept-Language"},
    "web/site.py": {"attachment"},
}
AT_ONCE = {"gettext", "pgettext", "filled"}  # they give text, in the language of the moment
MARKUP = re.compile(r"</?[a-z][^<>]*>")
MATHEMATICS = re.compile(r"[\w)}]\*[\w({]|sqrt\(")
# A word with a space or a capital, or an ending glued to a slot. A lone small word passes as an id.
PROSE = re.compile(r"\b[a-z]{2,}\b.*\s|\s.*\b[a-z]{2,}\b|\b[A-Z][a-z]{2,}\b|\{\}(?:s|es)\b")


def called(node):
    """The name of the function or method, if the node is a call."""
    function = getattr(node, "func", None)
    return getattr(function, "id", None) or getattr(function, "attr", None)


def is_literal(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def marked(tree):
    """Each call of a marker, with the arguments that hold its message."""
    for call in ast.walk(tree):
        if called(call) in KEYWORDS:
            places = [place for place in KEYWORDS[called(call)] or (1,) if isinstance(place, int)]
            yield call, [call.args[place - 1] for place in places if place <= len(call.args)]


def is_message(node):
    """A literal, or the name of one that is marked elsewhere. Nothing that is put together."""
    if isinstance(node, ast.IfExp):
        return (
            not any(map(is_literal, (node.body, node.orelse)))
            and is_message(node.body)
            and is_message(node.orelse)
        )
    return (
        is_literal(node) or isinstance(node, ast.Name | ast.Attribute | ast.Subscript) or called(node) == "N_"
    )


def not_literal(source):
    for call, messages in marked(ast.parse(source)):
        if not all(map(is_literal if called(call) in FILLED_LATER else is_message, messages)):
            yield call.lineno, ast.unparse(call)
        elif called(call) == "pgettext" and is_literal(call.args[1]) and not is_literal(call.args[0]):
            yield call.lineno, "the context"


def translated_on_import(source):
    waiting = [ast.parse(source)]
    while waiting:
        node = waiting.pop()
        if called(node) in AT_ONCE:
            yield node.lineno, ast.unparse(node)
        is_function = isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda)
        waiting += [node.args] if is_function else ast.iter_child_nodes(node)


def is_kind(kind):
    try:
        unit_name(re.sub(r"[+-]$", "", kind))
    except KeyError:
        return False
    return True


def slots_of(template):
    return [piece[1:] for piece in Formatter().parse(template) if piece[1] is not None]


def templates_of(tree):
    """Each call of a marker, with its literals, or with those that its function has just given that name."""
    named = {}
    for node in sorted(
        (node for node in ast.walk(tree) if hasattr(node, "lineno")), key=lambda node: node.lineno
    ):
        if isinstance(node, ast.FunctionDef):
            named = {}
        elif isinstance(node, ast.Assign) and called(node.value) == "N_":
            named.setdefault(ast.unparse(node.targets[0]), []).append(node.value.args[0].value)
        elif called(node) in KEYWORDS:
            _, messages = next(marked(node))
            literals = [message.value for message in messages if is_literal(message)]
            yield (
                node,
                literals or [text for message in messages for text in named.pop(ast.unparse(message), ())],
            )


def bad_slots(source):
    for call, templates in templates_of(ast.parse(source)):
        marker, slots = called(call), [slot for template in templates for slot in slots_of(template)]
        for name, kind, conversion in slots:
            if not name.isidentifier() or conversion or (kind and not is_kind(kind)):
                yield call.lineno, f"the slot {{{name}:{kind}}}"
        given = {keyword.arg for keyword in call.keywords}
        if templates and marker not in FILLED_LATER and None not in given:
            names = {name for name, _, _ in slots}
            unfilled, unsaid = (
                names - given - FILLED.get(marker, set()),
                given - names - UNSAID.get(marker, set()),
            )
            if unfilled or unsaid:
                yield call.lineno, f"not both a slot and a keyword: {unfilled | unsaid}"


def missed_by_babel(source):
    """Babel must find each marked literal as often as it is there, and nothing else."""
    literals = Counter(
        node.value for _, messages in marked(ast.parse(source)) for node in messages if is_literal(node)
    )
    found = Counter()
    for _, message, _, _ in extract("python", io.BytesIO(source.encode()), KEYWORDS):
        found.update(message if isinstance(message, tuple) else [message])
    return (literals - found) + (found - literals)


def not_for_users(node):
    """Those children of a node whose strings are docstrings, types, mathematics or for programmers."""
    if isinstance(
        node, ast.Module | ast.ClassDef | ast.FunctionDef | ast.AsyncFunctionDef
    ) and ast.get_docstring(node):
        yield node.body[0]
    yield from filter(None, (getattr(node, "annotation", None), getattr(node, "returns", None)))
    if isinstance(node, ast.FunctionDef) and node.name == "__repr__":
        yield from node.body
    if called(node) in ("TypeError", "AssertionError"):
        yield from node.args
    if called(node) == "Formula":
        yield from (*node.args[1:], *node.keywords)
    if called(node) in ("pgettext", "Rule", "variant", "Sizing", "TypeVar", "ParamSpec", "compile"):
        yield from node.args[:1]
    yield from (keyword for keyword in getattr(node, "keywords", ()) if keyword.arg == "help")


def names_of(node):
    """What NOT_SAID may call a node."""
    match node:
        case ast.Module():
            return {"*"}
        case ast.Assign(targets):
            return set(map(ast.unparse, targets))
        case ast.AnnAssign(target):
            return {ast.unparse(target)}
        case ast.FunctionDef(name) | ast.AsyncFunctionDef(name) | ast.ClassDef(name):
            return {name}
        case ast.keyword(name):
            return {f"{name}="}
    return {f"{called(node)}()"}


def unmarked_prose(source, not_said=frozenset()):
    tree, lines = ast.parse(source), source.encode().splitlines()
    skipped = {node for _, messages in marked(tree) for node in messages if is_literal(node)}
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        if node in skipped or names_of(node) & not_said:
            continue
        skipped.update(not_for_users(node))
        waiting += ast.iter_child_nodes(node)
        if isinstance(node, ast.JoinedStr):
            text = "".join(piece.value if is_literal(piece) else "{}" for piece in node.values)
            skipped.update(filter(is_literal, node.values))
        elif is_literal(node):
            text = node.value
        else:
            continue
        is_raw = lines[node.lineno - 1].startswith((b'r"', b"r'", b'rf"'), node.col_offset)
        if PROSE.search(MARKUP.sub("", text)) and not (
            is_raw or MATHEMATICS.search(text) or text in not_said
        ):
            yield node.lineno, text


def lies_in(file, place):
    return f"{file}/".startswith(f"{place}/")


def faults_in(package, find):
    faults = []
    for file in (file for file in FILES if lies_in(file, package)):
        not_said = {entry for place in NOT_SAID if lies_in(file, place) for entry in NOT_SAID[place]}
        source = FILES[file].read_text("utf-8")
        found = find(source, not_said) if find is unmarked_prose else find(source)
        faults += [f"{file}: {fault}" for fault in found]
    return faults


def test_each_place_that_is_let_off_exists():
    for place in NOT_SAID:
        assert any(lies_in(file, place) for file in FILES), place


@pytest.mark.parametrize("package", PACKAGES)
def test_nothing_is_translated_on_import(package):
    assert faults_in(package, translated_on_import) == []


@pytest.mark.parametrize("package", PACKAGES)
def test_a_marked_message_is_one_literal(package):
    assert faults_in(package, not_literal) == []


@pytest.mark.parametrize("package", PACKAGES)
def test_slots_are_named_and_filled(package):
    assert faults_in(package, bad_slots) == []


@pytest.mark.parametrize("package", PACKAGES)
def test_babel_extracts_each_message(package):
    assert faults_in(package, missed_by_babel) == []


@pytest.mark.parametrize("package", PACKAGES)
def test_no_prose_stands_outside_a_marker(package):
    assert faults_in(package, unmarked_prose) == []


@pytest.mark.parametrize(
    ("find", "source"),
    [
        (not_literal, 'phrase(f"It is {width} wide.")'),
        (not_literal, 'phrase("It is " + size)'),
        (not_literal, "N_(template)"),
        (not_literal, 'gettext("Holds" if holds else "Fails")'),
        (not_literal, 'plural("{count} unit", one + "s", 2)'),
        (not_literal, "work.breach(WIDTH, said.capitalize())"),
        (not_literal, 'filled(f"It is {width} wide.")'),
        (not_literal, 'pgettext("machine", f"{belt}-belt")'),
        (not_literal, 'pgettext(context, "gear")'),
        (translated_on_import, 'TITLES = {"hub": gettext("Hub")}'),
        (translated_on_import, 'def heading(word=pgettext("verdict", "pass")): ...'),
        (bad_slots, 'filled("It is {width} wide.", length=1)'),
        (bad_slots, 'pgettext("hub", "It is {width} wide.")'),
        (bad_slots, 'phrase("It is {} wide.", 1)'),
        (bad_slots, 'phrase("It is {width:lenght} wide.", width=1)'),
        (bad_slots, 'phrase("It is {width} wide.")'),
        (bad_slots, 'work.say("It is wide.", width=1)'),
        (bad_slots, 'work.require(Reason.WIDTH, "At least {least:length+}.", most=1)'),
        (bad_slots, 'words = N_("It is {width} wide.")\nphrase(words, length=1)'),
        (bad_slots, 'gettext("It is {width} wide.")'),
        (bad_slots, 'Formula("Wall at {0}", "t")'),
        (missed_by_babel, 'phrase("It is " + "wide.")'),
        (missed_by_babel, '(phrase)("It is wide.")'),
        (unmarked_prose, 'said = "The hub is too narrow."'),
        (unmarked_prose, 'heading = "Margin"'),
        (unmarked_prose, 'heading = f"<p class=note>The first {count}</p>"'),
        (unmarked_prose, 'filled("It is {name}.", name="the hub")'),
        (unmarked_prose, 'said = f"{width} wide"'),
        (unmarked_prose, 'said = f"{kind}s"'),
        (unmarked_prose, 'phrase("It is {how}.", how="too wide")'),
        (unmarked_prose, 'raise InputError("shaft", "must be larger")'),
        (unmarked_prose, 'Rule("hub width", "Hub width", cure="a wider hub")'),
    ],
)
def test_a_fault_is_found(find, source):
    assert list(find(source))


@pytest.mark.parametrize(
    ("entry", "source"),
    [
        ("WORDS", 'WORDS: set[str] = {"grey iron"}'),
        ("as_typed", 'def as_typed(): return "grey iron"'),
        ("case=", 'rule(case="grey iron")'),
        ("KeyError()", 'KeyError("grey iron")'),
        ("{} iron", 'name = f"{colour} iron"'),
    ],
)
def test_an_entry_lets_off_only_what_it_names(entry, source):
    assert list(unmarked_prose(f'{source}\nsaid = "Too wide."', {entry})) == [(2, "Too wide.")]
    assert list(unmarked_prose(source))


@pytest.mark.parametrize(
    "find", [not_literal, translated_on_import, bad_slots, missed_by_babel, unmarked_prose]
)
def test_whole_sentences_are_let_through(find):
    source = '''
"""A docstring is for programmers."""
WIDTH = Rule("hub width", "Hub width")
WALL = Formula("Wall of {material}", "t", "max(D - d, 0) / 2")
STOCK = {True: N_("in stock")}
work.say("It is {width:length+} " "wide.", width=getattr(duty, "hub_width"))
work.breach(WIDTH, "Too wide: {part}.", part=phrase(KINDS[kind]))
SPOKEN = re.compile(r"(?:hub|shaft) width"), option(help="The hub's width."), '<td class="wide cell">'
def title(): return pgettext("step of fitting", "Check"), filled("{count} in all", count=2)
work.require(Reason.WIDTH, "At least {least:length+} wide.", least=1, field="hub_width")
plural("One unit of {part}", "{count} units of {part}", 2, part=f"{count} × M{size:g}")
'''
    assert not list(find(source))
