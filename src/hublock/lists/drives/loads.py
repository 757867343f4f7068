"""From the figures of a row, taken at the motor or at the shaft, to the duty of the shaft."""

from collections.abc import Mapping, Sequence
from typing import Any

from hublock.checks.grip.losses import COLDEST, FITTING_TEMPERATURE
from hublock.checks.strength import part_steel
from hublock.duty.load_classes import LOAD_CLASSES
from hublock.duty.machines import PULLEY
from hublock.language import N_
from hublock.lists.cells import Found, RowReading, column_option
from hublock.lists.drives.choices import GIVE_RATIO, new_doubt, or_say, say_which
from hublock.lists.drives.headings import FACTORED, GIVEN, MOTOR, OUTPUT, RESERVE, WEAK
from hublock.lists.drives.train import AGREE, is_main_ratio, read_train
from hublock.mechanics.belt import pulley_speed
from hublock.mechanics.loads import section_stress, torque_from_power
from hublock.quantities.writing import Phrase, listing, phrase
from hublock.standards.materials import material_named
from hublock.tables.table import Column

PLAUSIBLE_STRESS = 260.0  # MPa, von Mises: 150 MPa of shear, which a running torque seldom exceeds
LEAST_REDUCTION = 3.0  # below it, the motor's torque and the shaft's cannot be told apart by their size
LARGEST_FACTOR = 10.0  # a peak torque below this, with no unit, may be a factor
USUAL_PERCENT = range(100, 501)  # of a motor's starting or breakdown torque
SYNCHRONOUS = (750, 900, 1000, 1200, 1500, 1800, 3000, 3600)  # rpm
MOST_SLIP = 0.07
_LARGER_GOVERNS = ("power", "bending", "shaft_bending", "peak_factor")
_FORCES = ("thrust", "radial")
# By the choice that says that the figure is this shaft's.
_OF_A_MOTOR = {
    "shaft_speed": N_("Column {column} gives a motor's speed, and there is no ratio."),
    "torque": N_("Column {column} gives a motor's torque, and there is no ratio."),
    "peak_torque": N_("Column {column} gives a motor's peak torque, and there is no ratio."),
}
_COMBINED = frozenset(("torque", "peak_torque", "speed", "ratio", "service_factor", "temperature", "tag"))


def is_like_a_motors(rpm: float) -> bool:
    return any((1 - MOST_SLIP) * speed <= rpm <= speed for speed in SYNCHRONOUS)


