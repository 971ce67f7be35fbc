"""`stability` and `stabilize`."""
import re
import subprocess
from fractions import Fraction
from pathlib import Path

import pytest
import tmesh

from support import paper

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_witnesses_and_stabilize():
    result = tmesh.stability(paper(), within=0.1, fix=["s2"])
    assert result.region == {"within": Fraction(1, 10), "fixed": ["s2"]}
    assert [tmesh.check(mesh).dimension for mesh in result.meshes] == [64, 65]
    assert tmesh.stability(tmesh.stabilize(paper()).mesh).verdict == "stable"
    with pytest.raises(TypeError):
        bool(result)


def test_stabilize_takes_a_timeout():
    result = tmesh.stabilize(tmesh.generate(cells=30000), timeout=0.001)
    assert result.status == "unknown"
    with pytest.raises(ValueError, match="the time ran out"):
        result.mesh


def test_z3_alone():
    result = tmesh.stability(paper(), engine="z3")
    assert (result.verdict, result.decided_by, result.dimensions) == ("unstable", "z3", [64, 65])
    with pytest.raises(ValueError, match="engine"):
        tmesh.stability(paper(), engine="fast")
    with pytest.raises(ValueError, match="no distance"):
        tmesh.stability(paper(), engine="z3", distance=True)


def test_a_broken_z3_speaks_for_itself(tmp_path, monkeypatch):
    ldd = ["ldd", *Path(tmesh.__file__).parent.glob("_core.*.so")]
    name = re.findall(r"libz3\.so\S*", subprocess.check_output(ldd, text=True))[0]
    (tmp_path / name).write_text("broken")
    monkeypatch.setenv("LD_LIBRARY_PATH", str(tmp_path))
    if subprocess.run(ldd, capture_output=True, check=False).returncode == 0:
        pytest.skip("this build has an RPATH, as conda's has, which outranks LD_LIBRARY_PATH")
    result = tmesh.stability(paper())
    assert result.verdict == "unknown"
    assert re.search("libz3.so.*too short", result.reason)
