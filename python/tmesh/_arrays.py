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


def is_matrix(value: Any) -> bool:
    """Whether it is a SciPy matrix or a NumPy array of numbers, with two axes."""
    return getattr(value, "ndim", 0) == 2 and hasattr(value, "dtype") and value.dtype.kind in "iuf"


def sparse_rows(matrix: Any) -> tuple[Any, Any, Any, int]:
    """The reverse of `sparse`."""
    require = optional("numpy").require
    try:
        rows = optional("scipy.sparse").csr_matrix(matrix, copy=True)
        if rows.dtype.kind not in "iuf" or rows.shape[1] >= 2**31:
            raise TypeError("it is too wide, or not real")
    except (TypeError, ValueError) as error:
        raise InputError(f"the matrix must have two axes and real numbers: {error}") from None
    rows.sum_duplicates()
    rows.eliminate_zeros()
    return (require(rows.data, "float64", "CA"), require(rows.indices, "int32", "CA"),
            require(rows.indptr, "int64", "CA"), rows.shape[1])
