"""Meshes: making them, and their data."""
import json
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import Any, NamedTuple, Optional, Union

from . import _core
from ._cached import cached
from ._numbers import (InputError, Number, Orders, Record, Writer, chosen, fraction, fractions,
                       integers, is_list, lines, names_of, ordered, parsed, reading, refusals, rows,
                       shown, vector, whole, words)
from ._pictures import Picture

MOST_CELLS_SHOWN = 20_000

Segment = Union[Sequence[Any], Mapping[str, Any]]
Names = Union[str, Iterable[str]]


class Run(NamedTuple):
    """A segment, as `from_segments` takes it."""

    direction: str
    at: Fraction
    from_: Fraction
    to: Fraction
    order: int


def segment_record(segment: Any) -> Mapping[str, Any]:
    """By the names of its fields if they are ours, and otherwise by their order."""
    names = [str(name).removesuffix("_").lower() for name in names_of(segment) or ()]
    fields = ordered([*segment.values()] if isinstance(segment, Mapping) else segment, "a segment")
    if {"direction", "at", "from", "to"} <= set(names):
        return dict(zip(names, fields))
    if isinstance(segment, Mapping) and 0 not in segment:
        return segment
    if len(fields) not in (4, 5):
        raise InputError(f"{shown(segment)} is not (direction, at, from, to), "
                         "with an order or without")
    return dict(zip(("direction", "at", "from", "to", "order"), fields))


def is_face(order: Any) -> bool:
    return "corners" in order if isinstance(order, Mapping) else is_list(order) and len(order) > 5


def face_record(face: Any) -> Mapping[str, Any]:
    if isinstance(face, Mapping):
        return face
    *corners, order = ordered(face, "a face")
    if len(corners) != 6:
        raise InputError(f"{shown(face)} is not the two corners of a face, and its order")
    return {"corners": corners, "order": order}


def segment_words(segment: Segment, snap: bool) -> list[str]:
    fields = dict(segment_record(segment))
    if fields.get("order") is None:
        fields.pop("order", None)
    keys = ("direction", "at", "from", "to", "order")[:max(4, len(fields))]
    if set(fields) != set(keys):
        raise InputError(f"{shown(segment)} is not (direction, at, from, to), "
                         "with an order or without")
    return [str(fields["direction"]), *(Writer(snap).number(fields[key]) for key in keys[1:])]


