"""Bad input raises `InputError`, which names the cause."""
import numpy
import pytest
import scipy.sparse
import tmesh

from support import CELLS, LONG, MESH, paper

endless: list = []
endless.append(endless)

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.mark.parametrize("make, cause", [
    (lambda: tmesh.Mesh.from_cells([*CELLS, (0, 0, 1, 1)], 3), "cell [03].*overlap"),
    (lambda: tmesh.Mesh.from_cells([(0, 0, 1, 1), (1, 0, 2)], 3), "cell 1"),
    (lambda: tmesh.Mesh.from_cells([(0, 0, 1, '1"]], "x": [[')], 3), "cell 0"),
    (lambda: tmesh.Mesh.from_cells([(0, 0, 1, float("nan"))], 3), "finite"),
    (lambda: tmesh.Mesh.from_cells([(0, 0, 1, None)], 3), "no number"),
    (lambda: tmesh.Mesh.from_cells([], 3), "cell"),
    (lambda: tmesh.Mesh.from_cells(CELLS, 1000), "degree"),
    (lambda: tmesh.Mesh.from_cells(CELLS, (1, 2, 3)), "two"),
    (lambda: tmesh.Mesh.from_segments((0, 0, 2, 2), [("h", 1, 0, 1)], 3), "segment 0"),
    (lambda: paper().with_coordinates([1, 0]), "one value for each line"),
    (lambda: tmesh.read("no such file"), "no such file"),
    (lambda: tmesh.stability(paper(), fix="s99"), "no line"),
    (lambda: tmesh.stability(paper(), within=-1), "less than 0"),
    (lambda: tmesh.audit(paper(), [([0, 1], [0, 1])]), "^function 0: degree"),
    (lambda: tmesh.generate("hexagons"), "bricks"),
])
def test_bad_input_names_its_cause(make, cause):
    with pytest.raises(ValueError, match=cause) as caught:
        make()
    assert caught.type is tmesh.InputError


@pytest.mark.parametrize("make, cause", [
    (lambda: tmesh.Mesh.from_cells([(0, 0, 1, 10**5001)], 3), "limit"),
    (lambda: tmesh.Mesh.from_cells([(0, 0, 1, 1 << 10**7)], 3), "limit"),
    (lambda: tmesh.Mesh.from_cells(CELLS, LONG), "degree"),
    (lambda: tmesh.Mesh.from_cells(CELLS, [LONG] * 4), "two"),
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
