"""Python's values as the text that the readers take, and the records' numbers as fractions."""
import json
import numbers
import re
import reprlib
import sys
from collections.abc import Iterable, Iterator, Mapping, Set
from contextlib import contextmanager, suppress
from decimal import Decimal
from fractions import Fraction
from typing import Any, Callable, Optional, Union

from . import _core

Number = Union[int, float, str, Fraction]
Orders = Union[int, Iterable[int]]

MOST_BITS = 1_000_000  # Python takes long to print more
DEEPEST = 20  # lists within lists


class InputError(ValueError):
    """The input is no mesh or no family of functions, or lies past a limit."""

    __module__ = "tmesh"


@contextmanager
def refusals(source: str = "",
             name_of_line: Callable[[int], str] = "line {}".format) -> Iterator[None]:
    try:
        yield
    except _core.InputError as error:
        line, function, start, mentioned, end = error.args
        cause = start.decode(errors="replace") + (name_of_line(mentioned) if mentioned else "")
        place = name_of_line(line) if line else ""
        if function is not None and place == f"function {function}":
            place = ""  # the cause names it already
        parts = source, place, in_python(cause + end.decode(errors="replace"))
        raise InputError(": ".join(filter(None, parts))) from None


def shown(value: Any) -> str:
    try:
        return reprlib.repr(value)
    except ValueError:
        return "a value with thousands of digits"


def digits(n: int) -> str:
    """By way of Decimal, since str() and int() refuse more than 4,300 digits."""
    if n.bit_length() > MOST_BITS:
        raise InputError(f"a number of {n.bit_length()} bits is past the limit on digits")
    return str(Decimal(n))


def fraction(text: Union[int, str]) -> Fraction:
    try:
        return Fraction(text)
    except ValueError:
        return Fraction(*(int(Decimal(part)) for part in str(text).split("/")))


def unwrapped(value: Any) -> Any:
    """A plain array or a scalar, for what only resembles one: a matrix's rows are matrices."""
    numpy = sys.modules.get("numpy")
    if numpy is None or not hasattr(value, "__array__") or isinstance(value, numpy.generic):
        return value
    if hasattr(value, "filled") and numpy.ma.is_masked(value):
        raise InputError("a masked entry is no number")
    return numpy.asarray(value)[()]


def is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes, bytearray, Mapping))


class Writer:
    """Floats are written exactly or, for snapping, as their shortest decimals."""

    def __init__(self, snap: bool) -> None:
        self.snap = snap
        self.met_floats = False

    def number(self, x: Any) -> str:
        x = unwrapped(x)
        if isinstance(x, (str, int, numbers.Rational)) and not isinstance(x, bool):
            try:
                return str(x)
            except ValueError:
                return "/".join(map(digits, Fraction(x).as_integer_ratio()))
        if isinstance(x, bool) or not hasattr(x, "as_integer_ratio"):
            raise InputError(f"{shown(x)} is no number")
        try:
            ratio = x.as_integer_ratio()
        except (ValueError, OverflowError):
            raise InputError(f"{x!r} is no finite number") from None
        self.met_floats = True
        # The point tells the reader that this fraction may be a rounded number.
        return str(x) if self.snap else ".0/".join(digits(int(n)) for n in ratio)

    def plain(self, value: Any, depth: int = 0) -> Any:
        if depth > DEEPEST:
            raise InputError(f"a {type(value).__name__} holds lists without end, and no numbers")
        value = unwrapped(value)
        if isinstance(value, Mapping):
            return {str(key): self.plain(item, depth + 1)
                    for key, item in value.items() if item is not None}
        if is_list(value):
            return [self.plain(item, depth + 1) for item in ordered(value, "a row of numbers")]
        return self.number(value)

    def named(self, row: Any) -> Any:
        """A row with the names of its fields, if it has any. Only some may have to be numbers."""
        names = names_of(row)
        if names is None:
            return self.plain(row)
        fields = dict.fromkeys(map(str, names), "")
        if len(fields) < len(names):
            raise InputError(f"a name occurs twice among {shown(names)}")
        for name, x in zip(fields, row.values() if isinstance(row, Mapping) else row):
            try:
                fields[name] = self.number(x)
            except InputError:
                fields[name] = shown(x)
        return fields


def lines(items: Iterable[Any]) -> str:
    """One line for each item, so that the line of an error names it."""
    return "".join(("\n" if k == 0 else ",\n") + json.dumps(item) for k, item in enumerate(items))


def names_of(row: Any) -> Optional[list[Any]]:
    """Those of a dict, a pandas Series, a named tuple or a row of a structured array."""
    if type(row) in (tuple, list):
        return None
    names = (row.keys() if hasattr(row, "keys") else
             getattr(row, "_fields", None) or getattr(getattr(row, "dtype", None), "names", None))
    return None if names is None else list(names)


