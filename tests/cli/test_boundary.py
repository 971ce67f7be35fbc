import json
import os
import shlex
import shutil
import unittest
from pathlib import Path

from support import CORPUS, ROOT, TMESH, UNSTABLE, Case, table

DATA = ROOT / "tests" / "data" / "boundary"
SIDES = ("left", "bottom", "right", "top")
GRID = "degree 2\nbox 0 0 4 3\nv 1 0 3\nv 2 0 3\nv 3 0 3\nh 1 0 4\nh 2 0 4\n"
HAS_CHECKER = Path(os.environ.get("TMESH_VERIFY", Path(TMESH).with_name("tmesh-verify"))).exists()


def squares(*rows):
    """A bilinear mesh with a cell for each #; the first row is the top one."""
    return "degree 1\n" + "".join(f"cell {i} {j} {i + 1} {j + 1}\n"
                                  for j, row in enumerate(reversed(rows))
                                  for i, mark in enumerate(row) if mark == "#")


def known_values():
    for row in table(DATA / "expected.tsv"):
        flag = ",".join(f"{side}={row[side]}" for side in SIDES)
        yield ((DATA / row["file"], "--boundary", flag),
               {"dimension": int(row["dimension"]), "boundary": [int(row[x]) for x in SIDES]})


class BoundaryValues(Case):
    def test_both_engines_give_the_known_values(self):
        for words, expected in known_values():
            self.assertHas(self.record("check", *words), status="agree", **expected)

    @unittest.skipUnless(HAS_CHECKER, "the checker is not built")
    def test_the_checker_accepts_them(self):
        for words, expected in known_values():
            self.assertHas(self.record("verify", *words), status="verified", **expected)

    def test_a_grid_loses_a_row_of_bsplines_for_each_derivative(self):
        for flag, dimension in (("-1", 30), ("0", 12), ("1", 2), ("left=1", 20), ("7", 0),
                                ("0,-1,-1,1", 15), ("Top=C0,right=0", 20)):
            self.assertHas(self.record("check", "-", "--boundary", flag, input=GRID),
                           dimension=dimension, status="agree")

    def test_notches_count_and_rims_stay_free(self):
        # A bilinear spline has a value at each vertex that no condition holds.
        for rows, dimension in ((("###", "#.#", "###"), 4), (("#.#", "#.#", "###"), 0),
                                (("##.", "#.#", "###"), 3), (("##.##", "##.##"), 2),
                                (("#####", "#...#", "#.#.#", "#...#", "#####"), 16)):
            self.assertHas(self.record("check", "-", "--boundary", 0, input=squares(*rows)),
                           dimension=dimension, status="agree")
        self.assertIn("rims of holes stay free", self.tmesh(
            "dim", "-", "--boundary", 0, input=squares("###", "#.#", "###")).stdout)

    def test_a_side_of_a_notch_is_named_by_where_the_domain_lies(self):
        self.assertHas(self.record("check", "-", "--boundary", "left=0",
                                   input=squares("#.#", "###")), dimension=7)

    def test_a_large_grid_has_no_core(self):
        self.tmesh("generate", "--family", "tensor", "--cells", 2000, "--out", "m.tmesh")
        for flag in ("0", "2", "top=1"):
            self.assertHas(self.record("explain", "m.tmesh", "--boundary", flag), core=[], h0=0)


class BoundaryInput(Case):
    def test_each_spelling_and_both_formats(self):
        cells = json.loads(self.tmesh("convert", "-", "--to", "json", input=GRID).stdout)
        texts = [GRID + line for line in ("boundary 0 -1 -1 1", "Boundary: C0, -1, -1, C1",
                                          "boundary top=1 left = 0", "boundary left 0 top 1")]
        texts += [json.dumps({**cells, "boundary": value})
                  for value in ([0, -1, None, 1], {"left": 0, "top": 1})]
        texts += [self.tmesh("convert", "-", "--to", to, input=texts[0]).stdout
                  for to in ("tmesh", "json")]
        for text in texts:
            self.assertHas(self.record("dim", "-", input=text), boundary=[0, -1, -1, 1],
                           dimension=15)
        self.assertHas(self.record("dim", "-", input="degree 2\nboundary left=0\n0 0 1 1\n"),
                       dimension=6)

    def test_the_flag_replaces_the_statement(self):
        self.assertHas(self.record("dim", "-", "--boundary", "left=1", input=GRID + "boundary 0"),
                       boundary=[1, -1, -1, -1], dimension=20)

    def test_faults_have_their_line_and_cause(self):
        for line, cause in (("boundary", "one order; or four"), ("boundary 0 1", "or four"),
                            ("boundary up=1", "a side is left"), ("boundary -2", "below -1"),
                            ("boundary top=1 top=1", "named twice"),
                            ("boundary left", "with their orders"),
                            ("boundary 0\nboundary 1", "a second, different boundary")):
            text = GRID + line
            self.assertRegex(self.tmesh("dim", "-", input=text, code=2).stderr,
                             f"-:{len(text.splitlines())}: .*{cause}")
        self.assertIn("with commas", self.tmesh("dim", UNSTABLE, "--boundary", 0, 1, 0, 1,
                                                code=2).stderr)


