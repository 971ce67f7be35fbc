"""One function for each command that answers a question. None stands for the command's default."""
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Optional, Union

from . import _arrays, _core
from ._functions import Functions
from ._numbers import InputError, Number, refusals, request, seconds, words
from ._patches import Patch
from ._results import (Audit, Basis, Check, Dimension, Explanation, Stability, Stabilized,
                       Verification)
from ._mesh import Mesh, Names, mesh_of

MeshOrPatch = Union[Mesh, Patch]


def checker() -> Optional[bytes]:
    """The package's own, unless the user names one."""
    own = Path(__file__).with_name("tmesh-verify")
    return os.fsencode(own) if own.exists() and "TMESH_VERIFY" not in os.environ else None


def ask(command: str, subject: MeshOrPatch, options: dict[str, str]) -> tuple[_core.Answer, Mesh]:
    mesh = mesh_of(subject)
    with refusals():
        return _core.ask(command, mesh._core, None, options, checker()), mesh


def with_commas(names: Names) -> Optional[str]:
    items = names.replace(",", " ").split() if isinstance(names, str) else words(names)
    return ",".join(items) if items else None


def dimension(mesh: MeshOrPatch, *, engine: Optional[str] = None,
              reference_limit: Optional[int] = None, expect: Optional[int] = None) -> Dimension:
    """The dimension of the spline space, by the engine "fast" (the default) or "reference"."""
    return Dimension(*ask("dim", mesh, request(engine=engine, reference_limit=reference_limit,
                                               expect=expect)))


def check(mesh: MeshOrPatch, *, reference_limit: Optional[int] = None,
          timeout: Optional[float] = None) -> Check:
    """Both engines. The status is "agree", "disagree" or "unchecked"."""
    options = request(reference_limit=reference_limit, timeout=seconds(timeout))
    return Check(*ask("check", mesh, options))


def explain(mesh: MeshOrPatch, *, matrix: bool = False) -> Explanation:
    """The segments, what the two deletion rules make of them, and bounds on H0.

    With `matrix`, the key `matrices` has each part of the core in strings that SymPy reads.
    """
    return Explanation(*ask("explain", mesh, request({"matrix": matrix})))


def audit(mesh: Optional[MeshOrPatch], functions: Optional[Iterable[Any]] = None, *,
          snap: bool = False, tolerance: Optional[Number] = None, properties: bool = False,
          require: Names = (), verify: bool = False, timeout: Optional[float] = None) -> Audit:
    """Whether the functions are a basis: "outside", "dependent", "incomplete" or "basis".

    They are a Functions, a Basis, an extraction matrix, or what Functions.from_list takes; by
    default, the patch's own. Without a mesh the verdict is "dependent" or "independent".

    For floats, pass a `tolerance` such as 1e-9. The verdict is then proved for functions that near,
    with the bounds `distance` and `margin`, or else it is "unknown". With `properties` it also
    decides `partition_of_unity`, `nonnegative` and `locally_independent`.

    On a T-spline's patch it adds `analysis_suitable`, and the `crossings` of extensions.
    The `exit_code` is 0 if they are all that `require` names, as with --require. With "same",
    they must be the patch's own: `foreign` lists those that are not, and `absent` its missing ones.

    With `verify`, `verified` says whether the checker that is proved in Coq confirms the verdict
    within `timeout` seconds, and `not_verified` why not.
    """
    space = None if mesh is None else mesh_of(mesh)
    if functions is None and isinstance(mesh, Patch):
        functions = mesh.functions
    if functions is None:
        raise InputError("this mesh comes without functions; give them too")
    if isinstance(functions, Basis):
        functions = functions.functions
    if _arrays.is_matrix(functions):
        if space is None:
            raise InputError("an extraction matrix needs its mesh")
        functions = Functions.from_extraction(functions, space)
    if isinstance(functions, list) or not isinstance(functions, Functions):
        functions = Functions.from_list(functions, space.degree if space else None, snap=snap,
                                        tolerance=tolerance)
    options = request({"properties": properties, "verify": verify}, tolerance=tolerance,
                      require=with_commas(require), timeout=seconds(timeout))
    with refusals():
        return Audit(_core.ask("audit", space._core if space else None, functions._core, options,
                               checker()), space)


def basis(mesh: MeshOrPatch, *, condition: Optional[Number] = None,
          timeout: Optional[float] = None) -> Basis:
    """An exact basis: B-splines where they fit, and Bezier pieces for the rest.

    With a `condition`, such as 1e8, it gives up B-splines and small supports until the estimated
    condition of its scaled mass matrix is at most that. If that is not reached, or not within
    `timeout` seconds, the `status` is "unknown" and there are no functions.
    """
    return Basis(*ask("basis", mesh, request(condition=condition, timeout=seconds(timeout))))


def verify(mesh: MeshOrPatch, *, timeout: Optional[float] = None) -> Verification:
    """The dimension, put to the checker that is proved in Coq. Without that it is "unchecked"."""
    return Verification(*ask("verify", mesh, request(timeout=seconds(timeout))))


def stability(mesh: MeshOrPatch, *, within: Optional[Number] = None, fix: Names = (),
              distance: bool = False, shrink: bool = False, timeout: Optional[float] = None,
              memory: Optional[int] = None, reference_limit: Optional[int] = None,
              engine: Optional[str] = None, verify: bool = False,
              require: Optional[str] = None) -> Stability:
    """Whether moving the lines can change the dimension: "stable", "unstable" or "unknown".

    Each line moves by at most `within`, and those in `fix`, such as ["s2", "t5"], not at all.
    A float radius counts as the decimal that it prints as. `timeout` is in seconds and `memory` in
    megabytes. The `engine` "z3" asks the solver Z3 alone, as a slow second opinion. With `verify`,
    the key `verified` says whether the checker that is proved in Coq confirms the verdict.
    """
    return Stability(*ask("stability", mesh, request(
        {"distance": distance, "shrink": shrink, "verify": verify}, within=within,
        fix=with_commas(fix), timeout=seconds(timeout), memory=memory,
        reference_limit=reference_limit, engine=engine, require=require)))


def stabilize(mesh: MeshOrPatch, *, timeout: Optional[float] = None) -> Stabilized:
    """Extends segments until the dimension cannot depend on the coordinates.

    After `timeout` seconds the `status` is "unknown", and there is no mesh.
    """
    answer, given = ask("stabilize", mesh, request(timeout=seconds(timeout)))
    return Stabilized(answer, Mesh(answer.meshes[0]) if answer.meshes else given)
