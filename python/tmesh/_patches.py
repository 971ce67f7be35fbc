"""A mesh together with its functions, as a file or a T-spline gives them."""
import os
from typing import Any, Optional, Union

from . import _core
from ._cached import cached
from ._functions import Functions
from ._numbers import Number, Orders, reading, refusals
from ._pictures import Picture
from ._mesh import HasMesh, Mesh, mesh_of


class Patch(HasMesh):
    """One parameter domain of a file, with its B-splines if the file has them.

    That of a T-spline has the Bezier mesh, and the blending functions, anchor by anchor.
    """

    def __init__(self, core: _core.Subject) -> None:
        self.mesh = Mesh(core)
        self.declared = core.declared()

    @cached
    def functions(self) -> Optional[Functions]:
        """It raises InputError if the file has a mesh, but its functions are faulty or too many."""
        with refusals(self.mesh._core.file().decode(errors="replace")):
            family = self.mesh._core.functions()
        return None if family is None else Functions(family, self.mesh)

    @cached
    def true_functions(self) -> Optional[Functions]:
        """The functions with the scaling factors of an LR file, or truncated in a THB basis."""
        if self.functions is None:
            return None
        with refusals():
            return Functions(self.functions._core.true_ones(), self.mesh)

    def draw(self, *, even: bool = False, plain: bool = False, legend: bool = True) -> Picture:
        """The mesh or, for a T-spline, the control mesh with its anchors and its extensions."""
        with refusals():
            return Picture(self.mesh._core.draw(True, even, plain, legend))

    def __reduce__(self) -> tuple[Any, ...]:
        return Patch, (self.mesh._core,)

    def __repr__(self) -> str:
        functions = "" if self.declared is None else f", {self.declared} functions"
        return f"<Patch: {self.mesh!r}{functions}>"

    def _repr_svg_(self) -> Optional[str]:
        return self.draw().svg() if self.mesh._is_shown else None


def read(path: Union[str, "os.PathLike[str]"], degree: Optional[Orders] = None,
         smoothness: Optional[Orders] = None, *, snap: bool = False,
         tolerance: Optional[Number] = None) -> list[Patch]:
    """The patches of a file in any format that the program reads."""
    with refusals(os.fsencode(path).decode(errors="replace")):
        subjects = _core.read_file(os.fsencode(path), reading(degree, smoothness, snap, tolerance))
    return [Patch(subject) for subject in subjects]


def tspline(mesh: Union[Mesh, Patch]) -> Patch:
    """The T-spline that has this rectangular mesh as its control mesh, as with --tspline.

    A patch that is a T-spline stays as it is. Its `mesh` is the Bezier mesh, which as a control
    mesh gives another T-spline.
    """
    if isinstance(mesh, Patch) and mesh.mesh._core.is_tspline():
        return mesh
    with refusals():
        return Patch(mesh_of(mesh)._core.tspline())
