"""Changes a document, as one undo step: wholly or not at all."""
from __future__ import annotations

from collections import defaultdict
from contextlib import contextmanager
from typing import Any, Iterator

from . import layout, stamp, tree
from .cad import App, Document, DocumentObject
from .exchange import Record
from .shapes import ShapeMaker, points_of

# Undo ends when the document is closed, so an edited object is kept.
EDITED_GROUP = "FPSO-EDITED"
MOST_NAMED = 20


def draw(doc: Document, scene: Record, title: str, reply: Record) -> str:
    """Returns what was done, in words."""
    last_labels = next((labels.fields for labels in reply.all("labels")), None)
    followed = next((points_of(moves.fields) for moves in reply.all("followed")), None)
    is_layout = scene.fields[0] == "layout"
    colours = {level.fields[0]: tuple(float(part) / 255 for part in level.fields[1:4]) for level in scene.all("level")}
    shapes = [child for child in scene.children if child.name not in ("level", "memory")]
    maker = ShapeMaker(doc, colours, is_layout)
    by_level: dict[str, list[DocumentObject]] = defaultdict(list)
    with _one_step(doc, title):
        removal = _remove_layout(doc, last_labels, followed) if is_layout else ""
        for shape in shapes:
            obj = maker.make(shape)
            # FreeCAD counts up the last digits of a repeated label, which would turn one tag into another.
            kind = "item" if shape.name == "block" else shape.name
            obj.Label = shape.fields[1] if kind == "item" and not is_layout else f"{shape.fields[1]} ({kind})"
            if is_layout:
                stamp.apply(obj)
                stamp.record_as_drawn(obj, shape.fields[0], shape.fields[1])
            by_level[shape.fields[0]].append(obj)
        for level in colours:
            group = _group(doc, level, may_be_nested=not is_layout)
            group.Group = group.Group + by_level[level]
            # Only what was made here: the user's own objects may be slow to recompute, or left so on purpose.
            doc.recompute([*by_level[level], group])
        for memory in scene.texts("memory"):
            layout.add_keeper(doc, memory)
    if is_layout:
        layout.keep_spare_memory(doc)
    return f"Added {len(shapes)} objects. {removal}".rstrip()


def clear(doc: Document) -> str:
    said = "This document has no layout to remove."
    if layout.parts(doc) or layout.keepers(doc):
        with _one_step(doc, "FPSO clear"):
            said = _remove_layout(doc, labels=None, followed=None)
    layout.keep_spare_memory(doc)
    return said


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


def _remove_layout(doc: Document, labels: list[str] | None, followed: list[Any] | None) -> str:
    parts = layout.parts(doc)
    edited = [obj for obj in parts if layout.is_edited(obj, labels, followed)]
    groups = {group for obj in parts for group in tree.groups_around(obj)}
    for obj in edited:
        tree.groups_around(obj)[0].removeObject(obj)
    if edited:
        kept = _group(doc, EDITED_GROUP, may_be_nested=True)
        kept.Group = kept.Group + edited
        groups.add(kept)
    for obj in [part for part in parts if part not in edited] + layout.keepers(doc):
        doc.removeObject(obj.Name)
    for group in groups:
        group.purgeTouched()

    copies = f" Copies of yours kept: {count}." if (count := layout.copies(doc)) else ""
    return f"Removed {len(parts) - len(edited)} objects of the last layout.{copies}{_naming(edited)}"


def _naming(edited: list[DocumentObject]) -> str:
    names = ", ".join(f'label "{stamp.text_of(obj)}"' if stamp.is_label(obj) else obj.Label
                      for obj in edited[:MOST_NAMED])
    more = f" and {len(edited) - MOST_NAMED} more" if len(edited) > MOST_NAMED else ""
    return f" What you edited or built on is kept in group {EDITED_GROUP}: {names}{more}." if edited else ""


def _group(doc: Document, level: str, may_be_nested: bool) -> DocumentObject:
    for obj in doc.Objects:
        if obj.Label.strip().upper() == level.upper() and tree.is_group(obj):
            if may_be_nested or not (tree.groups_around(obj) or obj.getParentGeoFeatureGroup()):
                return obj
    group = doc.addObject("App::DocumentObjectGroup", "Level")
    # A group that the user has filed away has this label too, and FreeCAD would number the new one.
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Document")
    were_allowed = preferences.GetBool("DuplicateLabels")
    preferences.SetBool("DuplicateLabels", True)
    try:
        group.Label = level
    finally:
        preferences.SetBool("DuplicateLabels", were_allowed)
    return group
