"""The pictures of witnesses, and the LaTeX, that `stability` writes."""
import shutil
import unittest

from support import CORPUS, UNSTABLE, Case, marks


class StabilityPictures(Case):
    def test_witnesses_stand_side_by_side(self):
        record = self.record("stability", UNSTABLE, "--out", "out")
        kinds, texts, _ = marks((self.folder / record["picture"]).read_text())
        self.assertIn("moved", kinds)
        self.assertLessEqual({"dimension 64", "dimension 65"}, set(texts))

    def test_witnesses_that_look_alike_name_the_moved_line(self):
        for name in ("mesh05", "mesh44"):
            record = self.record("stability", CORPUS / "stability" / f"{name}.tmesh", "-o", ".")
            kinds, texts, _ = marks((self.folder / record["picture"]).read_text())
            self.assertLessEqual({"moved", "crop"}, kinds)
            self.assertLessEqual({"moved line", "mesh line", "the mesh goes on past here"},
                                 set(texts))

    def test_the_readmes_picture_is_current(self):
        record = self.record("stability", CORPUS / "paper" / "unstable-irregular.tmesh", "-o", ".")
        self.assertEqual((self.folder / record["picture"]).read_text(),
                         (CORPUS.parent / "docs" / "witnesses.svg").read_text())


@unittest.skipUnless(shutil.which("pdflatex"), "LaTeX is not installed")
class StabilityLatex(Case):
    def test_pictures_and_conditions_compile_within_the_text_width(self):
        files = [UNSTABLE, *(CORPUS / "stability" / f"mesh{k}.tmesh" for k in (21, 24, 44))]
        inputs = [record[key] for record in self.records("stability", *files, "--out", "out")
                  for key in ("picture_tikz", "conditions_latex")]
        self.assertIn(r"\frac{(s_{5}-s_{2})(s_{7}-s_{4})}", (self.folder / inputs[1]).read_text())
        self.write("article.tex", r"\documentclass{article}\usepackage{tikz}\begin{document}\sloppy"
                   + "".join(f"\n\n\\noindent\\input{{{name}}}" for name in inputs)
                   + r"\end{document}")
        log = self.command("pdflatex", "-halt-on-error", "article.tex").stdout
        self.assertNotIn(r"Overfull \hbox", log)
