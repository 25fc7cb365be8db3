"""Update moves only what has to move, by what the document remembers."""
from __future__ import annotations

import json
import random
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

    def test_seeded_drags_and_edits_end_valid_with_every_kept_item_in_its_place(self) -> None:
        self.import_small()
        self.succeed(commands.optimize("ROUTE"))
        chance, kept = random.Random(1), {}
        # Each item has a stretch of the module of its own, so that kept items never clash.
        for tag, x, z in chance.sample([("A", 3000, 5000), ("B", 10000, 0), ("C", 17000, 0)], 3):
            corner = self.outline().Shape.Vertexes[0].Point
            kept[tag] = corner + App.Vector(x, chance.randint(2000, 6000), z)
            self.boxes()[tag].Placement = App.Placement(kept[tag], App.Rotation(chance.choice([0, 180]), 0, 0))
            self.labelled(chance.choice("ABC")).WEIGHT = str(chance.randint(1, 9))

            self.assertNotIn("FPSO-EDITED", self.succeed(commands.update()))

            self.assertEqual([], [tag for tag in kept if not self.boxes()[tag].Placement.Base.isEqual(kept[tag], 1)])
        self.assertRegex(self.succeed(commands.check()), "As you have left it, the layout costs .* and is valid")

    def test_the_whole_layout_is_moved_and_items_are_mirrored_kept_and_released(self) -> None:
        self.import_small()
        self.succeed(commands.optimize())
        self.labelled("A (text)").Placement.Base += App.Vector(0, 500, 0)
        self.assertIn("Nothing has changed", self.succeed(commands.update()))
        self.labelled("A (text)").Placement.Base -= App.Vector(0, 500, 0)
        for obj in [obj for obj in self.doc.Objects if hasattr(obj, "FpsoPlace")]:
            obj.Placement.Base += App.Vector(0, 90000, 0)
        place = App.Vector(self.boxes()["B"].Placement.Base)
        self.boxes()["A"].Mirror = True

        said = self.succeed(commands.keep([self.boxes()["B"]]))

        self.assertRegex(said, r"(?s)Kept: A, B\..*mirrored")
        self.assertNotIn("FPSO-EDITED", said)
        self.assertTrue(self.boxes()["B"].Placement.Base.isEqual(place, 1))
        self.assertIn("Released: A, B.", self.succeed(commands.release([self.outline()])))

    def outline(self) -> Any:
        return self.labelled("FPSO-LAYOUT-MODULE").Group[0]

    def edit_companion(self, **parts: Any) -> None:
        companion = self.folder / "plant & co.fpso.json"
        companion.write_text(json.dumps(json.loads(companion.read_text(encoding="utf-8")) | parts))

    def places(self) -> list[list[tuple[float, ...]]]:
        """The vertices of the generated equipment and pipes."""
        drawn = [*self.boxes().values(), *self.labelled("FPSO-LAYOUT-PIPE").Group]
        return sorted([tuple(round(part, 1) for part in at.Point) for at in obj.Shape.Vertexes] for obj in drawn)
