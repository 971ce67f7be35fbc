"""`audit` in exact numbers. Relations are evaluated here by a recurrence of our own."""
import gzip
import json
import random
import re
import unittest
from fractions import Fraction

from support import CORPUS, FIGURE1, SHARED, Case, SlowCase, table

BASIS, DEPENDENT, INCOMPLETE, BOTH = (CORPUS / "bases" / f"{name}.lr.gz"
                                      for name in ("basis", "dependent", "incomplete", "both"))
TWO_CELLS = "degree 2 1\ncell 0 0 1 1\ncell 1 0 2 1\n"


def bspline(knots, x):
    if len(knots) == 2:
        return int(knots[0] <= x < knots[1])
    rising, falling = bspline(knots[:-1], x), bspline(knots[1:], x)
    return ((rising and rising * (x - knots[0]) / (knots[-2] - knots[0]))
            + (falling and falling * (knots[-1] - x) / (knots[-1] - knots[1])))


def lr_knots(path):
    lines = re.findall(r"^\d+: ?\[(.*?)\] x \[(.*?)\]", gzip.decompress(path.read_bytes()).decode(),
                       re.M)
    return [[[Fraction(x) for x in axis.split()] for axis in line] for line in lines]


def require_zero(case, relation, knots):
    """At a random point in the support of each of its functions."""
    chance = random.Random(1)
    for member in relation[:20]:
        s, t = (x[0] + (x[-1] - x[0]) * Fraction(chance.randrange(1, 9973), 9973)
                for x in knots[member["function"]])
        values = [Fraction(summand["coefficient"]) * bspline(knots[summand["function"]][0], s)
                  * bspline(knots[summand["function"]][1], t) for summand in relation]
        case.assertTrue(any(values))
        case.assertEqual(sum(values), 0)


def require_row(case, file, functions, rank, dimension):
    record = case.record("audit", file, "--out", "out", code=None)
    verdict = "dependent" if rank < functions else "incomplete" if rank < dimension else "basis"
    case.assertHas(record, functions=functions, rank=rank, dimension=dimension, outside=[],
                   missing=dimension - rank, verdict=verdict, exit_code=int(verdict != "basis"))
    case.assertEqual(len(record["relations"]), functions - rank)
    for relation in record["relations"]:
        require_zero(case, relation, lr_knots(file))
    if verdict != "basis":
        case.assertHas(case.record("audit", file, "--functions", record["basis_file"]),
                       verdict="basis")
    return record


