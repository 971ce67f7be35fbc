import json
import random
import shlex
import subprocess
import sys
from xml.etree import ElementTree

from support import CORPUS, FIGURE1, ROOT, Case, cap_memory, table

DATA = ROOT / "tests" / "data" / "tsplines"
DEPENDENT = CORPUS / "tsplines" / "dependent.json"
LIBRARY = shlex.join([sys.executable, str(ROOT / "examples" / "adapters" / "tspline.py")]) + " {}"
# Two T-junctions, at (2, 1) and (1, 2), whose extensions meet at (2, 2).
CORNER = "degree 3\nbox 0 0 3 3\nv 1 0 3\nh 1 0 3\nv 2 0 1\nh 2 0 1\n"
L_CORNER = (("v", 5, 0, 5), ("h", 5, 0, 5))


def control(*segments, knots=(0, 0, 0, 0, 1, 2, 3, 3, 3, 3), whole=(0, 1, 2, 3, 4, 6, 7, 8, 9)):
    """A bicubic file, in which the first of the further segments is on line 3."""
    every = [*segments, *((d, k, 0, len(knots) - 1) for d in "hv" for k in whole)]
    return (f'{{"degree": 3, "knots": {json.dumps([knots, knots])},\n"control": [\n'
            + ",\n".join(json.dumps(dict(zip(("direction", "at", "from", "to"), segment)))
                         for segment in every) + "]}\n")


def tspline(degree, knots, segments):
    return json.dumps({"degree": degree, "knots": knots, "control": [
        dict(zip(("direction", "at", "from", "to"), segment)) for segment in segments]})


def grid(degree, *knots):
    return tspline(degree, knots, [(d, k, 0, len(knots[1 - axis]) - 1)
                                   for axis, d in enumerate("vh") for k in range(len(knots[axis]))])


def with_corners(rng):
    """A grid that loses random inner edges, and then those that are left with a loose end."""
    degree = rng.choice([(3, 3), (1, 1), (3, 1), (2, 3), (1, 2), (5, 3), (0, 1), (3, 4)])
    knots = [[0] * (p + 1) + sorted(rng.sample([*range(1, 9)] * 2, 5)) + [9] * (p + 1)
             for p in degree]
    edges = {(axis, line, k) for axis in (0, 1) for line in range(len(knots[axis]))
             for k in range(len(knots[1 - axis]) - 1)
             if not (0 < line - degree[axis] < 6 and 0 <= k - degree[1 - axis] < 6
                     and rng.random() < 0.3)}

    def is_loose(axis, line, at):
        return len(edges & {(axis, line, at), (axis, line, at - 1),
                            (1 - axis, at, line), (1 - axis, at, line - 1)}) == 1

    while loose := {(a, line, k) for a, line, k in edges
                    if is_loose(a, line, k) or is_loose(a, line, k + 1)}:
        edges -= loose
    return tspline(degree, knots, [("vh"[a], line, k, k + 1) for a, line, k in sorted(edges)])


