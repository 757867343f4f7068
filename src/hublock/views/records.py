"""Answers as JSON. Field names end in their unit, and a figure that does not apply is null."""

from hublock.catalogue import accessories
from hublock.catalogue.machining import largest_clearance, seats
from hublock.catalogue.part import FIGURES, Part
from hublock.catalogue.series import KINDS
from hublock.checks.any_hub import DUTY_FIELDS
from hublock.checks.grip.clamping import RingDesign
from hublock.checks.load_cases import MachineFigures
from hublock.checks.requirements import Reason
from hublock.checks.verdicts import SEVERITY
from hublock.duty.fields import FIELDS
from hublock.language import gettext
from hublock.quantities.fields import Field
from hublock.quantities.writing import unit_name
from hublock.views import choosing, results
from hublock.views.parts import flanges_of
from hublock.views.record import (
    ANYTHING,
    FLAG,
    MAYBE_TEXT,
    NUMBER,
    TEXT,
    TEXTS,
    Entry,
    Json,
    Record,
    entries,
    entry,
)
from hublock.views.words import paragraph

VERDICT = entry("verdict", {"enum": list(SEVERITY)})
_FIELD_SCHEMAS = {"flag": FLAG, "choice": MAYBE_TEXT, "material": MAYBE_TEXT}
_RESULT_NUMBERS = (
    "count", "margin", "design_torque_Nm", "design_thrust_N", "resultant_torque_Nm", "capacity_torque_Nm",
    "capacity_thrust_N", "min_hub_od_mm", "max_hub_od_mm", "min_hub_width_mm", "max_hub_width_mm",
    "wider_hub_width_mm", "wider_hub_od_mm", "hub_strength_needed_MPa", "max_shaft_bore_mm",
    "shaft_yield_needed_MPa", "peak_hub_pressure_MPa", "peak_shaft_pressure_MPa", "tightening_torque_Nm",
    "screw_count", "screw_size_mm", "rescue_tightening", "rescue_tightening_torque_Nm", "mass_kg",
    "fatigue_safety", "shoulder_fatigue_safety", "hub_reserve", "advised_hub_od_mm",
)  # fmt: skip


def _field(field: Field) -> Entry:
    return entry(field.json_name, _FIELD_SCHEMAS.get(field.kind, NUMBER), field.name)


def _shaft_pitch_circle(rings: RingDesign) -> float | None:
    in_shaft = rings.own_pitch_circles[1]
    return in_shaft if in_shaft > 0 else None


