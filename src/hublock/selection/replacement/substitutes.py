"""What fits the seat of an old part, and how it differs. The same size is not the same part."""

from dataclasses import replace
from typing import NamedTuple

from hublock.catalogue.index import Catalogue, at_shaft
from hublock.catalogue.names import OUTSIDE_THE_BORE, Name
from hublock.catalogue.part import SHAFT_TOLERANCE, Part
from hublock.catalogue.series import ASSEMBLY, COUPLING, KINDS, NUT, RING_PAIR, SHRINK_DISC
from hublock.catalogue.suggestions import seat_distance
from hublock.checks.doubts import with_doubts
from hublock.checks.verdicts import CONSULT, FAIL, PASS, SEVERITY
from hublock.duty.doubts import Doubt
from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS, field_names
from hublock.errors import InputError
from hublock.language import N_, gettext
from hublock.quantities.writing import Phrase, clauses, in_english, parted_by_commas, phrase
from hublock.selection.filters import Filters
from hublock.selection.replacement.old_parts import read_or_suggest
from hublock.selection.result import Result, evaluate
from hublock.standards.iso286 import limits

WIDEST_TOLERANCE = 0.5  # mm; more than h8 allows on any listed shaft
A_KIND = {
    # Translators: this and the other kinds with 'a' always stand in their plain form, the nominative.
    ASSEMBLY: N_("a locking assembly"),
    NUT: N_("a single-nut bushing"),
    RING_PAIR: N_("a tapered ring pair"),
    SHRINK_DISC: N_("a shrink disc"),
    COUPLING: N_("a clamp coupling"),
}
# Translators: what stands in quotes is typed, so keep it in English.
DISCS_TOO = phrase("Shrink discs have this size too. If the old part is one, write 'shrink disc' before it.")
_NOT_OF_THE_OLD = phrase("Each verdict is that of the replacement. The old part itself is not checked.")
# The figure, the direction in which a change is for the worse, and what is said of that.
_WORSE = (
    ("torque_Nm", -1, N_("Weaker: {new:torque} against {old:torque}.")),
    ("length_mm", 1, N_("Longer: {new:length} against {old:length}.")),
    ("contact_length_mm", 1, N_("Needs a wider hub: {new:length} against {old:length}.")),
    ("hub_pressure_MPa", 1, N_("Harder on the hub: {new:pressure} against {old:pressure}.")),
    ("shaft_pressure_MPa", 1, N_("Harder on the shaft: {new:pressure} against {old:pressure}.")),
)


class Substitute(NamedTuple):
    part: Part
    differences: tuple[Phrase, ...]
    result: Result | None  # with a duty
    like: bool = False  # of a series that was compared with the old part's
    doubts: tuple[Doubt, ...] = ()  # why it may not stand in for another maker's part, though it holds

    @property
    def verdict(self) -> str:
        """Without a load, a pass says only that it fits the seat."""
        if self.result:
            return self.result.verdict
        return CONSULT if self.part.doubts or self.doubts else PASS


class Replacement(NamedTuple):
    name: Name
    old: Part | None  # if it is in the catalogue
    duty: Duty
    candidates: tuple[Substitute, ...]
    remarks: tuple[Phrase, ...]

    @property
    def bore(self) -> float:
        return self.name.bore

    @property
    def outer(self) -> float | None:
        return self.name.outer

    @property
    def verdict(self) -> str:
        return min(
            (substitute.verdict for substitute in self.candidates), key=SEVERITY.__getitem__, default=FAIL
        )


def _against_old(new: Part, old: Part) -> list[Phrase]:
    said = []
    for field, direction, words in _WORSE:
        ours, theirs = getattr(new, field), getattr(old, field)
        if ours and theirs and direction * (ours - theirs) > 0.002 * theirs:
            said.append(phrase(words, new=ours, old=theirs))
    return said


def _is_another_kind(new: Part, name: Name) -> bool:
    """Words such as "locking device" are used of every kind, so only a series tells which it is."""
    kind = name.kind if name.own else name.make.kind
    return bool(kind) and new.kind != kind


def _differences(new: Part, old: Part | None, name: Name) -> tuple[Phrase, ...]:
    said = _against_old(new, old) if old else []
    if _is_another_kind(new, name):
        said.append(phrase("Another kind of part: {kind}.", kind=phrase(A_KIND[new.kind])))
    if not old and name.outer and new.outer_mm > name.outer + WIDEST_TOLERANCE:
        said.append(
            phrase("Larger outside: {new:length} against {old:length}.", new=new.outer_mm, old=name.outer)
        )
    if new.rules.flanged and not (old and old.rules.flanged):
        said.append(phrase("Needs room at the hub's face."))
    if new.rules.hub_guide and (not old.rules.hub_guide if old else name.bare):
        said.append(phrase("Does not centre the hub."))
    if new.rules.short_bore:
        said.append(
            phrase("The hub's bore must be no longer than {most:length}.", most=new.contact_length_mm)
        )
    return (*said, *map(phrase, new.doubts))


