"""Small meshes that pass a test."""
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Optional, Union

from . import _core, _numbers
from ._mesh import Mesh, Names, mesh_of
from ._numbers import Orders, reading, refusals, request, whole
from ._patches import Patch
from ._questions import MeshOrPatch, with_commas
from ._results import Found

Test = Optional[Callable[[Mesh], Any]]


def walk(command: str, meshes: list[MeshOrPatch], test: Test,
         options: dict[str, str]) -> _core.Answer:
    def passes(core: _core.Subject) -> Optional[bool]:
        verdict = test is None or test(Mesh(core))
        return None if verdict is None else bool(verdict)

    if test is not None and not callable(test):
        raise TypeError("the test must be a function that takes a mesh")
    with refusals():
        return _core.walk(command, [mesh_of(mesh)._core for mesh in meshes], options,
                          None if test is None else passes)


def search(starts: Union[MeshOrPatch, Iterable[MeshOrPatch]] = (), *,
           degree: Optional[Orders] = None, smoothness: Optional[Orders] = None,
           want: Optional[str] = None, test: Test = None, family: Names = (),
           seconds: Optional[float] = None, steps: Optional[int] = None,
           seed: Optional[int] = None, max_cells: Optional[int] = None,
           exhaustive: bool = False, boundary: Optional[Orders] = None) -> Found:
    """A small mesh that is as wanted ("unstable", "core", "h0" or "any") and passes the test.

    It walks from generated meshes, or from `starts`, for 60 `seconds` or for so many `steps`. With
    `exhaustive` it tries every type of mesh up to `max_cells`. Ctrl-C gives the best so far.
    """
    meshes = [starts] if isinstance(starts, (Mesh, Patch)) else list(starts)
    if degree is not None or smoothness is not None:
        meshes = [mesh.with_degree(mesh.degree if degree is None else degree, smoothness)
                  for mesh in map(mesh_of, meshes)]
    if boundary is not None:
        meshes = [mesh_of(mesh).with_boundary(boundary) for mesh in meshes]
    sides = None if boundary is None else ",".join(_numbers.integers(boundary))
    return Found(walk("search", meshes, test, reading(degree, smoothness) | request(
        {"exhaustive": exhaustive}, want=want, family=with_commas(family),
        time=_numbers.seconds(seconds), steps=steps, seed=seed, max_cells=max_cells,
        boundary=sides)), None)


def shrink(mesh: MeshOrPatch, *, want: Optional[str] = None, test: Test = None, family: Names = (),
           seconds: Optional[float] = None, steps: Optional[int] = None,
           seed: Optional[int] = None) -> Found:
    """Makes a mesh small, while it is as wanted, passes the test and stays in its family.

    By default an unstable mesh stays so, and any other need only pass the test.
    """
    return Found(walk("shrink", [mesh], test, request(
        want=want, family=with_commas(family), time=_numbers.seconds(seconds), steps=steps,
        seed=seed)), None)


def all_meshes(cells: int, degree: Orders, smoothness: Optional[Orders] = None) -> Iterator[Mesh]:
    """One mesh of each type with so many cells, on a rectangle."""
    with refusals():
        listing = _core.Listing(whole(cells, "cells", 1, 2**31 - 1), reading(degree, smoothness))
    return map(Mesh, iter(listing.next, None))
