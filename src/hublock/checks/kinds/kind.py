"""What a kind of part has to say for itself."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from hublock.catalogue.part import Part
from hublock.catalogue.series import SHRINK_DISC
from hublock.checks.connection import Connection, Plan
from hublock.checks.grip.clamping import Clamping, check_full_torque
from hublock.checks.grip.losses import Grip
from hublock.checks.grip.pressures import Contact
from hublock.checks.hub.seating import Hub
from hublock.checks.methods import Method
from hublock.checks.shaft.static import ShaftRules
from hublock.checks.work import Work
from hublock.duty.duty import Duty
from hublock.language import N_
from hublock.quantities.writing import phrase

RING_FIELDS = ("clamp_force", "flange")
DRAWS_THE_HUB = N_("A single taper can draw the hub along the shaft as it tightens: allow for that.")
PARALLEL_RINGS = N_("See that the outer rings are still parallel.")
# Translators: a warning of injury. To let go is to come loose.
FLYING_RINGS = N_(
    "Danger: the outer rings are under great strain, and can fly off as they let go. Stand to one side."
)
RELEASE_RINGS = (  # as NORD says; the catalogue would have the screws out
    FLYING_RINGS,
    # Translators: loosen each screw after its neighbour, never the one opposite, and leave them all in.
    N_(
        "Slacken the screws one after another round the circle, half a turn at a time. "
        "Take none out until both outer rings are loose."
    ),
)
_USUAL_SHAFT = ShaftRules()


class Fitting(NamedTuple):
    """The fitter's steps that go by the kind. Those that go by the series are in its data."""

    place: tuple[str, ...]
    last: tuple[str, ...] = ()  # after tightening
    remove: tuple[str, ...] = ()  # else as the series says
    by_nut: bool = False
    crosswise: bool = True  # else the screws go one after another, in quarter turns
    unit_by_unit: bool = True  # else one set of screws clamps all units


class Kind(ABC):
    unused: tuple[str, ...]  # the fields of a duty that do not apply
    fitting: Fitting
    wrong_shaft = N_("Shaft size: the shaft is {shaft:length}, and the part has a bore of {nearest:length}.")

    def count_factors(self, part: Part, method: Method) -> tuple[float, ...]:
        """The capacity of 1, 2, … units over that of one, for as many as can be used."""
        return (1.0,)

    def clamp(self, work: Work, part: Part, count_factor: float) -> Clamping:
        if given := work.duty.screw_torque:
            why = phrase("A clamp coupling is rated at its full torque only.")
            if part.kind == SHRINK_DISC:
                why = phrase("A shrink disc is rated at its full torque only.")
            check_full_torque(work, given, part.tightening_torque_Nm, why)
        return Clamping(count_factor, 1.0, part.tightening_torque_Nm)

    def shaft_rules(self, work: Work, clamping: Clamping) -> ShaftRules:
        return _USUAL_SHAFT

    def at_face(self, part: Part) -> bool:
        """Whether a flange or nut holds each unit at a face of the hub."""
        return part.rules.flanged

    def needs_extras(self, part: Part) -> bool:
        """Whether it takes a flange, or a hub of a special shape."""
        return False

    def extra_mass(self, part: Part, flange: str | None) -> float:
        return 0.0

    @abstractmethod
    def plan(self, part: Part, duty: Duty, count: int, clamping: Clamping) -> Plan:
        """How the units sit."""

    @abstractmethod
    def check_seat(self, work: Work, part: Part, connection: Connection) -> None:
        """The rules and requirements on where the part sits."""

    @abstractmethod
    def check_hub(
        self, work: Work, part: Part, connection: Connection, clamping: Clamping, on_shaft: Contact
    ) -> tuple[Hub, Grip]:
        """The hub, and the grip that is left in service."""
