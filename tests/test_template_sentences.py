"""The words of the pages' templates are whole and marked, even in a branch that no test of a page reaches."""

import re

import jinja2
import pytest
from dummy_language import bypassed
from test_sentences import PROSE, bad_slots, not_literal

from hublock.web.site import HERE

READ_ATTRIBUTES = ("title", "placeholder", "alt", "aria-label", "data-label", "data-too-large")
MARKERS = {
    "_": "gettext",
    "pgettext": "pgettext",
    "filled": "filled",
    "marked_up": "filled",
    "plural": "plural",
}
NOT_SAID = {"Unicode", "RfN 7012 140x190", "7,5 kW", "500 ft-lb", "%g mm", " answer-first", " range"}
NOT_SAID |= {" consult", " primary"}  # classes


def template_faults(source):
    """Each call of a marker is tested as Python's are, and no words may stand outside one."""
    tree, in_markers = jinja2.Environment().parse(source), set()
    for call in tree.find_all(jinja2.nodes.Call):
        if marker := MARKERS.get(getattr(call.node, "name", "")):
            in_markers.update(map(id, call.args))
            given = [as_python(argument) for argument in call.args] + [
                f"{slot.key}=0" for slot in call.kwargs
            ]
            python = f"{marker}({', '.join(given)})"
            yield from (fault for find in (not_literal, bad_slots) for _, fault in find(python))
    for node in tree.find_all(jinja2.nodes.Const):
        is_prose = isinstance(node.value, str) and PROSE.search(node.value) and node.value[0] != "/"
        if is_prose and id(node) not in in_markers and node.value not in NOT_SAID:
            yield node.value
    markup = re.sub(r"(?s)\{% set common.*?endset %\}|\{% block layout[^\n]*|\{[{%#].*?[}%#]\}", "", source)
    attributes = re.findall(rf'\s(?:{"|".join(READ_ATTRIBUTES)})="([^"]*)"', markup)
    yield from bypassed(" ".join([re.sub(r"<[^>]*>", " ", markup), *attributes]))


def as_python(node):
    if isinstance(node, jinja2.nodes.Const):
        return repr(node.value)
    is_glued = isinstance(node, jinja2.nodes.Concat | jinja2.nodes.BinExpr | jinja2.nodes.CondExpr)
    return "glued + together" if is_glued else "marked_elsewhere"


@pytest.mark.parametrize("file", sorted((HERE / "templates").iterdir()), ids=lambda file: file.name)
def test_a_templates_words_are_marked_and_their_slots_filled(file):
    assert list(template_faults(file.read_text("utf-8"))) == []


@pytest.mark.parametrize(
    "source",
    [
        "<h1>Nothing fits</h1>",
        '<nav aria-label="Pages">',
        '{{ bullets("Notes", lines) }}',
        '{{ _("Describe the " ~ name) }}',
        '{{ _("Page {page}") }}',
        '{{ filled("Page {page}", number=1) }}',
        '{{ marked_up("See {link}.") }}',
        '{{ plural("{count} part", "{count} parts of {series}", 2) }}',
    ],
)
def test_a_fault_in_a_template_is_found(source):
    assert list(template_faults(source))
