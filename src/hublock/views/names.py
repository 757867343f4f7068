"""How the name of an old part was read, in words and as JSON."""

from hublock.catalogue.names import OUTSIDE_THE_BORE, Name
from hublock.catalogue.series import COUPLING, SHRINK_DISC
from hublock.language import N_, gettext, pgettext
from hublock.quantities.writing import Amount, Phrase, Units, listing, parted_by_commas, phrase, show
from hublock.selection.replacement.substitutes import A_KIND
from hublock.views.parts import Pairs
from hublock.views.words import paragraph

RATINGS, SIZES, OTHER_SIZES, SEAT = "ratings compared", "sizes compared", "other sizes compared", "seat only"
_HOW_SURE = {
    RATINGS: N_("The makers' ratings were compared."),
    SIZES: N_("Only sizes were compared, not ratings."),
    OTHER_SIZES: N_("Only other sizes were compared, not this one."),
    SEAT: N_("None is known. Only the seat is matched: compare length and ratings with the old part's."),
}
ONLY_THE_SEAT = N_("These parts have its seat. Their figures are their own, and some may not centre the hub.")


def how_sure(name: Name) -> str:
    make = name.make
    if not make.like:
        return SEAT
    if make.bores and not make.bores[0] <= name.bore <= make.bores[1]:
        return OTHER_SIZES
    return RATINGS if make.compared == "ratings" else SIZES


def seat_text(name: Name, units: Units) -> str:
    return " × ".join(show(size, "length", units) for size in (name.bore, name.outer) if size)


def _diameters(name: Name, units: Units) -> str:
    if name.kind == SHRINK_DISC:
        first, second = pgettext("diameter", "hub's outside"), pgettext("diameter", "own outside")
    elif name.kind == COUPLING:
        first, second = gettext("shaft"), pgettext("diameter", "own outside")
    elif name.in_bore or name.bare:
        first, second = gettext("shaft"), gettext("hub's bore")
    else:
        first, second = pgettext("diameter", "inside"), pgettext("diameter", "outside")
    sizes = ((first, name.bore), (second, name.outer), (gettext("shaft"), name.shaft))
    named = [
        phrase("{name} {value}", name=label, value=Amount(size, "length")) for label, size in sizes if size
    ]
    said = parted_by_commas(named)
    if name.in_inches:
        said = phrase("{sizes} (the figures are taken as inches)", sizes=said)
    return said.text(units)


def _description(name: Name) -> Phrase:
    kind = phrase(A_KIND[name.kind]) if name.kind else phrase("a part")
    if name.kind in OUTSIDE_THE_BORE:
        return kind
    if name.make.centres is None:
        # Translators: {kind} is such as 'a locking assembly'. Here and in the next two, use no word that must
        # agree with its gender.
        return phrase("{kind} that may or may not centre the hub", kind=kind)
    if name.make.centres:
        return phrase("{kind} that centres the hub", kind=kind)
    return phrase("{kind} that does not centre the hub", kind=kind)


def _identity(name: Name) -> Phrase:
    make, what = name.make, _description(name)
    if name.own:
        return phrase("{part} of the catalogue", part=name.own)
    if make.known:
        return parted_by_commas([make.title, what])
    if make.maker:
        words = N_("{maker}, of a series that is not known: {description}")
        return phrase(words, maker=make.title, description=what)
    return phrase("{description}, of no known series", description=what)


def _like_series(name: Name) -> str:
    keys = [key.removeprefix("Z ") for key in name.make.like]
    series = phrase("{clauses}.", clauses=listing(keys)).text() if keys else ""
    return paragraph([series, gettext(_HOW_SURE[how_sure(name)]), gettext(name.make.evidence)])


def facts(name: Name, units: Units) -> Pairs:
    """How the name was read. Empty for a plain seat, or for one of our numbers by itself."""
    if (name.bare and not name.in_inches) or (name.own and name.text == name.own):
        return []
    said = [] if name.bare else [(gettext("Read as"), _identity(name).text())]
    said.append((gettext("Size"), _diameters(name, units)))
    if name.unread:
        said.append((gettext("Not read"), name.unread))
    if not name.own and not name.bare:
        # Translators: the catalogue's series that resemble the old part's.
        said.append((gettext("Like series"), _like_series(name)))
    return said


def sentences(name: Name, units: Units) -> str:
    """How the name was read, in short, for a row of a list."""
    said = [phrase("Read as {identity}; {sizes}.", identity=_identity(name), sizes=_diameters(name, units))]
    if name.unread:
        said.append(phrase("Not read: {text}.", text=name.unread))
    if name.make.like:
        said.append(phrase("Like series: {series}", series=_like_series(name)))
    elif not name.own:
        said.append(phrase("Like series: none is known."))
        said.append(phrase("Only the seat is matched: compare length and ratings with the old part's."))
        said.append(phrase(name.make.evidence))
    return paragraph(words.text() for words in said)
