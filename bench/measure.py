#!/usr/bin/env python3
"""Measures every speed and memory target as a ratio within one run. Exits 1 if one is missed."""
import argparse
import gzip
import json
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

Word = Union[str, int, Path]

# Files saved by other software are not ours to ship. Their rows are left out where they are absent.
OTHERS = Path(os.environ.get("TMESH_DATA", Path(__file__).resolve().parents[2] / "shared" / "data"))

# The cells that give a little over 100,000 bicubic anchors.
ANCHORED = {"levels": 71_000, "bricks": 70_000}


@dataclass
class Cost:
    seconds: float
    megabytes: float


def once(command: list[Word], codes: tuple[int, ...] = (0,)) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL, env={**os.environ, "LC_ALL": "C"}) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in codes:
        sys.exit(f"failed: {command}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1000)


def best(command: list[Word], runs: int = 5, codes: tuple[int, ...] = (0,)) -> Cost:
    """The fastest of several runs, since other load only ever adds time."""
    return min((once(command, codes) for _ in range(runs)), key=lambda cost: cost.seconds)


def beside(one: list[Word], other: list[Word], runs: int) -> float:
    """The ratio of their fastest times. They take turns, so that a slow spell meets both."""
    pairs = [(once(one).seconds, once(other).seconds) for _ in range(runs)]
    return min(a for a, _ in pairs) / min(b for _, b in pairs)


class Bench:
    def __init__(self, build: Path, folder: Path) -> None:
        self.build, self.folder, self.tmesh = build, folder, build / "tmesh"
        self.missed = False
        self.unit = best(["wc", "-w", self.mesh("levels", 10**6)], 9).seconds

    def mesh(self, family: str, cells: int, *options: str) -> Path:
        path = self.folder / f"{family}{cells}{''.join(options)}.tmesh"
        if not path.exists():
            once([self.tmesh, "generate", "--family", family, "--cells", cells, "--cell-list",
                  "--out", path, *options])
        return path

    def dim(self, family: str, cells: int, *options: str) -> Cost:
        return best([self.tmesh, "dim", self.mesh(family, cells, *options)])

    def row(self, work: str, value: float, unit: str, target: float, at_most: bool = True) -> None:
        met = value <= target if at_most else value >= target
        self.missed |= not met
        print(f"| {work} | {value:,.{2 if value < 1 else 1 if value < 100 else 0}f} {unit} | "
              f"{'at most' if at_most else 'at least'} {target:,}{'' if met else ' (missed)'} |",
              flush=True)

    def units(self, work: str, cost: Cost, target: float) -> None:
        self.row(work, cost.seconds / self.unit, "units", target)

    def whole_process(self) -> None:
        small, medium, large = (self.dim("levels", 10**k) for k in (5, 6, 7))
        self.units("`dim`, levels, 10^6 cells", medium, 6)
        self.row("its memory", medium.megabytes, "MB", 400)
        for step, less, more in (("10^5 to 10^6", small, medium), ("10^6 to 10^7", medium, large)):
            self.row(f"time, {step} cells", more.seconds / less.seconds, "times", 13)
            self.row(f"memory, {step} cells", more.megabytes / less.megabytes, "times", 13)
        for family in ("quadtree", "splits"):
            self.units(f"`dim`, {family}, 10^6", self.dim(family, 10**6), 15)
        self.units("`dim`, levels, 10^6, degree 4 and order 2",
                   self.dim("levels", 10**6, "--degree", "4", "--smoothness", "2"), 15)
        self.units("`dim`, levels, 10^6, 16-digit decimals",
                   self.dim("levels", 10**6, "--spacing", "decimal"), 15)
        self.units("`dim`, bricks, 30,000", self.dim("bricks", 30_000), 30)
        self.units("`dim`, bricks, 100,000", self.dim("bricks", 100_000), 300)
        self.units("`check`, bricks, 1,000",
                   best([self.tmesh, "check", self.mesh("bricks", 1000)], 2), 200)

    def holes(self) -> None:
        for family in ("tensor", "levels", "bricks"):
            lines = self.mesh(family, 100_000).read_text().splitlines(keepends=True)
            gone = set(random.Random(1).sample(range(2, len(lines)), 1000))
            path = self.folder / "holes.tmesh"
            path.write_text("".join(line for k, line in enumerate(lines) if k not in gone))
            ratio = beside([self.tmesh, "dim", path],
                           [self.tmesh, "dim", self.mesh(family, 100_000)], 30)
            self.row(f"`dim`, {family}, 100,000, with 1,000 holes beside none", ratio, "times", 2)

    def spaces(self) -> None:
        mesh = self.mesh("levels", 10**6)
        free = best([self.tmesh, "dim", mesh], 9).seconds
        ratio = max(best([self.tmesh, "dim", mesh, "--boundary", orders]).seconds / free
                    for orders in ("0", "2", "left=0"))
        self.row("`dim`, levels, 10^6, with `--boundary` beside without", ratio, "times", 2)
        for family in ("levels", "bricks"):
            path = self.folder / f"control-{family}.json"
            once([self.tmesh, "generate", "--to", "tspline", "--family", family, "--degree", 3,
                  "--orders", "highest", "--cells", ANCHORED[family], "--out", path])
            anchors = json.loads(subprocess.check_output([self.tmesh, "dim", path, "--json"],
                                                         stderr=subprocess.DEVNULL))["declared"]
            self.units(f"`audit`, a T-spline on {family}, {anchors:,} anchors",
                       best([self.tmesh, "audit", path], 3, (0, 1)), 30)

    def bases(self) -> None:
        costs = []
        for functions in (10**4, 10**5):
            path = self.folder / f"boxes{functions}.xml"
            once([self.tmesh, "generate", "--degree", 3, "--cells", 2 * functions, "--out", path])
            audit: list[Word] = [self.tmesh, "audit", path, "--require", "independent"]
            record = json.loads(subprocess.check_output([*map(str, audit), "--json"]))
            costs.append(best(audit).seconds * functions / record["functions"])
        self.row("`audit`, hierarchical, 10^4 to 10^5 functions", costs[1] / costs[0], "times", 15)
        if not OTHERS.is_dir():
            return print("| `audit` and `basis` on other software's files | not measured | |")
        for name, target in (("3k", 0.5), ("25k", 10)):
            path = self.folder / f"large-{name}.lr"
            path.write_bytes(gzip.decompress((OTHERS / "bases" / f"{path.name}.gz").read_bytes()))
            cost = best([self.tmesh, "audit", path], codes=(0, 1))
            self.units(f"`audit`, LR, {name} functions", cost, target)
        self.row("its memory", cost.megabytes, "MB", 500)
        slowest = max((once([self.tmesh, "basis", file, "--out", self.folder / f"b{k}/b.json"],
                            (0, 2)) for k, file in enumerate((OTHERS / "public").glob("*/*"))),
                      key=lambda cost: cost.seconds)
        self.units("`basis`, the slowest public file", slowest, 50)

    def doubles(self) -> None:
        library = Path(__file__).resolve().parents[1] / "examples" / "adapters" / "thb_refine.py"
        costs = []
        for functions in (10**4, 10**5):
            boxes, pieces = self.folder / f"thb{functions}.xml", self.folder / "pieces.json"
            once([self.tmesh, "generate", "--degree", 2, "--cells", functions * 8 // 5,
                  "--spacing", "decimal", "--out", boxes])
            with pieces.open("w") as file:
                subprocess.run([sys.executable, library, boxes], stdout=file, check=True)
            count = json.loads(subprocess.check_output([self.tmesh, "dim", boxes, "--json"]))
            cost = best([self.tmesh, "audit", boxes, "--functions", pieces, "--tolerance", "1e-9",
                         "--require", "independent"], 2)
            costs.append(Cost(cost.seconds * functions / count["declared"], cost.megabytes))
        self.units("`audit --tolerance`, 10^4 biquadratic THB-splines as pieces in doubles",
                   costs[0], 60)
        self.row("the same, 10^4 to 10^5 functions", costs[1].seconds / costs[0].seconds, "times",
                 15)

    def values(self) -> None:
        bricks: list[Word] = [self.tmesh, "basis", self.mesh("bricks", 1000)]
        self.units("`basis`, bricks, 1,000", best(bricks, 3), 40)
        nested = self.folder / "nested.tmesh"
        nested.write_text("degree 3 3\ncell 500 500 501 501\n" + "".join(
            f"cell {k} {k} {k + 1} 501\ncell {k + 1} {k} 501 {k + 1}\n" for k in range(500)))
        self.units("`basis`, 1,001 cells of nested L shapes",
                   best([self.tmesh, "basis", nested], 3), 40)
        mend: list[Word] = [self.tmesh, "basis", "--condition", "1e8"]
        ratio = beside([*mend, self.mesh("levels", 10**5)], [*mend, self.mesh("levels", 10**4)], 2)
        self.row("`basis --condition 1e8`, levels, 10^4 to 10^5 cells", ratio, "times", 15)
        seconds = subprocess.check_output(
            [sys.executable, Path(__file__).with_name("evaluate.py")],
            env={**os.environ, "PYTHONPATH": str(self.build / "python")})
        self.row("`evaluate`, 10^6 points of an LR surface of 10,000 cells",
                 float(seconds) / self.unit, "units", 10)

    def verify(self) -> None:
        small, large = (best([self.tmesh, "verify", self.mesh("levels", 10**k)]) for k in (5, 6))
        self.units("`verify`, levels, 10^6", large, 60)
        self.row("its memory, in the larger process", large.megabytes, "MB", 8000)
        self.row("`verify`, 10^5 to 10^6 cells", large.seconds / small.seconds, "times", 15)
        self.units("`verify`, bricks, 10,000",
                   best([self.tmesh, "verify", self.mesh("bricks", 10_000)], 2), 400)
        if not OTHERS.is_dir():
            return print("| `audit --verify` on other software's files | not measured | |")
        for name, verdict in (("20k", "a basis"), ("25k", "dependent")):
            audit: list[Word] = [self.tmesh, "audit", OTHERS / "bases" / f"large-{name}.lr.gz",
                                 "--verify"]
            run = subprocess.run([*map(str, audit), "--json"], capture_output=True, check=False)
            if not json.loads(run.stdout)["verified"]:
                sys.exit(f"not verified: {audit}")
            self.units(f"`audit --verify`, LR, {name} functions, {verdict}",
                       best(audit, 2, (0, 1)), 200)

    def volumes(self) -> None:
        small, medium, large = (best([self.tmesh, "dim", self.mesh("octree", 10**k)], runs)
                                for k, runs in ((4, 5), (5, 5), (6, 2)))
        self.units("`dim`, an octree, 10^5 cells", medium, 60)
        self.row("its memory", medium.megabytes, "MB", 2000)
        for step, less, more in (("10^4 to 10^5", small, medium), ("10^5 to 10^6", medium, large)):
            self.row(f"octree, time, {step} cells", more.seconds / less.seconds, "times", 15)
            self.row(f"octree, memory, {step} cells", more.megabytes / less.megabytes, "times", 15)
        self.units("`dim`, a volume of bricks, 10,000",
                   best([self.tmesh, "dim", self.mesh("bricks", 10_000, "--volume")], 2), 60)
        library = Path(__file__).resolve().parents[1] / "examples" / "adapters" / "lr_volume.py"
        insertions, functions = self.folder / "insertions.json", self.folder / "lr-volume.json"
        once([self.tmesh, "generate", "--to", "insertions", "--degree", "2,2,2", "--cells", 20_000,
              "--out", insertions])
        functions.write_bytes(subprocess.check_output([sys.executable, library, insertions]))
        count = len(json.loads(functions.read_text())["functions"])
        self.units(f"`audit`, an LR volume, {count:,} functions",
                   best([self.tmesh, "audit", insertions, "--functions", functions], 3, (0, 1)), 60)

    def stabilize(self) -> None:
        self.units("`stabilize`, levels, 100,000",
                   best([self.tmesh, "stabilize", self.mesh("levels", 100_000)], 2), 100)
        small, large = (best([self.tmesh, "stabilize", self.mesh("bricks", cells)]).seconds
                        for cells in (3000, 30_000))
        self.row("`stabilize`, bricks, 3,000 to 30,000", large / small, "times", 15)

    def macaulay2(self) -> None:
        work = "`dim` beside Macaulay2, bricks, 100"
        if not shutil.which("M2"):
            return print(f"| {work} | not measured: M2 is absent | |")
        script = self.folder / "bricks.m2"
        once([self.tmesh, "convert", self.mesh("bricks", 100), "--out", script])
        ratio = best(["M2", "--script", script], 2).seconds / self.dim("bricks", 100).seconds
        self.row(work, ratio, "times faster", 100, False)

    def threads(self) -> None:
        corpus = self.folder / "corpus"
        once([self.tmesh, "generate", "--count", 400, "--out", corpus])
        runs: dict[str, list[Word]] = {"`fuzz`": ["fuzz", "--count", 200],
                                       "`check` on a folder": ["check", corpus]}
        for work, words in runs.items():
            ratio = beside([self.tmesh, *words, "--jobs", 1], [self.tmesh, *words, "--jobs", 2], 3)
            self.row(f"{work}, 2 threads beside 1", ratio, "times faster", 1.7, False)

    def stages(self) -> None:
        output = subprocess.check_output(
            [self.build / "bench" / "stages", "--benchmark_format=json"])
        stage: dict[str, Any] = {b["name"]: b for b in json.loads(output)["benchmarks"]}

        def ratio(slow: str, fast: str, result: str) -> float:
            if stage[slow][result] != stage[fast][result]:
                sys.exit(f"{slow} and {fast} differ in their {result}")
            return float(stage[slow]["real_time"] / stage[fast]["real_time"])

        self.row("fast engine beside the reference's H2, bricks, 1,000",
                 ratio("engine/reference", "engine/fast", "dimension"), "times faster", 1000, False)
        for cells in (30_000, 100_000):
            ours = stage[f"elimination/{cells}"]
            work = (f"elimination beside LinBox, bricks, {cells:,} "
                    f"({ours['rows']:,.0f} x {ours['columns']:,.0f})")
            if f"linbox/{cells}" in stage:
                self.row(work, ratio(f"linbox/{cells}", f"elimination/{cells}", "rank"),
                         "times faster", 1, False)
            else:
                print(f"| {work} | not measured: LinBox is absent | |")

        print("\n| stage (levels, 10^6 cells) | ms |\n|---|---|")
        for name in ("reading", "euler_term", "reduction", "core_ranks"):
            print(f"| {name.replace('_', ' ')} | {stage[name]['real_time'] / 1e6:.0f} |")
        print("\n| 10,000 cells | MISs | after rule 1 | after rule 2 | ranks after rule 1 | "
              "ranks after rule 2 |\n|---|---|---|---|---|---|")
        for family in ("splits", "quadtree", "levels", "bricks"):
            one, two = (stage[f"rules/{family}/{k}"] for k in (1, 2))
            ratio(f"rules/{family}/1", f"rules/{family}/2", "h0")
            print(f"| {family} | {one['strands']:.0f} | {one['left']:.0f} | {two['left']:.0f} | "
                  f"{one['real_time'] / 1e6:.1f} ms | {two['real_time'] / 1e6:.1f} ms |")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a build folder with the benchmarks")
    groups = ["whole_process", "holes", "spaces", "bases", "doubles", "values", "verify",
              "volumes", "stabilize", "macaulay2", "threads", "stages"]
    parser.add_argument("--only", nargs="+", choices=groups, default=groups, help="groups of rows")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(options.build, Path(folder))
        print(f"One unit is {bench.unit * 1000:.0f} ms.\n\n| work | measured | target |")
        print("|---|---|---|")
        for group in options.only:
            getattr(bench, group)()
    return int(bench.missed)


if __name__ == "__main__":
    sys.exit(main())
