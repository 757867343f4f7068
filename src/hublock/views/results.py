"""A duty and its results in words."""

from collections.abc import Collection, Sequence

from hublock.catalogue.part import counted
from hublock.catalogue.series import SHRINK_DISC
from hublock.checks.any_hub import HubAnswer
from hublock.checks.comparison import as_warning
from hublock.checks.grip.clamping import RingDesign
from hublock.checks.hub.limits import ROOM
from hublock.checks.methods import method_of
from hublock.checks.rules import Check
from hublock.checks.strength import REFERENCE, hub_material, shaft_material
from hublock.checks.verdicts import FAIL, PASS
from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS, choice_text, labelled_for
from hublock.language import N_, gettext
from hublock.quantities.fields import Field
from hublock.quantities.units import ARC_MINUTE
from hublock.quantities.writing import Units, clauses, filled, parted_by_commas, phrase, show
from hublock.selection.result import Result, items_of
from hublock.views import parts
from hublock.views.parts import Pairs, Table, sentence
from hublock.views.words import basis_text, check_title, grade_text, paragraph, span, verdict_text, yes_or_no

FASTEST_OF_NOTE = 50_000  # rpm; a higher critical speed cannot matter
FAR_LIMIT = 4  # a table leaves out an upper end of more times the lower; the requirement still states it


def field_text(field: Field, value: object, units: Units) -> str:
    """One value of a duty, as it was understood."""
    if isinstance(value, bool):
        return yes_or_no(value)
    if isinstance(value, int | float):
        return show(value, "number" if field.kind in ("ratio", "count") else field.kind, units)
    return choice_text(str(value)) if field.choices else str(value)


def given_facts(duty: Duty, units: Units, without: Collection[str] = ()) -> Pairs:
    values = [(field, getattr(duty, name)) for name, field in FIELDS.items() if name not in without]
    return [
        (gettext(labelled_for(duty.machine, field).label), field_text(field, value, units))
        for field, value in values
        if value is not None and value is not False
    ]


def duty_facts(duty: Duty, units: Units, without: Collection[str] = ()) -> Pairs:
    facts = given_facts(duty, units, without)
    if (duty.ratio and duty.speed) or duty.speed_by_belt:
        facts.append((gettext("Speed of this shaft"), show(duty.shaft_speed, "speed", units)))
    if not duty.service_factor and "service_factor" not in without:
        words = N_("{factor:number} ({load})") if duty.load else N_("{factor:number} ({load}, assumed)")
        load = field_text(FIELDS["load"], duty.load_class, units)
        facts.append((gettext("Service factor"), filled(words, factor=duty.factor, load=load)))
    design = show(duty.design_torque, "torque", units)
    if duty.peak_governs:
        design = phrase("{torque} (the peak governs)", torque=design).text()
    elif duty.peak_torque or duty.peak_factor:
        design = phrase("{torque} (the service factor governs)", torque=design).text()
    facts.append((gettext("Design torque"), design))
    if duty.design_thrust:
        facts.append((gettext("Design thrust"), show(duty.design_thrust, "force", units)))
    return facts


def telling_facts(duty: Duty, units: Units, without: Collection[str] = ()) -> Pairs:
    """The duty's facts, without the method if that is the usual one."""
    return duty_facts(duty, units, [*without, "method"] if duty.method == Duty.method else without)


def duty_line(duty: Duty, units: Units) -> str:
    """The duty as it was understood, in short."""
    facts = telling_facts(duty, units, () if duty.service_factor or duty.load else ["service_factor"])
    return clauses([phrase("{name} {value}", name=name, value=value) for name, value in facts]).text()


def units_of(result: Result) -> str:
    return counted(result.part, result.count)


def title(result: Result) -> str:
    """The units, with their maker, series and kind."""
    return parted_by_commas([units_of(result), parts.title(result.part)]).text()


def parts_list(result: Result) -> Pairs:
    return [(f"{item.quantity} × {item.name}", item.description) for item in items_of(result)]


