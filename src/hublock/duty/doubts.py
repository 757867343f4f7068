"""What is not certain about the input. A doubt caps the verdict at consult."""

from typing import NamedTuple

from hublock.quantities.writing import Phrase, phrase, sentences


class Doubt(NamedTuple):
    """Both texts are English, since a duty outlives its answer. See `in_english` for one with slots."""

    cause: str
    remedy: str  # how the user can settle it

    @property
    def words(self) -> Phrase:
        return sentences(phrase(self.cause), phrase(self.remedy)) if self.remedy else phrase(self.cause)

    @property
    def text(self) -> str:
        return self.words.text()


class Ambiguity(NamedTuple):
    """A figure such as 1.748, whose mark may part thousands. It is a doubt if the shaft could carry that."""

    field: str
    typed: str
    times: float = 1000.0  # the larger reading, over the one used
    large_unit: bool = False  # such as kN·m or kW, in which three decimals are usual and thousands rare
