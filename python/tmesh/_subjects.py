"""Meshes, families of functions, and their pictures."""
import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any, Optional, Union

from . import _core
from ._numbers import (InputError, Number, Orders, Record, Writer, as_printed, fractions, listed,
                       pair, parsed, refusals, whole)

MOST_CELLS_SHOWN = 20_000

Segment = Union[Sequence[Any], Mapping[str, Any]]


class Picture:
    """It shows itself in a notebook."""

    def __init__(self, core: _core.Picture) -> None:
        self._core = core

    def svg(self) -> str:
        return self._core.svg()

    def tikz(self, standalone: bool = False) -> str:
        """A TikZ picture or, with `standalone`, a LaTeX document that holds it."""
        return self._core.tikz(standalone)

    def _repr_svg_(self) -> str:
        return self.svg()


def segment_record(segment: Segment) -> Mapping[str, Any]:
    if isinstance(segment, Mapping):
        return segment
    fields = listed(segment, "a segment")
    if len(fields) not in (4, 5):
        raise InputError(f"{segment!r} is not (direction, at, from, to), with an order or without")
    return dict(zip(("direction", "at", "from", "to", "order"), fields))


class Mesh:
    """A T-mesh with a bi-degree and an order on each edge. It is immutable.

    A coordinate is an int, a Fraction, a string such as "5/2" or "0.1", or a float. A float counts
    at its exact binary value; with `snap=True`, 0.1 is a tenth and 0.3333333333333333 a third.
    With a `tolerance`, coordinates within that times the side of the box are one line.
    A degree or a smoothness is one integer, or one for s and one for t.
    """

    def __init__(self, core: _core.Subject) -> None:
        self._core = core

    @staticmethod
    def _of(cells: list[Any], box: Any, segments: Iterable[Segment], degree: Orders,
            smoothness: Optional[Orders], snap: bool, tolerance: Optional[Number]) -> "Mesh":
        runs = [segment_record(segment) for segment in listed(segments, "the segments")]

        def name_of_line(line: int) -> str:
            k = line - 2
            return ("the domain" if k < 0 else f"cell {k}" if k < len(cells)
                    else f"segment {k - len(cells)}")

        def made(writer: Writer) -> _core.Subject:
            domain = (f'"cells": [{writer.lines(cells)}]' if box is None
                      else f'"box": {json.dumps(writer.plain(box))}')
            with refusals("", name_of_line):
                return _core.read(f'{{{domain}, "segments": [{writer.lines(runs)}]}}',
                                  pair(degree), pair(smoothness), writer.snap,
                                  as_printed(tolerance))[0]

        writer = Writer(snap)
        core = made(writer)
        if writer.met_floats and not snap:
            with suppress(InputError):
                core = core.with_other_reading(made(Writer(True)))
        return Mesh(core)

    @staticmethod
    def from_cells(cells: Iterable[Iterable[Number]], degree: Orders,
                   smoothness: Optional[Orders] = None, *, orders: Iterable[Segment] = (),
                   snap: bool = False, tolerance: Optional[Number] = None) -> "Mesh":
        """Each cell is (s0, t0, s1, t1). `orders` are segments that set the order of some edges."""
        return Mesh._of(listed(cells, "the cells"), None, orders, degree, smoothness, snap,
                        tolerance)

    @staticmethod
    def from_segments(box: Iterable[Number], segments: Iterable[Segment], degree: Orders,
                      smoothness: Optional[Orders] = None, *, snap: bool = False,
                      tolerance: Optional[Number] = None) -> "Mesh":
        """The box is (s0, t0, s1, t1), and a segment ("h" or "v", at, from, to[, order])."""
        return Mesh._of([], listed(box, "the box"), segments, degree, smoothness, snap, tolerance)

    @staticmethod
    def from_text(text: str, degree: Optional[Orders] = None, smoothness: Optional[Orders] = None,
                  *, snap: bool = False, tolerance: Optional[Number] = None) -> "Mesh":
        """The mesh in the text of a file, in any format."""
        with refusals():
            patches = _core.read(text, pair(degree), pair(smoothness), snap, as_printed(tolerance))
        if len(patches) != 1:
            raise InputError(f"the text has {len(patches)} patches; tmesh.read gives each")
        return Mesh(patches[0])

    def with_coordinates(self, s: Optional[Iterable[Number]] = None,
                         t: Optional[Iterable[Number]] = None, *, snap: bool = False) -> "Mesh":
        """The same mesh with its lines elsewhere: as many increasing values on each axis."""
        x, y = (Writer(snap).plain(listed(old if new is None else new, "coordinates"))
                for old, new in ((self.s, s), (self.t, t)))
        with refusals():
            return Mesh(self._core.with_coordinates(x, y, snap))

    def with_degree(self, degree: Orders, smoothness: Optional[Orders] = None) -> "Mesh":
        """As with --degree and --smoothness. A smoothness that was once stated stays."""
        return Mesh.from_text(self.to_tmesh(), degree, smoothness)

    @cached_property
    def _space(self) -> Record:
        return parsed(self._core.space())

    @property
    def degree(self) -> tuple[int, int]:
        return self._space.degree[0], self._space.degree[1]

    @property
    def smoothness(self) -> tuple[int, int]:
        return self._space.smoothness[0], self._space.smoothness[1]

    @property
    def s(self) -> list[Fraction]:
        """The coordinates of the vertical lines."""
        return [Fraction(x) for x in self._core.s()]

    @property
    def t(self) -> list[Fraction]:
        """The coordinates of the horizontal lines."""
        return [Fraction(x) for x in self._core.t()]

    @property
    def cells(self) -> list[tuple[Fraction, ...]]:
        return [tuple(fractions(cell)) for cell in json.loads(self.to_json())["cells"]]

    def to_tmesh(self) -> str:
        return self._core.to_tmesh()

    def to_json(self) -> str:
        return self._core.to_json()

    def draw(self, *, even: bool = False, plain: bool = False, legend: bool = True) -> Picture:
        return Picture(self._core.draw(even, plain, legend))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Mesh) and self._core.equals(other._core)

    def __hash__(self) -> int:
        return hash((self.degree, *self._core.s(), *self._core.t()))

    def __reduce__(self) -> tuple[Any, ...]:
        return Mesh.from_text, (self.to_tmesh(),)

    def __repr__(self) -> str:
        return f"<Mesh: {self._space.text}>"

    def _repr_svg_(self) -> Optional[str]:
        return self.draw().svg() if self._space.cells <= MOST_CELLS_SHOWN else None


