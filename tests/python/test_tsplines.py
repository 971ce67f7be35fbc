"""`tspline`, which takes a mesh as a control mesh."""
import numpy
import pytest
import tmesh

from support import CELLS, UNSTABLE, paper, program

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_t_splines(tmp_path):
    patch = tmesh.tspline(paper())
    program("convert", UNSTABLE, "--to", "tspline", "--out", tmp_path / "a.json")
    [saved] = tmesh.read(tmp_path / "a.json")
    assert saved.mesh == patch.mesh and saved.functions == tmesh.tspline(patch).functions
    audit = tmesh.audit(saved.mesh, saved.functions)
    assert audit.analysis_suitable is False
    assert [x.direction for x in audit.crossings[0]] == ["h", "v"]
    assert audit.draw().svg() == patch.draw().svg() != patch.mesh.draw().svg()
    assert tmesh.tspline(saved) is saved
    bezier = tmesh.Mesh.from_text(saved.mesh.to_tmesh())
    assert tmesh.tspline(saved.mesh).functions == tmesh.tspline(bezier).functions
    with pytest.warns(UserWarning, match="not the T-spline's functions"):
        tmesh.audit(patch, patch.functions[1:])
    suitable = tmesh.tspline(tmesh.Mesh.from_cells(CELLS, 3))
    assert tmesh.audit(suitable).analysis_suitable is True
    assert numpy.allclose(suitable.functions.evaluate([0, 0.7, 2], 2).sum(axis=1), 1)
    with pytest.raises(tmesh.InputError, match="rectang"):
        tmesh.tspline(tmesh.Mesh.from_cells(CELLS[:2], 3))