class Mesh:
    """A T-mesh with a bi-degree and an order on each edge. It is immutable.

    A coordinate is an int, a Fraction, a string such as "5/2" or "0.1", or a float. A float counts
    at its exact binary value; with `snap=True`, 0.1 is a tenth and 0.3333333333333333 a third.
    With a `tolerance`, coordinates within that times the side of the box are one line.
    A degree or a smoothness is one integer, or one for s and one for t.

    With six numbers for each cell it is a volume, which has a third variable u, and faces in place
    of edges. What is only for the plane raises an InputError there.
    """

    def __init__(self, core: _core.Subject) -> None:
        self._core = core

    @staticmethod
    def _of(cells: list[Any], box: Any, segments: Iterable[Segment], degree: Orders,
            smoothness: Optional[Orders], snap: bool, tolerance: Optional[Number]) -> "Mesh":
        given = rows(segments, "the segments")
        kind = "face" if given and is_face(given[0]) else "segment"
        runs = [(face_record if kind == "face" else segment_record)(item) for item in given]

        def name_of_line(line: int) -> str:
            k = line - 2
            return ("the domain" if k < 0 else f"cell {k}" if k < len(cells)
                    else f"{kind} {k - len(cells)}")

        def made(writer: Writer) -> _core.Subject:
            domain = (f'"cells": [{lines(map(writer.named, cells))}]' if box is None
                      else f'"box": {json.dumps(writer.named(box))}')
            text = f'{{{domain}, "{kind}s": [{lines(map(writer.plain, runs))}]}}'
            with refusals("", name_of_line):
                return _core.read(text, reading(degree, smoothness, writer.snap, tolerance))[0]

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
        """Each cell is (s0, t0, s1, t1), unless its fields or a DataFrame's columns have names.

        Names count as a table's header. `orders` are segments that set the order of some edges.
        In a volume a cell is (s0, t0, u0, s1, t1, u1), and each of the `orders` is such a box that
        is flat in one direction, with the order as a seventh number.
        """
        return Mesh._of(rows(cells, "the cells"), None, orders, degree, smoothness, snap, tolerance)

    @staticmethod
    def from_segments(box: Iterable[Number], segments: Iterable[Segment], degree: Orders,
                      smoothness: Optional[Orders] = None, *, snap: bool = False,
                      tolerance: Optional[Number] = None) -> "Mesh":
        """The box is (s0, t0, s1, t1), and a segment ("h" or "v", at, from, to[, order])."""
        corners = box if names_of(box) else vector(box, "the box")
        return Mesh._of([], corners, segments, degree, smoothness, snap, tolerance)

    @staticmethod
    def from_text(text: str, degree: Optional[Orders] = None, smoothness: Optional[Orders] = None,
                  *, snap: bool = False, tolerance: Optional[Number] = None) -> "Mesh":
        """The mesh in the text of a file, in any format."""
        with refusals():
            patches = _core.read(text, reading(degree, smoothness, snap, tolerance))
        if len(patches) != 1:
            raise InputError(f"the text has {len(patches)} patches; tmesh.read gives each")
        return Mesh(patches[0])

    def with_coordinates(self, s: Optional[Iterable[Number]] = None,
                         t: Optional[Iterable[Number]] = None,
                         u: Optional[Iterable[Number]] = None, *, snap: bool = False) -> "Mesh":
        """The same mesh with its lines elsewhere: as many increasing values on each axis."""
        if u is not None and not self.is_volume:
            raise InputError("u is for a volume, and this mesh is planar")
        axes = [old if new is None else Writer(snap).plain(vector(new, "coordinates"))
                for old, new in zip(self._core.coordinates(), (s, t, u))]
        with refusals():
            return Mesh(self._core.with_coordinates(axes, snap))

    def with_degree(self, degree: Orders, smoothness: Optional[Orders] = None) -> "Mesh":
        """As with --degree and --smoothness. A smoothness that was once stated stays."""
        return Mesh.from_text(self.to_tmesh(), degree, smoothness)

    def with_boundary(self, order: Orders = -1, *, left: Optional[int] = None,
                      bottom: Optional[int] = None, right: Optional[int] = None,
                      top: Optional[int] = None, holes: int = -1, edges: Iterable[Segment] = (),
                      snap: bool = False) -> "Mesh":
        """Splines vanish to these orders on the boundary, in place of the mesh's own.

        Order 0 asks that the value vanish, 1 the first derivatives too, and -1 nothing. `order` is
        for the sides that are not named: one integer, or four as in `boundary`. `holes` is for
        their rims. Each of the `edges` is a segment of the boundary, whose order is 0 by default.
        The highest order holds.
        """
        given = integers(order)
        if len(given) not in (1, 4):
            raise InputError(f"{shown(order)} is neither one integer nor four")
        sides = [word if own is None else Writer(True).number(own)
                 for word, own in zip(given * 4, (left, bottom, right, top))]
        segments = [segment_words(edge, snap) for edge in rows(edges, "the edges")]
        with refusals():
            return Mesh(self._core.with_boundary([*sides, "holes", Writer(True).number(holes)],
                                                 segments, snap))

    def split(self, cells: Iterable[int]) -> "Mesh":
        """The cells with these numbers give way to their quarters. A mask of booleans will do."""
        with refusals():
            return Mesh(self._core.split(chosen(cells, self._space.cells, "cell")))

    def insert(self, segment: Segment, *, snap: bool = False) -> "Mesh":
        """Cuts the cells that the segment crosses, and lowers the edges under it to its order."""
        with refusals():
            return Mesh(self._core.insert(segment_words(segment, snap), snap))

    @cached
    def _space(self) -> Record:
        return parsed(self._core.space())

    @property
    def is_volume(self) -> bool:
        return self._core.is_volume()

    @property
    def degree(self) -> tuple[int, ...]:
        return tuple(self._space.degree)

    @property
    def smoothness(self) -> tuple[int, ...]:
        return tuple(self._space.smoothness)

    @property
    def boundary(self) -> tuple[int, ...]:
        """The orders of vanishing on the left, at the bottom, on the right and at the top."""
        if self.is_volume:
            raise InputError("this is a volume, which has no boundary conditions")
        return tuple(self._space.boundary)

    @property
    def holes(self) -> int:
        """The order of vanishing on the rims of holes."""
        return int(self._space.get("holes", -1))

    @property
    def boundary_edges(self) -> list[Run]:
        """The segments of the boundary that have an order of their own."""
        return [Run(edge.direction, Fraction(edge.at), Fraction(edge.from_), Fraction(edge.to),
                    edge.order) for edge in self._space.get("boundary_edges", ())]

    @property
    def s(self) -> list[Fraction]:
        """The coordinates of the vertical lines."""
        return [fraction(x) for x in self._core.coordinates()[0]]

    @property
    def t(self) -> list[Fraction]:
        """The coordinates of the horizontal lines."""
        return [fraction(x) for x in self._core.coordinates()[1]]

    @property
    def u(self) -> list[Fraction]:
        """Those of the third variable, in a volume."""
        if not self.is_volume:
            raise InputError("u is for a volume, and this mesh is planar")
        return [fraction(x) for x in self._core.coordinates()[2]]

    @property
    def faces(self) -> list[tuple[Any, ...]]:
        """Those of a volume with an order of their own, as `from_cells` takes them."""
        with refusals():
            return [(*fractions(corners), order) for corners, order in self._core.faces()]

    def section(self, plane: str) -> "Mesh":
        """The planar mesh in which a plane, such as "u=1/2", cuts a volume."""
        with refusals():
            return Mesh(self._core.section(plane))

    @property
    def cells(self) -> list[tuple[Fraction, ...]]:
        return [tuple(fractions(cell)) for cell in json.loads(self.to_json())["cells"]]

    @property
    def box(self) -> tuple[Fraction, ...]:
        """(s0, t0, s1, t1) around the domain, or the two corners of a volume."""
        axes = self._core.coordinates()
        return tuple(fractions([x[end] for end in (0, -1) for x in axes]))

    @property
    def segments(self) -> list[Run]:
        """The longest runs of interior edges of one order: ("h" or "v", at, from, to, order)."""
        s, t = self.s, self.t
        with refusals():
            runs = self._core.segments()
        return [Run("h", t[at], s[a], s[b], order) if horizontal
                else Run("v", s[at], t[a], t[b], order)
                for horizontal, at, a, b, order in runs]

    def type_key(self) -> str:
        """It is equal for meshes whose cells correspond, with the same contacts on each side."""
        with refusals():
            return _core.type_key(self._core)

    def smaller(self, family: Names = ()) -> list["Mesh"]:
        """The meshes of the family with fewer cells that `shrink` tries from this one."""
        with refusals():
            return [Mesh(core) for core in _core.moves(self._core, words(family), None, 0)]

    def moves(self, count: int = 10, family: Names = (), *, seed: int = 1) -> list["Mesh"]:
        """Up to so many meshes of the family that are a random step of `search` away."""
        with refusals():
            return [Mesh(core) for core in _core.moves(
                self._core, words(family), whole(count, "count", 0),
                whole(seed, "seed", 0, 2**64 - 1))]

    def to_tmesh(self) -> str:
        return self._core.to_tmesh()

    def to_json(self) -> str:
        return self._core.to_json()

    def draw(self, *, even: bool = False, plain: bool = False, legend: bool = True,
             free: Names = (), slice: Optional[str] = None) -> Picture:
        """With two `free` lines, such as ["s3", "t4"], where the dimension rises as they move.

        A volume needs a `slice`, such as "u=1/2".
        """
        names = free.replace(",", " ").split() if isinstance(free, str) else words(free)
        if names and (len(names) != 2 or even or slice is not None):
            raise InputError("free takes two lines, such as s3,t4, and does not go with even "
                             "or slice")
        with refusals():
            if slice is not None:
                return Picture(self._core.draw_slice(slice, even, plain, legend))
            if names:
                return Picture(self._core.draw_plane((names[0], names[1]), plain, legend))
            return Picture(self._core.draw(False, even, plain, legend))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Mesh) and self._core.equals(other._core)

    def __hash__(self) -> int:
        core = self._core
        return hash((self.degree, not self.is_volume and core.vanishes_somewhere(),
                     *(tuple(axis) for axis in core.coordinates())))

    def __reduce__(self) -> tuple[Any, ...]:
        return Mesh, (self._core,)

    def __repr__(self) -> str:
        return f"<Mesh: {self._space.text}>"

    @property
    def _is_shown(self) -> bool:
        return not self.is_volume and self._space.cells <= MOST_CELLS_SHOWN

    def _repr_svg_(self) -> Optional[str]:
        return self.draw().svg() if self._is_shown else None


