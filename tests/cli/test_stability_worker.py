"""`stability` gives no false verdict when its worker process fails or is starved."""
import json
import os
import resource
import signal
import subprocess
import time
from pathlib import Path

from support import CORPUS, TMESH, UNSTABLE, Case, hostile


def worker_of(process):
    while process.poll() is None:
        for children in Path(f"/proc/{process.pid}/task").glob("*/children"):
            for pid in children.read_text().split():
                return int(pid)
        time.sleep(0.005)
    raise AssertionError("no worker was seen")


def small_files():
    resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))


class StabilityWorker(Case):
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

    def test_a_limit_on_file_sizes_is_named(self):
        record = self.record("stability", UNSTABLE, code=3, preexec_fn=small_files)
        self.assertEqual(record["verdict"], "unknown")
        self.assertIn("ulimit -f", record["reason"])

    def test_stabilize_needs_no_worker(self):
        self.tmesh("stabilize", UNSTABLE, "--out", "new.tmesh", preexec_fn=small_files)
        self.assertHas(self.record("stability", "new.tmesh"), verdict="stable")
