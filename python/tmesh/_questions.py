"""One function for each command that answers a question."""
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Optional, Union

from . import _core
from ._functions import Functions
from ._numbers import InputError, Number, as_printed, milliseconds, refusals, shown, whole, words
from ._patches import Patch
from ._results import (Audit, Basis, Check, Dimension, Explanation, Stability, Stabilized,
                       Verification)
from ._subjects import Mesh, mesh_of

Subject = Union[Mesh, Patch]
LIMIT = _core.reference_limit


def checker() -> Optional[bytes]:
    """The package's own, unless the user names one."""
    own = Path(__file__).with_name("tmesh-verify")
    return os.fsencode(own) if own.exists() and "TMESH_VERIFY" not in os.environ else None


def dimension(mesh: Subject, *, engine: str = "fast", reference_limit: int = LIMIT) -> Dimension:
    """The dimension of the spline space, by the engine "fast" or "reference"."""
    if engine not in ("fast", "reference"):
        raise InputError(f"the engine is 'fast' or 'reference', not {shown(engine)}")
    mesh = mesh_of(mesh)
    limit = whole(reference_limit, "reference_limit", 0)
    with refusals():
        return Dimension(_core.dimension(mesh._core, engine == "reference", limit), mesh)


def check(mesh: Subject, *, reference_limit: int = LIMIT, timeout: Optional[float] = None) -> Check:
    """Both engines. The status is "agree", "disagree" or "unchecked"."""
    mesh = mesh_of(mesh)
    time = None if timeout is None else milliseconds(timeout)
    with refusals():
        return Check(_core.check(mesh._core, whole(reference_limit, "reference_limit", 0), time),
                     mesh)


def explain(mesh: Subject) -> Explanation:
    """The segments, what the two deletion rules make of them, and bounds on H0."""
    mesh = mesh_of(mesh)
    with refusals():
        return Explanation(_core.explain(mesh._core), mesh)


def audit(mesh: Optional[Subject], functions: Optional[Iterable[Any]] = None, *,
          snap: bool = False, tolerance: Optional[Number] = None,
          properties: bool = False) -> Audit:
    """Whether the functions are a basis: "outside", "dependent", "incomplete" or "basis".

    They are a Functions, a Basis, or what Functions.from_list takes; by default, the patch's own.
    Without a mesh the verdict is "dependent" or "independent".

    For floats, pass a `tolerance` such as 1e-9. The verdict is then proved for functions that near,
    with the bounds `distance` and `margin`, or else it is "unknown". With `properties` it also
    decides `partition_of_unity`, `nonnegative` and `locally_independent`.

    On a T-spline's patch it adds `analysis_suitable`, and the `crossings` of extensions.
    """
    space = None if mesh is None else mesh_of(mesh)
    if functions is None and isinstance(mesh, Patch):
        functions = mesh.functions
    if functions is None:
        raise InputError("this mesh comes without functions; give them too")
    if isinstance(functions, Basis):
        functions = functions.functions
    if not isinstance(functions, Functions):
        functions = Functions.from_list(functions, space.degree if space else None, snap=snap)
    with refusals():
        return Audit(_core.audit(space._core if space else None, functions._core,
                                 as_printed(tolerance), bool(properties)), space)


def basis(mesh: Subject, *, condition: Optional[Number] = None,
          timeout: Optional[float] = None) -> Basis:
    """An exact basis: B-splines where they fit, and Bezier pieces for the rest.

    With a `condition`, such as 1e8, it gives up B-splines and small supports until the estimated
    condition of its scaled mass matrix is at most that. If that is not reached, or not within
    `timeout` seconds, the `status` is "unknown" and there are no functions.
    """
    mesh = mesh_of(mesh)
    time = None if timeout is None else milliseconds(timeout)
    with refusals():
        return Basis(_core.basis(mesh._core, as_printed(condition), time), mesh)


def verify(mesh: Subject, *, timeout: Optional[float] = None) -> Verification:
    """The dimension, put to the checker that is proved in Coq. Without that it is "unchecked"."""
    mesh = mesh_of(mesh)
    time = None if timeout is None else milliseconds(timeout)
    with refusals():
        return Verification(_core.verify(mesh._core, checker(), time), mesh)


def stability(mesh: Subject, *, within: Optional[Number] = None,
              fix: Union[str, Iterable[str]] = (), distance: bool = False, shrink: bool = False,
              timeout: float = 60, memory: int = 4096, reference_limit: int = LIMIT,
              engine: str = "ladder", verify: bool = False) -> Stability:
    """Whether moving the lines can change the dimension: "stable", "unstable" or "unknown".

    Each line moves by at most `within`, and those in `fix`, such as ["s2", "t5"], not at all.
    A float radius counts as the decimal that it prints as. `timeout` is in seconds and `memory` in
    megabytes. The `engine` "z3" asks the solver Z3 alone, as a slow second opinion. With `verify`,
    the key `verified` says whether the checker that is proved in Coq confirms the verdict.
    """
    if engine not in ("ladder", "z3"):
        raise InputError(f"the engine is 'ladder' or 'z3', not {shown(engine)}")
    mesh = mesh_of(mesh)
    lines = fix.replace(",", " ").split() if isinstance(fix, str) else words(fix)
    radius = as_printed(within)
    with refusals():
        return Stability(_core.stability(
            mesh._core, milliseconds(timeout), whole(memory, "memory", 1, 2**30),
            whole(reference_limit, "reference_limit", 0), radius, lines, distance, shrink,
            engine == "z3", verify, checker()), mesh)


def stabilize(mesh: Subject) -> Stabilized:
    """Extends segments until the dimension cannot depend on the coordinates."""
    with refusals():
        answer = _core.stabilize(mesh_of(mesh)._core)
    return Stabilized(answer, Mesh(answer.meshes[0]))
