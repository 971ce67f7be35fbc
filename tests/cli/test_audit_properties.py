"""`audit --properties`: partition of unity, signs and local independence."""
import re
import unittest
from fractions import Fraction

from support import (CORPUS, FUNCTIONS, HATS, NEAR, READING, REFINEMENTS, SHARED, UNSTABLE, Case,
                     SlowCase, cap_memory, functions, piece, table)


def require_overloads(case, rows):
    for file, cells, overloaded in rows:
        exact, near = (case.record("audit", file, "--properties", *more, code=None)
                       for more in ((), NEAR))
        case.assertEqual((exact["cells"], len(exact["overloaded"])), (cells, overloaded))
        case.assertHas(near, overloaded=exact["overloaded"], partition_of_unity=True,
                       nonnegative=True, locally_independent=False)


class AuditProperties(Case):
    def properties(self, degree, *items, more=(), code=None):
        mesh = self.write("m.tmesh", f"degree {degree} 0\nbox 0 0 2 1\nv 1 0 1 r=-1\n")
        return self.record("audit", mesh, "--functions", functions(self, [degree, 0], *items),
                           "--properties", "--out", "out", *more, code=code)

    def test_a_high_degree_is_refused_before_memory_is_spent(self):
        def bernstein(m):
            knots = [[0] * (m + 1 - k) + [1] * (k + 1) for k in range(m + 1)]
            return functions(self, [m, m], *({"knots": [s, t]} for s in knots for t in knots))
        record = self.record("audit", bernstein(64), "--properties", code=2, preexec_fn=cap_memory)
        self.assertIn("limit of 2000000000 steps", record["error"])
        self.assertHas(self.record("audit", bernstein(20), "--properties"),
                       partition_of_unity=True, nonnegative=True, locally_independent=True)

    def test_each_refutation_has_its_place_and_its_picture(self):
        self.assertHas(self.properties(1, *HATS), partition_of_unity=True, nonnegative=True,
                       locally_independent=True, overloaded=[])
        record = self.properties(1, *HATS, piece([1, 0, 2, 1], 1, -1))
        self.assertHas(record, partition_of_unity=False, nonnegative=False,
                       locally_independent=False, overloaded=[[1, 0, 2, 1]])
        for key, base in (("unity_point", 1), ("negative_point", 0)):
            self.assertEqual(Fraction(record[key]["value"]),
                             base + 3 - 2 * Fraction(record[key]["s"]))
        self.assertHas(record["negative_point"], function=3)
        for key in ("unity", "negative", "overloaded"):
            self.assertIn('class="fill"', (self.folder / record[f"{key}_picture"]).read_text())

    def test_signs_are_not_read_off_the_coefficients(self):
        cell = [0, 0, 1, 1]
        self.assertHas(self.properties(2, piece(cell, 1, -0.5, 1)), nonnegative=True)
        self.assertHas(self.properties(2, piece(cell, 1, -2, 4), more=["--require", "nonnegative"],
                                       code=3),
                       nonnegative=None)  # (3s - 1)^2
        self.assertHas(self.properties(2, piece(cell, 1, 1, -1e-17)), nonnegative=False)
        self.assertHas(self.properties(2, piece(cell, 1, 1, -1e-17), more=NEAR), nonnegative=True)

    def test_small_values_on_a_cell_are_no_overload(self):
        mesh = self.write("m.tmesh", "degree 3 0\nbox 0 0 1 1\nv 0.0001 0 1\n")
        knots = [0] * 4 + [0.0001] + [1] * 4
        items: list[dict[str, object]] = [{"knots": [knots[k:k + 5], [0, 1]]} for k in range(5)]
        items[0] = {"terms": 2 * [dict(items[0], coefficient=0.5)]}
        self.tmesh("audit", mesh, "--functions", functions(self, [3, 0], *items), *NEAR,
                   "--require", "local")
        self.tmesh("audit", functions(self, [3, 0], {"terms": []}), "--require", "unity", code=1)

    def test_requirements_set_the_exit_code(self):
        self.properties(1, *HATS, more=["--require", "unity,nonnegative,local,independent"], code=0)
        self.properties(1, *HATS, more=["--require", "unity,basis"], code=1)
        self.properties(1, *HATS[1:], more=["--require", "unity"], code=1)
        self.assertIn("none of", self.tmesh("audit", UNSTABLE, "--require", "nice", code=2).stderr)

    def test_lr_functions_have_their_scaling_factors(self):
        require_overloads(self, [(CORPUS / "bases" / "both.lr.gz", 151, 115)])
        for name in ("t-junction.lr", "t-junction.g2"):
            self.tmesh("audit", CORPUS / "formats" / name, "--require", "unity", *NEAR)

    def test_a_factor_or_a_weight_that_is_not_positive(self):
        lr = (REFINEMENTS / "unsplit.lr").read_text()
        xml = ('<Basis type="TensorNurbsBasis2"><Basis type="TensorBSplineBasis2">' + 2
               * '<Basis type="BSplineBasis"><KnotVector degree="0">0 1</KnotVector></Basis>'
               + "</Basis><weights>0.0e3</weights></Basis>")
        for text, what in [(lr.replace("0.5 0 (1)", "0.5 0 (0)"),
                            "function 2 has the scaling factor 0,"),
                           (lr.replace("0.5 0 (1)", "0.5 0 (-1)"), "factor -1,"),
                           (xml, "weight 0.0e3"),
                           ("200 1 0 0\n1 1\n1 1\n0 1\n1 1\n0 1\n5 -2\n", "weight -2")]:
            self.assertIn(what, self.record("audit", "-", input=text, code=None)["warnings"][0])

    def test_a_thb_basis_is_truncated(self):
        file = FUNCTIONS / "truncated.xml"
        for thb in (file, CORPUS / "formats" / "thb.xml", READING / "manual-levels.xml"):
            self.tmesh("audit", thb, "--require", "unity,nonnegative")
        plain = self.write("hb.xml", file.read_text().replace("THB", "HB"))
        self.tmesh("audit", plain, "--require", "unity", code=1)
        for source, is_zero in ((file, True), (plain, False)):
            picture = self.tmesh("draw", source, "--function", 0, "--window", "0,0,1,1",
                                 "--no-legend").stdout
            self.assertEqual('class="fill"' not in picture, is_zero)


@unittest.skipUnless(SHARED.is_dir(), "the files of other software are not here")
class AuditPropertiesSweep(SlowCase):
    def test_overloaded_cells(self):
        require_overloads(self, [(SHARED / "bases" / row["file"], int(row["cells"]),
                                  int(row["overloaded"]))
                                 for row in table(SHARED / "bases" / "overloaded.tsv")])

    def test_thb_files_sum_to_one_exactly(self):
        files = [file for file in (SHARED / "public" / "gismo").iterdir()
                 if re.search(rb'"THBSplineBasis2"', file.read_bytes())]
        records = [r for r in self.records("audit", *files, "--properties", code=None)
                   if "error" not in r]
        self.assertGreater(len(records), 10)
        for record in records:
            self.assertHas(record, partition_of_unity=True, nonnegative=True)
