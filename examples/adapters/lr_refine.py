#!/usr/bin/env python3
"""A small LR B-spline library. It reads knots and insertions, and prints an .lr file.

    tmesh crosscheck --against 'python3 examples/adapters/lr_refine.py {}' --format insertions \\
        --require same

It passes that on every case. Its B-splines are still sometimes dependent or too few, as LR
B-splines can be.
"""
import json
import sys
from dataclasses import dataclass
from typing import Any, Iterator, Optional

Knots = tuple[float, ...]
BSpline = tuple[Knots, Knots]  # the local knots in s and in t


@dataclass(frozen=True)
class Line:
    axis: int  # 0 where s is constant, 1 where t is
    at: float
    start: float
    stop: float
    multiplicity: int


class Surface:
    def __init__(self, degree: list[int], knots: list[Knots]) -> None:
        self.degree = degree
        self.lines = [Line(axis, x, knots[1 - axis][0], knots[1 - axis][-1], knots[axis].count(x))
                      for axis in (0, 1) for x in sorted(set(knots[axis]))]
        s, t = ([knots[axis][k:k + degree[axis] + 2]
                 for k in range(len(knots[axis]) - degree[axis] - 1)] for axis in (0, 1))
        # Each B-spline has the weight with which they all sum to 1.
        self.weights: dict[BSpline, float] = {(u, v): 1.0 for u in s for v in t}

    def insert(self, line: Line) -> None:
        while other := next((o for o in self.lines if joins(line, o)), None):
            self.lines.remove(other)
            line = Line(line.axis, line.at, min(line.start, other.start),
                        max(line.stop, other.stop), line.multiplicity)
        self.lines.append(line)
        related = [o for o in self.lines if (o.axis, o.at) == (line.axis, line.at)]
        work = [f for f in self.weights if self.splitter(f, related)]
        while work:
            function = work.pop()
            if function in self.weights and (cut := self.splitter(function, self.lines)):
                weight = self.weights.pop(function)
                for half, share in halves(function, cut):
                    self.weights[half] = self.weights.get(half, 0.0) + weight * share
                    work.append(half)

    def splitter(self, function: BSpline, candidates: list[Line]) -> Optional[Line]:
        """A line that crosses the whole support more often than the function has it as a knot."""
        for line in candidates:
            x, across = function[line.axis], function[1 - line.axis]
            if (x[0] < line.at < x[-1] and line.start <= across[0] < line.stop
                    and self.reach(line, x.count(line.at) + 1) >= across[-1]):
                return line
        return None

    def reach(self, line: Line, multiplicity: int) -> float:
        end = line.start
        for other in sorted((o for o in self.lines if (o.axis, o.at) == (line.axis, line.at)),
                            key=lambda o: o.start):
            if other.multiplicity >= multiplicity and other.start <= end:
                end = max(end, other.stop)
        return end

    def cells(self) -> Iterator[tuple[float, float, float, float]]:
        """Each has its lower left corner where a line goes on upwards and another to the right."""
        vertical, horizontal = ([o for o in self.lines if o.axis == axis] for axis in (0, 1))
        for s, t in sorted({(v.at, h.at) for v in vertical for h in horizontal
                            if v.start <= h.at < v.stop and h.start <= v.at < h.stop}):
            yield (s, t, min(v.at for v in vertical if v.at > s and v.start <= t < v.stop),
                   min(h.at for h in horizontal if h.at > t and h.start <= s < h.stop))

    def as_lr(self) -> str:
        functions, cells = sorted(self.weights), list(self.cells())
        rows = ["# LRSPLINE SURFACE", f"{self.degree[0] + 1} {self.degree[1] + 1} "
                f"{len(functions)} {len(self.lines)} {len(cells)} 1 0"]
        for k, (u, v) in enumerate(functions):
            rows.append(f"{k}: [{shown(*u)}] x [{shown(*v)}] 0 ({shown(self.weights[u, v])})")
        for o in self.lines:
            sides = [shown(o.at), f"[{shown(o.start)}, {shown(o.stop)}]"]
            rows.append(f"{sides[o.axis]} x {sides[1 - o.axis]} ({o.multiplicity})")
        for k, (s0, t0, s1, t1) in enumerate(cells):
            live = ", ".join(str(n) for n, (u, v) in enumerate(functions)
                             if u[0] <= s0 < u[-1] and v[0] <= t0 < v[-1])
            rows.append(f"{k} [2] : ({shown(s0)}, {shown(t0)}) x ({shown(s1)}, {shown(t1)}) "
                        f"{{{live}}}")
        return "\n".join(rows)


def joins(a: Line, b: Line) -> bool:
    return ((a.axis, a.at, a.multiplicity) == (b.axis, b.at, b.multiplicity)
            and a.start <= b.stop and b.start <= a.stop)


def halves(function: BSpline, line: Line) -> Iterator[tuple[BSpline, float]]:
    """Knot insertion: a B-spline is the sum of these two, each times its share."""
    x = function[line.axis]
    more = tuple(sorted((*x, line.at)))
    first = (line.at - x[0]) / (x[-2] - x[0]) if line.at < x[-2] else 1.0
    second = (x[-1] - line.at) / (x[-1] - x[1]) if line.at > x[1] else 1.0
    for knots, share in ((more[:-1], first), (more[1:], second)):
        yield ((knots, function[1]) if line.axis == 0 else (function[0], knots)), share


def shown(*numbers: float) -> str:
    return " ".join(repr(x).removesuffix(".0") for x in numbers)


def refined(request: dict[str, Any]) -> Surface:
    surface = Surface(request["degree"], [tuple(map(float, x)) for x in request["knots"]])
    for line in request["insertions"]:
        surface.insert(Line("vh".index(line["direction"]), float(line["at"]),
                            float(line["from"]), float(line["to"]), line["multiplicity"]))
    return surface


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        print(refined(json.load(file)).as_lr())
