"""The package gives the same records as the program."""
import csv
import json
import pickle

import pytest
import tmesh

from support import CORPUS, UNSTABLE, paper, program

ROWS = list(csv.DictReader((CORPUS / "index.tsv").read_text().splitlines(), delimiter="\t"))

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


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


def test_stability_is_verified_on_request():
    for file in (UNSTABLE, CORPUS / "literature" / "cycle-a-stable.tmesh"):
        record = json.loads(program("stability", file, "--verify", "--json"))
        result = tmesh.stability(tmesh.read(file)[0], verify=True)
        assert "verified" in record and comparable(result.as_dict()) == comparable(record)
