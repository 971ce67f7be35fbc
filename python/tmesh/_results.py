"""Results, whose attributes are the keys of the commands' JSON records."""
import html
import numbers
import warnings
from collections.abc import Iterable, Iterator, Sequence
from functools import total_ordering
from typing import Any, Optional, Union

from . import _core
from ._cached import cached
from ._functions import Functions, Key
from ._numbers import Record, in_python, parsed, refusals
from ._pictures import Picture, Rendered
from ._mesh import HasMesh, Mesh


class KeptAnswer:
    """An answer with its picture drawn, so that it pickles."""

    def __init__(self, answer: Union[_core.Answer, "KeptAnswer"]) -> None:
        self.record: str = answer.record
        self.text: str = answer.text
        self.meshes: list[_core.Subject] = answer.meshes
        self.functions: Optional[_core.Functions] = answer.functions
        self.drawn: Union[Rendered, _core.InputError, None]
        try:
            picture = answer.picture()
            self.drawn = None if picture is None else Rendered(Picture(picture))
        except _core.InputError as refusal:
            self.drawn = refusal

    def picture(self) -> Optional[Rendered]:
        if isinstance(self.drawn, Exception):
            raise self.drawn
        return self.drawn


class Result:
    """It prints as the command does, and draws itself in a notebook."""

    def __init__(self, answer: _core.Answer, mesh: Optional[Mesh]) -> None:
        self.__setstate__((answer, mesh))
        for warning in self._record.get("warnings", ()):
            warnings.warn(in_python(warning), stacklevel=3)

    def __getstate__(self) -> tuple[KeptAnswer, Optional[Mesh]]:
        return KeptAnswer(self._answer), self._mesh

    def __setstate__(self, state: tuple[Union[_core.Answer, KeptAnswer], Optional[Mesh]]) -> None:
        self._answer, self._mesh = state
        self._record = parsed(self._answer.record)
        self.__dict__.update(self._record)

    def as_dict(self) -> dict[str, Any]:
        return dict(self._record)

    def draw(self) -> Optional[Picture]:
        """The witnesses, the first relation or what refutes a property; or else a mesh."""
        with refusals():
            picture = self._answer.picture()
        if picture is not None:
            return Picture(picture)
        return None if self._mesh is None or self._mesh.is_volume else self._mesh.draw()

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"this result has no {name!r}")

    def __bool__(self) -> bool:
        raise TypeError("a result is neither true nor false; compare its verdict or its status")

    def __repr__(self) -> str:
        return self._answer.text.rstrip()

    def _repr_html_(self) -> str:
        with refusals():
            picture = self._answer.picture()
        svg = picture.svg() if picture else self._mesh._repr_svg_() if self._mesh else None
        return f"<pre>{html.escape(repr(self))}</pre>{svg or ''}"


class Verdict(Result):
    """It equals the word that is its verdict or its status, and its like with the same word."""

    def _word(self) -> str:
        return str(self._record.get("verdict") or self._record["status"])

    def __eq__(self, other: Any) -> Any:
        return self._word() == other

    def __hash__(self) -> int:
        return hash(self._word())


@total_ordering
class Dimension(Result):
    """It also compares with numbers, and converts to an integer."""

    dimension: Optional[int]
    euler: Optional[int]
    h0: Optional[int]

    def __index__(self) -> int:
        if self.dimension is None:
            raise ValueError(f"the dimension is unknown: {self.reason}")
        return self.dimension

    def __eq__(self, other: Any) -> Any:
        is_number = isinstance(other, (numbers.Number, Dimension))
        return int(self) == other if is_number else NotImplemented

    def __lt__(self, other: Any) -> bool:
        return bool(int(self) < other)

    def __hash__(self) -> int:
        return hash(int(self))


class Check(Verdict):
    dimension: int
    euler: int
    h0: int
    status: str


class Explanation(Result):
    dimension: int
    passes: list[list[Record]]
    cndc: list[Record]
    core: list[Record]
    matrices: list[Record]


class Audit(Verdict):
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
    same: bool
    foreign: list[int]
    absent: list[int]
    analysis_suitable: bool
    crossings: list[list[Record]]
    verified: bool
    not_verified: str


class Basis(Result, Sequence[Record]):
    """It is also the sequence of its `functions`, and equals the word that is its status."""

    status: str
    dimension: int
    bsplines: int
    others: int
    condition: float

    @cached
    def functions(self) -> Functions:
        if self._answer.functions is None:
            raise ValueError(f"there are no functions: {self.reason}")
        return Functions(self._answer.functions, self._mesh)

    def evaluate(self, s: Any, t: Any, derivative: Iterable[int] = (0, 0), *,
                 mesh: Union[Mesh, HasMesh, None] = None) -> Any:
        """See Functions.evaluate."""
        return self.functions.evaluate(s, t, derivative, mesh=mesh)

    def extraction(self, mesh: Union[Mesh, HasMesh]) -> Any:
        """See Functions.extraction."""
        return self.functions.extraction(mesh)

    def transfer(self, finer: Iterable[Any]) -> Any:
        """See Functions.transfer."""
        return self.functions.transfer(finer)

    def __eq__(self, other: Any) -> Any:
        return self.status == other if isinstance(other, str) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.status)

    def __len__(self) -> int:
        return len(self.functions)

    def __iter__(self) -> Iterator[Record]:
        return iter(self.functions)

    def __getitem__(self, k: Key) -> Any:
        return self.functions[k]


class Verification(Verdict):
    status: str
    dimension: Optional[int]
    stable: bool


class Stability(Verdict):
    verdict: str
    reason: str
    decided_by: Optional[str]
    dimension: Optional[int]
    generic_dimension: Optional[int]
    generic_proved: bool
    dimensions: list[int]
    witnesses: list[Record]
    conditions: list[list[Record]]
    conditions_complete: bool

    @property
    def meshes(self) -> list[Mesh]:
        """The mesh of each witness. Irrational coordinates are rounded."""
        return [Mesh(core) for core in self._answer.meshes]


class Stabilized(Result):
    status: str
    dimension: int
    new_dimension: int
    extensions: list[Record]

    @property
    def mesh(self) -> Mesh:
        if not self._answer.meshes:
            raise ValueError(f"there is no mesh: {self.reason}")
        return Mesh(self._answer.meshes[0])


class Found(Result):
    """Of a search, or of shrinking."""

    found: bool
    cells: Optional[int]

    @property
    def mesh(self) -> Mesh:
        if not self._answer.meshes:
            raise ValueError("no mesh was found; look at `found` first")
        return Mesh(self._answer.meshes[0])
