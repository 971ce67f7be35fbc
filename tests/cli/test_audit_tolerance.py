"""`audit --tolerance`, on numbers that were doubles."""
import copy
import gzip
import json
import unittest
from fractions import Fraction

from support import (CORPUS, FUNCTIONS, HATS, NEAR, READING, ROOT, SHARED, UNSTABLE, Case, SlowCase,
                     functions, piece, table)

TWO_CELLS = "degree 1 0\nbox 0 0 2 1\nv 1 0 1\n"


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


class AuditTolerance(Case):
    def test_what_libraries_export(self):
        require_exports(self, ROOT / "tests" / "data" / "rounded")

    def test_the_printed_numbers_never_answer_in_silence(self):
        for words, exact, near, rank in [
            (["twice.functions.json"], "independent", "dependent", 1),
            (["two-scale.functions.json"], "independent", "dependent", 16),
            (["noise.tmesh", "--functions", "noise.functions.json"], "outside", "basis", 3),
        ]:
            record = self.record("audit", *words, cwd=FUNCTIONS, code=int(exact == "outside"))
            self.assertHas(record, verdict=exact, tolerant_verdict=near, tolerance=None)
            self.assertIn("--tolerance", record["warnings"][0])
            self.assertHas(self.record("audit", *words, *NEAR, cwd=FUNCTIONS,
                                       code=int(near != "basis")),
                           verdict=near, rank=rank, warnings=None)
        self.assertHas(self.record("audit", CORPUS / "bases" / "basis.lr.gz"), warnings=None)

    def test_the_largest_jump_comes_first_in_decimals(self):
        words = ["audit", FUNCTIONS / "slip.mesh.json.gz", "--functions",
                 FUNCTIONS / "slip.functions.json.gz"]
        self.assertRegex(self.tmesh(*words, "--snap", code=1).stdout, r"first\n +f20: .* by 1\.3 ")
        self.assertIn("t = 0.9166666666666666,", self.tmesh(*words, code=1).stdout)
        self.assertHas(self.record(*words, *NEAR, code=1), outside=[20], missing=1)

    def test_near_lines_are_one_unless_a_cell_lies_between(self):
        self.assertRegex(self.tmesh("dim", READING / "tenths.json.gz", code=2).stderr,
                         r"overlapping .* \[0\.30000000000000004, .* --tolerance 1e-9")
        self.assertHas(self.record("dim", READING / "tenths.json.gz", *NEAR), dimension=291,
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
            record = self.record("audit", FUNCTIONS / "zero.functions.json", *more, code=1)
            self.assertHas(record, verdict="dependent", rank=2, redundant=[0, 1, 4, 5])


@unittest.skipUnless(SHARED.is_dir(), "the files of other software are not here")
class AuditToleranceSweep(SlowCase):
    def test_every_export(self):
        require_exports(self, SHARED / "rounded")
