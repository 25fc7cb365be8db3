"""What a document still holds of the layout that was drawn last."""
from __future__ import annotations

from typing import Any

from . import stamp, tree
from .cad import MIRROR, App, Document, DocumentObject, set_text
from .exchange import Record

MEMORY = "FpsoMemory"
OUTLINE_LEVELS = ("FPSO-LAYOUT-MODULE", "FPSO-LAYOUT-RACK")


def parts(doc: Document) -> list[DocumentObject]:
    """Copies, and objects that were put in another group or whose group was, are the user's and not among these."""
    def is_where_drawn(obj: DocumentObject) -> bool:
        groups = tree.groups_around(obj)
        return len(groups) == 1 and stamp.belongs_in(obj, groups[0]) and obj.getParentGeoFeatureGroup() is None

    return [obj for obj in doc.Objects if stamp.is_original(obj) and not hasattr(obj, MEMORY) and is_where_drawn(obj)]


def is_edited(obj: DocumentObject, labels: list[str] | None, followed: list[Any] | None) -> bool:
    """Also true of what the user has built on, such as the base of a cut, which would break without it.

    `followed` has the moves that the next layout accounts for, and is None if there is no next one.
    """
    is_in_use = not all(tree.is_group(user) for user in obj.InList)
    return is_in_use or stamp.is_reworded(obj, labels) or not (_is_as_drawn(obj) or _is_followed(obj, followed))


def copies(doc: Document) -> int:
    return sum(1 for obj in doc.Objects if stamp.is_stamped(obj) and not stamp.is_original(obj))


def keepers(doc: Document) -> list[DocumentObject]:
    return [obj for obj in doc.Objects if stamp.is_original(obj) and hasattr(obj, MEMORY)]


def add_keeper(doc: Document, memory: str) -> None:
    """The memory is in an object so that undo takes it back with the layout."""
    keeper = doc.addObject("App::FeaturePython", "LayoutMemory")
    set_text(keeper, MEMORY, memory, hidden=True)
    stamp.apply(keeper)
    keeper.purgeTouched()
    if keeper.ViewObject:
        keeper.ViewObject.ShowInTree = False


def keep_spare_memory(doc: Document) -> None:
    """Select All reaches a hidden object, but not the document's own data. Nor does undo, so this is only a spare."""
    others = {key: value for key, value in doc.Meta.items() if key != MEMORY}
    doc.Meta = others | {MEMORY: getattr(keeper, MEMORY) for keeper in keepers(doc)}


def add_to(request: Record, doc: Document, selection: list[str]) -> None:
    ours = parts(doc)
    # A label may be moved to where it reads best, so that is no reason to draw again.
    in_place = [obj for obj in ours if stamp.is_label(obj) or _is_as_drawn(obj)]
    memory = next((getattr(keeper, MEMORY) for keeper in keepers(doc)), doc.Meta.get(MEMORY, ""))
    layout = request.add("layout", len(in_place), memory, sum(1 for obj in doc.Objects if stamp.is_stamped(obj)))
    for obj in ours:
        _add_part(layout, obj)
    picked = set(selection)
    layout.add("selected", *(stamp.key_of(obj) for obj in ours if obj.Name in picked))


def _add_part(layout: Record, obj: DocumentObject) -> None:
    level, shift = tree.groups_around(obj)[0].Label.strip().upper(), stamp.shift_of(obj)
    has_its_shape = not stamp.has_moved(obj, beyond=shift)
    # Release 1.1 drew plain boxes, whose placement is at a corner, so they count only if they have not been turned.
    if stamp.is_item(obj) or (has_its_shape and stamp.EQUIPMENT_LEVELS.fullmatch(level)):
        own = [(1, 0, 0), (0, -1 if getattr(obj, MIRROR, False) else 1, 0), (0, 0, 1)]
        axes = [figure for axis in own for figure in obj.Placement.Rotation.multVec(App.Vector(*axis))]
        layout.add("item", stamp.key_of(obj), level, *shift, *axes)
    elif has_its_shape and level in OUTLINE_LEVELS and obj.TypeId == "Part::Feature":
        layout.add("outline", stamp.key_of(obj), level, *shift)


def _is_as_drawn(obj: DocumentObject) -> bool:
    return not stamp.has_moved(obj) and stamp.was_drawn_in(obj, tree.groups_around(obj)[0])


def _is_followed(obj: DocumentObject, followed: list[Any] | None) -> bool:
    return followed is not None and (stamp.is_item(obj) or any(not stamp.has_moved(obj, shift) for shift in followed))
