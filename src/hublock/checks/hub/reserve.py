"""How far a hub is from yielding right through, and the hub that is advised."""

from functools import lru_cache
from typing import NamedTuple

from hublock.checks.formulas import Formula, Subject
from hublock.checks.hub.seating import Hub, Seating, band_of
from hublock.checks.rules import HUB, MECHANICS
from hublock.checks.strength import REFERENCE, GivenMaterial, Grade, ring_grade
from hublock.checks.work import Notes, Terms
from hublock.language import N_
from hublock.mechanics import collapse
from hublock.mechanics.hub import Band
from hublock.mechanics.solving import at_limit
from hublock.quantities.writing import Caution, Phrase, phrase

ADVISED_RESERVE = 1.4  # friction may raise the pressure this far above the listed one (Tsubaki)
PEAK_OVER_MIDDLE = 1.35  # the most stress anywhere in a wide hub, over the rule's (by finite elements)
SLOW = 1.0  # MPa: a speed that stresses a hub of three bores by less than this is left out
STEP = 1.05  # by which a hub that is still too small is enlarged

RESERVE = Formula("Reserve of the given hub", "S_r", "R*min(N_Q/C, 1.15)/p", MECHANICS, HUB, "-").titled(
    smallest=N_("Reserve of the smallest hub")
)
BRITTLE_RESERVE = RESERVE._replace(expression="R_m/sigma_t")
WIDE_BRITTLE_RESERVE = RESERVE._replace(expression="R_m/(1.35*sigma_t)")
_SPUN_STRENGTH = "R - rho*(pi*n)^2*((3 + nu)*A^2 + (1 - nu)*D^2)/4"
SPUN_STRENGTH = Formula(
    "Strength that speed leaves the given hub", "R", _SPUN_STRENGTH, MECHANICS, HUB
).titled(smallest=N_("Strength that speed leaves the smallest hub"))
GIVEN_HUB, SMALLEST_HUB = Subject(HUB, "given"), Subject(HUB, "smallest")


class Wall(NamedTuple):
    """A hub of any outside diameter, under its band of pressure."""

    band: Band
    holes: float
    material: GivenMaterial
    speed: float = 0.0
    wide: bool = False  # wider than one contact, so that its stress is not even along its length

    def grade(self, outer: float) -> Grade:
        return ring_grade(self.material, outer, self.band.bore, self.band.bore)

    def pressure(self, outer: float) -> float:
        return self.band.pressure + self.band.gain(outer - self.holes)

    def spin_stress(self, outer: float) -> float:
        family = self.material.family
        return collapse.spin_stress(family.density, family.poisson, self.speed, self.band.bore, outer)

    def spinning_at(self, speed: float, outer: float) -> "Wall":
        spinning = self._replace(speed=speed)
        return spinning if spinning.spin_stress(max(outer, 3 * self.band.bore)) > SLOW else self

    def strength(self, outer: float) -> float:
        """What speed leaves of it for the pressure."""
        grade = self.grade(outer)
        whole = grade.tensile if self.material.brittle else grade.elastic
        return max(whole - self.spin_stress(outer), 0.0) if self.speed else whole

    def reserve(self, outer: float) -> float:
        band, solid = self.band, outer - self.holes
        if solid <= band.bore:
            return 0.0
        if self.material.brittle:
            return self.strength(outer) / (band.hoop_stress(solid) * (PEAK_OVER_MIDDLE if self.wide else 1))
        share = collapse.band_collapse(solid / band.bore, band.factor(solid))
        return self.strength(outer) * share / self.pressure(outer)


def wall_of(notes: Notes, seating: Seating) -> Wall:
    """The hub at rest, by its true shape and yield strength under either method."""
    duty, connection = notes.duty, seating.connection
    holes = max(duty.hub_holes or 0, seating.allowances.holes)
    is_laid_out = duty.hub_width or notes.count > 1 or (connection and connection.plan.widened)
    wide = bool(is_laid_out) and connection is not None and connection.width > connection.plan.contact
    material = notes.hub_material if notes.method.derates else notes.hub_material._replace(derated=True)
    return Wall(band_of(notes, seating, by_shape=True), holes, material, 0.0, wide)


