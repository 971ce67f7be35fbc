"""TikZ, out and in."""
from support import CORPUS, FIGURE1, ROOT, SHARED, UNSTABLE, Case

PAPER = SHARED.parent / "paper.tex"


class Tikz(Case):
    def assertReadsBack(self, file, *flags):
        self.tmesh("draw", file, "--out", "picture.tex", *flags)
        self.assertCountEqual(self.tmesh("convert", "picture.tex").stdout.splitlines(),
                              self.tmesh("convert", file).stdout.splitlines(), (file, flags))

    def test_our_pictures_read_back(self):
        for file in [*sorted((CORPUS / "awkward").iterdir()), *(CORPUS / "boundary").iterdir()]:
            self.assertReadsBack(file)
        for flag in ("--even", "--plain", "--standalone", "--no-legend", "--width=5cm"):
            self.assertReadsBack(FIGURE1, flag)

    def test_coordinates_that_tex_cannot_hold(self):
        for spacing in ("huge", "tiny", "decimal", "random"):
            self.tmesh("generate", "--spacing", spacing, "--family", "notched", "--out", spacing)
            self.assertReadsBack(spacing)

    def test_an_edit_changes_the_mesh(self):
        picture = self.tmesh("draw", UNSTABLE, "--to", "tikz").stdout
        self.assertIn("(2,1) -- (2,5)", picture)
        edited = picture.replace("(2,1) -- (2,5)", "(2.5,1) -- (2.5,5)")
        self.assertHas(self.record("dim", self.write("edited.tex", edited)), dimension=64, cells=37)

    def test_a_picture_without_a_degree_gets_none(self):
        self.write("cells.txt", "0 0 1 2\n1 0 2 1\n1 1 2 2\n")
        self.tmesh("draw", "cells.txt", "--out", "a.tex")
        self.assertIn("degree", self.tmesh("dim", "a.tex", code=2).stderr)
        self.assertHas(self.record("dim", "a.tex", "--degree", 3), dimension=21)

    def test_a_comment_counts_or_is_warned_of(self):
        def read(before, within):
            text = (f"{before}\n\\begin{{tikzpicture}}\n{within}\n"
                    "\\draw (0,0) grid (4,4);\n\\end{tikzpicture}\n")
            return self.record("dim", self.write("a.tex", text), "--degree", 2)

        for comment in ("% tmesh: boundary 0", "%TMESH : Boundary 0"):
            self.assertHas(read("", comment), dimension=16)
            self.assertNotIn("warnings", read("", comment))
            self.assertIn("line 1 is passed over", read(comment, "")["warnings"][0])
            self.assertIn("line 3 is passed over", read("", "%" + comment)["warnings"][0])

    def test_a_folder_is_not_searched_for_them(self):
        self.write("meshes/figure.tex", (ROOT / "examples" / "figure.tex").read_text())
        self.write("meshes/a.tmesh", UNSTABLE.read_text())
        self.assertHas(self.record("dim", "meshes"), file="meshes/a.tmesh")

    def test_the_papers_third_figure(self):
        if not PAPER.exists():
            self.skipTest("the paper is not here")
        self.assertHas(self.records("check", PAPER, "--degree", 3)[2], dimension=65, status="agree")
