"""One step of an adaptive solver: the space, a finer mesh, and the way between their bases."""
import pickle
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest
import tmesh

from support import CELLS, CORPUS, MESH, ROOT

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

L_SHAPE = [(-1, -1, 0, 0), (-1, 0, 0, 1), (0, 0, 1, 1)]


def test_conditions_by_edge():
    plate = tmesh.read(CORPUS / "boundary/plate.tmesh")[0].mesh
    assert (plate.holes, plate.boundary_edges, MESH.holes) == (0, [], -1)
    assert plate.with_boundary(0, holes=0) == plate != plate.with_boundary(0)
    held = MESH.with_boundary(edges=[("v", 2, 0, "1/2"), ("h", 2, 0, 2, 1)])
    assert held.boundary_edges == [("v", 2, 0, 1, 0), ("h", 2, 0, 2, 1)]
    assert tmesh.check(held) == "agree"
    assert held == MESH.with_boundary(edges=held.boundary_edges) == pickle.loads(pickle.dumps(held))
    for edge, cause in ((("v", 1, 0, 1), "not on the boundary"), (("x", 2, 0, 1), "h or v"),
                        (("v", 2, 0), "direction, at, from, to")):
        with pytest.raises(tmesh.InputError, match=cause):
            MESH.with_boundary(edges=[edge])
    for idle in (MESH.with_boundary(holes=0), MESH.with_boundary(1, edges=[("v", 0, 0, 2)])):
        with pytest.warns(UserWarning, match="nothing"):
            tmesh.dimension(idle)
        assert "warnings" not in tmesh.dimension(idle.with_boundary(0)).as_dict()


def test_split():
    finer = MESH.with_boundary(edges=[("v", 0, 0, 2)]).split([1])
    half = Fraction(1, 2)
    assert finer.cells[:3] == [CELLS[0], CELLS[2], (1, 0, 1 + half, half)]
    assert finer.boundary_edges == [("v", 0, 0, 2, 0)]
    assert MESH.split([1, 1]) == MESH.split(np.array([False, True, False])) != MESH
    assert MESH.split([]) == MESH and MESH.split({2, 1}) == MESH.split([1, 2])
    for cells, cause in (([3], "from 0 to 2, not 3"), ([-1], "from 0 to 2, not -1"),
                         ([True], "a mask needs 3")):
        with pytest.raises(tmesh.InputError, match=cause):
            MESH.split(cells)


def test_insert():
    assert len(MESH.insert(("h", 1, 0, 1)).cells) == 4
    assert tmesh.dimension(MESH.insert(("v", 1, 0, 2, 1))) == 21 + 5  # a cubic in t with one knot
    for segment, cause in ((("h", 1, "1/2", 2), "ends inside"), (("h", 5, 0, 2), "not inside")):
        with pytest.raises(tmesh.InputError, match=cause):
            MESH.insert(segment)


def test_transfer_keeps_the_values():
    mesh = tmesh.Mesh.from_cells(L_SHAPE, 3).with_boundary(0).split(range(3)).split(range(12))
    coarse, fine = tmesh.basis(mesh), tmesh.basis(mesh.split(range(0, 48, 2)).split(range(60)))
    s, t = np.random.default_rng(1).uniform(-1, 1, (2, 200))
    error = fine.evaluate(s, t) @ coarse.transfer(fine) - coarse.evaluate(s, t)
    assert abs(error).max() < 1e-10
    with pytest.raises(tmesh.InputError, match="^function 0: the finer space does not hold it"):
        fine.transfer(coarse)
    with pytest.raises(tmesh.InputError, match="dependent"):
        coarse.transfer([*fine, fine[0]])
    with pytest.raises(tmesh.InputError, match="different domains"):
        coarse.transfer(tmesh.basis(MESH))


