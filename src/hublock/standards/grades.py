"""Finding a material by the name on a drawing. A likeness in spelling is only ever a suggestion."""

import re
from difflib import get_close_matches
from functools import cache

from hublock.errors import InputError
from hublock.language import N_
from hublock.quantities.units import plain
from hublock.quantities.writing import filled, parted_by_commas, phrase
from hublock.standards.materials import STAINLESS, Material, materials, stand_ins

MOST_SUGGESTED = 4
_SEPARATORS = re.compile(r"[\s_+()&/-]")
# The standard that a grade comes from, and words that only say what it is.
_PREFIX = re.compile(
    r"^(?:din|uni|bs970|bs|gb|jis|aisi|sae|astm|uns|w\.?nr\.?|werkstoff|grade|type|steel|stahl"
    r"|stainless|inox|aluminium|aluminum|en(?!\d{1,2}(?:$|[a-z]))|aw|aa|al(?=\d)|ss(?=3\d\d)|c(?=\d{4}))"
)
_SUFFIX = re.compile(r"(?:steel|stahl|stainless|aluminium|aluminum|(?<=3\d\d)(?:ss|stst)|(?<=3\d\dl)stst)$")
_PLASTIC = re.compile(
    r"plastic|polymer|kunststoff|塑料|尼龙|nylon|acetal|delrin|teflon|polyamid|polyeth|polyprop|polycarb"
    r"|^(?:pom|peek|ptfe|pvc|pvdf|abs|uhmw|hdpe|pet|pp|pe|pc|pu)(?:[chg]|gf\d*|pe|\d{3,4})?$|^pa(?:6|66|11|12)(?:g|gf\d*)?$"
)
# A name with one of these words is of one of these families, or else not known.
_METALS = (
    (re.compile(r"alumin(?!.*bronze)|^(?:en)?(?:aw|aa|al)\d"), ("aluminium",)),
    (re.compile(r"stainless|inox"), STAINLESS),
    (re.compile(r"steel|stahl|aisi|sae"), ("steel", "cast steel", *STAINLESS)),
)
# The standard and its number, before or after the grade.
_STANDARD = re.compile(
    r"\b(?:(?:DIN )?EN|DIN|ISO|GB/T) ?\d{3,5}(?:-\d)?\b(?![.,])"
    r"|\bASTM ?A ?(?:29|108|276|479|536)\b|\bGr\b\.?",
    re.IGNORECASE,
)
# A toughness class leaves the strength alone.
_TOUGHNESS = re.compile(r"^(s[23]\d5)(?:jr|j0|jo|j2|k2)(?:g[1-4])?h?|^(q[23]\d5)[a-e]$|^(r?st\d\d)[23]")
# How a condition is written after a grade, by the word that starts its name in the table.
_CONDITIONS = {
    "normalised": "normalised normalized normalisiert norm 正火 n",
    "quenched": "quenchedandtempered quenchedtempered hardenedandtempered prehardened vergütet 调质 qt ht v",
    "hot": "hotrolled warmgewalzt hrs hr ar",
    "cold": "colddrawn kaltgezogen cd c",
    "annealed": "annealed geglüht ann a",
    "solution": "solutionannealed annealed at",
}
_SHORT_CONDITIONS = {
    "normalised": ("n", "normalised"),
    "quenched": ("qt",),
    "cold": ("c", "cd"),
    "annealed": ("a",),
}
_EUROPEAN = ("EN 10", "DIN")  # whose conditions may be written as one letter
_STRUCTURAL = ("EN 10025", "DIN 17100")  # whose strengths are the same when normalised


def _squeezed(name: str) -> str:
    """Without case or spacing. A material number gets back the zeros that a spreadsheet drops."""
    key = _SEPARATORS.sub("", plain(name).casefold()).replace(",", ".")
    return key.ljust(6, "0") if re.fullmatch(r"[01]\.\d{1,3}", key) else key


def _bare(key: str) -> str:
    while (shorter := _SUFFIX.sub("", _PREFIX.sub("", key))) not in (key, ""):
        key = shorter
    return _TOUGHNESS.sub(lambda match: "".join(filter(None, match.groups())), key)


@cache
def _by_name() -> dict[str, Material]:
    listed = materials().values()
    return {_squeezed(name): metal for metal in listed for name in (metal.name, *metal.other_names)}


@cache
def _stand_ins_by_name() -> dict[str, Material]:
    return {_squeezed(name): metal for name, metal in stand_ins().items()}


def _grade_of(material: Material) -> str:
    """Its name without a condition."""
    return _squeezed(re.sub(r"\+.*| (?:CD|annealed)$|-T6$|(?<=\d)[R-V]$", "", material.name))


