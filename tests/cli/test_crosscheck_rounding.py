"""`crosscheck` blames no program for its rounding, and every program for its faults."""
import json
import shlex
import sys

from support import ADAPTERS, Case

KNOTS = [1.1234567, 1.2345678, 1.3456789]
# Runs an adapter, and rounds the numbers that it prints, or first those that it reads too.
ROUNDER = r"""
import contextlib, ctypes, io, re, runpy, sys
adapter, form, early, file = sys.argv[1:]
def shown(x):
    return repr(ctypes.c_float(x).value) if form == "single" else form % x
def rounded(text):
    return re.sub(r"\d+\.\d+(e-\d+)?", lambda number: shown(float(number[0])), text)
if early == "early":
    text = open(file).read()
    open(file, "w").write(rounded(text[text.index("<xml"):]))
sys.argv = [adapter, file]
with contextlib.redirect_stdout(io.StringIO()) as output:
    runpy.run_path(adapter, run_name="__main__")
print(rounded(output.getvalue()))
"""


class CrosscheckRounding(Case):
    def library(self, name, form="%.6g", when="late", fault=None):
        text = (ADAPTERS / f"{name}_refine.py").read_text()
        self.assertTrue(not fault or text.count(fault[0]) == 1)
        adapter = self.write("adapter.py", text.replace(*fault) if fault else text)
        words = [sys.executable, "-S", self.write("rounder.py", ROUNDER), adapter, form, when]
        to = "gismo" if name == "thb" else "insertions"
        return ["--against", shlex.join(map(str, words)) + " {}", "--format", to]

    def insertions(self, knots=KNOTS):
        a, b, c = knots
        return self.write("in.json", json.dumps({
            "degree": [2, 2], "knots": [[a, a, a, b, c, c, c]] * 2, "insertions": [
                {"direction": "v", "at": round(a + (b - a) * 0.37, 9), "from": a, "to": c,
                 "multiplicity": 1}]}))

    def boxes(self, knots=KNOTS, more=""):
        vector = " ".join(map(str, [knots[0]] * 2 + knots + [knots[-1]] * 2))
        axes = "".join(f'<Basis type="BSplineBasis" index="{k}"><KnotVector degree="2">'
                       f"{vector}</KnotVector></Basis>" for k in (0, 1))
        return self.write("in.xml", '<xml><Basis type="THBSplineBasis2" id="0">'
                          f'<Basis type="TensorBSplineBasis2">{axes}</Basis>'
                          f'<box level="1">0 0 2 2</box>{more}</Basis></xml>')

    def run_on(self, *words, code):
        return self.record("crosscheck", *words, "--keep", 0, code=code)

    def test_a_correct_library_is_not_blamed_and_passes_under_the_suggested_tolerance(self):
        for knots in (KNOTS, [100.1234567, 100.7345678, 101.3456789], [0.0123457, 0.0234568, 0.04]):
            form = "%f" if knots[0] < 1 else "%.6g"
            for name, when in (("lr", "late"), ("thb", "late"), ("thb", "early")):
                file = self.insertions(knots) if name == "lr" else self.boxes(knots)
                for wanted in ("same,unity", "independent"):
                    with self.subTest(knots=knots, name=name, when=when, wanted=wanted):
                        words = [file, *self.library(name, form, when), "--require", wanted]
                        record = self.run_on(*words, "--tolerance", "1e-5", code=3)
                        self.assertHas(record, status="unknown", tolerant_status="agree")
                        suggested = record["suggested_tolerance"]
                        self.assertHas(self.run_on(*words, code=1), tolerant_status="agree",
                                       inherent=None, suggested_tolerance=suggested)
                        self.run_on(*words, "--tolerance", suggested, code=0)

    def test_nor_is_one_that_prints_few_digits_or_computes_in_single_precision(self):
        for form in ("single", "%.4f", "%.5g"):
            for name, file in (("lr", self.insertions()), ("thb", self.boxes())):
                with self.subTest(form=form, name=name):
                    words = [file, *self.library(name, form), "--require", "same"]
                    record = self.run_on(*words, code=1)
                    self.assertHas(record, tolerant_status="agree", inherent=None)
                    self.run_on(*words, "--tolerance", record["suggested_tolerance"], code=0)
        words = [self.boxes([0, 1, 2], '<box level="2">0 0 2 2</box>'), "--require", "same"]
        self.assertHas(self.run_on(*words, *self.library("thb", "%.4f"), code=1),
                       tolerant_status="agree", inherent=None)

    def test_two_knots_that_are_printed_alike_are_no_fault(self):
        record = self.run_on(self.boxes([0, 0.5, 0.500000001, 1]), *self.library("thb"),
                             "--require", "same", code=1)
        self.assertHas(record, tolerant_status="unknown", inherent=None)

    def test_a_program_is_not_blamed_for_our_flags(self):
        words = [*self.library("thb", "%r"), "--require", "same", "--tolerance"]
        record = self.run_on(self.boxes([0, 0.5, 0.500000001, 1]), *words, "1e-6", code=3)
        self.assertIn("take a smaller one", record["reason"])
        words = [self.boxes([0, 1, 2]), *self.library("thb", "%r"), "--degree", 3]
        self.assertHas(self.run_on(*words, code=1), inherent=None)
        self.assertIn("the same degree",
                      self.tmesh("crosscheck", *words, "--keep", 0, code=1).stderr)

    def test_a_fault_is_blamed_through_the_rounding(self):
        for name, file, fault in (
                ("lr", self.insertions(), ("x.count(line.at) + 1) >=", "x.count(line.at) + 1) >")),
                ("thb", self.boxes(), ("c * x * y", "c * x * y * 1.02"))):
            words = [file, *self.library(name, fault=fault), "--require", "same"]
            for more in ((), ("--tolerance", "1e-9"), ("--tolerance", "1e-5")):
                record = self.run_on(*words, *more, code=1)
                self.assertEqual(record.get("tolerant_status", record["status"]), "different")
                self.assertIs(record["inherent"], False)

    def test_short_knots_that_came_back_whole_excuse_nothing(self):
        words = self.library("thb", "%r", fault=("c * x * y", "c * x * y * 1.0000001"))
        record = self.run_on(self.boxes([1.12346, 1.23458, 1.34568]), *words, "--require", "same",
                             "--tolerance", "1e-9", code=1)
        self.assertHas(record, status="different", inherent=False)

    def test_cells_too_thin_for_the_digits_leave_it_undecided(self):
        words = [self.boxes([1.1234567, 1.1238678, 1.1241234, 1.3456789]), "--require", "same",
                 "--tolerance", "1e-5"]
        record = self.run_on(*words, *self.library("thb", when="early"), code=3)
        self.assertIn("more digits", record["warnings"][0])
        self.run_on(*words, *self.library("thb", fault=("c * x * y", "c * x * y * 9")), code=1)

    def test_a_fault_does_not_shrink_to_a_matter_of_rounding(self):
        words = self.library("thb", fault=("c * x * y", "c * x * y * level"))
        file = self.boxes(more='<box level="2">0 0 2 2</box>')  # the fault needs this level
        self.tmesh("crosscheck", file, *words, "--require", "same", "--out", "out", code=1)
        [saved] = self.folder.glob("out/*.input.xml")
        self.assertIn('level="2"', saved.read_text())
        self.assertHas(self.run_on(saved, *words, "--require", "same", code=1), status="different",
                       tolerant_status=None, inherent=False)

    def test_undecided_local_independence_says_what_would_decide_it(self):
        mesh = self.write("m.tmesh", "degree 1 0\nbox 0 0 2 1\nv 1 0 1 r=-1\n")
        self.write("f.json", json.dumps({"degree": [1, 0], "functions": [
            {"pieces": [{"cell": [0, 0, 1, 1], "bezier": [[1], [0]]}]},
            {"pieces": [{"cell": [0, 0, 1, 1], "bezier": [["1/1000"], ["1/2000"]]},
                        {"cell": [1, 0, 2, 1], "bezier": [[1], [0]]}]}]}))
        words = [mesh, "--against", ": {}; cat f.json", "--require", "local"]
        self.assertIn("a smaller --tolerance",
                      self.run_on(*words, "--tolerance", "0.0007", code=3)["reason"])
        self.run_on(*words, "--tolerance", "1e-9", code=0)
        self.run_on(*words, code=0)
