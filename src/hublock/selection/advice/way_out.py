"""A way out as it is offered: its changes, its verdict and its words."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from hublock.checks.judgement import Judgement
from hublock.checks.methods import method_of
from hublock.checks.verdicts import PASS, Rank, Verdict, VerdictWord
from hublock.duty.duty import Duty
from hublock.language import N_, Language, speaking, spoken
from hublock.quantities.writing import Phrase, Units, listing, phrase, plural

# For a value, and for taking the input away. They are named in this order.
_WORDS = {
    "shaft": (N_("a shaft of {value:length}"), ""),
    "count": ("", N_("one unit")),
    "tightening": (N_("the tightening reduced to {value:percent}"), N_("the full tightening")),
    "flange": (N_("flange {value}"), ""),
    "hub_width": (N_("a hub {value:length+} wide"), N_("any hub width that the answer allows")),
    "hub_od": (
        N_("a hub of {value:length+} outside diameter"),
        N_("any hub diameter that the answer allows"),
    ),
    "guided": (N_("something else to centre the hub"), ""),
    "hub_material": (N_("a hub of {value}"), ""),
    "shaft_material": (N_("a shaft of {value}"), ""),
    "shaft_bore": (N_("a shaft bore of {value:length-}"), N_("a solid shaft")),
    "journal": (N_("journals of {value:length}"), ""),
    "keyway": ("", N_("no keyway")),
    "hub_yield": ("", N_("the hub's listed yield strength in place of yours")),
    "hub_tensile": ("", N_("the hub's listed tensile strength in place of yours")),
    "shaft_yield": ("", N_("the shaft's listed yield strength in place of yours")),
    "shaft_tensile": ("", N_("the shaft's listed tensile strength in place of yours")),
}


class WayOut(NamedTuple):
    """A change to the duty that was worked through, and the verdict that it got."""

    part: str
    changes: Mapping[str, object]  # by the duty's keywords; None takes an input away
    verdict: Verdict
    words: Phrase
    rank: Rank = Rank.PASSES
    language: Language | None = None  # that of the answer which offers it

    def text(self, units: Units = "mm") -> str:
        with speaking(self.language or spoken()):
            words = self.words.text(units)
        return words[:1].upper() + words[1:]  # it opens with a slot


def _change_words(name: str, value: Any, tried: Judgement) -> Phrase:
    given, taken_away = _WORDS[name]
    if name == "count" and value > 1:
        return plural("{count} unit", "{count} units", value)
    if name == "count" or not value:
        return phrase(taken_away)
    change = phrase(given, value=value)
    if name == "tightening" and tried.clamping.screw_torque:
        words = N_("{change} (a screw torque of {torque:torque})")
        return phrase(words, change=change, torque=tried.clamping.screw_torque)
    if name == "hub_material" and tried.duty.hub_od and method_of(tried.duty).strength == "yield":
        words = N_("{change} (it needs a yield strength of {needed:pressure+})")
        return phrase(words, change=change, needed=tried.hub.strength_needed)
    if name == "hub_width" and tried.connection.plan.short_bore:
        return phrase("a hub bore {length:length} long", length=value)
    return change


def _would_hold(changes: list[Phrase], tried: Judgement) -> Phrase:
    if not changes:
        changes = [phrase("this part")]
    first, *rest = changes
    # Translators: the first change, and a list of the others. They may simply be joined by 'and'.
    subject = phrase("{change}, with {others},", change=first, others=listing(rest)) if rest else first
    if tried.verdict == PASS:
        # Translators: {changes} is one change or several, each in its plain form: 'a shaft of 50 mm', '2
        # units'. Put them after a colon, if they would else need another case or verb. So too in the next
        # two.
        return phrase("{changes} would hold.", changes=subject)
    if tried.settled:
        words = N_("{changes} would hold, with the verdict {verdict}.")
        return phrase(words, changes=subject, verdict=VerdictWord(tried.verdict))
    why = tried.chief_objection.said()
    words = N_("{changes} would get the verdict {verdict}. {why}")
    return phrase(words, changes=subject, verdict=VerdictWord(tried.verdict), why=why)


def way_out(asked: Duty, tried: Judgement) -> WayOut:
    """All in which the duty tried differs from the one asked. Several units are always named."""
    values = vars(tried.duty) | {"count": tried.count}
    before = vars(asked) | {"count": 1 if (asked.count or 1) == 1 else 0}
    changes = {name: values[name] for name in _WORDS if values[name] != before[name]}
    untorqued = asked.screw_torque != tried.duty.screw_torque
    if untorqued:  # it may have been given under either name, so both are changed
        changes["tightening"] = tried.duty.tightening
    said = {name: _change_words(name, value, tried) for name, value in changes.items()}
    if untorqued:
        changes["screw_torque"] = None
    if "shaft" in said and changes.get("shaft_material"):
        words = N_("a shaft of {shaft:length} in {steel}")
        said["shaft"] = phrase(words, shaft=changes["shaft"], steel=changes["shaft_material"])
        del said["shaft_material"]
    return WayOut(tried.part.id, changes, tried.verdict, _would_hold(list(said.values()), tried), tried.rank)


def least_first(ways: Iterable[WayOut]) -> tuple[WayOut, ...]:
    return tuple(sorted(ways, key=lambda way: (way.rank, len(way.changes.keys() - {"screw_torque"}))))
