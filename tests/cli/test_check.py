"""`check`: both engines, the limits of the reference, and what a file declares."""
from support import CORPUS, FIGURE1, READING, UNSTABLE, Case

BASIS = CORPUS / "bases" / "basis.lr.gz"


class Check(Case):
    def test_check_on_the_papers_example(self):
        self.assertHas(self.record("check", UNSTABLE), patch=0, cells=37, degree=[3, 3],
                       dimension=65, euler=64, h0=1, status="agree",
                       homology={"C": [0, 0, 16], "I": [1, 49, 0], "Q": [0, 1, 65]})
        self.assertRegex(self.tmesh("check", UNSTABLE).stdout,
                         r"(?s): dimension 65\n  agree.* 64 \(the Euler term\).* H0 is 1\.")

    def test_the_reference_has_a_limit_that_a_flag_moves(self):
        record = self.record("check", UNSTABLE, "--reference-limit", 591, code=3)
        self.assertHas(record, status="unchecked", dimension=65, homology=None)
        self.assertIn("--reference-limit", record["reason"])
        self.assertHas(self.record("check", UNSTABLE, "--reference-limit", 592), status="agree")
        self.assertHas(self.record("dim", UNSTABLE, "--engine", "reference", "--limit", 9, code=3),
                       dimension=None)

    def test_a_time_limit_leaves_the_fast_answer_unchecked(self):
        for name, dimension in (("high-degree.tmesh", 2916), ("long-numbers.tmesh.gz", 64)):
            for command in ("check", "explain"):
                record = self.record(command, READING / name, "--timeout", "0.2", code=3)
                self.assertHas(record, status="unchecked", dimension=dimension, engine="fast")
                self.assertIn("--timeout", record["reason"])
        self.assertHas(self.record("explain", FIGURE1, "--timeout", 600), status="agree")

    def test_a_declared_count_is_interpreted(self):
        lines = (CORPUS / "formats" / "t-junction.lr").read_text().splitlines(keepends=True)
        for count, meaning in ((6, "do not span"), (7, "no proof"), (8, "linearly dependent")):
            text = "".join([f"2 2 {count} 6 3 1 0\n"] + lines[4:5] * count + lines[11:])
            output = self.tmesh("check", "-", input=text).stdout
            self.assertIn(meaning, output)
            self.assertIn("printed decimals", output)

    def test_check_adds_the_verdict_and_keeps_its_exit_code(self):
        self.assertHas(self.record("check", READING / "function-twice.lr"), audit="dependent",
                       comparison="consistent", status="agree")
        self.assertHas(self.record("check", BASIS), audit="basis")
        self.assertHas(self.record("check", FIGURE1), audit=None)
