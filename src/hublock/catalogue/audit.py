"""Testing each row against witnesses: figures that must agree if the row is right."""

import math
from collections.abc import Iterable, Iterator, Sequence
from statistics import fmean, median
from typing import NamedTuple

from hublock.catalogue.corrections import HIGHEST_TORQUE_RATIO, to_digits
from hublock.catalogue.part import FIGURES, Part
from hublock.catalogue.series import SHRINK_DISC
from hublock.language import N_
from hublock.mechanics import rings
from hublock.quantities.writing import Phrase, in_english, phrase, sentences
from hublock.standards.screws import highest_torques

Objection = tuple[str, str]  # the witness, and what it says: in English, for gettext where it is shown
_Said = tuple[str, Phrase]

TORQUE_RATIO = (0.8, HIGHEST_TORQUE_RATIO)
PRESSURE_RATIO = (0.8, 1.25)
FRICTION = (0.07, 0.16)
SCREW_RATIO = (0.75, 1.25)
RING_RATIO = (0.95, 1.05)
TWIN_RATIO = (0.75, 1 / 0.75)
ABOVE_CLASS = 1.05  # makers round their screw torques
STEP = 1.6  # how far a figure may stand out from both neighbours
_COMPARED = ("torque_Nm", "thrust_N", "shaft_pressure_MPa", "hub_pressure_MPa", "tightening_torque_Nm")


class Finding(NamedTuple):
    part: Part
    witness: str
    message: str
    status: str  # corrected by an erratum, known and left standing, or open
    reason: str


def _outside(ratio: float, band: tuple[float, float]) -> bool:
    return not band[0] - 1e-9 <= ratio <= band[1] + 1e-9


def _of_bending(part: Part) -> Iterator[_Said]:
    """Bending draws on the same grip as the torque, and raises the pressure on one side."""
    if part.max_bending_Nm and part.max_bending_Nm > part.torque_Nm:
        times = to_digits(part.max_bending_Nm / part.torque_Nm)
        yield "bending", phrase("the bending rating is {times} times the torque", times=times)
    if part.bent_shaft_pressure_MPa and part.bent_shaft_pressure_MPa < part.shaft_pressure_MPa:
        yield "bending", phrase("the peak shaft pressure under bending is below the listed one")
    listed, peak = part.hub_pressure_MPa, part.bent_hub_pressure_MPa
    if listed and peak and peak < listed:
        yield "bending", phrase("the peak hub pressure under bending is below the listed one")
    if part.bent_shaft_pressure_MPa and part.bent_hub_pressure_MPa and part.rules.in_hub_bore:
        balance = part.bent_shaft_pressure_MPa * part.shaft_mm / (part.bent_hub_pressure_MPa * part.outer_mm)
        if _outside(balance, PRESSURE_RATIO):
            yield "bending", phrase("at the peak, ps·d is {times} times ph·D", times=to_digits(balance))


def _by_itself(part: Part) -> Iterator[_Said]:
    shaft, length = part.shaft_mm, part.contact_length_mm
    ratio = 2000 * part.torque_Nm / (part.thrust_N * shaft)
    if _outside(ratio, TORQUE_RATIO):
        yield "torque", phrase("the torque is {times} times Ft·d/2", times=to_digits(ratio))
    if part.rules.in_hub_bore and part.hub_pressure_MPa:
        balance = part.shaft_pressure_MPa * shaft / (part.hub_pressure_MPa * part.outer_mm)
        if _outside(balance, PRESSURE_RATIO):
            yield "pressures", phrase("ps·d is {times} times ph·D", times=to_digits(balance))
    # The resultant check holds the thrust to 2·Mt/d, so that is the most friction that a pass relies on.
    friction = part.thrust_N * min(ratio, 1) / (math.pi * shaft * length * part.shaft_pressure_MPa)
    if _outside(friction, FRICTION):
        words = N_("the ratings imply a friction of {friction}, not about 0.12")
        yield "friction", phrase(words, friction=to_digits(friction, 2))
    highest = highest_torques().get(part.screw_size_mm) if part.screw_size_mm else None
    if highest and part.tightening_torque_Nm and part.tightening_torque_Nm > ABOVE_CLASS * highest:
        times = to_digits(part.tightening_torque_Nm / highest)
        yield "screw class", phrase("the screw torque is {times} times that of class 12.9", times=times)
    if part.effective_force_N:
        torque = part.torque_Nm / rings.torque(part.effective_force_N, shaft)
        pressure = part.shaft_pressure_MPa / rings.pressure(part.effective_force_N, shaft, length)
        if _outside(torque, RING_RATIO) or _outside(pressure, RING_RATIO):
            words = N_("torque and pressure are {torque} and {pressure} times the ring formula's")
            yield "ring formula", phrase(words, torque=to_digits(torque), pressure=to_digits(pressure))
    if part.rules.flange and part.flange_mm and part.flange_mm <= part.outer_mm:
        yield "size", phrase("the flange is no larger than the outside diameter")
    yield from _of_bending(part)


def _thrust_per_screw_force(part: Part) -> float | None:
    if part.kind == SHRINK_DISC:  # much of its force goes into squeezing the hub
        return None
    if not (part.screw_count and part.screw_size_mm and part.tightening_torque_Nm):
        return None
    return part.thrust_N * part.screw_size_mm / (part.screw_count * part.tightening_torque_Nm)


