"""The private mark on a generated object. It names the object itself, so on a user's copy it no longer fits."""
from __future__ import annotations

import re

from .cad import App, DocumentObject, set_text

STAMP = "FpsoStamp"
PLACE = "FpsoPlace"
GROUP = "FpsoGroup"
WORDS = "FpsoWords"

MILLIMETRE = 1.0
# Where a stamp names no group, it was one of these.
LAYOUT_LEVELS = re.compile(
    r"FPSO-LAYOUT-(MODULE|RACK|NOZZLE|PIPE|PIPE-UNROUTED|LABEL|DIMENSION|SERVICE|RESERVED|(EQUIP|FLOOR)-D\d+)")


def apply(obj: DocumentObject) -> None:
    set_text(obj, STAMP, _mark(obj), hidden=True)


def record_as_drawn(obj: DocumentObject, level: str) -> None:
    obj.addProperty("App::PropertyFloatList", PLACE, "FPSO")
    setattr(obj, PLACE, _place(obj))
    obj.setEditorMode(PLACE, ["Hidden", "ReadOnly"])
    set_text(obj, GROUP, level, hidden=True)
    set_text(obj, WORDS, _words(obj), hidden=True)


def is_stamped(obj: DocumentObject) -> bool:
    """Also true of copies. A link passes on its target's properties, so a link to a generated object counts as one."""
    return hasattr(obj, STAMP)


def is_original(obj: DocumentObject) -> bool:
    return getattr(obj, STAMP, None) == _mark(obj)


def was_drawn_in(obj: DocumentObject, group: DocumentObject) -> bool:
    level = group.Label.strip().upper()
    return level == getattr(obj, GROUP).upper() if hasattr(obj, GROUP) else bool(LAYOUT_LEVELS.fullmatch(level))


def has_moved(obj: DocumentObject) -> bool:
    """False of an object whose place was not recorded."""
    drawn = getattr(obj, PLACE, [])
    return bool(drawn) and any(abs(now - then) > MILLIMETRE for now, then in zip(_place(obj), drawn))


def is_reworded(obj: DocumentObject, labels: list[str] | None) -> bool:
    """The last layout's labels, if known, serve for a stamp that has no words."""
    if hasattr(obj, WORDS):
        return bool(getattr(obj, WORDS) != _words(obj))
    return labels is not None and is_label(obj) and text_of(obj) not in labels


def is_label(obj: DocumentObject) -> bool:
    return hasattr(obj, "Text")


def text_of(obj: DocumentObject) -> str:
    return "\n".join(getattr(obj, "Text", []))


def _words(obj: DocumentObject) -> str:
    return f"{obj.Label} {text_of(obj)}"


def _place(obj: DocumentObject) -> list[float]:
    """Where three points of the object's own frame lie, and a box's sizes."""
    points = [obj.Placement.multVec(App.Vector(x, y, 0)) for x, y in [(0, 0), (1000, 0), (0, 1000)]]
    sizes = [float(getattr(obj, size, 0)) for size in ("Length", "Width", "Height")]
    return [coordinate for point in points for coordinate in point] + sizes


def _mark(obj: DocumentObject) -> str:
    return f"1 {obj.ID} {obj.Name}"
