"""Lists what a document holds on the input levels, as plain geometry, text and attributes."""
from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any, Iterable

from . import tree
from .cad import METRES_PER_UNIT, App, Document, DocumentObject, Part
from .exchange import Record

Matrix = Any
Shape = Any
Vector = Any

CURVE_POINTS = 16


@dataclass(frozen=True)
class Site:
    """Where an object is met."""
    handle: str
    level: str
    # From the coordinates of whatever holds the object to the world's.
    matrix: Matrix
    in_block: bool = False


def add_to(request: Record, doc: Document, convention: Record) -> None:
    levels = tree.InputLevels(convention.texts("level"))
    reader = Reader(request, levels, convention.texts("attribute"))
    snapshot = request.add("snapshot", METRES_PER_UNIT)
    extent = App.BoundBox()
    others: Counter[str] = Counter()
    for obj in tree.top_level(doc):
        box = (obj.Mesh if obj.isDerivedFrom("Mesh::Feature") else Part.getShape(obj)).BoundBox
        if box.isValid() and box.DiagonalLength < 1e50:  # Datum planes are endless.
            extent.add(box)
        level = tree.level_of(obj, levels, "(no group)")
        if level in levels:
            reader.add(snapshot, obj, Site(obj.Name, level, App.Matrix()))
        else:
            others[level] += 1
    if extent.isValid():
        snapshot.add("extent", extent.XMin, extent.YMin, extent.ZMin, extent.XMax, extent.YMax, extent.ZMax)
    for level, count in others.items():
        snapshot.add("other", level, count)


class Reader:
    def __init__(self, request: Record, levels: tree.InputLevels, attributes: list[str]) -> None:
        self._request = request
        self._levels = levels
        self._attributes = {re.sub(r"\W", "_", name).upper(): name for name in attributes}

    def add(self, parent: Record, obj: DocumentObject, site: Site) -> None:
        lines = getattr(obj, "LabelText", getattr(obj, "Text", None))
        if isinstance(lines, list):
            position = obj.Position if obj.isDerivedFrom("App::Annotation") else obj.Placement.Base
            _begin(parent, "text", obj, site, site.matrix.multVec(position)).add("text", "\n".join(lines))
        elif getattr(obj, "ElementCount", 0) > 0:
            self._refuse(obj, site, "is an array of links", "Make each of its items an object or a link of its own.")
        else:
            self._add_geometry(parent, obj, site)

    def _refuse(self, obj: DocumentObject, site: Site, fault: str, remedy: str) -> None:
        self._request.add("unread", f"handle {site.handle}", f"{obj.Label} {fault}", remedy)

    def _add_geometry(self, parent: Record, obj: DocumentObject, site: Site) -> None:
        source, own_axes = obj.getLinkedObject(True, App.Matrix(), True)
        if tree.is_stale(source):
            self._refuse(obj, site, "still has the shape from before your last change",
                         "Choose Edit > Refresh, and mend it if that fails.")
        if source is obj:
            own_axes = obj.Placement.toMatrix()
        attributes = self._attributes_of(source) | self._attributes_of(obj)
        is_part = source.isDerivedFrom("App::Part")
        # A pad and some other shapes come with a property Type of their own.
        if not is_part and attributes.keys() <= {"TYPE"}:
            _add_shape(parent, obj, source, own_axes, site)
            return

        inside = replace(site, matrix=site.matrix.multiply(own_axes), in_block=True)
        block = _begin_block(parent, obj, inside)
        for name, value in attributes.items():
            block.add("attribute", name, value)
        if is_part:
            for member in tree.members(source):
                self.add(block, member, replace(inside, level=tree.level_of(member, self._levels, site.level)))
        else:
            _add_shape(block, obj, source, App.Matrix(), inside)

    def _attributes_of(self, obj: DocumentObject) -> dict[str, str]:
        known = [name for name in obj.PropertiesList if name.upper() in self._attributes]
        return {self._attributes[name.upper()]: str(obj.getPropertyByName(name)) for name in known}


def _begin(parent: Record, kind: str, obj: DocumentObject, site: Site, position: Vector) -> Record:
    return parent.add("element", kind, site.handle, obj.TypeId, site.level, *position)


def _begin_block(parent: Record, obj: DocumentObject, inside: Site) -> Record:
    origin = inside.matrix.multVec(App.Vector())
    block = _begin(parent, "block", obj, inside, origin)
    block.add("text", obj.Label)
    units = [App.Vector(1, 0, 0), App.Vector(0, 1, 0), App.Vector(0, 0, 1)]
    block.add("axes", *_flat(inside.matrix.multVec(unit) - origin for unit in units))
    return block


def _add_shape(parent: Record, obj: DocumentObject, source: DocumentObject, own_axes: Matrix, site: Site) -> None:
    if source.isDerivedFrom("Mesh::Feature") and source.Mesh.CountPoints > 0:
        unplaced = source.Placement.inverse()
        points = [unplaced.multVec(point) for point in source.Mesh.Topology[0]]
        _add_points(parent, "body", obj, site, [own_axes.multVec(point) for point in points])
        return

    shape = Part.getShape(source, transform=False)
    if shape.isNull() or not shape.Vertexes:
        _begin(parent, "body", obj, site, site.matrix.multVec(own_axes.multVec(App.Vector()))).add(
            "fault", "it has no shape, perhaps because it failed to recompute")
        return

    kind, points = _outline(shape)
    if kind == "body" and not _is_faceted(shape):
        # Curved faces are boxed: along the axes of the block that holds them, else along their own.
        # The copy has no display facets, which would be measured in place of the true surface.
        shape = shape.copy()
        if site.in_block:
            shape.transformShape(own_axes, False, True)
            own_axes = App.Matrix()
        box = shape.optimalBoundingBox()
        points = [box.getPoint(corner) for corner in range(8)]
    record = _add_points(parent, kind, obj, site, [own_axes.multVec(point) for point in points])
    if kind == "curve" and (shape.Wires[0] if shape.Wires else shape.Edges[0]).isClosed():
        record.add("closed")


def _add_points(parent: Record, kind: str, obj: DocumentObject, site: Site, points: list[Vector]) -> Record:
    points = [site.matrix.multVec(point) for point in points]
    record = _begin(parent, kind, obj, site, points[0] if kind == "curve" else sum(points, App.Vector()) / len(points))
    record.add("points", *_flat(points))
    return record


def _outline(shape: Shape) -> tuple[str, list[Vector]]:
    vertices = [vertex.Point for vertex in shape.Vertexes]
    if not shape.Edges:
        return ("point" if len(vertices) == 1 else "other"), vertices
    if shape.Solids or len(shape.Faces) > 1:
        return "body", vertices
    if len(shape.Edges) == 1 and isinstance(shape.Edges[0].Curve, Part.Circle) and shape.Edges[0].isClosed():
        return "circle", shape.Edges[0].discretize(CURVE_POINTS + 1)[:-1]
    if len(shape.Wires) == 1:
        return "curve", [vertex.Point for vertex in shape.Wires[0].OrderedVertexes]
    return ("curve" if len(shape.Edges) == 1 else "other"), vertices


def _is_faceted(shape: Shape) -> bool:
    return (all(isinstance(face.Surface, Part.Plane) for face in shape.Faces)
            and all(isinstance(edge.Curve, Part.Line) for edge in shape.Edges))


def _flat(points: Iterable[Vector]) -> list[float]:
    return [coordinate for point in points for coordinate in point]
