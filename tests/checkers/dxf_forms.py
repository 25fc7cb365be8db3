"""Writes small drawings of equipment in the many ways that people draw it, with ezdxf.

Usage: dxf_forms.py FOLDER

Each function here is one form. It is written as NAME.dxf, and as NAME.turned.dxf: binary, of 2018, turned and at
survey coordinates.
"""
import math
import struct
import sys
from pathlib import Path
from typing import Callable

from dxf_sheet import EQUIPMENT, MODULES, NOZZLES, PIPES, Sheet, corners, counted, doubles

FORMS: list[Callable[[Sheet], None]] = []
form = FORMS.append


def pump_set(sheet: Sheet, x: float, y: float, z: float = 0) -> None:
    """4 x 2 x 1.3 m: a base plate, a pump, a motor, and a terminal box that touches only the motor."""
    sheet.box((x, y, z), (4, 2, 0.3))
    sheet.box((x + 0.5, y + 0.5, z + 0.3), (1, 1, 0.8), "polyface")
    sheet.box((x + 2, y + 0.5, z + 0.31), (1.5, 1, 0.7), "mesh")
    sheet.box((x + 2.5, y + 0.8, z + 1.01), (0.4, 0.4, 0.29), "3dfaces")


def shell(sheet: Sheet, x: float = 0, y: float = 0) -> None:
    """The sides and seams of a vessel, 6 x 2 m."""
    sheet.line(*corners(x, y, 6, 2), (x, y))


def round_heads(sheet: Sheet, x: float = 0, y: float = 0) -> None:
    sheet.arc((x, y + 1), 1, 90, 270)
    sheet.arc((x + 6, y + 1), 1, 270, 90)


def named_block(sheet: Sheet, name: str, layer: str = "0") -> None:
    sheet.block(name).box((0, 0, 0), (4, 2, 3), layer=layer)


@form
def solids_of_every_kind(sheet: Sheet) -> None:
    pump_set(sheet, 0, 0)
    sheet.text("V-1", (1, 1))


@form
def solids_with_a_note(sheet: Sheet) -> None:
    pump_set(sheet, 0, 0)
    sheet.text("V-1", (1, 1, 1.1))
    sheet.text("grout to suit", (3.8, 1.8))


@form
def solids_side_by_side(sheet: Sheet) -> None:
    for tag, y in (("V-1", 0), ("V-2", 2)):
        pump_set(sheet, 0, y)
        sheet.text(tag, (1, y + 1))


@form
def solids_on_two_decks(sheet: Sheet) -> None:
    pump_set(sheet, 0, 0)
    sheet.box((0, 0, 6), (5, 2, 1))
    sheet.box((0, 0, 7), (2, 2, 1))
    sheet.text("V-1", (1, 1, 1.1))
    sheet.text("V-2", (1, 1, 8))


@form
def solids_on_one_skid(sheet: Sheet) -> None:
    sheet.box((0, 0, 0), (9, 3, 0.3))
    for tag, x in (("V-1", 1), ("V-2", 5)):
        sheet.box((x, 1, 0.3), (2, 1, 1))
        sheet.box((x + 2, 1, 0.5), (1, 1, 0.5))
        sheet.text(tag, (x + 1, 1.5))


@form
def solids_stacked(sheet: Sheet) -> None:
    for tag, z in (("V-1", 0), ("V-2", 1.5)):
        sheet.box((0, 0, z), (7, 1.5, 1.5))
        sheet.text(tag, (3, 0.7, z + 0.7))


@form
def solids_joined_by_a_duct(sheet: Sheet) -> None:
    for tag, x in (("V-1", 0), ("V-2", 6)):
        sheet.box((x, 0, 0), (4, 2, 3))
        sheet.text(tag, (x + 1, 1))
    sheet.box((4, 0.5, 1), (1, 1, 1))
    sheet.box((5, 0.5, 1), (1, 1, 1))


