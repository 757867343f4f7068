"""A drawing as DXF: full size, in mm or inches, with real dimensions and a layer for each thing.

Some programs, such as LibreCAD, draw dimensions and hatching anew by rules of their own, and others show what
the file holds. The file is written to come out alike in both.
"""

import io
import math

from ezdxf.document import Drawing as Document
from ezdxf.entities.dimension import Dimension as DimensionEntity
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace
from ezdxf.lldxf.const import DIM_USER_LOCATION_OVERRIDE
from ezdxf.units import IN, MM

from hublock.documents.drawing.dimensions import LETTERS, ROW, Dimension
from hublock.documents.drawing.section import FLANGE, HEADS, HUB, PART, SHAFT
from hublock.documents.drawing.sheet import Drawing
from hublock.documents.drawing.svg import HATCHING
from hublock.documents.lettering import wide_letters
from hublock.documents.svg import Point
from hublock.language import spoken
from hublock.quantities.units import INCH

# Layer: colour, type of line, and its weight in 1/100 mm.
_LAYERS = {
    SHAFT: (7, "Continuous", 35),
    HUB: (7, "Continuous", 35),
    PART: (30, "Continuous", 35),
    FLANGE: (3, "Continuous", 35),
    HEADS: (30, "DASHED2", 18),
    "HATCH": (8, "Continuous", 13),
    "CONTACT": (7, "Continuous", 100),
    "CENTRE": (1, "CENTER", 18),
    "DIMENSIONS": (5, "Continuous", 18),
    "NOTES": (7, "Continuous", 18),
}
_STYLE = "HUBLOCK"
_CHINESE_STYLE = (
    "wqy-unicode"  # LibreCAD takes a style's name for that of its font; others go by the font's file
)
_CAPITALS = 0.68  # DXF gives the height of a capital, and SVG that of the whole font
_GAP = 0.8  # on paper, between a dimension's line and its words
_LINE_SIZES = {"dimasz": 2, "dimexo": 0.6, "dimexe": 0.8, "dimcen": 2, "dimdli": 7}  # of dimensions, on paper
_WORDS_ALONG_THE_LINE = {"dimtad": 1, "dimtih": 0, "dimtoh": 0}
_NOT_IN_CAD_FONTS = str.maketrans(
    {"„": '"', "‚": "'"}
    | {"−": "-", "–": "-", "—": "-", "‘": "'", "’": "'", "“": '"', "”": '"', "…": "...", "√": "sqrt"}
)
_ANSI31_SPACING = 3.175  # of the metric pattern, whose lines rise at 45°
# LibreCAD 2.2 takes a pattern's angle for radians. As either, 630 turns the lines by about a right angle.
_PATTERN_ANGLES = {45: 0, -45: 630}


def _literal(words: str) -> str:
    """DXF text has codes of its own, which start with %% or a backslash or caret."""
    plain = words.translate(_NOT_IN_CAD_FONTS)
    return plain.replace("%%", "%%%%%%").replace("^", "^ ").replace("\\U+", "\\U+005CU+")


def _unit(drawing: Drawing) -> float:
    return INCH if drawing.units == "inch" else 1.0


def _paper(drawing: Drawing) -> float:
    """A mm of paper, in the file's units."""
    return drawing.scale / _unit(drawing)


def _at(drawing: Drawing, point: Point) -> Point:
    return point[0] / _unit(drawing), point[1] / _unit(drawing)


def _document(drawing: Drawing) -> Document:
    inch, paper = drawing.units == "inch", _paper(drawing)
    document = new("R2010", units=IN if inch else MM)
    document.header["$LTSCALE"] = paper
    document.header["$LWDISPLAY"] = 1
    document.linetypes.add("CENTER", [8.0, 5.0, -1.0, 1.0, -1.0], description="Centre line")
    document.linetypes.add("DASHED2", [1.4, 0.9, -0.5], description="Dashed")
    document.styles.add(_STYLE, font="arial.ttf")
    for name, (colour, linetype, weight) in _LAYERS.items():
        document.layers.add(name, color=colour, linetype=linetype, lineweight=weight)
    lettering = {"dimtxt": _CAPITALS * LETTERS, "dimgap": _GAP}
    sizes = {name: size * paper for name, size in (_LINE_SIZES | lettering).items()}
    figures = {"dimlfac": 1, "dimdec": 4 if inch else 3, "dimzin": 8, "dimtxsty": _STYLE}
    figures["dimdsep"] = ord(spoken().decimal_mark)
    style = document.dimstyles.add(_STYLE, dxfattribs=sizes | figures | _WORDS_ALONG_THE_LINE)
    style.copy_to_header(document)
    return document


def _notes_style(document: Document, drawing: Drawing) -> str:
    """Arial has umlauts, but no Chinese."""
    if not any(wide_letters(label.text) for label in drawing.labels):
        return _STYLE
    document.styles.add(_CHINESE_STYLE, font="simsun.ttc").set_extended_font_data("SimSun")
    return _CHINESE_STYLE


