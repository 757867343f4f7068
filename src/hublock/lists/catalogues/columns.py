"""The columns of a user's catalogue, and the export that has them all."""

from collections.abc import Iterable

from hublock.catalogue.part import Part
from hublock.catalogue.series import KINDS
from hublock.language import N_, gettext
from hublock.lists.translated import keyword_cell
from hublock.quantities.fields import Field
from hublock.quantities.writing import Phrase, phrase, verbatim
from hublock.tables.marks import MARK, marked, with_mark
from hublock.tables.writing import Sheet
from hublock.views.words import paragraph, translation_notice

_LIMITS = {
    "length": (0.1, 20_000),
    "torque": (1e-3, 1e9),
    "force": (1, 1e9),
    "pressure": (0.1, 5000),
    "mass": (1e-5, 1e6),
    "count": (1, 500),
}
_EXPORTED_IN = {"length": "mm", "torque": "Nm", "force": "kN", "pressure": "MPa", "mass": "kg"}
# Field: kind, and its name in an export. A figure's field is that of the Part.
COLUMNS = {
    # Translators: the heading over part numbers, as are the next ones of a list of parts
    "id": ("text", N_("part")),
    "maker": ("text", N_("maker")),
    "series": ("text", N_("series")),
    "kind": ("text", N_("kind")),
    "bore_mm": ("length", "d"),
    "outer_mm": ("length", "D"),
    "shaft_mm": ("length", "dw"),
    "contact_length_mm": ("length", N_("contact length")),
    "width_mm": ("length", N_("width")),
    "length_mm": ("length", N_("overall length")),
    "flange_mm": ("length", N_("flange diameter")),
    "torque_Nm": ("torque", N_("torque")),
    "thrust_N": ("force", N_("thrust")),
    "shaft_pressure_MPa": ("pressure", N_("shaft pressure")),
    "hub_pressure_MPa": ("pressure", N_("hub pressure")),
    "screws": ("text", N_("screws")),
    "nut": ("text", N_("nut")),
    "tightening_torque_Nm": ("torque", N_("tightening torque")),
    "initial_force_N": ("force", "Fo"),
    "effective_force_N": ("force", "Fe"),
    "mass_kg": ("mass", N_("mass")),
    "in_stock": ("flag", N_("in stock")),
    "self_centring": ("flag", N_("self-centring")),
    # Translators: whether the part has a flange that sits against the hub's face
    "flanged": ("flag", N_("flanged")),
    "max_bending_Nm": ("torque", N_("max bending moment")),
    "bent_shaft_pressure_MPa": ("pressure", N_("peak shaft pressure")),
    "bent_hub_pressure_MPa": ("pressure", N_("peak hub pressure")),
    "doubt": ("text", N_("doubt")),
}
# These are read as makers print them, and never exported.
_AS_PRINTED = {
    "screw_count": ("count", N_("screw count")),
    "screw_size": ("text", N_("screw size")),
    # Translators: bore × outside diameter
    "seat": ("text", N_("seat")),
    # Translators: a length that a maker calls L, L1 or B
    "some_length": ("length", N_("some length")),
}
FIELDS = {
    name: Field(name, kind, "part", label, "", _LIMITS.get(kind, (0, 0)))
    for name, (kind, label) in (COLUMNS | _AS_PRINTED).items()
}
KIND = FIELDS["kind"]._replace(kind="choice", choices=tuple(KINDS))  # as an export has it
LABELS = [label for _, label in COLUMNS.values() if len(label) > 2]  # the others are symbols


def _doubts(part: Part) -> str:
    english, words = " ".join(part.doubts), paragraph(map(gettext, part.doubts))
    return english if words == english else with_mark(words, english)


def read_doubt(text: str) -> Phrase:
    """What a cell of doubts says. Where it is marked, that is our own English."""
    english = text.partition(MARK)[2].removesuffix("]").strip()
    return phrase(english) if english else verbatim(text)


def _heading(field: Field) -> str:
    label = marked(field.label) if field.label in LABELS else field.label
    return f"{label} ({_EXPORTED_IN[field.kind]})" if field.kind in _EXPORTED_IN else label


def _exported(part: Part, name: str) -> object:
    if name == "screws":
        return "x".join(str(piece) for piece in (part.screw_count, part.thread) if piece) or None
    if name == "doubt":
        return _doubts(part)
    if name == "kind":
        return keyword_cell(KIND, part.kind)
    value = getattr(part.rules if name in ("self_centring", "flanged") else part, name)
    if isinstance(value, bool):
        return keyword_cell(FIELDS[name], "yes" if value else "no")
    return value / 1000 if value and name.endswith("_N") else value


def export(parts: Iterable[Part]) -> Sheet:
    """The figures as used, in the format that `--catalogue` reads."""
    rows = ([_exported(part, name) for name in COLUMNS] for part in parts)
    headings = [_heading(FIELDS[name]) for name in COLUMNS]
    return Sheet(N_("Parts"), headings, rows, notice=translation_notice())
