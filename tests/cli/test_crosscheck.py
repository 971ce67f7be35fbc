"""`crosscheck` of programs that print a dimension."""
import os
import shlex
import shutil
import sys
import unittest

from support import ADAPTERS, FIGURE1, NASTY, TMESH, UNSTABLE, Case, SlowCase, hostile, is_running

US = shlex.quote(TMESH)
EULER_ONLY = US + r""" dim --json {} | sed 's/.*"euler":\([-0-9]*\).*/\1/'"""


class Crosscheck(Case):
    def saved(self, status):
        return sorted((self.folder / "out").glob(f"{status}-*.tmesh"))

    def test_a_wrong_program_gets_a_small_mesh_and_a_replay_command(self):
        self.tmesh("crosscheck", "--against", EULER_ONLY, "--count", 30, "--out", "out", code=1)
        self.assertTrue(self.saved("disagree"))
        for file in self.saved("disagree"):
            record = self.record("check", file)
            self.assertLessEqual(record["cells"], 8)
            answers, _, replay = file.read_text().splitlines()[:3]
            self.assertIn(f"{record['dimension']} (confirmed by the reference); the program says "
                          f"{record['euler']}", answers)
            self.assertTrue(file.with_suffix(".svg").exists())
            self.command("sh", "-c", replay.replace("# Replay: tmesh", US), code=1)

    def test_failures_are_told_apart(self):
        for command, status, code in [
            ("echo log; echo ' 24 '; echo", "agree", 0), ("echo 25", "disagree", 1),
            ("""echo '{"dimension": 24}'""", "agree", 0), ("echo 24; exit 3", "crash", 1),
            ("kill -SEGV $$", "crash", 1), ("echo dimension 24", "unreadable", 1),
            ("true", "unreadable", 1), ("echo 24.5", "unreadable", 1),
        ]:
            self.assertHas(self.record("crosscheck", FIGURE1, "--against", command + " # {}",
                                       "--out", "out", code=code), status=status)
        for status in ("disagree", "crash", "unreadable"):
            self.assertHas(self.record("dim", self.saved(status)[0]), cells=1)

    def test_a_crash_does_not_shrink_to_another(self):
        self.tmesh("crosscheck", UNSTABLE, "--out", "out", "--against",
                   "[ $(grep -c ^cell {}) -gt 4 ] && exit 7; exit 9", code=1)
        self.assertIn("exit status 7", self.saved("crash")[0].read_text())

    def test_a_time_out_ends_the_children(self):
        command = "sleep 600 & echo $! >> pids; setsid sleep 600 & echo $! >> pids; wait # {}"
        self.assertHas(self.record("crosscheck", FIGURE1, "--against", command, "--timeout", 2,
                                   "--keep", 0, code=3), status="timeout")
        self.command("sleep", 0.5)
        pids = (self.folder / "pids").read_text().split()
        self.assertEqual([is_running(pid) for pid in pids], [False, False])

    def test_file_names_are_data(self):
        mesh = self.write(NASTY, UNSTABLE.read_text())
        temporary = self.folder / (NASTY + ".d")
        temporary.mkdir()
        for slot in ("{}", "'{}'", '"{}"'):
            self.tmesh("crosscheck", mesh, "--against", f"{US} dim --json {slot}",
                       env={**os.environ, "TMPDIR": str(temporary)})
        self.assertEqual(set(self.folder.rglob("*")), {mesh, temporary})

    def test_flags_keep_to_what_a_program_supports(self):
        self.tmesh("crosscheck", "--against", "cat {} >> seen; echo 0", "--family", "tensor",
                   "--degree", "3,2", "--smoothness", "1,0", "--count", 10, "--jobs", 1, code=1)
        lines = set((self.folder / "seen").read_text().splitlines())
        self.assertEqual({line for line in lines if not line.startswith("cell")},
                         {"degree 3 2", "smoothness 1 0"})

    def test_rank_drops_are_special(self):
        command = US + " stability --limit 0 --json {} | grep -q '\"special\":true' && echo 0"
        records = self.records("crosscheck", "--against", command, "--rank-drops", "--count", 6,
                               "--keep", 0, code=1)
        self.assertEqual([record["status"] for record in records], ["disagree"] * 6)

    def test_the_floating_point_adapter_is_right_when_easy_and_is_caught_when_not(self):
        adapter = shlex.join([sys.executable, str(ADAPTERS / "float_rank.py")]) + " {}"
        words = ["crosscheck", "--against", adapter, "--format", "json", "--keep", 0]
        self.tmesh(*words, FIGURE1, UNSTABLE)
        statuses = [r["status"] for r in self.records(*words, "--max-cells", 20, "--degree", 3,
                                                      "--count", 30, code=1)]
        self.assertEqual(set(statuses), {"agree", "disagree"})

    def test_a_status_is_seen_though_sigchld_was_ignored(self):
        record = self.record("crosscheck", FIGURE1, "--against", "echo 24; exit 7 # {}",
                             "--keep", 0, code=1, preexec_fn=hostile(100))
        self.assertHas(record, status="crash", reason="exit status 7")

    def test_a_missing_command_ends_the_run_at_once(self):
        for command in ("no-such-program {}", "no-such-program {} | tail -n 1", "./gone {}"):
            run = self.tmesh("crosscheck", "--against", f"echo >> calls; {command}", "--jobs", 1,
                             code=2)
            self.assertIn("the command cannot be run", run.stderr)
        self.assertEqual((self.folder / "calls").read_text(), "\n" * 3)
        self.assertHas(self.record("crosscheck", FIGURE1, "--against", "exit 127 # {}", "--keep", 0,
                                   code=1), status="crash")


