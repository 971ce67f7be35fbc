"""The Python calls of release 0.2, with every argument by the name and in the place that it had."""
import pickle
from fractions import Fraction
from pathlib import Path

import pytest
import tmesh

HERE = Path(__file__).resolve().parent
CORPUS = HERE.parents[2] / "corpus"
CELLS = [(0, 0, 1, 2), (1, 0, 2, 1), (1, 1, 2, 2)]
HATS = [([0, 0, 1], [0, 1]), ([0, 1, 1], [0, 1])]


def test_meshes():
    mesh = tmesh.Mesh.from_cells(CELLS, 3, 2, orders=[], snap=False)
    assert mesh == tmesh.Mesh.from_segments(
        box=(0, 0, 2, 2), segments=[("v", 1, 0, 2), ("h", 1, 1, 2, 2)], degree=3, smoothness=2,
        snap=True)
    assert mesh == tmesh.Mesh.from_text(mesh.to_json(), 3, 2, snap=False)
    assert mesh == pickle.loads(pickle.dumps(mesh)) == tmesh.Mesh.from_text(mesh.to_tmesh())
    assert (mesh.degree, mesh.smoothness, mesh.s, mesh.t) == ((3, 3), (2, 2), [0, 1, 2], [0, 1, 2])
    assert sorted(mesh.cells) == CELLS
    assert mesh.with_coordinates([0, 0.1, 2], t=None).s[1] == Fraction(0.1)
    assert mesh.with_coordinates(s=[0, 0.1, 2], snap=True).s[1] == Fraction(1, 10)
    assert mesh.with_degree(degree=2, smoothness=1).degree == (2, 2)
    picture = mesh.draw(even=True, plain=True, legend=False)
    assert "<svg" in picture.svg() and "documentclass" in picture.tikz(standalone=True)
    assert tmesh.generate("tensor", cells=9, degree=1, smoothness=0, orders="highest",
                          spacing="uniform", core=False, rank_drop=False, seed=2, index=1).cells
    with pytest.raises(tmesh.InputError):
        tmesh.Mesh.from_cells([], 3)


def test_functions():
    [patch] = tmesh.read(CORPUS / "bases" / "dependent.lr.gz", None, None, snap=False)
    assert patch.declared == len(patch.functions) == 83
    assert list(patch.functions[0]) == ["knots"]
    audit = tmesh.audit(patch.mesh, patch.functions, snap=False)
    assert (audit.verdict, audit.functions, audit.rank, audit.dimension, audit.missing,
            audit.outside) == ("dependent", 83, 82, 82, 0, [])
    assert isinstance(audit.relations[0][0].coefficient, Fraction) and audit.draw().svg()
    assert tmesh.audit(mesh=patch).as_dict() == audit.as_dict()
    assert tmesh.audit(None, functions=HATS).verdict == "independent"
    assert tmesh.Functions.from_list(HATS, (1, 0), snap=True).to_json()
    assert all(list(f) == ["knots"] for f in tmesh.read(HERE / "boxes.xml")[0].functions)
    saved = tmesh.read_functions(HERE / "basis.json", snap=False)
    [paper] = tmesh.read(CORPUS / "paper" / "unstable.tmesh")
    assert tmesh.audit(paper, saved).verdict == "basis"
    basis = tmesh.basis(paper)
    assert (len(basis), basis.bsplines, basis.others, len(basis.functions)) == (65, 64, 1, 65)
    assert tmesh.audit(paper, basis).verdict == "basis"


def test_questions():
    mesh = tmesh.read(path=CORPUS / "paper" / "unstable.tmesh", degree=3, smoothness=2)[0].mesh
    result = tmesh.dimension(mesh, engine="reference", reference_limit=25000)
    assert (result, int(result), result.euler, result.h0) == (65, 65, 64, 1)
    assert tmesh.check(mesh, reference_limit=25000, timeout=600).status == "agree"
    assert len(tmesh.explain(mesh).core) == 1
    assert tmesh.verify(mesh, timeout=600).dimension == 65
    report = tmesh.stability(mesh, within="1/10", fix=["s2"], distance=False, shrink=False,
                             timeout=600, memory=4096, reference_limit=25000)
    assert (report.verdict, report.dimensions) == ("unstable", [64, 65])
    assert sorted(int(tmesh.dimension(other)) for other in report.meshes) == [64, 65]
    assert tmesh.explain(tmesh.stabilize(mesh).mesh).core == []
