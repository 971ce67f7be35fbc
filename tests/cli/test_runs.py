import json
import os
import pty
import re
import shlex
import shutil
import signal
import subprocess
import sys
import unittest

from support import CORPUS, FIGURE1, ROOT, TMESH, UNSTABLE, Case

RUNS = [["check", CORPUS / "paper", "missing.tmesh", CORPUS / "formats"],
        ["stability", CORPUS / "paper", CORPUS / "formats"],
        ["fuzz", "--count", 14, "--seed", 5],
        ["fuzz", CORPUS / "paper", "--count", 8],
        ["crosscheck", "--against", "wc -l < {}", "--count", 14, "--keep", 0]]
TIMED = {"stable-means-constant", "witnesses", "planted-drop", "verdict-invariance", "both-engines",
         "signs", "provers", "z3-alone", "local-verdict"}


def untimed(text):
    """Without the names of the properties that are not applied if their time runs out."""
    return re.sub(f'"({"|".join(TIMED)})",', "", text)


class Runs(Case):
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

    def test_an_interrupt_keeps_what_was_found(self):
        with subprocess.Popen([TMESH, "fuzz", "--time", "600", "--json", "--results", "r"],
                              cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                              text=True) as process:
            assert process.stdout
            self.assertHas(json.loads(process.stdout.readline()), status="pass")
            process.send_signal(signal.SIGINT)
            _, errors = process.communicate()
        self.assertEqual(process.returncode, 3)
        done = len((self.folder / "r").read_text().splitlines())
        self.assertRegex(errors, rf"{done} cases?, seed 1: 0 failed")
        self.assertIn("covered: H0 > 0 in", errors)

    def test_progress_shows_on_a_terminal_only(self):
        words = [TMESH, "crosscheck", FIGURE1, "--against", "sleep 2; echo 24 # {}"]
        screen, terminal = pty.openpty()
        subprocess.run(list(map(str, words)), stdout=subprocess.DEVNULL, stderr=terminal,
                       check=True)
        os.close(terminal)
        self.assertRegex(os.read(screen, 4096).decode(), r"\[\d+ s\]")
        os.close(screen)
        self.assertEqual(self.command(*words).stderr, "")

    def test_fuzz_replays_a_file_and_lists_its_properties(self):
        listed = [line.split()[0] for line in self.tmesh("fuzz", "--list").stdout.splitlines()]
        record = self.record("fuzz", "--replay", UNSTABLE)
        self.assertHas(record, status="pass", cells=37, has_core=True, rank_drop=True)
        self.assertEqual(set(listed) - set(record["applied"]) - TIMED,
                         {"empty-core", "low-smoothness", "diagonalizable"})
        self.assertNotIn("stable-means-constant", record["applied"])
        self.assertHas(self.record("fuzz", "--replay", UNSTABLE, "--property", "empty-core",
                                   code=3), status="skipped")

    def test_the_planted_faults_still_fit_the_code(self):
        self.command(sys.executable, ROOT / "scripts" / "plant-faults", "--dry-run")


@unittest.skipUnless(shutil.which("parallel"), "GNU Parallel is not here")
class GnuParallel(Case):
    def test_the_documented_recipe(self):
        page = (ROOT / "docs" / "corpora.md").read_text()
        [recipe] = [block for block in re.findall(r"```sh\n(.*?)```", page, re.S)
                    if block.startswith("parallel")]
        shutil.copytree(CORPUS / "paper", self.folder / "meshes")
        tools = shlex.quote(os.path.dirname(TMESH))
        self.command("bash", "-ec", f'PATH={tools}:$PATH HOME=$PWD\n{recipe}')
        self.assertEqual(sorted((self.folder / "all.jsonl").read_text().splitlines()),
                         sorted(self.tmesh("check", "meshes", "--json").stdout.splitlines()))
