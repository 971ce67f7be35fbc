"""`evaluate` and `extraction`, beside SciPy's B-splines."""
import subprocess
import sys
from fractions import Fraction
from itertools import product

import numpy as np
import pytest
import tmesh
from scipy.interpolate import BSpline

from support import CORPUS

NOTCHED = [(0, 0, 1, 1), (1, 0, 2, 1), (0, 1, 1, 2)]
of = tmesh.Functions.from_list

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def by_scipy(knots, degree, x, order, from_left):
    """A column for each B-spline of the knots. A limit from the left is one in the mirror."""
    def from_right(u, y):
        count = len(u) - degree - 1
        wide = [u[0] - 1] * (degree + 1) + u + [u[-1] + 1] * (degree + 1)
        units = np.eye(len(wide) - degree - 1)[:, degree + 1:degree + 1 + count]
        return BSpline(wide, units, degree)(y, order) * ((u[0] <= y) & (y < u[-1]))[:, None]

    u = [float(k) for k in knots]
    mirrored = (-1)**order * from_right([-k for k in reversed(u)], -x)[:, ::-1]
    return np.where(from_left[:, None], mirrored, from_right(u, x))


def expected(functions, degree, s, t, derivative, from_left, from_below):
    def part(in_s, in_t, coefficients):
        return np.einsum("pi,ij,pj->p", by_scipy(in_s, degree[0], s, derivative[0], from_left),
                         np.array(coefficients, float),
                         by_scipy(in_t, degree[1], t, derivative[1], from_below))

    columns = np.zeros((len(s), len(functions)))
    for k, f in enumerate(functions):
        for term in [f] if "knots" in f else f.get("terms", ()):
            columns[:, k] += part(*term.knots, [[term.get("coefficient", 1)]])
        for piece in f.get("pieces", ()):
            columns[:, k] += part(sorted(piece.cell[0::2] * (degree[0] + 1)),
                                  sorted(piece.cell[1::2] * (degree[1] + 1)), piece.bezier)
    return columns


def assert_close(found, wanted):
    assert np.abs(found - wanted).max() <= 1e-12 * max(1, np.abs(wanted).max())


def points_of(mesh):
    """Corners, points on sides and points inside; and whether the limit is from the left, below."""
    cells = np.array(mesh.cells, float)
    rows = []
    for (s0, t0, s1, t1) in cells:
        for s, t in product((s0, 0.3 * s0 + 0.7 * s1, s1), (t0, 0.6 * t0 + 0.4 * t1, t1)):
            a, b, c, d = cells.T
            rows.append(next((s, t, left, below) for below, left in product((0, 1), repeat=2)
                             if (((a < s) & (s <= c) if left else (a <= s) & (s < c))
                                 & ((b < t) & (t <= d) if below else (b <= t) & (t < d))).any()))
    return np.array(rows).T


def with_basis(mesh):
    return mesh, tmesh.basis(mesh).functions


def of_file(name):
    patch = tmesh.read(CORPUS / name)[0]
    return patch.mesh, patch.true_functions


FAMILIES = {
    "LR": lambda: of_file("bases/dependent.lr.gz"),
    "truncated": lambda: of_file("formats/thb.xml"),
    "pieces": lambda: with_basis(tmesh.read(CORPUS / "paper/unstable.tmesh")[0].mesh),
    "notches": lambda: with_basis(tmesh.generate("notched", cells=25, degree=(3, 2))),
    "jumps": lambda: with_basis(tmesh.generate("bricks", cells=12, degree=(0, 4), orders="edge",
                                               spacing="decimal")),
}


@pytest.mark.parametrize("name", FAMILIES)
def test_values_and_bezier_coefficients_agree_with_scipy(name):
    mesh, functions = FAMILIES[name]()
    s, t, from_left, from_below = points_of(mesh)
    m, n = mesh.degree
    # Past the degree, SciPy 1.10 writes outside its arrays.
    for derivative in ((0, 0), (min(m, 1), 0), (0, min(n, 2)), (m, n)):
        assert_close(functions.evaluate(s, t, derivative).toarray(),
                     expected(functions, (m, n), s, t, derivative, from_left, from_below))
    assert functions.evaluate(s, t, (m + 1, 0)).nnz == 0
    bernstein = of([([s0] * (m + 1 - i) + [s1] * (i + 1), [t0] * (n + 1 - j) + [t1] * (j + 1))
                    for s0, t0, s1, t1 in mesh.cells for i in range(m + 1) for j in range(n + 1)])
    assert_close((bernstein.evaluate(s, t) @ functions.extraction(mesh).T).toarray(),
                 functions.evaluate(s, t).toarray())