class TSplineAudits(Case):
    def test_the_known_values(self):
        records = {r["file"]: r for r in self.records("audit", DATA, "--properties", code=1)}
        for row in table(DATA / "expected.tsv"):
            record = records.pop(f"{DATA / row.pop('file')}.gz")
            self.assertHas(record, outside=[], exit_code=int(row["rank"] != row["functions"]),
                           **{key: json.loads(x) for key, x in row.items() if x != "-"})
            self.assertEqual(not record["crossings"], record["analysis_suitable"])
        self.assertEqual(records, {})

    def test_the_relation_of_the_dependent_one(self):
        [relation] = self.record("audit", DEPENDENT, code=1)["relations"]
        self.assertEqual([summand["coefficient"] for summand in relation], [3, -3, -1])

    def test_it_need_not_span_unless_that_is_required(self):
        file = DATA / "tspline02.json.gz"
        self.assertIn("need not span the space of its Bezier mesh",
                      self.tmesh("audit", file).stdout)
        self.tmesh("audit", file, "--require", "basis", code=1)

    def test_a_mesh_as_a_control_mesh_and_its_crossing(self):
        record = self.record("audit", "-", "--tspline", "--out", "out", input=CORNER)
        self.assertHas(record, analysis_suitable=False, functions=31, crossings=[[
            {"direction": "h", "at": 5, "from": 3, "to": 7, "junction": [4, 5], "s": 1, "t": 2},
            {"direction": "v", "at": 5, "from": 3, "to": 7, "junction": [5, 4], "s": 2, "t": 1}]])
        self.assertTrue((self.folder / record["control_picture"]).exists())
        written = self.tmesh("convert", "-", "--to", "tspline", input=CORNER).stdout
        self.assertHas(self.record("audit", "-", input=written), crossings=record["crossings"],
                       dimension=record["dimension"])

    def test_a_grid_gives_the_tensor_product_basis_in_any_degree(self):
        grid = "box 0 0 3 2\nv 1 0 2 mult=2\nv 2 0 2\nh 1 0 3\n"
        for degree in ("1,0", "2", "2,3", "5,4"):
            record = self.record("audit", "-", "--tspline", "--degree", degree, "--require",
                                 "basis,unity,local", input=grid)
            self.assertHas(self.record("dim", "-", "--degree", degree, input=grid),
                           dimension=record["functions"])

    def test_unclamped_knots_have_the_usual_domain(self):
        text = control(("h", 5, 0, 9), ("v", 5, 0, 9), knots=tuple(range(10)))
        self.assertHas(self.record("audit", "-", "--require", "basis,unity", input=text),
                       functions=36, cells=9)
        self.assertIn("box 3 3 6 6", self.tmesh("convert", "-", input=text).stdout)

    def test_other_functions_are_compared_with_the_blending_functions(self):
        self.tmesh("convert", "-", "t.json", "--to", "tspline",
                   input=control(("h", 5, 0, 9), ("v", 5, 0, 4)))
        printed = subprocess.check_output(shlex.split(LIBRARY.format("t.json")), cwd=self.folder)
        family = json.loads(printed)
        words = ("audit", "t.json", "--functions", "-")
        self.assertHas(self.record(*words, input=json.dumps(family)), warnings=None)
        count = len(family["functions"])
        family["functions"][:2] = [{"knots": [[0, 0, 0, 0, 3]] * 2}]
        self.assertIn(f"1 of them are no blending functions, and 2 of its {count} are absent",
                      self.record(*words, input=json.dumps(family))["warnings"][0])

    def test_answers_name_the_bezier_mesh(self):
        for command in ("dim", "audit", "basis", "stability"):
            run = self.tmesh(command, "-", "--tspline", input=CORNER)
            self.assertIn("a Bezier mesh of", run.stdout + run.stderr)
        self.assertIn("--to tspline", self.tmesh("convert", DEPENDENT).stderr)
        words = ("convert", DEPENDENT, "--to", "tspline", "--degree")
        self.assertIn("keeps its own degree", self.tmesh(*words, 4).stderr)
        self.assertEqual(self.tmesh(*words, 3).stderr, "")

    def test_every_command_takes_one(self):
        for command in ("dim", "check", "explain", "stability", "stabilize", "basis"):
            self.assertHas(self.record(command, DEPENDENT), dimension=56, cells=6)
        self.assertHas(self.record("verify", DEPENDENT, code=None), dimension=56)
        self.tmesh("fuzz", DEPENDENT, "--count", 2)
        self.assertHas(self.record("audit", DEPENDENT, "--boundary", 0, code=1), verdict="outside")
        self.assertHas(self.record("audit", DEPENDENT, "--functions", DEPENDENT, code=1), rank=39)


