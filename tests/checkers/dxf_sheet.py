"""Draws with ezdxf in metres, on a sheet in millimetres that may be turned and far from the origin."""
import math
import struct
from typing import Any, Sequence

import ezdxf
from ezdxf.acis import api as acis
from ezdxf.acis.entities import Body
from ezdxf.acis.mesh import lump_from_mesh
from ezdxf.lldxf.tagwriter import BinaryTagWriter
from ezdxf.math import Matrix44, Vec2, Vec3
from ezdxf.render import forms, mleader

EQUIPMENT, NOZZLES, PIPES, MODULES = "FPSO-EQUIPMENT", "FPSO-NOZZLE", "FPSO-PIPE", "FPSO-MODULE"
MM = 1000.0

Point = Sequence[float]


def corners(x: float, y: float, length: float, width: float) -> list[Point]:
    return [(x, y), (x + length, y), (x + length, y + width), (x, y + width)]


def doubles(*values: float) -> bytes:
    return struct.pack(f"<{len(values)}d", *values)


def counted(points: Sequence[Point]) -> bytes:
    return struct.pack("<L", len(points)) + b"".join(doubles(*point) for point in points)


class Sheet:
    def __init__(self, drawing: Any, space: Any, degrees: float = 0, origin: Point = (0, 0, 0)) -> None:
        self.drawing, self.space, self.degrees = drawing, space, degrees
        self.matrix = Matrix44.chain(
            Matrix44.scale(MM), Matrix44.z_rotate(math.radians(degrees)), Matrix44.translate(*origin))

    @staticmethod
    def new(version: str, degrees: float, origin: Point) -> "Sheet":
        drawing = ezdxf.new(version, units=4)
        return Sheet(drawing, drawing.modelspace(), degrees, origin)

    def at(self, point: Point) -> Vec3:
        return self.matrix.transform(Vec3(point))

    def line(self, *points: Point, layer: str = EQUIPMENT) -> None:
        """A LINE from each point to the next."""
        for start, end in zip(points, points[1:]):
            self.space.add_line(self.at(start), self.at(end), {"layer": layer})

    def polyline(self, points: Sequence[Point], close: bool = True, layer: str = EQUIPMENT) -> None:
        flat = [self.at(point).vec2 for point in points]
        self.space.add_lwpolyline(flat, close=close, dxfattribs={"layer": layer})

    def arc(self, centre: Point, radius: float, start: float, end: float) -> None:
        angles = (start + self.degrees, end + self.degrees)
        self.space.add_arc(self.at(centre), radius * MM, *angles, dxfattribs={"layer": EQUIPMENT})

    def head(self, centre: Point, radius: float, depth: float) -> None:
        """Half an ellipse, which bulges towards +x if its depth is positive."""
        major = self.matrix.transform_direction(Vec3(0, math.copysign(radius, -depth)))
        self.space.add_ellipse(self.at(centre), major, abs(depth) / radius, 0, math.pi, {"layer": EQUIPMENT})

    def circle(self, centre: Point, radius: float, height: float = 0, layer: str = EQUIPMENT) -> None:
        self.space.add_circle(self.at(centre), radius * MM, {"layer": layer, "thickness": height * MM})

    def box(self, corner: Point, size: Point, kind: str = "solid", layer: str = EQUIPMENT) -> None:
        mesh = forms.cube(center=False).scale(*size).translate(*corner).transform(self.matrix)
        if kind == "solid":
            body = Body()  # body_from_mesh would add a transform, which ezdxf writes with only six digits.
            body.append_lump(lump_from_mesh(mesh))
            acis.export_dxf(self.space.add_3dsolid({"layer": layer}), [body])
        else:
            getattr(mesh, f"render_{kind}")(self.space, {"layer": layer})

    def text(self, words: str, point: Point, layer: str = EQUIPMENT) -> Any:
        return self.space.add_mtext(words, {"layer": layer, "insert": self.at(point), "char_height": 200})

    def leader(self, arrow: Point, tail: Point, text: Any = None, layer: str = EQUIPMENT) -> None:
        link = {"annotation_handle": text.dxf.handle, "annotation_type": 0} if text else {}
        self.space.add_leader([self.at(arrow), self.at(tail)], dimstyle="Standard", dxfattribs={"layer": layer, **link})

    def multileader(self, words: str, arrow: Point, point: Point, layer: str = EQUIPMENT) -> None:
        builder = self.space.add_multileader_mtext("Standard", {"layer": layer})
        builder.set_content(words, char_height=200)
        builder.add_leader_line(mleader.ConnectionSide.left, [Vec2(self.at(arrow))])
        builder.build(Vec2(self.at(point)))

    def balloon(self, words: str, arrow: Point, point: Point) -> None:
        symbol = self.block("BALLOON")
        symbol.circle((0, 0), 0.4, layer="0")
        symbol.space.add_attdef("TAGNUMBER")
        builder = self.space.add_multileader_block("Standard", {"layer": EQUIPMENT})
        builder.set_content("BALLOON")
        builder.set_attribute("TAGNUMBER", words)
        builder.add_leader_line(mleader.ConnectionSide.left, [Vec2(self.at(arrow))])
        builder.build(Vec2(self.at(point)))

    def block(self, name: str) -> "Sheet":
        return Sheet(self.drawing, self.drawing.blocks.new(name))

    def insert(self, name: str, point: Point, layer: str = EQUIPMENT, **attributes: str) -> None:
        reference = self.space.add_blockref(name, self.at(point), {"layer": layer, "rotation": self.degrees})
        for tag, value in attributes.items():
            reference.add_attrib(tag, value, self.at(point))

    def custom(self, *commands: tuple[int, bytes], name: str = "ACAD_PROXY_ENTITY") -> None:
        """Another application's object with these proxy graphics, which are drawn under the sheet's matrix."""
        by_rows = [cell for column in self.matrix.columns() for cell in column]
        stream = [(29, doubles(*by_rows)), *commands, (31, b"")]
        body = b"".join(struct.pack("<2L", len(data) + 8, number) + data for number, data in stream)
        data = struct.pack("<2L", len(body) + 8, len(stream)) + body
        chunks = [(310, data[i:i + 127]) for i in range(0, len(data), 127)]
        graphics = [(92, len(data)), *chunks] if commands else []
        own: list[Any] = [(93, 32), (310, bytes(range(4)))]
        tags = [(100, "AcDbProxyEntity"), (90, 498), *graphics, *own] if name == "ACAD_PROXY_ENTITY" else [
            *graphics, (100, "VendorObject"), (92, 4), *own[1:]]
        carrier = self.space.add_point((0, 0))

        def export(writer: Any) -> None:
            head = [(0, name), (5, carrier.dxf.handle), (100, "AcDbEntity"), (8, EQUIPMENT)]
            for code, value in head + tags:
                is_hex = code == 310 and not isinstance(writer, BinaryTagWriter)
                writer.write_tag2(code, value.hex().upper() if is_hex else value)

        carrier.export_dxf = export