class HasMesh:
    """It may stand wherever a mesh is asked for."""

    mesh: Mesh


def mesh_of(subject: Union[Mesh, HasMesh]) -> Mesh:
    if isinstance(subject, HasMesh):
        return subject.mesh
    if not isinstance(subject, Mesh):
        raise TypeError("expected a Mesh or a Patch, such as tmesh.read(path)[0], "
                        f"not {type(subject).__name__}")
    return subject


def generate(family: Names = (), *, cells: Optional[int] = None, degree: Optional[Orders] = None,
             smoothness: Optional[Orders] = None, orders: Names = (), spacing: Names = (),
             core: bool = False, rank_drop: bool = False, seed: int = 1, index: int = 0) -> Mesh:
    """Mesh number `index` of those that `tmesh generate` makes with the same flags.

    For boundary conditions, call `with_boundary` on it. The family "octree", or three degrees, give
    a volume.
    """
    kinds = [words(x) for x in (family, orders, spacing)]
    size = None if cells is None else whole(cells, "cells", 1)
    with refusals():
        return Mesh(_core.generate(kinds[0], kinds[1], kinds[2], reading(degree, smoothness),
                                   size, core, rank_drop, whole(seed, "seed", 0, 2**64 - 1),
                                   whole(index, "index", 0)))
