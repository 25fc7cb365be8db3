"""Whatever goes wrong, the document is as it was and the report view says why."""
from __future__ import annotations

import os
import time
import unittest
from typing import Any
from unittest import mock

import FreeCAD as App  # type: ignore
from fpsolayout import commands, shapes  # type: ignore

import document_case


class Failures(document_case.DocumentCase):
    def test_missing_engine(self) -> None:
        with mock.patch.dict(os.environ, FPSO_LAYOUT_ENGINE=str(self.folder / "absent")):
            self.assert_refused(commands.setup(), "cannot be started", [])

    @unittest.skipIf(os.name == "nt", "The broken engine is a shell script.")
    def test_crash(self) -> None:
        engine = self.folder / "engine"
        engine.write_text("#!/bin/sh\necho out of memory >&2; kill -KILL $$\n")
        engine.chmod(0o755)
        with mock.patch.dict(os.environ, FPSO_LAYOUT_ENGINE=str(engine)):
            self.assert_refused(commands.setup(), "out of memory", [])

    def test_unsaved_document(self) -> None:
        self.doc = App.newDocument()
        self.assert_refused(commands.setup(), "Save it first", [])

    def test_cancel(self) -> None:
        job = self.past_the_snapshot(commands.setup())
        self.assertIn("still running", commands.clear().errors[0])

        self.assertIn("Cancelled", commands.cancel().results[0])

        self.assertEqual(([], []), (job.wait().results, self.state()))

    def test_switched_document(self) -> None:
        job = self.past_the_snapshot(commands.setup())
        other = App.newDocument()
        self.assert_refused(job, "no longer active", [])
        self.assertEqual([], other.Objects)

    def test_failure_part_way_through_drawing(self) -> None:
        self.import_small()
        self.succeed(commands.optimize())
        before = self.state()
        with mock.patch.object(shapes.ShapeMaker, "_text", side_effect=MemoryError("no room")):
            self.assert_refused(commands.optimize(), "no room", before)
        self.assertIn("Nothing has changed", self.succeed(commands.update()))

    def past_the_snapshot(self, job: Any) -> Any:
        first = job._run
        while job._run is first:
            time.sleep(0.01)
            job.step()
        return job

    def assert_refused(self, job: Any, cause: str, before: list[str]) -> None:
        self.assertIn(cause, "\n".join(job.wait().errors))
        self.assertEqual(before, self.state())
