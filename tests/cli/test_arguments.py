"""Wrong or ambiguous arguments, for any command."""
import os

from support import FIGURE1, Case


class Arguments(Case):
    def test_usage(self):
        faults: list[list[object]] = [
            [], ["frobnicate"], ["dim"], ["dim", FIGURE1, "--degree", "x"],
            ["dim", FIGURE1, "--shard", "3/2"], ["dim", FIGURE1, "--engine", "slow"],
            ["dim", "."], ["fuzz", "--property", "none"], ["generate", "--count", 2],
            ["crosscheck", "--against", "true"], ["draw", FIGURE1, "--part", 1],
            ["convert", FIGURE1, "--out", FIGURE1 / "x.json"], ["convert", FIGURE1, "x.svg"],
            ["convert", FIGURE1, "x.json", "--to", "tmesh"],
            ["explain", "--html", "x.tmesh", FIGURE1], ["draw", FIGURE1, "x.lr", "--to", "svg"]]
        for words in faults:
            self.assertTrue(self.tmesh(*words, code=2).stderr, words)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_second_degree_is_no_file(self):
        for flag in ("--degree", "--smoothness"):
            run = self.tmesh("convert", FIGURE1, flag, 2, 1, code=2)
            self.assertIn(f"{flag} 2,1", run.stderr)
        self.assertEqual(os.listdir(self.folder), [])
        self.tmesh("convert", FIGURE1, "--degree", 4, "./3", "--to", "tmesh")
        self.assertHas(self.record("dim", "3"), degree=[4, 4])

    def test_a_path_may_stand_in_square_brackets(self):
        self.write("[a,b]", FIGURE1.read_text())
        for command in ("dim", "explain"):
            self.assertHas(self.record(command, "[a,b]"), file="[a,b]", dimension=24)
