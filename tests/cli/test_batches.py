"""Runs over many meshes: threads, shards, exit codes and results files."""
import os
import re
import shlex
import shutil
import unittest

from support import CORPUS, FIGURE1, ROOT, TIMED, TMESH, UNSTABLE, Case

RUNS = [["check", CORPUS / "paper", "missing.tmesh", CORPUS / "formats"],
        ["stability", CORPUS / "paper", CORPUS / "formats"],
        ["fuzz", "--count", 14, "--seed", 5],
        ["fuzz", CORPUS / "paper", "--count", 8],
        ["crosscheck", "--against", "wc -l < {}", "--count", 14, "--keep", 0]]


def untimed(text):
    """Without the names of the properties that are not applied if their time runs out."""
    return re.sub(f'"({"|".join(TIMED)})",', "", text)


class Batches(Case):
    def lines(self, *words):
        return untimed(self.tmesh(*words, "--json", code=None).stdout).splitlines()

    def test_threads_and_shards_change_nothing(self):
        for words in RUNS:
            whole = self.lines(*words, "--jobs", 1)
            self.assertGreater(len(whole), 7)
            self.assertEqual(self.lines(*words, "--jobs", 3), whole)
            for k in (1, 2, 3):
                self.assertEqual(self.lines(*words, "--shard", f"{k}/3"), whole[k - 1::3])

    def test_a_run_resumes_from_a_cut_results_file(self):
        for words in RUNS:
            results = self.write("results.jsonl", "")
            first = self.tmesh(*words, "--results", results, code=None)
            whole = results.read_text()
            results.write_text(whole[:len(whole) // 2])
            second = self.tmesh(*words, "--results", results, code=first.returncode)
            self.assertEqual([*map(untimed, (second.stdout, results.read_text()))],
                             [*map(untimed, (first.stdout, whole))])

    def test_resuming_does_no_work_twice_but_sees_a_changed_file(self):
        mesh = self.write("a.tmesh", FIGURE1.read_text())
        words = ["crosscheck", mesh, "--results", "r", "--keep", 0,
                 "--against", "echo >> calls; echo 24 # {}"]
        self.tmesh(*words)
        self.tmesh(*words)
        self.assertEqual((self.folder / "calls").read_text(), "\n")
        mesh.write_text(UNSTABLE.read_text())
        self.tmesh(*words, code=1)

    def test_a_foreign_results_file_is_left_alone(self):
        self.tmesh("check", FIGURE1, "--results", "other")
        self.write("notes", "my notes")
        for name in ("other", "notes"):
            before = (self.folder / name).read_text()
            self.tmesh("check", FIGURE1, "--degree", 2, "--results", name, code=2)
            self.assertEqual((self.folder / name).read_text(), before)

    def test_a_groundless_verdict_in_a_results_file_is_not_believed(self):
        self.tmesh("stability", UNSTABLE, "--results", "r")
        self.write("r", (self.folder / "r").read_text().replace(':"unstable"', ':"stable"'))
        self.assertHas(self.record("stability", UNSTABLE, "--results", "r"), verdict="unstable")

    def test_the_lowest_nonzero_exit_code_wins(self):
        records = self.records("check", "missing.tmesh", UNSTABLE, FIGURE1, "--limit", 100, code=2)
        self.assertEqual([r.get("status") for r in records], [None, "unchecked", "agree"])
        self.assertNotIn("dimension", records[0])


@unittest.skipUnless(shutil.which("parallel"), "GNU Parallel is not here")
class BatchesWithGnuParallel(Case):
    def test_the_documented_recipe(self):
        page = (ROOT / "docs" / "corpora.md").read_text()
        [recipe] = [block for block in re.findall(r"```sh\n(.*?)```", page, re.S)
                    if block.startswith("parallel")]
        shutil.copytree(CORPUS / "paper", self.folder / "meshes")
        tools = shlex.quote(os.path.dirname(TMESH))
        self.command("bash", "-ec", f'PATH={tools}:$PATH HOME=$PWD\n{recipe}')
        self.assertEqual(sorted((self.folder / "all.jsonl").read_text().splitlines()),
                         sorted(self.tmesh("check", "meshes", "--json").stdout.splitlines()))
