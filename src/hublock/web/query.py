"""A request's parameters: the whole duty is in the address, so that a link is a saved calculation."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode

from hublock.catalogue.index import Catalogue
from hublock.catalogue.part import Part
from hublock.catalogue.series import SHRINK_DISC
from hublock.checks.doubts import with_doubts
from hublock.duty.doubts import Doubt
from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS
from hublock.duty.machines import IMPLY_A_PULLEY, PULLEY
from hublock.duty.reading import field_for, read_duty, read_field
from hublock.errors import InputError
from hublock.fem.shape import SHAPE_FIELDS
from hublock.language import N_, Language, gettext, spoken
from hublock.language_choice import read_language, read_languages
from hublock.quantities.fields import Field, read_flag
from hublock.quantities.reading import Habits
from hublock.quantities.writing import (
    Units,
    clauses,
    either,
    filled,
    in_english,
    in_units,
    phrase,
    unit_name,
    unit_text,
    verbatim,
)
from hublock.selection.advice.way_out import WayOut
from hublock.selection.design.designing import Design
from hublock.selection.filters import Filters, read_filters
from hublock.selection.result import Result
from hublock.views.results import field_text
from hublock.views.words import paragraph

FILTERS = Filters._fields
FORM_FIELDS = FIELDS | {field.name: field for field in SHAPE_FIELDS}
# What the other fields cannot show, such as a list's unread column. It goes wherever the duty goes.
DOUBT = Field(
    "doubt", "text", "load", N_("Doubt"), N_("Keeps the verdict at consult. Empty it once it is settled.")
)
_LONGEST_DOUBT = 1500
_REPEATABLE = ("maker", "series", "kind", "compare")
# Metric and inch, where a bare number is refused.
_EXAMPLES = {
    "force": ("5 kN", "900 lbf"),
    "torque": ("", "500 ft-lb"),
    "power": ("", "10 hp"),
    "pressure": ("", "50 ksi"),
    "temperature": ("", "150 F"),
    "velocity": ("", "400 fpm"),
}
_SAME_IN_BOTH = ("speed", "percent", "angle", "slope")
_BARE_IF_METRIC = ("torque", "power", "pressure", "temperature", "velocity")
_BARE = re.compile(r"[Øø⌀]?\s*[-±]?[\d.,' ]+(?P<fit>\s?[A-Za-z]\d{1,2})?")


class Entry(NamedTuple):
    """One field of the form, and what became of it."""

    field: Field
    text: str
    value: object = None
    reading: str = ""  # the value in words
    error: str = ""
    note: str = ""  # shown while the field is empty

    def hint(self, units: Units) -> str:
        """The unit of a bare number, or that one must be given."""
        kind = self.field.kind
        if kind in ("length", *_SAME_IN_BOTH):
            return unit_text(kind, units)
        if kind not in _EXAMPLES:
            return ""
        metric, inch = _EXAMPLES[kind]
        example = inch if units == "inch" else metric
        # Translators: in an empty field, an example of what to type, such as 5 kN.
        return filled("as {example}", example=example) if example else unit_name(kind)


def _entry(field: Field, text: str, units: Units) -> Entry:
    if not text:
        return Entry(field, text)
    meant = field_for(field, text)
    try:
        value, remark, reverses, _ = read_field(meant, text, Habits(inch=units == "inch"))
    except InputError as error:
        return Entry(field, text, error=error.brief)
    # Translators: said of a load that was typed with ±.
    said = field_text(meant, value, units), remark, reverses and gettext("reversing")
    return Entry(field, text, value, clauses(filter(None, said)).text())


def _with_unit(name: str, text: str, units: Units) -> str:
    """A parameter's text with the unit that a bare number has under these units, ahead of any fit."""
    kind = FORM_FIELDS[name].kind if name in FORM_FIELDS else "length" if name == "size" else ""
    bare = _BARE.fullmatch(re.sub(r"(?<=\d)\s*[x×]\s*(?=\d)", "", text) if name == "size" else text)
    if bare and kind == "length":
        fit = bare["fit"] or ""
        return f"{text.removesuffix(fit)} {unit_name(kind, units)} {fit.strip()}".strip()
    if bare and not bare["fit"] and units == "mm" and kind in _BARE_IF_METRIC:
        return f"{text} {unit_name(kind)}"
    return text


def _figure(value: float, name: str, duty: Duty) -> str:
    """A figure as an address writes it: an ambiguous one stays so, and a sure 1.748 becomes 1.7480."""
    for ambiguity in duty.ambiguities:
        typed = ambiguity.typed.replace(",", ".")
        if ambiguity.field == name and typed == f"{value:.3f}":
            return typed
    return _unambiguous(value)


