"""The hub or hollow shaft of a result, as a ring for the model to solve."""

from hublock.checks.connection import Connection, lay_out
from hublock.checks.strength import GivenMaterial, hub_material, shaft_material
from hublock.errors import InputError
from hublock.fem.model import Ring, Web
from hublock.fem.shape import Shape
from hublock.language import N_, gettext
from hublock.mechanics import shell
from hublock.quantities.writing import filled
from hublock.selection.result import Result


def placed(result: Result, offset: float | None) -> Connection:
    """The result's connection, with the units at the offset if one is given."""
    plan = result.connection.plan
    moved = lay_out(plan._replace(offset=offset))
    if not moved.holds_contacts or moved.bands[-1].length <= 0:
        field = "offset" if result.connection.holds_contacts else "hub_width"
        words = N_("the contacts span {span:length}, and do not fit in the hub's width")
        raise InputError(field, filled(words, span=plan.least_width))
    return moved


def _web(shape: Shape, outer: float, width: float) -> Web | None:
    if shape.web_od is None and shape.web_width is None and shape.web_offset is None:
        return None
    if shape.web_od is None or shape.web_width is None:
        missing = "web_od" if shape.web_od is None else "web_width"
        raise InputError(missing, gettext("a web needs its diameter and its width"))
    if shape.web_od <= outer:
        raise InputError("web_od", gettext("must be larger than the hub's outside diameter"))
    start = (width - shape.web_width) / 2 if shape.web_offset is None else shape.web_offset
    if start < 0 or start + shape.web_width > width + 1e-9:
        field = "web_offset" if shape.web_offset else "web_width"
        raise InputError(field, gettext("the web must lie within the hub's width"))
    return Web(shape.web_od, start, min(start + shape.web_width, width))


def _of_material(ring: Ring, material: GivenMaterial, result: Result) -> Ring:
    family, speed = material.family, result.duty.shaft_speed or 0  # at rest, if no speed is given
    return ring._replace(modulus=family.modulus, poisson=family.poisson, density=family.density, speed=speed)


def hub_ring(result: Result, outer: float, connection: Connection, shape: Shape) -> Ring:
    """The hub as a ring. As in the hub rule, the diameter of any holes is taken off the outside."""
    pressure, width = result.peak_hub_pressure_MPa, connection.width
    if not pressure:
        raise InputError(
            "clamp_force", gettext("it only closes the gaps, so there is no pressure to solve for")
        )
    bore, solid = result.part.outer_mm, outer - result.hub_holes_mm
    if solid <= bore:
        cause = filled(
            "must be larger than {least:length}, to leave a wall", least=bore + result.hub_holes_mm
        )
        raise InputError("hub_od", cause)
    ring = Ring(bore, solid, width, connection.bands, pressure, web=_web(shape, outer, width))
    return _of_material(ring, hub_material(result.duty), result)


def shaft_ring(result: Result, bore: float, connection: Connection) -> Ring:
    """The shaft as a ring, so long that its ends do not matter unless the part is said to sit at one."""
    diameter, contacts = result.part.shaft_mm, connection.contacts
    overhang = 5 / shell.decay(diameter, bore)
    front = contacts[0].start - overhang if connection.shaft_end is None else connection.shaft_end
    moved = tuple((start - front, end - front) for start, end in contacts)
    ring = Ring(bore, diameter, moved[-1][1] + overhang, moved, result.peak_shaft_pressure_MPa, outside=True)
    return _of_material(ring, shaft_material(result.duty), result)