@unittest.skipUnless(shutil.which("M2"), "Macaulay2 is not here")
class CrosscheckMacaulay2(Case):
    def test_agrees_on_100_small_meshes(self):
        self.tmesh("generate", "--count", 100, "--max-cells", 16, "--max-degree", 4, "--to", "m2",
                   "--family", "bricks,splits,lr,notched", "--orders", "highest,uniform,edge",
                   "--out", "scripts")
        self.tmesh("generate", "--count", 100, "--max-cells", 16, "--max-degree", 4,
                   "--family", "bricks,splits,lr,notched", "--orders", "highest,uniform,edge",
                   "--out", "meshes")
        # Macaulay2 takes seconds to start, so one process loads all the scripts.
        scripts = sorted((self.folder / "scripts").iterdir())
        self.write("all.m2", "".join(f'load "scripts/{script.name}"\n' for script in scripts))
        self.assertEqual(self.command("M2", "--script", "all.m2").stdout.split(),
                         [str(record["dimension"]) for record in self.records("dim", "meshes")])

    def test_the_adapter(self):
        self.tmesh("crosscheck", FIGURE1, UNSTABLE, "--timeout", 600,
                   "--against", shlex.quote(str(ADAPTERS / "macaulay2.sh")) + " {}")


class CrosscheckReplays(Case):
    def test_a_printed_folder_name_does_not_swallow_the_answer(self):
        file = self.write("m.tmesh", "degree 3\nbox 0 0 1 1\n")
        self.assertHas(self.record("crosscheck", file, "--against", "dirname {}; echo 16"),
                       status="agree")

    def test_a_list_of_cells_is_replayed_with_its_degree(self):
        file = self.write("cells.txt", "0 0 1 1\n")
        output = self.tmesh("crosscheck", file, "--against", "echo 1 # {}", "--format", "original",
                            "--degree", 3, code=1).stdout
        self.assertRegex(output, "replay: .* --degree 3,3")


class CrosscheckSweep(SlowCase):
    def test_the_reference_agrees_on_1000_meshes(self):
        records = self.records("crosscheck", "--count", 1000,
                               "--against", US + " dim --engine reference --json {}")
        self.assertEqual([record["status"] for record in records], ["agree"] * 1000)
