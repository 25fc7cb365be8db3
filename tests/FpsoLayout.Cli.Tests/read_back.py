"""Has ezdxf audit a layout drawing and find each item's box where the layout file says.

Usage: read_back.py PROJECT LAYOUT DRAWING
"""
import json
import math
import sys
from pathlib import Path
from typing import Any

import ezdxf
from ezdxf.acis import api as acis
from ezdxf.entities.insert import Insert

Corners = list[float]


def expected_box(project: Any, layout: Any, placed: Any) -> Corners:
    item = next(item for item in project["equipment"] if item["id"] == placed["id"])
    module = next(module for module in project["modules"] if module["id"] == placed["module"])
    berth = next(module for module in layout["modules"] if module["id"] == placed["module"])
    x, y = placed["x"], placed["y"]
    if "hull" in project:
        half_rack = project["hull"]["rackWidth"] / 2
        x += berth["x"] - berth["length"] / 2
        y += half_rack if berth["side"] == "port" else -half_rack - berth["width"]
    z = placed["deck"] * module["deckHeight"] + item.get("minElevation", 0)
    along, across = (item["width"], item["length"]) if placed["rotation"] % 180 else (item["length"], item["width"])
    return [x - along / 2, y - across / 2, z, x + along / 2, y + across / 2, z + item["height"]]


def body_of(item: Any) -> Any:
    """The solid or mesh comes first in its block, before its edges and nozzles."""
    return item.block()[0]


def drawn_box(item: Any) -> Corners:
    entity = body_of(item)
    if entity.dxftype() == "3DSOLID":
        meshes = [mesh for body in acis.load_dxf(entity) for mesh in acis.mesh_from_body(body)]
        points = [point for mesh in meshes for point in mesh.vertices]
    else:
        points = [vertex.dxf.location for vertex in entity.vertices if not vertex.is_face_record]
    return [item.dxf.insert[axis] + end(point[axis] for point in points) for end in (min, max) for axis in range(3)]


def main(project_path: str, layout_path: str, drawing_path: str) -> None:
    project, layout = (json.loads(Path(path).read_text("utf-8")) for path in (project_path, layout_path))
    drawing = ezdxf.readfile(drawing_path)
    audit = drawing.audit()
    if audit.errors or audit.fixes:
        sys.exit("\n".join(finding.message for finding in audit.errors + audit.fixes))
    drawn = [entity for entity in drawing.modelspace() if entity.dxf.layer.startswith("FPSO-LAYOUT-EQUIP-D")]
    if len(drawn) != len(layout["equipment"]):
        sys.exit(f"{len(drawn)} blocks are drawn for {len(layout['equipment'])} items")
    by_tag = {item.get_attrib_text("TAG"): item for item in drawn if isinstance(item, Insert)}
    for placed in layout["equipment"]:
        wanted, item = expected_box(project, layout, placed), by_tag[placed["id"]]
        if item.dxf.layer != f"FPSO-LAYOUT-EQUIP-D{placed['deck']}" or math.dist(drawn_box(item), wanted) > 1e-4:
            sys.exit(f"{placed['id']} is not drawn at {wanted}")
    print(len(drawn), "boxes:", *{body_of(item).dxftype() for item in drawn})


if __name__ == "__main__":
    main(*sys.argv[1:])
