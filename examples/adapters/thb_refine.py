#!/usr/bin/env python3
"""A small THB-spline library in doubles. It reads G+Smo boxes, and prints Bezier pieces.

    tmesh crosscheck --against 'python3 examples/adapters/thb_refine.py {}' --format gismo \\
        --require same --tolerance 1e-9

Each box must cover whole cells of the level before its own, as generated ones do.
"""
import json
import sys
from bisect import bisect_left, bisect_right
from collections import defaultdict
from functools import cache
from itertools import product
from typing import Any
from xml.etree import ElementTree

Pair = tuple[int, int]
Shares = dict[int, float]  # of B-splines of one axis, or of functions


class Axis:
    """The B-splines of one level in one variable."""

    def __init__(self, degree: int, knots: list[float]) -> None:
        self.degree, self.knots, self.lines = degree, knots, sorted(set(knots))

    def halved(self) -> "Axis":
        middles = [(a + b) / 2 for a, b in zip(self.lines, self.lines[1:])]
        return Axis(self.degree, sorted(self.knots + middles))

    def live(self, cell: int) -> range:
        last = bisect_right(self.knots, self.lines[cell]) - 1
        return range(last - self.degree, last + 1)

    def support(self, k: int) -> range:
        return range(bisect_left(self.lines, self.knots[k]),
                     bisect_left(self.lines, self.knots[k + self.degree + 1]))

    def blossoms(self, cell: int, points: list[float]) -> Shares:
        """The recurrence of Cox and de Boor, with another point at each step."""
        values = {self.live(cell)[-1]: 1.0}
        for step, x in enumerate(points, 1):
            higher: Shares = defaultdict(float)
            for k, value in values.items():
                share = (x - self.knots[k]) / (self.knots[k + step] - self.knots[k])
                higher[k] += share * value
                higher[k - 1] += (1 - share) * value
            values = higher
        return values


@cache
def parents(coarse: Axis, fine: Axis, k: int) -> Shares:
    return coarse.blossoms(fine.support(k)[0] // 2, fine.knots[k + 1:k + fine.degree + 1])


@cache
def bezier(axis: Axis, cell: int) -> dict[int, list[float]]:
    low, high = axis.lines[cell:cell + 2]
    columns = [axis.blossoms(cell, [low] * (axis.degree - i) + [high] * i)
               for i in range(axis.degree + 1)]
    return {k: [column[k] for column in columns] for k in axis.live(cell)}


def piece(s: Axis, t: Axis, cell: Pair, shares: dict[Pair, float]) -> dict[str, Any]:
    u, v = bezier(s, cell[0]), bezier(t, cell[1])
    return {"cell": [s.lines[cell[0]], t.lines[cell[1]], s.lines[cell[0] + 1],
                     t.lines[cell[1] + 1]],
            "bezier": [[sum(c * u[a][i] * v[b][j] for (a, b), c in shares.items())
                        for j in range(t.degree + 1)] for i in range(s.degree + 1)]}


def basis(s: Axis, t: Axis, boxes: list[list[int]]) -> list[list[dict[str, Any]]]:
    functions: list[list[dict[str, Any]]] = []
    region = set(product(range(len(s.lines) - 1), range(len(t.lines) - 1)))
    held: dict[Pair, Shares] = {}  # for each B-spline of the level, its share in each function
    coarse, level = (s, t), 0
    while region:
        split = {cell for n, i0, j0, i1, j1 in boxes if (up := n - level) > 0 for cell in product(
            range(i0 >> up, (i1 - 1 >> up) + 1), range(j0 >> up, (j1 - 1 >> up) + 1))}
        before, held = held, {}
        for a, b in sorted({k for i, j in region for k in product(s.live(i), t.live(j))}):
            support = set(product(s.support(a), t.support(b)))
            held[a, b] = defaultdict(float)
            if not support <= region:  # truncation takes all the others out of coarser functions
                for (p, x), (q, y) in product(parents(coarse[0], s, a).items(),
                                              parents(coarse[1], t, b).items()):
                    for f, c in before.get((p, q), {}).items() if x * y else ():
                        held[a, b][f] += c * x * y
            elif not support <= split:
                held[a, b][len(functions)] = 1.0
                functions.append([])
        for i, j in sorted(region - split):
            on_cell: dict[int, dict[Pair, float]] = defaultdict(dict)
            for k in product(s.live(i), t.live(j)):
                for f, c in held[k].items():
                    on_cell[f][k] = c
            for f, shares in on_cell.items():
                functions[f].append(piece(s, t, (i, j), shares))
        region = {(2 * i + p, 2 * j + q) for i, j in split for p in (0, 1) for q in (0, 1)}
        coarse, s, t, level = (s, t), s.halved(), t.halved(), level + 1
    return functions


def main(path: str) -> None:
    root = ElementTree.parse(path).getroot()
    s, t = (Axis(int(node.attrib["degree"]), [float(x) for x in (node.text or "").split()])
            for node in root.iter("KnotVector"))
    boxes = [[int(x) for x in (node.attrib["level"], *(node.text or "").split())]
             for node in root.iter("box")]
    lines = ",\n".join(json.dumps({"pieces": pieces}) for pieces in basis(s, t, boxes))
    print(f'{{"degree": [{s.degree}, {t.degree}], "functions": [\n{lines}]}}')


if __name__ == "__main__":
    main(sys.argv[1])
