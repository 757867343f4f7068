"""A duty declares each of its fields once, and still behaves as a frozen dataclass."""

import pickle
from dataclasses import FrozenInstanceError, replace

import pytest

from hublock.duty.duty import Duty
from hublock.duty.fields import FIELDS
from hublock.errors import InputError
from hublock.web.form_layout import blank, machine_groups


def test_a_duty_is_a_frozen_value():
    duty = Duty(shaft=50, torque=800, keyway=True)
    assert duty.design_torque == 1600
    assert replace(duty, torque=100).design_torque == 200
    assert pickle.loads(pickle.dumps(duty)) == duty == Duty(keyway=True, torque=800, shaft=50)
    assert len({duty, replace(duty), replace(duty, shaft=60)}) == 2
    assert repr(duty) == "<Duty: shaft=50, torque=800, keyway=True>"
    with pytest.raises(FrozenInstanceError):
        duty.shaft = 60


def test_the_class_holds_the_defaults():
    assert (Duty.shaft, Duty.keyway, Duty.method) == (None, False, "recommended")
    assert all(getattr(Duty(), name) == getattr(Duty, name) for name in FIELDS)


def test_a_wrong_attribute_or_value_is_refused():
    with pytest.raises(TypeError, match="torgue"):
        Duty(torgue=800)
    with pytest.raises(InputError, match="hub_od: must be larger than the shaft"):
        replace(Duty(shaft=50), hub_od=50)
    with pytest.raises(InputError, match="helix_angle: belongs to the machine gear, not to lever"):
        Duty(machine="lever", pitch_diameter=300, helix_angle=10)


def test_the_form_asks_for_a_wheel_from_the_hub_outwards():
    shown = [entry.field.name for entry in machine_groups("gear", blank("gear"))[""]]
    assert shown == ["pitch_diameter", "bearing_centres", "position", "overhang", "helix_angle"]
