"""The inputs of a duty, each with its kind, label, help and range."""

from dataclasses import dataclass, field
from typing import Any

from hublock.duty.doubts import Ambiguity, Doubt
from hublock.duty.load_classes import LOAD_CLASSES
from hublock.duty.machines import (
    GEAR,
    LAGGINGS,
    MACHINES,
    PULLEY,
    WHEELS,
    WITH_A_BELT,
    WITH_A_ROOT,
)
from hublock.language import N_
from hublock.quantities.fields import Field
from hublock.quantities.writing import Phrase

FREQUENT, RARE = "frequent", "rare"
_LARGEST = 20_000
_LEAST_TIGHTENING = 0.6  # of the rated screw torque (Hakon)
_SIZE, _TORQUE, _FORCE, _STRENGTH = (0.1, _LARGEST), (0, 1e9), (0, 1e9), (1, 5000)
_TENSION = (1, 1e9)
_REACH = (5, _LARGEST)  # so that a figure in metres is not taken for mm


def _field(*described: Any, default: object = None, **traits: Any) -> Any:
    """An attribute that users give. The arguments are those of its `Field`, after the name."""
    return field(default=default, metadata={"field": Field("", *described, **traits)})


@dataclass(frozen=True, kw_only=True, init=False, repr=False)
class Asked:
    """What the user asks, in mm, N·m, kW, rpm, N, MPa, °C, m/s and degrees. None means not given."""

    # fmt: off
    shaft: float | None = _field("length", "load", N_("Shaft"), N_("Shaft diameter, such as 50 or 1-7/16in."),
        _SIZE)
    torque: float | None = _field("torque", "load", N_("Torque"),
        N_("Torque at this shaft, before the service factor."), _TORQUE, signed=True, reverses=True,
        raises_load=True)
    power: float | None = _field("power", "load", N_("Power"), N_("Power; needs a speed."), (0, 1e6),
        reverses=True, raises_load=True)
    speed: float | None = _field("speed", "load", N_("Speed"),
        N_("Speed of this shaft, or of the motor if a ratio is given."), (0, 1e6), reverses=True)
    ratio: float | None = _field("ratio", "load", N_("Ratio"),
        N_("Gear ratio: the given speed over this shaft's."), (1e-3, 1e6), raises_load=True)
    # Translators: the axial force
    thrust: float | None = _field("force", "load", N_("Thrust"),
        N_("Axial force with its unit, such as 5kN."), _FORCE, signed=True, reverses=True, raises_load=True)
    radial: float | None = _field("force", "load", N_("Radial load"), N_("Peak radial force with its unit."),
        _FORCE, signed=True, raises_load=True)
    bending: float | None = _field("torque", "load", N_("Bending"),
        N_("Peak bending moment through the connection."), _TORQUE, signed=True, raises_load=True)
    shaft_bending: float | None = _field("torque", "load", N_("Bending in the shaft"),
        N_("Peak bending moment in the shaft at the seat."), _TORQUE, signed=True, raises_load=True)
    service_factor: float | None = _field("number", "load", N_("Service factor"),
        N_("Multiplies torque and thrust."), (1, 100))
    load: str | None = _field("choice", "load", N_("Load class"), N_("Gives a service factor of 2, 3 or 4."),
        choices=tuple(LOAD_CLASSES))
    # Translators: a load that changes its direction
    reversing: bool = _field("flag", "load", N_("Reversing"),
        N_("The load reverses (±), so its class is heavy."), default=False)
    peak_torque: float | None = _field("torque", "load", N_("Peak torque"),
        N_("Of starting, stalling or braking, at this shaft."), _TORQUE, signed=True, reverses=True,
        raises_load=True)
    peak_factor: float | None = _field("number", "load", N_("Peak factor"),
        N_("The peak over the running torque: inverter 1.5 or 150%, direct on line up to 3."), (1, 100),
        or_percent=True)
    peaks: str | None = _field("choice", "load", N_("Peaks"),
        N_("Frequent ones count for fatigue. Else rare, unless the load reverses."), choices=(FREQUENT, RARE))
    machine: str | None = _field("choice", "machine", N_("Machine"),
        N_("What sits on the shaft; its forces are worked out."), choices=tuple(MACHINES))
    pitch_diameter: float | None = _field("length", "machine", N_("Pitch diameter"),
        N_("Of a pulley, over the lagging; of a lever, twice its length."), _REACH, machines=tuple(MACHINES))
    root_diameter: float | None = _field("length", "machine", N_("Root diameter"),
        N_("At the bottom of the teeth or grooves."), _REACH, machines=WITH_A_ROOT)
    belt_speed: float | None = _field("velocity", "machine", N_("Belt speed"), N_("Such as 2m/s or 400fpm."),
        (0.001, 100), machines=(PULLEY,))
    tight_tension: float | None = _field("force", "machine", N_("Tight-side tension"),
        N_("T1 in running, with its unit."), _TENSION, raises_load=True, machines=(PULLEY,))
    slack_tension: float | None = _field("force", "machine", N_("Slack-side tension"),
        N_("T2 in running, with its unit."), _TENSION, raises_load=True, machines=(PULLEY,))
    effective_tension: float | None = _field("force", "machine", N_("Effective tension"),
        N_("Te, the pull that drives the belt, with its unit."), _FORCE, raises_load=True, machines=(PULLEY,))
    resultant: float | None = _field("force", "machine", N_("Belt load"),
        N_("The belt's resultant on the shaft in running, in place of tensions."), _TENSION, raises_load=True,
        machines=WITH_A_BELT)
    start_tight_tension: float | None = _field("force", "machine", N_("Starting tight-side tension"),
        N_("T1 at starting or braking, with its unit."), _TENSION, raises_load=True, machines=(PULLEY,))
    start_slack_tension: float | None = _field("force", "machine", N_("Starting slack-side tension"),
        N_("T2 at starting or braking, with its unit."), _TENSION, raises_load=True, machines=(PULLEY,))
    # Translators: the angle of wrap of a belt
    wrap: float | None = _field("angle", "machine", N_("Wrap"),
        N_("Angle of the belt round the pulley; else 180°."), (10, 300), machines=(PULLEY,))
    # Translators: the coating of a conveyor pulley
    lagging: str | None = _field("choice", "machine", N_("Lagging"),
        N_("Gives a friction of 0.25, 0.35 (the default) or 0.5."), choices=tuple(LAGGINGS),
        machines=(PULLEY,))
    belt_friction: float | None = _field("number", "machine", N_("Belt friction"),
        N_("In place of the lagging's."), (0.05, 1), machines=(PULLEY,))
    # Translators: the distance between them
    bearing_centres: float | None = _field("length", "machine", N_("Bearing centres"),
        N_("Distance between the two bearings."), (20, _LARGEST), machines=tuple(MACHINES))
    # Translators: the distance between them
    hub_centres: float | None = _field("length", "machine", N_("Hub centres"),
        N_("Distance between a pulley's two hubs."), (20, _LARGEST), machines=(PULLEY,))
    weight: float | None = _field("force", "machine", N_("Weight"), N_("Of the wheel, with its unit."),
        _FORCE, raises_load=True, machines=tuple(MACHINES))
    disc_thickness: float | None = _field("length", "machine", N_("Disc thickness"),
        N_("Of a pulley's end disc, at its thickest."), (1, 1000), machines=(PULLEY,))
    shell_bore: float | None = _field("length", "machine", N_("Shell bore"),
        N_("Inside diameter of the pulley's shell."), _REACH, machines=(PULLEY,))
    # Translators: the length of shaft that lies in a bearing; here its diameter
    journal: float | None = _field("length", "machine", N_("Journal"),
        N_("Diameter at the bearings, if the shaft is turned down."), _REACH, machines=(PULLEY,))
    journal_length: float | None = _field("length", "machine", N_("Journal length"),
        N_("From a bearing's centre to the shoulder."), _REACH, machines=(PULLEY,))
    shoulder_radius: float | None = _field("length", "machine", N_("Shoulder radius"),
        N_("Of the fillet where the journal ends."), _SIZE, machines=(PULLEY,))
    # Translators: the force that a shaft-mounted gear motor puts on the shaft
    drive_load: float | None = _field("force", "machine", N_("Drive load"),
        N_("Weight and torque-arm force of a shaft-mounted drive, with its unit."), _FORCE, signed=True,
        raises_load=True, machines=(PULLEY,))
    # Translators: how far a wheel or drive sits outside its bearing
    overhang: float | None = _field("length", "machine", N_("Overhang"),
        N_("From the bearing out to the wheel, or to a pulley's drive."), _REACH, machines=tuple(MACHINES))
    position: float | None = _field("length", "machine", N_("Position"),
        N_("From a bearing to a wheel that sits between the two."), _REACH, machines=WHEELS)
    load_offset: float | None = _field("length", "machine", N_("Load offset"),
        N_("Along the shaft, from the part's centre to the teeth, chain or belt."), (0, _LARGEST),
        signed=True, machines=WHEELS)
    helix_angle: float | None = _field("angle", "machine", N_("Helix angle"),
        N_("Of a gear; else 0°, a spur gear."), (0, 60), signed=True, machines=(GEAR,))
    pressure_angle: float | None = _field("angle", "machine", N_("Pressure angle"),
        N_("Of a gear; else 20°."), (10, 45), machines=(GEAR,))
    # Translators: the largest angle to which the shaft may bend
    slope_limit: float | None = _field("slope", "machine", N_("Slope limit"),
        N_("At the hub, in minutes of arc; else 5 for a conveyor pulley and 1.72 for a gear."), (0.5, 30),
        machines=tuple(MACHINES))
    deflection_limit: float | None = _field("length", "machine", N_("Deflection limit"),
        N_("Of the shaft in running; else by the machine and its bearings."), (0.001, 100),
        machines=tuple(MACHINES))
    hub_material: str | None = _field("material", "hub", N_("Hub material"),
        N_("Such as C45, S355, GJL-250 or 6061-T6."))
    hub_od: float | None = _field("length", "hub", N_("Hub outside diameter"),
        N_("Outside diameter of the hub."), _SIZE)
    hub_width: float | None = _field("length", "hub", N_("Hub width"),
        N_("Length of the hub along the shaft."), _SIZE)
    hub_holes: float | None = _field("length", "hub", N_("Holes in the hub"),
        N_("Diameter of holes in the hub's wall."), (0, _LARGEST))
    flush: bool = _field("flag", "hub", N_("At the hub's face"),
        N_("The unit sits at the hub's face, not centred."), default=False)
    # Translators: a box to tick if something other than the part centres the hub
    guided: bool = _field("flag", "hub", N_("Centred otherwise"),
        N_("Something else centres the hub: no guide."), default=False)
    hub_yield: float | None = _field("pressure", "hub", N_("Hub yield strength"),
        N_("A yield strength, in place of the material's."), _STRENGTH)
    hub_tensile: float | None = _field("pressure", "hub", N_("Hub tensile strength"),
        N_("A tensile strength, in place of the material's."), _STRENGTH)
    shaft_material: str | None = _field("material", "shaft", N_("Shaft material"),
        N_("Such as C45, 42CrMo4 or 4140."))
    shaft_bore: float | None = _field("length", "shaft", N_("Shaft bore"),
        N_("Inside diameter of a hollow shaft."), (0, _LARGEST))
    keyway: bool = _field("flag", "shaft", N_("Keyway"), N_("The shaft has a keyway under the part."),
        default=False)
    shaft_end: bool = _field("flag", "shaft", N_("At the shaft's end"),
        N_("The part sits at the end of a hollow shaft."), default=False)
    shaft_yield: float | None = _field("pressure", "shaft", N_("Shaft yield strength"),
        N_("A yield strength, in place of the material's."), _STRENGTH)
    shaft_tensile: float | None = _field("pressure", "shaft", N_("Shaft tensile strength"),
        N_("A tensile strength, in place of the material's."), _STRENGTH)
    notch_factor: float | None = _field("number", "shaft", N_("Notch factor"),
        N_("For fatigue in bending under the part; else that of a press fit."), (1, 10))
    temperature: float | None = _field("temperature", "conditions", N_("Temperature"),
        N_("In service; fitting is at 20 °C."), (-273, 2000))
    # Translators: the number of locking devices
    count: int | None = _field("count", "conditions", N_("Units in one hub"),
        N_("How many; else as few as will do."), (1, 4))
    # Translators: the share of the rated screw torque
    tightening: float | None = _field("percent", "conditions", N_("Tightening"),
        N_("Share of the screw torque, 60% to 100%; or a torque, such as 25Nm."), (_LEAST_TIGHTENING, 1))
    # Translators: followed by a screw torque
    screw_torque: float | None = _field("torque", "conditions", N_("Tightened to"),
        N_("Torque on each screw or nut, in place of a share."), (0.01, 1e6))
    clamp_force: float | None = _field("force", "conditions", N_("Clamp force"),
        N_("Axial force on ring pairs, with its unit."), (1, 1e9))
    flange: str | None = _field("choice", "conditions", N_("Flange"),
        N_("For ring pairs: F screws to the hub, H to the shaft."), choices=("F", "H"))
    safety_factor: float | None = _field("number", "conditions", N_("Safety factor"),
        N_("Divides the strength that sizes hub and hollow shaft."), (1, 20))
    method: str = _field("choice", "conditions", N_("Method"),
        # Translators: "printed" is one of the two methods
        N_("printed reproduces the catalogues' own rules."), choices=("recommended", "printed"),
        default="recommended")
    # fmt: on
    readings: tuple[Phrase, ...] = ()  # remarks on how the input was read
    doubts: tuple[Doubt, ...] = ()
    ambiguities: tuple[Ambiguity, ...] = ()