@form
def solids_near_a_round_one(sheet: Sheet) -> None:
    sheet.circle((0, 0), 2, height=5)
    sheet.box((1.6, 1.6, 0), (2, 1, 1))
    sheet.text("V-1", (0, 0))


@form
def solid_on_a_deck(sheet: Sheet) -> None:
    sheet.box((0, 0, -0.1), (30, 10, 0.1))
    sheet.box((3, 3, 0), (4, 2, 3))
    sheet.text("V-1", (5, 4))


@form
def solid_and_untagged_blocks(sheet: Sheet) -> None:
    named_block(sheet, "casing")
    sheet.insert("casing", (0, 0, 0.3))
    sheet.box((-1, 0, 0), (6, 2, 0.3))
    sheet.text("V-1", (1, 1))


@form
def outline_with_heads(sheet: Sheet) -> None:
    sheet.polyline(corners(0, 0, 6, 2))
    round_heads(sheet)
    sheet.text("V-1", (3, 1))


@form
def outline_with_dished_heads_and_centre_lines(sheet: Sheet) -> None:
    shell(sheet)
    sheet.head((0, 1), 1, -0.5)
    sheet.head((6, 1), 1, 0.5)
    sheet.line((-2, 1), (8, 1))
    sheet.line((3, -1), (3, 3))
    sheet.circle((1.5, 1), 0.3)
    sheet.text("V-1", (1.5, 1.1))


@form
def outline_with_seams_in_mid_side(sheet: Sheet) -> None:
    sheet.line((0, 0), (6, 0), (6, 0))
    sheet.line((0, 2), (6, 2))
    sheet.line((1, 2), (5, 2))
    round_heads(sheet)
    for x in (1, 2.5, 5):
        sheet.line((x, 0), (x, 2))
    sheet.text("V-1", (-0.5, 1))


@form
def outline_that_overshoots_and_stops_short(sheet: Sheet) -> None:
    sheet.line((-0.3, 0), (8.3, 0))
    sheet.line((0.005, 2), (7.995, 2))
    sheet.line((0, -0.2), (0, 1.996))
    sheet.line((8, 0.008), (8, 2.4))
    sheet.text("V-1", (3, 1))


@form
def outline_left_open(sheet: Sheet) -> None:
    shell(sheet)
    sheet.polyline([(6, 0), (7, 0.5), (7, 1.5), (6.2, 1.9)], close=False)
    sheet.text("V-1", (3, 1))


@form
def outlines_that_touch(sheet: Sheet) -> None:
    sheet.polyline(corners(0, 0, 5, 2))
    sheet.polyline(corners(5, 0.5, 2, 1))
    sheet.circle((7, 1), 1)
    sheet.text("V-1", (6, 1))


@form
def outlines_with_a_common_wall(sheet: Sheet) -> None:
    sheet.line(*corners(0, 0, 9, 2), (0, 0))
    sheet.line((4, 0), (4, 2))
    sheet.text("V-1", (2, 1))
    sheet.text("V-2", (6, 1))


@form
def outlines_on_one_centre_line(sheet: Sheet) -> None:
    for tag, x in (("V-1", 0), ("V-2", 10), ("V-3", 20)):
        shell(sheet, x)
        round_heads(sheet, x)
        sheet.text(tag, (x + 3, 1.5))
    sheet.line((-2, 1), (28, 1))


@form
def wireframe(sheet: Sheet) -> None:
    plan = corners(0, 0, 4, 2)
    sheet.polyline(plan)
    sheet.line(*[(x, y, 3) for x, y in [*plan, plan[0]]])
    for x, y in plan:
        sheet.line((x, y, 0), (x, y, 3))
    sheet.line((2, 1, -1), (2, 1, 5))
    sheet.text("V-1", (2, 1))


