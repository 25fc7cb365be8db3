"""Reads a general arrangement with ezdxf, which shares no code with the product, and prints what it finds as JSON.

Usage: check_plans.py DRAWING

Gives faults (a list of sentences), types (of the entities in model space), and for each saved view its name, its
size in metres, the paper and the scale of its layout,
its texts, the figures of its dimensions, and the sizes of its closed outlines of equipment.
Text is measured in the font that ezdxf would draw it in.
"""
import json
import sys
from typing import Any, Iterator

import ezdxf
from ezdxf.entities import Dimension, DXFGraphic, Text, View
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import BoundingBox2d, Vec2
from ezdxf.tools.text_size import text_size

# The words and their box, whose corners ezdxf types as optional.
Label = tuple[str, Any]


def label_of(text: Text) -> Label:
    words = decode_dxf_unicode(text.plain_text())
    text.dxf.text = words
    width, height = text_size(text).width, text.dxf.height
    start = -width * text.dxf.halign / 2
    corners = [Vec2(start, -height / 2), Vec2(start + width, height / 2)]
    return words, BoundingBox2d(Vec2(text.dxf.align_point) + at.rotate_deg(text.dxf.rotation) for at in corners)


def figure_of(dimension: Dimension) -> Text:
    return next(part for part in dimension.get_geometry_block() or [] if isinstance(part, Text))


def measurement_of(dimension: Dimension) -> float:
    measured: Any = dimension.get_measurement()
    if dimension.dimtype != Dimension.ORDINATE:
        return float(measured)
    return float(measured.x if dimension.dxf.dimtype & Dimension.ORDINATE_TYPE else measured.y)


def frame_of(view: View) -> BoundingBox2d:
    half = Vec2(view.dxf.width / 2 + 1e-5, view.dxf.height / 2 + 1e-5)
    return BoundingBox2d([Vec2(view.dxf.center) - half, Vec2(view.dxf.center) + half])


def box_of(entity: Any) -> BoundingBox2d:
    if entity.dxftype() == "LWPOLYLINE":
        return BoundingBox2d(entity.vertices())
    if entity.dxftype() == "LINE":
        return BoundingBox2d([entity.dxf.start, entity.dxf.end])
    return BoundingBox2d([entity.dxf.center])


def overlaps(labels: list[Label]) -> Iterator[str]:
    spans = sorted((box.extmin.x, box.extmax.x, box.extmin.y, box.extmax.y, words) for words, box in labels)
    for index, (_, right, bottom, top, words) in enumerate(spans):
        for other_left, _, other_bottom, other_top, other in spans[index + 1:]:
            if other_left >= right:
                break
            if other_bottom < top and bottom < other_top:
                yield f"{words} overlaps {other} at {right:.1f}, {top:.1f}"


def plotted(drawing: Any, view: View) -> dict[str, Any]:
    """What the layout of the view's name puts on paper."""
    layout = drawing.layouts.get(view.dxf.name)
    _, viewport = layout.viewports()
    paper = [layout.dxf.paper_width, layout.dxf.paper_height]
    fills = [viewport.dxf.width, viewport.dxf.height] == paper and Vec2(viewport.dxf.center) * 2 == Vec2(paper)
    is_centred = Vec2(viewport.dxf.view_center_point).isclose(view.dxf.center)
    scale = round(1000 * viewport.dxf.view_height / viewport.dxf.height, 6)
    return {"paper": paper, "scale": scale, "showsSheet": fills and is_centred}


def check(path: str) -> dict[str, Any]:
    drawing = ezdxf.readfile(path)
    auditor = drawing.audit()
    faults = [finding.message for finding in auditor.errors + auditor.fixes]
    entities: list[DXFGraphic] = list(drawing.modelspace())
    texts = [label_of(entity) for entity in entities if isinstance(entity, Text)]
    dimensions = [entity for entity in entities if isinstance(entity, Dimension)]
    figures = [label_of(figure_of(dimension)) for dimension in dimensions]
    lines = [(entity, box_of(entity)) for entity in entities if not isinstance(entity, (Text, Dimension))]
    outlines = [box for line, box in lines if line.dxf.layer == "FPSO-PLAN-EQUIPMENT" and getattr(line, "closed", 0)]
    frames = [(view, frame_of(view)) for view in drawing.views]

    if drawing.layouts.names_in_taborder() != ["Model"] + [view.dxf.name for view in drawing.views]:
        faults.append("the layouts are not those of the sheets")
    faults += overlaps(texts + figures)
    for dimension, (figure, _) in zip(dimensions, figures):
        if abs(measurement_of(dimension) - float(figure)) > 6e-4:
            faults.append(f"a dimension of {measurement_of(dimension)} reads {figure}")
    for name, box in texts + figures + [(line.dxf.layer, box) for line, box in lines]:
        if sum(frame.contains(box) for _, frame in frames) != 1:
            faults.append(f"{name} is not on one sheet")

    sheets = [
        {
            "name": view.dxf.name,
            "size": [view.dxf.width, view.dxf.height],
            **plotted(drawing, view),
            "texts": [words for words, box in texts if frame.contains(box)],
            "dimensions": [figure for figure, box in figures if frame.contains(box)],
            "outlines": [f"{box.size.x:.3f} x {box.size.y:.3f}" for box in outlines if frame.contains(box)],
        }
        for view, frame in frames
    ]
    return {"faults": faults, "types": sorted({entity.dxftype() for entity in entities}), "sheets": sheets}


if __name__ == "__main__":
    json.dump(check(sys.argv[1]), sys.stdout)