class Functions:
    """A family of functions. Each item is a dict, as in a functions file."""

    def __init__(self, core: _core.Functions) -> None:
        self._core = core

    @staticmethod
    def from_list(functions: Iterable[Any], degree: Optional[Orders] = None, *,
                  snap: bool = False) -> "Functions":
        """Each is a pair of local knot vectors, or a dict with `knots`, `terms` or `pieces`."""
        writer = Writer(snap)
        items = [writer.plain(f if isinstance(f, Mapping) else {"knots": f})
                 for f in listed(functions, "the functions")]
        if degree is None and items and isinstance(items[0].get("knots"), list):
            degree = [len(knots) - 2 for knots in items[0]["knots"]]
        text = f'{{"functions": [{writer.lines(items)}]}}'
        with refusals("", lambda line: f"function {line - 2}" if line > 1 else "the functions"):
            return Functions(_core.read_functions(text.encode(), pair(degree), snap))

    @cached_property
    def _items(self) -> list[Record]:
        return list(parsed(self.to_json()).functions)

    def to_json(self) -> str:
        """The text of a functions file."""
        return self._core.to_json()

    def __len__(self) -> int:
        return self._core.size()

    def __iter__(self) -> Iterator[Record]:
        return iter(self._items)

    def __getitem__(self, k: Union[int, slice]) -> Any:
        return self._items[k]

    def __repr__(self) -> str:
        return f"<Functions: {len(self)}>"


class Patch:
    """One parameter domain of a file, with its B-splines if the file has them."""

    def __init__(self, core: _core.Subject) -> None:
        self.mesh = Mesh(core)
        self.declared = core.declared()

    @cached_property
    def functions(self) -> Optional[Functions]:
        """It raises InputError if the file has a mesh, but its functions are faulty or too many."""
        with refusals(self.mesh._core.name):
            family = self.mesh._core.functions()
        return None if family is None else Functions(family)

    @cached_property
    def true_functions(self) -> Optional[Functions]:
        """The functions with the scaling factors of an LR file, or truncated in a THB basis."""
        with refusals():
            return None if self.functions is None else Functions(self.functions._core.true_ones())

    def __repr__(self) -> str:
        functions = "" if self.declared is None else f", {self.declared} functions"
        return f"<Patch: {self.mesh!r}{functions}>"

    def _repr_svg_(self) -> Optional[str]:
        return self.mesh._repr_svg_()


def read(path: Union[str, "os.PathLike[str]"], degree: Optional[Orders] = None,
         smoothness: Optional[Orders] = None, *, snap: bool = False,
         tolerance: Optional[Number] = None) -> list[Patch]:
    """The patches of a .tmesh, .json, .lr, .g2 or G+Smo .xml file, or of a list of cells."""
    name = os.fsencode(path).decode(errors="replace")
    with refusals(name):
        subjects = _core.read_file(os.fsencode(path), pair(degree), pair(smoothness), snap,
                                   as_printed(tolerance))
    for k, subject in enumerate(subjects):
        subject.name = name if len(subjects) == 1 else f"{name}, patch {k}"
    return [Patch(subject) for subject in subjects]


def read_functions(path: Union[str, "os.PathLike[str]"], *, snap: bool = False) -> Functions:
    """The functions of a functions file."""
    with refusals(str(path)):
        return Functions(_core.read_functions(Path(path).read_bytes(), None, snap))


Names = Union[str, Iterable[str]]


def generate(family: Names = (), *, cells: Optional[int] = None, degree: Optional[Orders] = None,
             smoothness: Optional[Orders] = None, orders: Names = (), spacing: Names = (),
             core: bool = False, rank_drop: bool = False, seed: int = 1, index: int = 0) -> Mesh:
    """Mesh number `index` of those that `tmesh generate` makes with the same flags."""
    kinds = [[x] if isinstance(x, str) else list(x) for x in (family, orders, spacing)]
    size = None if cells is None else whole(cells, "cells", 1)
    with refusals():
        return Mesh(_core.generate(kinds[0], kinds[1], kinds[2], pair(degree), pair(smoothness),
                                   size, core, rank_drop, whole(seed, "seed", 0, 2**64 - 1),
                                   whole(index, "index", 0)))
