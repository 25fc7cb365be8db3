"""Times every command, and OPTIMIZE and UPDATE as a CAD plugin sends them, on a small and a large plant.

Usage: commands.py PATH_TO_FPSO_LAYOUT PLANT.json [--copies 1 9]

The large plant is unconnected copies of the small one on one hull. Needs Linux.
"""
import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Iterator

Project = dict[str, Any]
LIMIT = "5"


def repeated(plant: Project, copies: int) -> Project:
    def renamed(thing: Project, copy: int) -> Project:
        ids = {key: f"{copy}.{thing[key]}" for key in ("id", "from", "to") if key in thing}
        lists = {key: [f"{copy}.{name}" for name in thing[key]] for key in ("items", "others") if key in thing}
        return thing | ids | lists

    parts = ("modules", "equipment", "pipes", "rules")
    return plant | {part: [renamed(thing, k) for k in range(copies) for thing in plant[part]] for part in parts}


def with_one_item_wider(plant: Project) -> Project:
    first, *rest = plant["equipment"]
    return plant | {"equipment": [first | {"width": 1.4 * first["width"]}, *rest]}


def snapshot(plant: Project) -> Iterator[str]:
    """The items as blocks in a row. Their nozzles and pipes come from the companion."""
    yield "snapshot\t1"
    for handle, item in enumerate(plant["equipment"]):
        x, half_length, half_width = 30 * handle, item["length"] / 2, item["width"] / 2
        corners = (x - half_length, -half_width, 0, x + half_length, half_width, item["height"])
        yield f"\telement\tblock\t{handle}\tCell\tFPSO-EQUIPMENT\t{x}\t0\t0"
        yield "\t\taxes\t1\t0\t0\t0\t1\t0\t0\t0\t1"
        yield f"\t\tattribute\tTAG\t{item['id']}"
        yield f"\t\telement\tbody\t{handle}\tSolid\tFPSO-EQUIPMENT\t{x}\t0\t0"
        yield "\t\t\tpoints\t" + "\t".join(str(number) for number in corners)


def drawn_layout(reply: Path) -> str:
    """What a plugin says of the scene that it has drawn."""
    scene = [line.split("\t") for line in reply.read_text(encoding="utf-8").splitlines() if line.startswith("\t")]
    memory = next(record[2] for record in scene if record[1] == "memory")
    shapes = sum(record[1] not in ("", "level", "memory") for record in scene)
    return f"layout\t{shapes}\t{memory}\t{shapes}"


def commands(plant: Project, folder: Path) -> Iterator[tuple[str, list[str]]]:
    """Each is yielded once those before it have run."""
    def write(name: str, project: Project) -> str:
        (folder / name).write_text(json.dumps(project), encoding="utf-8")
        return name

    def host(command: str, project: Project, *more: str) -> list[str]:
        write("model.fpso.json", project)
        lines = ["fpso-exchange\t1", f"command\t{command}", f"drawing\t{folder / 'model.dgn'}", *more]
        (folder / "request.txt").write_text("\n".join([*lines, *snapshot(project), "end", ""]), encoding="utf-8")
        return ["host", "request.txt", "reply.txt"]

    revised = with_one_item_wider(plant)
    given, edited, limit = write("plant.json", plant), write("edited.json", revised), ["--time-limit", LIMIT]
    yield "`inspect`", ["inspect", given]
    yield "`convert` to a workbook", ["convert", given, "plant.xlsx"]
    yield "`init` from that workbook", ["init", "plant.xlsx"]
    yield "`convert` to a drawing", ["convert", given, "plant.dxf"]
    yield f"`solve`, limit {LIMIT} s", ["solve", given, "--out", "bare", *limit]
    yield f"`solve --route`, limit {LIMIT} s", ["solve", given, "--out", "out", "--route", *limit]
    yield "`check` of the routed layout", ["check", given, "out/layout.json"]
    yield "`draw` it", ["draw", "plant.dxf", "out/layout.json", "--into", "plant.dxf"]
    yield "`update`, nothing changed", ["update", "plant.dxf"]
    yield "`update --out --export ifc,pdf`", ["update", "plant.dxf", "--out", "review", "--export", "ifc,pdf"]
    yield "`solve --from`, one item wider", ["solve", edited, "--from", "out/layout.json", "--out", "revised"]
    yield f"`compare` of those two, limit {LIMIT} s", [
        "compare", given, "--option", edited, "--out", "options", *limit]
    yield f"`alternatives` at two alphas, limit {LIMIT} s", [
        "alternatives", given, "--alphas", "0.3,0.7", "--out", "alphas", *limit]
    yield f"OPTIMIZE, limit {LIMIT} s", host(f"optimize\tTIME={LIMIT}", plant)
    layout = drawn_layout(folder / "reply.txt")
    yield "UPDATE, nothing changed", host("update", plant, layout)
    yield "UPDATE, one item wider", host("update", revised, layout)


def measured(program: Path, plant: Project) -> dict[str, str]:
    figures = {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for label, arguments in commands(plant, folder):
            with open(folder / "log.txt", "w", encoding="utf-8") as log:
                start = time.perf_counter()
                process = subprocess.Popen([program, *arguments], cwd=folder, stdout=log, stderr=log)
                _, status, usage = os.wait4(process.pid, 0)
                seconds = time.perf_counter() - start
            said = folder / ("reply.txt" if arguments[0] == "host" else "log.txt")
            text = said.read_text(encoding="utf-8")
            failed = status != 0 or "\nerror\t" in text
            figures[label] = "failed" if failed else f"{seconds:.1f} s, {usage.ru_maxrss // 1000} MB"
            print(label, figures[label], text[-600:] if failed else "", file=sys.stderr)
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("plant", type=Path)
    parser.add_argument("--copies", type=int, nargs="+", default=[1, 9])
    options = parser.parse_args()
    plants = [repeated(json.loads(options.plant.read_text(encoding="utf-8")), copies) for copies in options.copies]
    columns = [measured(options.program.resolve(), plant) for plant in plants]
    print("| Command |", " | ".join(f"{len(plant['equipment']):,} items" for plant in plants), "|")
    print("|---" * (1 + len(plants)) + "|")
    for label in columns[0]:
        print(f"| {label} |", " | ".join(column[label] for column in columns), "|")


if __name__ == "__main__":
    main()
