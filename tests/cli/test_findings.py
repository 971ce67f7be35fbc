"""Small inputs that once got the answer to another question, or none."""
from support import CHECKER, DATA, NEAR, Case

FINDINGS = DATA / "findings"
QUADRATIC = ("--degree", 2)


class Findings(Case):
    def holds(self, words, warning=None, code=0, **expected):
        with self.subTest(words=words):
            record = self.record(*words, cwd=FINDINGS, code=code)
            self.assertHas(record, **expected)
            if warning is None:
                self.assertHas(record, warnings=None)
            else:
                self.assertRegex("\n".join(record["warnings"]), warning)
            self.tmesh(*words, cwd=FINDINGS, code=code)

    def refused(self, words, line, cause):
        with self.subTest(words=words):
            self.assertRegex(self.tmesh(*words, cwd=FINDINGS, code=2).stderr,
                             f"^tmesh: {words[1]}:{line}: .*{cause}")

    def test_tables(self):
        for name in ("indexed-rows.csv", "by-columns.json", "named-mean.csv", "numpy-scalars.txt"):
            self.holds(("dim", name, *QUADRATIC), dimension=13)
        self.refused(("dim", "numbered-columns.csv", *QUADRATIC), 1, "a cell or a header")
        self.refused(("dim", "abbreviated.txt", *QUADRATIC), 4, "abbreviation")
        self.holds(("dim", "with-heights.csv", *QUADRATIC), dimension=36)
        self.refused(("dim", "square.vtu", *QUADRATIC), 1, "VTK.*; write each rectangle")

    def test_typed_files(self):
        self.assertIn("box 0 0 2 7/2",
                      self.tmesh("convert", FINDINGS / "julia-fractions.tmesh").stdout)
        self.holds(("dim", "matlab-struct.json"), dimension=20)
        self.holds(("dim", "box-as-boundary.tmesh"), "four orders .* the mesh's box", dimension=0)

    def test_files_of_libraries(self):
        records = self.records("dim", FINDINGS / "two-patches.xml")
        self.assertEqual([record["dimension"] for record in records], [12, 15])
        for record in records:
            self.assertIn("do not match along their interface", record["warnings"][0])
        self.holds(("dim", "unclamped.g2"), "not clamped", dimension=16, comparison="incomparable")
        self.holds(("dim", "manual-three-knots.xml"), dimension=25)

    def test_tsplines(self):
        self.refused(("audit", "absent-side-line.json"), 1, "index line 7 does not run")
        self.refused(("audit", "not-empty.json"), 1, r"line 3 does not run .* \(nor does 5\)")
        self.assertNotIn("domain is empty",
                         self.tmesh("audit", FINDINGS / "not-empty.json", code=2).stderr)
        self.holds(("audit", "short-knots.json"), r"\[1, 4\] x \[1, 3\].* p times, not p \+ 1",
                   verdict="basis", functions=30)
        self.holds(("audit", "ring-frame.json"), "nested rectangles", verdict="basis", functions=16)
        self.holds(("audit", "valence-two.json"), "meet in an L", verdict="basis", functions=56,
                   analysis_suitable=False)

    def test_rounding(self):
        self.holds(("dim", "snap-swap.tmesh", "--snap"), "snapping leaves", dimension=16)
        self.holds(("audit", "ulp-knots.json", *NEAR), verdict="independent", rank=1)
        self.holds(("audit", "triple-knot.json"), "--snap .* 'dependent', of rank 39", rank=40)
        self.holds(("audit", "fractions.functions.json"), verdict="independent")
        single = ("audit", "single.tmesh", "--functions", "single.functions.json")
        self.holds(single, "--tolerance 1e-5, the verdict is 'basis'", code=1, verdict="outside")
        self.holds((*single, "--tolerance", "1e-5"), verdict="basis", functions=8)

    def test_extremes(self):
        self.holds(("audit", "huge.tmesh", "--functions", "huge.functions.json", *NEAR), code=1,
                   verdict="incomplete", rank=1)
        self.holds(("audit", "zero-space.tmesh", "--functions", "no-functions.json", *NEAR),
                   verdict="basis", functions=0)
        self.holds(("crosscheck", "zero-space.tmesh", "--against", ": {}; cat no-functions.json"),
                   status="agree")

    def test_verify_has_the_caveat_of_dim(self):
        words, code = (FINDINGS / "near-line.tmesh", *NEAR), 0 if CHECKER.exists() else 3
        self.assertHas(self.record("verify", *words, code=code), tolerance=1e-9,
                       coordinates=self.record("dim", *words)["coordinates"])
        if code == 0:
            self.assertIn(self.tmesh("dim", *words).stdout.splitlines()[1],
                          self.tmesh("verify", *words).stdout)