DUTY = Record(
    *(_field(field) for field in FIELDS.values() if field.name != "service_factor"),
    entry("service_factor", NUMBER, "factor"),
    entry("shaft_speed_rpm", NUMBER, "shaft_speed"),
    entry("design_torque_Nm", NUMBER, "design_torque"),
    entry("design_thrust_N", NUMBER, "design_thrust"),
    entry("doubts", TEXTS, lambda duty: [doubt.text for doubt in duty.doubts]),
    entry("notes", TEXTS, lambda duty: [remark.text() for remark in duty.remarks]),
)
ERRATUM = Record(
    entry("field", TEXT),
    *entries(ANYTHING, ("printed", "used")),
    entry("reason", TEXT, lambda erratum: gettext(erratum.reason)),
)
PART = Record(
    *entries(TEXT, ("id", "maker", "series")),
    entry("kind", {"enum": list(KINDS)}),
    *entries(NUMBER, FIGURES),
    entry("max_bending_Nm", NUMBER),
    entry("nut", MAYBE_TEXT),
    entry("in_stock", FLAG),
    entry("source", TEXT, lambda part: gettext(part.source)),
    entry("description", TEXT, choosing.about),
    entry("self_centring", FLAG, "rules.self_centring"),
    ERRATUM.listed("errata"),
)
PARTS = Record(PART.listed("parts", list))
FIT = Record(
    entry("surface", TEXT, "name"),
    entry("size_mm", NUMBER, "size"),
    entry("tolerance", TEXT),
    entry("upper_mm", NUMBER, lambda seat: seat.limits.upper if seat.limits else None),
    entry("lower_mm", NUMBER, lambda seat: seat.limits.lower if seat.limits else None),
    entry("roughness_Ra_um", NUMBER, "roughness"),
    entry("roughness_Rz_um", NUMBER, lambda seat: seat.roughness if seat.roughness_as == "Rz" else None),
)
MACHINING = Record(FIT.listed("fits", seats), entry("max_clearance_mm", NUMBER, largest_clearance))
FLANGE = Record(
    entry("flange", TEXT, "name"),
    entry("flange_type", TEXT, "type"),
    entry("flange_outer_mm", NUMBER, "outer"),
    entry("flange_thickness_mm", NUMBER, "thickness"),
    entry("flange_mass_kg", NUMBER, "mass"),
    entry("pitch_circle_mm", NUMBER, "pitch_circle"),
    entry("screw_size_mm", NUMBER, "screw.size"),
)
RING_DESIGN = Record(
    *FLANGE.through("flange"),
    entry("clamp_force_N", NUMBER, "clamp_force"),
    entry("screw_count", NUMBER),
    entry("screw_torque_Nm", NUMBER, "screw_torque"),
    entry("own_hub_pitch_circle_mm", NUMBER, lambda rings: rings.own_pitch_circles[0]),
    entry("own_shaft_pitch_circle_mm", NUMBER, _shaft_pitch_circle),
)
CHECK = Record(
    entry("name", TEXT),
    *entries(NUMBER, ("demand", "capacity")),
    entry("unit", MAYBE_TEXT),
    entry("utilisation", NUMBER),
    VERDICT,
    entry("basis", TEXT),
)
STEP = Record(
    entry("title", TEXT),
    entry("formula", TEXT, lambda step: step.in_symbols()),
    entry("figures", TEXT, lambda step: step.in_figures()),
    entry("value", NUMBER),
    entry("unit", MAYBE_TEXT, lambda step: unit_name(step.formula.kind) or None),
    entry("basis", TEXT, "formula.basis"),
    entry("group", TEXT),
)
LIMIT = Record(
    entry("reason", {"enum": list(Reason)}, "reason.value"),
    entry("field", MAYBE_TEXT),
    *entries(NUMBER, ("least", "most")),
    entry("material", MAYBE_TEXT),
    entry("text", TEXT, lambda requirement: requirement.words.text()),
)
WAY_OUT = Record(
    entry("part", TEXT),
    entry("changes", {"type": "object"}, lambda way: dict(way.changes)),
    VERDICT,
    entry("text", TEXT, lambda way: way.text()),
)
ITEM = Record(entry("quantity", NUMBER), *entries(TEXT, ("name", "description")), entry("included", FLAG))
DESIGN = Record(
    entry("part", TEXT),
    entry("count", NUMBER),
    entry("changes", {"type": "object"}, lambda design: dict(design.changes)),
    VERDICT,
    *entries(NUMBER, ("hub_reserve", "hub_mass_kg")),
    entry("text", TEXT),
)
RESULT = Record(
    PART.nested("part"),
    VERDICT,
    *entries(NUMBER, _RESULT_NUMBERS),
    entry("min_hub_material", MAYBE_TEXT),
    entry("requirements", TEXTS),
    LIMIT.listed("limits", "required"),
    WAY_OUT.listed("ways_out"),
    entry("notes", TEXTS),
    *MACHINING.through("part"),
    RING_DESIGN.nested("ring_design", "rings"),
    Record(*entries(NUMBER, MachineFigures._fields)).nested("machine"),
    ITEM.listed("parts_list"),
    CHECK.listed("checks"),
    DESIGN.nested("design"),
)
# A result with nothing nested in it, for a row of a table.
ROW = Record(
    entry("part", TEXT, "part.id"),
    *(entry(name, TEXT, f"part.{name}") for name in ("maker", "series")),
    *(entry(name, NUMBER, f"part.{name}") for name in ("shaft_mm", "outer_mm")),
    VERDICT,
    *entries(NUMBER, _RESULT_NUMBERS),
    entry("min_hub_material", MAYBE_TEXT),
    entry("reasons", TEXT, lambda result: paragraph(results.reasons(result, "mm"))),
    entry("requirements", TEXT, lambda result: paragraph(results.requirements(result))),
)
CHECKED = Record(*RESULT.entries, DUTY.nested("duty"), STEP.listed("steps"))
SELECTION = Record(
    DUTY.nested("duty"),
    VERDICT,
    DESIGN.nested("design"),
    entry("notes", TEXTS, choosing.selection_notes),
    entry("shaft_governed_by", MAYBE_TEXT),
    entry("why_first", MAYBE_TEXT, choosing.why_first),
    WAY_OUT.listed("ways_out"),
    RESULT.listed("candidates"),
    RESULT.listed("rejected"),
)
ANY_HUB = Record(
    entry("min_hub_od_mm", NUMBER, "hub.min_od"),
    entry("max_hub_od_mm", NUMBER, "explanation.hub.max_od"),
    entry("hub_reserve", NUMBER, "explanation.hub.reserve"),
    entry("advised_hub_od_mm", NUMBER, "explanation.hub.advised"),
    VERDICT,
    entry("bore_mm", NUMBER, "bore"),
    entry("pressure_MPa", NUMBER, "pressure"),
    entry("contact_length_mm", NUMBER, "contact_length"),
    entry("min_hub_material", MAYBE_TEXT, "hub.material"),
    entry("hub_strength_needed_MPa", NUMBER, "hub.strength_needed"),
    entry("factor", NUMBER, "hub.factor"),
    entry("wider_hub_width_mm", NUMBER, "wider_width"),
    entry("wider_hub_od_mm", NUMBER, "wider_od"),
    Record(*map(_field, DUTY_FIELDS)).nested("duty"),
    CHECK.listed("checks"),
    STEP.listed("steps"),
    entry("notes", TEXTS, results.hub_notes),
)


def shown(sizes: list[Part], part: Part) -> Json:
    """All that is known of a part. `sizes` are a shrink disc's listed shafts."""
    rating = Record(*entries(NUMBER, ("shaft_mm", "torque_Nm", "thrust_N", "shaft_pressure_MPa")))
    return (
        PART.of(part)
        | MACHINING.of(part)
        | {
            "aliases": list(part.aliases),
            "shafts": [rating.of(size) for size in sizes],
            "flanges": [FLANGE.of(flange) for flange in flanges_of(part)],
            "round_nut": accessories.round_nut(part),
            "washer": accessories.washer(part),
            "printed": dict(part.printed),
            "notes": list(map(gettext, (*part.doubts, *dict.fromkeys(known.reason for known in part.known)))),
        }
    )