def _conditions_of(grade: str) -> list[Material]:
    """Each listed condition of a grade, which may go by any of its names."""
    listed, named = materials().values(), _by_name().get(grade)
    grades = {_grade_of(metal) for metal in listed if metal is named or grade in _own_grades(metal)}
    return [metal for metal in listed if _grade_of(metal) in grades]


def _own_grades(material: Material) -> set[str]:
    return {_grade_of(material), *(_squeezed(name.partition("+")[0]) for name in material.other_names)}


def _is_in(material: Material, condition: str) -> bool:
    structural = condition == "normalised" and material.basis.startswith(_STRUCTURAL)
    return structural or material.condition.startswith(condition)


def _with_condition(key: str) -> Material | None:
    """Such as Ck45 QT, where just one listed condition of the grade is the one that is written."""
    for condition, spellings in _CONDITIONS.items():
        for spelling in filter(key.endswith, spellings.split()):
            found = [
                metal
                for metal in _conditions_of(_bare(key.removesuffix(spelling)))
                if _is_in(metal, condition) and (len(spelling) > 1 or metal.basis.startswith(_EUROPEAN))
            ]
            if len(found) == 1 and "condition" not in found[0].condition:
                return found[0]
    return None


def _stand_in(key: str) -> Material | None:
    """A family or an unlisted grade, however a condition after it is spelt."""
    keys = [key, _bare(key)]
    for condition, short_forms in _SHORT_CONDITIONS.items():
        for spelling in filter(key.endswith, _CONDITIONS[condition].split()):
            if len(spelling) > 1:
                keys += [_bare(key.removesuffix(spelling)) + short for short in short_forms]
    return next(filter(None, map(_stand_ins_by_name().get, keys)), None)


def _may_be(material: Material, key: str) -> bool:
    """Whether the words round a grade agree with it. Grade 35 is an iron, and 35 alone a Chinese steel."""
    if re.fullmatch(r"\d\d", material.name) and re.match(r"astm|grade|type|aisi|sae|uns|din|en|bs", key):
        return False
    return all(material.family.name in families for words, families in _METALS if words.search(key))


def _suggestions(name: str) -> list[Material]:
    """The same grade in other conditions; what is known to be similar; and failing those, by spelling."""
    keys = _squeezed(name), _bare(_squeezed(name))
    similar = [
        metal for metal in materials().values() if set(keys) & set(map(_squeezed, metal.similar_names))
    ]
    if found := _conditions_of(keys[1]) + similar:
        return list(dict.fromkeys(found))
    starts = (keys[1][:length] for length in range(len(keys[1]), 2, -1))
    if found := next(filter(None, map(_conditions_of, starts)), []):
        return found
    spelt_alike = get_close_matches(keys[1], _by_name(), cutoff=0.75)
    return list(dict.fromkeys(_by_name()[near] for near in spelt_alike))


def _key(name: str) -> str:
    return _squeezed(_STANDARD.sub("", name)) or _squeezed(name)


def grade_named(name: str) -> Material | None:
    """The listed grade or the stand-in of this name, if there is one."""
    key = _key(name)
    found = _by_name().get(key) or _by_name().get(_bare(key)) or _with_condition(key)
    if not found and name != "Ms":  # which is brass in German, where MS is mild steel
        found = _stand_in(key)
    return found if found and _may_be(found, key) else None


def is_plastic(name: str) -> bool:
    return bool(_PLASTIC.search(_key(name)))


def find_grade(field: str, name: str) -> Material:
    """The listed grade of this name; or else the stand-in for a family, or for a grade like listed ones.

    >>> find_grade("hub_material", "Mild Steel").taken_as
    ('S235',)
    >>> [find_grade("hub_material", name).name for name in ("St 52-3", "Ck 45 +QT", "EN AW-6082 T6")]
    ['S355', 'C45+QT', '6082-T6']
    """
    if found := grade_named(name):
        return found
    key = _key(name)
    if is_plastic(name):
        words = N_(
            "'{name}' is a plastic. It creeps under the pressure, and the part comes loose: "
            "give it a metal insert, and name that metal"
        )
        raise InputError(field, filled(words, name=name[:40]))
    similar = [
        phrase("{name} ({about})", name=metal.name, about=phrase(metal.condition))
        for metal in _suggestions(name)
        if _may_be(metal, key)
    ]
    if similar:
        words = N_(
            "'{name}' is not a known material. Similar, but not the same: {similar}. Name one if it is "
            "right, or give its yield strength, if it is a metal. `hublock materials` lists them"
        )
        cause = filled(words, name=name[:40], similar=parted_by_commas(similar[:MOST_SUGGESTED]))
        raise InputError(field, cause)
    words = N_(
        "'{name}' is not a known material. Give its yield strength, if it is a metal. "
        "`hublock materials` lists them"
    )
    raise InputError(field, filled(words, name=name[:40]))