class BoundaryCommands(Case):
    def test_every_answer_states_it(self):
        for command in ("dim", "check", "explain", "verify", "stability", "stabilize", "basis"):
            words = (command, UNSTABLE, "--boundary", "left=0,top=1")
            run = self.tmesh(*words, code=None)
            self.assertIn("boundary orders left 0, top 1", run.stdout + run.stderr, command)
            self.assertHas(self.record(*words, code=None), boundary=[0, -1, -1, 1])
        self.assertHas(self.record("dim", UNSTABLE), boundary=[-1] * 4)
        self.assertIn("left 0, top 1", self.tmesh("draw", *words[1:]).stdout)
        self.assertIn("left 0, top 1", self.tmesh("explain", *words[1:], "--html").stdout)

    def test_audit_finds_the_functions_that_do_not_vanish(self):
        mesh = self.write("m.tmesh", GRID)
        self.tmesh("basis", mesh, "--out", "free.json")
        words = ("audit", mesh, "--functions", "free.json", "--boundary", "right=1")
        for more in ((), ("--tolerance", "1e-9")):
            record = self.record(*words, *more, code=1)
            self.assertHas(record, verdict="outside", dimension=20, missing=0)
            self.assertEqual(len(record["outside"]), 10)
            for jump in record["jumps"]:
                self.assertEqual((jump["on_boundary"], jump["edge"]["at"]), (True, 4))
        self.assertIn("does not vanish on the boundary s = 4", self.tmesh(*words, code=1).stdout)

    def test_a_librarys_count_is_of_another_space(self):
        self.assertHas(self.record("dim", CORPUS / "bases" / "dependent.lr.gz", "--boundary", 0),
                       comparison="incomparable")

    def test_witnesses_show_the_users_mesh(self):
        record = self.record("stability", UNSTABLE, "--boundary", 0, "--out", "out", "--verify",
                             code=None)
        self.assertHas(record, verdict="unstable", verified=HAS_CHECKER)
        free = self.record("stability", UNSTABLE)
        self.assertEqual((record["lines"], record["segments"]), (free["lines"], free["segments"]))
        for witness in record["witnesses"]:
            self.assertHas(self.record("check", witness["file"]), cells=37, boundary=[0] * 4,
                           dimension=witness["dimension"], status="agree")

    def test_stabilize_keeps_the_conditions(self):
        self.tmesh("stabilize", UNSTABLE, "--boundary", 0, "--out", "s.tmesh")
        self.assertHas(self.record("stability", "s.tmesh", "--verify", code=None), parts=0,
                       verdict="stable", boundary=[0] * 4, verified=HAS_CHECKER)

    def test_a_seed_keeps_its_mesh(self):
        plain, held = (self.tmesh("generate", "--seed", 5, *flags).stdout
                       for flags in ((), ("--boundary", 1)))
        self.assertEqual(held.replace("boundary 1 1 1 1\n", ""), plain)
        self.assertNotEqual(held, plain)

    def test_crosscheck_hands_the_conditions_over(self):
        us = shlex.quote(TMESH) + " dim --engine reference --json {}"
        words = ("crosscheck", "--boundary", 0, "--count", 10, "--keep", 1, "--against")
        self.tmesh(*words, us)
        self.tmesh(*words, us + " --boundary=-1", code=1)
        [shrunk] = (self.folder / "tmesh-failures").glob("*.tmesh")
        self.assertHas(self.record("dim", shrunk), cells=1, boundary=[0] * 4)

    def test_crosscheck_refuses_formats_that_cannot_state_them(self):
        self.write("m.tmesh", "degree 2\nbox 0 0 1 1\nboundary 0\n")
        for to, name in (("gismo", "a.xml"), ("insertions", "a.json")):
            self.tmesh("generate", "--to", to, "--max-cells", 20, "--out", name)
            words = ("crosscheck", "--keep", 0, "--against", "echo 999 # {}", "--format")
            for more in (["--boundary", "0"], [name, "--boundary", "top=0"], ["m.tmesh"]):
                self.assertIn("no place for", self.tmesh(*words, to, *more, code=2).stderr)
            self.assertHas(self.record(*words, "original", name, "--boundary", 0, code=1),
                           status="disagree", inherent=None)

    def test_crosscheck_takes_no_functions_for_the_zero_space_only(self):
        self.write("none.json", '{"degree": 2, "functions": []}')
        for order, status, code in ((1, "agree", 0), (0, "incomplete", 1)):
            mesh = self.write("m.tmesh", f"degree 2\nbox 0 0 1 1\nboundary {order}\n")
            for more in ((), ("--require", "independent"), ("--require", "local,nonnegative")):
                self.assertHas(self.record("crosscheck", mesh, "--against", ": {}; cat none.json",
                                           "--keep", 0, *more, code=code), status=status)

    @unittest.skipUnless(shutil.which("M2"), "Macaulay2 is not here")
    def test_macaulay2_agrees(self):
        for to in ("m2", "tmesh"):
            self.tmesh("generate", "--count", 10, "--max-cells", 14, "--degree", 2, "--to", to,
                       "--family", "bricks,notched", "--boundary", "0,-1,1,0", "--out", to)
        self.write("all.m2", "".join(f'load "m2/mesh{k}.m2"\n' for k in range(10)))
        self.assertEqual(self.command("M2", "--script", "all.m2").stdout.split(),
                         [str(record["dimension"]) for record in self.records("dim", "tmesh")])
