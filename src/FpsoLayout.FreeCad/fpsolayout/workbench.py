"""The menu, the toolbar and the dialogs."""
from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

import FreeCADGui as Gui  # type: ignore
from PySide import QtCore, QtGui  # type: ignore

from . import commands, engine
from .cad import App
from .job import POLL_SECONDS, Job


@dataclass
class Command:
    """The capitalised methods are those that FreeCAD calls."""
    name: str
    title: str
    tip: str
    start: Callable[[], Job | None]
    in_toolbar: bool = True

    def GetResources(self) -> dict[str, str]:
        # Without "NoTransaction" FreeCAD would open an undo step of its own round the command.
        return {"MenuText": self.title, "ToolTip": self.tip, "CmdType": "NoTransaction"}

    def IsActive(self) -> bool:
        return commands.is_running() == (self.name == "FPSO_Cancel")

    def Activated(self) -> None:
        job = self.start()
        if job:
            _show_report_view()
            _follow(job)


def _follow(job: Job) -> None:
    job.step()
    if job.is_running:
        Gui.getMainWindow().statusBar().showMessage("FPSO: working. FPSO > Cancel stops it.", 1000)
        QtCore.QTimer.singleShot(int(POLL_SECONDS * 1000), lambda: _follow(job))
        return
    Gui.Command.update()
    if job.drew_somewhere_new:
        Gui.SendMsgToActiveView("ViewFit")
    if job.report:
        _open_in_browser(job.report)


def _open_in_browser(report: str) -> None:
    # The desktop would run a file of some other kinds.
    is_page = Path(report).suffix.lower() in (".html", ".htm")
    if not (is_page and QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(report))):
        App.Console.PrintWarning(f"FPSO: No browser opens {report}. Open it yourself.\n")


def _show_report_view() -> None:
    view = Gui.getMainWindow().findChild(QtGui.QDockWidget, "Report view")
    if view:
        view.show()


def _picked() -> list[Any]:
    # Unresolved, so that a pick on a link stands for the link and not for what it repeats.
    return list(Gui.Selection.getSelection("", 0))


def _with_options(title: str, examples: str, start: Callable[[str], Job]) -> Job | None:
    options, accepted = QtGui.QInputDialog.getText(Gui.getMainWindow(), title, f"Options, such as {examples}")
    return start(options) if accepted else None


def _optimize_with() -> Job | None:
    return _with_options(
        "Optimize", "ROUTE POLISH TIME=120 ALPHA=0.3 SEED=2", lambda options: commands.optimize(options, _picked()))


def _update_with() -> Job | None:
    return _with_options("Update", "ACCEPT MINSAVING=0 ROUTE NOROUTE POLISH TIME=120 ALPHA=default", commands.update)


def _import() -> Job | None:
    path, _ = QtGui.QFileDialog.getOpenFileName(
        Gui.getMainWindow(), "Import a project", _beside(""), "Projects (*.json *.xlsx *.dxf)")
    return commands.import_project(path) if path else None


def _export(what: str, other: str, start: Callable[[str], Job]) -> Job | None:
    path, _ = QtGui.QFileDialog.getSaveFileName(
        Gui.getMainWindow(), f"Export the {what}", _beside(f"{what}.dxf"), f"Drawings (*.dxf *.{other})")
    return start(path) if path else None


def _choose_engine() -> None:
    path, _ = QtGui.QFileDialog.getOpenFileName(Gui.getMainWindow(), "Where is fpso-layout?", engine.program())
    if path:
        engine.choose_program(path)


def _beside(name: str) -> str:
    return str(Path(App.ActiveDocument.FileName if App.ActiveDocument else "").parent / name)


COMMANDS = [
    Command("FPSO_Setup", "Set up", "Create the groups that hold the input", commands.setup),
    Command("FPSO_Import", "Import…", "Draw a project file's equipment as input", _import),
    Command("FPSO_Check", "Check", "Show what is read, and price the layout as you have left it",
            lambda: commands.check(_picked())),
    Command("FPSO_Optimize", "Optimize", "Lay out the selection, or else the whole document",
            lambda: commands.optimize("", _picked())),
    Command("FPSO_OptimizeRoute", "Optimize and route", "Lay out, then route the pipes",
            lambda: commands.optimize("ROUTE", _picked())),
    Command("FPSO_OptimizeWith", "Optimize with…", "Lay out with options, such as polishing", _optimize_with, False),
    Command("FPSO_Update", "Update", "Regenerate the layout after changes", commands.update),
    Command("FPSO_UpdateWith", "Update with…", "Regenerate with options, such as the least saving",
            _update_with, False),
    Command("FPSO_Keep", "Keep", "Keep the selected items and modules where they are",
            lambda: commands.keep(_picked())),
    Command("FPSO_Release", "Release", "Let the selected items and modules move again",
            lambda: commands.release(_picked())),
    Command("FPSO_Cancel", "Cancel", "Stop, leaving the document unchanged", commands.cancel),
    Command("FPSO_Report", "Report", "Open the layout's report", commands.report),
    Command("FPSO_Plans", "Plans…", "Write the general arrangement as DXF or PDF",
            lambda: _export("plans", "pdf", commands.export_plans)),
    Command("FPSO_Export", "Export…", "Write the layout as DXF or IFC",
            lambda: _export("layout", "ifc", commands.export_dxf)),
    Command("FPSO_Clear", "Clear", "Remove the layout", commands.clear),
    Command("FPSO_Engine", "Choose engine…", "Point to the fpso-layout program", _choose_engine, False),
]


class FpsoLayoutWorkbench(Gui.Workbench):  # type: ignore
    MenuText = "FpsoLayout"
    ToolTip = "Lays out the process plant of an FPSO"
    Icon = str(Path(__file__).parent.parent / "icon.svg")

    def Initialize(self) -> None:
        for command in COMMANDS:
            Gui.addCommand(command.name, command)
        self.appendMenu("FPSO", [command.name for command in COMMANDS])
        self.appendToolbar("FPSO", [command.name for command in COMMANDS if command.in_toolbar])
        QtGui.QApplication.instance().aboutToQuit.connect(commands.cancel)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    Gui.addWorkbench(FpsoLayoutWorkbench())
