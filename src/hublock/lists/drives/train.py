"""The speeds and ratios of a row, checked against each other."""

import math
import re
from dataclasses import dataclass, field

from hublock.duty.doubts import Doubt
from hublock.language import N_
from hublock.lists.cells import Found
from hublock.lists.drives.choices import new_doubt, say_which
from hublock.lists.drives.headings import GEARBOX, MOTOR, OUTPUT, SHAFT, TOTAL
from hublock.quantities.writing import Phrase, phrase
from hublock.tables.headings import Meaning

AGREE = 1.1  # a motor's slip and a nominal ratio stay within this
FASTEST_MOTOR = 4000.0  # rpm; two poles at 60 Hz give 3600
_ADD_STAGE = phrase("Correct one, or add the missing stage.")
_FIRST_STAGE = re.compile(r"1|first|primary|一级")


def agree(first: float, second: float) -> bool:
    return max(first, second) <= AGREE * min(first, second)


def is_main_ratio(meaning: Meaning) -> bool:
    """Whether a ratio is the gearbox's or the whole, and not that of a belt, a chain or a later stage."""
    return meaning.chosen or meaning.sense in ("", GEARBOX, TOTAL) or bool(_FIRST_STAGE.search(meaning.sense))


@dataclass
class Train:
    """What a row says of the way from the motor to this shaft."""

    reduction: float | None = None  # the motor's speed over the shaft's, where that is known
    later: float = 1.0  # the stages other than the gearbox, which may come after its output
    speed: float | None = None  # the slowest; the ratio, if there is one, divides it
    ratio: float | None = None
    spread: float = 1.0  # the fastest speed over that
    driving: Found | None = None  # the speed that stands for the shaft's, for want of one of its own
    ratios: list[Found] = field(default_factory=list)
    default_ratio: float | None = None
    speed_place: str = ""  # of the speed after the ratio, if there is one
    by_belt: float | None = None  # the speed that a belt gives this shaft
    torque_place: str | None = None  # of a torque that nothing else bears out
    doubts: list[Doubt] = field(default_factory=list)
    remarks: list[Phrase] = field(default_factory=list)

    @property
    def has_own_speed(self) -> bool:
        return self.by_belt is not None or (self.speed is not None and self.driving is None)

    @property
    def geared(self) -> bool:
        """Whether the row has a ratio, or the shaft's own speed."""
        return bool(self.reduction) or self.has_own_speed

    @property
    def past_gearbox(self) -> bool:
        """Whether the row allows for a gearbox, by its ratio or by a speed after it."""
        has_main_ratio = any(is_main_ratio(ratio.meaning) for ratio in self.ratios)
        return bool(self.default_ratio) or has_main_ratio or self.has_own_speed

    @property
    def past_all_stages(self) -> bool:
        """Whether it allows for a belt or a chain as well."""
        meanings = [ratio.meaning for ratio in self.ratios]
        stages = any(meaning.sense == TOTAL or not is_main_ratio(meaning) for meaning in meanings)
        return stages or self.speed_place == SHAFT or self.by_belt is not None

    def follow_belt(self, speed: float) -> None:
        """Take in the belt's speed. A faster one with no ratio is the motor's, unless said otherwise."""
        self.by_belt = speed
        if not self.speed:
            return
        geared = self.speed / (self.ratio or 1)
        if self.driving and not self.ratio and geared > speed / AGREE:
            self.reduction = max(geared / speed, 1)
        elif not agree(geared, speed):
            words = N_(
                "The speeds disagree: the drive gives {drive:speed}, and the belt {belt:speed}. "
                "The lower is used."
            )
            self.doubts.append(new_doubt(phrase(words, drive=geared, belt=speed), _ADD_STAGE))

    def before_later_stage(self, found: Found) -> None:
        """Doubt an output that is taken as the gearbox's, for the higher load, but is not so headed."""
        if found.meaning.sense != GEARBOX:
            words = N_("Column {column} may be taken before the further stage, as here, or after it.")
            remedy = phrase("Head it as the gearbox's output, or as this shaft's.")
            self.doubts.append(new_doubt(phrase(words, column=found.column.words), remedy))


