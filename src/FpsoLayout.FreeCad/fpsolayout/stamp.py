"""The private mark on a generated object. It names the object itself, so on a user's copy it no longer fits."""
from __future__ import annotations

from .cad import Document, DocumentObject, set_text

STAMP = "FpsoStamp"
MEMORY = "FpsoMemory"


def apply(obj: DocumentObject) -> None:
    set_text(obj, STAMP, _mark(obj), hidden=True)


def is_stamped(obj: DocumentObject) -> bool:
    """Also true of copies. A link passes on its target's properties, so a link to a generated object counts as one."""
    return hasattr(obj, STAMP)


def own_objects(doc: Document) -> list[DocumentObject]:
    return [obj for obj in doc.Objects if getattr(obj, STAMP, None) == _mark(obj)]


def copies(doc: Document) -> int:
    return sum(1 for obj in doc.Objects if is_stamped(obj)) - len(own_objects(doc))


def _mark(obj: DocumentObject) -> str:
    return f"1 {obj.ID} {obj.Name}"
