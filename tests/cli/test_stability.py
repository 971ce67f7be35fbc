"""`stability`: its verdicts and their evidence."""
import json
import re
import shutil
import unittest
from fractions import Fraction
from pathlib import Path

from support import CORES, CORPUS, INDEX, UNSTABLE, Case

LITERATURE = CORPUS / "literature"


def ranks(mesh):
    """The cells by the ranks of their coordinates, which is the structural class."""
    cells = [[Fraction(x) for x in cell] for cell in json.loads(mesh)["cells"]]
    axes = [sorted({cell[k + axis] for cell in cells for k in (0, 2)}) for axis in (0, 1)]
    return sorted([axes[k % 2].index(x) for k, x in enumerate(cell)] for cell in cells)


class Stability(Case):
    def test_the_corpus(self):
        files = [file for file, row in INDEX.items() if row["verdict"] != "-"]
        for record in self.records("stability", *files, "--timeout", 600, "--out", "out"):
            row = INDEX[record["file"]]
            self.assertHas(record, verdict=row["verdict"], dimension=int(row["dimension"]))
            witnesses = record["witnesses"]
            self.assertEqual(len({w["dimension"] for w in witnesses}) > 1,
                             row["verdict"] == "unstable")
            for witness in witnesses:
                self.assertEqual(*(ranks(self.tmesh("convert", file, "--to", "json").stdout)
                                   for file in (witness["file"], record["file"])))
                if "algebraic" not in witness:
                    self.assertHas(witness, confirmed_by="reference",
                                   dimension=self.record("dim", witness["file"])["dimension"])

    def test_the_papers_condition_is_an_equality_of_cross_ratios(self):
        file = CORPUS / "paper" / "unstable-irregular.tmesh"
        self.assertHas(self.record("stability", file), dimensions=[64, 65], generic_dimension=64,
                       generic_proved=True, special=False)
        self.assertIn("(s5-s2)(s7-s4) / ((s4-s2)(s7-s5)) = (t5-t2)(t7-t4) / ((t4-t2)(t7-t5))",
                      self.tmesh("stability", file).stdout)
        self.assertHas(self.record("stability", UNSTABLE), special=True)

    def test_no_witness_is_written_that_cannot_be_read_back(self):
        mesh = (CORPUS / "paper" / "unstable-irregular.tmesh").read_text()
        for k, line in enumerate((7, 23, 41, 11, 43)):
            below = 10**1500 + 2 * k + 1
            mesh = re.sub(rf"\b{line}\b", f"{line * below + 1}/{below}", mesh)
        record = self.record("stability", self.write("long.tmesh", mesh), "--out", "out",
                             "--reference-limit", 1, "--timeout", 600)
        given, special = record["witnesses"]
        self.assertHas(self.record("dim", given["file"]), dimension=64)
        self.assertHas(special, dimension=65, file=None)
        self.assertIn("dimension 65 gets no file", record["warnings"][-1])

    def test_each_condition_holds_at_a_special_witness_only(self):
        names = ["mesh02", "mesh21", "mesh24", "mesh38", "mesh39", "mesh43", "mesh53"]
        for record in self.records("stability", *(CORPUS / "stability" / f"{name}.tmesh"
                                                  for name in names)):
            [[equation]] = record["conditions"]
            for witness in record["witnesses"]:
                values = {}
                for axis in "st":
                    x = {f"{axis}{k + 1}": Fraction(v) for k, v in enumerate(witness[axis])}
                    first, *inner, last = (line["name"] for line in record["lines"]
                                           if line["name"][0] == axis)
                    values.update(x)
                    values.update({k.upper(): (x[k] - x[first]) / (x[last] - x[k]) for k in inner})
                self.assertEqual(eval(equation["polynomial"].replace("^", "**"), values) == 0,
                                 witness["dimension"] > record["generic_dimension"])

    def test_the_jump_can_be_two(self):
        for name, dimensions in (("cycle-b", [36, 37]), ("cycle-b-quintic", [144, 146])):
            record = self.record("stability", LITERATURE / f"{name}.tmesh")
            self.assertEqual([w["dimension"] for w in record["witnesses"]], dimensions)

    def test_an_irrational_witness_comes_with_its_polynomial_and_interval(self):
        record = self.record("stability", CORPUS / "stability" / "mesh33.tmesh", "--out", "out")
        witness = record["witnesses"][1]
        self.assertHas(witness, algebraic=True, confirmed_by="number-field")
        low, high = (eval(witness["minimal_polynomial"].replace("^", "**"), {"a": Fraction(end)})
                     for end in witness["interval"])
        self.assertLess(low * high, 0)
        self.assertIn(witness["minimal_polynomial"], (self.folder / witness["file"]).read_text())

    def test_past_its_limit_the_reference_is_not_claimed(self):
        record = self.record("stability", UNSTABLE, "--limit", 0)
        self.assertEqual([w["confirmed_by"] for w in record["witnesses"]], ["fast", "fast"])

    def test_a_time_out_is_unknown_and_counts_the_parts(self):
        self.tmesh("generate", "--family", "bricks", "--cells", 100000, "--out", "big.tmesh")
        record = self.record("stability", "big.tmesh", "--timeout", "0.001", code=3)
        self.assertHas(record, verdict="unknown", witnesses=[], decided_by=None)
        self.assertRegex(record["reason"], r"time ran out .* 0 of \d+ core parts decided")

    def test_domains_with_holes_and_in_pieces(self):
        cells = self.tmesh("convert", UNSTABLE, "--cell-list").stdout
        island = self.write("island.tmesh", cells + "cell 20 20 21 21\n")
        self.assertHas(self.record("stability", island), dimensions=[64 + 16, 65 + 16])
        for record in self.records("dim", island, CORPUS / "awkward"):
            if record.get("disc") is False:
                self.assertNotEqual(self.record("stability", record["file"])["verdict"], "unknown")
                new = self.record("stabilize", record["file"], "--out", "new.tmesh")
                self.assertHas(self.record("stability", "new.tmesh"), verdict="stable",
                               dimension=new["new_dimension"], gap=record["gap"])

    def test_a_rim_is_one_polynomial(self):
        """Its 25 coefficients, and those of the strands that do not meet it."""
        [part] = self.record("explain", CORES / "undecided24.tmesh")["core"]
        self.assertHas(part, rows=36, columns=18)

    def test_drops_at_round_coordinates_near_the_given_ones(self):
        for name, radius, dimensions in (("24", "1/5", [42, 43]), ("40", "49/100", [42, 43]),
                                         ("32", None, [59, 60])):
            record = self.record("stability", CORES / f"undecided{name}.tmesh",
                                 *(("--within", radius) if radius else ()))
            self.assertHas(record, verdict="unstable", dimensions=dimensions)
            self.assertEqual({w["confirmed_by"] for w in record["witnesses"]}, {"reference"})
            if radius:
                given, other = ([*map(Fraction, w["s"] + w["t"])] for w in record["witnesses"])
                self.assertLessEqual(max(abs(a - b) for a, b in zip(given, other)),
                                     Fraction(radius))

    def test_it_names_the_step_that_decided(self):
        for file, step in ((CORPUS / "paper" / "figure1.tmesh", "deletion"), (UNSTABLE, "given"),
                           (LITERATURE / "cycle-a-stable.tmesh", "elimination"),
                           (CORPUS / "stability" / "mesh36.tmesh", "z3")):
            self.assertHas(self.record("stability", file), decided_by=step)

    def test_it_names_the_version_of_z3_if_that_decided(self):
        file = CORPUS / "stability" / "mesh36.tmesh"
        version = self.record("stability", file)["z3_version"]
        self.assertRegex(version, r"^\d+\.\d+\.\d+$")
        self.assertIn(f"Z3 {version}.", self.tmesh("stability", file).stdout)
        self.assertHas(self.record("stability", UNSTABLE, "--engine", "z3"), z3_version=version)
        self.assertNotIn("z3_version", self.record("stability", UNSTABLE, "--out", "out"))


