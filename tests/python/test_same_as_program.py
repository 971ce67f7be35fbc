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
    """Numbers as text, since one face has fractions where the other has strings. What the program
    prints as a file, Python has as an object."""
    rest = {key: value for key, value in record.items()
            if key != "mesh" and not (key == "functions" and isinstance(value, list))}
    return json.loads(json.dumps(rest, default=str), parse_int=str)


def as_flags(options):
    return [f"--{name.replace('_', '-')}" + ("" if value is True else f"={value}")
            for name, value in options.items()]


QUESTIONS = {"dim": tmesh.dimension, "check": tmesh.check, "explain": tmesh.explain,
             "audit": tmesh.audit, "basis": tmesh.basis, "verify": tmesh.verify,
             "stability": tmesh.stability, "stabilize": tmesh.stabilize}
THIRDS = "degree 2 2\nbox 0 0 1 1\nv 0.3333333333333333 0 1\nh 0.6666666666666666 0 1\n"
LR = (CORPUS / "formats" / "t-junction.lr").read_text()


def both_faces(command, file, reading, options):
    """The records, once both faces are seen to give the same records and the same text."""
    words = [command, file, *as_flags({**reading, **options})]
    patches = tmesh.read(file, **reading)
    if command == "audit" and "tolerance" in reading:
        options = {**options, "tolerance": reading["tolerance"]}
    results = [QUESTIONS[command](patch, **options) for patch in patches]
    if command in ("basis", "stabilize"):
        runs = [program(*words, "--patch", k, "--json") for k in range(len(patches))]
    else:
        runs = program(*words, "--json").splitlines()
        assert "".join(f"{result!r}\n" for result in results) in program(*words)
    records = [json.loads(line) for line in runs]
    assert [comparable(result.as_dict()) for result in results] == list(map(comparable, records))
    return records


@pytest.mark.parametrize("command, file, options, expected", [
    ("dim", "paper/unstable.tmesh", {"engine": "reference", "reference_limit": 9}, 3),
    ("check", "paper/figure1.tmesh", {"timeout": 600}, 0),
    ("audit", "bases/dependent.lr.gz", {}, 1),
    ("audit", "bases/incomplete.lr.gz", {"require": "independent"}, 0),
    ("audit", "tsplines/dependent.json", {"properties": True}, 1),
    ("basis", "paper/unstable.tmesh", {"condition": 1e8, "timeout": 600}, 0),
    ("stability", "paper/unstable-irregular.tmesh", {"within": "1/100", "fix": "s2,t5"}, 0),
    ("stability", "paper/figure1.tmesh", {"engine": "z3", "memory": 2000}, 0),
])
def test_the_same_request_gives_the_same_record(command, file, options, expected):
    [record] = both_faces(command, CORPUS / file, {}, options)
    assert record["exit_code"] == expected


@pytest.mark.parametrize("command", QUESTIONS)
@pytest.mark.parametrize("reading, coordinates, sentence", [
    ({}, "printed", "for the printed decimals"),
    ({"snap": True}, "snapped", "after snapping"),
    ({"tolerance": 1e-9}, "printed", "Lines within the tolerance are one"),
])
def test_every_answer_carries_the_caveats_of_the_reading(tmp_path, command, reading, coordinates,
                                                         sentence):
    files = {"two.lr": LR + LR} | ({} if command == "audit" else {"thirds.tmesh": THIRDS})
    for name, text in files.items():
        (tmp_path / name).write_text(text)
        records = both_faces(command, tmp_path / name, reading, {})
        assert [record["patch"] for record in records] == ([0, 1] if name == "two.lr" else [0])
        for record in records:
            assert record["coordinates"] == coordinates
            assert record.get("tolerance") == reading.get("tolerance")
        patch = pickle.loads(pickle.dumps(tmesh.read(tmp_path / name, **reading)[-1]))
        assert sentence in repr(QUESTIONS[command](patch))


def test_boundary_conditions_keep_the_caveats():
    [patch] = tmesh.read(CORPUS / "formats" / "t-junction.lr", snap=True, tolerance=1e-9)
    result = tmesh.dimension(patch.mesh.with_boundary(0))
    assert (result.coordinates, result.tolerance) == ("snapped", 1e-9)


def test_both_faces_say_that_faulty_functions_are_not_audited(tmp_path):
    (tmp_path / "bad.lr").write_text(LR.replace("0: [-1 -1 0.5 ]", "0: [0.5 -1 -1 ]"))
    [record] = both_faces("check", tmp_path / "bad.lr", {}, {})
    assert record["audit"] == "unchecked"
    assert any("not audited" in warning for warning in record["warnings"])


def test_an_exact_audit_of_a_mesh_with_merged_lines_does_not_claim_a_tolerance():
    [patch] = tmesh.read(CORPUS / "formats" / "t-junction.lr", tolerance=1e-9)
    assert "under the tolerance" not in repr(tmesh.audit(patch))
    assert "under the tolerance" in repr(tmesh.audit(patch, tolerance=1e-9))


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


def test_an_audit_is_verified_on_request():
    file = CORPUS / "bases" / "basis.lr.gz"
    record = json.loads(program("audit", file, "--verify", "--json"))
    result = tmesh.audit(tmesh.read(file)[0], verify=True)
    assert result.verified == record["verified"]
    assert not tmesh.audit(tmesh.read(file)[0], verify=True, tolerance=1e-9).verified
