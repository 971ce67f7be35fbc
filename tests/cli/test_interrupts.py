"""An interrupt ends any command, and loses no result."""
import json
import os
import signal
import subprocess
import time

from support import SLOW, TMESH, Case


class Interrupts(Case):
    def test_every_command_ends(self):
        """Each would wait or work for hours, so that it ends at all shows the interrupt."""
        reads = ["check", "dim", "explain", "stability", "stabilize", "convert", "draw", "audit",
                 "basis", "verify", "shrink"]
        runs: list[list[object]] = [
            ["check", SLOW], ["fuzz", "--replay", SLOW],
            ["generate", "--count", 10**7, "--out", "many"],
            ["search", "--degree", 2, "--family", "levels", "--time", 10000],
            ["search", "--exhaustive", "--max-cells", 16],
            ["search", "--want", "any", "--test", "sleep 10000 # {}", "--time", 10000],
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
        self.assertIn("% had a dimension above what counting gives", errors)
