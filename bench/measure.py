#!/usr/bin/env python3
"""Measures every speed and memory target as a ratio within one run. Exits 1 if one is missed."""
import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

Word = Union[str, int, Path]


@dataclass
class Cost:
    seconds: float
    megabytes: float


def once(command: list[Word]) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL, env={**os.environ, "LC_ALL": "C"}) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"failed: {command}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1000)


def best(command: list[Word], runs: int = 5) -> Cost:
    """The fastest of several runs, since other load only ever adds time."""
    return min((once(command) for _ in range(runs)), key=lambda cost: cost.seconds)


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
        print(f"| {work} | {value:,.{1 if value < 100 else 0}f} {unit} | "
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
            one, two = (best([self.tmesh, *words, "--jobs", n], 2).seconds for n in (1, 2))
            self.row(f"{work}, 2 threads beside 1", one / two, "times faster", 1.7, False)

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
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(parser.parse_args().build, Path(folder))
        print(f"One unit is {bench.unit * 1000:.0f} ms.\n\n| work | measured | target |")
        print("|---|---|---|")
        bench.whole_process()
        bench.macaulay2()
        bench.threads()
        bench.stages()
    return int(bench.missed)


if __name__ == "__main__":
    sys.exit(main())
