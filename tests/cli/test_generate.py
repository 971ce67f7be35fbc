"""`generate`: its time limit, and the refinements that it writes for a library to carry out."""
import json
import sys

from support import ROOT, Case


class Generate(Case):
    def test_each_insertion_splits_a_bspline(self):
        sys.path.insert(0, str(ROOT / "examples" / "adapters"))
        library = __import__("lr_refine")
        for seed in range(6):
            request = json.loads(self.tmesh("generate", "--to", "insertions", "--max-cells", 80,
                                            "--seed", seed, "--orders", "edge").stdout)
            steps = [set(library.refined({**request, "insertions": request["insertions"][:k]})
                         .weights) for k in range(len(request["insertions"]) + 1)]
            self.assertGreater(len(steps), 1)
            for before, after in zip(steps, steps[1:]):
                self.assertTrue(before - after)

    def test_spacing_changes_the_numbers_alone(self):
        for kind in ("insertions", "gismo"):
            texts = [self.tmesh("generate", "--to", kind, "--max-cells", 40, "--spacing",
                                spacing).stdout
                     for spacing in ("native", "symmetric", "random", "decimal", "tiny", "huge")]
            self.assertEqual(len(set(texts)), 6)
            self.assertEqual(len({self.record("dim", "-", input=text)["cells"] for text in texts}),
                             1)
            self.assertNotRegex(texts[2] + texts[3], r"\d/\d")

    def test_a_choice_that_a_format_cannot_heed_gets_a_warning(self):
        for to, flag, name, heeded in (
                ("gismo", "--family", "bricks", False), ("gismo", "--family", "levels", True),
                ("gismo", "--family", "octree", True), ("gismo", "--orders", "edge", False),
                ("gismo", "--orders", "highest", True), ("insertions", "--family", "lr", True),
                ("insertions", "--family", "octree", False),
                ("insertions", "--orders", "edge", True),
                ("insertions", "--orders", "uniform", False),
                ("tspline", "--family", "bricks", True), ("tspline", "--orders", "uniform", False),
                ("json", "--orders", "uniform", True)):
            warning = f"warning: {flag} {name} has no effect on the format {to}"
            for words in (("generate", "--to"), ("crosscheck", "--against", "echo 1 # {}",
                                                 "--count", 1, "--keep", 0, "--format")):
                run = self.tmesh(*words, to, flag, name, "--max-cells", 20,
                                 code=int(words[0] == "crosscheck"))
                self.assertEqual(run.stderr.count(warning), int(not heeded), run.stderr)

    def test_a_timeout_ends_the_search_and_changes_no_mesh(self):
        for aim in ("--core", "--rank-drops"):
            run = self.tmesh("generate", aim, "--family", "tensor", "--cells", 100, "--timeout",
                             0.001, "--out", "m.tmesh", code=3)
            self.assertIn("the time ran out", run.stderr)
            self.assertFalse((self.folder / "m.tmesh").exists())
            self.assertEqual(self.tmesh("generate", aim, "--timeout", 600).stdout,
                             self.tmesh("generate", aim).stdout)
