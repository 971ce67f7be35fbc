"""What Python users expect of any package: copies, comparisons, sequences and plain errors."""
import copy
import pickle
import random
from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path

import numpy
import pytest
import scipy.sparse
import tmesh

CORPUS = Path(__file__).resolve().parents[2] / "corpus"
CELLS = [(0, 0, 1, 2), (1, 0, 2, 1), (1, 1, 2, 2)]
MESH = tmesh.Mesh.from_cells(CELLS, 3)
[PAPER] = tmesh.read(CORPUS / "paper" / "unstable.tmesh")
LONG = 10**4400

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning", "ignore::PendingDeprecationWarning")


def copies(x):
    return [copy.copy(x), copy.deepcopy(x),
            *(pickle.loads(pickle.dumps(x, k)) for k in (0, pickle.HIGHEST_PROTOCOL))]


@pytest.mark.parametrize("question", [
    tmesh.dimension, tmesh.check, tmesh.explain, tmesh.basis, tmesh.verify, tmesh.stability,
    tmesh.stabilize, lambda _: tmesh.audit(tmesh.read(CORPUS / "bases/dependent.lr.gz")[0])])
def test_results_and_pictures_are_copied(question):
    result = question(PAPER)
    picture = result.draw()
    for other in copies(result) + copies(copy.deepcopy(result))[-1:]:
        assert (type(other), other.as_dict()) == (type(result), result.as_dict())
        assert other._repr_html_() == result._repr_html_()
        for part in ("meshes", "mesh", "functions"):
            assert getattr(other, part, None) == getattr(result, part, None)
    for other in copies(picture):
        assert ((other.svg(), other.tikz(), other.tikz(True))
                == (picture.svg(), picture.tikz(), picture.tikz(True)))


@pytest.mark.parametrize("name", ["bases/dependent.lr.gz", "formats/thb.xml"])
def test_a_copied_patch_gets_the_same_answers(name):
    [patch] = tmesh.read(CORPUS / name)
    audit = tmesh.audit(patch, properties=True).as_dict()
    for other in copies(patch):
        assert (other.functions, other.true_functions) == (patch.functions, patch.true_functions)
        assert tmesh.dimension(other).as_dict() == tmesh.dimension(patch).as_dict()
    assert tmesh.audit(patch, copy.deepcopy(patch.functions), properties=True).as_dict() == audit


def test_a_copied_mesh_keeps_its_cells_in_order_and_its_warning():
    cells = numpy.array(PAPER.mesh.cells, float)[::-1] / (3, 7, 3, 7)
    mesh = tmesh.Mesh.from_cells(cells, 3)
    for other in copies(mesh):
        assert other.cells == mesh.cells
        assert tmesh.dimension(other).snapped_dimension == 65


def test_errors_are_copied():
    with pytest.raises(tmesh.InputError) as caught:
        tmesh.Mesh.from_cells([], 3)
    assert {repr(error) for error in copies(caught.value)} == {repr(caught.value)}


def test_a_dimension_compares_with_any_number():
    dimension = tmesh.dimension(PAPER)
    for kind in (int, float, Fraction, numpy.int64, numpy.uint8, numpy.float32, numpy.array):
        assert dimension == kind(65) == dimension != kind(64)
        assert kind(64) < dimension <= kind(65) and kind(66) >= dimension > kind(64)
    assert dimension != 65.5 and dimension != "65" and dimension in {65}
    assert list(dimension == numpy.array([64, 65])) == [False, True]
    assert sorted([dimension, tmesh.dimension(MESH)]) == [21, 65]


def test_a_verdict_compares_with_its_word():
    for result, word in ((tmesh.stability(PAPER), "unstable"), (tmesh.check(MESH), "agree"),
                         (tmesh.audit(MESH, tmesh.basis(MESH)), "basis"),
                         (found := tmesh.verify(MESH), found.status)):
        assert result == word == result != "unknown"
        assert result in {word} and result == copy.copy(result)


def test_a_basis_is_a_sequence():
    basis = tmesh.basis(PAPER)
    for items in (basis, basis.functions):
        assert isinstance(items, Sequence)
        assert [items[0], *items[1:-1], items[numpy.int64(-1)]] == list(items)
        assert items.index(next(reversed(items))) == 64 and random.sample(items, 1)[0] in items
        with pytest.raises(IndexError):
            items[65]


def test_a_basis_without_an_answer_has_no_functions():
    bricks = tmesh.generate("bricks", cells=3000)
    for result, reason in ((tmesh.basis(PAPER, condition=1), "not reached"),
                           (tmesh.basis(bricks, timeout=0.01), "time ran out")):
        for basis in (result, copy.deepcopy(result)):
            assert basis == basis.status == "unknown" and basis != "basis"
            for use in (len, list, lambda b: b.evaluate(0, 0), lambda b: tmesh.audit(PAPER, b)):
                with pytest.raises(ValueError, match=reason):
                    use(basis)
    for bad in (0.5, -1, float("nan"), "much", [1e8]):
        with pytest.raises(tmesh.InputError):
            tmesh.basis(PAPER, condition=bad)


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


def test_a_basis_with_more_digits_than_a_file_may_have_is_copied():
    lines = [k + Fraction(1, 10**1000 + k) for k in range(8)]
    functions = tmesh.basis(PAPER.mesh.with_coordinates(lines, lines)).functions
    assert max(map(len, functions.to_json().replace("/", " ").split())) > 5000
    assert copy.deepcopy(functions) == functions


endless: list = []
endless.append(endless)


@pytest.mark.parametrize("make, cause", [
    (lambda: tmesh.Mesh.from_cells([(0, 0, 1, 10**5001)], 3), "limit"),
    (lambda: tmesh.Mesh.from_cells([(0, 0, 1, 1 << 10**7)], 3), "limit"),
    (lambda: tmesh.Mesh.from_cells(CELLS, LONG), "degree"),
    (lambda: tmesh.Mesh.from_cells(CELLS, [LONG] * 3), "two"),
    (lambda: tmesh.Mesh.from_cells(CELLS, b"12"), "no number"),
    (lambda: tmesh.Mesh.from_cells(CELLS, {3, 2}), "no order"),
    (lambda: tmesh.Mesh.from_cells(endless, 3), "without end"),
    (lambda: tmesh.Mesh.from_cells(scipy.sparse.csr_matrix(CELLS), 3), "csr_matrix"),
    (lambda: tmesh.Mesh.from_cells(numpy.ma.masked_equal(CELLS, 2), 3), "masked"),
    (lambda: tmesh.Mesh.from_cells(numpy.array(1), 3), "must be a list"),
    (lambda: tmesh.Mesh.from_segments(MESH.box, [(LONG,)], 3), "direction"),
    (lambda: tmesh.generate(seed=LONG), "seed"),
    (lambda: tmesh.generate(7), "bricks"),
    (lambda: tmesh.check(MESH, timeout=LONG), "time limit"),
    (lambda: tmesh.check(MESH, timeout="soon"), "time limit"),
    (lambda: tmesh.stability(MESH, fix=2), "line"),
    (lambda: MESH.with_boundary((0, 1)), "four"),
    (lambda: MESH.with_boundary(left=-2), "order"),
    (lambda: MESH.with_boundary(top=0.5), "integer"),
])
def test_bad_input_is_our_own_error(make, cause):
    with pytest.raises(tmesh.InputError, match=cause):
        make()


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
