"""Solves -u_ss - u_tt = f, with u = 0 on the boundary, in a space that no B-splines span."""
from typing import Any

import numpy as np
from scipy.sparse import diags
from scipy.sparse.linalg import spsolve

import tmesh

DEGREE = 3


def tiles(n: int) -> tmesh.Mesh:
    """The unit square as n by n copies of a tile, in which four short segments form a cycle."""
    lines = [(direction, at, 0, 8) for direction in "hv" for at in (1, 2, 5, 6)]
    cycle = [(direction, *where) for direction in "hv" for where in ((3, 2, 6), (4, 1, 5))]
    tile = tmesh.Mesh.from_segments((0, 0, 8, 8), lines + cycle, DEGREE)
    return tmesh.Mesh.from_cells(
        [[(x + 8 * k) / (8 * n) for x, k in zip(cell, (i, j, i, j))]
         for cell in tile.cells for i in range(n) for j in range(n)], DEGREE)


def solution(s: Any, t: Any) -> Any:
    return np.sin(np.pi * s) * np.sin(2 * np.pi * t)


def load(s: Any, t: Any) -> Any:
    return 5 * np.pi**2 * solution(s, t)


def gauss_points(mesh: tmesh.Mesh) -> list[Any]:
    """Their s, their t and their weights, on all cells."""
    x, w = np.polynomial.legendre.leggauss(DEGREE + 2)
    x, w = (x + 1) / 2, w / 2
    s0, t0, s1, t1 = np.array(mesh.cells, float).T[:, :, None, None]
    return [a.ravel() for a in np.broadcast_arrays(
        s0 + (s1 - s0) * x[:, None], t0 + (t1 - t0) * x, (s1 - s0) * (t1 - t0) * np.outer(w, w))]


def error(basis: tmesh.Basis, mesh: tmesh.Mesh) -> float:
    """Of the Galerkin solution, in the L2 norm."""
    s, t, weights = gauss_points(mesh)
    values, by_s, by_t = (basis.evaluate(s, t, d) for d in ((0, 0), (1, 0), (0, 1)))
    stiffness = by_s.T @ diags(weights) @ by_s + by_t.T @ diags(weights) @ by_t
    coefficients = spsolve(stiffness.tocsc(), values.T @ (weights * load(s, t)))
    return float(np.sqrt(weights @ (values @ coefficients - solution(s, t))**2))


def main() -> None:
    print("cells  B-splines  others  L2 error  rate")
    errors, rates = [], []
    for n in (2, 4, 8):
        mesh = tiles(n).with_boundary(0)
        basis = tmesh.basis(mesh)
        # It takes as many B-splines as can be independent, so they fall short by the others.
        assert basis.others > 0
        errors.append(error(basis, mesh))
        rates = list(-np.diff(np.log2(errors)))
        print(f"{basis.cells:5} {basis.bsplines:10} {basis.others:7} {errors[-1]:9.2e}",
              *(f"{rate:5.2f}" for rate in rates[-1:]))
    assert abs(rates[-1] - (DEGREE + 1)) < 0.3, "the rate is not that of the theory"


if __name__ == "__main__":
    main()
