"""What a terminal shows: progress, early answers and lines that fit."""
import os
import pty
import subprocess

from support import CORPUS, FIGURE1, SLOW, TMESH, Case


class Terminal(Case):
    def test_progress_shows_on_a_terminal_only(self):
        words = [TMESH, "crosscheck", FIGURE1, "--against", "sleep 2; echo 24 # {}"]
        screen, terminal = pty.openpty()
        subprocess.run(list(map(str, words)), stdout=subprocess.DEVNULL, stderr=terminal,
                       check=True)
        os.close(terminal)
        self.assertRegex(os.read(screen, 4096).decode(), r"\[\d+ s\]")
        os.close(screen)
        self.assertEqual(self.command(*words).stderr, "")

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

    def test_no_line_outgrows_a_screen(self):
        for name in ("mesh05", "mesh33", "mesh44"):
            for command in ("check", "explain", "stability"):
                text = self.tmesh(command, f"{name}.tmesh", cwd=CORPUS / "stability").stdout
                self.assertLessEqual(max(map(len, text.splitlines())), 120, text)