def test_unclamped_knots_end_where_the_mesh_does():
    functions = of([(range(k, k + 4), (0, 1)) for k in range(4)])
    mesh = tmesh.Mesh.from_cells([(2, 0, 3, 1), (3, 0, 4, 1)], (2, 0))
    x = [2, 2.5, 3, 4]
    assert_close(functions.evaluate(x, 1, (2, 0), mesh=mesh).toarray(),
                 BSpline(range(7), np.eye(4), 2)(x, 2))
    assert functions.evaluate(4.5, 0, mesh=mesh).nnz == 0
    assert functions.evaluate(4.5, 0).nnz == 2


def test_one_quadrant_serves_all_functions():
    cells = of([{"pieces": [{"cell": cell, "bezier": [[1]]}]} for cell in NOTCHED])
    s, t = [1, 1, 1, 1.5, 2, 1, 0.5, 1.5, np.inf, -1e-300], [0.5, 1, 1.5, 1, 1, 2, 1, 1.5, 0, 0]
    assert [list(row.indices) for row in cells.evaluate(s, t)] == [
        [1], [2], [2], [1], [1], [2], [2], [], [], []]
    alone = of(cells[:1])
    assert alone.evaluate(1, 0.5).nnz == 1
    assert alone.evaluate(1, 0.5, mesh=tmesh.Mesh.from_cells(NOTCHED, 0)).nnz == 0


@pytest.mark.parametrize("start, step", [
    (0, Fraction(1, 10)), (0, Fraction(-1, 3)), (0, Fraction(1, 10**310)), (0, 10**300),
    (10**15, 1), (2**53 - 3, 2)])
def test_huge_tiny_and_rounded_coordinates(start, step):
    lines = sorted(start + k * step for k in range(4))
    knots = lines[:1] * 3 + lines + lines[-1:] * 3
    functions = of([(knots[k:k + 5], (0, 1)) for k in range(6)])
    values = functions.evaluate(lines, 0).toarray()
    assert_close(values.sum(axis=1), 1)
    assert values.min() == 0 and values[0, 0] == values[-1, -1] == 1


def test_knots_that_round_to_one_double_are_a_multiple_knot():
    knots = [0, 0, 1, 1 + Fraction(1, 2**60), 1 + Fraction(1, 2**59), 2, 2]
    values = of([(knots[k:k + 3], (0, 1)) for k in range(5)]).evaluate([0.5, 1], 0)
    assert values.toarray().tolist() == [[0.5, 0.5, 0, 0, 0], [0, 0, 0, 1, 0]]


def test_high_degrees_are_stable():
    knots = [0] * 64 + [0, 1e-9, 0.5, 1] + [1] * 64
    x = np.linspace(0, 1, 33)
    assert_close(of([(knots[k:k + 66], (0, 1)) for k in range(67)]).evaluate(x, 0).toarray(),
                 BSpline(knots, np.eye(67), 64)(x))


def test_crossing_strips():
    n = 3000
    strips = [((k, k + 1), (0, n)) for k in range(n)]
    values = of(strips + [strip[::-1] for strip in strips]).evaluate([0.5, n], [7, 0])
    assert list(values.indices) == [0, n + 7, n - 1, n]


def test_shapes():
    mesh = tmesh.Mesh.from_cells(NOTCHED, 2)
    basis = tmesh.basis(mesh)
    s, t = np.linspace(0, 2, 50), np.linspace(0, 1, 60, dtype=np.float32)[::2]
    grid = basis.evaluate(s[:, None], t)
    assert grid.shape == (1500, len(basis)) and grid.has_canonical_format
    assert (grid[30:60] != basis.functions.evaluate(s[1], list(t))).nnz == 0
    many = basis.evaluate(np.tile(s[:, None], (10, 1)), t)
    assert (many[-1500:] != grid).nnz == 0 and many.nnz == 10 * grid.nnz
    assert basis.evaluate([], []).shape == (0, len(basis))
    assert basis.extraction(mesh).shape == (len(basis), 27)
    assert of([], 2).evaluate(0, 0).shape == (1, 0) and of([], 2).extraction(mesh).shape == (0, 27)
    zero = of([{"terms": []}, {"coefficient": 0, "knots": [(0, 1), (0, 1)]}])
    assert zero.evaluate(0, 0).nnz == zero.extraction(mesh).nnz == 0


