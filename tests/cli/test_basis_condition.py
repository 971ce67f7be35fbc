"""The condition of a basis, against one that NumPy finds by quadrature from the written file."""
import json
import unittest
from fractions import Fraction
from math import comb

from support import CORES, FIGURE1, SHARED, UNSTABLE, Case, SlowCase

try:
    import numpy as np
    HAS_NUMPY = True
except ImportError:
    HAS_NUMPY = False

SINGULAR = CORES / "singular200.tmesh"
needs_numpy = unittest.skipUnless(HAS_NUMPY, "no NumPy")


def floats(numbers):
    parts = (str(x).partition("/") for x in numbers)
    return tuple(int(p) / int(q or 1) for p, _, q in parts)


def bspline(knots, x):
    row = [(a <= x) & (x < b) for a, b in zip(knots, knots[1:])]
    for m in range(1, len(knots) - 1):
        ramps = [(x - a) / (b - a or 1) for a, b in zip(knots, knots[m:])]
        row = [ramps[i] * row[i] + (1 - ramps[i + 1]) * row[i + 1] for i in range(len(row) - 1)]
    return row[0]


def values_at_gauss_points(cells, family):
    """A row of length 1 for each function, weighted so that dot products are integrals."""
    places = {floats(cell): k for k, cell in enumerate(cells)}
    boxes = np.array(list(places))
    points, roots, bernstein = [], [], []
    for d, m in enumerate(family["degree"]):
        x, weights = np.polynomial.legendre.leggauss(m + 1)
        x, widths = (x + 1) / 2, boxes[:, d + 2, None] - boxes[:, d, None]
        points.append(boxes[:, d, None] + widths * x)
        roots.append(np.sqrt(widths * weights))
        bernstein.append(np.array([comb(m, i) * x**i * (1 - x)**(m - i) for i in range(m + 1)]))
    rows = []
    for function in family["functions"]:
        values = np.zeros((len(cells), len(bernstein[0]), len(bernstein[1])))
        if "knots" in function:
            u, v = map(bspline, map(floats, function["knots"]), points)
            values += u[:, :, None] * v[:, None, :]
        for piece in function.get("pieces", []):
            bezier = np.array(list(map(floats, piece["bezier"])))
            values[places[floats(piece["cell"])]] += bernstein[0].T @ bezier @ bernstein[1]
        rows.append((values * roots[0][:, :, None] * roots[1][:, None, :]).ravel())
    return np.array(rows) / np.linalg.norm(rows, axis=1)[:, None]


def condition_of(rows):
    eigenvalues = np.linalg.eigvalsh(rows @ rows.T)
    return eigenvalues[-1] / eigenvalues[0]


def made(case, mesh, *flags):
    """The record, the functions and their rows."""
    record = case.record("basis", mesh, *flags, "--out", "b.json")
    family = json.loads((case.folder / "b.json").read_text())
    cells = json.loads(case.tmesh("convert", mesh, "--format", "json").stdout)["cells"]
    return record, family["functions"], values_at_gauss_points(cells, family)


def require_condition(case, most, mesh, *flags):
    record, functions, rows = made(case, mesh, *flags, "--condition", most)
    case.assertHas(record, status="basis", condition_is_lower_end=False, warnings=None)
    case.assertLessEqual(record["condition"], most)
    case.assertAlmostEqual(record["condition"] / condition_of(rows), 1, delta=0.02)
    case.assertEqual(["knots" in f for f in functions],
                     [True] * record["bsplines"] + [False] * record["others"])
    case.assertHas(case.record("audit", mesh, *flags, "--functions", "b.json"), verdict="basis")
    return record


