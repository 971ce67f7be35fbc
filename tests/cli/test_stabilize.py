"""`stabilize`."""
import re

from support import CORPUS, INDEX, READING, UNSTABLE, Case


class Stabilize(Case):
    def test_stabilize(self):
        for file, row in INDEX.items():
            if row["verdict"] == "unstable":
                record = self.record("stabilize", file, "--out", "new.tmesh")
                self.assertTrue(record["extensions"])
                self.assertHas(self.record("stability", "new.tmesh"), verdict="stable",
                               dimension=record["new_dimension"])
        piped = self.tmesh("stabilize", UNSTABLE).stdout
        self.assertHas(self.record("stability", "-", input=piped), verdict="stable")

    def test_stabilize_says_when_there_was_no_need(self):
        file = CORPUS / "literature" / "cycle-a-stable.tmesh"
        self.assertIn("stable already", self.tmesh("stabilize", file).stdout)
        self.assertHas(self.record("stabilize", UNSTABLE), verdict_before="unstable")

    def test_stabilize_keeps_a_default_a_default(self):
        text = self.tmesh("stabilize", READING / "default-order.tmesh").stdout
        statements = re.sub("#.*\n", "", text)
        self.assertIn("extension", text)
        self.assertNotRegex(statements, "smoothness|r=")

    def test_stabilize_takes_a_timeout(self):
        self.tmesh("generate", "--cells", 30000, "--out", "big.tmesh")
        words = ("stabilize", "big.tmesh", "--timeout", 0.001, "--out", "new.tmesh")
        self.assertHas(self.record(*words, code=3), status="unknown", new_dimension=None)
        self.assertIn("the time ran out", self.tmesh(*words, code=3).stdout)
        self.assertFalse((self.folder / "new.tmesh").exists())
        self.assertEqual(self.tmesh("stabilize", UNSTABLE, "--timeout", 600).stdout,
                         self.tmesh("stabilize", UNSTABLE).stdout)
