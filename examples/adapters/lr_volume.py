#!/usr/bin/env python3
"""LR B-splines in three variables. It reads knots and insertions, and prints a functions file.

    tmesh crosscheck --against 'python3 examples/adapters/lr_volume.py {}' --format insertions \\
        --volume --require same
"""
import json
import sys
from collections import defaultdict
from itertools import product
from typing import Any, Optional

Knots = tuple[float, ...]
BSpline = tuple[Knots, ...]  # the local knots in s, t and u
Planes = list[dict[float, list[tuple[list[float], int]]]]  # rectangles, with their multiplicities


def covers(rectangles: list[list[float]], function: BSpline, axis: int) -> bool:
    """Whether together they cross the whole support. It is enough to try their sides."""
    a, b = (k for k in range(3) if k != axis)
    near = [r for r in rectangles
            if all(r[k] < function[k][-1] and function[k][0] < r[k + 3] for k in (a, b))]
    xs, ys = ({function[k][0], *(r[k + 3] for r in near if r[k + 3] < function[k][-1])}
              for k in (a, b))
    return all(any(r[a] <= x < r[a + 3] and r[b] <= y < r[b + 3] for r in near)
               for x in xs for y in ys)


def halves(function: BSpline, planes: Planes) -> Optional[list[BSpline]]:
    for axis, x in enumerate(function):
        for at, rectangles in planes[axis].items():
            if x[0] < at < x[-1] and covers([r for r, times in rectangles if times > x.count(at)],
                                            function, axis):
                more = tuple(sorted((*x, at)))
                return [(*function[:axis], knots, *function[axis + 1:])
                        for knots in (more[:-1], more[1:])]
    return None


def refined(request: dict[str, Any]) -> list[BSpline]:
    planes: Planes = [defaultdict(list) for _ in range(3)]
    for insertion in request["insertions"]:
        r = insertion["corners"]
        axis = next(k for k in range(3) if r[k] == r[k + 3])
        planes[axis][r[axis]].append((r, insertion["multiplicity"]))
    work: list[BSpline] = list(product(*([tuple(x[k:k + m + 2]) for k in range(len(x) - m - 1)]
                                         for m, x in zip(request["degree"], request["knots"]))))
    seen, minimal = set(work), []
    while work:
        function = work.pop()
        parts = halves(function, planes)
        if parts is None:
            minimal.append(function)
        work += [part for part in parts or () if part not in seen]
        seen.update(parts or ())
    return sorted(minimal)


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        given = json.load(file)
    print(json.dumps({"degree": given["degree"],
                      "functions": [{"knots": knots} for knots in refined(given)]}))
