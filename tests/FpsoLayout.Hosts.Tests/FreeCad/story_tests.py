"""From drawn M-10 to the drawn optimum, then a change and an update."""
from __future__ import annotations

import itertools
import json
import os
from pathlib import Path

import FreeCAD as App  # type: ignore
from fpsolayout import commands  # type: ignore

import document_case


class Story(document_case.DocumentCase):
    def test_m10_is_optimised_then_updated(self) -> None:
        items = json.loads(Path(os.environ["M10_PROJECT"]).read_text(encoding="utf-8"))["equipment"]
        volumes = {item["id"]: item["length"] * item["width"] * item["height"] for item in items}
        self.succeed(commands.import_project(os.environ["M10_PROJECT"]))
        self.labelled("E-07").Placement.Rotation = App.Rotation(App.Vector(0, 0, 1), 37)
        self.assertIn("10 items, 23 pipes", self.succeed(commands.check()))
        drawn = self.state()

        self.assertIn("The layout costs 229,719.6: optimal", self.succeed(commands.optimize("TIME=280")))
        self.assert_is_layout_of(volumes)
        first = self.state()
        self.doc.undo()
        self.assertEqual(drawn, self.state())
        self.doc.redo()

        self.doc.save()
        path = self.doc.FileName
        App.closeDocument(self.doc.Name)
        self.doc = App.openDocument(path)
        self.assertIn("Nothing has changed", self.succeed(commands.update()))
        self.assertEqual(len(first), len(self.state()))

        body, = [member for member in self.labelled("E-04").Group if member.TypeId == "Part::Box"]
        body.Height *= 1.5
        self.doc.recompute()
        self.assertRegex(self.succeed(commands.update("TIME=280")), r"Changed in the input:\s+.*E-04")
        self.assert_is_layout_of(volumes | {"E-04": 1.5 * volumes["E-04"]})

    def assert_is_layout_of(self, volumes: dict[str, float]) -> None:
        solids = {tag: box.Shape.SubShapes[0] for tag, box in self.boxes().items()}
        self.assertEqual(sorted(volumes), sorted(solids))
        for tag, solid in solids.items():
            self.assertEqual("Solid", solid.ShapeType)
            self.assertAlmostEqual(volumes[tag], solid.Volume / 1e9, places=4)
        for one, other in itertools.combinations(solids.values(), 2):
            self.assertGreater(one.distToShape(other)[0], 999)
        floors = [floor.Shape for group in self.doc.Objects if "-FLOOR-" in group.Label for floor in group.Group]
        self.assertGreater(len(floors), 1)
        for floor, solid in itertools.product(floors, solids.values()):
            self.assertLess(floor.common(solid).Volume, 1)
