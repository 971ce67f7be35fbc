"""The package that is on the path, beside the program that TMESH names."""
import csv
import doctest
import json
import os
import pickle
import re
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import numpy
import pytest
import tmesh

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT / "corpus"
UNSTABLE = CORPUS / "paper" / "unstable.tmesh"
ROWS = list(csv.DictReader((CORPUS / "index.tsv").read_text().splitlines(), delimiter="\t"))
CELLS = [(0, 0, 1, 2), (1, 0, 2, 1), (1, 1, 2, 2)]

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def program(*words):
    return subprocess.run([os.environ["TMESH"], *map(str, words)], capture_output=True, text=True,
                          check=False).stdout


def paper():
    return tmesh.read(UNSTABLE)[0].mesh


def comparable(record):
    """Numbers as text, since one face has fractions where the other has strings."""
    rest = {key: value for key, value in record.items()
            if key not in ("file", "patch", "patches", "exit_code", "warnings", "mesh")}
    return json.loads(json.dumps(rest, default=str), parse_int=str)


@pytest.mark.slow
@pytest.mark.parametrize("command, question, chosen", [
    ("dim", tmesh.dimension, lambda row: True),
    ("check", tmesh.check, lambda row: int(row["cells"]) < 60),
    ("verify", tmesh.verify, lambda row: True),
    ("audit", tmesh.audit, lambda row: row["file"].startswith("bases/")),
    ("stability", tmesh.stability,
     lambda row: row["verdict"] != "-" and "(5, 5)" not in row["shows"]),
])
def test_both_faces_agree_on_the_corpus(command, question, chosen):
    files = [CORPUS / row["file"] for row in ROWS if chosen(row)]
    records = [json.loads(line) for line in program(command, *files, "--json").splitlines()]
    assert len(records) >= len(files) > 0
    for record in records:
        result = question(tmesh.read(record["file"])[record["patch"]])
        assert comparable(result.as_dict()) == comparable(record), record["file"]


@pytest.mark.parametrize("flags, changed", [
    (["--boundary", "0"], lambda mesh: mesh.with_boundary(0)),
    (["--boundary", "left=1,top=0"], lambda mesh: mesh.with_boundary(left=1, top=0)),
    (["--tspline"], tmesh.tspline),
    (["--tspline", "--boundary", "0"], lambda mesh: tmesh.tspline(mesh.with_boundary(0))),
])
def test_both_faces_agree_on_boundaries_and_t_splines(flags, changed):
    questions = {"check": tmesh.check, "verify": tmesh.verify, "explain": tmesh.explain,
                 "stability --verify": lambda mesh: tmesh.stability(mesh, verify=True)}
    if "--tspline" in flags:
        questions["audit"] = tmesh.audit
    subject = pickle.loads(pickle.dumps(changed(paper())))
    for command, question in questions.items():
        record = json.loads(program(*command.split(), UNSTABLE, *flags, "--json"))
        assert comparable(question(subject).as_dict()) == comparable(record), command
    assert subject._repr_svg_() == subject.draw().svg() == program("draw", UNSTABLE, *flags)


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


@pytest.mark.slow
def test_both_faces_agree_on_the_commands_for_one_file():
    for row in ROWS:
        file = CORPUS / row["file"]
        patch = tmesh.read(file)[0]
        for command, question in (("explain", tmesh.explain), ("stabilize", tmesh.stabilize)):
            record = json.loads(program(command, file, "--patch", 0, "--json"))
            result = question(patch).as_dict()
            # This verdict has three seconds, so on a busy machine either face may lack it.
            verdicts = {face.pop("verdict_before", None) for face in (record, result)}
            assert len(verdicts - {"unknown"}) <= 1, file
            assert comparable(result) == comparable(record), file
        assert tmesh.basis(patch).functions.to_json() == program("basis", file, "--patch", 0)
    assert (tmesh.generate("levels", degree=2, seed=7).to_tmesh()
            == program("generate", "--family", "levels", "--degree", 2, "--seed", 7))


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


def test_functions_as_plain_lists():
    basis = tmesh.basis(paper())
    assert tmesh.audit(paper(), basis).verdict == "basis"
    functions = list(basis)
    audit = tmesh.audit(paper(), [*functions[:-1], functions[3]["knots"]])
    assert (audit.verdict, audit.missing) == ("dependent", 1)
    assert [(x.function, abs(x.coefficient)) for x in audit.relations[0]] == [(3, 1), (64, 1)]
    assert isinstance(audit.relations[0][0].coefficient, Fraction)
    assert tmesh.audit(None, functions[:5]).verdict == "independent"


def test_witnesses_and_stabilize():
    result = tmesh.stability(paper(), within=0.1, fix=["s2"])
    assert result.region == {"within": Fraction(1, 10), "fixed": ["s2"]}
    assert [tmesh.check(mesh).dimension for mesh in result.meshes] == [64, 65]
    assert tmesh.stability(tmesh.stabilize(paper()).mesh).verdict == "stable"
    with pytest.raises(TypeError):
        bool(result)


