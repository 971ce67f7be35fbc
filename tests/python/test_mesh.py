"""Making a `Mesh` from all that Python users have, and reading its parts back."""
import copy
import pickle
from fractions import Fraction

import numpy
import pytest
import tmesh

from support import CELLS, LONG, MESH, copies, paper

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning", "ignore::PendingDeprecationWarning")


def test_every_kind_of_number():
    mesh = tmesh.Mesh.from_cells(CELLS, degree=(3, 3))
    for kind in (int, float, Fraction, str, numpy.int32, numpy.float32):
        assert tmesh.Mesh.from_cells([map(kind, cell) for cell in CELLS], 3) == mesh
    assert tmesh.Mesh.from_cells(numpy.array(CELLS, float), numpy.array([3, 3])) == mesh
    assert tmesh.Mesh.from_segments((0, 0, 2, 2), [("v", 1, 0, 2), ("h", 1, 1, 2)], 3) == mesh
    assert pickle.loads(pickle.dumps(mesh)) == mesh
    assert sorted(mesh.cells) == CELLS and isinstance(mesh.cells[0][0], Fraction)
    assert tmesh.dimension(mesh) == 21
    assert tmesh.dimension(tmesh.Mesh.from_cells(CELLS, 3, orders=[("v", 1, 0, 2, 1)])) == 26


def test_floats_are_exact_unless_snapped():
    cells = numpy.array(paper().cells, float) / (3, 7, 3, 7)
    with pytest.warns(UserWarning, match="from 64 to 65"):
        assert tmesh.dimension(tmesh.Mesh.from_cells(cells, 3)) == 64
    assert tmesh.dimension(tmesh.Mesh.from_cells(cells, 3, snap=True)) == 65
    mesh = tmesh.Mesh.from_cells(CELLS, 3)
    assert mesh.with_coordinates([0, 0.1, 1]).s[1] == Fraction(0.1)
    assert mesh.with_coordinates(t=[0, 1 / 3, 1], snap=True).t[1] == Fraction(1, 3)


def test_a_string_is_one_number():
    assert tmesh.Mesh.from_cells(CELLS, "12", "-1").smoothness == (-1, -1)
    assert MESH.with_degree("12").degree == tmesh.generate(degree="12", cells=4).degree == (12, 12)
    assert MESH.with_boundary("1000").boundary == (1000,) * 4


def test_segments():
    assert MESH.segments == [("h", 1, 1, 2, 2), ("v", 1, 0, 2, 2)] and MESH.segments[0].from_ == 1
    mesh = tmesh.generate("bricks", orders="edge", spacing="random", degree=3)
    assert tmesh.Mesh.from_segments(mesh.box, mesh.segments, 3) == mesh
    mesh = tmesh.generate("notched", orders="edge", degree=3)
    assert tmesh.Mesh.from_cells(mesh.cells, 3, orders=mesh.segments) == mesh


def test_matrices_and_arrays_without_axes():
    matrix = numpy.matrix
    assert tmesh.Mesh.from_cells(matrix(CELLS), matrix([3, 3]), numpy.array(2)) == MESH
    assert len(tmesh.Mesh.from_cells(matrix(CELLS[:1]), 3).cells) == 1
    assert tmesh.Mesh.from_segments(matrix([0, 0, 2, 2]), MESH.segments, 3) == MESH
    assert MESH.with_coordinates(matrix([0, 1, 2]).T, [0, numpy.array(1), 2]) == MESH
    functions = tmesh.Functions.from_list([{"pieces": [{"cell": CELLS[0],
                                                        "bezier": matrix([[1], [3]])}]}])
    assert functions.evaluate(matrix([0, 0.5]), 0).data.tolist() == [1, 2]


def test_numbers_of_thousands_of_digits():
    lines = [0, Fraction(1, LONG), LONG]
    mesh = MESH.with_coordinates(lines, lines).with_degree(2)
    assert mesh.s == mesh.t == lines
    assert tmesh.Mesh.from_cells(mesh.cells, 2) == mesh == copy.deepcopy(mesh)
    assert tmesh.Mesh.from_segments(mesh.box, mesh.segments, 2) == mesh
    assert tmesh.audit(mesh, list(tmesh.basis(mesh))) == "basis"
    assert copies(tmesh.explain(mesh))[-1].dimension == tmesh.dimension(mesh)


def test_boundary_orders():
    clamped, left = MESH.with_boundary(0), MESH.with_boundary(left=1)
    assert (MESH.boundary, clamped.boundary) == ((-1,) * 4, (0,) * 4)
    assert left.boundary == (1, -1, -1, -1)
    assert MESH.with_boundary(0, top=-1) == MESH.with_boundary((0, 0, 0, -1))
    assert clamped != MESH == clamped.with_boundary() and hash(clamped) != hash(MESH)
    assert clamped.with_boundary(left=1) == left
    for other in (left.with_degree(2), left.with_coordinates([0, 1, 3]), *copies(left)):
        assert other.boundary == left.boundary
    assert abs(tmesh.basis(clamped).evaluate([0, 2, 0.3, 1.7], [1.5, 0.2, 0, 2])).max() < 1e-15


def test_a_mesh_is_read_though_its_functions_are_too_many(tmp_path):
    path = tmp_path / "a.xml"
    knots = " ".join(map(str, [0, *sorted(list(range(20)) * 64), 19]))
    side = f"<Basis type='BSplineBasis'><KnotVector degree='64'>{knots}</KnotVector></Basis>"
    path.write_text(f"<xml><Basis type='TensorBSplineBasis2'>{side * 2}</Basis></xml>")
    [patch] = tmesh.read(path)
    assert tmesh.dimension(patch).dimension == (20 * 64 + 2 - 65)**2
    with pytest.raises(tmesh.InputError, match="a.xml.*past the limit"):
        patch.functions
