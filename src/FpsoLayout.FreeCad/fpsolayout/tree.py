"""Reads a document's tree: groups and Draft layers are levels, and Parts are blocks."""
from __future__ import annotations

import re
from typing import Iterable

from . import stamp
from .cad import LEVEL, Document, DocumentObject

INTERNAL_KINDS = ["App::OriginFeature", "App::DatumElement", "App::LocalCoordinateSystem", "App::LinkElement"]


class InputLevels:
    """The names that the engine calls input. They ignore case, and may hold * and ?."""

    def __init__(self, names: list[str]) -> None:
        patterns = [re.escape(name).replace(r"\*", ".*").replace(r"\?", ".") for name in names]
        self._pattern = re.compile("|".join(patterns), re.IGNORECASE)

    def __contains__(self, level: str) -> bool:
        return self._pattern.fullmatch(level.strip()) is not None


def is_group(obj: DocumentObject) -> bool:
    is_layer = getattr(getattr(obj, "Proxy", None), "Type", "") == "Layer"
    return bool(is_layer or obj.isDerivedFrom("App::DocumentObjectGroup"))


def groups_around(obj: DocumentObject) -> list[DocumentObject]:
    """From the nearest outwards."""
    groups = [parent for parent in obj.InList if is_group(parent) and obj in parent.Group]
    return groups + [outer for group in groups for outer in groups_around(group)]


def level_of(obj: DocumentObject, input_levels: InputLevels, otherwise: str) -> str:
    names = [str(name) for name in [getattr(obj, LEVEL, "")] + [group.Label for group in groups_around(obj)] if name]
    return next((name for name in names if name in input_levels), names[0] if names else otherwise)


def top_level(doc: Document) -> list[DocumentObject]:
    return [obj for obj in doc.Objects if _is_element(obj) and obj.getParentGeoFeatureGroup() is None]


def members(part: DocumentObject) -> list[DocumentObject]:
    listed = {obj.Name: obj for child in part.Group for obj in _contents(child)}
    return [obj for obj in listed.values() if _is_element(obj)]


def selected(picked: Iterable[DocumentObject]) -> list[str]:
    """Picking a group picks all that is in it, and picking a member picks its Part."""
    return [_outermost(obj).Name for pick in picked for obj in _contents(pick) or [pick]]


def is_stale(obj: DocumentObject) -> bool:
    """Whether its shape awaits a recompute, or failed one. A primitive's follows its sizes at once."""
    # A plain feature is only a stored shape, though a newer FreeCAD marks it for a recompute when it opens the file.
    if not obj.isDerivedFrom("Part::Feature") or obj.TypeId == "Part::Feature":
        return False
    has_changed = obj.MustExecute and not obj.isDerivedFrom("Part::Primitive")
    return bool(has_changed or not obj.isValid() or any("Touched" in source.State for source in obj.OutListRecursive))


def _contents(obj: DocumentObject) -> list[DocumentObject]:
    return [inner for child in obj.Group for inner in _contents(child)] if is_group(obj) else [obj]


def _outermost(obj: DocumentObject) -> DocumentObject:
    parent = obj.getParentGeoFeatureGroup()
    return obj if parent is None else _outermost(parent)


def _is_element(obj: DocumentObject) -> bool:
    has_a_place = hasattr(obj, "Placement") or obj.isDerivedFrom("App::Annotation")
    is_internal = any(obj.isDerivedFrom(kind) for kind in INTERNAL_KINDS)
    # FreeCAD keeps the operands of a fusion or an extrusion, hidden.
    is_operand = not obj.Visibility and any(user.isDerivedFrom("Part::Feature") for user in obj.InList)
    return has_a_place and not (is_internal or is_operand or is_group(obj) or stamp.is_stamped(obj))
