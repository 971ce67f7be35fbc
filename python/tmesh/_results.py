"""Results, whose attributes are the keys of the commands' JSON records."""
import html
import warnings
from collections.abc import Iterator
from typing import Any, Optional

from . import _core
from ._numbers import Record, in_python, parsed
from ._subjects import Functions, Mesh, Picture


class Result:
    """It prints as the command does, and draws itself in a notebook."""

    def __init__(self, answer: _core.Answer, mesh: Optional[Mesh]) -> None:
        self._answer = answer
        self._mesh = mesh
        self._record = parsed(answer.record)
        self.__dict__.update(self._record)
        for warning in self._record.get("warnings", ()):
            warnings.warn(in_python(warning), stacklevel=3)

    def as_dict(self) -> dict[str, Any]:
        return dict(self._record)

    def draw(self) -> Optional[Picture]:
        """The witnesses, the first relation or what refutes a property; or else the mesh."""
        picture = self._answer.picture()
        if picture is not None:
            return Picture(picture)
        return None if self._mesh is None else self._mesh.draw()

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"this result has no {name!r}")

    def __bool__(self) -> bool:
        raise TypeError("a result is neither true nor false; compare its verdict or its status")

    def __repr__(self) -> str:
        return self._answer.text.rstrip()

    def _repr_html_(self) -> str:
        picture = self._answer.picture()
        svg = picture.svg() if picture else self._mesh._repr_svg_() if self._mesh else None
        return f"<pre>{html.escape(repr(self))}</pre>{svg or ''}"


class Dimension(Result):
    """It also compares with integers, and converts to one."""

    dimension: Optional[int]
    euler: Optional[int]
    h0: Optional[int]

    def __index__(self) -> int:
        if self.dimension is None:
            raise ValueError(f"the dimension is unknown: {self.reason}")
        return self.dimension

    def __eq__(self, other: object) -> bool:
        return isinstance(other, (int, Dimension)) and int(self) == int(other)

    def __hash__(self) -> int:
        return hash(int(self))


class Check(Result):
    dimension: int
    euler: int
    h0: int
    status: str


class Explanation(Result):
    dimension: int
    passes: list[list[Record]]
    cndc: list[Record]
    core: list[Record]


class Audit(Result):
    verdict: str
    functions: int
    rank: Optional[int]
    dimension: Optional[int]
    missing: Optional[int]
    outside: list[int]
    relations: list[list[Record]]
    distance: Optional[float]
    margin: Optional[float]
    partition_of_unity: Optional[bool]
    nonnegative: Optional[bool]
    locally_independent: Optional[bool]


class Basis(Result):
    """It is also the sequence of its `functions`."""

    dimension: int
    bsplines: int
    others: int

    @property
    def functions(self) -> Functions:
        assert self._answer.functions is not None
        return Functions(self._answer.functions)

    def __len__(self) -> int:
        return self.dimension

    def __iter__(self) -> Iterator[Record]:
        return iter(self.functions)


class Verification(Result):
    status: str
    dimension: Optional[int]
    stable: bool


class Stability(Result):
    verdict: str
    reason: str
    decided_by: Optional[str]
    dimension: Optional[int]
    generic_dimension: Optional[int]
    generic_proved: bool
    dimensions: list[int]
    witnesses: list[Record]
    conditions: list[list[Record]]

    @property
    def meshes(self) -> list[Mesh]:
        """The mesh of each witness. Irrational coordinates are rounded."""
        return [Mesh(core) for core in self._answer.meshes]


class Stabilized(Result):
    dimension: int
    new_dimension: int
    extensions: list[Record]

    @property
    def mesh(self) -> Mesh:
        return Mesh(self._answer.meshes[0])