class TSplineInput(Case):
    def test_faults_have_their_line_and_place(self):
        across = ("h", 5, 0, 9)
        for text, line, cause in (
                (control(("v", 5, 0, 5)), 3, r"v 5 0 5 ends inside a cell, at \(5, 5\)"),
                (control(*L_CORNER).replace('"degree": 3', '"degree": 2'), 4,
                 r"meet in an L at \(5, 5\); where both degrees are even"),
                (control(("v", 5, 0, 6), ("v", 5, 4, 9)), 4, "v 5 4 9 overlaps v 5 0 6 of line 3"),
                (control(across, across), 4, "overlaps"),
                (control(("v", 10, 0, 9)), 3, "v 10 0 9 is out of range.* 0 to 9 in s"),
                (control(("v", 5, 0, 10)), 3, "out of range"),
                (control(("v", 5, -1, 9)), 3, "an index"),
                (control(("v", 4.5, 0, 9)), 3, "an index"),
                (control(("v", 5, 4, 4)), 3, "no length"),
                (control(("v", 5, 0)), 3, "with the key 'to'"),
                (control(across)[:150], 3, "invalid JSON"),
                (control(knots=(0, 0, 0, 0, 2, 1, 3, 3, 3, 3)), 1, "decrease in s, at the index 5"),
                (control(whole=(3, 4, 5, 6)), 1, "no control segment .* index line 1 in s"),
                (control().replace("{", '{"weights": [],', 1), 1, "rational T-splines"),
                (control(knots=(0, 0, 0, 1, 1, 1, 1, 3, 3, 3)), 1, "the domain is empty"),
                (control(whole=(0, 1, 3, 4, 5, 6, 7, 8, 9)), 1, "index line 2 does not run"),
                (control().replace('"degree": 3,', ""), 1, "needs its degree"),
                ('{"degree": 3, "control": []}', 1, "the key 'knots'")):
            self.assertRegex(self.tmesh("audit", "-", input=text, code=2).stderr,
                             f"-:{line}: .*{cause}")

    def test_what_the_theory_excludes_is_named(self):
        across = ("h", 5, 0, 9)
        for text, cause in (
                (control(across, ("v", 5, 0, 4), ("v", 5, 5, 9)),
                 r"\(5, 4\) and \(5, 5\) face each other"),
                (control(across, ("v", 5, 2, 9)), r"\(5, 2\) is too near the side"),
                (control(across, ("v", 3, 0, 5), ("h", 3, 0, 9),
                         whole=(0, 1, 2, 4, 6, 7, 8, 9)), "vertical index line 3 does not run"),
                (control(across), "no control segment lies on the index line 5 in s,")):
            self.assertRegex(self.record("audit", "-", input=text)["warnings"][0], cause)
        quadratic = control(whole=range(10)).replace('"degree": 3', '"degree": 2')
        self.assertIn("more than 3 times",
                      self.record("audit", "-", input=quadratic, code=1)["warnings"][0])
        self.assertHas(self.record("audit", "-", input=control(across, ("v", 5, 0, 4))),
                       warnings=None)

    def test_a_mild_fault_hides_no_other(self):
        whole = [("h", k, 0, 9) for k in range(10)]
        short = ("v", 3, 1, 9)
        for rest, cause in (((0, 1, 2, 4, 5, 7, 8, 9), "vertical index line 6 does not run"),
                            ((0, 1, 2, 4, 5, 9), r"line 6 does not run .*\(nor do 7, 8\)")):
            text = control(short, *whole, *(("v", k, 0, 9) for k in rest), whole=())
            self.assertRegex(self.tmesh("dim", "-", input=text, code=2).stderr, cause)
        text = control(short, ("v", 6, 1, 9), ("h", 3, 0, 9), ("h", 6, 0, 9),
                       whole=(0, 1, 2, 4, 5, 7, 8, 9))
        self.assertIn("line 3 does not run from side to side (nor does 6)",
                      self.record("dim", "-", input=text)["warnings"][0])

    def test_absent_lines_do_not_pass_for_an_empty_domain(self):
        error = self.tmesh("dim", "-", input=control(whole=(0, 1, 2, 4, 7, 8, 9)), code=2).stderr
        self.assertRegex(error, "horizontal index line 3 .*nor does 6.*vertical index line 3")
        self.assertNotIn("empty", error)

    def test_a_smaller_domain_is_named(self):
        clamped, short = [0, 0, 0, 1, 2, 2, 2], [0, 0, 1, 2, 3, 3]
        for s, t, domain, cause in ((short, clamped, "[1, 2] x [0, 2]", "the end knots come p"),
                                    (clamped, short + [3], "[0, 2] x [1, 3]", "an end knot comes"),
                                    (clamped, [*range(7)], "[0, 2] x [2, 4]", None)):
            [warning] = self.record("dim", "-", input=grid(2, s, t))["warnings"]
            self.assertIn("the domain is " + domain, warning)
            self.assertIn(cause, warning) if cause else self.assertNotIn("Rhino", warning)
        self.assertRegex(self.tmesh("dim", "-", input=grid(2, [0, 0, 1, 1], clamped),
                                    code=2).stderr, "domain is empty.*p times, not p [+] 1")

    def test_anchors_are_counted_before_the_mesh_is_made(self):
        lines = "".join(f"{d} {k} 0 200\n" for d in "hv" for k in range(1, 200))
        for text, flags in ((grid(3, *[[*range(6000)]] * 2), ()),
                            (grid((2, 3), *[[*range(6000)]] * 2), ()),
                            (grid(2, *[[*range(6000)]] * 2), ()),
                            ("degree 30\nsmoothness 0\nbox 0 0 200 200\n" + lines, ["--tspline"])):
            self.assertIn("functions are past the limit", self.tmesh(
                "dim", "-", *flags, input=text, code=2, preexec_fn=cap_memory).stderr)

    def test_a_mesh_that_is_no_control_mesh(self):
        for text, cause in (("cell 0 0 1 2\ncell 1 0 2 1", r"lacks \[1, 2\] x \[1, 2\]"),
                            ("box 0 0 2 2\nv 1 0 2 r=3", "v 1 0 2 is not below the degree"),
                            ("box 0 0 2 2\nv 1 0 2\nh 1 0 2\nh 1 0 1 r=0", "h 1 0 2 changes")):
            self.assertRegex(self.tmesh("dim", "-", "--tspline", "--degree", 3, input=text,
                                        code=2).stderr, cause)


