"""`audit` on numbers that were doubles, and the properties of functions."""
import copy
import gzip
import json
import re
import unittest
from fractions import Fraction

from support import CORPUS, FAULTS, REPORTS, ROOT, SHARED, UNSTABLE, Case, SlowCase, table

NEAR = ("--tolerance", "1e-9")
TWO_CELLS = "degree 1 0\nbox 0 0 2 1\nv 1 0 1\n"
HATS = [{"knots": [s, [0, 1]]} for s in ([0, 0, 1], [0, 1, 2], [1, 2, 2])]


def functions(case, degree, *items):
    return case.write("f.json", json.dumps({"degree": degree, "functions": items}))


def piece(cell, *coefficients):
    return {"pieces": [{"cell": cell, "bezier": [[c] for c in coefficients]}]}


def require_exports(case, folder):
    for row in table(folder / "expected.tsv"):
        mesh, file = (folder / f"{row['name']}.{kind}.json.gz" for kind in ("mesh", "functions"))
        record = case.record("audit", mesh, "--functions", file, *NEAR, "--properties", code=None)
        case.assertHas(record, verdict=row["verdict"], outside=[], tolerance=1e-9, nonnegative=True,
                       partition_of_unity=row["partition_of_unity"] == "true",
                       **{key: int(row[key]) for key in ("functions", "rank", "dimension")})
        case.assertLess(record["distance"], 1e-13)
        if row["verdict"] != "basis":
            continue
        case.assertGreater(record["margin"], 1e-5)
        given = json.loads(gzip.decompress(file.read_bytes()))
        family = given["functions"]

        def audit(items):
            return case.record("audit", mesh, "--functions",
                               functions(case, given["degree"], *items),
                               *NEAR, code=1)

        case.assertHas(audit(family[1:]), verdict="incomplete", missing=1)
        case.assertHas(audit([*family, family[3]]), verdict="dependent", rank=len(family),
                       missing=0)
        # One coefficient in the corner of a cell that is away from the boundary.
        cells = json.loads(gzip.decompress(mesh.read_bytes()))["cells"]
        bump = [[0] * (given["degree"][1] + 1) for _ in range(given["degree"][0] + 1)]
        moved = copy.deepcopy(family)
        moved[5].setdefault("pieces", []).append(
            {"cell": next(c for c in cells if c[0] > 0 and c[1] > 0),
             "bezier": [[1e-6, *bump[0][1:]], *bump[1:]]})
        case.assertHas(audit(moved), verdict="outside", outside=[5], undecided=[])


def require_overloads(case, rows):
    for file, cells, overloaded in rows:
        exact, near = (case.record("audit", file, "--properties", *more, code=None)
                       for more in ((), NEAR))
        case.assertEqual((exact["cells"], len(exact["overloaded"])), (cells, overloaded))
        case.assertHas(near, overloaded=exact["overloaded"], partition_of_unity=True,
                       nonnegative=True, locally_independent=False)