@needs_numpy
class BasisCondition(Case):
    def test_the_estimate_and_the_supports(self):
        for mesh in (FIGURE1, UNSTABLE):
            record, _, rows = made(self, mesh)
            self.assertAlmostEqual(record["condition"] / condition_of(rows), 1, delta=0.02)
            sizes = sorted(rows.reshape(len(rows), record["cells"], -1).any(axis=2).sum(axis=1))
            self.assertHas(record, largest_support=sizes[-1], median_support=sizes[len(sizes) // 2],
                           changed=0, condition_is_lower_end=False, warnings=None)

    def test_functions_in_pieces_are_made_as_good_as_the_bsplines(self):
        record, _, rows = made(self, SINGULAR)
        self.assertHas(record, bsplines=97, changed=0, warnings=None)
        self.assertLessEqual(condition_of(rows), 10.2 * condition_of(rows[:97]))
        self.assertHas(self.record("audit", SINGULAR, "--functions", "b.json"), verdict="basis")

    def test_a_basis_that_is_left_singular_is_mended_on_request(self):
        self.tmesh("generate", "--family", "bricks", "--cells", 300, "--degree", 3, "--seed", 3,
                   "--out", "bricks.tmesh")
        record, before, rows = made(self, "bricks.tmesh")
        self.assertGreater(record["condition"], 1e15)
        self.assertHas(record, condition_is_lower_end=True)
        self.assertRegex(record["warnings"][0], "at least .* --condition")
        # By interlacing, one must change for each eigenvalue that is too small.
        values = np.linalg.svd(rows, compute_uv=False)
        changed = require_condition(self, 1e8, "bricks.tmesh")["changed"]
        self.assertLessEqual(changed, 2 * sum(values < 1e-4 * values[0]))
        after = json.loads((self.folder / "b.json").read_text())["functions"]
        self.assertEqual(sum(f not in before for f in after), changed)

    def test_bsplines_stay_exactly_if_they_meet_it(self):
        record, _, rows = made(self, SINGULAR)
        count = record["bsplines"]
        own = condition_of(rows[:count])
        self.assertHas(require_condition(self, 1.01 * own, SINGULAR), bsplines=count)
        self.assertIn(require_condition(self, 0.9 * own, SINGULAR)["bsplines"],
                      (count - 2, count - 1))

    def test_other_spaces(self):
        mixed = self.write("mixed.tmesh", "degree 3 2\nbox 0 0 3 3\nv 1 0 3 r=0\nh 1 0 1 r=-1\n"
                                          "h 2 1 3\nv 2 2 3 r=1\n")
        for most, *mesh in ((1.01, FIGURE1), (30, mixed), (10, CORES / "hole-core.tmesh"),
                            (2, CORES / "hole-core.tmesh", "--boundary", 0),
                            (10, UNSTABLE, "--boundary", "left=1,top=0"),
                            (2, mixed, "--degree", "3,4"),
                            (1e6, self.write("one.tmesh", "degree 18 2\nbox 0 0 1 1\n"))):
            with self.subTest(mesh=mesh):
                self.assertGreater(require_condition(self, most, *mesh)["changed"], 0)


class BasisFlags(Case):
    def test_a_basis_that_meets_it_stays(self):
        plain = self.record("basis", UNSTABLE)
        for most in (plain["condition"], "1e400"):
            self.assertEqual(self.record("basis", UNSTABLE, "--condition", most), plain)

    def test_scale_does_not_matter(self):
        def on(*lines):
            text = "degree 2 2\nbox {0} {0} {3} {3}\nv {1} {0} {3}\nh {2} {0} {3}\n".format(*lines)
            return self.record("basis", self.write("m.tmesh", text), "--condition", 20)["condition"]

        for lines in (["0", "1e900", "2e900", "4e900"], ["0", "1e-900", "2e-900", "4e-900"],
                      [str(10**40 + k) for k in (0, 1, 2, 4)]):
            self.assertAlmostEqual(on(*lines), on(0, 1, 2, 4), delta=1)
        self.assertLessEqual(on(0, "1e-900", 1, "1e900"), 20)

    def test_coefficients_of_any_length_are_read_back(self):
        mesh = self.write("m.tmesh", "degree 3 3\nbox 0 0 1e900 1e900\n" + "".join(
            f"{d} {at} 0 1e900\n" for d in "hv" for at in ("1e-900", 1)))
        self.assertHas(self.record("basis", mesh, "--condition", 10, "--out", "b.json"),
                       warnings=None)
        self.assertRegex((self.folder / "b.json").read_text(), r"\d{5001}")
        self.assertHas(self.record("audit", mesh, "--functions", "b.json"), verdict="basis")

    def test_no_functions_and_orthogonal_ones(self):
        cell = self.write("cell.tmesh", "degree 1 1\nbox 0 0 1 1\n")
        self.assertHas(self.record("basis", cell, "--boundary", 0, "--condition", 1),
                       dimension=0, condition=1, largest_support=0, functions=[])
        steps = self.write("steps.tmesh", "degree 0 0\nbox 0 0 3 1\nv 1 0 1\n")
        self.assertHas(self.record("basis", steps, "--condition", 1), condition=1, changed=0)

    def test_a_large_matrix_gives_a_lower_end(self):
        cell = self.write("cell.tmesh", "degree 40 40\nbox 0 0 1 1\n")
        self.assertIn("at least", self.record("basis", cell)["warnings"][0])
        lines = "".join(f"v {k} 0 101\nh {k} 0 101\n" for k in range(1, 101))
        grid = self.write("grid.tmesh", "degree 0 0\nbox 0 0 101 101\n" + lines)
        self.assertHas(self.record("basis", grid), condition=1, condition_is_lower_end=True)
        self.assertHas(self.record("basis", grid, "--condition", 2), condition_is_lower_end=False)

    def test_no_answer_leaves_no_file(self):
        self.tmesh("generate", "--family", "bricks", "--cells", 3000, "--out", "bricks.tmesh")
        for words, reason in (([UNSTABLE, "--condition", 1], "not reached"),
                              (["bricks.tmesh", "--timeout", 0.01], "time ran out")):
            record = self.record("basis", *words, "--out", "b.json", code=3)
            self.assertHas(record, status="unknown", condition=None, out=None)
            self.assertIn(reason, record["reason"])
            self.assertFalse((self.folder / "b.json").exists())
            run = self.tmesh("basis", *words, code=3)
            self.assertEqual(run.stdout, "")
            self.assertIn(reason, run.stderr)
        for bad in ("0.5", "-3", "nan"):
            self.tmesh("basis", UNSTABLE, "--condition", bad, code=2)

    def test_doubles_are_the_nearest(self):
        def rounded(x):
            if isinstance(x, dict):
                return {key: rounded(value) for key, value in x.items()}
            return list(map(rounded, x)) if isinstance(x, list) else float(Fraction(x))

        words = ["basis", SINGULAR, "--condition", "1e6"]
        run = self.tmesh(*words, "--doubles")
        self.assertIn("only under audit --tolerance", run.stderr)
        self.assertEqual(json.loads(run.stdout), rounded(json.loads(self.tmesh(*words).stdout)))
        self.write("b.json", run.stdout)
        self.assertHas(self.record("audit", SINGULAR, "--functions", "b.json", "--tolerance", 1e-9),
                       verdict="basis")
        for lines, cause in (("0 0 1e400 1", "range of doubles"),
                             ("1 0 1.00000000000000000001 1", "same double")):
            mesh = self.write("m.tmesh", f"degree 1 1\nbox {lines}\n")
            self.assertIn(cause, self.tmesh("basis", mesh, "--doubles", code=2).stderr)


@needs_numpy
@unittest.skipUnless((SHARED / "stability").is_dir(), "no data")
class BasisConditionSweep(SlowCase):
    def test_meshes_with_a_core(self):
        for mesh in sorted((SHARED / "stability").glob("*.tmesh")):
            if sum(self.record("dim", mesh)["degree"]) <= 6:
                with self.subTest(mesh=mesh.name):
                    require_condition(self, 1e8, mesh)
