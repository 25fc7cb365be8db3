"""Runs fpso-layout as a process of its own."""
from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from . import exchange
from .cad import App, Refusal

SETTING = "FPSO_LAYOUT_ENGINE"
PREFERENCES = "User parameter:BaseApp/Preferences/Mod/FpsoLayout"


def program() -> str:
    chosen = os.environ.get(SETTING) or App.ParamGet(PREFERENCES).GetString("Engine") or "fpso-layout"
    return os.path.abspath(found) if (found := shutil.which(chosen)) else chosen


def choose_program(path: str) -> None:
    App.ParamGet(PREFERENCES).SetString("Engine", path)


class EngineRun:
    """One run, in a folder of its own. Its command line is constant: paths and the user's words go in the request."""

    def __init__(self, request: exchange.Record) -> None:
        self._program = program()
        self._temporary = tempfile.TemporaryDirectory(prefix="fpso-layout-")
        self._folder = Path(self._temporary.name)
        self._lines_shown = 0
        (self._folder / "request.txt").write_bytes(exchange.write(request).encode("utf-8", "replace"))
        # Files rather than pipes, so that following the run needs no thread and can never block FreeCAD.
        with open(self._folder / "progress.txt", "wb") as progress, open(self._folder / "errors.txt", "wb") as errors:
            self._process = self._launch(progress.fileno(), errors.fileno())

    def has_ended(self) -> bool:
        return self._process.poll() is not None

    def new_progress(self) -> list[str]:
        whole_lines = self._read("progress.txt").split("\n")[self._lines_shown:-1]
        self._lines_shown += len(whole_lines)
        return [line.rstrip() for line in whole_lines]

    def reply(self) -> exchange.Record:
        if not (self._folder / "reply.txt").exists():
            raise Refusal(
                "The engine stopped without an answer. Try again; if it stops again, report this message.\n"
                f"{self._program} ended with status {self._process.returncode}.\n{self._read('errors.txt')}".rstrip())
        try:
            return exchange.parse(self._read("reply.txt"))
        except ValueError as error:
            raise Refusal(
                f"The engine's answer cannot be read: {error}. Install the workbench and the engine of one release.")

    def close(self) -> None:
        """Ends the process if it still runs."""
        self._process.kill()
        self._process.wait()
        shutil.rmtree(self._folder, ignore_errors=True)
        self._temporary.cleanup()

    def _launch(self, progress: int, errors: int) -> subprocess.Popen[bytes]:
        try:
            return subprocess.Popen(
                [self._program, "host", "request.txt", "reply.txt"], cwd=self._folder, stdin=subprocess.DEVNULL,
                stdout=progress, stderr=errors, creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0))
        except OSError as error:
            raise Refusal(
                f'The engine "{self._program}" cannot be started ({error.strerror}). '
                f"Point to fpso-layout with FPSO > Choose engine, or with the environment variable {SETTING}.")

    def _read(self, name: str) -> str:
        return (self._folder / name).read_bytes().decode("utf-8", "replace")