class Audit(Case):
    def functions(self, degree, *functions):
        return self.write("f.json", json.dumps({"degree": degree, "functions": functions}))

    def test_each_verdict_with_its_evidence(self):
        require_row(self, BASIS, 70, 70, 70)
        require_row(self, DEPENDENT, 83, 82, 82)
        require_row(self, INCOMPLETE, 84, 84, 85)
        record = require_row(self, BOTH, 165, 164, 166)
        for picture in (*record["relation_pictures"], record["missing_picture"]):
            self.assertIn('class="fill"', (self.folder / picture).read_text())
        added = json.loads((self.folder / record["missing_file"]).read_text())["functions"]
        own = [{"knots": [list(map(str, x)) for x in knots]} for knots in lr_knots(BOTH)]
        self.assertHas(self.record("audit", BOTH, "--functions",
                                   self.functions(record["degree"], *own, *added), code=1),
                       verdict="dependent", missing=0)

    def test_the_requirement_sets_the_exit_code_and_a_batch_is_tallied(self):
        self.tmesh("audit", INCOMPLETE, "--require", "independent")
        self.tmesh("audit", DEPENDENT, "--require", "independent", code=1)
        self.assertIn("4 meshes: 1 basis, 2 dependent, 1 incomplete",
                      self.tmesh("audit", CORPUS / "bases", code=1).stdout)
        self.assertEqual({r["verdict"] for r in self.records("audit", CORPUS / "formats")},
                         {"basis"})
        self.assertIn("--functions", self.tmesh("audit", FIGURE1, code=2).stderr)

    def test_a_jump_has_its_edge_its_derivative_and_its_size(self):
        mesh = self.write("mesh.tmesh", TWO_CELLS)
        rounded = {"pieces": [{"cell": [0, 0, 1, 1], "bezier": [[1, 1]] * 3},
                              {"cell": [1, 0, 2, 1], "bezier": [[1, 1], [1, "1.000001"], [1, 1]]}]}
        file = self.functions(
            [2, 1], {"knots": [[0, 0, 1, 2], [0, 0, 1]]}, {"knots": [[0, 1, 1, 2], [0, 0, 1]]},
            rounded, {"knots": [[0, 0, "1.001", 2], [0, 0, 1]]})
        record = self.record("audit", mesh, "--functions", file, code=1)
        self.assertHas(record, verdict="outside", outside=[1, 2, 3], rank=4, missing=7)
        edge = {"direction": "v", "at": 1, "from": 0, "to": 1, "order": 1}
        self.assertHas(record["jumps"][0], edge=edge, derivative=1, relative_size=4)
        self.assertHas(record["jumps"][1], edge=edge, derivative=1,
                       relative_size=str(Fraction(2, 10**6) / Fraction("1.000001")))
        self.assertHas(record["jumps"][2], derivative=2, offset="1/1000")
        self.assertIn("f2: derivative 1 in s jumps across s = 1, from 0 to 1, by 2e-06",
                      self.tmesh("audit", mesh, "--functions", file, code=1).stdout)

    def test_functions_of_another_degree(self):
        mesh = self.write("mesh.tmesh", TWO_CELLS)
        lower = self.functions([1, 0], {"knots": [[0, 0, 2], [0, 1]]})
        self.assertHas(self.record("audit", mesh, "--functions", lower, code=1), missing=7)
        higher = self.functions([3, 0], {"knots": [[0, 0, 0, 0, 2], [0, 1]]})
        [jump] = self.record("audit", mesh, "--functions", higher, code=1)["jumps"]
        self.assertHas(jump, past_degree=True, derivative=3)

    def test_functions_count_on_the_domain_only(self):
        mesh = self.write("mesh.tmesh", "degree 0\ncell 0 0 1 1\ncell 2 0 3 1\n")
        file = self.functions([0, 0], {"knots": [[-5, "3/2"], [0, 9]]}, {"knots": [[0, 1], [0, 1]]},
                              {"knots": [[1, 2], [0, 1]]})
        record = self.record("audit", mesh, "--functions", file, code=1)
        self.assertHas(record, outside=[], rank=1, missing=1)
        self.assertEqual(sorted([s["function"] for s in r] for r in record["relations"]),
                         [[0, 1], [2]])

    def test_functions_without_a_mesh(self):
        hats = [{"knots": [s, [0, 1]]} for s in ([0, 1, 2], [1, 2, 3], [2, 3, 4], [0, 2, 4])]
        record = self.record("audit", self.functions([1, 0], *hats), "--out", "out", code=1)
        self.assertHas(record, verdict="dependent", rank=3, dimension=None, missing=None)
        self.assertEqual([s["coefficient"] for s in record["relations"][0]], [1, 2, 1, -2])
        file = self.functions([1, 0], *hats[1:])
        self.assertHas(self.record("audit", file), verdict="independent")
        self.assertIn("name the mesh", self.tmesh("audit", file, "--require", "basis",
                                                  code=2).stderr)

    def test_a_resumed_run_sees_changed_functions(self):
        for count, code in ((24, 0), (23, 1)):
            functions = json.loads(self.tmesh("basis", FIGURE1).stdout)["functions"][:count]
            self.tmesh("audit", FIGURE1, "--functions", self.functions([3, 3], *functions),
                       "--results", "r", code=code)


@unittest.skipUnless(SHARED.is_dir(), "the files of other software are not here")
class AuditSweep(SlowCase):
    def test_every_refined_surface(self):
        for row in table(SHARED / "bases" / "expected.tsv"):
            require_row(self, SHARED / "bases" / row["file"],
                        *(int(row[key]) for key in ("functions", "rank", "dimension")))
