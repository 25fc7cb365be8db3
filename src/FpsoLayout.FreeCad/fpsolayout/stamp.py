"""The private mark on a generated object. It names the object itself, so on a user's copy it no longer fits."""
from __future__ import annotations

import re
from typing import Any

from .cad import MIRROR, App, DocumentObject, set_text

STAMP = "FpsoStamp"
PLACE = "FpsoPlace"
GROUP = "FpsoGroup"
WORDS = "FpsoWords"
KEY = "FpsoKey"

MILLIMETRE = 1.0
# Where a stamp names no group, it was one of these.
LAYOUT_LEVELS = re.compile(
    r"FPSO-LAYOUT-(MODULE|RACK|NOZZLE|PIPE|PIPE-UNROUTED|LABEL|DIMENSION|SERVICE|RESERVED|(EQUIP|FLOOR)-D\d+)")
EQUIPMENT_LEVELS = re.compile(r"FPSO-LAYOUT-EQUIP-D\d+")


def apply(obj: DocumentObject) -> None:
    set_text(obj, STAMP, _mark(obj), hidden=True)


def record_as_drawn(obj: DocumentObject, level: str, key: str) -> None:
    obj.addProperty("App::PropertyFloatList", PLACE, "FPSO")
    setattr(obj, PLACE, _place(obj))
    obj.setEditorMode(PLACE, ["Hidden", "ReadOnly"])
    set_text(obj, GROUP, level, hidden=True)
    set_text(obj, KEY, key, hidden=True)
    set_text(obj, WORDS, _words(obj), hidden=True)


def is_stamped(obj: DocumentObject) -> bool:
    """Also true of copies. A link passes on its target's properties, so a link to a generated object counts as one."""
    return hasattr(obj, STAMP)


def is_original(obj: DocumentObject) -> bool:
    return getattr(obj, STAMP, None) == _mark(obj)


def is_item(obj: DocumentObject) -> bool:
    return hasattr(obj, MIRROR)


def key_of(obj: DocumentObject) -> str:
    """Where a stamp has no key, the object's label begins with it."""
    return str(getattr(obj, KEY, obj.Label.rpartition(" (")[0]))


def belongs_in(obj: DocumentObject, group: DocumentObject) -> bool:
    """An item may be put on another deck."""
    return was_drawn_in(obj, group) or (is_item(obj) and bool(EQUIPMENT_LEVELS.fullmatch(group.Label.strip().upper())))


def was_drawn_in(obj: DocumentObject, group: DocumentObject) -> bool:
    level = group.Label.strip().upper()
    return level == getattr(obj, GROUP).upper() if hasattr(obj, GROUP) else bool(LAYOUT_LEVELS.fullmatch(level))


def has_moved(obj: DocumentObject, beyond: Any = App.Vector()) -> bool:
    """Whether it is anywhere but where it was drawn, or so far beyond. False if its place was not recorded."""
    allowed = [*beyond] * 3 + [0] * 3
    drawn = getattr(obj, PLACE, [])
    return getattr(obj, MIRROR, False) or any(
        abs(now - then - shift) > MILLIMETRE for now, then, shift in zip(_place(obj), drawn, allowed))


def shift_of(obj: DocumentObject) -> Any:
    """How far its own origin has moved."""
    return obj.Placement.Base - App.Vector(*getattr(obj, PLACE, [*obj.Placement.Base])[:3])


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
