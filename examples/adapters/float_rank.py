#!/usr/bin/env python3
"""The dimension by a floating-point rank, which is sometimes wrong: that is the point of it.

    tmesh crosscheck --against 'python3 examples/adapters/float_rank.py {}' --format json
"""
import itertools
import json
import math
import sys
from fractions import Fraction
from typing import Any, Iterator

Row = dict[tuple[int, int, int], float]  # (cell, power of s, power of t) -> coefficient


def conditions(mesh: dict[str, Any]) -> Iterator[Row]:
    """Equal derivatives across each edge. Axis 0 is s, and its edges are vertical."""
    cells = [[Fraction(x) for x in cell] for cell in mesh["cells"]]
    degree = mesh["degree"]
    for (a, one), (b, other) in itertools.permutations(enumerate(cells), 2):
        for axis in (0, 1):
            at = other[axis]
            low, high = max(one[1 - axis], other[1 - axis]), min(one[3 - axis], other[3 - axis])
            if one[axis + 2] != at or low >= high:
                continue
            order = min((s["order"] for s in mesh["segments"]
                         if s["direction"] == "vh"[axis] and Fraction(s["at"]) == at
                         and Fraction(s["from"]) <= low < Fraction(s["to"])),
                        default=mesh["smoothness"][axis])
            for k, j in itertools.product(range(order + 1), range(degree[1 - axis] + 1)):
                yield {(cell, j if axis else i, i if axis else j):
                       sign * math.perm(i, k) * float(at) ** (i - k)
                       for cell, sign in ((a, 1), (b, -1)) for i in range(k, degree[axis] + 1)}


def rank(rows: list[Row], tolerance: float = 1e-9) -> int:
    """Gaussian elimination with partial pivoting."""
    found = 0
    for column in sorted({key for row in rows for key in row}):
        users = [row for row in rows if abs(row.get(column, 0.0)) > tolerance]
        if not users:
            continue
        pivot = max(users, key=lambda row: abs(row[column]))
        for row in users:
            if row is not pivot:
                factor = row[column] / pivot[column]
                for key, value in pivot.items():
                    row[key] = row.get(key, 0.0) - factor * value
        pivot.clear()
        found += 1
    return found


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        data = json.load(file)
    if "boundary" in data:
        sys.exit("this example knows no boundary conditions")
    unknowns = len(data["cells"]) * (data["degree"][0] + 1) * (data["degree"][1] + 1)
    print(unknowns - rank(list(conditions(data))))
