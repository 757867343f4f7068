"""Parts and results as JSON. Field names end in their unit, and a figure that does not apply is null."""

from typing import TYPE_CHECKING, Any

from hublock.catalogue import accessories
from hublock.catalogue.machining import largest_clearance, seats
from hublock.catalogue.part import FIGURES, Part
from hublock.catalogue.series import RING_PAIR
from hublock.quantities.writing import unit_name
from hublock.selection.formulas import Step
from hublock.selection.ring_pairs import RingDesign
from hublock.selection.work import Check

if TYPE_CHECKING:
    from hublock.selection.result import Result

Record = dict[str, Any]

_PART = ("id", "maker", "series", "kind", *FIGURES, "nut", "in_stock", "source")
RESULT_NUMBERS = (
    "count", "margin", "design_torque_Nm", "design_thrust_N", "resultant_torque_Nm", "capacity_torque_Nm",
    "capacity_thrust_N", "min_hub_od_mm", "min_hub_width_mm", "max_hub_width_mm", "wider_hub_width_mm",
    "wider_hub_od_mm", "hub_strength_needed_MPa", "max_shaft_bore_mm", "shaft_yield_needed_MPa",
    "peak_hub_pressure_MPa", "peak_shaft_pressure_MPa", "tightening_torque_Nm", "screw_count",
    "screw_size_mm", "rescue_tightening", "rescue_tightening_torque_Nm", "mass_kg",
)  # fmt: skip
_RESULT = ("verdict", *RESULT_NUMBERS, "min_hub_material", "requirements", "notes")


def part(one: Part) -> Record:
    return {name: getattr(one, name) for name in _PART} | {
        "self_centring": one.rules.self_centring,
        "errata": [erratum._asdict() for erratum in one.errata],
    }


def _machining(one: Part) -> Record:
    fits = [
        {
            "surface": seat.name,
            "size_mm": seat.size,
            "tolerance": seat.tolerance,
            "upper_mm": seat.limits and seat.limits.upper,
            "lower_mm": seat.limits and seat.limits.lower,
            "roughness_Ra_um": seat.roughness,
        }
        for seat in seats(one)
    ]
    return {"fits": fits, "max_clearance_mm": largest_clearance(one)}


def _flange(flange: accessories.Flange) -> Record:
    return {
        "flange": flange.name,
        "flange_type": flange.type,
        "flange_outer_mm": flange.outer,
        "flange_thickness_mm": flange.thickness,
        "flange_mass_kg": flange.mass,
        "pitch_circle_mm": flange.pitch_circle,
        "screw_size_mm": flange.screw.size,
    }


def shown(sizes: list[Part], one: Part) -> Record:
    """All that is known of a part. `sizes` are a shrink disc's listed shafts."""
    flanges = [accessories.listed_flange(one, type) for type in "FH" if one.kind == RING_PAIR]
    ratings = ("shaft_mm", "torque_Nm", "thrust_N", "shaft_pressure_MPa")
    return (
        part(one)
        | _machining(one)
        | {
            "description": one.rules.about,
            "aliases": list(one.aliases),
            "shafts": [{name: getattr(size, name) for name in ratings} for size in sizes],
            "flanges": [_flange(flange) for flange in flanges if flange],
            "round_nut": accessories.round_nut(one),
            "washer": accessories.washer(one),
            "printed": dict(one.printed),
            "notes": [*one.doubts, *dict.fromkeys(known.reason for known in one.known)],
        }
    )


def check(one: Check) -> Record:
    return {
        name: getattr(one, name)
        for name in ("name", "demand", "capacity", "unit", "utilisation", "verdict", "basis")
    }


def step(one: Step) -> Record:
    return {
        "title": one.title,
        "formula": one.in_symbols(),
        "figures": one.in_figures(),
        "value": one.value,
        "unit": unit_name(one.formula.kind) or None,
        "basis": one.formula.basis,
    }


def _rings(rings: RingDesign) -> Record:
    in_hub, in_shaft = rings.own_pitch_circles
    return _flange(rings.flange) | {
        "clamp_force_N": rings.clamp_force,
        "screw_count": rings.screw_count,
        "screw_torque_Nm": rings.screw_torque,
        "own_hub_pitch_circle_mm": in_hub,
        "own_shaft_pitch_circle_mm": in_shaft if in_shaft > 0 else None,
    }


def result(one: "Result") -> Record:
    return (
        {"part": part(one.part)}
        | {name: getattr(one, name) for name in _RESULT}
        | _machining(one.part)
        | {
            "ring_design": one.rings and _rings(one.rings),
            "parts_list": [item._asdict() for item in one.parts_list],
            "checks": [check(each) for each in one.checks],
        }
    )


def checked(one: "Result") -> Record:
    return result(one) | {"duty": one.duty.to_dict(), "steps": [step(each) for each in one.steps]}
