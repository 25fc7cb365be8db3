"""Audits drawings with ezdxf, which shares no code with the product.

Usage: dxf_audit.py DRAWING...

Prints a JSON list with an object for each drawing: file, version, errors, fixes and entities. Each top-level
entity has handle, type and layer; min and max if it has geometry; text if it is a text; attributes if it is an insert.
A drawing that ezdxf refuses has only file and refused.
"""
import json
import sys
from typing import Any, Iterable, Iterator

import ezdxf
from ezdxf import disassemble
from ezdxf.acis import api as acis
from ezdxf.entities import Body, DXFGraphic, Insert, Text
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import BoundingBox, Vec3

WITHOUT_BOX = {"TEXT", "MTEXT", "ATTDEF", "ATTRIB"}


def points_of(entity: DXFGraphic) -> Iterator[Vec3]:
    if isinstance(entity, Body):
        for body in acis.load_dxf(entity):
            for mesh in acis.mesh_from_body(body):
                yield from mesh.vertices
    elif isinstance(entity, Insert):
        for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
            for member in entity.block() or []:
                yield from copy.matrix44().transform_vertices(points_of(member))
    elif entity.dxftype() not in WITHOUT_BOX:
        yield from disassemble.make_primitive(entity).vertices()


def describe(entity: DXFGraphic) -> dict[str, Any]:
    found: dict[str, Any] = {"handle": entity.dxf.handle, "type": entity.dxftype(), "layer": entity.dxf.layer}
    try:
        box = BoundingBox(points_of(entity))
        if box.has_data:
            found.update(min=list(box.extmin or ()), max=list(box.extmax or ()))
    except Exception as error:  # ezdxf loads only flat-faced solids, and not all of those.
        found["unmeasured"] = repr(error)
    if isinstance(entity, Text):
        found["text"] = decode_dxf_unicode(entity.plain_text())
    if isinstance(entity, Insert):
        found["attributes"] = {attrib.dxf.tag: decode_dxf_unicode(attrib.plain_text()) for attrib in entity.attribs}
    return found


def messages(findings: Iterable[Any]) -> list[str]:
    return [finding.message for finding in findings]


def audit(path: str) -> dict[str, Any]:
    try:
        drawing = ezdxf.readfile(path)
    except (OSError, ValueError, ezdxf.DXFError) as error:
        return {"file": path, "refused": str(error)}
    entities = [describe(entity) for entity in drawing.modelspace()]
    auditor = drawing.audit()
    return {
        "file": path,
        "version": drawing.dxfversion,
        "errors": messages(auditor.errors),
        "fixes": messages(auditor.fixes),
        "entities": entities,
    }


if __name__ == "__main__":
    json.dump([audit(path) for path in sys.argv[1:]], sys.stdout)
