"""Failed children, interrupts and slips of the hand: no false verdict and no lost file."""
import json
import os
import pty
import resource
import signal
import subprocess
import time
from pathlib import Path

from support import CORPUS, FAULTS, FIGURE1, TMESH, UNSTABLE, Case

SLOW = FAULTS / "high-degree.tmesh"


def hostile(open_files):
    def prepare():
        signal.signal(signal.SIGCHLD, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_NOFILE, (open_files, open_files))
    return prepare


def worker_of(process):
    while process.poll() is None:
        for children in Path(f"/proc/{process.pid}/task").glob("*/children"):
            for pid in children.read_text().split():
                return int(pid)
        time.sleep(0.005)
    raise AssertionError("no worker was seen")


class Children(Case):
    def start(self, *words):
        process = subprocess.Popen([TMESH, *map(str, words), "--json"], stdout=subprocess.PIPE,
                                   cwd=self.folder, text=True)
        self.addCleanup(process.kill)
        return process

    def test_too_few_open_files_give_an_error_or_the_true_verdict(self):
        seen = set()
        for files in range(5, 20):
            run = self.tmesh("stability", UNSTABLE, "--out", "ev", "--json", code=None,
                             preexec_fn=hostile(files))
            verdict = json.loads(run.stdout or "{}").get("verdict")
            self.assertEqual(run.returncode == 0, verdict == "unstable", run.stdout)
            seen.add(verdict)
        self.assertEqual(seen - {"unknown"}, {None, "unstable"})

    def test_a_status_is_seen_though_sigchld_was_ignored(self):
        record = self.record("crosscheck", FIGURE1, "--against", "echo 24; exit 7 # {}",
                             "--keep", 0, code=1, preexec_fn=hostile(100))
        self.assertHas(record, status="crash", reason="exit status 7")

    def test_a_killed_worker_is_unknown(self):
        self.tmesh("generate", "--family", "bricks", "--cells", 100000, "--out", "big.tmesh")
        process = self.start("stability", "big.tmesh")
        os.kill(worker_of(process), signal.SIGKILL)
        record = json.loads(process.communicate()[0])
        self.assertHas(record, verdict="unknown", exit_code=3)
        self.assertIn("signal 9", record["reason"])

    def test_a_parent_paused_across_the_deadline_invents_nothing(self):
        process = self.start("stability", CORPUS / "stability" / "mesh03.tmesh", "--timeout", 1)
        worker_of(process)
        process.send_signal(signal.SIGSTOP)
        time.sleep(1.5)
        process.send_signal(signal.SIGCONT)
        self.assertIn(json.loads(process.communicate()[0])["verdict"], ("unstable", "unknown"))

    def test_a_missing_command_ends_the_run_at_once(self):
        for command in ("no-such-program {}", "no-such-program {} | tail -n 1", "./gone {}"):
            run = self.tmesh("crosscheck", "--against", f"echo >> calls; {command}", "--jobs", 1,
                             code=2)
            self.assertIn("the command cannot be run", run.stderr)
        self.assertEqual((self.folder / "calls").read_text(), "\n" * 3)
        self.assertHas(self.record("crosscheck", FIGURE1, "--against", "exit 127 # {}", "--keep", 0,
                                   code=1), status="crash")

    def test_a_groundless_verdict_in_a_results_file_is_not_believed(self):
        self.tmesh("stability", UNSTABLE, "--results", "r")
        self.write("r", (self.folder / "r").read_text().replace(':"unstable"', ':"stable"'))
        self.assertHas(self.record("stability", UNSTABLE, "--results", "r"), verdict="unstable")