def _against_neighbours(part: Part, neighbours: Sequence[Part]) -> Iterator[_Said]:
    """At the end of a table there is one neighbour, and the step allowed is twice as large."""
    rising = all(other.bore_mm != part.bore_mm for other in neighbours)
    for field in (*_COMPARED, "contact_length_mm", "outer_mm"):
        power = {"torque_Nm": 2, "thrust_N": 1}.get(field, 0)  # a rating grows with the shaft
        value = getattr(part, field)
        around = [
            getattr(other, field) * (part.shaft_mm / other.shaft_mm) ** power
            for other in neighbours
            if getattr(other, field) and 0.5 < part.shaft_mm / other.shaft_mm < 2
        ]
        step = 2 * STEP if len(around) < 2 else 1.05 if field == "outer_mm" and rising else STEP
        if value and around and not min(around) / step <= value <= max(around) * step:
            words = N_("{figure} is out of line with the neighbouring sizes")
            yield "neighbours", phrase(words, figure=phrase(FIGURES[field][0]))


def _against_next_discs(part: Part, table: Sequence[Part]) -> Iterator[_Said]:
    """The share of a shrink disc's pressure that reaches the shaft changes slowly with its size."""
    if not (part.kind == SHRINK_DISC and part.hub_pressure_MPa):
        return
    shares = sorted(
        (disc.bore_mm, disc.shaft_pressure_MPa / disc.hub_pressure_MPa)
        for disc in table
        if disc.hub_pressure_MPa
    )
    smaller = [share for bore, share in shares if bore < part.bore_mm]
    larger = [share for bore, share in shares if bore > part.bore_mm]
    own, beside = part.shaft_pressure_MPa / part.hub_pressure_MPa, smaller[-1:] + larger[:1]
    if smaller and larger and all(_outside(own / share, PRESSURE_RATIO) for share in beside):
        words = N_("ps is {own} times ph, and {beside} times in the next sizes")
        yield "pressures", phrase(words, own=to_digits(own, 2), beside=to_digits(fmean(beside), 2))


def _against_twin(part: Part, twin: Part) -> Iterator[_Said]:
    for field in _COMPARED:
        ours, theirs = getattr(part, field), getattr(twin, field)
        if ours and theirs and _outside(ours / theirs, TWIN_RATIO):
            words, name = N_("{figure} is {times} times that of {twin}"), phrase(FIGURES[field][0])
            yield "twin", phrase(words, figure=name, times=to_digits(ours / theirs), twin=twin.id)
    if part.screw_count and twin.screw_count and part.screw_count != twin.screw_count:
        words = N_("it has {ours} screws, and {twin} has {theirs}")
        yield "twin", phrase(words, ours=part.screw_count, twin=twin.id, theirs=twin.screw_count)


def objections(parts: Sequence[Part]) -> list[list[Objection]]:
    """What the witnesses say against each of these parts."""
    found = [list(_by_itself(part)) for part in parts]
    sound = [not objected for objected in found]  # a faulty row alone must not convict its neighbour
    tables: dict[tuple[str, str], list[int]] = {}
    for index, part in enumerate(parts):
        tables.setdefault((part.rules.key, part.table or part.source), []).append(index)
    twins = {(part.rules.key, part.bore_mm, part.outer_mm): part for part in parts}
    for indices in tables.values():
        table = [parts[index] for index in indices]
        forces = [force for part in table if (force := _thrust_per_screw_force(part))]
        usual = median(forces) if len(forces) > 2 else None
        for place, (index, part) in enumerate(zip(indices, table, strict=True)):
            force = _thrust_per_screw_force(part)
            if force and usual and _outside(force / usual, SCREW_RATIO):
                words = N_("the thrust is {times} times what the screws give in this table")
                found[index].append(("screws", phrase(words, times=to_digits(force / usual))))
            beside = [near for near in indices[max(place - 1, 0) : place + 2] if near != index]
            trusted = [parts[near] for near in beside if sound[near] or len(beside) > 1]
            found[index] += _against_neighbours(part, trusted)
            found[index] += _against_next_discs(part, table)
            if twin := twins.get((part.rules.twin, part.bore_mm, part.outer_mm)):
                found[index] += _against_twin(part, twin)
    return [[(witness, in_english(said)) for witness, said in objected] for objected in found]


def as_printed(part: Part) -> Part:
    """The part as its table has it, where the table has the figure at all."""
    errata = (erratum for erratum in reversed(part.errata) if erratum.field in FIGURES and erratum.printed)
    printed = {erratum.field: erratum.printed for erratum in errata}
    if part.shaft_mm == part.bore_mm and "bore_mm" in printed:
        printed["shaft_mm"] = printed["bore_mm"]
    return part._replace(**printed)  # type: ignore[arg-type]


def audit(parts: Iterable[Part]) -> list[Finding]:
    """Every finding: those that stand against the figures used, and those that the errata put right."""
    used = list(parts)
    printed = [as_printed(part) for part in used]
    findings = []
    for part, original, standing, before in zip(
        used, printed, objections(used), objections(printed), strict=True
    ):
        known = {entry.witness: entry.reason for entry in part.known}
        for witness, message in standing:
            status = "known" if witness in known else "open"
            findings.append(Finding(part, witness, message, status, known.get(witness, "")))
        if original != part:
            each = dict.fromkeys(erratum.reason for erratum in part.errata if erratum.printed)
            reasons = in_english(sentences(*map(phrase, each)))
            cured = (objection for objection in before if objection not in standing)
            findings += [Finding(part, *objection, "corrected", reasons) for objection in cured]
    return findings
