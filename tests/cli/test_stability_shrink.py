"""`stability --shrink`."""
from support import CORPUS, UNSTABLE, Case, table


class StabilityShrink(Case):
    def test_no_segment_of_a_shrunk_mesh_can_go(self):
        shrunk = self.record("stability", UNSTABLE, "--shrink", "--out", "out")["shrunk"]
        self.assertTrue(shrunk["minimal"])
        self.assertLess(shrunk["cells"], 37)
        self.assertHas(self.record("stability", shrunk["file"]), verdict="unstable", special=True,
                       dimension=shrunk["dimension"])
        self.assertNotIn("/", shrunk["mesh"])
        lines = shrunk["mesh"].splitlines(keepends=True)
        for k, line in enumerate(lines):
            if line[:2] in ("h ", "v "):
                self.write(f"less/{k}.tmesh", "".join(lines[:k] + lines[k + 1:]))
        verdicts = {r.get("verdict") for r in self.records("stability", "less", code=None)}
        self.assertEqual(verdicts - {None}, {"stable"})

    def test_a_stable_mesh_is_not_shrunk(self):
        self.assertNotIn("shrunk",
                         self.record("stability", CORPUS / "paper" / "figure1.tmesh", "--shrink"))

    def test_the_smallest_found_do_not_shrink(self):
        rows = [row for row in table(CORPUS / "index.tsv") if row["file"].startswith("smallest/")]
        self.assertTrue(rows)
        for row in rows:
            file = CORPUS / row["file"]
            shrunk = (self.record("shrink", file, "--family", "levels", "--steps", 1000)
                      if "hierarchical" in file.name
                      else self.record("stability", file, "--shrink")["shrunk"])
            self.assertHas(shrunk, cells=int(row["cells"]))
