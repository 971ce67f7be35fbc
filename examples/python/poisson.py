"""Solves -u_ss - u_tt = 1 on an L-shape, with u = 0 on the boundary, by adaptive C2 bicubics."""
from typing import Any

import numpy as np
from scipy.sparse import diags
from scipy.sparse.linalg import spsolve

import tmesh

DEGREE = 3


def gauss_points(cells: Any) -> list[Any]:
    """Their s, their t and their weights, cell by cell."""
    x, w = np.polynomial.legendre.leggauss(DEGREE + 1)
    x, w = (x + 1) / 2, w / 2
    s0, t0, s1, t1 = cells.T[:, :, None, None]
    return [a.ravel() for a in np.broadcast_arrays(
        s0 + (s1 - s0) * x[:, None], t0 + (t1 - t0) * x, (s1 - s0) * (t1 - t0) * np.outer(w, w))]


def solve(basis: tmesh.Basis, cells: Any) -> tuple[float, Any]:
    """The energy of the Galerkin solution, and an indicator of its error on each cell."""
    s, t, weights = gauss_points(cells)
    values, by_s, by_t, by_ss, by_tt = (basis.evaluate(s, t, derivative) for derivative
                                        in ((0, 0), (1, 0), (0, 1), (2, 0), (0, 2)))
    stiffness = by_s.T @ diags(weights) @ by_s + by_t.T @ diags(weights) @ by_t
    load = values.T @ weights
    u = spsolve(stiffness.tocsc(), load)
    residuals = (weights * (1 + (by_ss + by_tt) @ u)**2).reshape(len(cells), -1).sum(axis=1)
    return float(load @ u), (cells[:, 2] - cells[:, 0])**2 * residuals


def marked(cells: Any, errors: Any) -> Any:
    """The worst cells, and those nearby that are no smaller: one split alone adds no spline."""
    size, middle = cells[:, 2] - cells[:, 0], (cells[:, :2] + cells[:, 2:]) / 2
    worst = errors > errors.max() / 10
    apart = abs(middle[:, None] - middle[worst]).max(axis=2) - size[:, None] / 2
    return ((apart < 1.5 * size[worst]) & (size[:, None] >= size[worst])).any(axis=1)


def main() -> None:
    mesh = tmesh.Mesh.from_cells([(-1, -1, 0, 0), (-1, 0, 0, 1), (0, 0, 1, 1)], DEGREE)
    mesh = mesh.with_boundary(0).split(range(3)).split(range(12))
    print("cells  B-splines  others  condition     energy")  # which tends to 0.2140758
    coarse = None
    for _ in range(12):
        basis, cells = tmesh.basis(mesh), np.array(mesh.cells, float)
        if coarse is not None:
            coarse.transfer(basis)  # proves that the spaces are nested, so the energy cannot fall
        energy, errors = solve(basis, cells)
        print(f"{basis.cells:5} {basis.bsplines:10} {basis.others:7} {basis.condition:10.1e}",
              f"{energy:10.7f}")
        coarse, mesh = basis, mesh.split(marked(cells, errors))


if __name__ == "__main__":
    main()