class Tolerance(Case):
    def test_what_libraries_export(self):
        require_exports(self, ROOT / "tests" / "data" / "rounded")

    def test_the_printed_numbers_never_answer_in_silence(self):
        for words, exact, near, rank in [
            (["twice.functions.json"], "independent", "dependent", 1),
            (["two-scale.functions.json"], "independent", "dependent", 16),
            (["noise.tmesh", "--functions", "noise.functions.json"], "outside", "basis", 3),
        ]:
            record = self.record("audit", *words, cwd=REPORTS, code=int(exact == "outside"))
            self.assertHas(record, verdict=exact, tolerant_verdict=near, tolerance=None)
            self.assertIn("--tolerance", record["warnings"][0])
            self.assertHas(self.record("audit", *words, *NEAR, cwd=REPORTS,
                                       code=int(near != "basis")),
                           verdict=near, rank=rank, warnings=None)
        self.assertHas(self.record("audit", CORPUS / "bases" / "basis.lr.gz"), warnings=None)

    def test_the_largest_jump_comes_first_in_decimals(self):
        words = ["audit", REPORTS / "slip.mesh.json.gz", "--functions",
                 REPORTS / "slip.functions.json.gz"]
        self.assertRegex(self.tmesh(*words, "--snap", code=1).stdout, r"first\n +f20: .* by 1\.3 ")
        self.assertIn("t = 0.9166666666666666,", self.tmesh(*words, code=1).stdout)
        self.assertHas(self.record(*words, *NEAR, code=1), outside=[20], missing=1)

    def test_near_lines_are_one_unless_a_cell_lies_between(self):
        self.assertRegex(self.tmesh("dim", REPORTS / "tenths.json.gz", code=2).stderr,
                         r"overlapping .* \[0\.30000000000000004, .* --tolerance 1e-9")
        self.assertHas(self.record("dim", REPORTS / "tenths.json.gz", *NEAR), dimension=291,
                       tolerance=1e-9)
        loose = "degree 1\nbox 0 0 1 1\nv 0.3 0 1\nh 0.5 0 0.30000000000000004\n"
        self.assertHas(self.record("dim", "-", *NEAR, input=loose), cells=3)
        for text, line in [("box 0 0 1 1\nv 0.5 0 1\nv 0.5000000001 0 1", 4),
                           ("box 0 0 1 1\nv 1e-10 0 1", 3),
                           ("cell 0 0 1e-10 1\ncell 1e-10 0 1 1", 2)]:
            self.assertRegex(self.tmesh("dim", "-", *NEAR, input="degree 1\n" + text,
                                        code=2).stderr,
                             f"-:{line}: the tolerance would make one line")
        thin = functions(self, [1, 0], *HATS, {"knots": [[0, 0, 1e-12], [0, 1]]})
        self.assertIn("function 3", self.tmesh("audit", thin, *NEAR, code=2).stderr)
        for bad in ("0", "-1e-9", "1", "x"):
            self.assertIn("--tolerance",
                          self.tmesh("dim", UNSTABLE, f"--tolerance={bad}", code=2).stderr)

    def test_between_the_bounds_it_is_unknown(self):
        mesh = self.write("m.tmesh", TWO_CELLS)
        # The jump of 3e-9 proves a distance of 1.5e-9, which no fit of ours need attain.
        for jump, verdict, code in ((1e-9, "basis", 0), (3e-9, "outside", 1)):
            file = functions(self, [1, 0], piece([0, 0, 1, 1], 1, jump), *HATS[1:])
            self.assertHas(self.record("audit", mesh, "--functions", file, *NEAR, code=code),
                           verdict=verdict)
        file = functions(self, [1, 0], piece([0, 0, 1, 1], 1, 0),
                         {"terms": [HATS[0], {**HATS[1], "coefficient": 1e-8}]}, HATS[2])
        self.assertHas(self.record("audit", mesh, "--functions", file, *NEAR, code=3),
                       verdict="unknown", rank=None, missing=None)
        self.assertHas(self.record("audit", mesh, "--functions", file, "--tolerance", "1e-7",
                                   code=1),
                       verdict="dependent")

    def test_a_misplaced_knot_and_a_higher_degree_are_outside(self):
        mesh = self.write("m.tmesh", "degree 2 0\nbox 0 0 2 1\nv 1 0 1\n")
        for degree, knots in (([2, 0], [0, 0, 1.000001, 2]), ([3, 0], [0, 0, 0, 0, 2])):
            file = functions(self, degree, {"knots": [knots, [0, 1]]})
            self.assertHas(self.record("audit", mesh, "--functions", file, *NEAR, code=1),
                           outside=[0])

    def test_the_exact_basis_is_written(self):
        def in_doubles(value):
            if isinstance(value, dict):
                return {key: in_doubles(item) for key, item in value.items()}
            return list(map(in_doubles, value)) if isinstance(value,
                                                              list) else float(Fraction(value))

        family = in_doubles(json.loads(self.tmesh("basis", UNSTABLE).stdout)["functions"])
        for items, verdict in ((family, "basis"), (family[2:] + family[-1:], "dependent")):
            record = self.record("audit", UNSTABLE, "--functions", functions(self, [3, 3], *items),
                                 *NEAR,
                                 "--out", "out", code=int(verdict != "basis"))
            self.assertHas(record, verdict=verdict)
            self.assertHas(self.record("audit", UNSTABLE, "--functions", record["basis_file"]),
                           verdict="basis", tolerant_verdict=None)

    def test_functions_without_area_are_zero(self):
        for more in ((), NEAR):
            record = self.record("audit", REPORTS / "zero.functions.json", *more, code=1)
            self.assertHas(record, verdict="dependent", rank=2, redundant=[0, 1, 4, 5])


class Properties(Case):
    def properties(self, degree, *items, more=(), code=None):
        mesh = self.write("m.tmesh", f"degree {degree} 0\nbox 0 0 2 1\nv 1 0 1 r=-1\n")
        return self.record("audit", mesh, "--functions", functions(self, [degree, 0], *items),
                           "--properties", "--out", "out", *more, code=code)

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
        self.assertIn("none of", self.tmesh("audit", UNSTABLE, "--require", "same", code=2).stderr)

    def test_lr_functions_have_their_scaling_factors(self):
        require_overloads(self, [(CORPUS / "bases" / "both.lr.gz", 151, 115)])
        for name in ("t-junction.lr", "t-junction.g2"):
            self.tmesh("audit", CORPUS / "formats" / name, "--require", "unity", *NEAR)

    def test_a_factor_or_a_weight_that_is_not_positive(self):
        lr = (REPORTS / "unsplit.lr").read_text()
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
        file = REPORTS / "truncated.xml"
        for thb in (file, CORPUS / "formats" / "thb.xml", FAULTS / "manual-levels.xml"):
            self.tmesh("audit", thb, "--require", "unity,nonnegative")
        plain = self.write("hb.xml", file.read_text().replace("THB", "HB"))
        self.tmesh("audit", plain, "--require", "unity", code=1)
        for source, is_zero in ((file, True), (plain, False)):
            picture = self.tmesh("draw", source, "--function", 0, "--window", "0,0,1,1",
                                 "--no-legend").stdout
            self.assertEqual('class="fill"' not in picture, is_zero)


@unittest.skipUnless(SHARED.is_dir(), "the files of other software are not here")
class SharedRounding(SlowCase):
    def test_every_export(self):
        require_exports(self, SHARED / "rounded")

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
