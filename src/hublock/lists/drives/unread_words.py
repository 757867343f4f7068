"""What the doubt about an unread column says, and how the user can settle it."""

from functools import lru_cache

from hublock.duty.fields import FIELDS
from hublock.language import N_
from hublock.lists.cells import column_option
from hublock.lists.drives.choices import GIVE_RATIO, IGNORE
from hublock.lists.drives.vocabulary import choice_for
from hublock.quantities.writing import Phrase, either, phrase
from hublock.tables.headings import NOTE_MARK
from hublock.tables.table import Column

# By what the column could be.
CAUSES = {
    "load": N_("Column {column} looks like a load, and was not read."),
    "gearing": N_("Column {column} looks like the gearbox's ratio, and was not read."),
    "power": N_("Column {column} looks like a larger power, and was not read."),
    "speed": N_("Column {column} could be this shaft's speed, and was not read."),
    "travel": N_("Column {column} could set this shaft's speed, and was not read."),
    "size": N_("Column {column} could be the shaft, and was not read."),
    "unknown": N_("Column {column} has figures that could raise the load, and was not read."),
    "hidden": N_("Column {column} was not read, because of the group heading above it."),
}
# A heading or a keyword that is to be typed stays English.
REMEDIES = {
    "gearbox": GIVE_RATIO,
    "drives": phrase("Give the power of all the drives that load this hub"),
    "per_drive": phrase("Give the load of all the drives on this hub"),
    "shaft_bore": phrase("Give the bore in a column headed {heading}", heading=FIELDS["shaft_bore"].label),
    "keyway": phrase(
        "If the keyway stays under the part, say {word} in a column headed {heading}",
        word="yes",
        heading=FIELDS["keyway"].label,
    ),
    "material": phrase(
        "Give it in a column headed {heading}",
        heading=either([FIELDS["hub_material"].label, FIELDS["shaft_material"].label]),
    ),
}
OWN_COLUMN = phrase("Give that in a column of its own")
STAGE_HEADINGS = either(["Belt ratio", "Chain ratio"])


@lru_cache(maxsize=1024)
def settle(column: Column) -> Phrase:
    """How to settle a doubt about a column."""
    headed, noted, _ = column.heading.partition(NOTE_MARK)
    if column.meaning and noted:
        words = N_("Put what applies into the rows or the options, and confirm the column with {option}.")
        return phrase(words, option=column_option(headed, choice_for(column.meaning)))
    option = column_option(column.heading, "FIELD")
    return phrase("Say what it is with {option}, or {other}.", option=option, other=f'"…={IGNORE}"')
