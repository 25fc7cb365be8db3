"""What the commands read and write."""
from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import FreeCAD as App  # type: ignore
import Mesh  # type: ignore
from fpsolayout import commands, exchange  # type: ignore

import document_case


def turned(obj: Any, x: float, degrees: float) -> Any:
    obj.Placement = App.Placement(App.Vector(x, 0, 0), App.Rotation(App.Vector(0, 0, 1), degrees))
    return obj


def tagged(obj: Any, **attributes: str) -> Any:
    for name, value in attributes.items():
        obj.addProperty("App::PropertyString", name)
        setattr(obj, name, value)
    return obj


class Commands(document_case.DocumentCase):
    def test_check_measures_each_kind_of_object_in_its_own_axes(self) -> None:
        self.succeed(commands.setup())
        (self.folder / "plant & co.fpso.json").write_text(json.dumps({
            "costs": {"areaPerSquareMetre": 1}, "clearance": {"horizontal": 1, "vertical": 1},
            "modules": [{"id": "M", "width": 9, "deckHeight": 5}],
            "drawing": {"levels": {"MECÂ*": "FPSO-EQUIPMENT"}, "attributes": {"Peso seco": "WEIGHT"}}}))
        library = turned(self.doc.addObject("App::Part"), -50000, 10)
        drum = library.newObject("Part::Cylinder")
        drum.Radius, drum.Height, drum.Placement.Rotation = 1000, 6000, App.Rotation(App.Vector(0, 1, 0), 90)
        link = self.doc.addObject("App::Link")
        link.setLink(tagged(library, Peso_seco="5084 kg"))
        caption = self.doc.addObject("App::Annotation")
        caption.LabelText, caption.Position = ["BARE", "2 t"], App.Vector(20500, 1000, 0)
        own = self.doc.addObject("App::DocumentObjectGroup")
        own.Label = "Mecânica"
        own.Group = [turned(tagged(link, Tag="LINKED"), 10000, 30), turned(self.box(), 20000, 23), caption]
        self.labelled("FPSO-EQUIPMENT").addObject(turned(tagged(self.box(), TAG="OWN", WEIGHT="1"), 30000, 70))
        mesh = self.doc.addObject("Mesh::Feature")
        mesh.Mesh = Mesh.createBox(4000, 2000, 1000)
        self.labelled("FPSO-EQUIPMENT").addObject(turned(tagged(mesh, TAG="MESH", WEIGHT="3"), 40000, 15))
        self.doc.recompute()

        said = self.succeed(commands.check())

        self.assertIn("4 items", said)
        for line in ["LINKED: 6 x 2 x 2 m, 5.084 t", "BARE: 4 x 2 x 1 m, 2 t", "OWN: 4 x 2 x 1", "MESH: 4 x 2 x 1"]:
            self.assertIn(line, said)

    def test_a_selection_is_routed_and_exported(self) -> None:
        self.import_small()
        picked = [self.labelled("A"), self.labelled("B").Group[0]]

        self.assertIn("Routed 1 of 1 pipe", self.succeed(commands.optimize("ROUTE", picked)))

        self.assertEqual(["A", "B"], sorted(self.boxes()))
        self.succeed(commands.export_dxf("50% $(x).dxf"))
        self.assertIn(b"3DSOLID", (self.folder / "50% $(x).dxf").read_bytes())
        self.succeed(commands.export_plans())
        self.assertNotIn(b"3DSOLID", (self.folder / "plant & co-plans.dxf").read_bytes())

        job = commands.report()
        self.succeed(job)
        self.assertEqual(str(self.folder / "plant & co-report.html"), job.report)
        self.assertIn("<html", Path(job.report).read_text(encoding="utf-8"))

    def test_a_ship_is_drawn_with_its_hull_and_structures(self) -> None:
        self.import_small()
        companion = self.folder / "plant & co.fpso.json"
        crane = {"id": "CRANE", "x": -9, "y": 0, "length": 3, "width": 2, "height": 20, "reach": 30}
        hull = {"rackWidth": 4, "moduleGap": 1, "beam": 40, "structures": [crane]}
        companion.write_text(json.dumps({**json.loads(companion.read_text(encoding="utf-8")), "hull": hull}))

        self.succeed(commands.optimize())

        def sizes(level: str) -> list[tuple[int, int]]:
            boxes = [obj.Shape.BoundBox for obj in self.labelled(level).Group]
            return [(round(box.YLength), round(box.ZLength)) for box in boxes]

        self.assertEqual([(2000, 20000), (60000, 0)], sorted(sizes("FPSO-LAYOUT-STRUCTURE")))
        self.assertIn((40000, 0), sizes("FPSO-LAYOUT-HULL"))

    def test_a_users_copy_survives_update_and_clear(self) -> None:
        self.import_small()
        self.succeed(commands.optimize())
        copy = self.doc.copyObject(self.boxes()["A"])
        self.labelled("FPSO-EQUIPMENT").addObject(copy)
        self.labelled("A").WEIGHT = "10"

        said = self.succeed(commands.update("MINSAVING=0"))
        self.succeed(commands.clear())

        self.assertIn("Copies of yours kept: 1", said)
        self.assertNotIn("passed over", said)
        self.assertEqual([copy], [obj for obj in self.doc.Objects if hasattr(obj, "FpsoStamp")])

    def test_datums_in_an_item_are_no_part_of_it(self) -> None:
        self.import_small()
        for kind in ["App::Plane", "App::Line", "App::LocalCoordinateSystem", "Part::DatumPlane"]:
            if kind in self.doc.supportedTypes():
                self.labelled("A").newObject(kind)
        self.doc.recompute()

        job = commands.check()

        self.assertIn("A: 4 x 2 x 2 m", self.succeed(job))
        self.assertEqual([], job.warnings)

    def test_input_that_cannot_be_read_as_it_stands_stops_a_search(self) -> None:
        self.import_small()
        cut = tagged(self.doc.addObject("Part::Cut"), TAG="CUT", WEIGHT="1")
        cut.Base, cut.Tool = self.box(), turned(self.box(), 3000, 0)
        row = self.doc.addObject("App::Link", "Row")
        row.setLink(self.labelled("C"))
        row.ElementCount = 2
        self.labelled("FPSO-EQUIPMENT").addObjects([cut, row])
        self.doc.recompute()
        cut.Base.Height = 1500

        errors = "\n".join(commands.optimize().wait().errors)

        self.assertRegex(errors, "Cut still has the shape from before .*Refresh")
        self.assertIn("Row is an array of links", errors)
        self.assertEqual({}, self.boxes())

    def test_any_text_survives_the_exchange(self) -> None:
        file = exchange.new_file()
        file.add("outer", "", "a\tb\r\nc%09\u2028ç").add("inner", 0.1, "end")

        self.assertEqual(file, exchange.parse(exchange.write(file)))

    def box(self) -> Any:
        box = self.doc.addObject("Part::Box")
        box.Length, box.Width, box.Height = 4000, 2000, 1000
        return box
