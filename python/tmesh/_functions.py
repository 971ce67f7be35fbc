"""Families of functions: exactly, and as matrices of doubles."""
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, Optional, Union

from . import _arrays, _core
from ._cached import cached
from ._numbers import (InputError, Number, Orders, Record, Writer, chosen, is_list, lines, listed,
                       parsed, reading, refusals, shown, unwrapped, vector, whole)
from ._mesh import HasMesh, Mesh, mesh_of

Key = Union[int, slice, Iterable[int]]


class Functions(Sequence[Record]):
    """A family of functions. Each item is a dict, as in a functions file."""

    def __init__(self, core: _core.Functions, domain: Optional[Mesh] = None) -> None:
        self._core = core
        self._domain = domain
        self._prepared: Optional[tuple[Optional[Mesh], _core.Evaluator]] = None

    @staticmethod
    def from_list(functions: Iterable[Any], degree: Optional[Orders] = None, *,
                  snap: bool = False, tolerance: Optional[Number] = None) -> "Functions":
        """Each is two or three local knot vectors, or a dict with `knots`, `terms` or `pieces`.

        Knots that are within the `tolerance` of each other may stand in either order.
        """
        writer = Writer(snap)
        items = [writer.plain(f if isinstance(f, Mapping) else {"knots": f})
                 for f in listed(functions, "the functions")]
        text = f'{{"functions": [{lines(items)}]}}'
        options = reading(evident_degree(items) if degree is None else degree, None, snap,
                          tolerance)
        with refusals("", lambda line: f"function {line - 2}" if line > 1 else "the functions"):
            return Functions(_core.read_functions(text.encode(), options))

    @staticmethod
    def from_extraction(matrix: Any, mesh: Union[Mesh, HasMesh]) -> "Functions":
        """The reverse of `extraction`, for a sparse or a dense matrix. Floats count as exact."""
        domain = mesh_of(mesh)
        with refusals():
            return Functions(_core.from_extraction(domain._core, *_arrays.sparse_rows(matrix)),
                             domain)

    def evaluate(self, s: Any, t: Any, derivative: Iterable[int] = (0, 0), *,
                 mesh: Union[Mesh, HasMesh, None] = None) -> Any:
        """A SciPy CSR matrix, with a row for each point and a column for each function.

        `s` and `t` are broadcast and then flattened. `derivative` has the orders in s and in t.

        The domain is that of `mesh`; or else of the basis or the patch that the functions come
        from; or else the union of their supports. Outside it a row is zero. On a line the value is
        the limit from the upper right or, if that is outside, from the upper left, the lower right
        or the lower left. Each knot counts as its nearest double.
        """
        orders = [whole(k, "the order of a derivative", 0, 2**30)
                  for k in vector(derivative, "derivative")]
        if len(orders) != 2:
            raise InputError(f"derivative is two orders, in s and in t, not {shown(derivative)}")
        x, y = _arrays.points(s, t)
        domain = self._domain if mesh is None else mesh_of(mesh)
        with refusals():
            return _arrays.sparse(*self._evaluator(domain).at(x, y, orders[0], orders[1]))

    def _evaluator(self, domain: Optional[Mesh]) -> _core.Evaluator:
        prepared = self._prepared
        if prepared is None or prepared[0] is not domain:
            prepared = domain, _core.Evaluator(self._core, domain._core if domain else None)
            self._prepared = prepared
        return prepared[1]

    def extraction(self, mesh: Union[Mesh, HasMesh]) -> Any:
        """A SciPy CSR matrix, with a row of Bezier coefficients for each function.

        In the mesh's degree (m, n), column (c * (m + 1) + i) * (n + 1) + j goes with
        mesh.cells[c], and there with the Bernstein polynomials i in s and j in t.
        """
        with refusals():
            return _arrays.sparse(*_core.extraction(self._core, mesh_of(mesh)._core))

    def transfer(self, finer: Iterable[Any]) -> Any:
        """A SciPy CSR matrix that takes coefficients of these functions to those of the finer ones.

        It is computed exactly, and then rounded. If the finer ones do not span these, an InputError
        names a function that they lack.
        """
        fine = getattr(finer, "functions", finer)
        if not isinstance(fine, Functions):
            fine = Functions.from_list(fine)
        own, other = (mesh._core if mesh else None for mesh in (self._domain, fine._domain))
        with refusals():
            return _arrays.sparse(*_core.transfer(self._core, own, fine._core, other)).T.tocsr()

    @cached
    def _file(self) -> Record:
        return parsed(self.to_json())

    def to_json(self) -> str:
        """The text of a functions file."""
        return self._core.to_json()

    def __len__(self) -> int:
        return self._core.size()

    def __iter__(self) -> Iterator[Record]:
        return iter(self._file.functions)

    def __getitem__(self, k: Key) -> Any:
        return picked(self._file.functions, k, self._file.degree, self._domain)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Functions) and self.to_json() == other.to_json()

    def __hash__(self) -> int:
        return hash(self.to_json())

    def __reduce__(self) -> tuple[Any, ...]:
        return Functions, (self._core, self._domain)

    def __repr__(self) -> str:
        return f"<Functions: {len(self)}>"


class Slice(list[Record], Functions):  # type: ignore[misc]
    """Some functions of a family. It is a list too, and is read afresh, since that may change."""

    def __init__(self, items: Iterable[Record], degree: Orders, domain: Optional[Mesh]) -> None:
        list.__init__(self, items)
        self._degree = degree
        self._domain = domain

    @property
    def _core(self) -> _core.Functions:  # type: ignore[override]
        return Functions.from_list(self, self._degree)._core

    def _evaluator(self, domain: Optional[Mesh]) -> Any:
        return Functions(self._core)._evaluator(domain)

    def __getitem__(self, k: Any) -> Any:
        return picked(self, k, self._degree, self._domain)

    def __reduce__(self) -> tuple[Any, ...]:
        return Slice, (list(self), self._degree, self._domain)


def picked(items: list[Record], k: Any, degree: Orders, domain: Optional[Mesh]) -> Any:
    """One function by its number; or a family, by a slice, by numbers or by a mask."""
    if is_list(unwrapped(k)):
        return Slice((items[j] for j in chosen(k, len(items), "function")), degree, domain)
    some = list.__getitem__(items, k)
    return Slice(some, degree, domain) if isinstance(k, slice) else some


def evident_degree(items: list[Any]) -> Optional[list[int]]:
    """That of the first term or piece. What is malformed is left for the reader to name."""
    for item in items:
        try:
            for term in [item] if "knots" in item else item.get("terms", ()):
                return [len(knots) - 2 for knots in term["knots"]]
            for piece in item.get("pieces", ()):
                rows = piece["bezier"]
                depth = [len(rows[0][0]) - 1] if len(piece["cell"]) == 6 else []
                return [len(rows) - 1, len(rows[0]) - 1, *depth]
        except (LookupError, TypeError):
            continue
    return None


def read_functions(path: Union[str, "os.PathLike[str]"], *, snap: bool = False,
                   tolerance: Optional[Number] = None) -> Functions:
    """The functions of a functions file."""
    with refusals(str(path)):
        return Functions(_core.read_functions(Path(path).read_bytes(),
                                              reading(None, None, snap, tolerance)))
