"""What the program's tests share. As a script it runs one class, and exits 77 if all is skipped."""
import csv
import json
import os
import resource
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT / "corpus"
TMESH = os.environ.get("TMESH", str(ROOT / "build" / "tmesh"))
CHECKER = Path(TMESH).with_name("tmesh-verify")
ADAPTERS = ROOT / "examples" / "adapters"
UNSTABLE = CORPUS / "paper" / "unstable.tmesh"
FIGURE1 = CORPUS / "paper" / "figure1.tmesh"
SAMPLES = sorted((CORPUS / "formats").iterdir())

DATA = ROOT / "tests" / "data"
READING = DATA / "reading"  # files that are easily misread
FUNCTIONS = DATA / "functions"  # functions that are hard to audit
REFINEMENTS = DATA / "refinements"  # insertions, and what a library made of them
CORES = DATA / "cores"  # meshes whose core makes stability or a basis hard
SLOW = READING / "high-degree.tmesh"  # the reference takes very long on it
SHARED = Path(os.environ.get("TMESH_DATA", ROOT.parent / "shared" / "data"))
NASTY = "a <img src=x onerror=alert(1)> $(touch pwned) `x` 'q\" %s {} \\ &.tmesh"

NEAR = ("--tolerance", "1e-9")
HATS = [{"knots": [s, [0, 1]]} for s in ([0, 0, 1], [0, 1, 2], [1, 2, 2])]
# The properties that are not applied if their time runs out.
TIMED = {"stable-means-constant", "witnesses", "planted-drop", "verdict-invariance", "both-engines",
         "signs", "provers", "z3-alone", "local-verdict", "complete-conditions"}


def table(path):
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


INDEX = {str(CORPUS / row["file"]): row for row in table(CORPUS / "index.tsv")}


def functions(case, degree, *items):
    """Writes a functions file into the folder of the test."""
    return case.write("f.json", json.dumps({"degree": degree, "functions": items}))


def piece(cell, *coefficients):
    """A function that is one Bezier piece, constant in t."""
    return {"pieces": [{"cell": cell, "bezier": [[c] for c in coefficients]}]}


def marks(svg):
    """The classes of its paths, its texts, and the colours of its dots."""
    root = ElementTree.fromstring(svg)
    return ({e.get("class") for e in root if e.tag.endswith("path")},
            [e.text for e in root if e.tag.endswith("text")],
            [e.get("fill") for e in root if e.tag.endswith("circle")])


def hostile(open_files):
    """Starts the program as a careless parent would: SIGCHLD ignored, and few files allowed."""
    def prepare():
        signal.signal(signal.SIGCHLD, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_NOFILE, (open_files, open_files))
    return prepare


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()[0] not in "ZX"
    except OSError:
        return False


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))


class Case(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def command(self, *words, code=0, **options):
        options.setdefault("cwd", self.folder)
        run = subprocess.run(list(map(str, words)), capture_output=True, text=True,
                             errors="replace", check=False, **options)
        if code is not None:
            self.assertEqual(run.returncode, code, run.stdout[-2000:] + run.stderr[-2000:])
        return run

    def tmesh(self, *words, **options):
        return self.command(TMESH, *words, **options)

    def records(self, *words, **options):
        return [json.loads(line)
                for line in self.tmesh(*words, "--json", **options).stdout.splitlines()]

    def record(self, *words, **options):
        [record] = self.records(*words, **options)
        return record

    def assertHas(self, record, **expected):
        self.assertEqual({key: record.get(key) for key in expected}, expected, record.get("file"))


class SlowCase(Case):
    """It builds or installs from scratch, or is a long sweep. The quick suite leaves it out."""


if __name__ == "__main__":
    result = unittest.main(module=None, exit=False, verbosity=2).result
    if not result.wasSuccessful() or result.testsRun == 0:
        sys.exit(1)
    skipped = [test for test, _ in result.skipped if not hasattr(test, "test_case")]  # no subtests
    sys.exit(77 if len(skipped) == result.testsRun else 0)
