"""All that needs NumPy or SciPy. They are imported when first used."""
import importlib
from typing import Any

from . import _core
from ._numbers import InputError, unwrapped


def optional(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError as error:
        raise ImportError("evaluate and extraction need NumPy and SciPy: pip install numpy scipy",
                          name=name) from error


def points(s: Any, t: Any) -> list[Any]:
    """The two broadcast against each other, as flat arrays of doubles."""
    numpy = optional("numpy")
    try:
        both = numpy.broadcast_arrays(unwrapped(s), unwrapped(t))
        if any(map(numpy.iscomplexobj, both)):
            raise TypeError("they are complex")
        return [numpy.require(x, float, "CA").ravel() for x in both]
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"s and t must be real arrays that broadcast together: {error}") from None


def sparse(values: _core.Block, columns: _core.Block, starts: _core.Block, width: int) -> Any:
    view = optional("numpy").frombuffer
    arrays = view(values, "float64"), view(columns, "int32"), view(starts, "int64")
    return optional("scipy.sparse").csr_matrix(arrays, shape=(len(arrays[2]) - 1, width))
