"""`tspline`, which takes a mesh as a control mesh."""
import json
import pickle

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


def test_the_same_functions_on_a_control_mesh_with_an_l(tmp_path):
    control = [{"direction": d, "at": k, "from": 0, "to": 2 if k == 2 else 4}
               for d in "hv" for k in range(5)]
    (tmp_path / "a.json").write_text(
        json.dumps({"degree": 1, "knots": [[0, 0, 1, 2, 2]] * 2, "control": control}))
    [saved] = tmesh.read(tmp_path / "a.json")
    patch = pickle.loads(pickle.dumps(saved))
    assert patch.declared == 7 and patch.draw().svg() == saved.draw().svg()
    assert tmesh.audit(patch, saved.functions, require="same").exit_code == 0
    audit = tmesh.audit(patch, saved.functions[1:], require="same")
    assert (audit.exit_code, audit.same, audit.foreign, audit.absent) == (1, False, [], [0])
