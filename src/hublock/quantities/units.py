"""The closed table of units. Inside hublock everything is in mm, N·m, N, kW, rpm, MPa, °C, kg, m/s and °."""

import math
import re
import unicodedata
from typing import NamedTuple

INCH = 25.4
KGF = 9.80665
POUND = 0.45359237
LBF = POUND * KGF
LBF_IN = LBF * INCH / 1000
LBF_FT = 12 * LBF_IN
PSI = LBF / INCH**2
HP = 0.55 * LBF_FT


class Unit(NamedTuple):
    kind: str
    factor: float
    imperial: bool = False
    zero: float = 0.0

    def to_base(self, value: float) -> float:
        exact = (value - self.zero) * self.factor
        return exact if self.factor == 1 else float(f"{exact:.15g}")  # 1 7/16 in is 36.5125, not 36.51249…


def _products(forces: str, lengths: str) -> str:
    pairs = [(force, length) for force in forces.split() for length in lengths.split()]
    return " ".join(f"{force}{length} {length}{force} {length}/{force}" for force, length in pairs)


_POUNDS = "lb lbs lbf pound pounds"
_INCHES = "in inch inches"
_SPELLINGS = {
    "mm millimetre millimetres millimeter millimeters 毫米": Unit("length", 1),
    "cm 厘米": Unit("length", 10),
    "m 米": Unit("length", 1000),
    f"{_INCHES} \" '' zoll 英寸": Unit("length", INCH, True),
    "pouce pouces pulg pulgada pulgadas pol polegada polegadas pollice pollici": Unit("length", INCH, True),
    "ft foot feet": Unit("length", 12 * INCH, True),
    "nm newtonmetre newtonmetres newtonmeter newtonmeters 牛米": Unit("torque", 1),
    "knm mkn 千牛米": Unit("torque", 1000),
    "danm mdan": Unit("torque", 10),
    "ncm": Unit("torque", 0.01),
    "nmm": Unit("torque", 0.001),
    "kgfm kgm kpm mkp mkg mkgf": Unit("torque", KGF),
    "tfm mtf": Unit("torque", 1000 * KGF),
    "kgfcm kgcm": Unit("torque", KGF / 100),
    _products(_POUNDS, "ft foot feet pi pie pies"): Unit("torque", LBF_FT, True),
    _products(_POUNDS, f"{_INCHES} po pulg pol"): Unit("torque", LBF_IN, True),
    _products("kip kips", "ft"): Unit("torque", 1000 * LBF_FT, True),
    _products("kip kips", "in"): Unit("torque", 1000 * LBF_IN, True),
    _products("oz ozf", "in"): Unit("torque", LBF_IN / 16, True),
    "n newton newtons 牛": Unit("force", 1),
    "dan": Unit("force", 10),
    "kn kilonewton kilonewtons 千牛": Unit("force", 1000),
    "kgf kg kp 公斤": Unit("force", KGF),
    "tf": Unit("force", 1000 * KGF),
    _POUNDS: Unit("force", LBF, True),
    "kip kips": Unit("force", 1000 * LBF, True),
    "w watt watts 瓦": Unit("power", 0.001),
    "kw kilowatt kilowatts 千瓦": Unit("power", 1),
    "mw": Unit("power", 1000),
    "hp bhp horsepower": Unit("power", HP, True),
    "ps cv ch chevaux caballos cavalli cavalos 马力": Unit("power", 0.075 * KGF),
    "rpm upm 1/min /min min1 r/min u/min rev/min tr/min 转/分 转/分钟": Unit("speed", 1),
    "tr/mn trs/mn trs/min t/mn t/min tours/min tours/mn tpm 1/mn mn1": Unit("speed", 1),
    "giri/min giri/minuto giri/1' g/1' revs/min rot/min rotações/min vueltas/min rpms": Unit("speed", 1),
    "rps tr/s giri/s 1/s /s r/s u/s rev/s": Unit("speed", 60),
    "rad/s rad/sec": Unit("speed", 30 / math.pi),
    "mpa n/mm2 兆帕": Unit("pressure", 1),
    "dan/mm2": Unit("pressure", 10),
    "gpa": Unit("pressure", 1000),
    "bar": Unit("pressure", 0.1),
    "kgf/mm2 kg/mm2 kp/mm2": Unit("pressure", KGF),
    "psi lb/in2 lbf/in2": Unit("pressure", PSI, True),
    "ksi kpsi": Unit("pressure", 1000 * PSI, True),
    "°c c ° degc celsius": Unit("temperature", 1),
    "°f f degf fahrenheit": Unit("temperature", 5 / 9, True, 32),
    "% percent": Unit("percent", 0.01),
}
UNITS = {name: unit for names, unit in _SPELLINGS.items() for name in names.split()}
ARC_MINUTE = math.pi / (180 * 60)
# These are looked up only where their kind is expected: a mass shares its spellings with a force.
# A slope is in minutes of arc.
_OWN_SPELLINGS = {
    "kg": Unit("mass", 1),
    "g": Unit("mass", 0.001),
    "lb lbs": Unit("mass", POUND, True),
    "oz": Unit("mass", POUND / 16, True),
    "m/s m/sec m/sek m/seg ms1 mps 米/秒": Unit("velocity", 1),
    "m/min m/mn mpm 米/分": Unit("velocity", 1 / 60),
    "mm/s": Unit("velocity", 0.001),
    "fpm ft/min feet/min": Unit("velocity", 12 * INCH / 60_000, True),
    "fps ft/s ft/sec": Unit("velocity", 12 * INCH / 1000, True),
    "° deg degree degrees grad grados gradi graus degrés 度": Unit("angle", 1),
    "rad": Unit("angle", 180 / math.pi),
    "' arcmin min minute minutes": Unit("slope", 1),
    "° deg degree degrees": Unit("slope", 60),
    "rad in/in mm/mm": Unit("slope", 1 / ARC_MINUTE),
    "mrad mm/m": Unit("slope", 0.001 / ARC_MINUTE),
}
_OWN_UNITS = {(unit.kind, name): unit for names, unit in _OWN_SPELLINGS.items() for name in names.split()}
_OWN_KINDS = {kind for kind, _ in _OWN_UNITS}
# Milli, mega and metre share a letter, so for these the case counts. One with a kind beside it is a unit
# only where that kind is expected: by itself MN is as often a symbol, and mN a millinewton.
_BY_CASE = {
    ("MNm", ""): Unit("torque", 1e6),
    ("s1", ""): Unit("speed", 60),  # s⁻¹; S1 is a motor's duty type
    ("MN", "force"): Unit("force", 1e6),
    ("mN", "torque"): Unit("torque", 1),
}
HORSEPOWERS = (UNITS["hp"], UNITS["ps"])
_LONGEST_SPELLING = 40
_PIECE = 256  # characters normalised at once: the time for a run of accents grows as its square
_MARKS = str.maketrans({"”": '"', "“": '"', "′": "'", "’": "'", "−": "-", "–": "-", "⁄": "/", "∕": "/"})
_SMALL_DIGIT = "[⁰¹²³⁴-⁹₀-₉①-⑳⒈-⒛⓪]"  # raised, lowered or ringed
# Such digits that are no part of a unit or a symbol, as they are in mm², min⁻¹ and n₂.
# Neither pattern is compiled until a text needs it, since that would add a millisecond to every start.
SET_APART = rf"((?<![^\W\d])(?<![A-Za-z][⁻^-]){_SMALL_DIGIT}+|{_SMALL_DIGIT}(?=[.,]?\d))"
_FRACTION = "[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]{1,3}[⁄/][₀-₉]+|¹/(?=[a-z])"
_FILLERS = re.compile(r"(?<=[A-Za-z]) x (?=[A-Za-z])|[\s.·⋅•∙・*×^_-]")