@form
def modules_of_lines(sheet: Sheet) -> None:
    sheet.line(*corners(0, 0, 50, 20), (0, 0), layer=MODULES)
    sheet.line((30, 0), (30, 20), layer=MODULES)
    sheet.text("A", (5, 5), MODULES)
    sheet.multileader("B", (40, 20), (45, 25), MODULES)
    sheet.polyline(corners(0, -26, 50, 20), layer=MODULES)
    sheet.line((10, -26), (10, -6), layer=MODULES)
    sheet.line((10, -26), (50, -6), layer=MODULES)
    sheet.text("C", (5, -20), MODULES)
    sheet.text("D", (15, -10), MODULES)


@form
def block_named_in_another_case(sheet: Sheet) -> None:
    named_block(sheet, "v-1", layer=EQUIPMENT)
    sheet.insert("v-1", (0, 0), layer="0")
    sheet.text("N1", (1, 1))


@form
def block_named_with_a_prefix(sheet: Sheet) -> None:
    for x, name in enumerate(["site$0$EQ_V_1_3D", "V-2-7"]):
        named_block(sheet, name)
        sheet.insert(name, (9 * x, 0))


@form
def block_copied_and_labelled(sheet: Sheet) -> None:
    named_block(sheet, "V-1")
    sheet.insert("V-1", (0, 0))
    sheet.insert("V-1", (9, 0))
    sheet.text("V-2", (10, 1))


@form
def block_copied_without_a_label(sheet: Sheet) -> None:
    named_block(sheet, "V-1")
    named_block(sheet, "V-2")
    for x, name in enumerate(["V-1", "V-2", "V-2"]):
        sheet.insert(name, (9 * x, 0))


@form
def block_of_named_blocks(sheet: Sheet) -> None:
    module = sheet.block("module")
    for x, name in enumerate(["V-1", "V-2"]):
        named_block(sheet, name)
        module.insert(name, (9 * x, 0))
    sheet.insert("module", (0, 0))


@form
def block_of_tagged_solids(sheet: Sheet) -> None:
    module = sheet.block("module")
    for x, tag in enumerate(["V-1", "V-2"]):
        module.box((9 * x, 0, 0), (4, 2, 3))
        module.text(tag, (9 * x + 1, 1))
    sheet.insert("module", (0, 0))


@form
def block_unlisted_with_a_weight(sheet: Sheet) -> None:
    named_block(sheet, "20-PA-001A")
    sheet.insert("20-PA-001A", (0, 0), WEIGHT="5")


@form
def block_of_lines_and_an_arrowhead(sheet: Sheet) -> None:
    symbol = sheet.block("symbol")
    symbol.polyline(corners(0, 0, 8, 2))
    symbol.space.add_solid([(1000, 900), (1300, 1000), (1000, 1100)])
    sheet.insert("symbol", (0, 0), TAG="V-1")


def two_boxes(sheet: Sheet) -> None:
    sheet.box((0, 0, 0), (4, 2, 3))
    sheet.box((0, 3, 0), (5, 3, 2))


@form
def multileaders_across_a_neighbour(sheet: Sheet) -> None:
    two_boxes(sheet)
    sheet.multileader(r"{\C1;\LV-1}\PSeparator", (4, 1), (2, 4))
    sheet.balloon("V-2", (5.05, 5), (9, 9))


@form
def leaders_with_linked_texts(sheet: Sheet) -> None:
    two_boxes(sheet)
    sheet.leader((4, 1), (2, 4), sheet.text("V-1", (2.1, 4)), layer="LEADERS")
    sheet.leader((5, 5), (9, 9), sheet.text("V-2", (9.1, 9), "NOTES"))


@form
def leaders_with_loose_texts(sheet: Sheet) -> None:
    two_boxes(sheet)
    for tag, arrow, y in (("V-1", (4, 1), 2), ("V-2", (5, 5), 3)):
        sheet.leader(arrow, (8, y))
        sheet.text(tag, (8.2, y))