def _unambiguous(value: float) -> str:
    return re.sub(r"^([1-9]\d{0,2}\.\d{3})$", r"\g<1>0", f"{value:.12g}")


def _as_typed(field: Field, value: object, units: Units) -> object:
    """A value for the form. A figure has its unit; a length is in inches only if it is round in them."""
    if isinstance(value, bool):
        return value and "yes"
    if not isinstance(value, int | float):
        return value
    if field.kind == "length" and units == "inch":
        inches = round(in_units(value, "length", units), 9)
        if (64 * inches).is_integer():
            return f"{_unambiguous(inches)} in"
    unit = unit_name(field.kind) if field.kind in ("length", *_EXAMPLES) else ""
    return f"{_unambiguous(value)} {unit}".strip()


def _with_companions(names: Iterable[str]) -> set[str]:
    """These names, with the units and the language; and with the doubt too, if they are those of a duty."""
    found = {"units", "lang", *names}
    return found | {DOUBT.name} if found >= FIELDS.keys() else found


def _doubt_text(duty: Duty) -> str:
    """Its doubts in the reader's language. From there on they are plain text, as if typed."""
    return paragraph(doubt.text for doubt in duty.doubts)[:_LONGEST_DOUBT]


class Query:
    """The parameters of an address or a form, without the empty ones."""

    def __init__(self, pairs: Iterable[tuple[str, str]]) -> None:
        self.pairs = [(name.replace("-", "_"), text.strip()) for name, text in pairs if text.strip()]
        self.units: Units = "inch" if self.get("units") == "inch" else "mm"

    @classmethod
    def of(cls, result: Result) -> "Query":
        """The address of a result that was not reached through one. Each figure has its unit."""
        duty, pairs = result.duty, [("part", result.part.id)]
        for name, field in FIELDS.items():
            value = result.count if name == "count" and result.count > 1 else getattr(duty, name)
            if value is not None and value is not False:
                unit = unit_name(field.kind) if field.kind in ("length", "angle", "slope", *_EXAMPLES) else ""
                text = f"{_figure(value, name, duty)} {unit}" if isinstance(value, float) else str(value)
                pairs.append((name, text))
        return cls([*pairs, (DOUBT.name, _doubt_text(duty))])

    @classmethod
    def of_link(cls, link: str) -> "Query":
        return cls(parse_qsl(link.partition("?")[2]))

    def flag(self, name: str) -> bool:
        return read_flag(name, self.get(name) or False)

    def ticked(self, name: str) -> bool:
        """Whether the form shows a flag as set. One that cannot be read is not."""
        with suppress(InputError):
            return self.flag(name)
        return False

    def _changed_link(self, part: str, changes: Mapping[str, object]) -> str:
        """The part's page, with these fields of the duty changed."""
        texts = {name: _as_typed(FIELDS[name], value, self.units) for name, value in changes.items()}
        return self.link("/part", (*FIELDS, "project", "tag"), part=part, doubt=self._onward_doubt, **texts)

    def way_link(self, way: WayOut) -> str:
        return self._changed_link(way.part, way.changes)

    def design_link(self, design: Design) -> str | None:
        """The part's page, with its design in the form. None if the form would gain nothing."""
        changes = {name: value for name, value in design.changes.items() if (name, value) != ("count", 1)}
        return self._changed_link(design.part, changes) if changes else None

    def part_link(self, part: Part, count: int = 1, path: str = "/part", **more: object) -> str:
        """The page of a part under this duty, or one of its documents."""
        shaft = self.get("shaft") or (part.kind == SHRINK_DISC and f"{part.shaft_mm:g} mm")
        how_many = count if count > 1 else self.get("count")
        kept = (*FORM_FIELDS, "project", "tag")
        return self.link(
            path, kept, part=part.id, shaft=shaft, count=how_many, doubt=self._onward_doubt, **more
        )

    @cached_property
    def _onward_doubt(self) -> str:
        """The doubt that a link to a part carries.

        With no size given, the parts suit the smaller reading, so their own pages would see no doubt.
        """
        if not any(map(self.get, (DOUBT.name, "shaft", "size", "part"))):
            with suppress(InputError):
                return _doubt_text(with_doubts(self.duty(), None))
        return self.get(DOUBT.name)

    def get(self, name: str) -> str:
        return next(iter(self.all(name)), "")

    def all(self, name: str) -> list[str]:
        return [text for given, text in self.pairs if given == name]

    def allow(self, *names: str, two_languages: bool = False) -> None:
        """Refuse any other parameter, and any repeat: a misspelt load must not be passed over in silence."""
        allowed = _with_companions(names)
        for name, text in self.pairs:
            if name not in allowed:
                raise InputError(name[:40], gettext("is not a known parameter"))
            if name not in _REPEATABLE and text != self.get(name):
                raise InputError(name, gettext("is given more than once"))
        if self.get("units") not in ("", "mm", "inch"):
            raise InputError("units", filled("must be {choices}", choices=either(["mm", "inch"])))
        self.check_language(two_languages)

    def check_language(self, two_languages: bool = False) -> None:
        """Refuse a `lang` that there is no translation for."""
        read = read_languages if two_languages else read_language
        read(self.get("lang") or spoken().code)

    def duty_texts(self) -> dict[str, str]:
        return {name: text for name, text in self.pairs if name in FIELDS}

    def duty(self) -> Duty:
        duty = read_duty(self.duty_texts(), self.units)
        if cause := self.get(DOUBT.name)[:_LONGEST_DOUBT]:
            # Until it is settled, it stands for any that a figure would raise.
            remedy = phrase("Then empty the field {label}.", label=phrase(DOUBT.label))
            doubt = Doubt(in_english(verbatim(cause)), in_english(remedy))
            return replace(duty, doubts=(doubt,), ambiguities=())
        return duty

    def values(self) -> dict[str, object]:
        """The duty's values that can be read, whether or not they make a duty together."""
        found = {}
        for name, text in self.duty_texts().items():
            with suppress(InputError):
                found[name] = read_field(FIELDS[name], text, Habits(inch=self.units == "inch")).value
        return found

    @cached_property
    def machine(self) -> str:
        """The machine, as named or implied; empty for a plain hub."""
        if self.get("machine"):
            return str(self.values().get("machine", ""))
        return PULLEY if any(map(self.get, IMPLY_A_PULLEY)) else ""

    def context(self, catalogue: Catalogue) -> dict[str, Any]:
        """The keywords that say which parts there are, and how a text is read."""
        return {"catalogue": catalogue, "units": self.units}

    def keywords(self, catalogue: Catalogue) -> dict[str, Any]:
        """The duty and its context, as the Python functions take them."""
        return {"duty": self.duty(), **self.context(catalogue)}

    def filter_texts(self) -> dict[str, Any]:
        names = {name: self.all(name) for name in ("maker", "series", "kind")}
        return names | {name: self.get(name) for name in ("in_stock", "self_centring")}

    def texts(self, fields: Iterable[Field]) -> dict[str, Any]:
        return {field.name: self.get(field.name) for field in fields}

    def filters(self, catalogue: Catalogue) -> Filters:
        return read_filters(catalogue, **self.filter_texts())

    def entries(self) -> dict[str, Entry]:
        """The form's entries. Each is read by itself, so that every error can stand beside its field."""
        found = {name: _entry(field, self.get(name), self.units) for name, field in FORM_FIELDS.items()}
        if doubt := self.get(DOUBT.name):
            found[DOUBT.name] = Entry(DOUBT, doubt)
        return found

    def link(self, path: str, only: Iterable[str] | None = None, **changes: object) -> str:
        """This address with changes; `only` names what to keep, beside the units, language and any doubt."""
        kept = {name for name, _ in self.pairs} if only is None else _with_companions(only)
        pairs = [(name, text) for name, text in self.pairs if name in kept and name not in changes]
        pairs += [(name, str(value)) for name, value in changes.items() if value]
        return f"{path}?{urlencode(pairs)}" if pairs else path

    def with_lang(self, address: str) -> str:
        """Another address, which takes nothing from this one but a language that was chosen."""
        if lang := self.get("lang"):
            return f"{address}{'&' if '?' in address else '?'}{urlencode({'lang': lang})}"
        return address

    def in_language(self, language: Language | None) -> "Query":
        """The same duty with this language chosen, or with none."""
        kept = (pair for pair in self.pairs if pair[0] != "lang")
        return Query([*kept, ("lang", language.code if language else "")])

    def in_units(self, units: str) -> "Query":
        """The same duty under other units: a bare number gets the unit that it had."""
        kept = (pair for pair in self.pairs if pair[0] not in ("units", "switch"))
        pairs = [(name, _with_unit(name, text, self.units)) for name, text in kept]
        return Query([*pairs, ("units", "inch" * (units == "inch"))])