def _normalised(text: str) -> str:
    pieces = (text[start : start + _PIECE] for start in range(0, len(text), _PIECE))
    return "".join(unicodedata.normalize("NFKC", piece) for piece in pieces).translate(_MARKS)


def plain(text: str) -> str:
    """Undo full-width characters, typographic marks and one-character fractions.

    A raised or lowered digit stays so where it could otherwise pass for a number, or for a part of one.

    >>> plain("１½″"), plain("45¹ N/mm²")
    ("1 1/2''", '45¹ N/mm2')
    """
    if not text.isascii():
        text = re.sub(_FRACTION, lambda found: f" {_normalised(found[0])}", re.sub("[º˚]", "°", text))
        pieces = re.split(SET_APART, text)
        pieces[::2] = map(_normalised, pieces[::2])
        text = "".join(pieces)
    return " ".join(text.split())


def find_unit(spelling: str, kind: str = "") -> Unit | None:
    """The unit so spelt, whatever its case and punctuation. Milli is never taken for mega."""
    if len(spelling) > _LONGEST_SPELLING:
        return None
    letters = _FILLERS.sub("", plain(spelling))
    if letters == "mW":
        return None
    if by_case := _BY_CASE.get((letters, kind)) or _BY_CASE.get((letters, "")):
        return by_case
    return _OWN_UNITS.get((kind, letters.lower())) if kind in _OWN_KINDS else UNITS.get(letters.lower())
