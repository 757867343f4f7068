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
PACKAGES = ("checks", "selection", "duty", "views", "joints")
with (ROOT / "babel.cfg").open(encoding="utf-8") as config:
    KEYWORDS = parse_mapping_cfg(config)[1]["**.py"]["keywords"]
FILLED_LATER = {"N_", "Formula", "Rule"}  # their calls do not fill the slots
FILLED = {"plural": {"count"}, "limit": {"demand", "capacity"}, "requirement": {"size"}}  # with no keyword
BOUNDS = {"field", "least", "most", "material"}
UNSAID = {"require": BOUNDS, "requirement": BOUNDS, "breach": {"demand", "capacity"}}  # which need no slot
# Strings that look like words for users, and are not.
IDS = {
    *("conveyor pulley", "{} belt"),  # what users type
    *(
        "ratings compared",
        "sizes compared",
        "other sizes compared",
        "seat only",
        "in the catalogue",
    ),  # in JSON
    *("locking device", "press fit", "grey iron", "ductile iron"),  # kinds of joint, and families of metal
    *("least to confirm", "sensible hub", "good margin", "not to order", "mass with hub"),  # criteria
}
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
    if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node):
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
    if isinstance(node, ast.keyword) and node.arg in ("name", "case", "source", "expression"):
        yield node


def unmarked_prose(source):
    tree = ast.parse(source)
    skipped = {node for _, messages in marked(tree) for node in messages if is_literal(node)}
    for node in ast.walk(tree):
        skipped.update(inner for child in not_for_users(node) for inner in ast.walk(child))
        if node in skipped:
            continue
        if isinstance(node, ast.JoinedStr):
            text = "".join(piece.value if is_literal(piece) else "{}" for piece in node.values)
            skipped.update(filter(is_literal, node.values))
        else:
            text = node.value if is_literal(node) else ""
        if PROSE.search(text) and not MATHEMATICS.search(text) and text not in IDS:
            yield node.lineno, text


def faults_in(package, find):
    paths = sorted((ROOT / "src" / "hublock" / package).rglob("*.py"))
    assert paths
    return [f"{path.relative_to(ROOT)}: {fault}" for path in paths for fault in find(path.read_text("utf-8"))]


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
        (unmarked_prose, 'said = f"{width} wide"'),
        (unmarked_prose, 'said = f"{kind}s"'),
        (unmarked_prose, 'phrase("It is {how}.", how="too wide")'),
        (unmarked_prose, 'raise InputError("shaft", "must be larger")'),
        (unmarked_prose, 'Rule("hub width", "Hub width", cure="a wider hub")'),
    ],
)
def test_a_fault_is_found(find, source):
    assert list(find(source))


@pytest.mark.parametrize("find", [not_literal, bad_slots, missed_by_babel, unmarked_prose])
def test_whole_sentences_are_let_through(find):
    source = '''
"""A docstring is for programmers."""
WIDTH = Rule("hub width", "Hub width", case="under load", source="The makers' rule")
WALL = Formula("Wall of {material}", "t", "max(D - d, 0) / 2")
STOCK = {True: N_("in stock")}
work.say("It is {width:length+} " "wide.", width=getattr(duty, "hub_width"))
work.breach(WIDTH, "The {part} is too wide.", part=gettext(KINDS[kind]))
work.require(Reason.WIDTH, "At least {least:length+} wide.", least=1, field="hub_width")
plural("One unit of {part}", "{count} units of {part}", 2, part=f"{count} × M{size:g}")
'''
    assert not list(find(source))
