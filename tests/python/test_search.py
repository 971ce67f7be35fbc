"""Searching, shrinking and the moves."""
import os
import signal
import threading

import pytest
import tmesh

from support import MESH, paper


def has_h0(mesh):
    return tmesh.dimension(mesh).h0 > 0


def test_search():
    found = tmesh.search(degree=2, seed=2, steps=10**6)
    assert (found.cells, len(found.mesh.cells), found.least) == (12, 12, True)
    assert tmesh.stability(found.mesh) == "unstable"


def test_a_function_is_called_on_the_callers_thread():
    threads = set()

    def test(mesh):
        threads.add(threading.current_thread())
        return has_h0(mesh)

    mesh = tmesh.search(degree=2, want="any", test=test, family="quadtree", steps=300).mesh
    assert has_h0(mesh) and threads == {threading.current_thread()}
    assert tmesh.shrink(mesh, want="h0", family="quadtree", steps=1).found


def test_shrink():
    small = tmesh.shrink(paper(), want="any", test=has_h0, steps=2000)
    assert small.cells == 4 and has_h0(small.mesh)
    assert tmesh.stability(tmesh.shrink(paper(), test=has_h0, steps=300).mesh) == "unstable"


def test_a_test_that_returns_nothing_proves_nothing():
    for verdict, complete in ((None, False), (False, True)):
        with pytest.warns(UserWarning, match="type alone"):
            swept = tmesh.search(want="any", test=lambda _, v=verdict: v, exhaustive=True,
                                 max_cells=3)
        assert swept.complete is complete


def test_no_mesh_is_no_default():
    result = tmesh.shrink(MESH)
    assert not result.found
    with pytest.raises(ValueError, match="no mesh"):
        result.mesh


def test_what_the_test_raises_ends_the_search():
    with pytest.raises(ZeroDivisionError):
        tmesh.search(want="any", test=lambda mesh: 1 / 0, seconds=10_000)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_ctrl_c_gives_the_best_so_far():
    calls = []

    def test(mesh):
        calls.append(mesh)
        if len(calls) == 600:
            os.kill(os.getpid(), signal.SIGINT)
        return len(mesh.cells) > 1

    found = tmesh.search(want="any", test=test, seconds=10_000)
    assert (found.cells, found.interrupted, found.exit_code) == (2, True, 3)


@pytest.mark.parametrize("options", [{"want": "big"}, {"family": "round"}, {"steps": 0},
                                     {"exhaustive": True}, {"degree": 99}])
def test_bad_options(options):
    with pytest.raises(tmesh.InputError):
        tmesh.search(**options)


def test_all_meshes_have_different_types():
    meshes = list(tmesh.all_meshes(cells=6, degree=2))
    assert len({mesh.type_key() for mesh in meshes}) == len(meshes) == 758
    assert {(len(mesh.cells), mesh.degree) for mesh in meshes} == {(6, (2, 2))}
    assert tmesh.search(exhaustive=True, max_cells=4).types == [1, 2, 6, 25]
    with pytest.raises(tmesh.InputError, match="16"):
        tmesh.all_meshes(17, 2)


def test_a_type_ignores_coordinates():
    assert MESH.with_coordinates([0, 5, 6], [1, 2, 9]).type_key() == MESH.type_key()
    mirrored = tmesh.Mesh.from_cells([(1, 0, 2, 2), (0, 0, 1, 1), (0, 1, 1, 2)], 3)
    assert mirrored.type_key() != MESH.type_key()


def test_moves():
    assert {len(mesh.cells) for mesh in MESH.smaller()} == {1, 2}
    steps = MESH.moves(20, seed=3)
    assert steps == MESH.moves(20, seed=3) and len({mesh.type_key() for mesh in steps}) > 2
    quadtree = tmesh.generate("quadtree", cells=20, degree=2)
    for mesh in quadtree.moves(5, "quadtree") + quadtree.smaller("quadtree"):
        assert tmesh.shrink(mesh, want="any", family="quadtree", steps=1).found


def test_the_matrix_and_the_plane():
    [matrix] = tmesh.explain(paper(), matrix=True).matrices
    assert len(matrix.rows) == 4 and "s2" in matrix.determinant
    assert "s4" in paper().draw(free=["s4", "t4"]).svg()
    with pytest.raises(tmesh.InputError):
        paper().draw(free="s4")
