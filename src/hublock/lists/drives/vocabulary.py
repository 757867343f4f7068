"""The meanings of a drive list's columns taken together, with the user's choices laid over them."""

import re
from collections.abc import Mapping, Sequence

from hublock.duty.fields import FIELDS
from hublock.duty.machines import IMPLY_A_PULLEY
from hublock.errors import InputError
from hublock.language import N_
from hublock.lists.cells import PERCENT
from hublock.lists.drives.choices import IGNORE, OPTIONS
from hublock.lists.drives.headings import (
    GIVEN,
    LIST_FIELDS,
    MOTOR,
    OF_A_MOTOR,
    OUTPUT,
    RESERVE,
    SHAFT,
    concepts_of,
    lexicon,
    meaning_by_name,
    meaning_by_parts,
)
from hublock.lists.drives.machine_headings import LOOSE, TENSIONS, machine_meaning, machine_parts
from hublock.lists.drives.remarks import noted_headings
from hublock.quantities.fields import Field
from hublock.quantities.writing import filled, in_english, phrase
from hublock.tables.headings import (
    LEVELS,
    Meaning,
    Parts,
    Reach,
    Vocabulary,
    has_unit,
    unit_for,
    with_doubt_of_unit,
    with_unit,
)
from hublock.tables.wording import comma
from hublock.tables.words import key

_CHOSEN = {
    "shaft_speed": ("speed", SHAFT),
    "motor_speed": ("speed", MOTOR),
    "motor_torque": ("torque", MOTOR),
    "motor_peak_torque": ("peak_torque", MOTOR),
}
_QUERIES = re.compile(r"(?: \([^()]*\?\))+$")  # what the notes on a sheet have added to a heading
# A list with several of these has copied a maker's table of geared motors.
_GEARMOTOR_SYMBOLS = frozenset(("fb", "p1", "pm", "pn1", "n1", "n2", "na", "m2", "ma", "iges"))
_GEARMOTOR_LIKE = 3
# The template of release 0.1.0 headed the count "Units", between these two.
_OLD_COUNT = ["temperature", "units", "tightening"]


def _choice_key(heading: str) -> str:
    return key(_QUERIES.sub("", heading)) or heading


def choice_names(headings: list[str]) -> list[str]:
    """What a choice calls each column. Those headed alike are counted, since their letters may change.

    >>> choice_names(["Ratio", "Tag", "Ratio"])
    ['Ratio #1', 'Tag', 'Ratio #2']
    """
    written = [_QUERIES.sub("", heading) for heading in headings]
    return [
        f"{text} #{written[: place + 1].count(text)}" if written.count(text) > 1 else headings[place]
        for place, text in enumerate(written)
    ]


def choice_for(meaning: Meaning) -> str:
    """The choice that reads a column as it is read now."""
    name = meaning.field.name
    return next((said for said, read in _CHOSEN.items() if read == (name, meaning.place)), name)


def _chosen_unit(field: Field, heading: str, said: str, spelling: str, parts: Parts) -> Meaning:
    """The field with the unit that the user has spelt, or else with the heading's."""
    if field.name == "peak_factor" and "%" in (spelling or heading):
        return Meaning(field, unit=PERCENT, unit_text="%")
    if not spelling:
        meaning = with_unit(field, parts if has_unit(field) else parts._replace(units=[], other_units=[]))
        if meaning:
            return meaning
        words = N_("the unit in '{heading}' does not suit the field {label}")
        cause = phrase(words, heading=heading[:60], label=phrase(field.label))
    elif has_unit(field) and (unit := unit_for(field, spelling)):
        return Meaning(field, unit=unit, unit_text=spelling)
    else:
        words = N_("'{unit}' is not a unit of the field {label}")
        cause = phrase(words, unit=spelling[:40], label=phrase(field.label))
    if field.kind == "force":
        words = N_("{cause}. Name one; for tonnes write {unit}, as in {example}")
        cause = phrase(words, cause=cause, unit="tf", example=f'"{heading[:60]}={said} tf"')
    raise InputError("column", cause.text())


def _is_makers_data(parts: list[Parts]) -> bool:
    """Whether the headings are plainly those of a motor's nameplate or of a table of geared motors."""
    concepts = [concepts_of(heading) for heading in parts]
    if any({"service", "factor"} <= said and said & {"motor", "gearbox"} for said in concepts):
        return False  # the reserve has a column of its own
    symbols = {symbol.lower() for heading in parts for symbol in heading.symbols}
    nameplate = any("nameplate" in said for said in concepts) and any("power" in said for said in concepts)
    rated = "fb" in symbols and (bool(symbols & {"m2", "ma"}) or {"gearbox"} in concepts)
    return nameplate or rated or len(symbols & _GEARMOTOR_SYMBOLS) >= _GEARMOTOR_LIKE


def _may_be_reserve(meaning: Meaning, parts: Parts, makers_data: bool) -> bool:
    """Whether a service factor may be the motor's own. One headed application or shock is the load's."""
    if meaning.field.name != "service_factor" or meaning.chosen:
        return False
    of_the_load = meaning.sense not in ("", "service", "servicio", "servizio", "servico")
    return bool(parts.concepts & {"motor", "gearbox"}) or (makers_data and not of_the_load)


