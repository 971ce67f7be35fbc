"""Volumes, through the same classes and calls as planar meshes."""
import json
import pickle
from fractions import Fraction

import pytest
from support import CELLS, MESH, ROOT, program

import tmesh

VOLUMES = ROOT / "tests" / "data" / "volumes"
SLABS = [(0, 0, 0, 1, 2, 2), (1, 0, 0, 2, 2, 2)]
VOLUME = tmesh.Mesh.from_cells(SLABS, degree=2)


def test_six_numbers_make_a_volume():
    assert (VOLUME.is_volume, MESH.is_volume) == (True, False)
    assert (VOLUME.degree, VOLUME.smoothness, VOLUME.cells) == ((2, 2, 2), (1, 1, 1), SLABS)
    assert (VOLUME.s, VOLUME.u, VOLUME.box) == ([0, 1, 2], [0, 2], (0, 0, 0, 2, 2, 2))
    assert tmesh.dimension(VOLUME) == 36 and tmesh.check(VOLUME) == "agree"
    assert tmesh.dimension(VOLUME.with_degree((3, 1, 0))) == 10
    assert tmesh.dimension(tmesh.Mesh.from_cells(SLABS, 2, orders=[(1, 0, 0, 1, 2, 2, 0)])) == 45
    assert VOLUME.with_coordinates(u=["1/3", 5]).box[2::3] == (Fraction(1, 3), 5)
    names = "x0 y0 z0 x1 y1 z1".split()
    assert tmesh.Mesh.from_cells([dict(zip(names, cell)) for cell in SLABS], 2) == VOLUME != MESH
    assert len({VOLUME, tmesh.Mesh.from_text(VOLUME.to_json()), MESH}) == 2
    assert not hasattr(tmesh.dimension(VOLUME), "h0")


def test_multiplicities_move_with_the_degree():
    mesh = tmesh.read(VOLUMES / "octree.xml")[0].mesh
    assert mesh.with_degree(3) == tmesh.read(VOLUMES / "octree.xml", degree=3)[0].mesh
    assert tmesh.Mesh.from_cells(mesh.cells, mesh.degree, orders=mesh.faces) == mesh
    assert {face[-1] for face in mesh.faces} == {0}


def test_sections():
    prism = tmesh.Mesh.from_cells([(a, b, 0, c, d, 1) for a, b, c, d in CELLS], 3)
    assert prism.section("u=1/2") == MESH
    assert "<svg" in prism.draw(slice="s=1").svg()
    assert prism._repr_svg_() is None and "<pre>" in tmesh.dimension(prism)._repr_html_()


def test_audits():
    [patch] = tmesh.read(VOLUMES / "same.lr")
    assert tmesh.audit(patch) == "basis"
    assert tmesh.audit(patch, patch.functions[1:]).missing == 1
    assert tmesh.audit(patch, []).missing == 27
    assert tmesh.audit(None, [f["knots"] for f in patch.functions] * 2).rank == 27
    record = json.loads(program("audit", VOLUMES / "refined09.lr.gz", "--json"))
    with pytest.warns(UserWarning):
        assert tmesh.audit(tmesh.read(VOLUMES / "refined09.lr.gz")[0]).outside == record["outside"]


def test_generate_is_the_programs():
    text = program("generate", "--family", "octree", "--cells", 100, "--seed", 4)
    assert tmesh.generate("octree", cells=100, seed=4).to_tmesh() == text
    assert tmesh.generate("bricks", degree=(1, 2, 3)).degree == (1, 2, 3)


def test_pickles():
    [patch] = tmesh.read(VOLUMES / "same.lr")
    copy, functions, result = pickle.loads(pickle.dumps((patch, patch.functions,
                                                         tmesh.audit(patch))))
    assert (copy.mesh, copy.declared, copy.functions) == (patch.mesh, 27, patch.functions)
    assert tmesh.audit(copy, functions) == result == "basis"


@pytest.mark.parametrize("call", [
    *(lambda patch, ask=ask: ask(patch) for ask in (
        tmesh.explain, tmesh.basis, tmesh.verify, tmesh.stability, tmesh.stabilize, tmesh.tspline,
        tmesh.shrink)),
    lambda patch: patch.draw(), lambda patch: patch.true_functions,
    lambda patch: patch.mesh.segments, lambda patch: patch.mesh.boundary,
    lambda patch: patch.mesh.split([0]), lambda patch: patch.mesh.with_boundary(0),
    lambda patch: patch.mesh.insert(("h", 1, 0, 2)), lambda patch: patch.mesh.type_key(),
    lambda patch: patch.mesh.smaller(), lambda patch: patch.mesh.draw(free="s1,t1"),
    lambda patch: patch.functions.evaluate([0], [0]),
    lambda patch: patch.functions.extraction(patch),
    lambda patch: patch.functions.transfer(patch.functions),
    lambda patch: tmesh.audit(patch, tolerance=1e-9), lambda patch: tmesh.audit(patch, verify=True),
    lambda patch: tmesh.audit(MESH, patch.functions), lambda patch: MESH.u,
    lambda patch: tmesh.search(degree=(2, 2, 2)), lambda patch: tmesh.generate("octree", core=True),
])
def test_what_is_planar_refuses(call):
    with pytest.raises(tmesh.InputError, match="volume"):
        call(tmesh.read(VOLUMES / "same.lr")[0])
