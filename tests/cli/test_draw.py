"""`draw`, of meshes and of files that fail to be one."""
import itertools
import re
import shutil
import unittest
from xml.etree import ElementTree

from support import CORPUS, FIGURE1, READING, UNSTABLE, Case, marks

CELLS = "a,0,0,1,2\nb,1,0,2,1\nc,1,1,2,2\n"


class Draw(Case):
    def test_kinds_vertices_and_orders(self):
        kinds, texts, dots = marks(self.tmesh("draw", FIGURE1).stdout)
        self.assertEqual(kinds, {"boundary", "cross-cut", "ray", "pass-1", "cndc"})
        self.assertEqual(texts.count("r=1"), 2)
        self.assertIn("interior, settled in pass 1", texts)
        self.assertNotIn("deleted", " ".join(texts))
        self.assertEqual((dots.count("white"), dots.count("black")), (3 + 1, 1 + 1))  # and legend

    def test_cropping(self):
        kinds, _, _ = marks(self.tmesh("draw", UNSTABLE, "--window", "1.5,1.5,3.5,3.5").stdout)
        self.assertEqual(kinds, {"core", "crop"})
        self.tmesh("generate", "--family", "levels", "--cells", 10000, "--out", "big.tmesh")
        whole = self.tmesh("draw", "big.tmesh").stdout
        part = self.tmesh("draw", "big.tmesh", "--part", 1).stdout
        self.assertIn("core", marks(part)[0])
        self.assertLess(len(part), len(whole) / 3)

    def test_labels_stand_apart_and_name_mesh_lines(self):
        digit, blank = 4.5, 4  # in points, in the widest common font
        for step, window in itertools.product(range(20, 40), ((), ("--window=1913/8,0,701,701",))):
            lines = range(297, 700, step)
            self.write("a.tmesh", "degree 2\nbox 0 0 1000 1000\n" + "".join(
                f"v {at} 0 1000\nh {at} 0 1000\n" for at in lines))
            root = ElementTree.fromstring(self.tmesh("draw", "a.tmesh", *window).stdout)
            labels = [(float(e.get("y", 0)), float(e.get("x", 0)), e.text or "") for e in root
                      if re.fullmatch(r"[\d/]+", e.text or "")]
            self.assertLessEqual({text for _, _, text in labels}, set(map(str, [0, 1000, *lines])))
            below = sorted(label for label in labels if label[0] == max(labels)[0])
            self.assertGreater(len(below), 3)
            for (_, x, text), (_, next_x, next_text) in zip(below, below[1:]):
                self.assertGreater(next_x - x, digit * len(text + next_text) / 2 + blank)


@unittest.skipUnless(shutil.which("pdflatex"), "LaTeX is not here")
class DrawTikz(Case):
    def test_it_compiles_to_one_page(self):
        for mesh in (FIGURE1, UNSTABLE, CORPUS / "awkward" / "mesh03.tmesh"):
            self.tmesh("draw", mesh, "--standalone", "--out", "mesh.tex")
            log = self.command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "mesh.tex")
            self.assertIn("(1 page", log.stdout)


class DrawFaultyMeshes(Case):
    def texts(self, svg):
        return [e.text for e in ElementTree.fromstring(svg) if e.tag.endswith("text")]

    def test_a_loose_end_is_drawn_and_refused(self):
        run = self.tmesh("draw", READING / "loose-end.tmesh", code=2)
        self.assertIn("loose-end.tmesh:7: the segment v 3 0 9/2 ends inside a cell", run.stderr)
        self.assertIn("line 7", " ".join(self.texts(run.stdout)))

    def test_every_fault_is_named_in_one_run(self):
        self.write("ends.tmesh", "box 0 0 4 4\nh 2 0 4\nv 1 0 3\nv 3 1 4\n")
        self.write("cells.tmesh", "cell 0 0 2 2\ncell 1 1 3 3\ncell 4 0 6 2\ncell 5 1 7 3\n")
        for name, lines in (("ends.tmesh", (3, 4)), ("cells.tmesh", (2, 4))):
            run = self.tmesh("draw", name, "--out", "a.svg", code=2)
            labels = " ".join(self.texts((self.folder / "a.svg").read_text()))
            for line in lines:
                self.assertIn(f"{name}:{line}: ", run.stderr)
                self.assertIn(f"line {line}", labels)

    def test_no_degree_is_needed(self):
        self.write("a.csv", "id,x0,y0,x1,y1\n" + CELLS)
        self.assertLessEqual({"0", "1", "2"}, set(self.texts(self.tmesh("draw", "a.csv").stdout)))
