"""Makes one document object for each shape of a scene."""
from __future__ import annotations

from typing import Any

from .cad import LEVEL, METRES_PER_UNIT, MIRROR, App, Document, DocumentObject, Part, Refusal, set_text
from .exchange import Record

Colour = tuple[float, ...]

FLOOR_TRANSPARENCY = 70
# Millimetres. A label in the plane of a box's top would be hidden by it.
TEXT_LIFT = 30
# A scene gives the height of capitals, and FreeCAD wants that of the whole font.
FONT_PER_CAPITAL = 1.35


class ShapeMaker:
    def __init__(self, doc: Document, colours: dict[str, Colour], is_layout: bool) -> None:
        self._doc = doc
        self._colours = colours
        self._is_layout = is_layout

    def make(self, shape: Record) -> DocumentObject:
        if shape.name == "block":
            return self._item(shape) if self._is_layout else self._block(shape)
        if shape.name == "text":
            return self._text(shape)
        if shape.name == "box":
            obj = self._box(*points_of(shape.fields[2:]))
        else:
            obj = self._doc.addObject("Part::Feature", shape.name.title())
            obj.Shape = _geometry(shape)
        self._paint(obj, shape)
        return obj

    def _box(self, low: Any, high: Any) -> DocumentObject:
        box = self._doc.addObject("Part::Box", "Box")
        box.Length, box.Width, box.Height = high - low
        box.Placement.Base = low
        return box

    def _text(self, shape: Record) -> DocumentObject:
        # Draft is slow to import, so it waits until it is needed.
        from draftobjects.text import Text  # type: ignore
        text = self._doc.addObject("App::FeaturePython", "Text")
        Text(text)
        text.Text = [shape.fields[7]]
        height = float(shape.fields[5]) / METRES_PER_UNIT
        turn = App.Rotation(App.Vector(0, 0, 1), float(shape.fields[6]))
        centre, = points_of(shape.fields[2:5])
        text.Placement = App.Placement(centre + turn.multVec(App.Vector(0, -height / 2, TEXT_LIFT)), turn)
        if App.GuiUp:
            from draftviewproviders.view_text import ViewProviderText  # type: ignore
            view = text.ViewObject
            ViewProviderText(view)
            # Text that lies in the model and scales with it; FreeCAD 0.21 renamed the mode.
            view.DisplayMode = "World" if "World" in view.listDisplayModes() else "3D text"
            view.FontSize, view.Justification = height * FONT_PER_CAPITAL, "Center"
            view.TextColor = self._colours[shape.fields[0]]
        return text

    def _block(self, shape: Record) -> DocumentObject:
        part = self._doc.addObject("App::Part", "Item")
        for member in shape.children:
            if member.name != "attribute":
                # A block in a block, such as a nozzle, is one object: a Part for each would swamp the tree.
                obj = self._compound(member, "Marker") if member.name == "block" else self.make(member)
                obj.Label = f"{shape.fields[1]} ({member.fields[1] if member.name == 'block' else 'body'})"
                set_text(obj, LEVEL, member.fields[0])
                part.addObject(obj)
        return _as_block(part, shape)

    def _item(self, shape: Record) -> DocumentObject:
        """A laid-out item is one object, so that one pick takes it."""
        item = self._compound(shape, "Item")
        # A placement can turn a shape, but not mirror it.
        item.addProperty("App::PropertyBool", MIRROR, "FPSO", "Mirror it, port for starboard, at the next Update")
        return item

    def _compound(self, shape: Record, name: str) -> DocumentObject:
        obj = self._doc.addObject("Part::Feature", name)
        members = [member for member in shape.children if member.name not in ("attribute", "text", "block")]
        obj.Shape = Part.makeCompound([_geometry(member) for member in members] or [Part.Vertex(App.Vector())])
        self._paint(obj, shape)
        return _as_block(obj, shape)

    def _paint(self, obj: DocumentObject, shape: Record) -> None:
        if App.GuiUp:
            view, colour = obj.ViewObject, self._colours[shape.fields[0]]
            view.ShapeColor = colour
            if shape.name == "slab":
                view.Transparency = FLOOR_TRANSPARENCY
            if shape.name not in ("box", "slab") and not (self._is_layout and shape.name == "block"):
                view.LineColor, view.PointColor, view.PointSize = colour, colour, 6 if shape.name == "point" else 2


def _as_block(obj: DocumentObject, shape: Record) -> DocumentObject:
    obj.Placement.Base, = points_of(shape.fields[2:5])
    for attribute in shape.all("attribute"):
        set_text(obj, attribute.fields[0], attribute.fields[1])
    return obj


def _geometry(shape: Record) -> Any:
    if shape.name in ("box", "slab"):
        solid = _solid(shape.fields[2:])
        openings = [_solid(opening.fields) for opening in shape.all("opening")]
        return solid.cut(openings) if openings else solid
    if shape.name in ("line", "outline"):
        points = points_of(shape.fields[2:])
        is_a_dot = all(point.isEqual(points[0], 1e-6) for point in points)
        return Part.Vertex(points[0]) if is_a_dot else Part.makePolygon(points + points[:shape.name == "outline"])
    if shape.name == "point":
        return Part.Vertex(*points_of(shape.fields[2:]))
    raise Refusal(
        f'The engine asks for a "{shape.name}", which is new to this workbench. Install both of one release.')


def _solid(fields: list[str]) -> Any:
    low, high = points_of(fields)
    return Part.makeBox(*(high - low), low)


def points_of(fields: list[str]) -> list[Any]:
    numbers = [float(text) / METRES_PER_UNIT for text in fields]
    return [App.Vector(*numbers[start:start + 3]) for start in range(0, len(numbers), 3)]