def for_maker(result: Result) -> bool:
    """Whether all that keeps it from a pass is for the maker to answer."""
    return all(check.for_maker for check in result.objections)


def judged(result: Result) -> str | None:
    """With no load there is no verdict, unless the arrangement itself fails."""
    return result.verdict if result.duty.loaded or result.verdict == FAIL else None


def verdict_line(result: Result) -> str:
    if result.verdict == FAIL:
        return gettext("The part does not hold.")
    if result.verdict == PASS and result.required:
        return gettext("The part holds, provided that the requirements are met.")
    if result.verdict == PASS:
        return gettext("The part holds.")
    if for_maker(result):
        return gettext("The estimate holds, but the maker must confirm it.")
    return gettext("The part may hold, but something must be settled first.")


def method_warnings(result: Result, units: Units) -> list[str]:
    """What a sheet that travels by itself must say of the method that it was made by."""
    caution = method_of(result.duty).caution
    return [gettext(caution), *(warning.text(units) for warning in result.warnings)] if caution else []


def _range_text(least: float | None, most: float | None, units: Units) -> str:
    if least is None:
        return "–" if most is None else f"≤ {show(most, 'length-', units)}"
    if most is None:
        return f"≥ {show(least, 'length+', units)}"
    if least == most:
        return f"= {show(most, 'length', units)}"
    return span(least, most, "length", units, inwards=True)


def _as_margin(margin: float | None) -> str:
    if margin is None:
        return "–"
    return "> 999 %" if margin > 9.99 else show(margin, "percent-").replace("-", "−")


def margin_text(result: Result) -> str:
    return _as_margin(result.margin)


def check_margin_text(check: Check) -> str:
    """Capacity over demand, less one, as a result's margin is."""
    return _as_margin(check.capacity / check.demand - 1 if check.demand and check.capacity else None)


def _ends_at_the_machine(result: Result, field: str) -> bool:
    """Whether the machine sets the upper end. That is the same for every part, so a table leaves it out."""
    return any(limit.field == field and limit.ceiling == ROOM for limit in result.required)


def hub_od_text(result: Result, units: Units) -> str:
    if result.part.kind == SHRINK_DISC:
        return f"= {show(result.min_hub_od_mm, 'length', units)}"
    if result.min_hub_od_mm is None:
        return gettext("none") if result.part.rules.in_hub_bore else "–"
    most = result.max_hub_od_mm
    if _ends_at_the_machine(result, "hub_od") or (most and most > FAR_LIMIT * result.min_hub_od_mm):
        most = None
    return _range_text(result.min_hub_od_mm, most, units)


def advised_text(result: Result, units: Units) -> str:
    if result.advised_hub_od_mm is None:
        return gettext("none") if result.part.rules.in_hub_bore else "–"
    return show(result.advised_hub_od_mm, "length+", units)


def hub_text(result: Result, units: Units) -> str:
    """The diameter, with the material that it is for."""
    diameter = hub_od_text(result, units)
    if not result.part.rules.in_hub_bore:
        return diameter
    return filled("{value} in {material}", value=diameter, material=grade_text(result.min_hub_material))


def hub_width_text(result: Result, units: Units) -> str:
    most = None if _ends_at_the_machine(result, "hub_width") else result.max_hub_width_mm
    return _range_text(result.min_hub_width_mm, most, units)


def hub_known(duty: Duty) -> bool:
    return hub_material(duty).given


def shaft_known(duty: Duty) -> bool:
    return shaft_material(duty).given


def hub_od_heading(duty: Duty) -> str:
    # Translators: OD is the outside diameter.
    return gettext("Hub OD") if hub_known(duty) else phrase("{material} hub OD", material=REFERENCE).text()


def hub_strength_heading(duty: Duty) -> str:
    # Translators: the yield strength that the hub needs.
    return gettext("Hub yield") if method_of(duty).strength == "yield" else gettext("Hub strength")


