"""What the workbench's tests share: a saved document in a folder of its own."""
from __future__ import annotations

import os
import tempfile
import unittest
from pathlib import Path
from typing import Any

import FreeCAD as App  # type: ignore
from fpsolayout import commands  # type: ignore


class DocumentCase(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory(prefix="fpso módulo ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.doc = App.newDocument()
        self.doc.saveAs(str(self.folder / "plant & co.FCStd"))

    def tearDown(self) -> None:
        commands.cancel()
        for name in App.listDocuments():
            App.closeDocument(name)

    def succeed(self, job: Any) -> str:
        self.assertEqual([], job.wait().errors)
        return "\n".join(job.results + job.warnings)

    def import_small(self) -> None:
        self.succeed(commands.import_project(os.environ["SMALL_PROJECT"]))

    def labelled(self, label: str) -> Any:
        obj, = self.doc.getObjectsByLabel(label)
        return obj

    def boxes(self) -> dict[str, Any]:
        groups = [obj for obj in self.doc.Objects if obj.Label.startswith("FPSO-LAYOUT-EQUIP-D")]
        return {obj.Label.split(" (")[0]: obj for group in groups if not group.InList for obj in group.Group}

    def state(self) -> list[str]:
        def describe(obj: Any) -> str:
            members = sorted(member.Name for member in getattr(obj, "Group", []))
            return f"{obj.ID} {obj.Name} {obj.Label} {getattr(obj, 'Placement', '')} {members}"
        return sorted(describe(obj) for obj in self.doc.Objects)