def _set_view_and_paper(document: Document, drawing: Drawing) -> None:
    left, top, width, height = drawing.frame
    low, high = _at(drawing, (left, top - height)), _at(drawing, (left + width, top))
    document.modelspace().reset_limits(low, high)
    document.modelspace().reset_extents((*low, 0), (*high, 0))
    middle = _at(drawing, (left + width / 2, top - height / 2))
    document.set_modelspace_vport(1.3 * height / _unit(drawing), middle)
    size = (11, 8.5) if drawing.units == "inch" else (297, 210)
    document.paperspace().page_setup(size, (0, 0, 0, 0), drawing.units)


def _hatch(space: Modelspace, drawing: Drawing, layer: str, outline: list[Point]) -> None:
    """LibreCAD scales its own metric pattern, whatever the units, so the scale is that of a metric one."""
    _, angle, spacing = HATCHING[layer]
    step = _ANSI31_SPACING / math.sqrt(2)
    hatch = space.add_hatch(dxfattribs={"layer": "HATCH"})
    scale, lines = spacing * _paper(drawing) / _ANSI31_SPACING, [[45, (0, 0), (-step, step), []]]
    hatch.set_pattern_fill("ANSI31", color=256, angle=_PATTERN_ANGLES[angle], scale=scale, definition=lines)
    hatch.paths.add_polyline_path(outline)


def _middle_of_words(drawing: Drawing, dimension: Dimension) -> Point | None:
    """The middle of a dimension's words. None where they stand as usual: in one row, over its middle."""
    if dimension.cramped(drawing.units, drawing.scale):
        beside = dimension.first[0] - (4 + dimension.text_length(drawing.units) / 2) * drawing.scale
        return _at(drawing, (beside, dimension.line))
    if dimension.machining or dimension.raised:
        height = _CAPITALS * LETTERS + ROW * len(dimension.machining)
        return _at(drawing, (dimension.line - (_GAP + height / 2) * drawing.scale, dimension.raised))
    return None


def _allow_for_push(entity: DimensionEntity, drawing: Drawing, dimension: Dimension) -> None:
    """LibreCAD pushes words that are longer than their dimension along it, from the file's point for them.

    So that point is set back by as much, and is not marked as a choice, which other programs would keep.
    """
    span, length = dimension.size / drawing.scale, dimension.text_length(drawing.units)
    if length <= span:
        return
    back = -((span + length) / 2 + _GAP) * _paper(drawing)
    entity.dxf.text_midpoint += (0, back) if dimension.diameter else (back, 0)
    entity.set_flag_state(DIM_USER_LOCATION_OVERRIDE, False, name="dimtype")


def _dimension(space: Modelspace, drawing: Drawing, dimension: Dimension) -> None:
    measured = "%%c<>" if dimension.diameter else "<>"
    rows = f"{measured} {dimension.tolerance}".strip(), *dimension.machining
    base = (dimension.line, 0) if dimension.diameter else (dimension.first[0], dimension.line)
    entity = space.add_linear_dim(
        base=_at(drawing, base),
        p1=_at(drawing, dimension.first),
        p2=_at(drawing, dimension.second),
        angle=90 if dimension.diameter else 0,
        text="\\P".join(rows).translate(_NOT_IN_CAD_FONTS),
        dimstyle=_STYLE,
        dxfattribs={"layer": "DIMENSIONS"},
    )
    if middle := _middle_of_words(drawing, dimension):
        entity.set_location(middle)
    entity.render()
    if dimension.raised:  # the line runs on under its words
        reach = dimension.raised + dimension.text_length(drawing.units) / 2 * drawing.scale
        start, end = (_at(drawing, (dimension.line, y)) for y in (dimension.size / 2, reach))
        space.add_line(start, end, dxfattribs={"layer": "DIMENSIONS"})
    if dimension.raised or dimension.cramped(drawing.units, drawing.scale):
        _allow_for_push(entity.dimension, drawing, dimension)


def to_dxf(drawing: Drawing) -> bytes:
    document = _document(drawing)
    space = document.modelspace()
    for layer, corners, hatched in drawing.areas:
        outline = [_at(drawing, corner) for corner in corners]
        space.add_lwpolyline(outline, close=True, dxfattribs={"layer": layer})
        if hatched:
            _hatch(space, drawing, layer, outline)
    heavy = {"layer": "CONTACT", "const_width": 0.8 * _paper(drawing)}
    for contact in drawing.contacts:
        space.add_lwpolyline([_at(drawing, end) for end in contact], dxfattribs=heavy)
    for start, end in drawing.axes:
        space.add_line(_at(drawing, start), _at(drawing, end), dxfattribs={"layer": "CENTRE"})
    for dimension in drawing.dimensions:
        _dimension(space, drawing, dimension)
    style = _notes_style(document, drawing)
    for label in drawing.labels:
        placing = {"layer": "NOTES", "style": style, "insert": _at(drawing, label.at)}
        height = _CAPITALS * label.height / _unit(drawing)
        space.add_text(_literal(label.text), height=height, dxfattribs=placing)
    _set_view_and_paper(document, drawing)
    stream = io.StringIO()
    document.write(stream)
    return stream.getvalue().encode("utf-8")
