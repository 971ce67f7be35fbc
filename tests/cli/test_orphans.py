"""No process outlives a killed `tmesh`."""
import os
import signal
import subprocess
import time
from pathlib import Path

from support import CORPUS, FIGURE1, TMESH, Case, is_running

# Descendants in its group, in a session of their own, and without its environment.
FAMILY = ("sleep 600 & setsid sleep 600 & env -i sleep 600 & env -i timeout 600 sleep 600 & "
          "wait")


def descendants(pid):
    try:
        children = [int(child) for file in Path(f"/proc/{pid}/task").glob("*/children")
                    for child in file.read_text().split()]
    except OSError:
        return []
    return children + [other for child in children for other in descendants(child)]


class Orphans(Case):
    def assertAllEnd(self, words, least, kill=os.kill, **variables):
        with subprocess.Popen([TMESH, *map(str, words)], cwd=self.folder, start_new_session=True,
                              env={**os.environ, "TMPDIR": str(self.folder), **variables},
                              stdout=subprocess.DEVNULL) as process:
            while len(family := descendants(process.pid)) < least:
                self.assertIsNone(process.poll())
                time.sleep(0.002)
            kill(process.pid, signal.SIGKILL)
        for _ in range(3000):
            if not (family := list(filter(is_running, family))):
                return
            time.sleep(0.01)
        for pid in family:
            os.kill(pid, signal.SIGKILL)
        self.fail(f"{len(family)} were left")

    def test_a_program_under_test(self):
        for kill in (os.kill, os.killpg):
            self.assertAllEnd(["crosscheck", FIGURE1, "--against", FAMILY + " # {}"], 7, kill)

    def test_the_checker(self):
        checker = self.write("checker", f"#!/bin/sh\n{FAMILY}\n")
        checker.chmod(0o755)
        self.assertAllEnd(["verify", FIGURE1], 7, TMESH_VERIFY=str(checker))

    def test_the_worker_and_its_solver(self):
        self.assertAllEnd(["stability", CORPUS / "stability", "--engine", "z3", "--jobs", 1], 2)
