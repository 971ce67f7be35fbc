#!/usr/bin/env python3
"""The share of generated meshes with a core that `tmesh stability` decides, by degree."""
import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def decide(tmesh: str, mesh: Path) -> tuple[int, str, float]:
    start = time.perf_counter()
    run = subprocess.run([tmesh, "stability", mesh, "--timeout", "10", "--json"],
                         stdout=subprocess.PIPE, check=False)
    record = json.loads(run.stdout)
    return max(record["degree"]), record["verdict"], time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tmesh", default=str(Path(__file__).parents[1] / "build" / "tmesh"))
    parser.add_argument("--count", type=int, default=1000)
    parser.epilog = "Other flags go to tmesh generate."
    options, flags = parser.parse_known_args()
    groups: dict[str, list[tuple[str, float]]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        subprocess.run([options.tmesh, "generate", "--core", "--count", str(options.count),
                        "--max-cells", "150", "--min-degree", "2", "--max-degree", "5",
                        "--out", folder, *flags], check=True)
        for degree, verdict, seconds in pool.map(lambda mesh: decide(options.tmesh, mesh),
                                                 sorted(Path(folder).iterdir())):
            for group in (str(degree), "all"):
                groups[group].append((verdict, seconds))
    print("| larger degree | meshes | stable | unstable | decided | median time |")
    print("|---|---|---|---|---|---|")
    for group, results in sorted(groups.items()):
        verdicts = [verdict for verdict, _ in results]
        share = 1 - verdicts.count("unknown") / len(results)
        print(f"| {group} | {len(results)} | {verdicts.count('stable')} | "
              f"{verdicts.count('unstable')} | {share:.1%} | "
              f"{statistics.median(seconds for _, seconds in results):.2f} s |")
    return int(share < 0.95)


if __name__ == "__main__":
    sys.exit(main())
