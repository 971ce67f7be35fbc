"""`crosscheck` of programs that print functions."""
import json
import re
import shlex
import sys

from support import ADAPTERS, CORPUS, REFINEMENTS, TMESH, Case

DEPENDENT = CORPUS / "bases" / "dependent.lr.gz"
LIBRARY, THB = (shlex.join([sys.executable, "-S", str(ADAPTERS / name)]) + " {}"
                for name in ("lr_refine.py", "thb_refine.py"))


class CrosscheckLibraries(Case):
    def run_on(self, command, *words, code=1):
        return self.records("crosscheck", "--against", command, "--out", "out", *words, code=code)

    def test_a_dependent_refinement_is_shrunk_and_replays(self):
        records = self.run_on(LIBRARY, "--format", "insertions", "--degree", 2, "--count", 5,
                              "--require", "independent", "--keep", 1)
        self.assertEqual([r["status"] for r in records], ["agree"] * 4 + ["dependent"])
        [saved] = self.folder.glob("out/*.tmesh")
        self.assertLess(self.record("dim", saved)["cells"], records[4]["cells"] / 4)
        self.assertHas(self.record("audit", saved, "--functions",
                                   saved.with_suffix(".functions.json"), code=1),
                       verdict="dependent")
        replay = saved.read_text().splitlines()[2].replace("# Replay: tmesh", shlex.quote(TMESH))
        self.assertIn("dependent", self.command("sh", "-c", replay, code=1).stdout)

    def test_a_library_that_forgets_a_line_has_the_wrong_mesh(self):
        forgetful = "sed '/\"insertions\"/{n;d}' {} > {}.2; " + LIBRARY.replace("{}", "{}.2")
        self.write("in.json", json.dumps({"degree": 1, "knots": [[0, 0, 3, 3]] * 2})[:-1]
                   + ', "insertions": [\n{"direction": "v", "at": 1, "from": 0, "to": 3},\n'
                   '{"direction": "v", "at": 2, "from": 0, "to": 3, "multiplicity": 1}]}')
        forgetful = forgetful.replace(" > ", " | sed 's/\"degree\": 1/\"degree\": [1, 1]/' > ")
        [record] = self.run_on(forgetful, "in.json", "--format", "insertions", "--keep", 0)
        self.assertHas(record, status="wrong-mesh", inherent=False,
                       reason="in its mesh, s = 1 lacks t from 0 to 3, of multiplicity 1")

    def test_boxes_are_dropped_from_a_failure(self):
        ours = shlex.quote(TMESH) + " basis {}"
        self.run_on("echo a log; " + ours, "--format", "gismo", "--count", 3, "--max-cells", 100,
                    code=0)
        lossy = f"if grep -q 'level=.2' {{}}; then {ours} | sed 4d; else {ours}; fi"
        records = self.run_on(lossy, "--format", "gismo", "--count", 3, "--max-cells", 100,
                              "--keep", 1)
        self.assertIn("incomplete", [record["status"] for record in records])
        [saved] = self.folder.glob("out/*.input.xml")
        self.assertEqual(re.findall('level="(.)"', saved.read_text()), ["2"])

    def test_a_users_file_is_handed_over_unchanged(self):
        command = f"cmp {{}} {shlex.quote(str(DEPENDENT))} && gzip -dc {{}}"
        [record] = self.run_on(command, DEPENDENT, "--format", "original", "--keep", 0)
        self.assertHas(record, status="dependent")
        self.assertHas(record["audit"], rank=82)
        [record] = self.run_on(command + " | head -n 9", DEPENDENT, "--format", "original",
                               "--keep", 0)
        self.assertHas(record, status="unreadable")


