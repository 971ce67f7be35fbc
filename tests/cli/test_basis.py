"""`basis`. What it writes is audited, or differentiated here."""
import json
import unittest
from fractions import Fraction
from math import comb

from support import CORPUS, SHARED, UNSTABLE, Case, SlowCase, table


class Basis(Case):
    def test_the_corpus(self):
        for row in table(CORPUS / "index.tsv"):
            if row["file"].startswith("stability"):
                continue
            record = self.record("basis", CORPUS / row["file"], "--out", "b.json")
            self.assertEqual(record["bsplines"] + record["others"], int(row["dimension"]))
            self.assertHas(self.record("audit", CORPUS / row["file"], "--functions", "b.json"),
                           verdict="basis")
            (self.folder / "b.json").unlink()

    def test_the_65th_spline(self):
        run = self.tmesh("basis", UNSTABLE)
        self.assertIn("64 B-splines, then 1 in Bezier pieces", run.stderr)
        pieces = json.loads(run.stdout)["functions"][64]["pieces"]

        def derivative(order, s, t, from_left):
            for piece in pieces:
                s0, t0, s1, t1 = map(Fraction, piece["cell"])
                if t0 < t < t1 and s == (s1 if from_left else s0):
                    v = (t - t0) / (t1 - t0)
                    c = [sum(comb(3, j) * v**j * (1 - v)**(3 - j) * Fraction(b)
                             for j, b in enumerate(row)) for row in piece["bezier"]]
                    for _ in range(order):
                        c = [(b - a) / (s1 - s0) for a, b in zip(c, c[1:])]
                    return c[-1 if from_left else 0]
            return 0

        # It is C2 across the segment v 2 1 5, and breaks there, which no B-spline of the mesh does.
        self.assertEqual([derivative(k, 2, Fraction(5, 2), True)
                          == derivative(k, 2, Fraction(5, 2), False) for k in range(4)],
                         [True, True, True, False])
        self.assertHas(self.record("basis", CORPUS / "paper" / "unstable-moved.tmesh"), others=0)
        picture = self.tmesh("draw", UNSTABLE, "--function", 64).stdout
        self.assertRegex(picture, "(?s)#D55E00.*#0072B2")
        self.assertIn("no function 65", self.tmesh("draw", UNSTABLE, "--function", 65,
                                                   code=2).stderr)


@unittest.skipUnless(SHARED.is_dir(), "the files of other software are not here")
class BasisSweep(SlowCase):
    def test_a_basis_for_every_public_file(self):
        for own in self.records("audit", SHARED / "public", code=1):
            if "error" in own:
                continue
            mesh = [own["file"], "--patch", own["patch"]]
            if len(own["degree"]) == 3:
                self.assertIn("volumes", self.record("basis", *mesh, code=2)["error"])
                continue
            self.assertGreaterEqual(self.record("basis", *mesh, "--out", "b.json")["bsplines"],
                                    own["rank"])
            self.assertHas(self.record("audit", *mesh, "--functions", "b.json"), verdict="basis")
            (self.folder / "b.json").unlink()