class Loads:
    """Works one row's figures together. `values` are then keywords for a Duty."""

    def __init__(
        self,
        read: RowReading,
        defaults: Mapping[str, Any],
        lists_ratios: Sequence[Column],
        lists_motors: bool,
    ) -> None:
        """`lists_ratios` are the columns of ratios that any row fills.

        `lists_motors` says that the list has copied the motors' nameplates.
        """
        self.read, self.defaults = read, defaults
        self.values: dict[str, Any] = {}
        for name, found in read.found.items():
            if name in _COMBINED:
                continue
            if len(found) == 1:
                self.values[name] = found[0].value
            elif name in _LARGER_GOVERNS:
                self.values[name] = max(cell.value for cell in self._senses(name))
            elif name in _FORCES:
                self.values[name] = self._force(name)
            else:
                self.values[name] = read.agreed(found).value
        self.train = read_train(self._senses("speed"), self._senses("ratio"), defaults.get("ratio"))
        self.doubts = self.train.doubts
        is_pulley = defaults.get("machine") == PULLEY
        if is_pulley and (belt := self._given("belt_speed")) and (diameter := self._given("pitch_diameter")):
            self.train.follow_belt(pulley_speed(belt, diameter))
        read.remarks += self.train.remarks
        self._service_factor()
        self._temperature()
        self._speed(bool(lists_ratios) or lists_motors)
        self._torques()
        if len(lists_ratios) > 1:
            self._check_stages(lists_ratios)
            self._check_twins()

    def _senses(self, name: str) -> list[Found]:
        """One figure for each different thing that the columns of a field say."""
        found = self.read.found.get(name, [])
        if len(found) < 2:
            return found
        alike: dict[tuple[str, str], list[Found]] = {}
        for cell in found:
            alike.setdefault((cell.meaning.place, cell.meaning.sense), []).append(cell)
        return [self.read.agreed(group, AGREE) for group in alike.values()]

    def _doubt(self, cause: Phrase, remedy: Phrase) -> None:
        self.doubts.append(new_doubt(cause, remedy))

    def _given(self, name: str) -> Any:
        return self.values.get(name, self.defaults.get(name))

    def _force(self, name: str) -> float:
        """The largest force. Columns that the user has named as one add, as a belt's two tensions do."""
        forces = self._senses(name)
        chosen = [force for force in forces if force.meaning.chosen]
        if len(chosen) > 1:
            label, columns = (
                phrase(chosen[0].meaning.field.label),
                listing([force.column.words for force in chosen]),
            )
            self.read.remarks.append(
                phrase("{label}: columns {columns} are added.", label=label, columns=columns)
            )
        return float(max(sum(force.value for force in chosen), *(force.value for force in forces)))

    def _check_stages(self, lists_ratios: Sequence[Column]) -> None:
        """Doubt a row that has a belt's ratio and not the gearbox's, where other rows give that."""
        if not self.train.ratios or self.train.past_gearbox:
            return
        main = [column for column in lists_ratios if column.meaning and is_main_ratio(column.meaning)]
        if main and (self._given("power") or self.train.torque_place in ("", MOTOR)):
            words = N_("Column {column} is empty in this row and not in others, so a stage may be missing.")
            remedy = phrase("Give that ratio, or 1 if there is no such stage.")
            self._doubt(phrase(words, column=main[0].words), remedy)

    def _check_twins(self) -> None:
        """Doubt two equal ratios under one heading, which are read as one and may be two stages."""
        ratios = self.read.found.get("ratio", ())
        headings = [ratio.column.heading for ratio in ratios if not ratio.meaning.chosen]
        if len(set(headings)) < len(headings):
            twin = max(headings, key=headings.count)
            cause = phrase("Two columns are headed '{heading}', and may be two stages.", heading=twin)
            option = column_option(twin, "ratio")
            self._doubt(cause, phrase("If so, say {option}; else delete one.", option=option))

    def _given_factor(self) -> float | None:
        """The service factor by the row's load class, or else by the defaults."""
        factor = None if "load" in self.values else self.defaults.get("service_factor")
        load = self._given("load")
        return factor or (sum(LOAD_CLASSES[load]) / 2 if load else None)

    def _service_factor(self) -> None:
        factors = self._senses("service_factor")
        if not factors:
            return
        largest = max(factors, key=lambda factor: factor.value)
        are_reserves = all(factor.meaning.place == RESERVE for factor in factors)
        given = self._given_factor() if are_reserves else None
        if given and given >= largest.value:  # a reserve may raise the factor, but never lowers it
            return
        self.values["service_factor"] = largest.value
        if largest.meaning.place == RESERVE and not given:
            words = N_("Column {column} may be the motor's or gearbox's own reserve, and no load.")
            cause = phrase(words, column=largest.column.words)
            self._doubt(cause, say_which(largest.column.heading, "ignore", "service_factor"))
        raising = [factor for factor in factors if factor.value > 1]
        if len(raising) > 1 and any(factor.meaning.place != GIVEN for factor in raising):
            words = N_("Columns {first} and {second} both give a factor. The larger is used.")
            cause = phrase(words, first=raising[0].column.words, second=raising[1].column.words)
            self._doubt(cause, phrase("Give their product in one, or ignore one."))

    def _temperature(self) -> None:
        found = self._senses("temperature")
        heats = [cell.value for cell in found if cell.meaning.sense != WEAK] or [cell.value for cell in found]
        if not heats:
            return
        coldest, hottest = min(heats), max(heats)
        cold_governs = coldest < COLDEST or hottest <= FITTING_TEMPERATURE
        self.values["temperature"] = coldest if cold_governs else hottest
        named = filter(None, map(self._given, ("hub_material", "shaft_material")))
        unlike = any(material_named(name).family != part_steel() for name in named)
        if coldest < FITTING_TEMPERATURE < hottest and unlike:
            words = N_(
                "Unlike metals must be checked at both {cold} and {hot} °C, and a row has one temperature."
            )
            self._doubt(phrase(words, cold=coldest, hot=hottest), phrase("Give a row for each."))

    def _speed(self, expects_motors: bool) -> None:
        train, driving = self.train, self.train.driving
        self.values["ratio"] = train.ratio
        if train.speed is None:
            return
        self.values["speed"] = train.speed
        if train.spread > AGREE:  # over a range, the slowest gives the torque and the fastest loosens the hub
            self.values["torque"] = self._torque_by_power()
            self.values["speed"] = train.speed * train.spread
        if driving and not (train.ratio or train.by_belt) and self._given("power"):
            like_motor = expects_motors and is_like_a_motors(driving.value)
            if driving.meaning.place == MOTOR or (not driving.meaning.place and like_motor):
                self._doubt_motor(driving, "shaft_speed")

    def _torque_by_power(self) -> float:
        """The torque that the power gives at the slowest speed of this shaft; 0 without either."""
        power, train = self._given("power"), self.train
        geared = train.speed and train.speed / (train.ratio or 1)
        speeds = [speed for speed in (geared, train.by_belt) if speed]
        return torque_from_power(power, min(speeds)) if power and speeds else 0.0

    def _doubt_motor(self, found: Found, choice: str) -> None:
        cause = phrase(_OF_A_MOTOR[choice], column=found.column.words)
        self._doubt(cause, or_say(GIVE_RATIO, found.column.heading, choice))

    def _at_shaft(self, found: Found) -> float:
        """A torque, carried from where it is taken to this shaft."""
        times = {MOTOR: self.train.reduction or 1, OUTPUT: max(self.train.later, 1)}
        return float(found.value * times.get(found.meaning.place, 1))

    def _torques(self) -> None:
        torques, peaks = self._senses("torque"), self._senses("peak_torque")
        if not (torques or peaks):
            return
        by_power = self._torque_by_power()
        running = [torque for torque in torques if torque.meaning.sense not in (FACTORED, "highest")]
        if not (running or by_power):
            running = [torque for torque in torques if torque.meaning.sense == FACTORED]
        if running or by_power:  # beside a running load, a service or highest torque is a peak
            torques, peaks = running, peaks + [torque for torque in torques if torque not in running]
        placed = any(found.meaning.place not in (MOTOR, "") for found in torques)
        borne_out = placed or (by_power and self.train.geared)
        if torques and not by_power:
            self.train.torque_place = max(torques, key=self._at_shaft).meaning.place
        for torque in [] if borne_out else torques:
            self._check_running(torque)
        for torque in torques if self.train.later > 1 else ():
            if torque.meaning.place == OUTPUT and torque.value * self.train.later > AGREE * by_power:
                self.train.before_later_stage(torque)
        if torques:
            self.values["torque"] = max(self.values.get("torque", 0), *map(self._at_shaft, torques))
        for peak in peaks:
            self._check_peak(peak, max(self.values.get("torque", 0), by_power))
        if peaks:
            self.values["peak_torque"] = max(map(self._at_shaft, peaks))

    def _check_running(self, found: Found) -> None:
        """Doubt a torque that may be the motor's, where nothing else in the row bears it out."""
        reduction, shaft = self.train.reduction, self._given("shaft")
        if found.meaning.place == MOTOR:
            if not reduction:
                self._doubt_motor(found, "torque")
            return
        if not reduction or reduction < LEAST_REDUCTION:
            return
        if not shaft or section_stress(found.value * reduction, 0, 0, shaft, 0) <= PLAUSIBLE_STRESS:
            words = N_("Beside a ratio, column {column} may be the motor's torque or this shaft's.")
            cause = phrase(words, column=found.column.words)
            self._doubt(cause, say_which(found.column.heading, "motor_torque", "torque"))

    def _check_peak(self, found: Found, running: float) -> None:
        if found.meaning.place == MOTOR and not self.train.reduction:
            self._doubt_motor(found, "peak_torque")
        if found.meaning.chosen or not 0 < AGREE * self._at_shaft(found) < running:
            return
        heading, has_unit = found.column.heading, found.meaning.unit is not None
        if found.value < LARGEST_FACTOR and not has_unit:
            words = N_("The peak in column {column} is below the running torque, so it may be a factor.")
            remedy = phrase("If so, say {option}.", option=column_option(heading, "peak_factor"))
        elif self.train.geared and not found.meaning.place:
            words = N_("The peak in column {column} is below the running torque, so it may be the motor's.")
            remedy = say_which(heading, "motor_peak_torque", "peak_torque")
        elif found.value in USUAL_PERCENT and not has_unit:
            words = N_("The peak in column {column} is below the running torque, so it may be a percentage.")
            remedy = say_which(heading, "peak_factor %", "peak_torque")
        else:
            return
        self._doubt(phrase(words, column=found.column.words), remedy)
