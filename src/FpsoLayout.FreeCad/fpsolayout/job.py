"""One command from start to finish: ask the engine which levels are input, send a snapshot of them, draw the answer."""
from __future__ import annotations

import time
import traceback
from contextlib import contextmanager
from typing import Callable, Iterator

from . import exchange, layout, scene, snapshot
from .cad import App, Document, Refusal
from .engine import EngineRun
from .exchange import Record

POLL_SECONDS = 0.05


class Job:
    """Does its work in short steps, so that a window stays responsive between them."""

    def __init__(self) -> None:
        self.results: list[str] = []
        self.warnings: list[str] = []
        self.errors: list[str] = []
        # A layout that replaces another is where the user is looking already.
        self.drew_somewhere_new = False
        self.report: str | None = None
        self._run: EngineRun | None = None
        self._next: Callable[[Record], None] = self._send_snapshot
        self._command = self._argument = self._file = ""
        self._selection: list[str] = []

    @property
    def is_running(self) -> bool:
        return self._run is not None

    def start(self, command: str, argument: str, selection: list[str]) -> None:
        self._file = active_document().FileName
        if not self._file:
            raise Refusal("The document has never been saved, so it has no companion file beside it. Save it first.")
        self._command, self._argument, self._selection = command, argument, selection
        self._run = EngineRun(self._request("convention"))

    def step(self) -> None:
        if self._run is None:
            return
        with self.guarded():
            has_ended = self._run.has_ended()
            for line in self._run.new_progress():
                App.Console.PrintMessage(f"FPSO: {line}\n")
            if has_ended:
                reply = self._run.reply()
                self.stop()
                self._receive(reply)

    def wait(self) -> Job:
        """For scripts, which have no window to keep responsive."""
        while self.is_running:
            time.sleep(POLL_SECONDS)
            self.step()
        return self

    def stop(self) -> None:
        run, self._run = self._run, None
        if run:
            run.close()

    def say(self, result: str) -> None:
        self.results.append(result)
        # The report view scrolls, so the headline comes last.
        headline, _, details = result.partition("\n")
        App.Console.PrintMessage(f"{details}\nFPSO: {headline}\n".lstrip("\n"))

    @contextmanager
    def guarded(self) -> Iterator[None]:
        """Turns any failure into a message, and ends the job."""
        try:
            yield
        except Exception as error:
            self.stop()
            where = traceback.extract_tb(error.__traceback__)[-1]
            fault = f"The command failed with {error!r} in {where.name}, line {where.lineno}. Please report this."
            self._fail([str(error) if isinstance(error, Refusal) else fault])

    def _fail(self, errors: list[str]) -> None:
        self.errors += [*errors, "The document is unchanged."]
        App.Console.PrintError("".join(f"FPSO: {error}\n" for error in self.errors))

    def _receive(self, reply: Record) -> None:
        for warning in reply.texts("warning"):
            self.warnings.append(warning)
            App.Console.PrintWarning(f"FPSO: {warning}\n")
        if reply.all("error"):
            self._show_results(reply)
            self._fail(reply.texts("error"))
        else:
            self._next(reply)

    def _send_snapshot(self, convention: Record) -> None:
        request = self._request(self._command)
        snapshot.add_to(request, self._same_document(), convention)
        layout.add_to(request, self._same_document(), self._selection)
        request.add("selection", *self._selection)
        self._run, self._next = EngineRun(request), self._finish

    def _finish(self, reply: Record) -> None:
        for drawing in reply.all("scene"):
            doc = self._same_document()
            is_first = not layout.parts(doc)
            self.say(scene.draw(doc, drawing, f"FPSO {self._command}", reply))
            self.drew_somewhere_new = is_first
        self.report = next(iter(reply.texts("report")), None)
        self._show_results(reply)

    def _show_results(self, reply: Record) -> None:
        for result in reply.texts("result"):
            self.say(result)

    def _request(self, command: str) -> Record:
        request = exchange.new_file()
        request.add("command", command, self._argument)
        request.add("drawing", self._file)
        return request

    def _same_document(self) -> Document:
        if App.ActiveDocument is None or App.ActiveDocument.FileName != self._file:
            raise Refusal(f"The command began in {self._file}, which is no longer active. Go back to it and try again.")
        return App.ActiveDocument


def active_document() -> Document:
    if App.ActiveDocument is None:
        raise Refusal("No document is open. Open or create one first.")
    return App.ActiveDocument
