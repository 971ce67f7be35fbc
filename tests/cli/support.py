"""What the program's tests share. As a script it runs one class, and exits 77 if all is skipped."""
import csv
import json
import os
import resource
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT / "corpus"
TMESH = os.environ.get("TMESH", str(ROOT / "build" / "tmesh"))
UNSTABLE = CORPUS / "paper" / "unstable.tmesh"
FIGURE1 = CORPUS / "paper" / "figure1.tmesh"
FAULTS = ROOT / "tests" / "data" / "faults"
REPORTS = ROOT / "tests" / "data" / "reports"
SHARED = Path(os.environ.get("TMESH_DATA", ROOT.parent / "shared" / "data"))
NASTY = "a <img src=x onerror=alert(1)> $(touch pwned) `x` 'q\" %s {} \\ &.tmesh"


def table(path):
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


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
    sys.exit(77 if len(result.skipped) == result.testsRun else 0)
