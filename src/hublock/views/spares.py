"""An old part's replacements in short, for one row of a list."""

from collections.abc import Iterable

from hublock.catalogue.part import Part
from hublock.catalogue.series import SHRINK_DISC
from hublock.checks.verdicts import FAIL
from hublock.language import N_, gettext
from hublock.quantities.writing import Units, parted_by_commas, phrase
from hublock.selection.replacement.substitutes import DISCS_TOO, Replacement, Substitute
from hublock.views import names
from hublock.views.words import paragraph


def first_choice(found: Replacement) -> Part | None:
    """The part to name with no load: the old one, or one of a like series. Others merely share the seat."""
    like = (substitute.part for substitute in found.candidates if substitute.like and not substitute.doubts)
    return found.old or next(like, None)


def part_text(found: Replacement) -> str:
    """What stands for the part in a row with no load."""
    first, candidates = first_choice(found), found.candidates
    if first is None and len(candidates) > 1:
        return phrase("one of {number} (unchecked)", number=len(candidates)).text()
    return phrase("{part} (unchecked)", part=(first or candidates[0].part).id).text()


def _grouped(candidates: Iterable[Substitute], heading: str) -> list[str]:
    """The parts under a heading: first those with no doubt, then each doubt with its parts."""
    groups: dict[str, list[str]] = {"": []}
    for substitute in candidates:
        of_the_swap = (gettext(doubt.cause) for doubt in substitute.doubts)
        causes = paragraph([*of_the_swap, *map(gettext, substitute.part.doubts)])
        groups.setdefault(causes, []).append(substitute.part.id)
    sure = groups.pop("")
    said = [phrase("{heading}: {parts}.", heading=heading, parts=parted_by_commas(sure))] if sure else []
    for doubt, ids in groups.items():
        words = N_("{heading}, with a doubt: {parts}. ({doubt})")
        said.append(phrase(words, heading=heading, parts=parted_by_commas(ids), doubt=doubt))
    return [sentence.text() for sentence in said]


def summary(found: Replacement, units: Units) -> str:
    """How the name was read, and which parts fit or hold."""
    said, candidates = [names.sentences(found.name, units)], found.candidates
    if DISCS_TOO in found.remarks:
        said.append(DISCS_TOO.text())
    if found.duty.loaded:
        if found.verdict != FAIL:
            first = candidates[0]
            doubts = {doubt.text for doubt in first.doubts} | set(map(gettext, first.part.doubts))
            said += [text for words in first.differences if (text := words.text(units)) not in doubts]
        holding = (substitute for substitute in candidates[1:] if substitute.verdict != FAIL)
        return paragraph(said + _grouped(holding, gettext("Others that may hold")))
    said += _grouped(candidates, gettext("Others on this seat") if found.old else gettext("On this seat"))
    if not found.duty.shaft and any(substitute.part.kind == SHRINK_DISC for substitute in candidates):
        said.append(gettext("A shrink disc takes only certain shafts, so give the shaft too."))
    return paragraph(said)


def details(found: Replacement, units: Units) -> str:
    """The figures by which to choose, where no load does it."""
    said = []
    for substitute in found.candidates:
        part, words = substitute.part, N_("{part}: {torque:torque}, {length:length} long.")
        said.append(phrase(words, part=part.id, torque=part.torque_Nm, length=part.length_mm))
        said += substitute.differences
    return paragraph(sentence.text(units) for sentence in said)