@form
def leader_of_lines(sheet: Sheet) -> None:
    sheet.polyline(corners(0, 0, 4, 2))
    sheet.line((4, 1), (6, 3), (7, 3))
    sheet.space.add_solid([sheet.at(p) for p in [(4, 1), (4.3, 1.2), (4.2, 1.3)]], {"layer": EQUIPMENT})
    sheet.text("V-1", (7.1, 3))


@form
def leaders_to_a_nozzle_and_a_pipe(sheet: Sheet) -> None:
    sheet.box((0, 0, 0), (4, 2, 3))
    sheet.text("V-1", (1, 1))
    sheet.circle((4, 1, 0), 0.1, layer=NOZZLES)
    sheet.multileader("N1", (4.1, 1), (20, 20), NOZZLES)
    sheet.line((4, 1), (9, 1), (9, -9), layer=PIPES)
    sheet.multileader("L-1 26", (7, 1), (20, 10), PIPES)
    sheet.text("TO RACK", (9.3, -9), PIPES)


BOX = [(x, y, z) for z in (0, 3) for x, y in corners(0, 0, 8, 3)]
UP = doubles(0, 0, 1)


@form
def custom_shell(sheet: Sheet) -> None:
    faces = [4, 0, 1, 2, 3, 4, 4, 5, 6, 7]
    sheet.custom((14, struct.pack("<L", 3)), (9, counted(BOX) + struct.pack("<14L", len(faces), *faces, 0, 0, 0)))
    sheet.text("V-1", (4, 1))


@form
def custom_arcs_and_a_mesh(sheet: Sheet) -> None:
    sheet.custom(
        (8, struct.pack("<2L", 2, 2) + doubles(0, 0, 0, 5, 0, 0, 0, 3, 3, 5, 3, 3)),
        (4, doubles(0, 1.5, 0, 1.5) + UP + doubles(0, 1, 0, math.pi) + bytes(4)),
        (5, doubles(5, 0, 0, 6.5, 1.5, 0, 5, 3, 0) + bytes(4)),
        name="VENDOR_VESSEL")
    sheet.text("V-1", (4, 1))


@form
def custom_thick_circle_under_a_matrix(sheet: Sheet) -> None:
    twice = doubles(2, 0, 0, 10, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1)
    sheet.custom((29, twice), (25, doubles(4)), (2, doubles(0, 0, 0, 0.75) + UP), (31, b""), name="AEC_COLUMN")
    sheet.text("V-1", (10, 0))


@form
def custom_in_a_block(sheet: Sheet) -> None:
    vessel = sheet.block("vessel")
    vessel.box((0, 0, 0), (1, 1, 0.3))
    vessel.custom((7, counted(BOX[:4])), (32, counted(BOX[4:]) + UP), name="VENDOR_VESSEL")
    sheet.insert("vessel", (0, 0), TAG="V-1")


@form
def custom_without_graphics(sheet: Sheet) -> None:
    vessel = sheet.block("vessel")
    vessel.box((0, 0, 0), (4, 2, 0.3))
    vessel.custom(name="VENDOR_VESSEL")
    sheet.insert("vessel", (0, 0), TAG="V-1")


@form
def custom_with_graphics_not_read(sheet: Sheet) -> None:
    sheet.custom((6, counted(BOX)), (77, bytes(60)))
    sheet.text("V-1", (4, 1))


def write(folder: Path) -> None:
    for draw in FORMS:
        for suffix, sheet, encoding in (
                ("dxf", Sheet.new("R2010", 0, (0, 0, 0)), "asc"),
                ("turned.dxf", Sheet.new("R2018", 31, (4.2e8, 7.1e9, 0)), "bin")):
            draw(sheet)
            sheet.drawing.saveas(folder / f"{draw.__name__}.{suffix}", fmt=encoding)


if __name__ == "__main__":
    write(Path(sys.argv[1]))
