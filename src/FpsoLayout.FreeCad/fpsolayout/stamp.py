"""The private mark on a generated object. It names the object itself, so on a user's copy it no longer fits."""
from __future__ import annotations

from .cad import App, Document, DocumentObject, set_text

STAMP = "FpsoStamp"
MEMORY = "FpsoMemory"
PLACE = "FpsoPlace"

MILLIMETRE = 1.0


def apply(obj: DocumentObject) -> None:
    set_text(obj, STAMP, _mark(obj), hidden=True)


def record_place(obj: DocumentObject) -> None:
    obj.addProperty("App::PropertyFloatList", PLACE, "FPSO")
    setattr(obj, PLACE, _place(obj))
    obj.setEditorMode(PLACE, ["Hidden", "ReadOnly"])


def has_moved(obj: DocumentObject) -> bool:
    """False of an object whose place was not recorded."""
    drawn = getattr(obj, PLACE, [])
    return bool(drawn) and any(abs(now - then) > MILLIMETRE for now, then in zip(_place(obj), drawn))


def is_stamped(obj: DocumentObject) -> bool:
    """Also true of copies. A link passes on its target's properties, so a link to a generated object counts as one."""
    return hasattr(obj, STAMP)


def own_objects(doc: Document) -> list[DocumentObject]:
    return [obj for obj in doc.Objects if getattr(obj, STAMP, None) == _mark(obj)]


def copies(doc: Document) -> int:
    return sum(1 for obj in doc.Objects if is_stamped(obj)) - len(own_objects(doc))


def _place(obj: DocumentObject) -> list[float]:
    """Where three points of the object's own frame lie, and a box's sizes."""
    points = [obj.Placement.multVec(App.Vector(x, y, 0)) for x, y in [(0, 0), (1000, 0), (0, 1000)]]
    sizes = [float(getattr(obj, size, 0)) for size in ("Length", "Width", "Height")]
    return [coordinate for point in points for coordinate in point] + sizes


def _mark(obj: DocumentObject) -> str:
    return f"1 {obj.ID} {obj.Name}"