class CrosscheckRefinements(Case):
    def status(self, command, *words, code=1):
        return self.record("crosscheck", "--against", command, "--out", "out", *words, code=code)

    def on_report(self, name, command, *words, **options):
        return self.status(command, REFINEMENTS / f"{name}.json", "--format", "insertions", *words,
                           **options)

    def planted(self, adapter, right, wrong):
        text = (ADAPTERS / adapter).read_text()
        self.assertEqual(text.count(right), 1)
        file = self.write(adapter, text.replace(right, wrong))
        return shlex.join([sys.executable, "-S", str(file)]) + " {}"

    def saved(self, suffix):
        [file] = self.folder.glob(f"out/*{suffix}")
        return file.read_text()

    def test_a_program_that_showed_nothing_does_not_pass(self):
        one = ["--count", 1, "--keep", 0, "--max-cells", 30]
        for more in ((), ("--require", "independent"), ("--require", "same")):
            record = self.status("cat {}", "--format", "gismo", *one, *more)
            self.assertHas(record, status="unreadable")
            self.assertIn("lists no functions", record["reason"])
        original = [DEPENDENT, "--format", "original", "--keep", 0]
        for command, status in [("gzip -dc {}; echo 82", "dependent"),
                                (": {}; echo 82", "unreadable"),
                                (""": {}; echo '{"degree": 2, "functions": []}'""", "incomplete")]:
            self.assertHas(self.status(command, *original, "--require", "independent"),
                           status=status)
        self.assertHas(self.status("gzip -dc {}; echo 82", *original), status="dependent")
        self.assertHas(self.status(": {}; echo 82", *original, code=0), status="agree")

    def test_functions_are_found_within_a_log(self):
        mesh = self.write("m.tmesh", "degree 0\nbox 0 0 1 1\n")

        def printing(knots, before="", after="", coefficient=1):
            self.write("output", before + json.dumps({"degree": 0, "functions": [
                {"knots": [knots, [0, 1]], "coefficient": coefficient}]}) + after)
            return [": {}; cat output", mesh, "--keep", 0]

        for before, after in (("", "\ndone\n1"), ('{"log": "}"}\n', "\n1"), ("log\n  ", "\n1")):
            self.assertHas(self.status(*printing([0, 0.5], before, after)), status="outside")
        self.assertIn("only the dimension",
                      self.status(*printing([1, 0], after="\n1"), code=0)["warnings"][0])
        self.assertHas(self.status(*printing([0, 1], coefficient=0), "--require", "local"),
                       status="incomplete")
        self.assertHas(self.status(*printing([0, 1e-12]), "--tolerance", "1e-9"),
                       status="unreadable")

    def test_a_lost_line_is_named_and_reported(self):
        record = self.on_report("lost-line",
                                f": {{}}; cat {shlex.quote(str(REFINEMENTS))}/lost-line.lr",
                                "--keep", 0)
        self.assertHas(record, status="wrong-mesh", inherent=False)
        self.assertIn("s = 1 lacks t from 0 to 1", record["reason"])
        self.on_report("lost-line",
                       f"cmp -s {{}} {shlex.quote(str(REFINEMENTS))}/lost-line.json && "
                       f"cat {shlex.quote(str(REFINEMENTS))}/lost-line.lr")
        for part in ("s = 1 lacks t from 0 to 1", "    1 x [1, 2] (2)", '"insertions"'):
            self.assertIn(part, self.saved(".report.txt"))
        self.assertEqual(self.saved(".output.txt"), (REFINEMENTS / "lost-line.lr").read_text())
        self.assertRegex(self.saved(".svg"), '(?s)class="fault".*>x2<')

    def test_a_fault_is_told_from_a_limit_of_the_method(self):
        unsplit = f": {{}}; cat {shlex.quote(str(REFINEMENTS))}/unsplit.lr"
        record = self.on_report("unsplit", unsplit, "--keep", 0)
        self.assertHas(record, status="incomplete", inherent=False)
        self.assertIn("17 functions, a basis", record["reason"])
        self.assertHas(self.on_report("unsplit", unsplit, "--require", "same"), status="different")
        self.assertIn("the B-spline [0, 0, 0, 2] x [0, 0, 1, 2]", self.saved(".report.txt"))
        record = self.on_report("inherent", LIBRARY, "--keep", 0)
        self.assertHas(record, status="incomplete", inherent=True, dimension=16)
        self.assertHas(record["audit"], functions=15)
        self.on_report("inherent", LIBRARY + "; echo 15", "--require", "same", code=0)
        self.assertHas(self.on_report("inherent", ": {}; echo 15", "--keep", 0), status="disagree",
                       inherent=True)
        self.assertHas(self.on_report("inherent", ": {}; echo 14", "--keep", 0), inherent=False)

    def test_a_count_of_hierarchical_bsplines_is_explained(self):
        count = shlex.quote(TMESH) + r""" dim --json {} | sed 's/.*"declared":\([0-9]*\).*/\1/'"""
        run = self.tmesh("crosscheck", "--against", count, "--format", "gismo", "--count", 6,
                         "--keep", 0, code=1)
        self.assertIn("the right number of hierarchical B-splines", run.stdout)
        self.assertIn("--require same", run.stdout)
        self.assertNotIn("a fault of the program", run.stdout)

    def test_same_passes_the_lr_library_and_fails_a_planted_bug(self):
        words = ["--format", "insertions", "--require", "same", "--orders", "edge", "--spacing",
                 "decimal", "--max-cells", 60, "--keep", 0]
        self.assertIn("200 agree",
                      self.tmesh("crosscheck", "--against", LIBRARY, *words, "--count", 200).stdout)
        buggy = self.planted("lr_refine.py", "x.count(line.at) + 1) >=", "x.count(line.at) + 1) >")
        records = self.records("crosscheck", "--against", buggy, *words, "--count", 3, code=1)
        self.assertIn("different", [record["status"] for record in records])

    def test_wrong_scaling_factors_fail_unity(self):
        words = ["--require", "same,unity", "--tolerance", "1e-9"]
        self.on_report("unsplit", LIBRARY, *words, code=0)
        buggy = self.planted("lr_refine.py", "weight * share", "weight")
        self.assertHas(self.on_report("unsplit", buggy, *words), status="not-unity", inherent=False)
        self.assertIn("do not sum to 1", self.saved(".svg"))

    def test_a_hierarchical_library_in_doubles(self):
        words = ["--format", "gismo", "--spacing", "decimal", "--max-cells", 60, "--keep", 0,
                 "--require", "same,unity,nonnegative,independent"]
        self.tmesh("crosscheck", "--against", THB, *words, "--count", 8, "--tolerance", "1e-9")
        for record in self.records("crosscheck", "--against", THB, *words, "--count", 8, code=1):
            if record["status"] != "agree":
                self.assertHas(record, tolerant_status="agree")
                self.assertIn("--tolerance", record["warnings"][0])
        buggy = self.planted("thb_refine.py", "c * x * y", "c * x * y * 1.000001")
        self.assertHas(self.status(buggy, *words, "--count", 1, "--tolerance", "1e-9"),
                       status="different")

    def test_snap_and_tolerance_reach_the_output(self):
        mesh = self.write("m.tmesh", "degree 0\nbox 0 0 1 1\nv 1/3 0 1\n")
        self.write("f.json", json.dumps({"degree": 0, "functions": [
            {"knots": [[0, 1 / 3], [0, 1]]}, {"knots": [[1 / 3, 1], [0, 1]]}]}))
        self.assertHas(self.status(": {}; cat f.json", mesh, "--keep", 0), status="outside")
        run = self.tmesh("crosscheck", mesh, "--against", ": {}; cat f.json", "--keep", 0, code=1)
        self.assertIn("outside (by rounding only)", run.stdout)
        for flags in (["--snap"], ["--tolerance", "1e-9"]):
            self.status(": {}; cat f.json", mesh, *flags, code=0)

    def test_same_needs_a_refinement(self):
        for words in ((), (DEPENDENT, "--format", "original")):
            self.assertIn("--require same", self.tmesh("crosscheck", "--against", "cat {}", *words,
                                                       "--require", "same", code=2).stderr)
