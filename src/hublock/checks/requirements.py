"""What a verdict rests on that the duty does not give: a field, a bound and a reason."""

from collections.abc import Iterable
from enum import StrEnum, auto
from typing import Any, NamedTuple

from hublock.language import N_
from hublock.quantities.writing import Phrase, phrase

FINEST = 0.1  # mm, to which a limit is shown
FAR_SIZE, FAR_TIMES = 2000, 4  # an upper end past so many mm, and so many times the lower, is only mentioned


class Reason(StrEnum):
    """In the order in which they are stated: the most important first."""

    # The size of the hub
    HUB_DIAMETER = auto()
    REFERENCE_HUB = auto()
    STRONGER_HUB = auto()
    SLEEVE_DIAMETER = auto()
    HUB_WIDTH = auto()
    SHORT_BORE = auto()
    SHORT_BORES = auto()
    STACK = auto()
    # The materials
    YIELD_STRENGTH = auto()
    TENSILE_STRENGTH = auto()
    CONDITION = auto()
    FATIGUE_STRENGTH = auto()
    WROUGHT_STEEL = auto()
    NO_CORROSION = auto()
    METAL = auto()
    HALF_TENSILE = auto()
    HOT_STRENGTH = auto()
    PLAIN_STEEL = auto()
    STEEL_SHAFT = auto()
    NO_GREY_IRON = auto()
    # What else the figures rest on
    TAKE_UP = auto()
    SHAFT_MOMENT = auto()
    WHEEL_WEIGHT = auto()
    WHIRL = auto()
    DRIVE_PEAK = auto()
    BETWEEN_BEARINGS = auto()
    NO_OFFSET = auto()
    SPUR_GEAR = auto()
    UNDER_THE_RIM = auto()
    SOLID_SHAFT = auto()
    RUN_ON = auto()
    CENTRAL_LOAD = auto()
    SLEEVE_FIT = auto()
    TWO_SHAFTS = auto()
    # Details of the design
    DISC_SHOULDER = auto()
    INSERTION = auto()
    GUIDE = auto()
    GUIDED = auto()
    CENTRING = auto()
    SHOULDER = auto()
    OPPOSITE_FACES = auto()
    OWN_FACES = auto()
    SHAFT_END = auto()
    TAPPED_HOLES = auto()
    TAPPED_SHAFT = auto()
    FLANGE_CLEAR = auto()
    OWN_FLANGE = auto()
    # What is merely allowed
    LARGEST_BORE = auto()


class Ceiling(NamedTuple):
    """Why a hub may be no larger or wider: a clause for a near end, and one for a far end."""

    near: str
    far: str


class _Range(NamedTuple):
    """The ways to state a size, by its upper end."""

    endless: str
    far: str
    exact: str
    bounded: str


# A width is a sentence of its own. A diameter fills the slot `size` in what is said of it.
_DIAMETERS = _Range(
    # Translators: these four follow 'an outside diameter of'.
    N_("at least {least:length+}"),
    N_("at least {least:length+} ({why})"),
    N_("at least {least:length+}, and no more: {why}"),
    N_("at least {least:length+}, and at most {most:length-}: {why}"),
)
_WIDTHS = _Range(
    N_("The hub must be at least {least:length+} wide."),
    N_("The hub must be at least {least:length+} wide ({why})."),
    N_("The hub must be at least {least:length+} wide, and no more: {why}."),
    N_("The hub must be at least {least:length+} wide, and at most {most:length-}: {why}."),
)
_RANGES = {Reason.HUB_WIDTH: _WIDTHS} | dict.fromkeys(
    (Reason.HUB_DIAMETER, Reason.REFERENCE_HUB, Reason.STRONGER_HUB), _DIAMETERS
)


class Requirement(NamedTuple):
    reason: Reason
    said: Phrase
    field: str | None = None  # of the duty; None for what only a drawing can show
    least: float | None = None
    most: float | None = None
    material: str | None = None  # that the bounds are for
    ceiling: Ceiling | None = None

    def up_to(self, most: float | None, ceiling: Ceiling) -> "Requirement":
        """With this upper end, if that is lower than its own."""
        if most is None or (self.most is not None and self.most <= most):
            return self
        return self._replace(most=most, ceiling=ceiling)

    def _size(self, forms: _Range) -> Phrase:
        least, most, ceiling = self.least, self.most, self.ceiling
        if not (ceiling and least and most):
            return phrase(forms.endless, least=least)
        if most > max(FAR_SIZE, FAR_TIMES * least):
            return phrase(forms.far, least=least, why=phrase(ceiling.far, most=most / 1000))
        exact = most - least < FINEST  # the ends would cross, once rounded inwards
        words = forms.exact if exact else forms.bounded
        return phrase(words, least=least, most=most, why=phrase(ceiling.near))

    @property
    def words(self) -> Phrase:
        if forms := _RANGES.get(self.reason):
            return Phrase(self.said.template, (*self.said.slots, ("size", self._size(forms))))
        return self.said


def requirement(reason: Reason, template: str, /, field: str | None = None, **slots: Any) -> Requirement:
    """The slots `least`, `most` and `material` are its bounds and what they are for, said or not."""
    said = phrase(template, **slots)
    return Requirement(reason, said, field, slots.get("least"), slots.get("most"), slots.get("material"))


_ORDER = {reason: place for place, reason in enumerate(Reason)}


def in_order(required: Iterable[Requirement]) -> tuple[Requirement, ...]:
    return tuple(sorted(required, key=lambda requirement: _ORDER[requirement.reason]))