class ValenceTwo(Case):
    def test_an_l_is_read_but_is_not_analysis_suitable(self):
        text = control(*L_CORNER)
        record = self.record("audit", "-", input=text)
        self.assertHas(record, functions=5 * 5 + 3 + 3 + 1, outside=[], analysis_suitable=False)
        self.assertIn("meet in an L at the indices (5, 5)", record["warnings"][0])
        written = json.loads(self.tmesh("convert", "-", "--to", "tspline", input=text).stdout)
        self.assertCountEqual(written["control"], json.loads(text)["control"])
        closed = control(("v", 5, 0, 5), ("h", 5, 0, 6))
        lines = [next(e.get("d") for e in ElementTree.fromstring(
            self.tmesh("draw", "-", input=one).stdout) if e.get("class") == "line")
            for one in (text, closed)]
        self.assertNotEqual(*lines)

    def test_the_functions_are_those_of_the_example_and_lie_in_the_space(self):
        rng = random.Random(1)
        for k in range(40):
            self.write(f"all/{k}.json", with_corners(rng))
        audits = self.records("audit", "all", code=None)
        self.assertEqual([record.get("outside") for record in audits], [[]] * 40)
        cornered = [r for r in audits if any("in an L" in w for w in r.get("warnings", []))]
        self.assertGreater(len(cornered), 30)
        self.assertFalse(any(record["analysis_suitable"] for record in cornered))
        self.tmesh("crosscheck", "all", "--against", LIBRARY, "--tspline", "--require", "same")

    def test_a_failure_at_an_l_is_shrunk(self):
        self.assertIn("different", self.tmesh(
            "crosscheck", self.write("t.json", control(*L_CORNER)), "--against",
            LIBRARY + " --skip-junctions", "--tspline", code=1).stdout)

    def test_nested_rectangles_are_the_frame(self):
        for m, n in ((3, 3), (2, 2), (1, 1), (2, 3)):
            knots = [[0] * (p + 1) + [1] + [2] * (p + 1) for p in (m, n)]
            s, t = 2 * m + 2, 2 * n + 2
            rings = [("v", m + 1, 0, t), ("h", n + 1, 0, s)]
            for i, j in zip(range(m, 0, -1), range(n, 0, -1)):
                rings += [("v", i, j, t - j), ("v", s - i, j, t - j),
                          ("h", j, i, s - i), ("h", t - j, i, s - i)]
            rings += [("h", j, 0, s) for j in (1, t - 1) if n > m]
            drawn = tspline((m, n), knots, rings)
            record = self.record("audit", "-", input=drawn)
            self.assertHas(record, verdict="basis", functions=(m + 2) * (n + 2))
            self.assertIn("nested rectangles", record["warnings"][0])

    def test_a_point_within_a_straight_line_is_not_dropped_in_silence(self):
        text = control(("h", 5, 0, 5), ("h", 5, 5, 9), ("v", 5, 0, 4))
        self.assertRegex(self.record("audit", "-", input=text)["warnings"][0],
                         r"end to end .* \(5, 5\)")
        text = control(("h", 5, 0, 4), ("h", 5, 4, 9), ("v", 5, 0, 4))
        self.assertHas(self.record("audit", "-", input=text), warnings=None)