class DriveVocabulary(Vocabulary):
    examples = "Tag, Shaft, Torque, Power, Speed, Ratio"
    record_name = in_english(phrase("Tag"))

    def __init__(self, choices: Mapping[str, str] | None = None, result_headings: Sequence[str] = ()) -> None:
        """`choices` say what a column is, by its heading or its letter.

        `result_headings` are those that a run adds to a list, in their order and without their units.
        """
        super().__init__(lexicon())
        self._result_headings = result_headings
        self._choices = dict(choices or {})
        self._by_key = {_choice_key(heading): choice for heading, choice in self._choices.items()}
        self.chosen: dict[int, str] = {}  # those that met a column, by its place
        self.with_machines = False  # else a weight or a pulley's diameter is a bystander
        self.met: set[str] = set()

    def _as_chosen(self, heading: str, choice: str) -> Meaning | None:
        said, _, spelling = choice.strip().partition(" ")
        said, spelling = said.lower().replace("-", "_"), spelling.strip(" []()")
        if said not in OPTIONS:
            cause = filled("'{text}' is not one of {choices}", text=said[:40], choices=comma().join(OPTIONS))
            raise InputError("column", cause)
        if said == IGNORE:
            return None
        name, place = _CHOSEN.get(said, (said, GIVEN))
        field = LIST_FIELDS[name]
        parts = machine_parts(heading) if field.group == "machine" else self.parts(heading)
        meaning = _chosen_unit(field, heading, said, spelling, parts)
        headed = meaning_by_parts(self.parts(heading))
        if headed and headed.place == OUTPUT and said == "torque" and self.parts(heading).query:
            place = OUTPUT  # the choice only answers a note, and a later stage still multiplies
        return meaning._replace(place=place, chosen=True)

    def _as_headed(self, heading: str, with_machines: bool = False) -> Meaning | None:
        parts = self.parts(heading)
        meaning = meaning_by_name(parts) or meaning_by_parts(parts)
        if meaning is None and (of_machine := machine_meaning(heading)):
            is_a_pulleys = of_machine.field.name in IMPLY_A_PULLEY and of_machine.sense != LOOSE
            is_sure = of_machine.field.name in TENSIONS or (is_a_pulleys and of_machine.unit)
            meaning = of_machine if with_machines or is_sure else None
        if meaning and parts.unit_in_doubt:
            return with_doubt_of_unit(meaning)
        if meaning and parts.query:
            return meaning._replace(doubt=parts.query)
        return meaning

    def meaning(self, heading: str) -> Meaning | None:
        if self._by_key and (choice := self._by_key.get(_choice_key(heading))):
            return self._as_chosen(heading, choice)
        return self._as_headed(heading)

    def _choices_by_place(self, headings: list[str], names: list[str]) -> dict[int, str]:
        """The choices by place. Each is for the heading so written; else one like it; else that letter."""
        if not self._choices:
            return {}
        written = [_QUERIES.sub("", heading) for heading in headings]
        keys, letters = list(map(_choice_key, headings)), list(map(key, names))
        counted = choice_names(headings)
        by_place: dict[int, str] = {}
        for said, choice in self._choices.items():
            wanted = _choice_key(said)
            ways = (_QUERIES.sub("", said), written), (said, counted), (wanted, keys), (wanted, letters)
            for text, among in ways:
                if text in among:
                    by_place |= {place: choice for place, name in enumerate(among) if name == text}
                    self.met.add(said)
                    break
        return by_place

    def old_results(self, headings: list[str]) -> set[int]:
        """Which of these columns an earlier run has added. They start with the first result heading."""
        ours = self._result_headings
        start = headings.index(ours[0]) if ours and ours[0] in headings else len(headings)
        return {at for at in range(start, len(headings)) if headings[at].partition(" (")[0] in ours}

    def meanings(self, headings: list[str], names: list[str]) -> list[Meaning | None]:
        found: list[Meaning | None] = []
        old_results = self.old_results(headings)
        parts = [self.parts(heading) for heading in headings]
        keys, makers_data = [heading.name for heading in parts], _is_makers_data(parts)
        choices = self._choices_by_place(headings, names)
        self.chosen = {}
        for place, heading in enumerate(headings):
            if place in old_results:
                meaning = None
            elif place in choices:
                self.chosen[place] = choices[place]
                meaning = self._as_chosen(heading, choices[place])
                meaning = meaning._replace(sense=f"column {names[place]}") if meaning else None
            elif keys[max(place - 1, 0) : place + 2] == _OLD_COUNT:
                meaning = Meaning(FIELDS["count"])
            else:
                meaning = self._as_headed(heading, self.with_machines)
            if meaning and _may_be_reserve(meaning, parts[place], makers_data):
                meaning = meaning._replace(place=RESERVE)
            found.append(meaning)
        return found

    def reach(self, upper: str, lower: str) -> Reach:
        """A motor has no ratio or output speed. A torque or tension that it would change is a doubt."""
        alone, under = self._as_headed(lower), self._as_headed(upper + LEVELS + lower)
        if alone is None:
            return "yes"
        not_a_motors = alone.field.name not in OF_A_MOTOR or alone.place in (OUTPUT, SHAFT)
        if not_a_motors and concepts_of(self.parts(upper)) == {"motor"}:
            return "no"
        if under and under.field != alone.field and alone.field.name in TENSIONS:
            return "perhaps"
        moves = under is not None and under.place != alone.place
        return "perhaps" if moves and alone.field.kind == "torque" else "yes"

    def noted(self, headings: list[str], meanings: list[Meaning | None], notes: list[str]) -> list[str]:
        return noted_headings(headings, meanings, notes, self)