def machine_facts(result: Result, units: Units) -> Pairs:
    """What the machine does in running, and how the shaft bears it."""
    figures, facts = result.machine, []
    if figures:
        slope, critical = figures.slope_rad and figures.slope_rad / ARC_MINUTE, figures.critical_speed_rpm
        whirl = (
            N_("First critical speed") if result.duty.weight else N_("First critical speed, with no wheel")
        )
        named = (
            (gettext("Tight-side tension"), figures.tight_tension_N, "force"),
            (gettext("Slack-side tension"), figures.slack_tension_N, "force"),
            (gettext("Running load on the part"), figures.radial_N, "force"),
            (gettext("Running moment in the shaft"), figures.shaft_bending_Nm, "torque"),
            (gettext("Slope at the hub"), slope, "slope"),
            (gettext("Deflection"), figures.deflection_mm, "deflection"),
            (gettext(whirl), critical if critical and critical < FASTEST_OF_NOTE else None, "speed-"),
        )
        facts += [(name, show(value, kind, units)) for name, value, kind in named if value]
    for name, safety in (
        (gettext("Fatigue safety at the part"), result.fatigue_safety),
        (gettext("Fatigue safety at the shoulder"), result.shoulder_fatigue_safety),
    ):
        if safety:
            shown = show(safety, "safety")
            if not shaft_known(result.duty):
                shown = filled("{value} in {material}", value=shown, material=REFERENCE)
            facts.append((name, shown))
    return facts


def _ring_facts(rings: RingDesign, units: Units) -> Pairs:
    name, circle, screw = rings.flange_label, rings.flange.pitch_circle, rings.flange.screw
    screws = f"{rings.screw_count} × M{screw.size:g}"
    if circle:
        words = N_("{name}, with {screws} on a circle of {circle:length}")
        flange = phrase(words, name=name, screws=screws, circle=circle)
    else:
        flange = phrase("{name}, with {screws} in the centre", name=name, screws=screws)
    hub_circle, shaft_circle = rings.own_pitch_circles
    in_hub, in_shaft = phrase("no room in the hub"), phrase("no room in the shaft end")
    if hub_circle > screw.head:
        in_hub = phrase("{circle:length} in the hub", circle=hub_circle)
    if shaft_circle > screw.head:
        in_shaft = phrase("{circle:length} in the shaft end", circle=shaft_circle)
    return [
        (gettext("Clamp force"), show(rings.clamp_force, "force", units)),
        (gettext("Flange"), flange.text(units)),
        # Translators: the pitch circle of the screws, for a flange that the user designs.
        (gettext("Circle for an own flange"), clauses([in_hub, in_shaft]).text(units)),
    ]


def result_facts(result: Result, units: Units) -> Pairs:
    facts = [
        (gettext("Torque capacity"), show(result.capacity_torque_Nm, "torque", units)),
        (gettext("Resultant torque"), show(result.resultant_torque_Nm, "torque", units)),
        (gettext("Margin"), margin_text(result)),
    ]
    if result.peak_hub_pressure_MPa is not None:
        facts.append((gettext("Hub outside diameter"), hub_text(result, units)))
        if result.hub_reserve is not None:
            facts.append((gettext("Advised hub diameter"), advised_text(result, units)))
            name = N_("Reserve of the given hub") if result.duty.hub_od else N_("Reserve of the smallest hub")
            facts.append((gettext(name), filled("{reserve:safety}, by formula", reserve=result.hub_reserve)))
        facts.append((gettext("Hub width"), hub_width_text(result, units)))
        facts.append((gettext("Peak hub pressure"), show(result.peak_hub_pressure_MPa, "pressure", units)))
    facts.append((gettext("Peak shaft pressure"), show(result.peak_shaft_pressure_MPa, "pressure", units)))
    facts += tightening_facts(result, units, own_flange=True)
    return facts + machine_facts(result, units)