def _multiply(train: Train, ratios: list[Found]) -> None:
    """Work out the reduction. A ratio with no stage is the whole, beside a first stage; else one more."""
    stages = {ratio.meaning.sense: ratio for ratio in ratios}
    total, plain = stages.pop(TOTAL, None), stages.pop("", None)
    product = math.prod(stage.value for stage in stages.values())
    further = [stage for sense, stage in stages.items() if sense != GEARBOX and not stage.meaning.chosen]
    train.later = math.prod(stage.value for stage in further)
    if plain:
        from_the_first = len(stages) > 1 and any(is_main_ratio(stage.meaning) for stage in further)
        if GEARBOX in stages or (from_the_first and agree(plain.value, product)):
            total = total or plain
        else:
            product *= plain.value
    elif train.default_ratio and not any(is_main_ratio(ratio.meaning) for ratio in ratios):
        product *= train.default_ratio
    if total is None:
        train.reduction = product
        return
    if not agree(total.value, product) and (len(stages) > 1 or total.value < product > 1):
        words = N_(
            "The stages multiply to {product:number}, but column {column} has {total:number}. "
            "The larger is used."
        )
        cause = phrase(words, product=product, column=total.column.words, total=total.value)
        train.doubts.append(new_doubt(cause, phrase("Correct one of them.")))
    train.reduction = max(product, total.value) if stages or plain else total.value


def _sorted_by_place(speeds: list[Found]) -> tuple[list[Found], list[Found]]:
    """The speeds before the ratio, and those after it. One with no place goes by the others."""
    before = [found for found in speeds if found.meaning.place == MOTOR]
    after = [found for found in speeds if found.meaning.place in (SHAFT, OUTPUT)]
    plain = [found for found in speeds if found.meaning.place not in (MOTOR, SHAFT, OUTPUT)]
    if not (before or after):
        return plain, []
    if before:
        slow = [found for found in plain if AGREE * found.value < min(motor.value for motor in before)]
    else:
        slow = [found for found in plain if found.value <= AGREE * max(own.value for own in after)]
    return before + [found for found in plain if found not in slow], after + slow


def _check_implied_motor(train: Train, found: Found, motor: float) -> None:
    """Doubt a speed that implies too fast a motor. A motor's speed is often headed as an output's."""
    if motor > FASTEST_MOTOR and not found.meaning.chosen:
        words = N_(
            "Column {column} may be the motor's speed: "
            "as this shaft's, the ratio would have the motor turn at {speed:speed}."
        )
        cause = phrase(words, column=found.column.words, speed=motor)
        train.doubts.append(new_doubt(cause, say_which(found.column.heading, "motor_speed", "shaft_speed")))


def _own_speed(train: Train, motor: float | None, after: list[Found]) -> None:
    own = [found for found in after if found.meaning.place == SHAFT] or after
    slowest, ratio = min(own, key=lambda found: found.value), train.reduction
    speed, by_ratio = slowest.value, motor / ratio if motor and ratio else None
    train.spread = max(found.value for found in own) / speed if speed else 1.0
    train.speed_place = slowest.meaning.place
    at_output = train.speed_place == OUTPUT

    def fits_ratio(rpm: float) -> bool:
        return bool(by_ratio and agree(by_ratio, rpm))

    if ratio and not motor:
        _check_implied_motor(train, slowest, speed * ratio / (train.later if at_output else 1))
    if at_output and train.later > 1 and not fits_ratio(speed):
        speed /= train.later
        if not fits_ratio(speed):
            train.before_later_stage(slowest)
    elif ratio and not motor:
        unused = phrase("The ratio is not used, since the speed given is already that of this shaft.")
        train.remarks.append(unused)
    if motor and ratio and by_ratio and not fits_ratio(speed):
        at_gearbox = speed < by_ratio and any(fits_ratio(found.value) for found in after)
        if not at_gearbox:
            words = N_(
                "The speeds disagree: {motor:speed} over the ratio {ratio:number} is {geared:speed}, "
                "but column {column} has {given:number}. The lower is used."
            )
            column, given = slowest.column.words, slowest.value
            cause = phrase(words, motor=motor, ratio=ratio, geared=by_ratio, column=column, given=given)
            train.doubts.append(new_doubt(cause, _ADD_STAGE))
        speed = min(speed, by_ratio)
    train.speed = speed
    if motor and speed and not fits_ratio(speed):
        train.reduction = motor / speed


def read_train(speeds: list[Found], ratios: list[Found], default_ratio: float | None) -> Train:
    train = Train(default_ratio, ratios=ratios, default_ratio=default_ratio)
    if ratios:
        _multiply(train, ratios)
    before, after = _sorted_by_place(speeds)
    driving = min(before, key=lambda found: found.value, default=None)
    if after:
        _own_speed(train, driving.value if driving else None, after)
        return train
    train.ratio, train.driving = train.reduction, driving
    if driving:
        train.speed = driving.value
        train.spread = max(found.value for found in before) / driving.value if driving.value else 1.0
    return train
