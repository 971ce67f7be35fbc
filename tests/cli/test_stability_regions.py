"""`stability` with `--within`, `--fix` and `--distance`."""
from fractions import Fraction

from support import CORPUS, UNSTABLE, Case

# The paper's example on multiples of 10, but for t7. The nearest drop is 0.1149... away.
NEAR = ("degree 3\nbox 0 0 70 70\nv 30 20 63\nv 40 10 50\nh 30 20 60\nh 40 10 50\n"
        + "".join(f"v {s} 0 70\n" for s in (10, 20, 50, 60))
        + "".join(f"h {t} 0 70\n" for t in (10, 20, 50, 63)))
GIVEN = [*range(0, 80, 10), *range(0, 60, 10), 63, 70]


def moves(witness):
    return [abs(Fraction(x) - old) for x, old in zip(witness["s"] + witness["t"], GIVEN)]


class StabilityRegions(Case):
    def near(self, *flags, **options):
        return self.record("stability", self.write("near.tmesh", NEAR), *flags, **options)

    def test_a_radius_on_each_side_of_the_distance(self):
        self.assertHas(self.near("--within", "0.11"), verdict="stable", ground="bounds",
                       region={"within": "11/100", "fixed": []})
        record = self.near("--within", "0.12")
        self.assertHas(record, verdict="unstable", dimensions=[64, 65])
        given, other = map(moves, record["witnesses"])
        self.assertEqual(max(given), 0)
        self.assertLessEqual(max(other), Fraction("0.12"))
        self.assertIn("stable within 11/100",
                      self.tmesh("stability", "near.tmesh", "--within", "0.11").stdout)

    def test_bounds_on_the_minors_reach_further_than_those_on_the_matrix(self):
        self.assertHas(self.record("stability", CORPUS / "stability" / "mesh50.tmesh",
                                   "--within", 4),
                       verdict="stable", decided_by="factor-bounds")

    def test_fixed_lines(self):
        condition = "s2,s4,s5,s7,t2,t4,t5"
        self.assertHas(self.near("--fix", condition + ",t7"), verdict="stable", dimension=64)
        record = self.near("--fix", condition)
        self.assertEqual(record["region"]["fixed"], condition.split(","))
        self.assertEqual(record["witnesses"][1]["t"][6], 60)
        self.assertHas(self.record("stability", UNSTABLE, "--fix", condition + ",t7"),
                       verdict="stable", dimension=65)
        self.assertHas(self.record("stability", UNSTABLE, "--within", 0), verdict="stable")
        self.assertHas(self.record("stability", UNSTABLE, "--within", "1e-9"), verdict="unstable")

    def test_a_drop_on_a_fixed_line_is_out_of_reach(self):
        self.write("wall.tmesh", NEAR + "h 60 0 10\n")
        fixed = "s2,s4,s5,s7,t2,t4,t5"
        self.assertHas(self.record("stability", "wall.tmesh", "--fix", fixed), verdict="unstable")
        self.assertHas(self.record("stability", "wall.tmesh", "--fix", fixed + ",t7"),
                       verdict="stable")

    def test_lines_that_are_pushed_on_stay_in_the_region(self):
        self.write("near.tmesh", NEAR + "".join(f"v {s} 0 10\n" for s in (
            "10.01", "19.99", "29.99", "30.01", "39.99", "40.01", "59.99", "60.01")))
        for radius in ("0.12", "1"):
            given, other = self.record("stability", "near.tmesh", "--within", radius)["witnesses"]
            self.assertLessEqual(max(abs(Fraction(a) - Fraction(b))
                                     for a, b in zip(given["s"], other["s"])), Fraction(radius))

    def test_bad_regions(self):
        for name in ("s9", "s0", "s02", "x1", "s-1", "t"):
            self.assertIn("there is no line", self.near("--fix", name, code=2)["error"])
        self.tmesh("stability", UNSTABLE, "--within=-1", code=2)

    def test_the_distance(self):
        ends = self.near("--distance")["distance"]
        self.assertTrue(0.11 < Fraction(ends["at_least"]) < 0.11495 < Fraction(ends["at_most"])
                        < 0.12, ends)
        self.assertHas(self.record("stability", UNSTABLE, "--distance"),
                       distance={"at_least": 0, "at_most": 0})
        self.assertHas(self.record("stability", CORPUS / "paper" / "figure1.tmesh", "--distance"),
                       distance={"at_least": None, "at_most": None})

    def test_without_a_region_the_witness_moves_one_line_by_little(self):
        record = self.near()
        self.assertNotIn("region", record)
        given, other = map(moves, record["witnesses"])
        self.assertEqual((max(given), sum(x > 0 for x in other)), (0, 1))
        self.assertLess(max(other), 1)

    def test_evidence_of_one_region_does_not_replace_that_of_another(self):
        files = {self.near(*flags, "--out", "out")["witnesses"][1]["file"]
                 for flags in ((), ("--within", 1))}
        self.assertEqual(len(files), 2)


class StabilityLargeCores(Case):
    def bricks(self, seed):
        self.tmesh("generate", "--family", "bricks", "--cells", 3000, "--degree", 3, "--smoothness",
                   2, "--spacing", "uniform", "--seed", seed, "--out", f"{seed}.tmesh")
        return f"{seed}.tmesh"

    def test_a_small_radius_is_decided_by_bounds(self):
        steps = {self.record("stability", self.bricks(seed), "--within", "0.00001")["decided_by"]
                 for seed in range(1, 9)}
        self.assertEqual(steps - {"given"}, {"bounds"})

    def test_the_distance_has_a_lower_end_without_a_verdict(self):
        record = self.record("stability", self.bricks(1), "--distance", "--timeout", 4, code=None)
        lower = record["distance"]["at_least"]
        self.assertGreater(Fraction(lower), 0)
        self.assertHas(self.record("stability", "1.tmesh", "--within", lower), verdict="stable")