def tightening_facts(result: Result, units: Units, own_flange: bool = False) -> Pairs:
    """The screws or flange, and their torque. `own_flange` adds what is needed to design a flange."""
    facts = []
    if result.rings:
        clamp_force, flange, own_circles = _ring_facts(result.rings, units)
        facts += [clamp_force, flange, own_circles] if own_flange else [clamp_force, flange]
    elif screws := result.part.screws:
        in_each = filled("{screws} in each unit", screws=screws)
        facts.append((gettext("Screws"), in_each if result.count > 1 else screws))
    if result.tightening_torque_Nm:
        torque = show(result.tightening_torque_Nm, "torque", units)
        if result.tightening < 1 and not result.rings:
            torque = filled("{torque} ({share:percent} of full)", torque=torque, share=result.tightening)
        facts.append((gettext("Tightening torque"), torque))
    return facts


def checks_table(checks: Sequence[Check], units: Units) -> Table:
    # Translators: a noun: one rule, applied. Its demand is set against its capacity.
    headings = N_("Check"), N_("Demand"), N_("Capacity"), N_("Margin"), N_("Verdict"), N_("Basis")
    rows = [list(map(gettext, headings))]
    for check in checks:
        found = check_margin_text(check), verdict_text(check.verdict), basis_text(check.basis)
        rows.append([check_title(check), *check.sides(units), *found])
    return rows


def comparison(results: Sequence[Result], units: Units) -> Table:
    """A row for each fact, with a cell for each result, and no headings."""
    columns = [
        dict(result_facts(result, units) + parts.main_facts(result.part, units))
        | {gettext("Mass"): show(result.mass_kg, "mass", units)}
        for result in results
    ]
    names = dict.fromkeys(name for column in columns for name in column)
    return [[name, *(column.get(name, "–") for column in columns)] for name in names]


def reasons(result: Result, units: Units) -> list[str]:
    return [check.reason(units) for check in result.objections]


def requirements(result: Result, units: Units = "mm") -> list[str]:
    return [words.text(units) for words in result.needs]


def hub_notes(answer: HubAnswer, units: Units = "mm") -> list[str]:
    said = answer.explanation
    objections = [check.said() for check in answer.checks if check.verdict != PASS]
    needs, warnings = (need.words for need in said.required), map(as_warning, said.warnings)
    return [words.text(units) for words in (*objections, *said.unused, *needs, *warnings, *said.remarks)]


def miss_text(result: Result, units: Units, ways: bool = True) -> str:
    """Why a part fails, and the least change that would make it hold."""
    failed = [check.reason(units) for check in result.objections if check.verdict == FAIL]
    return paragraph(failed[:2] + [way.text(units) for way in (result.ways_out[:1] if ways else ())])


def notes(result: Result, units: Units) -> list[str]:
    return [remark.text(units) for remark in (*result.duty.remarks, *result.remarks)]


def verdict_sections(result: Result, units: Units, ways: bool = True) -> list[tuple[str, list[str]]]:
    """What is said of the verdict, under headings. `ways` is false where the ways out are shown as links."""
    unsettled = gettext("To confirm with the maker") if for_maker(result) else gettext("To settle first")
    warnings = [warning.text(units) for warning in (*result.unused, *result.explanation.warnings)]
    sections = {
        gettext("Why it fails") if result.verdict == FAIL else unsettled: reasons(result, units),
        gettext("Warnings"): list(map(sentence, warnings)),
        gettext("What would hold"): [hint.text(units) for hint in result.hints]
        + [way.text(units) for way in (result.ways_out if ways else ())],
    }
    return [(heading, lines) for heading, lines in sections.items() if lines]


def note_sections(result: Result, units: Units, ways: bool = True) -> list[tuple[str, list[str]]]:
    """All that is said of a result, under headings."""
    more = (gettext("Requirements"), requirements(result, units)), (gettext("Notes"), notes(result, units))
    return verdict_sections(result, units, ways) + [(heading, lines) for heading, lines in more if lines]
