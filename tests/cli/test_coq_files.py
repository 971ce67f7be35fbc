"""What tmesh writes under --coq, put to Coq by scripts/prove."""
import shutil

from support import CORPUS, HATS, ROOT, SlowCase, functions
from test_verify_audit import RING, STRIP, edited, families

UNSTABLE = CORPUS / "paper" / "unstable-irregular.tmesh"


class CoqFiles(SlowCase):
    def setUp(self):
        super().setUp()
        if not shutil.which("coqc"):
            self.skipTest("Coq is not installed")

    def proved(self, *words):
        self.tmesh(*words, "--coq", "a.v", code=None)
        self.text = (self.folder / "a.v").read_text()
        return self.command(ROOT / "scripts" / "prove", "a.v").stdout

    def assertRefused(self, cause, old, new):
        self.write("b.v", edited(self, self.text, old, new))
        self.assertIn(cause, self.command(ROOT / "scripts" / "prove", "b.v", code=1).stderr)

    def test_instability(self):
        self.assertRegex(self.proved("stability", UNSTABLE),
                         r"(?s)T\) 64\nother_dimension: .*T\) 65\ninstability: for no")
        self.assertRefused("Coq refuses", r"T\) 65\.", "T) 66.")
        self.assertRefused("Coq refuses", r"^  \[:: \(0, 0\);", "  [:: (0, 99);")
        self.assertRefused("lacks a theorem", r"(?s)(Theorem instability).*",
                           r"\1 : True. by []. Qed.")
        self.assertRegex(self.proved("stability", UNSTABLE, "--boundary", 0),
                         r"(?s)instability.* B d")
        by_edge = self.write("m.tmesh", UNSTABLE.read_text() + "boundary h 0 0 7\n")
        self.assertRegex(self.proved("stability", by_edge), r"(?s)instability.* K\) d")

    def test_conditions_by_edge(self):
        self.assertRegex(self.proved("verify", self.write("m.tmesh", STRIP + "boundary v 0 0 1\n")),
                         r"(?s)R K\) 2\nstability: .* K\) 2\n")
        with_core = (CORPUS / "literature" / "cycle-a-stable.tmesh").read_text()
        self.assertIn("\nstability: ", self.proved(
            "stability", self.write("m.tmesh", with_core + "boundary holes=0\n")))
        self.assertIn("stable_under_parts C F [:: P1", self.text)

    def test_every_verdict(self):
        words = families(self, self.write("m.tmesh", RING + "boundary holes=0\n"))
        self.assertRegex(self.proved("audit", *words["basis"]),
                         r"R K\) 12\naudit: .* are_a_basis .*is_spline_under")
        words = families(self, self.write("m.tmesh", STRIP))
        for name, statement in [("outside", "one_is_outside"), ("dependent", "are_dependent"),
                                ("incomplete", "are_incomplete")]:
            self.assertIn(f"R, {statement} (over R T) (is_spline (over R T)) Fs",
                          self.proved("audit", *words[name]))
        self.assertRefused("Coq refuses", "are_incomplete", "are_a_basis")
        self.assertRefused("axioms are used", r"^Proof. by apply: \(@audited.*", "Admitted.")
        self.assertRefused("lacks a theorem", r"(?s)(Theorem audit .*? :)\n(.*)Proof.*",
                           r"\1 False -> \2 Proof. by []. Qed.")
        self.assertIn("R, independent_on", self.proved("audit", functions(self, [1, 0], *HATS)))
        self.assertIn("R, ~ independent_on", self.proved("audit", words["dependent"][-1]))

    def test_a_released_file(self):
        file = ROOT / "tests" / "release" / "0.2-d454551" / "notched.v"
        self.assertIn("T) B 5\n", self.command(ROOT / "scripts" / "prove", file).stdout)
