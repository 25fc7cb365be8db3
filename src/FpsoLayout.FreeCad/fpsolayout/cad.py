"""FreeCAD's own modules, which carry no type information, and what every part of the workbench shares."""
from typing import Any

import FreeCAD as App  # type: ignore
import Part  # type: ignore

__all__ = ["App", "Part", "Document", "DocumentObject", "Refusal", "METRES_PER_UNIT", "LEVEL", "MIRROR", "set_text"]

Document = Any
DocumentObject = Any

# FreeCAD works in millimetres, whatever units it shows.
METRES_PER_UNIT = 0.001

# The property that gives a level to a member of a Part, which cannot be in a group outside it.
LEVEL = "FpsoLevel"
# The property by which the user mirrors a laid-out item.
MIRROR = "Mirror"


class Refusal(Exception):
    """A command cannot go on. The message gives the user the cause and the remedy."""


def set_text(obj: DocumentObject, name: str, value: str, hidden: bool = False) -> None:
    obj.addProperty("App::PropertyString", name, "FPSO")
    setattr(obj, name, value)
    if hidden:
        obj.setEditorMode(name, ["Hidden", "ReadOnly"])
