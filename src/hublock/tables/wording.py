"""What fills the slots of the sentences about a table."""

from hublock.language import ENGLISH, English, spoken
from hublock.quantities.writing import Phrase, gap_of, parted_by_commas, phrase, verbatim


class Limit(int):
    """A large count for a slot. Only English parts its thousands."""

    def __str__(self) -> str:
        return format(int(self), "," if spoken() is ENGLISH else "")


def as_words(text: str) -> Phrase:
    """A text that is mostly the user's. It is translated only where `in_english` has made it."""
    return phrase(text) if isinstance(text, English) else verbatim(text)


def comma() -> str:
    """What parts the items of a list that is too long for `parted_by_commas`, and is shown at once."""
    return gap_of(parted_by_commas)