def test_extraction_joins_parts_and_raises_the_degree():
    mesh = tmesh.Mesh.from_cells([(0, 0, 3, 2)], (2, 1))
    line = [{"coefficient": 1, "knots": [(0, 1, 3), t]} for t in ((0, 1), (1, 2))]
    line += [{"coefficient": 3, "knots": [(1, 3, 3), t]} for t in ((0, 1), (1, 2))]
    assert_close(of([{"terms": line}]).extraction(mesh).toarray(), np.repeat([0, 1.5, 3], 2))
    for broken in (line[:3], line[0::2], line[:2]):
        with pytest.raises(tmesh.InputError, match="function 1 is not one polynomial on cell 0"):
            of([{"terms": line}, {"terms": broken}]).extraction(mesh)


@pytest.mark.parametrize("ask, cause", [
    (lambda f: f.evaluate([0, np.nan], 0), "point 1 is NaN"),
    (lambda f: f.evaluate([0, 1], [0, 1, 2]), "broadcast"),
    (lambda f: f.evaluate(np.array([1j]), 0), "complex"),
    (lambda f: f.evaluate("s", 0), "real"),
    (lambda f: f.evaluate(10**400, 0), "real"),
    (lambda f: f.evaluate(0, 0, 1), "derivative"),
    (lambda f: f.evaluate(0, 0, (1, 0, 0)), "two orders"),
    (lambda f: f.evaluate(0, 0, (-1, 0)), "derivative"),
    (lambda f: f.extraction(tmesh.Mesh.from_cells(NOTCHED, 0)), "degree"),
    (lambda f: of([((0, 10**400), (0, 1))]).evaluate(0, 0), "too large"),
    (lambda f: of([((0, Fraction(1, 10**400)), (0, 1))]).evaluate(0, 0), "too small"),
])
def test_bad_input_names_its_cause(ask, cause):
    with pytest.raises(tmesh.InputError, match=cause):
        ask(of([((0, 1, 2), (0, 1))]))


@pytest.mark.parametrize("lacking", ["numpy", "scipy"])
def test_numpy_and_scipy_are_optional(lacking):
    run = subprocess.run([sys.executable, "-c", f"""import sys
sys.modules["{lacking}"] = None
import tmesh
basis = tmesh.basis(tmesh.Mesh.from_cells({NOTCHED}, 1))
print(len(basis))
basis.evaluate(0, 0)"""], capture_output=True, text=True, check=False)
    assert run.stdout == "8\n"
    assert "ImportError: evaluate and extraction need NumPy and SciPy" in run.stderr


def test_a_conditioned_basis_has_a_mass_matrix_that_doubles_can_factor():
    mesh = tmesh.generate(family="bricks", cells=300, degree=3, seed=3)
    x, w = np.polynomial.legendre.leggauss(max(mesh.degree) + 1)
    s0, t0, s1, t1 = np.array(mesh.cells, float).T[:, :, None, None]
    s, t = s0 + (s1 - s0) * (x[:, None] + 1) / 2, t0 + (t1 - t0) * (x + 1) / 2
    roots = np.sqrt((s1 - s0) * (t1 - t0) * np.outer(w, w)).reshape(-1, 1)

    def condition(basis):
        columns = roots * basis.evaluate(s, t).toarray()
        return np.linalg.cond(columns / np.linalg.norm(columns, axis=0))**2

    with pytest.warns(UserWarning, match="ask for condition=1e8"):
        assert condition(tmesh.basis(mesh)) > 1e16
    basis = tmesh.basis(mesh, condition=1e8, timeout=600)
    assert basis.condition == pytest.approx(condition(basis), rel=0.02) and basis.condition <= 1e8
    assert tmesh.audit(mesh, basis) == "basis"