def test_an_extraction_matrix_is_a_family():
    basis = tmesh.basis(MESH)
    matrix = basis.extraction(MESH)
    assert (tmesh.Functions.from_extraction(matrix, MESH).extraction(MESH) != matrix).nnz == 0
    assert tmesh.audit(MESH, matrix, tolerance=1e-9) == "basis"
    assert tmesh.audit(MESH, matrix.toarray()[1:], tolerance=1e-9) == "incomplete"
    domain = MESH.with_coordinates(s=[0, 1, 3])
    thirds = tmesh.basis(domain)
    with pytest.raises(tmesh.InputError, match="rounded coefficients"):
        tmesh.Functions.from_extraction(thirds.extraction(domain), domain).transfer(thirds)
    for wrong, cause in ((matrix.T, "needs 48"), (matrix * np.nan, "not finite")):
        with pytest.raises(tmesh.InputError, match=cause):
            tmesh.audit(MESH, wrong)


def test_a_slice_is_a_family():
    basis = tmesh.basis(MESH)
    some = basis[2:8][::2]
    assert isinstance(some, tmesh.Functions) and some == list(basis)[2:8:2]
    assert (some.evaluate(2, 2) != basis.evaluate(2, 2)[:, 2:8:2]).nnz == 0
    assert (some.transfer(basis).toarray() == np.eye(len(basis))[:, 2:8:2]).all()
    assert tmesh.audit(MESH, some).missing == len(basis) - 3
    assert basis[[2, 4, 6]] == basis[np.isin(range(len(basis)), (2, 4, 6))] == some
    assert isinstance(some[np.array([0, 2])], tmesh.Functions) and some[np.int64(1)] == basis[4]


def test_gates():
    assert [tmesh.dimension(MESH, expect=n).exit_code for n in (21, 20)] == [0, 1]
    assert tmesh.stability(MESH, require="unstable").exit_code == 1


def test_the_energy_of_the_poisson_example_rises_to_its_limit():
    example = ROOT / "examples/python/poisson.py"
    table = subprocess.check_output([sys.executable, example], text=True)
    energies = [float(line.split()[-1]) for line in table.splitlines()[1:]]
    assert all(np.diff(energies) > 0) and 0.2140 < energies[-1] < 0.2140759


def refined_l_shape(seed):
    """Of degree 2, 3 or 4: refined at the corner, gradually towards it, or around random points."""
    random, degree = np.random.default_rng(seed), 2 + seed % 3
    mesh = tmesh.Mesh.from_cells(L_SHAPE, degree).with_boundary(0).split(range(3)).split(range(12))
    kind = seed // 3 % 3
    for level in range(random.integers(2, 5)):
        cells = np.array(mesh.cells, float)
        middle, size = (cells[:, :2] + cells[:, 2:]) / 2, cells[:, 2] - cells[:, 0]
        centre = middle[random.integers(len(cells))] if kind == 2 else 0
        reach = random.uniform(1.5, 4) * (size if kind == 1 else 2.**-(level + 2))
        mesh = mesh.split(abs(middle - centre).max(axis=1) < reach)
    return mesh


def condition_by_quadrature(mesh, basis):
    x, w = np.polynomial.legendre.leggauss(mesh.degree[0] + 1)
    s0, t0, s1, t1 = np.array(mesh.cells, float).T[:, :, None, None]
    values = basis.evaluate(s0 + (s1 - s0) * (x[:, None] + 1) / 2, t0 + (t1 - t0) * (x + 1) / 2)
    rows = values.toarray() * np.sqrt((s1 - s0) * (t1 - t0) * np.outer(w, w)).reshape(-1, 1)
    return np.linalg.cond(rows / np.linalg.norm(rows, axis=0))**2


@pytest.mark.parametrize("which", [
    "l-shape132", "l-shape537", *range(3),
    *(pytest.param(k, marks=pytest.mark.slow) for k in range(3, 20))])
def test_an_l_shape_gets_a_basis_that_doubles_can_use(which):
    mesh = (refined_l_shape(which) if isinstance(which, int)
            else tmesh.read(ROOT / f"tests/data/edges/{which}.tmesh")[0].mesh)
    basis = tmesh.basis(mesh)
    assert basis.condition == pytest.approx(condition_by_quadrature(mesh, basis), rel=0.05)
    assert basis.condition <= 1e6
    assert tmesh.audit(mesh, basis) == "basis"
