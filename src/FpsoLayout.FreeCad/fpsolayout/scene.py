"""Changes a document, as one undo step: wholly or not at all."""
from __future__ import annotations

from collections import defaultdict
from contextlib import contextmanager
from typing import Iterator

from . import stamp, tree
from .cad import Document, DocumentObject, set_text
from .exchange import Record
from .shapes import ShapeMaker


def draw(doc: Document, scene: Record, title: str) -> str:
    """Returns what was done, in words."""
    is_layout = scene.fields[0] == "layout"
    colours = {level.fields[0]: tuple(float(part) / 255 for part in level.fields[1:4]) for level in scene.all("level")}
    shapes = [child for child in scene.children if child.name not in ("level", "memory")]
    maker = ShapeMaker(doc, colours)
    by_level: dict[str, list[DocumentObject]] = defaultdict(list)
    with _one_step(doc, title):
        removed = _remove_layout(doc) if is_layout else 0
        for shape in shapes:
            obj = maker.make(shape)
            # FreeCAD counts up the last digits of a repeated label, which would turn one tag into another.
            obj.Label = shape.fields[1] if shape.name == "block" else f"{shape.fields[1]} ({shape.name})"
            if is_layout:
                stamp.apply(obj)
                # A label may be moved to where it reads best.
                if shape.name != "text":
                    stamp.record_place(obj)
            by_level[shape.fields[0]].append(obj)
        for level in colours:
            group = _group(doc, level)
            group.Group = group.Group + by_level[level]
            # Only what was made here: the user's own objects may be slow to recompute, or left so on purpose.
            doc.recompute([*by_level[level], group])
        for memory in scene.texts("memory"):
            _remember(doc, memory)
    return f"Added {len(shapes)} objects; removed {removed}.{_copies(doc) if is_layout else ''}"


def clear(doc: Document) -> str:
    if not stamp.own_objects(doc):
        return "This document has no layout to remove."
    with _one_step(doc, "FPSO clear"):
        removed = _remove_layout(doc)
    return f"Removed the layout's {removed} objects.{_copies(doc)}"


@contextmanager
def _one_step(doc: Document, title: str) -> Iterator[None]:
    # Undo is off in a document made by a script, and without it a failure could not be taken back.
    doc.UndoMode = 1
    doc.openTransaction(title)
    try:
        yield
    except BaseException:
        doc.abortTransaction()
        raise
    doc.commitTransaction()


def _remove_layout(doc: Document) -> int:
    layout = stamp.own_objects(doc)
    shapes = sum(1 for obj in layout if not hasattr(obj, stamp.MEMORY))
    groups = {group for obj in layout for group in tree.groups_around(obj)}
    for obj in layout:
        doc.removeObject(obj.Name)
    for group in groups:
        group.purgeTouched()
    return shapes


def _group(doc: Document, level: str) -> DocumentObject:
    for obj in doc.Objects:
        if obj.Label.strip().upper() == level.upper() and tree.is_group(obj):
            return obj
    group = doc.addObject("App::DocumentObjectGroup", "Level")
    group.Label = level
    return group


def _remember(doc: Document, memory: str) -> None:
    keeper = doc.addObject("App::FeaturePython", "LayoutMemory")
    set_text(keeper, stamp.MEMORY, memory, hidden=True)
    stamp.apply(keeper)
    keeper.purgeTouched()
    if keeper.ViewObject:
        keeper.ViewObject.ShowInTree = False


def _copies(doc: Document) -> str:
    return f" Copies of yours kept: {count}." if (count := stamp.copies(doc)) else ""
