"""A results file replays only what is still an answer."""
import json
import os
import resource
import shlex
import shutil
import sys
from typing import Any

from support import CHECKER, FIGURE1, ROOT, TMESH, UNSTABLE, Case, cap_memory


class ResultsFiles(Case):
    def lines(self):
        return [json.loads(line) for line in (self.folder / "r").read_text().splitlines()]

    def rewrite(self, lines):
        self.write("r", "".join(json.dumps(line, separators=(",", ":")) + "\n" for line in lines))

    def against(self, command, *more, **options):
        return self.tmesh("crosscheck", FIGURE1, "--against", command, "--keep", 0, "--results",
                          "r", *more, **options)

    def program(self, answer):
        self.write("my bin/mine", f"#!/bin/sh\necho {answer}\n").chmod(0o755)

    def test_a_changed_program_is_run_again_however_it_is_named(self):
        folder = self.folder / "my bin"
        env = {**os.environ, "PATH": f"{folder}:{os.environ['PATH']}", "HOME": str(folder)}
        for command, variables in [
                ("mine {}", env), ("env A=1 mine {}|cat", env), ("~/mine {}", env),
                ('"$HOME"/mine {}', env), ("sh 'my bin/mine' {}", None), ("my*/mine {}", None),
                (r"cd my\ bin&&./mine {}", None), ("sh -c 'my\\ bin/mine {}'", None),
                ("PATH='my bin':$PATH mine {}", None), ("sh <'my bin/mine' # {}", None),
                ('echo "$(mine {})"', env)]:
            with self.subTest(command=command):
                self.write("r", "")
                self.program(24)
                self.against(command, env=variables)
                self.program(25)
                self.assertIn("0 records replayed; 1 computed again",
                              self.against(command, env=variables, code=1).stderr)
                self.program(24)
                self.assertIn("1 record replayed\n", self.against(command, env=variables).stderr)

    def test_so_is_a_changed_module_or_package(self):
        self.write("pack/__main__.py", "import inner\n")
        self.write("a/b/__init__.py", "")
        for name, file in (("-m mine", "mine.py"), ("pack", "pack/inner.py"),
                           ("-m a.b.c", "a/b/c.py")):
            command = f"{shlex.quote(sys.executable)} -B {name} {{}}"
            self.write("r", "")
            self.write(file, "print(24)")
            self.against(command)
            self.assertIn("1 record replayed\n", self.against(command).stderr)
            self.write(file, "print(25)")
            self.assertIn("1 computed again", self.against(command, code=1).stderr)

    def test_an_answer_of_a_program_that_changed_meanwhile_is_not_replayed(self):
        for _ in range(2):
            self.write("mine", "echo 24; echo '# new' >> mine\n")
            self.assertNotIn("1 record replayed", self.against("sh mine {}").stderr)

    def test_a_released_record_is_not_replayed_for_a_newer_program(self):
        release = ROOT / "tests" / "release" / "0.2"
        words = json.loads((release / "resumed.jsonl").read_text().splitlines()[-1])["words"]
        program = self.write("release/faulty.json", (release / "faulty.json").read_text())
        results = shutil.copy(release / "crosscheck.results", self.folder / "r")
        self.assertIn("2 records replayed; 2 from an earlier release",
                      self.tmesh(*words, "--results", "r", code=1).stderr)
        program.write_text("nothing")
        os.utime(results, (0, 0))
        self.records(*words, "--results", "r", "--shard", "1/2", code=1)
        self.assertEqual([r["status"] for r in self.records(*words, "--results", "r", code=1)],
                         ["unreadable"] * 2)

    def test_the_version_is_held_and_another_is_named(self):
        self.assertEqual(self.tmesh("dim", FIGURE1, "--results", "r").stderr, "")
        [line] = self.lines()
        self.assertEqual(self.tmesh("--version").stdout.split()[1], line["resume"]["version"])
        line["resume"]["version"] = "9.9"
        self.rewrite([line])
        self.assertIn("1 from tmesh 9.9", self.tmesh("dim", FIGURE1, "--results", "r").stderr)

    def test_evidence_that_is_gone_is_made_again(self):
        words = ["stability", UNSTABLE, "--out", "ev", "--coq", "proof.v", "--results", "r"]
        record = self.record(*words)
        for name in (record["witnesses"][1]["file"], record["picture"], record["coq"]):
            (self.folder / name).unlink()
            self.assertIn("evidence is gone", self.tmesh(*words).stderr)
            self.assertTrue((self.folder / name).exists())
            self.assertIn("1 record replayed", self.tmesh(*words).stderr)
        self.assertNotIn("resume", record)

    def test_failures_of_the_machine_are_not_kept(self):
        def small_files():
            resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))

        with open(self.folder / "large.tmesh", "wb") as file:
            file.truncate(10**9)
        no_checker = {"env": {**os.environ, "TMESH_VERIFY": "absent"}}
        runs: list[tuple[list[object], dict[str, Any]]] = [
            (["verify", FIGURE1], no_checker), (["stability", FIGURE1, "--verify"], no_checker),
            (["stability", UNSTABLE], {"preexec_fn": small_files}),
            (["dim", "large.tmesh"], {"preexec_fn": cap_memory}),
            (["crosscheck", FIGURE1, "--against", "echo 24 # {}"],
             {"env": {**os.environ, "TMPDIR": "absent"}})]
        for words, options in runs:
            with self.subTest(words=words):
                self.assertNotIn("resume", self.record(*words, "--results", "r", code=3, **options))
                self.assertEqual(self.lines(), [])
        for command in ("kill -KILL $$", "sh -c 'kill -TERM $$'; exit $?",
                        "sh -c 'kill -KILL $$' | cat", "ls / > /dev/full",
                        "echo 'sh: 1: Cannot fork' >&2; exit 2"):
            self.against(command + " # {}", code=1)
            self.assertEqual(self.lines(), [], command)

    def test_a_crash_and_a_time_out_are_answers(self):
        for command, code in (("kill -SEGV $$", 1), ("exit 7", 1), ("sleep 600", 3)):
            self.write("r", "")
            self.against(command + " # {}", "--timeout", 1, code=code)
            self.assertEqual(len(self.lines()), 1)

    def test_a_released_failure_of_the_machine_is_not_replayed(self):
        self.tmesh("dim", FIGURE1, "--results", "r")
        [line] = self.lines()
        del line["resume"]["version"]
        self.rewrite([{"resume": line["resume"], "file": "f", "error": "f: out of memory",
                       "exit_code": 3}])
        self.assertHas(self.record("dim", FIGURE1, "--results", "r"), dimension=24)

    def test_closed_streams_corrupt_no_file(self):
        for closed in (">&-", "2>&-", "<&- >&-", "<&- >&- 2>&-"):
            self.write("r", "")
            words = ["stability", "missing.tmesh", UNSTABLE, "--out", "ev", "--results", "r"]
            self.command("sh", "-c", f'"$@" {closed}', "sh", TMESH, *words, code=2)
            self.assertEqual(len(self.lines()), 2)
            self.assertIn("2 records replayed", self.tmesh(*words, code=2).stderr)

    def test_the_program_under_test_cannot_write_to_it_by_accident(self):
        self.against("for k in 3 4 5 6 7; do (eval \"echo log >&$k\"); done; echo 24 # {}")
        self.assertEqual(len(self.lines()), 1)

    def test_a_record_that_cannot_be_put_in_words_ends_no_batch(self):
        words = ["verify" if CHECKER.exists() else "check", FIGURE1, UNSTABLE, "--results", "r"]
        self.tmesh(*words)
        first, second = self.lines()
        for key in ("cells", "status"):
            self.rewrite([{**first, key: None}, second])
            run = self.tmesh(*words, code=3)
            self.assertIsNone(json.loads(run.stdout.splitlines()[0])[key])
            self.assertIn("dimension 65", run.stdout)
            self.assertIn("figure1.tmesh", run.stderr)