class StabilityZ3Alone(Case):
    IRREGULAR = CORPUS / "paper" / "unstable-irregular.tmesh"

    def z3(self, file, *flags, **options):
        return self.record("stability", file, "--engine", "z3", "--timeout", 120, *flags, **options)

    def test_it_finds_drops_and_the_way_out_of_one(self):
        for file in (self.IRREGULAR, UNSTABLE):
            record = self.z3(file)
            self.assertHas(record, verdict="unstable", dimensions=[64, 65], decided_by="z3",
                           special=file == UNSTABLE, conditions=[])

    def test_an_irrational_witness_is_exact(self):
        record = self.z3(CORPUS / "stability" / "mesh44.tmesh")
        self.assertHas(record, verdict="unstable", dimensions=[67, 68])
        self.assertLessEqual({w["confirmed_by"] for w in record["witnesses"]},
                             {"reference", "number-field"})

    def test_it_honours_a_region(self):
        others = "s2,s3,s4,s5,s6,s7,t2,t3,t4,t5"
        moved = CORPUS / "paper" / "unstable-moved.tmesh"
        self.assertHas(self.z3(moved, "--fix", others + ",t7"), verdict="stable", ground="z3")
        self.assertHas(self.z3(UNSTABLE, "--fix", others + ",t7"), verdict="stable", dimension=65)
        self.assertHas(self.z3(moved, "--fix", others, "--within", "1e-6"), verdict="stable")
        given, other = self.z3(moved, "--fix", others)["witnesses"]
        for name in others.split(","):
            self.assertEqual(*(w[name[0]][int(name[1]) - 1] for w in (given, other)))

    def test_few_free_lines_prove_nothing(self):
        """No single line of this mesh can reach a drop, and Z3 says so at once."""
        record = self.record("stability", CORPUS / "stability" / "mesh03.tmesh", "--engine", "z3",
                             "--timeout", 1, code=None)
        self.assertIn(record["verdict"], ("unknown", "unstable"))

    def test_it_gives_no_distance(self):
        self.assertIn("--within", self.tmesh("stability", UNSTABLE, "--engine", "z3", "--distance",
                                             code=2).stderr)


@unittest.skipUnless(shutil.which("z3"), "the z3 program is not here")
class StabilityReplay(Case):
    def test_z3_gives_the_expected_answers(self):
        records = self.records("stability", LITERATURE, CORPUS / "stability" / "mesh36.tmesh",
                               "--out", "out")
        records += self.records("stability", CORPUS / "paper" / "unstable-irregular.tmesh",
                                "--engine", "z3", "--timeout", 600, "--out", "out")
        self.assertEqual(records[-1]["queries"][-1]["expected"], "sat")
        queries = {q["file"]: q["expected"] for r in records for q in r.get("queries", [])}
        self.assertEqual(set(map(Path, queries)),
                         {p.relative_to(self.folder) for p in self.folder.glob("out/*.smt2")})
        self.assertIn("unsat", queries.values())
        for file, expected in queries.items():
            self.assertIn(f":status {expected}", (self.folder / file).read_text())
            self.assertEqual(self.command("z3", file).stdout.strip(), expected)
