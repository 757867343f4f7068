"""What the user says that a column is, where its heading leaves a doubt; and how to ask for that."""

from functools import lru_cache

from hublock.duty.doubts import Doubt
from hublock.duty.fields import FIELDS
from hublock.language import N_
from hublock.lists.cells import column_option
from hublock.quantities.writing import Phrase, in_english, phrase

IGNORE = "ignore"
# A result workbook remembers the choices on a sheet of this name, under these headings.
# Translators: the name of a sheet, in at most 31 characters
CHOICES_SHEET = N_("Column choices")
# Translators: that of a column in a spreadsheet
HEADINGS = (N_("Heading"), N_("Read as"))
# Translators: the name of a sheet, in at most 31 characters
READING_SHEET = N_("How it was read")
READING_HEADINGS = (N_("What"), N_("Read as"))
# That sheet has this row where a lone dot in typed text was taken as decimal.
TYPED_ROW = (N_("Typed figures"), N_("A dot is a decimal point."))
# What a column can be, with its label.
OPTIONS = {
    IGNORE: N_("Ignore it"),
    "tag": N_("Tag"),
    "part": N_("Part"),
    "quantity": N_("Quantity"),
    "shaft_speed": N_("Speed of this shaft"),
    "motor_speed": N_("Speed of the motor"),
    "motor_torque": N_("Torque of the motor"),
    "motor_peak_torque": N_("Peak torque of the motor"),
} | {name: field.label for name, field in FIELDS.items()}
GIVE_RATIO = phrase("Give the ratio, or 1 for a direct drive")


@lru_cache(maxsize=1024)
def new_doubt(cause: Phrase, remedy: Phrase) -> Doubt:
    """The doubt in these words. Remembered, since a column raises the same one in many rows."""
    return Doubt(in_english(cause), in_english(remedy))


def say_which(heading: str, first: str, second: str) -> Phrase:
    """The remedy for a column that may be either of two things."""
    option = column_option(heading, first)
    return phrase("Say which, with {option} or {other}.", option=option, other=f'"…={second}"')


def or_say(remedy: Phrase, heading: str, choice: str = IGNORE) -> Phrase:
    """A remedy, with the choice that would settle the doubt instead."""
    return phrase("{remedy}; or say {option}.", remedy=remedy, option=column_option(heading, choice))
