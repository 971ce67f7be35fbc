#!/usr/bin/env python3
"""A small T-spline library. It reads a control mesh, and prints its blending functions.

    tmesh crosscheck --against 'python3 examples/adapters/tspline.py {}' --format tspline

With --skip-junctions it has a common bug: a ray misses a line that ends on it.
"""
import json
import sys
from fractions import Fraction
from itertools import product
from typing import Any

Extent = tuple[int, int]  # of an anchor on one axis: a line twice, or the two around it


class ControlMesh:
    """Axis 0 is s, whose lines are the vertical ones, and axis 1 is t."""

    def __init__(self, request: dict[str, Any], skips_junctions: bool) -> None:
        self.degree: list[int] = request["degree"]
        self.knots: list[list[Any]] = request["knots"]
        self.boundary: list[int] = request.get("boundary", [-1] * 4)  # left, bottom, right, top
        self.skips_junctions = skips_junctions
        # (axis, line, k) stands for the step of that line from the index k to k + 1.
        self.steps = {("vh".index(segment["direction"]), segment["at"], k)
                      for segment in request["control"]
                      for k in range(segment["from"], segment["to"])}

    def holds(self, axis: int, line: int, extent: Extent) -> bool:
        low, high = extent
        if low == high:
            return any((axis, line, k) in self.steps for k in (low - 1, low))
        return all((axis, line, k) in self.steps for k in range(low, high))

    def touches(self, axis: int, line: int, extent: Extent) -> bool:
        return any((axis, line, k) in self.steps for k in range(*extent))

    def is_anchor(self, extents: tuple[Extent, ...]) -> bool:
        """Lines bound it, and none runs through it or ends on it."""
        for axis, (low, high) in enumerate(extents):
            other = extents[1 - axis]
            if not (self.holds(axis, low, other) and self.holds(axis, high, other)):
                return False
            meets = self.holds if other[0] == other[1] else self.touches
            if any(meets(axis, line, other) for line in range(low + 1, high)):
                return False
        return True

    def extents(self, axis: int) -> list[Extent]:
        reach = (self.degree[axis] + 1) // 2
        active = range(reach, len(self.knots[axis]) - reach)
        if self.degree[axis] % 2:
            return [(k, k) for k in active]
        return [(low, high) for low in active for high in active if low < high]

    def local_knots(self, axis: int, own: Extent, other: Extent) -> list[Any]:
        lines = [k for k in range(len(self.knots[axis])) if self.holds(axis, k, other)]
        if self.skips_junctions and other[0] == other[1]:
            through = (other[0] - 1, other[0] + 1)
            lines = [k for k in lines if k in own or self.holds(axis, k, through)]
        reach = (self.degree[axis] + 1) // 2
        first, last = lines.index(own[0]) - reach, lines.index(own[1]) + reach
        return [self.knots[axis][k] for k in lines[first:last + 1]]

    def vanishes(self, axis: int, local: list[Any]) -> bool:
        """To the orders asked for, on the two sides of the domain along an axis."""
        p = self.degree[axis]
        for order, side in zip(self.boundary[axis::2], (p, -1 - p)):
            offsets = [Fraction(knot) - Fraction(self.knots[axis][side]) for knot in local]
            straddles = offsets[0] < 0 < offsets[-1]
            if order >= 0 and (straddles or offsets.count(Fraction()) > max(p - order, 0)):
                return False
        return True

    def functions(self) -> list[dict[str, Any]]:
        every = [(self.local_knots(0, s, t), self.local_knots(1, t, s))
                 for t, s in product(self.extents(1), self.extents(0)) if self.is_anchor((s, t))]
        return [{"knots": [u, v]} for u, v in every if self.vanishes(0, u) and self.vanishes(1, v)]


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        mesh = ControlMesh(json.load(file), "--skip-junctions" in sys.argv[2:])
    print(json.dumps({"degree": mesh.degree, "functions": mesh.functions()}))
