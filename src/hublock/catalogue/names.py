"""Reading the name on an old part: who made it, what it is, and which seat it has."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from hublock.catalogue import seats
from hublock.catalogue.name_words import GAP, KIND_WORDS, WORDS, any_of, finder
from hublock.catalogue.other_makers import Make, find_make
from hublock.catalogue.part import SHAFT_TOLERANCE, Part
from hublock.catalogue.series import ASSEMBLY, COUPLING, KINDS, SHRINK_DISC
from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.units import plain
from hublock.quantities.writing import either, filled, parted_by_commas, phrase

Listed = Mapping[tuple[float, float], Sequence[Part]]  # the catalogue's parts, by their two diameters

LONGEST = 200
OUTSIDE_THE_BORE = (SHRINK_DISC, COUPLING)
_TIMES = re.compile(r"[×✕✖*хХ]|(?<![A-Za-z])X(?![A-Za-z])|(?<=mm|MM)X|X(?=[ØøΦφ⌀])")
_DIAMETER_SIGN = re.compile(r"[ØøΦφϕФф⌀∅] ?")
_SCREW = re.compile(r"(?<![A-Za-z\d])(?:\d{1,2} ?x ?)?M\d{1,2}(?: ?x ?\d{1,3}(?:[.,]\d+)?)?(?![\dA-Za-z])")
_QUANTITY = re.compile(
    rf"(?<![\dx/])(?<!x )(?<!\d[.,])\d{{1,3}} ?{any_of(WORDS['pieces'])}\.?"
    rf"|{any_of(WORDS['quantity'])}[ .:=]{{0,3}}\d{{1,3}}|^\d{{1,2}} ?x(?= ?[^\W\d])",
    re.IGNORECASE,
)
_KINDS = {kind: finder(words) for kind, words in KIND_WORDS.items()}
_STAINLESS = finder(WORDS["stainless"])
_OTHER_PART, _FASTENER = finder(WORDS["other_parts"]), finder(WORDS["fasteners"])
_EDGES = " ,.:_-/()[]®™型"
_EXAMPLE_SEATS = ("50x80", "2 x 3.15 in")
_READ_AS = {
    ASSEMBLY: N_("'{text}' is read as a locking assembly"),
    SHRINK_DISC: N_("'{text}' is read as a shrink disc"),
    COUPLING: N_("'{text}' is read as a clamp coupling"),
}


class Name(NamedTuple):
    """How a name was read."""

    text: str
    bore: float
    outer: float | None
    make: Make = Make()
    kind: str = ""  # as the series or the words say
    shaft: float | None = None  # inside the hub of a shrink disc
    unread: str = ""
    in_inches: bool = False  # though nothing said so
    stainless: bool = False
    bare: bool = False  # a measured seat, and nothing else
    own: str = ""  # the catalogue's part that it names

    @property
    def only_figures(self) -> bool:
        """Whether it reads as a measurement, with no word that could name a series."""
        return not self.make.maker and not re.search(r"[^\W\dx]", _QUANTITY.sub("", self.unread))

    @property
    def in_bore(self) -> bool:
        """Whether the old part is known to sit in the hub's bore, as any that may centre a hub does."""
        return self.kind not in OUTSIDE_THE_BORE and (bool(self.kind) or self.make.centres is not None)


class NoSize(InputError):
    """The text names no maker and gives no size, so it may be no part's name at all."""


class OtherPart(NoSize):
    """The text names a bush, a seal, a bolt or the like, whatever size it gives."""


def tidy(text: str) -> str:
    """With a small x between the figures, and no signs for a diameter.

    >>> tidy("Ｚ２－Φ５０×Φ８０")
    'Z2-50x80'
    """
    if len(text) > LONGEST:
        raise InputError("part", filled("the name is longer than {most} characters", most=LONGEST))
    return _DIAMETER_SIGN.sub("", _TIMES.sub("x", plain(re.sub("[®™]", " ", text))[:LONGEST]))


def take_kind(text: str) -> tuple[str, str]:
    """The kind that the words say, and the text without them. A shrink disc coupling is a coupling."""
    said = [kind for kind, words in _KINDS.items() if words.search(text)]
    for kind in said:
        text = _KINDS[kind].sub(GAP, text)
    if COUPLING in said:  # beside a locking assembly, it is what the assembly holds
        return ASSEMBLY if ASSEMBLY in said else COUPLING, text
    return said[-1] if said else "", text


def says_locking_part(text: str) -> bool:
    """Whether a series, a kind or a maker says so. A coupling may be of any sort."""
    kind, rest = take_kind(tidy(text))
    make = find_make(rest)[0]
    return bool(
        make.series
        or kind not in ("", COUPLING)
        or (make.maker and not kind and not _OTHER_PART.search(text))
    )


def take_asides(text: str) -> tuple[list[str], str]:
    """The quantities and screws, whose figures are no diameters; and the text without them."""
    asides = []
    for pattern in _QUANTITY, _SCREW:
        asides += pattern.findall(text)
        text = pattern.sub(GAP, text)
    return asides, text


def left_over(*texts: str) -> str:
    pieces = (piece.strip(_EDGES) for text in texts for piece in text.split(";"))
    return ", ".join(piece for piece in pieces if piece and piece != "x")


