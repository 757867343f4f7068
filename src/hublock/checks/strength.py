"""The strength of hub or shaft, from whatever the user has said of it."""

import math
from functools import cache, lru_cache
from typing import NamedTuple

from hublock.checks.methods import Method, method_of
from hublock.duty.duty import Duty
from hublock.language import N_
from hublock.quantities.writing import Phrase, phrase, verbatim
from hublock.standards.derating import WHOLE, hot_share, size_shares, wall_classes
from hublock.standards.materials import (
    STAINLESS,
    Family,
    Material,
    Strength,
    families,
    listed_grades,
    material_named,
    materials,
)

REFERENCE = "C45"
STRONG_STEELS = ("42CrMo4", "40Cr", "4140")  # the strongest that any workshop can get
# Translators: stands where a grade such as C45 would, and always after 'of' or 'in'.
UNNAMED = N_("the given material")


def grade_label(name: str | None) -> Phrase:
    """A grade's name for people, which is a few words where only its strength is given."""
    return phrase(UNNAMED) if name == UNNAMED else verbatim(name or "–")


class Grade(NamedTuple):
    """A material's strengths in one section, at the duty's temperature."""

    name: str
    given: bool  # if not, the figures are the reference steel's, and nothing fails on them
    elastic: float  # the yield strength; half the tensile strength where there is none
    tensile: float
    bearing: float  # the limit for contact pressure
    halved: bool = False
    beyond: bool = False  # the section is past the end of the material's table
    size_share: float | None = 1.0  # of the table's last row; None where the fall is not known
    hot_share: float = 1.0
    row: Strength | None = None  # of the material's table
    taken_as: str | None = None  # of a stand-in: the listed grade that is the weakest here

    @property
    def label(self) -> Phrase:
        return grade_label(self.name)

    def sizing_strength(self, method: Method) -> float:
        return self.elastic if method.strength == "yield" else self.tensile


class GivenMaterial(NamedTuple):
    """What the duty says of one member."""

    name: str | None
    yield_strength: float | None
    tensile: float | None
    temperature: float = 0.0  # 0 stands for a room's, as neither takes any strength
    derated: bool = True

    @property
    def given(self) -> bool:
        return bool(self.name or self.yield_strength or self.tensile)

    @property
    def listed(self) -> Material | None:
        return material_named(self.name) if self.name else None

    @property
    def family(self) -> Family:
        return material_named(self.name or REFERENCE).family

    @property
    def wall_classes(self) -> tuple[float, ...]:
        """The thickest wall of each class in which a casting has one strength."""
        return _wall_classes(self.name or REFERENCE)

    @property
    def stainless(self) -> bool:
        return self.family.name in STAINLESS

    @property
    def brittle(self) -> bool:
        """Grey iron does not yield: it breaks."""
        return _has_no_yield(self.name) if self.name else False


@cache
def _has_no_yield(name: str) -> bool:
    return listed_grades(material_named(name))[0].strengths[0].yield_strength is None


@cache
def _wall_classes(name: str) -> tuple[float, ...]:
    grades = listed_grades(material_named(name))
    return tuple(sorted({wall for grade in grades for wall in wall_classes(grade.name)}))


def hub_material(duty: Duty) -> GivenMaterial:
    derated = method_of(duty).derates
    return GivenMaterial(duty.hub_material, duty.hub_yield, duty.hub_tensile, duty.temperature or 0, derated)


def shaft_material(duty: Duty) -> GivenMaterial:
    figures = duty.shaft_yield, duty.shaft_tensile
    return GivenMaterial(duty.shaft_material, *figures, duty.temperature or 0, method_of(duty).derates)


def part_steel() -> Family:
    return families()["steel"]


def _weakest(stand_in: Material, material: GivenMaterial, section: float) -> Grade:
    """The least of each strength among the grades that it is taken as. One that is not known leaves it so."""
    grades = grades_instead(material, tuple(stand_in.taken_as), section)
    weakest, tensile = min(grades, key=lambda grade: grade.elastic), min(grade.tensile for grade in grades)
    if any(grade.size_share is None for grade in grades):
        weakest = weakest._replace(beyond=True, size_share=None)
    return weakest._replace(name=stand_in.name, tensile=tensile, taken_as=weakest.name)


@lru_cache(maxsize=4096)
def grade_at(material: GivenMaterial, section: float) -> Grade:
    """The strengths in this section. The user's own figures take the place of the table's, as they are."""
    own_yield, own_tensile = material.yield_strength, material.tensile
    if material.listed is None and own_yield:
        return Grade(UNNAMED, True, own_yield, own_tensile or own_yield, own_yield)
    if material.listed is None and own_tensile:
        return Grade(UNNAMED, True, own_tensile / 2, own_tensile, own_tensile / 2, halved=True)
    listed = material.listed or materials()[REFERENCE]
    if listed.taken_as:
        return _weakest(listed, material, section)
    row = listed.at(section)
    shares = size_shares(listed, section) if material.derated else WHOLE
    of_yield, of_tensile = shares or WHOLE
    if row.yield_strength is None:
        tensile = own_tensile or row.tensile * of_tensile
        elastic = min(own_yield or math.inf, tensile / 2)
        beyond = section > row.up_to + 1e-9 and not own_tensile
        size = of_tensile if beyond else 1
        return Grade(
            listed.name, True, elastic, tensile, tensile, elastic == tensile / 2, beyond, size, row=row
        )
    if own_yield:  # a steel that is softer than listed breaks sooner too
        softer = min(own_yield / (row.yield_strength * of_yield), 1)
        tensile = own_tensile or max(softer * row.tensile * of_tensile, own_yield)
        return Grade(listed.name, True, own_yield, tensile, own_yield)
    tensile = own_tensile or row.tensile * of_tensile
    hot = hot_share(listed, material.temperature) if material.derated else 1.0
    elastic = min(row.yield_strength * of_yield, tensile) * hot
    beyond, share = section > row.up_to + 1e-9, of_yield if shares else None
    return Grade(listed.name, material.given, elastic, tensile, elastic, False, beyond, share, hot, row)


@lru_cache(maxsize=4096)
def grades_instead(material: GivenMaterial, names: tuple[str, ...], section: float) -> tuple[Grade, ...]:
    """The strengths of each of these, in the place of this material."""
    return tuple(grade_at(material._replace(name=name), section) for name in names)


@lru_cache(maxsize=4096)
def ring_grade(material: GivenMaterial, outer: float, inner: float, section: float) -> Grade:
    """A casting's strength goes by its wall; that of any other material by the given section."""
    return grade_at(material, (outer - inner) / 2 if material.family.cast else section)


class Strongest(NamedTuple):
    elastic: float
    tensile: float


@lru_cache(maxsize=4096)
def strongest(material: GivenMaterial, section: float) -> Strongest:
    """The most that the usual steels have, in the place of this material."""
    steels = (
        GivenMaterial(name, None, None, material.temperature, material.derated) for name in STRONG_STEELS
    )
    grades = [grade_at(steel, section) for steel in steels]
    return Strongest(max(grade.elastic for grade in grades), max(grade.tensile for grade in grades))
