"""`stability` gives no false verdict when its worker process fails or is starved."""
import json
import os
import resource
import signal
import subprocess
import time
from pathlib import Path

from support import CORPUS, FIGURE1, TMESH, UNSTABLE, Case, hostile


def worker_of(process):
    while process.poll() is None:
        for children in Path(f"/proc/{process.pid}/task").glob("*/children"):
            for pid in children.read_text().split():
                return int(pid)
        time.sleep(0.005)
    raise AssertionError("no worker was seen")


# It stands in for FLINT's factoring, from call number FROM on.
FAILING_FLINT = """
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
void flint_abort(void);
int fmpz_mpoly_factor(void* found, void* p, void* context) {
  static int calls;
  int (*real)(void*, void*, void*) = dlsym(RTLD_NEXT, "fmpz_mpoly_factor");
  if (++calls < FROM) return real(found, p, context);
  FAILURE;
}
"""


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

    def failing_flint(self, failure, first=1):
        self.command("cc", "-shared", "-fPIC", "-D_GNU_SOURCE", f"-DFAILURE={failure}",
                     f"-DFROM={first}", self.write("flint.c", FAILING_FLINT), "-o", "flint.so")
        return {**os.environ, "LD_PRELOAD": str(self.folder / "flint.so")}

    def test_a_failure_of_flint_is_unknown_with_its_cause(self):
        for failure, cause in (("flint_abort()", "failed to factor"),
                               ("return 0", "failed to factor"),
                               ('puts("last words"); abort()', "signal 6: last words")):
            first, second = self.records("stability", CORPUS / "stability" / "mesh36.tmesh",
                                         FIGURE1, code=3, env=self.failing_flint(failure))
            self.assertHas(first, verdict="unknown", dimension=256)
            self.assertIn(cause, first["reason"])
            self.assertHas(second, verdict="stable")

    def test_a_verdict_outlives_a_failure_of_flint(self):
        record = self.record("stability", UNSTABLE, env=self.failing_flint("flint_abort()"))
        self.assertHas(record, verdict="unstable", dimensions=[64, 65])
        self.assertIn("failed to factor", record["warnings"][0])

    def test_a_failure_of_flint_outside_the_worker_is_undecided_too(self):
        env = self.failing_flint("flint_abort()")
        run = self.tmesh("generate", "--rank-drops", code=3, env=env)
        self.assertIn("failed to factor", run.stderr)
        crosscheck = ("crosscheck", "--against", "echo 0 # {}", "--keep", 0, "--rank-drops")
        for words in (("fuzz",), crosscheck):
            records = self.records(*words, "--count", 12, code=None, env=env)
            failed = [record for record in records if "error" in record]
            self.assertEqual(len(records), 12)
            self.assertTrue(failed)
            for record in failed:
                self.assertIn("failed to factor", record["error"])
                self.assertHas(record, exit_code=3)

    def test_stabilize_needs_no_worker(self):
        self.tmesh("stabilize", UNSTABLE, "--out", "new.tmesh", preexec_fn=small_files)
        self.assertHas(self.record("stability", "new.tmesh"), verdict="stable")