def _no_seat(text: str, make: Make, kind: str, rest: str, listed: Listed) -> InputError:
    """The examples are to be typed, so they are in English and have a decimal point."""
    start = make.series or make.maker or KINDS.get(kind, "")
    if not start:
        words = N_(
            "there is no part '{text}', and no size can be read in it. "
            "Give the name with its size, as in RfN 7012 50x80, or the measured shaft x hub bore"
        )
        return NoSize("part", filled(words, text=text[:60]))
    if make.title:
        reading = phrase("'{text}' is read as {name}", text=text[:60], name=make.title)
    else:
        reading = phrase(_READ_AS[kind], text=text[:60])
    if kind == SHRINK_DISC:
        words = N_(
            "{reading}, but it does not plainly give the hub's outside. "
            "Measure that, and write it before the disc's own outside, as in '{example}'"
        )
        return InputError("part", filled(words, reading=reading, example=f"{start} 50x90"))
    in_a_code = not make.known and not any(figure.unit for figure in seats.figures(rest))  # as in C200E-200
    shaft = None if in_a_code else seats.lone_diameter(rest)
    bores = sorted(
        outer
        for (bore, outer), parts in listed.items()
        if shaft
        and abs(bore - shaft.bore) <= SHAFT_TOLERANCE
        and any(part.rules.in_hub_bore for part in parts)
    )
    if not shaft or not bores:
        words = N_(
            "{reading}, but it does not give both diameters. "
            "Measure the shaft and the hub's bore, and write {examples}"
        )
        examples = either([f"'{start} {size}'" for size in _EXAMPLE_SEATS])
        return InputError("part", filled(words, reading=reading, examples=examples))
    sizes = parted_by_commas(dict.fromkeys(f"{outer:.1f}".removesuffix(".0") for outer in bores))
    # Translators: BORE stands for the figure that the user is to measure
    words = N_(
        "{reading}, but it does not give the hub's bore. "
        "Measure that, and write '{start}xBORE'. On this shaft we list bores of {sizes} mm"
    )
    return InputError("part", filled(words, reading=reading, start=f"{start} {shaft.bore:g}", sizes=sizes))


def _seat(rest: str, make: Make, kind: str, listed: Listed, inch: bool) -> seats.Seat | None:
    disc = kind == SHRINK_DISC
    shaft, rest = seats.take_shaft(rest) if disc else (None, rest)
    reader = seats.SeatReader(listed, inch, bool(make.maker or kind), bool(make.series), bool(kind), disc)
    seat = reader.read(rest)
    if disc and seat and seat.outer and seat.outer <= seats.THICKEST_HUB * seat.bore:
        words = N_(
            "{seat} is too thin for a shrink disc, and may be the shaft and the hub. If so, write '{example}'"
        )
        example = f"{make.series or KINDS[kind]} {seat.outer:g} shaft {seat.bore:g}"
        raise InputError("part", filled(words, seat=seat.as_typed, example=example))
    if not seat and kind in OUTSIDE_THE_BORE and not (disc and seats.names_a_label(rest)):
        size, *others = [piece for piece in rest.split(";") if re.search(r"\d", piece)] or [""]
        by_series = make.series and all(piece.strip().startswith("x") for piece in others)  # HSD 100-22x75
        seat = seats.lone_diameter(size if by_series else rest)
        if seat and by_series:
            seat = seat._replace(rest=rest.replace(size, seat.rest, 1))
    return seat._replace(shaft=shaft) if seat and shaft else seat


def read_name(text: str, listed: Listed, inch: bool = False) -> Name:
    """Any maker's name for a part, or a seat with words around it.

    >>> read_name("PL050X080AS", {})[1:3], read_name("HSD 24-20", {})[1:3]
    ((50.0, 80.0), (24.0, None))
    """
    said, rest = take_kind(tidy(text))
    make, rest = find_make(rest)
    asides, rest = take_asides(rest)
    if said == SHRINK_DISC and make.kind not in ("", *OUTSIDE_THE_BORE):
        words = N_("{name} ({kind}) is no shrink disc, but the name says shrink disc. Leave one out")
        raise InputError("part", filled(words, name=make.title, kind=phrase(KINDS[make.kind])))
    kind = make.kind or ("" if make.centres is not None else said)
    seat = _seat(rest, make, kind, listed, inch)
    other = _OTHER_PART.search(text) or (seat is None and _FASTENER.search(text))
    if other and not (said or make.series):
        why = filled(
            "'{text}' is taken for no locking part, since it says '{word}'. "
            "If it is one, write '{kind}' before its size",
            text=text[:60],
            word=other[0],
            kind=KINDS[ASSEMBLY],
        )
        raise OtherPart("part", why)
    if seat is None:
        raise _no_seat(plain(text), make, kind, rest, listed)
    return Name(
        plain(text),
        seat.bore,
        seat.outer,
        make,
        kind,
        seat.shaft,
        left_over(seat.rest, *asides),
        seat.in_inches,
        stainless=kind != SHRINK_DISC and bool(_STAINLESS.search(seat.rest)),  # SS is a series of discs too
    )
