"""A solved member in words."""

from hublock.quantities.writing import Units, figure, in_units, show, unit_name
from hublock.stress.analysis import Member
from hublock.views.parts import Pairs


def member_facts(member: Member, units: Units) -> Pairs:
    ring, found = member.ring, member.readings

    def length(value: float) -> str:
        return show(round(value, 2), "length", units)

    def stress(value: float) -> str:
        margin = member.margin(value)
        return show(value, "pressure", units) + (
            f", margin to yield {show(margin, 'percent-')}" if margin is not None else ""
        )

    def growth(value: float) -> str:
        return (
            f"{figure(in_units(value, 'length', units), 5 if units == 'inch' else 4)} "
            f"{unit_name('length', units)}"
        )

    peak = "not given, since it depends on the mesh"
    if found.peak_hoop:
        place = (
            "on the bore"
            if abs(found.peak_diameter - ring.inner) < 1e-6
            else f"at Ø{length(found.peak_diameter)}"
        )
        peak = f"{stress(found.peak_hoop)}; {place}, {length(found.peak_place)} from the face"
    bands = " and ".join(f"{length(start)} to {length(end)}" for start, end in ring.bands)
    facts = [
        ("Section", f"Ø{length(ring.inner)} to Ø{length(ring.outer)}, {length(ring.width)} long"),
        (
            "Web",
            ring.web
            and f"to Ø{length(ring.web.outer)}, from {length(ring.web.start)} to {length(ring.web.end)}",
        ),
        ("Pressure", f"{show(ring.pressure, 'pressure', units)}, from {bands}"),
        ("Speed", ring.speed and show(ring.speed, "speed", units)),
        ("Yield strength", member.strength and show(member.strength, "pressure", units)),
        ("Hoop stress at mid-contact", stress(found.hoop)),
        ("Von Mises at mid-contact", stress(found.von_mises)),
        ("Peak hoop stress", peak),
        ("Growth of the bore", growth(found.bore_growth)),
        ("Growth of the outside", growth(found.outer_growth)),
        (
            "Discretisation error",
            f"under {figure(max(100 * found.error, 0.01), 2, '+')} %, "
            f"with {len(member.solution.elements)} elements",
        ),
    ]
    return [(name, value) for name, value in facts if value and isinstance(value, str)]
