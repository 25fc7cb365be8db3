"""What a document still holds of the layout that was drawn last."""
from __future__ import annotations

from . import stamp, tree
from .cad import Document, DocumentObject, set_text
from .exchange import Record

MEMORY = "FpsoMemory"


def parts(doc: Document) -> list[DocumentObject]:
    """Copies, and objects that were put in another group or whose group was, are the user's and not among these."""
    def is_where_drawn(obj: DocumentObject) -> bool:
        groups = tree.groups_around(obj)
        return len(groups) == 1 and stamp.was_drawn_in(obj, groups[0]) and obj.getParentGeoFeatureGroup() is None

    return [obj for obj in doc.Objects if stamp.is_original(obj) and not hasattr(obj, MEMORY) and is_where_drawn(obj)]


def is_edited(obj: DocumentObject, labels: list[str] | None) -> bool:
    """Also true of what the user has built on, such as the base of a cut, which would break without it."""
    is_in_use = not all(tree.is_group(user) for user in obj.InList)
    return is_in_use or stamp.has_moved(obj) or stamp.is_reworded(obj, labels)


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


def add_to(request: Record, doc: Document) -> None:
    # A label may be moved to where it reads best, so that is no reason to draw again.
    in_place = [obj for obj in parts(doc) if stamp.is_label(obj) or not stamp.has_moved(obj)]
    memory = next((getattr(keeper, MEMORY) for keeper in keepers(doc)), doc.Meta.get(MEMORY, ""))
    request.add("layout", len(in_place), memory, sum(1 for obj in doc.Objects if stamp.is_stamped(obj)))
