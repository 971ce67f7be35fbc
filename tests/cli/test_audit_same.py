"""`audit` with functions from another file: whether they are the mesh's own, and of which patch."""
from support import CORPUS, FIGURE1, HATS, Case, functions, piece

DEPENDENT = CORPUS / "tsplines" / "dependent.json"


def surface(*knots):
    """Hats in s, constant in t."""
    count = len(knots) - 2
    return f"200 1 0 0\n1 0\n{count} 2\n{' '.join(map(str, knots))}\n1 1\n0 1\n{'0 ' * count}\n"


class SameFunctions(Case):
    def same(self, mesh, *items, flags=(), degree=(1, 0), code=0):
        return self.record("audit", "-", "--functions", functions(self, degree, *items),
                           "--require", "same", *flags, input=mesh, code=code)

    def test_order_and_factors_are_free_but_another_basis_is_not(self):
        mesh = surface(0, 0, 1, 2, 2)
        self.assertHas(self.same(mesh, HATS[2], piece([0, 0, 1, 1], 3, 0), HATS[1]),
                       same=True, foreign=[], absent=[])
        other = (HATS[2], {"knots": [[0, 0, 2], [0, 1]]}, HATS[1])
        self.assertHas(self.same(mesh, *other, code=1), verdict="basis", same=False, foreign=[1],
                       absent=[0])
        text = self.tmesh("audit", "-", "--functions", "f.json", "--require", "basis,same",
                          input=mesh, code=1).stdout
        self.assertRegex(text, "Not among those: f1\n.*Absent.*: f0\n")

    def test_a_tspline(self):
        words = ("audit", DEPENDENT, "--functions", DEPENDENT, "--require")
        self.assertHas(self.record(*words, "same"), same=True, verdict="dependent")
        self.tmesh(*words, "same,independent", code=1)
        self.assertHas(self.record("audit", DEPENDENT, "--require", "same"), same=True)
        mesh, flags = "degree 1 0\nbox 0 0 2 1\nv 1 0 1\n", ["--tspline"]
        self.assertHas(self.same(mesh, *HATS[1:], flags=flags, code=1), foreign=[], absent=[0])
        flags += ["--boundary", "left=0"]
        self.assertHas(self.same(mesh, *HATS[1:], flags=flags), same=True, warnings=None)
        self.assertHas(self.same(mesh, *HATS, flags=flags, code=1), same=True, outside=[0])

    def test_the_function_zero_has_a_partner(self):
        self.assertHas(self.same(surface(0, 0, 0, 1, 2, 2), *HATS, {"knots": [[0, 0, 0], [0, 1]]}),
                       same=True)

    def test_a_thb_basis_may_be_truncated(self):
        knots = ('<Basis><KnotVector degree="1">0 0 2 4 4</KnotVector></Basis>'
                 '<Basis><KnotVector degree="0">0 2</KnotVector></Basis>')
        mesh = (f'<Basis type="THBSplineBasis2"><Basis type="TensorBSplineBasis2">{knots}</Basis>'
                '<box level="1">0 0 2 2</box></Basis>')
        rest = [{"knots": [[2, 4, 4], [0, 2]]}] + [
            {"knots": [s, t]} for s in ([0, 0, 1], [0, 1, 2]) for t in ([0, 1], [1, 2])]
        for start, code in ((0, 0), (1, 0), ("1/2", 1)):
            self.same(mesh, {"knots": [[start, 2, 4], [0, 2]]}, *rest, code=code)

    def test_rounding_is_named(self):
        hats = [{"knots": [s, [0, 1]]} for s in ([0, 0, 0.333333], [0, 0.333333, 1],
                                                 [0.333333, 1, 1])]
        mesh = surface(0, 0, "1/3", 1, 1)
        self.assertIn("differ by rounding only", self.same(mesh, *hats, code=1)["warnings"][-1])
        self.same(mesh, *hats, flags=("--tolerance", "1e-5"))

    def test_there_must_be_something_to_compare_with(self):
        file = functions(self, (1, 0), *HATS)
        for words in ((FIGURE1, "--functions", file), (file,), ("--functions", file)):
            self.assertIn("functions of its own",
                          self.tmesh("audit", *words, "--require", "same", code=2).stderr)


class FunctionsFlag(Case):
    def test_it_may_stand_alone(self):
        for file in (functions(self, (1, 0), *HATS), self.write("a.g2", surface(0, 0, 1, 1))):
            self.assertEqual(self.record("audit", "--functions", file), self.record("audit", file))
        self.assertIn("PATH is required", self.tmesh("audit", code=2).stderr)

    def test_patches_are_paired(self):
        one = self.write("one.g2", surface(0, 0, 1, 2, 2))
        two = self.write("two.g2", surface(0, 0, 2, 2) + one.read_text())
        words = ("audit", two, "--functions", two)
        self.assertEqual([record["functions"] for record in self.records(*words)], [2, 3])
        self.assertHas(self.record(*words, "--patch", 1), functions=3)
        self.assertEqual([record["functions"] for record in self.records(*words[:3], one, code=1)],
                         [3, 3])
        self.tmesh("draw", two, "--patch", 1, "--functions", two, "--function", 2)
        self.assertIn("cannot be paired", self.tmesh("audit", one, *words[2:], code=2).stderr)

    def test_an_undecided_local_independence_says_what_would_decide_it(self):
        first, second = ({"pieces": [{"cell": [0, 0, 1, 1], "bezier": [[1e-3], [small]]},
                                     {"cell": [1, 0, 2, 1], "bezier": large}]}
                         for small, large in ((1e-3, [[1], [0]]), (1.01e-3, [[0], [1]])))
        words = ("audit", functions(self, (1, 0), first, second), "--require", "local")
        self.assertIn("smaller --tolerance", self.tmesh(*words, "--tolerance", 1e-4, code=3).stdout)
        record = self.record(*words, "--tolerance", 1e-9)
        self.assertHas(record, locally_independent=True, local_hint=None)
