"""Exact dimension, bases and stability of spline spaces on T-meshes.

>>> import tmesh
>>> mesh = tmesh.Mesh.from_cells([(0, 0, 1, 2), (1, 0, 2, 1), (1, 1, 2, 2)], degree=3)
>>> tmesh.dimension(mesh).dimension
21
"""
from ._core import version as __version__
from ._functions import Functions, read_functions
from ._numbers import InputError
from ._patches import Patch, read, tspline
from ._pictures import Picture
from ._questions import audit, basis, check, dimension, explain, stability, stabilize, verify
from ._results import (Audit, Basis, Check, Dimension, Explanation, Found, Result, Stability,
                       Stabilized, Verification)
from ._mesh import Mesh, generate
from ._search import all_meshes, search, shrink

__all__ = [
    "Audit", "Basis", "Check", "Dimension", "Explanation", "Found", "Functions", "InputError",
    "Mesh", "Patch", "Picture", "Result", "Stability", "Stabilized", "Verification", "__version__",
    "all_meshes", "audit", "basis", "check", "dimension", "explain", "generate", "read",
    "read_functions", "search", "shrink", "stability", "stabilize", "tspline", "verify",
]