def _doubts(new: Part, name: Name, duty: Duty) -> tuple[Doubt, ...]:
    """What the existing hub may lack for this part, where the old part is another maker's."""
    if name.own or name.bare:
        return ()
    doubts = []
    if new.rules.needs_guide and name.make.centres is not False and not duty.guided:
        did = N_("Does not centre the hub, and the old part did.")
        may_have = N_("Does not centre the hub, and the old part may have.")
        remedy = N_("Use it only if something else does; then set 'guided'.")
        doubts.append(Doubt(did if name.make.centres else may_have, remedy))
    if new.kind == RING_PAIR and name.make.kind not in ("", RING_PAIR):
        doubts.append(Doubt(N_("It needs a pressure flange, which the old part did not."), ""))
    if not new.rules.in_hub_bore and not name.kind:
        words = N_("It is {kind}, and cannot replace a part in the hub's bore.")
        cause = phrase(words, kind=phrase(A_KIND[new.kind]))
        add_kind = phrase("If the old part is one too, add '{kind}' to its name.", kind=KINDS[new.kind])
        doubts.append(Doubt(in_english(cause), in_english(add_kind)))
    if name.stainless:
        doubts.append(
            Doubt(N_("The old part seems to be stainless, and this one is not listed as such."), "")
        )
    return tuple(doubts)


def _measures(measured: float, nominal: float, tolerance: str) -> bool:
    """A measured seat lies anywhere within its tolerance."""
    upper, lower = limits(nominal, tolerance) or (0, 0)
    return lower - SHAFT_TOLERANCE <= measured - nominal <= upper + SHAFT_TOLERANCE


def on_the_seat(catalogue: Catalogue, name: Name, filters: Filters) -> list[Part]:
    """A shrink disc's seat is the hub's outside, and a coupling's the shaft: their own outside is free."""
    near = [
        part
        for (bore, _), parts in catalogue.seats.items()
        if abs(bore - name.bore) <= WIDEST_TOLERANCE
        for part in filter(filters.admits, parts)
    ]
    if name.kind in OUTSIDE_THE_BORE or name.outer is None:
        return [
            part
            for part in near
            if part.kind == name.kind and abs(part.bore_mm - name.bore) <= SHAFT_TOLERANCE
        ]
    return [
        part
        for part in near
        if _measures(name.bore, part.bore_mm, "h8")
        and _measures(name.outer, part.outer_mm, "H8")
        and (part.rules.in_hub_bore or not name.in_bore)
    ]


def _of_one_place(parts: list[Part], name: Name) -> list[Part]:
    """24x50 is a locking assembly's size and a shrink disc's. A measured seat is a hub's bore."""
    in_bore = [part for part in parts if part.rules.in_hub_bore]
    discs = [part for part in parts if part.kind == SHRINK_DISC]
    if name.bare:
        return in_bore or parts
    if in_bore and discs and not name.only_figures:
        # Translators: what stands in quotes is typed, so keep it in English.
        cause = phrase(
            "both locking assemblies and shrink discs measure {size}, "
            "and the name does not say which this is. Add 'locking assembly' or 'shrink disc' to it",
            size=f"{name.bore:g}x{name.outer:g}",
        )
        raise InputError("part", cause.text())
    return in_bore or discs or parts


def _for_shaft(sizes: list[Part], duty: Duty, old: Part | None) -> Part | None:
    if duty.shaft:
        return at_shaft(sizes, duty.shaft)
    if duty.loaded and sizes[0].kind == SHRINK_DISC:
        raise InputError("shaft", gettext("a shrink disc is rated by its shaft: give that too"))
    return (old and at_shaft(sizes, old.shaft_mm)) or sizes[0]


def _nearest_seats(parts: list[Part], name: Name) -> Phrase:
    if name.kind in OUTSIDE_THE_BORE:
        sized = [part for part in parts if part.kind == name.kind]
    else:
        sized = [part for part in parts if part.rules.in_hub_bore]
    sized.sort(key=lambda part: (seat_distance(part, name.bore, name.outer), part.bore_mm, part.outer_mm))
    seats = dict.fromkeys((part.bore_mm, part.outer_mm) for part in sized)
    near = [seat for seat in seats if seat != (name.bore, name.outer)][:4]
    sizes = [phrase("{bore:length} × {outer:length}", bore=bore, outer=outer) for bore, outer in near]
    words = N_("No part fits this seat. The nearest seats are {seats}.")
    if name.own:
        words = N_("No other part fits this seat. The nearest seats are {seats}.")
    return phrase(words, seats=clauses(sizes) if sizes else phrase("none"))