class TSplinePictures(Case):
    def test_anchors_extensions_and_crossings(self):
        root = ElementTree.fromstring(
            self.tmesh("draw", "-", "--tspline", "--no-legend", input=CORNER).stdout)
        strokes = {e.get("class"): e.attrib["d"].count("M")
                   for e in root if e.get("stroke-linecap")}
        self.assertEqual([strokes[kind] for kind in ("h-extension", "v-extension", "crossing")],
                         [1, 1, 2])
        self.assertEqual(sum(e.tag.endswith("circle") for e in root), 31)

    def test_the_bezier_mesh_and_a_function(self):
        for flags in (("--bezier",), ("--function", 17)):
            self.assertNotIn("anchor<", self.tmesh("draw", DEPENDENT, *flags).stdout)
        self.tmesh("draw", FIGURE1, "--bezier", code=2)


class TSplineLibraries(Case):
    def test_the_example_agrees(self):
        records = self.records("crosscheck", "--against", LIBRARY, "--format", "tspline",
                               "--count", 12, "--max-cells", 60)
        self.assertEqual([record["status"] for record in records], ["agree"] * 12)
        self.tmesh("crosscheck", FIGURE1, "--tspline", "--smoothness", 2, "--against", LIBRARY)

    def test_under_boundary_conditions_it_gives_those_that_vanish(self):
        words = ("crosscheck", "--against", LIBRARY, "--tspline", "--boundary", "left=0,top=1")
        self.tmesh(*words, "--count", 6, "--max-cells", 60)
        unclamped = control(knots=[*range(10)], whole=range(1, 9))  # and without its sides
        self.tmesh(*words, self.write("t.json", unclamped))
        deaf = f"sed -i /boundary/d {{}} && {LIBRARY}"
        self.assertIn("t.json, boundary orders left 0, top 1: different",
                      self.tmesh(*words[:2], deaf, *words[3:], "t.json", "--keep", 0,
                                 code=1).stdout)
        self.assertIn("go as they are", self.tmesh(
            "crosscheck", "--against", "echo 9 #{}", "--format", "original", "--boundary", 0,
            self.write("m.tmesh", "degree 4\nbox 0 0 1 1\n")).stderr)

    def test_a_dependence_is_no_fault_of_the_library(self):
        words = ("crosscheck", DEPENDENT, "--against", LIBRARY, "--format", "tspline", "--keep", 0)
        self.assertHas(self.record(*words, code=1), status="dependent", inherent=True)
        self.assertHas(self.record(*words, "--require", "unity", code=1), status="not-unity",
                       inherent=True)
        self.assertHas(self.record(*words, "--require", "same"), status="agree")

    def test_a_bug_is_shrunk_and_replays(self):
        output = self.tmesh("crosscheck", "--against", LIBRARY + " --skip-junctions", "--tspline",
                            "--degree", 3, "--count", 1, "--max-cells", 40, "--out", "out",
                            code=1).stdout
        self.assertRegex(output, r"different \(a fault of the program\); shrunk to 4 cells")
        self.assertEqual(len(list(self.folder.glob("out/*.control.svg"))), 1)
        replay = shlex.split(output.split("replay: ")[1].splitlines()[0])
        self.assertIn("different", self.tmesh(*replay[1:], code=1).stdout)

    def test_generate_gives_both_kinds(self):
        self.tmesh("generate", "--to", "tspline", "--count", 20, "--max-cells", 80, "--out", "all")
        records = self.records("audit", "all")
        self.assertEqual({record["analysis_suitable"] for record in records}, {True, False})
        self.assertFalse(any("warnings" in record for record in records))
        self.assertEqual(self.tmesh("generate", "--tspline", "--max-cells", 80).stdout,
                         (self.folder / "all" / "mesh00.json").read_text())
