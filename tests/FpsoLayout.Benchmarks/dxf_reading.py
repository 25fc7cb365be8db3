"""Times `fpso-layout inspect` beside ezdxf on large drawings, each as a whole process, with its peak memory.

Usage: dxf_reading.py PATH_TO_FPSO_LAYOUT [--megabytes 10 100] [--runs 3]

A drawing is the M-10 sample among other people's work: lines, outlines, circles, notes, meshes and blocks.
fpso-layout reads and measures all of it; ezdxf only loads it. Needs Linux and ezdxf.
"""
import argparse
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Iterator

SAMPLES = Path(__file__).resolve().parents[2] / "cad-templates" / "samples"
MEGABYTE = 1_000_000
FIRST_HANDLE, HANDLE_SEED = 0x10000, 0x10000000
BOX_FACES = [(1, 4, 3, 2), (5, 6, 7, 8), (1, 2, 6, 5), (2, 3, 7, 6), (3, 4, 8, 7), (4, 1, 5, 8)]

Tags = list[tuple[int, object]]


class OtherWork:
    """An endless, seeded supply of entities on levels that are not input."""

    def __init__(self) -> None:
        self.random = random.Random(1)
        self.handle = FIRST_HANDLE
        self.layer = "0"

    def entities(self) -> Iterator[Tags]:
        kinds = [self.line, self.outline, self.circle, self.note, self.mesh, self.insert]
        while True:
            self.layer = f"STEEL-{self.random.randrange(20)}"
            yield self.random.choices(kinds, weights=[45, 20, 10, 10, 5, 10])[0]()

    def head(self, kind: str, *subclasses: str) -> Tags:
        self.handle += 1
        tags: Tags = [(0, kind), (5, f"{self.handle:X}"), (100, "AcDbEntity"), (8, self.layer)]
        return tags + [(100, subclass) for subclass in subclasses]

    def point(self, code: int = 10, axes: int = 3) -> Tags:
        return [(code + 10 * axis, self.random.uniform(0, 300_000)) for axis in range(axes)]

    def line(self) -> Tags:
        return self.head("LINE", "AcDbLine") + self.point() + self.point(11)

    def outline(self) -> Tags:
        corners = [tag for _ in range(6) for tag in self.point(axes=2)]
        return self.head("LWPOLYLINE", "AcDbPolyline") + [(90, 6), (70, 1)] + corners + [(42, 0.4)]

    def circle(self) -> Tags:
        return self.head("CIRCLE", "AcDbCircle") + self.point() + [(40, 250.0)]

    def note(self) -> Tags:
        return self.head("TEXT", "AcDbText") + self.point() + [(40, 200.0), (1, "SEE DETAIL 4"), (100, "AcDbText")]

    def mesh(self) -> Tags:
        tags = self.head("POLYLINE", "AcDbPolyFaceMesh") + [(66, 1), (70, 64), (71, 8), (72, 6)]
        for _ in range(8):
            tags += self.head("VERTEX", "AcDbVertex", "AcDbPolyFaceMeshVertex") + self.point() + [(70, 192)]
        for face in BOX_FACES:
            tags += self.head("VERTEX", "AcDbFaceRecord") + [(10, 0.0), (20, 0.0), (30, 0.0), (70, 128)]
            tags += enumerate(face, 71)
        return tags + self.head("SEQEND")

    def insert(self) -> Tags:
        turn = self.random.uniform(0, 360)
        return self.head("INSERT", "AcDbBlockReference") + [(2, "SUPPORT")] + self.point() + [(50, turn)]

    def support_block(self) -> Tags:
        start = self.head("BLOCK", "AcDbBlockBegin") + [(2, "SUPPORT"), (70, 0), (10, 0.0), (20, 0.0), (30, 0.0)]
        return start + self.mesh() + self.circle() + self.outline() + self.head("ENDBLK", "AcDbBlockEnd")


def text_of(tags: Tags) -> str:
    return "".join(f"{code:3}\n{value}\n" for code, value in tags)


def write_drawing(path: Path, megabytes: int) -> None:
    work = OtherWork()
    sample = (SAMPLES / "p76-m10.dxf").read_text(encoding="utf-8")
    sample = re.sub(r"(\$HANDSEED\n *5\n)\w+", rf"\g<1>{HANDLE_SEED:X}", sample)
    sample = sample.replace("\nBLOCKS\n", "\nBLOCKS\n" + text_of(work.support_block()))
    before, mark, after = sample.partition("\nENTITIES\n")
    with path.open("w", encoding="utf-8") as drawing:
        size = len(after) + drawing.write(before + mark)
        entities = work.entities()
        while size < megabytes * MEGABYTE:
            size += drawing.write(text_of(next(entities)))
        drawing.write(after)
    shutil.copyfile(SAMPLES / "p76-m10.fpso.json", path.with_suffix(".fpso.json"))


def run_once(command: list[str]) -> tuple[float, float]:
    """Seconds, and peak resident megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"{' '.join(command)} exited with status {process.returncode}.")
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / MEGABYTE


def compare(program: str, drawing: Path, runs: int) -> None:
    size = drawing.stat().st_size / MEGABYTE
    commands = {
        "ezdxf readfile": [sys.executable, "-c", "import ezdxf, sys; ezdxf.readfile(sys.argv[1])", str(drawing)],
        "fpso-layout inspect": [program, "inspect", str(drawing)],
        "fpso-layout inspect --json": [program, "inspect", str(drawing), "--json"],
    }
    baseline = 0.0
    for name, command in commands.items():
        times, peaks = zip(*(run_once(command) for _ in range(runs)))
        seconds, peak = statistics.median(times), max(peaks)
        baseline = baseline or seconds
        row = f"| {size:.0f} MB | {name} | {seconds:.2f} | {baseline / seconds:.1f} | {peak:.0f} | {peak / size:.1f} |"
        print(row, flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", help="the path of fpso-layout, built in Release")
    parser.add_argument("--megabytes", type=int, nargs="+", default=[10, 100])
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    print("| File | Reader | Median seconds | Times ezdxf's speed | Peak MB | Times the file's size |")
    print("|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for megabytes in arguments.megabytes:
            drawing = Path(folder) / "plant.dxf"
            write_drawing(drawing, megabytes)
            compare(arguments.program, drawing, arguments.runs)


if __name__ == "__main__":
    main()
