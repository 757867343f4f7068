"""What the finite-element check can be told of a hub, beyond the duty. This module loads no solver."""

from collections.abc import Mapping
from typing import NamedTuple

from hublock.language import N_
from hublock.quantities.fields import Field, is_blank, read_number
from hublock.quantities.reading import Habits

_PLACE, _SIZE = (0, 20_000), (0.1, 20_000)
_LENGTHS = (
    # Translators: how far into the hub the part sits.
    ("offset", N_("Unit offset"), N_("From the hub's face to the start of the contact."), _PLACE),
    ("web_od", N_("Web diameter"), N_("Outside diameter of a web or step on the hub."), _SIZE),
    ("web_width", N_("Web width"), N_("Thickness of that web or step."), _SIZE),
    ("web_offset", N_("Web offset"), N_("From the same face to the web; else it is centred."), _PLACE),
)
SHAPE_FIELDS = tuple(
    Field(name, "length", "shape", label, help, span) for name, label, help, span in _LENGTHS
)


class Shape(NamedTuple):
    offset: float | None = None
    web_od: float | None = None
    web_width: float | None = None
    web_offset: float | None = None


def read_shape(given: Mapping[str, object], units: str) -> Shape:
    habits = Habits(inch=units == "inch")
    fields = (field for field in SHAPE_FIELDS if not is_blank(given.get(field.name)))
    return Shape(**{field.name: read_number(field, given[field.name], habits).value for field in fields})
