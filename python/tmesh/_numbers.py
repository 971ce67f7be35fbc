"""Python's values as the text that the readers take, and the records' numbers as fractions."""
import json
import numbers
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from fractions import Fraction
from typing import Any, Callable, Optional, Union

from . import _core

Number = Union[int, float, str, Fraction]
Orders = Union[int, Iterable[int]]


class InputError(ValueError):
    """The input is no mesh or no family of functions, or lies past a limit."""

    __module__ = "tmesh"


@contextmanager
def refusals(source: str = "",
             name_of_line: Callable[[int], str] = "line {}".format) -> Iterator[None]:
    try:
        yield
    except _core.InputError as error:
        cause = re.sub(r"\bline (\d+)", lambda m: name_of_line(int(m[1])), str(error))
        cause = re.sub(r"^([^:]+: )\1", r"\1", cause)  # where the cause names the item too
        raise InputError(f"{source}: {in_python(cause)}" if source else in_python(cause)) from None


class Writer:
    """Floats are written exactly or, for snapping, as their shortest decimals."""

    def __init__(self, snap: bool) -> None:
        self.snap = snap
        self.met_floats = False

    def number(self, x: Any) -> str:
        if isinstance(x, (str, int, numbers.Rational)) and not isinstance(x, bool):
            return str(x)
        if isinstance(x, bool) or not hasattr(x, "as_integer_ratio"):
            raise InputError(f"{x!r} is no number")
        try:
            ratio = "{}/{}".format(*x.as_integer_ratio())
        except (ValueError, OverflowError):
            raise InputError(f"{x!r} is no finite number") from None
        self.met_floats = True
        return str(x) if self.snap else ratio

    def plain(self, value: Any) -> Any:
        if isinstance(value, Mapping):
            return {str(key): self.plain(item) for key, item in value.items() if item is not None}
        if isinstance(value, Iterable) and not isinstance(value, (str, bytes)):
            return [self.plain(item) for item in value]
        return self.number(value)

    def lines(self, items: Iterable[Any]) -> str:
        """One line for each item, so that the line of an error names it."""
        return "".join(("\n" if k == 0 else ",\n") + json.dumps(self.plain(item))
                       for k, item in enumerate(items))


def as_printed(x: Optional[Number]) -> Optional[str]:
    """For a setting, where a float means the decimal that it prints as."""
    return None if x is None else Writer(True).number(x)


def in_python(message: str) -> str:
    """With our arguments in place of the program's flags."""
    return message.replace("--snap", "snap=True").replace("--tolerance ", "tolerance=")


def listed(items: Any, what: str) -> list[Any]:
    if isinstance(items, (str, bytes, Mapping)) or not isinstance(items, Iterable):
        raise InputError(f"{what} must be a list, not {type(items).__name__}")
    return list(items)


def pair(value: Optional[Orders]) -> Optional[tuple[str, str]]:
    if value is None:
        return None
    both = list(value) if isinstance(value, Iterable) else [value]
    if len(both) not in (1, 2):
        raise InputError(f"{value!r} is neither one integer nor two")
    return str(both[0]), str(both[-1])


def whole(value: Any, what: str, least: int, most: int = 2**62) -> int:
    if not isinstance(value, numbers.Integral) or not least <= int(value) <= most:
        raise InputError(f"{what} must be an integer from {least} to {most}, not {value!r}")
    return int(value)


def milliseconds(seconds: float) -> int:
    if not 0 < seconds <= 1e9:
        raise InputError(f"a time limit lies between 0 and 1e9 seconds, not at {seconds!r}")
    return max(1, round(seconds * 1000))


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
    return None if value is None else Fraction(value)


def parsed(text: str) -> Record:
    record: Record = json.loads(text, object_pairs_hook=lambda pairs: Record(
        (key, fractions(value) if key in EXACT else value) for key, value in pairs))
    return record
