"""What a connection must carry, and where."""

from dataclasses import fields
from functools import cached_property
from operator import attrgetter
from typing import Any

from hublock.duty.asked import FREQUENT, RARE, Asked
from hublock.duty.load_classes import APPLICATION_FACTORS, LOAD_CLASSES, SHOCKS_FROM
from hublock.duty.machines import (
    IMPLY_A_PULLEY,
    LEVER,
    PULLEY,
    PULLEY_PEAK,
    check_machine,
    why_foreign,
)
from hublock.duty.remarks import assumptions_in, queries_on
from hublock.errors import InputError
from hublock.language import N_, gettext
from hublock.mechanics.belt import pulley_speed, rim_force, rim_torque
from hublock.mechanics.gear import axial_force
from hublock.mechanics.loads import torque_from_power
from hublock.quantities.writing import Phrase, filled

SLOWEST = 1e-4


class Duty(Asked):
    """What the user asks, and the loads that follow from it. None means not given."""

    def __init__(self, **given: Any) -> None:
        self._take(_DEFAULTS | given)

    def _take(self, attributes: dict[str, Any]) -> None:
        """Set all the attributes at once, which is much faster than one by one, and check them."""
        if len(attributes) > len(_DEFAULTS):
            raise TypeError(f"not attributes of a Duty: {sorted(attributes.keys() - _DEFAULTS)}")
        object.__setattr__(self, "__dict__", attributes)
        if _of_machine(self) != _NO_MACHINE:
            self._settle_machine()
        if self.power and self.shaft_speed is None:
            raise InputError("speed", gettext("a power needs a speed, or no torque follows from it"))
        if self.power and self.shaft_speed is not None and self.shaft_speed < SLOWEST:
            cause = gettext("must be above zero with a power, or no torque follows from it")
            raise InputError("speed", cause)
        if self.shaft and self.shaft_bore and self.shaft_bore >= self.shaft:
            raise InputError("shaft_bore", gettext("must be smaller than the shaft"))
        if self.shaft and self.hub_od and self.hub_od <= self.shaft:
            raise InputError("hub_od", gettext("must be larger than the shaft"))
        if self.tightening and self.screw_torque:
            cause = gettext("is given both as a share and as a screw torque; give one")
            raise InputError("tightening", cause)
        if self.hub_yield and self.hub_tensile and self.hub_yield > self.hub_tensile:
            raise InputError("hub_yield", gettext("cannot be above the tensile strength"))
        if self.shaft_yield and self.shaft_tensile and self.shaft_yield > self.shaft_tensile:
            raise InputError("shaft_yield", gettext("cannot be above the tensile strength"))

    def changed(self, **changes: Any) -> "Duty":
        """A copy with these attributes, as `dataclasses.replace` gives it but sooner."""
        attributes = vars(self).copy()
        for worked_out in attributes.keys() - _DEFAULTS.keys():
            del attributes[worked_out]
        duty = object.__new__(Duty)
        duty._take(attributes | changes)
        return duty

    def __repr__(self) -> str:
        asked = (declared.name for declared in fields(self) if declared.metadata)
        given = (name for name in asked if getattr(self, name) != _DEFAULTS[name])
        return f"<Duty: {', '.join(f'{name}={getattr(self, name)!r}' for name in given)}>"

    def to_dict(self) -> dict[str, Any]:
        """The duty as it was understood, under the names that the JSON has."""
        from hublock.views.records import DUTY

        return DUTY.of(self)

    @property
    def given(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if value is not None}

    def _settle_machine(self) -> None:
        given = self.given
        if self.machine is None and given.keys() & IMPLY_A_PULLEY:
            object.__setattr__(self, "machine", PULLEY)
        for name, owners in MACHINE_FIELDS.items():
            if name in given and self.machine not in owners:
                raise InputError(name, why_foreign(owners, self.machine))
        check_machine(self.machine, given)
        if self.power and self.belt_speed and self.shaft_speed is None:
            cause = gettext("is needed with a belt speed, or no torque follows from the power")
            raise InputError("pitch_diameter", cause)
        if self.tight_tension and not self.slack_tension and self.tight_tension <= self.belt_pull:
            words = N_("must be above the {pull:force} that it takes to drive the pulley")
            raise InputError("tight_tension", filled(words, pull=self.belt_pull))

    @property
    def geared_speed(self) -> float | None:
        return None if self.speed is None else self.speed / (self.ratio or 1)

    @property
    def speed_by_belt(self) -> float | None:
        if self.belt_speed and self.pitch_diameter:
            return pulley_speed(self.belt_speed, self.pitch_diameter)
        return None

    @cached_property
    def shaft_speed(self) -> float | None:
        """Where the belt and the given speed disagree, the slower, which has the greater torque."""
        if self.belt_speed is None:
            return self.geared_speed
        return min(filter(None, (self.geared_speed, self.speed_by_belt)), default=None)

    @property
    def reverses(self) -> bool:
        """A lever does not turn, so its torque comes and goes."""
        return self.reversing or self.machine == LEVER

    @property
    def load_class(self) -> str:
        """A load that reverses is heavy unless the user says otherwise (ISEL gives it 3 to 5)."""
        return self.load or ("heavy" if self.reverses else "steady")

    @property
    def factor(self) -> float:
        """The service factor that applies: the one given, or the middle of the load class."""
        return self.service_factor or sum(LOAD_CLASSES[self.load_class]) / 2

    @property
    def application_factor(self) -> float:
        """What the shocks of the load class make of the running load, for fatigue."""
        implied = () if self.load else (name for name, least in SHOCKS_FROM.items() if self.factor > least)
        return max(APPLICATION_FACTORS[name] for name in (self.load_class, *implied))

    @property
    def power_torque(self) -> float:
        return torque_from_power(self.power, self.shaft_speed) if self.power and self.shaft_speed else 0.0

    @property
    def tension_torque(self) -> float:
        if not (self.tight_tension and self.slack_tension and self.pitch_diameter):
            return 0.0
        return rim_torque(self.tight_tension - self.slack_tension, self.pitch_diameter)

    @property
    def pull_torque(self) -> float:
        pull, diameter = self.effective_tension, self.pitch_diameter
        return rim_torque(pull, diameter) if pull and diameter else 0.0

    @cached_property
    def running_torque(self) -> float:
        return max(self.torque or 0.0, self.power_torque, self.tension_torque, self.pull_torque)

    @property
    def lasting_torque(self) -> float:
        """What the shaft carries all day. If only the peak is known, that."""
        return self.running_torque or self.peak_torque or 0.0

    @property
    def belt_pull(self) -> float:
        """The tight side less the slack side that this torque or power takes; 0 if that is not known."""
        if self.pitch_diameter:
            return rim_force(self.lasting_torque, self.pitch_diameter)
        by_power = 1000 * self.power / self.belt_speed if self.power and self.belt_speed else 0.0
        return max(by_power, self.effective_tension or 0.0)

    @property
    def peak_ratio(self) -> float:
        """The peak factor that applies, or 0. A pulley's is never less than its application factor."""
        if self.machine != PULLEY:
            return self.peak_factor or 0.0
        return max(self.peak_factor or PULLEY_PEAK * self.application_factor, self.application_factor)

    @property
    def stated_peak(self) -> float:
        """The peak torque, or that of a pulley's starting tensions if it is more; or 0."""
        tight, slack = self.start_tight_tension, self.start_slack_tension or self.slack_tension
        by_belt = (
            rim_torque(tight - slack, self.pitch_diameter) if tight and slack and self.pitch_diameter else 0.0
        )
        return max(self.peak_torque or 0.0, by_belt)

    @property
    def peak(self) -> float:
        """The torque of starting, stalling or braking: the larger of the two ways to give it, or 0."""
        return max(self.stated_peak, self.peak_ratio * self.running_torque)

    @property
    def frequent_peak(self) -> float:
        """The peak that fatigue is rated at, or 0. If peaks are frequent and none is given, the design's."""
        if self.peaks == FREQUENT:
            return self.peak or self.design_torque
        if not self.reverses or self.peaks == RARE:
            return 0.0
        return self.peak if self.stated_peak or self.peak_factor else 0.0

    @property
    def pulsates(self) -> bool:
        """Whether the torque comes and goes, from nothing to its peak, and never reverses."""
        return bool(self.frequent_peak) and not self.reverses

    @property
    def peak_governs(self) -> bool:
        return self.peak > self.factor * self.running_torque

    @cached_property
    def design_torque(self) -> float:
        """The larger of K·T and the peak. The service factor is there for peaks, so never their product."""
        return max(self.factor * self.running_torque, self.peak)

    @cached_property
    def design_thrust(self) -> float:
        return self.factor * (self.thrust or 0.0) + self.tooth_thrust(self.design_torque)

    def tooth_thrust(self, torque: float) -> float:
        if not (self.helix_angle and self.pitch_diameter):
            return 0.0
        return axial_force(rim_force(torque, self.pitch_diameter), self.helix_angle)

    @property
    def given_moment(self) -> float:
        """In the shaft at the seat, which is at least that through the part."""
        return max(self.shaft_bending or 0.0, self.bending or 0.0)

    @property
    def moment_is_open(self) -> bool:
        """A wheel or a radial load bends the shaft, but nothing says by how much."""
        known = self.bearing_centres or self.overhang or self.shaft_bending
        return bool(self.machine or self.radial) and self.machine != PULLEY and not known

    @property
    def bends_the_part(self) -> bool:
        return bool(self.bending or self.machine == PULLEY or self.helix_angle or self.load_offset)

    @cached_property
    def cyclic(self) -> bool:
        """Whether the stress in the shaft comes and goes."""
        twisted = self.reverses and (self.lasting_torque or self.thrust)
        return bool(self.given_moment or self.radial or self.machine or twisted or self.pulsates)

    @property
    def has_belt_load(self) -> bool:
        """Whether a pulley's belt is known to pull on it, torque or none."""
        tensions = self.tight_tension, self.slack_tension, self.effective_tension
        return self.machine == PULLEY and any((*tensions, self.resultant))

    @property
    def loaded(self) -> bool:
        if self.torque or self.power or self.peak_torque or self.has_belt_load or self.resultant:
            return True
        return bool(self.thrust or self.radial or self.given_moment)

    def require_load(self) -> None:
        if not self.loaded:
            cause = gettext("no load is given: give a torque, a power and speed, or another load")
            raise InputError("torque", cause)
        if not self.machine or self.lasting_torque or self.has_belt_load or self.resultant:
            return
        if self.machine == PULLEY:
            cause = gettext(
                "a conveyor pulley needs a torque, a power or a belt tension, or no force follows"
            )
        else:
            cause = gettext("this machine needs a torque or a power, or no force follows")
        raise InputError("torque", cause)

    @cached_property
    def remarks(self) -> tuple[Phrase, ...]:
        """All that the user should be told of the duty: what is assumed, and then the queries."""
        return (*assumptions_in(self), *self.queries)

    @cached_property
    def queries(self) -> tuple[Phrase, ...]:
        """The remarks that suggest the input may not be what was meant."""
        return tuple(queries_on(self))


_DEFAULTS = {declared.name: declared.default for declared in fields(Duty)}
# Each field that only some machines have, and those machines.
MACHINE_FIELDS: dict[str, tuple[str, ...]] = {
    declared.name: declared.metadata["field"].machines
    for declared in fields(Duty)
    if declared.metadata and declared.metadata["field"].machines
}
_of_machine = attrgetter("machine", *MACHINE_FIELDS)
_NO_MACHINE = (None,) * (1 + len(MACHINE_FIELDS))