def _unchecked(duty: Duty) -> list[Phrase]:
    unused = [name for name in FIELDS if name != "shaft" and getattr(duty, name) != getattr(Duty, name)]
    said = [phrase("No load is given, so these parts fit the seat but are not checked.")]
    return (
        [*said, phrase("Not used without a load: {fields}.", fields=field_names(unused))] if unused else said
    )


def _with_shaft(duty: Duty, name: Name) -> Duty:
    """The shaft that a name gives must be the duty's."""
    if name.shaft and not duty.shaft:
        return replace(duty, shaft=name.shaft)
    named = name.shaft or (name.bore if name.in_bore and not name.own else None)
    if named and duty.shaft and abs(named - duty.shaft) > WIDEST_TOLERANCE:
        words = N_("is {given:length}, but '{name}' is for a shaft of {named:length}")
        raise InputError("shaft", phrase(words, given=duty.shaft, name=name.text[:60], named=named).text())
    return duty


def _substitute(part: Part, old: Part | None, name: Name, duty: Duty) -> Substitute:
    doubts, result = _doubts(part, name, duty), None
    if duty.loaded:
        doubted = replace(duty, doubts=duty.doubts + doubts) if doubts else duty
        result = evaluate(part, doubted, duty.count or 1)
    differences = (*(doubt.words for doubt in doubts), *_differences(part, old, name))
    return Substitute(part, differences, result, part.rules.key in name.make.like, doubts)


def _order(substitute: Substitute, name: Name) -> tuple[float, ...]:
    """Those that hold come first; then the like series, and then the least different.

    Another maker's length is not known, so the shortest part is the likeliest to fit its hub.
    """
    part = substitute.part
    severity = SEVERITY[substitute.result.verdict] if substitute.result else 0
    if name.own or name.bare:
        return severity, len(substitute.differences) if name.own else 0, -part.torque_Nm
    likeness = name.make.likeness(part.rules.key)
    return (
        severity,
        likeness,
        len(substitute.doubts),
        len(substitute.differences),
        part.length_mm,
        -part.torque_Nm,
    )


def replacements(name: Name, duty: Duty, catalogue: Catalogue, filters: Filters) -> Replacement:
    duty, old = _with_shaft(duty, name), None
    if name.own:
        old = _for_shaft(catalogue.sizes(name.own), duty, None)
        if old is None:
            raise InputError("shaft", gettext("the old part does not take this shaft"))
    duty = with_doubts(duty, duty.shaft or name.bore)
    sized = on_the_seat(catalogue, name, filters)
    seated = [part for part in _of_one_place(sized, name) if part.id != name.own]
    rated = (_for_shaft(catalogue.sizes(part.id), duty, old) for part in seated)
    candidates = [_substitute(part, old, name, duty) for part in rated if part]
    candidates.sort(key=lambda substitute: _order(substitute, name))
    if candidates and not duty.loaded:
        remarks = _unchecked(duty)
    elif candidates:
        remarks = [] if name.own or name.bare else [_NOT_OF_THE_OLD]
    elif seated and duty.shaft:
        words = N_("None with this seat is listed for a shaft of {shaft:length}: {parts}.")
        remarks = [phrase(words, shaft=duty.shaft, parts=parted_by_commas([part.id for part in seated]))]
    else:
        remarks = [_nearest_seats(filters.listed(catalogue, None), name)]
    if not duty.shaft and not old and any(substitute.part.kind == SHRINK_DISC for substitute in candidates):
        remarks.append(
            phrase("A shrink disc takes only certain shafts. Give the shaft, to see which take yours.")
        )
    if not old and any(part.kind == SHRINK_DISC and part not in seated for part in sized):
        remarks.append(DISCS_TOO)
    return Replacement(name, old, duty, tuple(candidates), tuple(remarks))


def replace_part(
    text: str, duty: Duty, catalogue: Catalogue, filters: Filters, inch: bool = False
) -> Replacement:
    """`text` is a part number of any maker, or a seat. A part that does not hold gets its ways out."""
    name = read_or_suggest(text, catalogue, inch)
    found = replacements(name, duty, catalogue, filters)
    return found._replace(
        candidates=tuple(
            new._replace(result=new.result and new.result.with_advice()) for new in found.candidates
        )
    )