def wall_in_service(notes: Notes, hub: Hub) -> tuple[Wall, float] | None:
    """The hub at its speed, with the diameter that has a reserve: the given one, or else the smallest."""
    outer = notes.duty.hub_od or hub.min_od
    if not (hub.seating and outer):
        return None
    outer = min([outer, *(room for room in hub.seating.room if room >= (hub.min_od or room))])
    wall, speed = wall_of(notes, hub.seating), notes.duty.shaft_speed
    return (wall.spinning_at(speed, outer) if speed else wall, outer) if wall.band.pressure else None


@lru_cache(maxsize=4096)
def reserve_of(wall: Wall, outer: float) -> float:
    return wall.reserve(outer)


@lru_cache(maxsize=4096)
def advised_diameter(wall: Wall, least: float) -> float | None:
    """The smallest from `least` upwards that has the advised reserve. None if none has."""
    if reserve_of(wall, least) >= ADVISED_RESERVE:
        return least
    band, outer = wall.band, least
    if not wall.material.brittle:
        needed = ADVISED_RESERVE * wall.pressure(least) / wall.grade(least).elastic
        ratio = collapse.disc_ratio(needed * band.factor(least - wall.holes))
        outer = max(band.bore * ratio * (1 + 1e-9) + wall.holes, least)
    while wall.reserve(outer) < ADVISED_RESERVE:
        if outer - wall.holes > collapse.THICKEST * band.bore:
            return None
        least, outer = outer, STEP * outer
    return at_limit(lambda size: 1 - wall.reserve(size) / ADVISED_RESERVE, outer, least)


def show_reserve(notes: Notes, hub: Hub) -> None:
    found = wall_in_service(notes, hub)
    if not (found and (reserve := reserve_of(*found))):
        return
    wall, outer = found
    band, grade, strength, solid = wall.band, wall.grade(outer), wall.strength(outer), outer - wall.holes
    brittle, family = wall.material.brittle, wall.material.family
    subject = GIVEN_HUB if notes.duty.hub_od else SMALLEST_HUB
    if wall.speed:
        spin = {"rho": family.density, "nu": family.poisson, "n": wall.speed, "A": outer, "D": band.bore}
        notes.step(SPUN_STRENGTH, strength, subject, R=grade.tensile if brittle else grade.elastic, **spin)
    if brittle:
        formula = WIDE_BRITTLE_RESERVE if wall.wide else BRITTLE_RESERVE
        notes.step(formula, reserve, subject, R_m=strength, sigma_t=band.hoop_stress(solid))
    else:
        inputs = {"N_Q": collapse.disc_collapse(solid / band.bore), "C": band.factor(solid)}
        notes.step(RESERVE, reserve, subject, R=strength, p=wall.pressure(outer), **inputs)


def about_reserve(terms: Terms, reserve: float | None, advised: float | None) -> list[Phrase]:
    """Words for a hub that holds with less reserve than is advised."""
    duty, material = terms.duty, terms.hub_material
    if reserve is None or reserve >= ADVISED_RESERVE * (1 - 1e-9):
        return []
    if not (reserve or duty.shaft_speed):
        return []  # it has no wall, which a check says
    if material.brittle and duty.hub_od:
        words = N_("This hub cracks at {times:safety} times the pressure")
    elif material.brittle:
        words = N_("The smallest hub cracks at {times:safety} times the pressure")
    elif material.given and duty.hub_od:
        words = N_("This hub yields right through at {times:safety} times the pressure")
    elif material.given:
        words = N_("The smallest hub yields right through at {times:safety} times the pressure")
    elif duty.hub_od:
        words = N_("This hub, in {steel}, yields right through at {times:safety} times the pressure")
    else:
        words = N_("The smallest hub, in {steel}, yields right through at {times:safety} times the pressure")
    gives_way = phrase(words, steel=REFERENCE, times=reserve)
    if advised:
        advice = phrase("An outside diameter of {advised:length+} is advised.", advised=advised)
    else:
        advice = phrase("No diameter has that reserve: a stronger material is advised.")
    words = N_("{clause}, and friction can raise the pressure by 40 %. {advice}")
    return [Caution(*phrase(words, clause=gives_way, advice=advice))]
