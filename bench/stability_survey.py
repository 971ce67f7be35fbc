#!/usr/bin/env python3
"""How many generated meshes with a core `tmesh stability` decides, by degree and by step."""
import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple


class Outcome(NamedTuple):
    degree: int
    verdict: str
    step: str
    verified: bool
    seconds: float


def decide(tmesh: str, mesh: Path) -> Outcome:
    start = time.perf_counter()
    run = subprocess.run([tmesh, "stability", mesh, "--verify", "--timeout", "10", "--json"],
                         stdout=subprocess.PIPE, check=False)
    record = json.loads(run.stdout)
    return Outcome(max(record["degree"]), record["verdict"], record["decided_by"] or "none",
                   record["verified"], time.perf_counter() - start)


def print_row(group: str, outcomes: list[Outcome]) -> float:
    verdicts = Counter(outcome.verdict for outcome in outcomes)
    verified = sum(outcome.verified for outcome in outcomes if outcome.verdict == "stable")
    share = 1 - verdicts["unknown"] / len(outcomes)
    print(f"| {group} | {len(outcomes)} | {verdicts['stable']} | {verified} | "
          f"{verdicts['unstable']} | {share:.1%} | "
          f"{statistics.median(outcome.seconds for outcome in outcomes):.2f} s |")
    return share


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tmesh", default=str(Path(__file__).parents[1] / "build" / "tmesh"))
    parser.add_argument("--count", type=int, default=1000)
    parser.epilog = "Other flags go to tmesh generate."
    options, flags = parser.parse_known_args()
    # Without the checker, every verdict would be counted as one that it did not accept.
    trial = subprocess.run([options.tmesh, "verify", "-"], input="degree 2 2\nbox 0 0 1 1\n",
                           stdout=subprocess.PIPE, text=True, check=False)
    if trial.returncode != 0:
        sys.exit(f"The survey needs the checker. A trial gave:\n{trial.stdout}")
    groups: dict[str, list[Outcome]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        subprocess.run([options.tmesh, "generate", "--core", "--count", str(options.count),
                        "--max-cells", "150", "--min-degree", "2", "--max-degree", "5",
                        "--out", folder, *flags], check=True)
        for outcome in pool.map(lambda mesh: decide(options.tmesh, mesh),
                                sorted(Path(folder).iterdir())):
            for group in (str(outcome.degree), "all"):
                groups[group].append(outcome)
    print("| larger degree | meshes | stable | verified | unstable | decided | median time |")
    print("|---|---|---|---|---|---|---|")
    for group, outcomes in sorted(groups.items()):
        share = print_row(group, outcomes)
    steps = Counter(outcome.step for outcome in groups["all"]).most_common()
    print("\nDecided by:", ", ".join(f"{step} {count}" for step, count in steps))
    return int(share < 0.95)


if __name__ == "__main__":
    sys.exit(main())