def test_stability_is_verified_on_request():
    for file in (UNSTABLE, CORPUS / "literature" / "cycle-a-stable.tmesh"):
        record = json.loads(program("stability", file, "--verify", "--json"))
        result = tmesh.stability(tmesh.read(file)[0], verify=True)
        assert "verified" in record and comparable(result.as_dict()) == comparable(record)


def test_z3_alone():
    result = tmesh.stability(paper(), engine="z3")
    assert (result.verdict, result.decided_by, result.dimensions) == ("unstable", "z3", [64, 65])
    with pytest.raises(ValueError, match="engine"):
        tmesh.stability(paper(), engine="fast")
    with pytest.raises(ValueError, match="no distance"):
        tmesh.stability(paper(), engine="z3", distance=True)


def test_results_show_themselves(tmp_path):
    file = tmp_path / "<img src=x>.tmesh"
    file.write_text(UNSTABLE.read_text())
    [patch] = tmesh.read(file)
    assert repr(tmesh.check(patch)) + "\n" == program("check", file)
    assert "<img" not in tmesh.stability(patch)._repr_html_()
    for svg in (patch._repr_svg_(), tmesh.stability(patch).draw().svg()):
        assert ElementTree.fromstring(svg).tag.endswith("svg")


def test_threads():
    def answers(_):
        return tmesh.dimension(paper()).dimension, tmesh.stability(paper()).verdict
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(answers, range(8))) == {(65, "unstable")}


@pytest.mark.parametrize("question", [lambda mesh: tmesh.check(mesh, reference_limit=10**9),
                                      lambda mesh: tmesh.stability(mesh, timeout=1000)])
def test_another_thread_can_interrupt_a_long_call(question):
    mesh = tmesh.generate(cells=30_000)
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        question(mesh)


def test_the_examples():
    assert doctest.testmod(tmesh) == (0, 3)
    table = subprocess.check_output([sys.executable, ROOT / "examples/python/degree_table.py",
                                     UNSTABLE], text=True)
    assert ["3", "2", "65", "unstable"] in [line.split() for line in table.splitlines()]


def test_the_manuals_snippets(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    for page in ("README.md", "docs/python.md"):
        [code] = re.findall(r"```python\n(.*?)```", Path(page).read_text(), re.S)
        exec(code, {"tmesh": tmesh})
        assert code.split("# ")[-1] in capsys.readouterr().out


def test_floats_are_audited_under_a_tolerance():
    cells = [(0, 0, 0.1 + 0.2, 1), (0.3, 0, 1, 1)]
    with pytest.raises(tmesh.InputError, match=r"0\.30000000000000004.*tolerance=1e-9"):
        tmesh.Mesh.from_cells(cells, (1, 0))
    mesh = tmesh.Mesh.from_cells(cells, (1, 0), tolerance=1e-9)
    hats = [{"pieces": [{"cell": cells[0], "bezier": [[1], [1 - 0.9 - 0.1]]}]},
            ([0, 0.3, 1], [0, 1]), ([0.1 + 0.2, 1, 1], [0, 1])]
    with pytest.warns(UserWarning, match="tolerance=1e-11, the verdict is 'basis'"):
        assert tmesh.audit(mesh, hats).verdict == "outside"
    audit = tmesh.audit(mesh, hats, tolerance=1e-9, properties=True)
    assert (audit.verdict, audit.partition_of_unity, audit.nonnegative) == ("basis", True, True)
    assert 0 < audit.distance < 1e-16 and audit.tolerance == 1e-9 < audit.margin
    assert "do not sum" in tmesh.audit(mesh, hats[1:], tolerance=1e-9, properties=True).draw().svg()
    with pytest.raises(tmesh.InputError, match="tolerance"):
        tmesh.audit(mesh, hats, tolerance=0)


def test_properties_are_those_of_the_true_functions():
    [patch] = tmesh.read(CORPUS / "formats" / "thb.xml")
    assert tmesh.audit(patch.mesh, patch.functions, properties=True).partition_of_unity is True
    assert tmesh.audit(patch.mesh, patch.true_functions, properties=True).partition_of_unity is True
    plain = list(patch.functions)
    assert tmesh.audit(patch.mesh, plain, properties=True).partition_of_unity is False


def test_a_mesh_is_read_though_its_functions_are_too_many(tmp_path):
    path = tmp_path / "a.xml"
    knots = " ".join(map(str, [0, *sorted(list(range(20)) * 64), 19]))
    side = f"<Basis type='BSplineBasis'><KnotVector degree='64'>{knots}</KnotVector></Basis>"
    path.write_text(f"<xml><Basis type='TensorBSplineBasis2'>{side * 2}</Basis></xml>")
    [patch] = tmesh.read(path)
    assert tmesh.dimension(patch).dimension == (20 * 64 + 2 - 65)**2
    with pytest.raises(tmesh.InputError, match="a.xml.*past the limit"):
        patch.functions


def test_a_broken_z3_speaks_for_itself(tmp_path, monkeypatch):
    for name in ("libz3.so", "libz3.so.4"):
        (tmp_path / name).write_text("broken")
    monkeypatch.setenv("LD_LIBRARY_PATH", str(tmp_path))
    result = tmesh.stability(paper())
    assert result.verdict == "unknown"
    assert re.search("libz3.so.*too short", result.reason)
