"""Update moves only what has to move, by what the document remembers."""
from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import FreeCAD as App  # type: ignore
from fpsolayout import commands  # type: ignore

import document_case


class Updates(document_case.DocumentCase):
    def test_places_and_routes_stay_until_a_small_saving_is_taken(self) -> None:
        self.import_small()
        self.succeed(commands.optimize("ROUTE"))
        routed = self.places()

        self.edit_companion(clearance={"horizontal": 0.98, "vertical": 1})
        self.assertRegex(self.succeed(commands.update()), r"(?s)Nothing moved.*To take it: .*MINSAVING=0")
        self.assertEqual(routed, self.places())

        self.assertRegex(self.succeed(commands.update("MINSAVING=0")), r"(?s)Routed 2 of 2 pipes.*Moved:")
        self.assertNotEqual(routed, self.places())

        job = commands.report()
        self.succeed(job)
        self.assertIn("Revision", Path(job.report).read_text(encoding="utf-8"))

    def test_alpha_is_remembered_and_a_misread_drawing_keeps_its_layout(self) -> None:
        self.import_small()
        self.edit_companion(hull={"rackWidth": 4, "moduleGap": 1}, pipes=[], rules=[])
        self.succeed(commands.optimize("ALPHA=0.3"))
        self.labelled("B").WEIGHT = "3"
        self.assertIn("Remembered: alpha 0.3", self.succeed(commands.update()))

        self.labelled("FPSO-EQUIPMENT").Label = "Old"
        for obj in self.doc.Objects:
            if hasattr(obj, "FpsoLevel"):
                obj.FpsoLevel = "Old"
        before = self.state()

        self.assertIn("no equipment", "\n".join(commands.update().wait().errors))
        self.assertEqual(before, self.state())

    def test_a_moved_or_resized_box_is_drawn_again(self) -> None:
        self.import_small()
        self.succeed(commands.optimize())
        drawn = self.places()

        self.labelled("A (text)").Placement.Base += App.Vector(0, 500, 0)
        self.assertIn("Nothing has changed", self.succeed(commands.update()))

        self.boxes()["A"].Placement.Base += App.Vector(0, 5, 0)
        self.succeed(commands.update())
        self.assertEqual(drawn, self.places())

        self.boxes()["B"].Height *= 2
        self.doc.recompute()
        self.succeed(commands.update())
        self.assertEqual(drawn, self.places())

    def edit_companion(self, **parts: Any) -> None:
        companion = self.folder / "plant & co.fpso.json"
        companion.write_text(json.dumps(json.loads(companion.read_text(encoding="utf-8")) | parts))

    def places(self) -> list[list[tuple[float, ...]]]:
        """The vertices of the generated equipment and pipes."""
        drawn = [*self.boxes().values(), *self.labelled("FPSO-LAYOUT-PIPE").Group]
        return sorted([tuple(round(part, 1) for part in at.Point) for at in obj.Shape.Vertexes] for obj in drawn)
