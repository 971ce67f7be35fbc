"""Holds the interface of each release, from what it wrote into its folder of tests/release.

Those files are never written again. Each run is a line of runs.jsonl: its words, its exit code and
its records, with every list cut to its first two items.
"""
import hashlib
import json
import re
from pathlib import Path

from support import CORPUS, ROOT, TMESH, UNSTABLE, Case, SlowCase

FIRST, SECOND, THIRD = RELEASES = sorted((ROOT / "tests" / "release").iterdir())
CHECKER = Path(TMESH).with_name("tmesh-verify")

# Prose, and choices among equally good evidence: only the type of these values is promised.
FREE = {"reason", "warnings", "s", "t", "mesh", "extensions", "new_cells", "new_dimension",
        "applied", "segments", "lines", "queries", "conditions", "minimal_polynomial", "interval",
        "exact_coordinates", "parts_decided"}


def corrected(release, command, run):
    """The first release had no fast dimension off a disc."""
    for record in run["records"] if release == FIRST else []:
        if record.get("disc") is False and command == "check":
            del record["reason"]
            record.update(status="agree", exit_code=0)
            run["code"] = 0
        elif record.get("disc") is False:
            record.update(engine="fast")
    return run["records"]


class Release(Case):
    def setUp(self):
        super().setUp()
        (self.folder / "corpus").symlink_to(CORPUS)

    def each_run(self, name):
        """The runs in each release's file, with the folder `release` standing for its own."""
        for release in RELEASES:
            (self.folder / "release").unlink(missing_ok=True)
            (self.folder / "release").symlink_to(release)
            for line in (release / name).read_text().splitlines():
                yield release, json.loads(line)

    def assertKeeps(self, new, old, where, free=False):
        if isinstance(old, dict):
            for key, value in old.items():
                self.assertIn(key, new, where)
                self.assertKeeps(new[key], value, f"{where} {key}", free or key in FREE)
        elif isinstance(old, list):
            self.assertIsInstance(new, list, where)
            kept = 1 if free else 2
            self.assertEqual(len(new[:kept]), len(old[:kept]), where)
            for item, earlier in zip(new, old[:kept]):
                self.assertKeeps(item, earlier, where, free)
        elif free:
            self.assertIn(type(new), (int, str) if type(old) in (int, str) else (type(old),), where)
        else:
            self.assertEqual(new, old, where)

    def test_json_keys_values_and_exit_codes(self):
        for release, run in self.each_run("runs.jsonl"):
            words = run["words"]
            with self.subTest(words=words[:3]):
                if {"verify", "--verify"} & set(words) and not CHECKER.exists():
                    self.skipTest("tmesh-verify is not built")
                old = corrected(release, words[0], run)
                new = self.records(*words, code=run["code"])
                self.assertEqual(len(new), len(old))
                for record, earlier in zip(new, old):
                    self.assertKeeps(record, earlier, earlier["file"])

    def test_a_seed_gives_the_same_files(self):
        for _, run in self.each_run("seeds.jsonl"):
            text = self.tmesh(*run["words"]).stdout
            self.assertEqual(hashlib.sha256(text.encode()).hexdigest(), run["sha256"], run["words"])

    def test_its_results_files_resume_with_no_work_done_again(self):
        for release, run in self.each_run("resumed.jsonl"):
            with self.subTest(words=run["words"]):
                saved = (release / run["results"]).read_text()
                results = self.write("results", saved)
                words = [*run["words"], "--results", results]
                old = [json.loads(line) for line in saved.splitlines()]
                for record in old:
                    del record["resume"]
                self.assertEqual(self.records(*words, code=run["code"]), old)
                self.assertTrue(self.tmesh(*words, code=run["code"]).stdout)
                self.assertEqual(results.read_text(), saved)

    def test_its_mesh_files_open(self):
        for name in ("figure1.tmesh", "figure1-cells.tmesh", "figure1.json"):
            self.assertHas(self.record("check", FIRST / name), dimension=24, status="agree")

    def test_every_flag_is_still_there(self):
        for release in (SECOND, THIRD):
            for command, flags in json.loads((release / "flags.json").read_text()).items():
                offered = re.findall(r"--[a-z-]+", self.tmesh(command, "--help").stdout)
                self.assertLessEqual(set(flags), set(offered), command)

    def test_its_certificates_are_accepted(self):
        if not CHECKER.exists():
            self.skipTest("tmesh-verify is not built")
        self.assertIn("dimension 65", self.command(CHECKER, SECOND / "unstable.cert").stdout)
        self.assertIn("dimension 12", self.command(CHECKER, THIRD / "boundary.cert").stdout)
        self.assertIn("verified stable", self.command(CHECKER, THIRD / "stable.cert").stdout)


class ReleasedHeaders(SlowCase):
    def test_a_program_builds_and_runs(self):
        self.command("cmake", "--install", Path(TMESH).parent, "--prefix", "prefix")
        for release in RELEASES:
            self.command("cmake", "-S", release / "program", "-B", release.name,
                         f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
            self.command("cmake", "--build", release.name)
            self.assertEqual(self.command(self.folder / release.name / "program", UNSTABLE).stdout,
                             "every call holds\n")
