"""Revises and compares whole plants on several seeds, and measures how much moves.

Usage: revisions.py PATH_TO_FPSO_LAYOUT CASES [--seeds 1 2 3] [--only revision clearance compare] [--keep FOLDER]
"""
import argparse
import json
import math
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

Layout = dict[str, Any]
FIRST_LIMIT, FAR = "10", 2.0


@dataclass
class Bench:
    program: Path
    cases: Path
    folder: Path
    seed: int

    def run(self, name: str, *arguments: object) -> tuple[Path, float]:
        """The output folder, and the seconds taken."""
        out = self.folder / f"{name}-{self.seed}"
        command = [str(word) for word in (self.program, *arguments, "--seed", self.seed, "--out", out)]
        start = time.perf_counter()
        with open(out.with_suffix(".txt"), "w", encoding="utf-8") as log:
            subprocess.run(command, stdout=log, stderr=log, check=False)
        return out, time.perf_counter() - start

    def revise(self, name: str, before: list[Path], after: list[Path]) -> str:
        first, _ = self.run(name, "solve", *before, "--route", "--time-limit", FIRST_LIMIT)
        second, seconds = self.run(f"{name}-revised", "solve", *after, "--from", first / "layout.json")
        if not (second / "layout.json").exists():
            return f"no revision, {seconds:.1f} s"
        return f"{disturbance(read(first / 'layout.json'), read(second / 'layout.json'))}, {seconds:.1f} s"


def read(path: Path) -> Layout:
    return json.loads(path.read_text(encoding="utf-8"))


def arrangement(layout: Layout) -> list[tuple[str, str, int]]:
    """Each module's side, id and decks, in order along its row."""
    def decks(module: str) -> int:
        return max((item["deck"] + 1 for item in layout["equipment"] if item["module"] == module), default=0)

    modules = sorted(layout["modules"], key=lambda module: (module.get("side", ""), module.get("x", 0)))
    return [(module.get("side", ""), module["id"], decks(module["id"])) for module in modules]


def disturbance(before: Layout, after: Layout) -> str:
    def aft_end(layout: Layout, item: Layout) -> float:
        return next(one["x"] - one["length"] / 2 for one in layout["modules"] if one["id"] == item["module"])

    def moved_far(old: Layout, new: Layout, on_hull: bool) -> bool:
        slide = aft_end(after, new) - aft_end(before, old) if on_hull else 0
        distance = math.dist((old["x"], old["y"]), (new["x"] + slide, new["y"]))
        return distance > FAR or (old["module"], old["deck"]) != (new["module"], new["deck"])

    earlier = {item["id"]: item for item in before["equipment"]}
    pairs = [(earlier[item["id"]], item) for item in after["equipment"] if item["id"] in earlier]
    within, on_hull = (sum(moved_far(old, new, frame) for old, new in pairs) for frame in (False, True))
    kept = "kept" if arrangement(before) == arrangement(after) else "CHANGED"
    routed = [sum(bool(pipe.get("route")) for pipe in layout["pipes"]) for layout in (before, after)]
    growth = after["cost"]["total"] / before["cost"]["total"] - 1
    return (f"sides, order and decks {kept}, far: {within} in their modules and {on_hull} on the hull, "
            f"{growth:+.2%}, routes {routed}")


def revision(bench: Bench) -> None:
    folder = bench.cases / "topsides"
    for name in ("plain", "ship"):
        rest = folder / f"{name}.json"
        found = bench.revise(name, [folder / "topsides.xlsx", rest], [folder / "topsides-b.xlsx", rest])
        print(f"revision B, {name}, seed {bench.seed}: {found}", flush=True)


def clearance(bench: Bench) -> None:
    given, roomy = bench.cases / "synthetic/plant-227.json", bench.folder / "roomy.json"
    plant = read(given)
    roomy.write_text(json.dumps(plant | {"clearance": plant["clearance"] | {"horizontal": 1.6}}), encoding="utf-8")
    print(f"clearance 1.6 m, seed {bench.seed}: {bench.revise('plant-227', [given], [roomy])}", flush=True)


def compare(bench: Bench) -> None:
    folder = bench.cases / "topsides"
    options = ["--option", folder / "topsides.xlsx", "--option", folder / "three-trains.xlsx"]
    for name in ("plain", "ship"):
        out, seconds = bench.run(f"{name}-options", "compare", folder / f"{name}.json", *options)
        first, second = (read(out / f"layout-{number}.json")["cost"]["total"] for number in (1, 2))
        print(f"three trains, {name}, seed {bench.seed}: {second - first:+,.0f} on {first:,.0f}, "
              f"{second / first - 1:+.2%}, {seconds:.1f} s", flush=True)


def main() -> None:
    trials: dict[str, Callable[[Bench], None]] = {trial.__name__: trial for trial in (revision, clearance, compare)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("cases", type=Path)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3, 4, 5])
    parser.add_argument("--only", nargs="+", choices=trials, default=list(trials))
    parser.add_argument("--keep", type=Path, help="a folder in which to leave the results")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(exist_ok=True)
        for name in options.only:
            for seed in options.seeds:
                trials[name](Bench(options.program, options.cases, folder, seed))


if __name__ == "__main__":
    main()