class Interrupts(Case):
    def test_every_command_ends(self):
        """Each would wait or work for hours, so that it ends at all shows the interrupt."""
        reads = ["check", "dim", "explain", "stability", "stabilize", "convert", "draw", "audit",
                 "basis", "verify"]
        runs: list[list[object]] = [
            ["check", SLOW], ["fuzz", "--replay", SLOW],
            ["generate", "--count", 10**7, "--out", "many"],
            ["crosscheck", SLOW, "--against", "echo 0 # {}"],
            ["crosscheck", "--against", "sleep 10000 # {}", "--timeout", 10000]]
        runs += [[command, "-"] for command in reads]
        for words in runs:
            with subprocess.Popen([TMESH, *map(str, words)], cwd=self.folder, text=True,
                                  stdin=subprocess.PIPE, stdout=subprocess.DEVNULL,
                                  stderr=subprocess.PIPE) as process:
                self.addCleanup(process.kill)
                while len(os.listdir(f"/proc/{process.pid}/task")) < 2:
                    time.sleep(0.01)
                time.sleep(0.3)
                process.send_signal(signal.SIGINT)
                assert process.stderr
                self.assertIn("interrupted", process.stderr.read(), words)
                self.assertIn(process.wait(), (1, 3) if "crosscheck" in words else (3,), words)

    def test_a_terminal_sees_the_fast_answer_while_the_reference_works(self):
        screen, terminal = pty.openpty()
        with subprocess.Popen([TMESH, "check", SLOW], stderr=terminal) as process:
            self.addCleanup(process.kill)
            os.close(terminal)
            seen = ""
            while "dimension 2916 by the fast engine" not in seen:
                seen += os.read(screen, 4096).decode()
            process.terminate()
        os.close(screen)
        self.assertEqual(process.returncode, 3)


class Files(Case):
    def text(self, name):
        return (self.folder / name).read_text()

    def test_a_picture_never_replaces_a_mesh(self):
        for name, content in (("a.txt", FIGURE1.read_text()), ("b.txt", "0 0 1 1\n")):
            self.write(name, content)
            for words in (["draw", "a.txt", name], ["explain", "a.txt", "--html", f"./{name}"]):
                self.assertIn("holds a mesh", self.tmesh(*words, code=2).stderr)
            self.assertEqual(self.text(name), content)

    def test_a_picture_replaces_a_picture_but_keeps_an_article(self):
        self.write("paper.tex", "\\documentclass{article}\n")
        for mesh in (FIGURE1, UNSTABLE):
            self.tmesh("draw", mesh, "paper.tex", "--standalone")
        self.assertEqual(self.text("paper.tex~"), "\\documentclass{article}\n")
        self.assertEqual(sorted(os.listdir(self.folder)), ["paper.tex", "paper.tex~"])

    def test_a_replaced_mesh_is_kept(self):
        original = UNSTABLE.read_text()
        for words in (["convert", str(FIGURE1), "b.tmesh"], ["generate", "--out", "b.tmesh"],
                      ["stabilize", "b.tmesh", "--out", "b.tmesh"]):
            self.write("b.tmesh", original)
            self.assertIn("kept as b.tmesh~", self.tmesh(*words).stderr)
            self.assertEqual(self.text("b.tmesh~"), original)
            self.assertNotEqual(self.text("b.tmesh"), original)
        stable = self.text("b.tmesh")
        self.tmesh("convert", FIGURE1, "b.tmesh")
        self.assertEqual((self.text("b.tmesh~"), self.text("b.tmesh.~1~")), (stable, original))
        self.assertEqual(self.tmesh("convert", FIGURE1, "b.tmesh").stderr, "")

    def test_evidence_keeps_its_letters_and_its_owner(self):
        other = CORPUS / "paper" / "unstable-irregular.tmesh"
        pictures = []
        for name, mesh in (("a/网格é", UNSTABLE), ("b/网格é", other), ("a/网格é", UNSTABLE)):
            file = self.write(name + ".tmesh", mesh.read_text())
            pictures.append(self.record("stability", file, "--out", "ev")["picture"])
        self.assertEqual(pictures[0::2], ["ev/网格é.witnesses.svg"] * 2)
        self.assertRegex(pictures[1], r"^ev/网格é-\w{8}\.witnesses\.svg$")

    def test_evidence_leaves_files_of_unknown_origin_alone(self):
        self.write("ev/unstable.dim64.tmesh", "mine")
        self.tmesh("stability", UNSTABLE, "--out", "ev")
        self.assertEqual(self.text("ev/unstable.dim64.tmesh"), "mine")

    def test_a_path_may_stand_in_square_brackets(self):
        self.write("[a,b]", FIGURE1.read_text())
        for command in ("dim", "explain"):
            self.assertHas(self.record(command, "[a,b]"), file="[a,b]", dimension=24)
