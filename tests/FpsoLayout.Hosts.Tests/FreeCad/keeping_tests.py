"""Neither the layout's memory nor what the user has made of the layout is lost."""
from __future__ import annotations

import os
import shutil
from pathlib import Path
from typing import Any

import FreeCAD as App  # type: ignore
from fpsolayout import commands  # type: ignore

import document_case

AS_IT_WAS = r"(?s)Routed 2 of 2 pipes.*Nothing moved"


class Keeping(document_case.DocumentCase):
    def test_the_memory_survives_deleting_all_that_was_generated(self) -> None:
        self.lay_out()
        for obj in self.stamped():
            self.doc.removeObject(obj.Name)
        self.doc.save()
        self.open(Path(self.doc.FileName))

        self.assertRegex(self.succeed(commands.update()), AS_IT_WAS)

        self.succeed(commands.clear())
        self.assertIn("no whole layout", commands.report().wait().errors[0])

    def test_stamps_without_a_memory_stop_update_but_not_optimize(self) -> None:
        self.lay_out()
        self.doc.removeObject("LayoutMemory")
        self.doc.Meta = {}
        before = self.state()

        self.assertRegex(commands.update().wait().errors[0], "is deleted or damaged.*OPTIMIZE")

        self.assertEqual(before, self.state())
        self.succeed(commands.optimize())

    def test_what_is_in_a_group_of_the_user_is_theirs(self) -> None:
        self.lay_out()
        issued = self.doc.addObject("App::DocumentObjectGroup", "Issued")
        box, label, group = self.boxes()["A"], self.labelled("B (text)"), self.labelled("FPSO-LAYOUT-PIPE")
        issued.addObjects([label, group])
        self.labelled("FPSO-EQUIPMENT").addObject(box)
        theirs = {box, label, *group.Group}

        self.assertRegex(self.succeed(commands.update()), AS_IT_WAS)
        self.assertEqual(["A", "B", "C"], sorted(self.boxes()))
        self.assertIn("Nothing has changed", self.succeed(commands.update()))

        self.succeed(commands.clear())
        self.assertEqual(theirs, set(self.stamped()))

    def test_what_the_user_edited_or_built_on_is_named_once_and_kept(self) -> None:
        self.lay_out()
        label, moved, base = self.labelled("A (text)"), self.labelled("L1 (line)"), self.boxes()["C"]
        label.Text = ["A, on hold"]
        moved.Placement.Base += App.Vector(0, 500, 0)
        self.doc.addObject("Part::Mirroring").Source = base
        before = self.state()

        said = self.succeed(commands.update())

        self.assertRegex(said, r'kept in group FPSO-EDITED: (?=.*label "A, on hold")(?=.*L1 \(line\))(?=.*C \(item\))')
        self.doc.undo()
        self.assertEqual(before, self.state())
        self.doc.redo()
        self.assertNotIn("FPSO-EDITED", self.succeed(commands.optimize()))
        self.assertEqual({label, moved, base}, set(self.labelled("FPSO-EDITED").Group))

    def test_a_document_of_release_1_1_opens_whole_and_keeps_an_edit_and_a_drag(self) -> None:
        fixtures = Path(os.environ["REPOSITORY"], "tests/FpsoLayout.Hosts.Tests/Fixtures")
        shutil.copytree(fixtures, self.folder, dirs_exist_ok=True)
        self.open(self.folder / "release-1.1.FCStd")
        self.assertIn("Nothing has changed", self.succeed(commands.update()))
        label = self.labelled("A (text)")
        label.Text = ["A, on hold"]
        self.doc.removeObject(self.boxes()["B"].Name)
        self.boxes()["C"].Placement.Base += App.Vector(2000, 0, 0)

        self.assertRegex(self.succeed(commands.update()), r"(?s)Routed 2 of 2 pipes.*Kept: C\.")

        self.assertEqual([label], self.labelled("FPSO-EDITED").Group)

    def lay_out(self) -> None:
        self.import_small()
        self.succeed(commands.optimize("ROUTE"))

    def open(self, path: Path) -> None:
        App.closeDocument(self.doc.Name)
        self.doc = App.openDocument(str(path))

    def stamped(self) -> list[Any]:
        return [obj for obj in self.doc.Objects if hasattr(obj, "FpsoStamp")]
