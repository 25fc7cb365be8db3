"""The commands, for the workbench and for scripts. Each acts on the active document and returns its Job at once."""
from __future__ import annotations

from typing import Iterable

from . import scene, tree
from .cad import DocumentObject, Refusal
from .job import Job, active_document

_current = Job()


def optimize(options: str = "", selection: Iterable[DocumentObject] = ()) -> Job:
    return _start("optimize", options, selection)


def update(options: str = "") -> Job:
    return _start("update", options)


def keep(selection: Iterable[DocumentObject] = (), ids: str = "") -> Job:
    """Keeps items and modules where they are: those selected, or else those named."""
    return _start("keep", ids, selection)


def release(selection: Iterable[DocumentObject] = (), ids: str = "") -> Job:
    return _start("release", ids, selection)


def check(selection: Iterable[DocumentObject] = ()) -> Job:
    return _start("check", "", selection)


def import_project(path: str) -> Job:
    return _start("import", path)


def export_dxf(path: str = "") -> Job:
    return _start("export", path)


def export_plans(path: str = "") -> Job:
    return _start("plans", path)


def report(path: str = "") -> Job:
    """Writes the layout's report. The job's `report` is then its path."""
    return _start("report", path)


def setup() -> Job:
    return _start("setup", "")


def cancel() -> Job:
    job = Job()
    job.say("Cancelled. The document is unchanged." if is_running() else "Nothing is running.")
    _current.stop()
    return job


def clear() -> Job:
    job = Job()
    with job.guarded():
        _need_idle()
        job.say(scene.clear(active_document()))
    return job


def is_running() -> bool:
    return _current.is_running


def _start(command: str, argument: str, selection: Iterable[DocumentObject] = ()) -> Job:
    global _current
    job = Job()
    with job.guarded():
        _need_idle()
        job.start(command, argument, tree.selected(selection))
        _current = job
    return job


def _need_idle() -> None:
    if is_running():
        raise Refusal("Another FPSO command is still running. Wait for it, or cancel it.")
