"""The mathematics that a paper needs: matrices, conditions, and the plane of two lines."""
import re
import shutil
import unittest
from fractions import Fraction

from support import CORPUS, FIGURE1, UNSTABLE, Case, marks

LINES = {f"{axis}{k}": Fraction(x) for axis in "st"
         for k, x in enumerate((-1, 0, 1, 2, 3, 4, 5, 7), 1)}
TWO_CYCLES = "degree 3\nbox -1 -1 17 7\nh 0\nh 1\nh 4\nh 5\n" + "".join(
    f"v {s}\nv {s + 1}\nv {s + 4}\nv {s + 5}\nv {s + 2} 1 5\nv {s + 3} 0 4\n"
    f"h 2 {s + 1} {s + 5}\nh 3 {s} {s + 4}\n" for s in (0, 10))


def value(formula, **moved):
    return eval(formula, {"__builtins__": {}}, LINES | moved)


class Formulas(Case):
    def test_the_counts_meet_eulers_formula(self):
        r = self.record("explain", FIGURE1)
        edges = r["horizontal_edges"] + r["vertical_edges"]
        self.assertEqual(r["cells"] - edges + r["crossings"] + r["t_junctions"], 1)
        self.assertEqual(r["t_junctions"], r["rays"] + 2 * r["mis"])

    def test_the_determinant_vanishes_where_the_dimension_rises(self):
        [matrix] = self.record("explain", UNSTABLE, "--matrix")["matrices"]
        self.assertEqual([len(row) for row in matrix["rows"]], [4] * 4)
        self.assertEqual(value(matrix["determinant"]), 0)
        self.assertNotEqual(value(matrix["determinant"], s4=Fraction(5, 2)), 0)
        self.assertNotIn("minor", matrix)

    def test_each_cycle_has_its_condition(self):
        record = self.record("stability", self.write("two.tmesh", TWO_CYCLES))
        self.assertHas(record, conditions_complete=True, dimension=record["generic_dimension"] + 2)
        lines = [set(re.findall(r"s\d+", equation["ratios"]))
                 for [equation] in record["conditions"]]
        self.assertCountEqual(lines, [{"s2", "s4", "s5", "s7"}, {"s8", "s10", "s11", "s13"}])

    def test_a_region_has_no_complete_list(self):
        self.assertHas(self.record("stability", UNSTABLE, "--within", "0.1"),
                       verdict="unstable", conditions_complete=False)

    def test_the_plane_of_two_lines(self):
        kinds, texts, _ = marks(self.tmesh("draw", UNSTABLE, "--free", "s4,t4").stdout)
        self.assertIn("rise", kinds)
        self.assertRegex(" ".join(texts), "the dimension is 65 off the curves it is 64")
        self.assertNotIn("rise", marks(self.tmesh("draw", UNSTABLE, "--free", "s1,t1").stdout)[0])
        for lines in ("s4", "s4,s4", "s4,t99", "s4,x"):
            self.tmesh("draw", UNSTABLE, "--free", lines, code=2)

    @unittest.skipUnless(shutil.which("pdflatex"), "LaTeX is not here")
    def test_they_compile(self):
        self.tmesh("explain", UNSTABLE, "--latex", "a.tex")
        self.tmesh("explain", CORPUS / "stability" / "mesh21.tmesh", "--latex", "b.tex")
        self.tmesh("draw", UNSTABLE, "--free", "s4,s5", "--out", "c.tex")
        self.write("article.tex", r"\documentclass{article}\usepackage{tikz}\begin{document}"
                   r"\input{a} \input{b} \input{c}\end{document}")
        self.command("pdflatex", "-halt-on-error", "article.tex")