def rows(table: Any, what: str) -> list[Any]:
    """A DataFrame, or a dict of columns, gives a dict for each row."""
    if not isinstance(table, Mapping) and not hasattr(table, "columns"):
        return listed(table, what)
    names = list(getattr(table, "columns", table))
    columns = [ordered(table[name], f"the column {shown(name)} of {what}") for name in names]
    if len(set(names)) < len(names) or len(set(map(len, columns))) > 1:
        raise InputError(f"the columns of {what} must have different names, and one length")
    return [dict(zip(names, row)) for row in zip(*columns)]


def in_python(message: str) -> str:
    """With our arguments in place of the program's flags."""
    return re.sub("--(tolerance|condition) ", r"\1=", message.replace("--snap", "snap=True"))


def listed(items: Any, what: str) -> list[Any]:
    items = unwrapped(items)
    if not is_list(items):
        raise InputError(f"{what} must be a list, not {type(items).__name__}")
    return list(items)


def ordered(items: Any, what: str) -> list[Any]:
    if isinstance(items, Set) and len(items) > 1:
        raise InputError(f"{what} must be a list, since a set has no order")
    return listed(items, what)


def vector(items: Any, what: str) -> list[Any]:
    """A list whose order matters. A matrix of one row or one column is such a list."""
    items = unwrapped(items)
    return ordered(items.ravel() if 1 in getattr(items, "shape", ()) else items, what)


def words(names: Any) -> list[str]:
    names = unwrapped(names)
    return [x if isinstance(x, str) else shown(x) for x in (names if is_list(names) else [names])]


def integers(value: Orders) -> list[str]:
    """One or several, for a reader to judge. A string is one."""
    items = vector(value, "the integers") if is_list(unwrapped(value)) else [value]
    return [Writer(True).number(x) for x in items]


def pair(value: Optional[Orders]) -> Optional[str]:
    if value is None:
        return None
    both = integers(value)
    if len(both) not in (1, 2, 3):
        raise InputError(f"{shown(value)} is neither one integer nor two, nor three for a volume")
    return ",".join(both)


def request(switches: Mapping[str, Any] = {}, **values: Any) -> dict[str, str]:
    """Options as the program gets them. A float means the decimal that it prints as."""
    given = {name: "" for name, is_on in switches.items() if is_on}
    for name, value in values.items():
        if value is not None:
            try:
                given[name.replace("_", "-")] = Writer(True).number(value)
            except InputError as error:
                raise InputError(f"{name}: {error}") from None
    return given


def reading(degree: Optional[Orders], smoothness: Optional[Orders] = None, snap: bool = False,
            tolerance: Optional[Number] = None) -> dict[str, str]:
    return request({"snap": snap}, degree=pair(degree), smoothness=pair(smoothness),
                   tolerance=tolerance)


def whole(value: Any, what: str, least: int, most: int = 2**62) -> int:
    value = unwrapped(value)
    if not isinstance(value, numbers.Integral) or not least <= int(value) <= most:
        raise InputError(f"{what} must be an integer from {least} to {most}, not {shown(value)}")
    return int(value)


def chosen(items: Any, size: int, what: str) -> list[int]:
    """Some of `size` things, by their numbers or by a mask of booleans."""
    picks = sorted(items) if isinstance(items, Set) else vector(items, f"the {what}s")
    if picks and all(type(k).__name__ in ("bool", "bool_") for k in picks):
        if len(picks) != size:
            raise InputError(f"a mask needs {size} entries, not {len(picks)}")
        return [k for k, is_chosen in enumerate(picks) if is_chosen]
    return [whole(k, f"the number of a {what}", 0, size - 1) for k in picks]


def seconds(limit: Optional[float]) -> Optional[float]:
    with suppress(TypeError, ValueError, ArithmeticError):
        if limit is None or 0 < limit <= 1e9:
            return limit
    raise InputError(f"a time limit lies between 0 and 1e9 seconds, not at {shown(limit)}")


class Record(dict[str, Any]):
    """A JSON object whose keys are attributes too; `from_` stands for `from`."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name.removesuffix("_")]
        except KeyError:
            raise AttributeError(name) from None


EXACT = {"at", "from", "to", "s", "t", "gap", "interval", "within", "at_least", "at_most",
         "coefficient", "relative_size", "offset", "knots", "cell", "bezier", "overloaded", "value"}


def fractions(value: Any) -> Any:
    if isinstance(value, list):
        return [fractions(item) for item in value]
    return None if value is None else fraction(value)


def parsed(text: str) -> Record:
    record: Record = json.loads(text, object_pairs_hook=lambda pairs: Record(
        (key, fractions(value) if key in EXACT else value) for key, value in pairs))
    return record
