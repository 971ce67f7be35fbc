"""Boundary conditions on single edges and on the rims of holes."""
import json
import shlex
import shutil
import unittest

from support import CORPUS, DATA, TMESH, UNSTABLE, Case, SlowCase, marks, table
from test_boundary import GRID, squares

EDGES = DATA / "edges"
PLATE = CORPUS / "boundary" / "plate.tmesh"
RING = squares("####", "#.##", "####", "####")
KNOWN = {EDGES / row["file"]: int(row["dimension"]) for row in table(EDGES / "expected.tsv")}


def segment(direction, at, start, end, order):
    return {"direction": direction, "at": at, "from": start, "to": end, "order": order}


class EdgeValues(Case):
    def test_the_fast_engine_gives_the_known_values(self):
        self.assertEqual([record["dimension"] for record in self.records("dim", *KNOWN)],
                         list(KNOWN.values()))

    def test_a_bilinear_spline_has_a_value_at_each_free_vertex(self):
        for statements, dimension in (("", 25), ("boundary holes=0", 21), ("boundary 0 holes=0", 5),
                                      ("boundary v 1 2 3", 23), ("boundary h 0", 20),
                                      ("boundary h 0 1/4 1/2", 23), ("boundary h 0 0 1 r=1", 21),
                                      ("boundary bottom=0\nboundary h 0 0 1 r=1", 18)):
            self.assertHas(self.record("check", "-", input=RING + statements), status="agree",
                           dimension=dimension)

    def test_an_island_is_held_with_its_hole(self):
        island = squares("#####", "#...#", "#.#.#", "#...#", "#####")
        for statement, dimension in (("boundary holes=0", 20), ("boundary v 2 2 3", 34)):
            self.assertHas(self.record("check", "-", input=island + statement), status="agree",
                           dimension=dimension)

    def test_the_sides_are_a_special_case(self):
        self.assertHas(self.record("dim", "-", input=GRID + "boundary v 0\nboundary h 3 r=1"),
                       dimension=self.record("dim", "-", "--boundary", "left=0,top=1",
                                             input=GRID)["dimension"])

    @unittest.skipUnless(shutil.which("M2"), "Macaulay2 is not here")
    def test_macaulay2_agrees(self):
        self.tmesh("convert", PLATE, "plate.m2")
        self.assertEqual(self.command("M2", "--script", "plate.m2").stdout.split(), ["41"])


class EdgeSweep(SlowCase):
    def test_the_reference_agrees_and_a_basis_passes_its_audit(self):
        for path, dimension in KNOWN.items():
            self.assertHas(self.record("check", path), status="agree", dimension=dimension)
            self.tmesh("basis", path, "--out", "b.json")
            self.assertHas(self.record("audit", path, "--functions", "b.json"), verdict="basis",
                           functions=dimension)


class EdgeInput(Case):
    def test_each_spelling_and_each_format(self):
        texts = [RING + lines for lines in ("boundary holes=1\nboundary v 0 1 3",
                                            "Boundary: holes = C1\nboundary vertical 0 3 1 C0",
                                            "boundary segment (0, 1.5) (0, 3)\nboundary holes 1")]
        edges = [segment("v", 0, 1, 3, 0)]
        free = json.loads(self.tmesh("convert", "-", "--to", "json", input=RING).stdout)
        texts += [json.dumps({**free, "boundary_edges": edges, key: value})
                  for key, value in (("holes", 1), ("boundary", {"holes": 1}))]
        texts += [self.tmesh(command, "-", "--to", to, input=texts[0]).stdout
                  for command, to in (("convert", "tmesh"), ("convert", "json"), ("draw", "tikz"))]
        for text in texts:
            self.assertHas(self.record("dim", "-", input=text), holes=1, boundary_edges=edges,
                           boundary=[-1] * 4, dimension=12, warnings=None)

    def test_faults_have_their_line_and_cause(self):
        for line, cause in (("boundary v 1 0 1", "not on the boundary"),
                            ("boundary v 1 2 4", r"not on the boundary .* beyond \(1, 3\)"),
                            ("boundary h 0 3 5", "not on the boundary"),
                            ("boundary h 9", "not on the boundary"),
                            ("boundary h 0 1 1", "length"), ("boundary h 0 0 1 r=-2", "below -1"),
                            ("boundary h 0 0 1 mult=2", "no multiplicity"),
                            ("boundary holes=0 holes=0", "named twice"),
                            ("boundary holes=0\nboundary holes=1", "a second, different")):
            text = RING + line
            self.assertRegex(self.tmesh("dim", "-", input=text, code=2).stderr,
                             f"-:{len(text.splitlines())}: .*{cause}")
        text = '{"degree": 1, "box": [0, 0, 2, 2],\n"boundary_edges": [\n%s]}'
        self.assertRegex(self.tmesh("dim", "-", input=text % json.dumps(segment("v", 1, 0, 2, 0)),
                                    code=2).stderr, "-:3: .*not on the boundary")

    def test_what_asks_nothing_is_said(self):
        for text, flags, notice in (
                (GRID + "boundary holes=0", (), "has no hole"),
                (GRID + "boundary 0\nboundary v 0 r=-1", (), "changes nothing"),
                (GRID + "boundary 1\nboundary v 0 r=0", (), "changes nothing"),
                (GRID + "boundary (0,0) (0,2)", (), "orders of the four sides"),
                (RING + "boundary v 0", ("--boundary", "holes=0"), "replaces all")):
            self.assertIn(notice, self.record("dim", "-", *flags, input=text)["warnings"][0])
        overlapping = GRID + "boundary v 0\nboundary v 0 0 1 r=1"
        self.assertNotIn("warnings", self.record("dim", "-", input=overlapping))

    def test_a_tspline_refuses_them(self):
        self.tmesh("generate", "--family", "tensor", "--cells", 100, "--degree", 2,
                   "--out", "m.tmesh")
        self.write("m.tmesh", (self.folder / "m.tmesh").read_text() + "boundary v 0\n")
        self.assertIn("sides", self.tmesh("dim", "m.tmesh", "--tspline", code=2).stderr)


class EdgeCommands(Case):
    def test_every_answer_and_picture_states_them(self):
        mesh = self.write("m.tmesh", PLATE.read_text() + "boundary v 0 1 3 r=1")
        words = "0 on holes, 1 on 1 segment"
        for command in ("dim", "check", "explain", "verify", "stability", "stabilize", "basis"):
            run = self.tmesh(command, mesh, code=None)
            self.assertIn(words, run.stdout + run.stderr, command)
            self.assertHas(self.record(command, mesh, code=None), holes=0,
                           boundary_edges=[segment("v", 0, 1, 3, 1)])
        self.assertIn(words, self.tmesh("explain", mesh, "--html").stdout)
        self.assertIn(words, " ".join(marks(self.tmesh("draw", mesh).stdout)[1]))

    def test_audit_finds_the_functions_that_do_not_vanish_on_a_rim(self):
        mesh = self.write("m.tmesh", RING)
        self.tmesh("basis", mesh, "--out", "free.json")
        for more in ((), ("--tolerance", "1e-9")):
            record = self.record("audit", mesh, "--functions", "free.json", "--boundary", "holes=0",
                                 *more, code=1)
            self.assertHas(record, verdict="outside", dimension=21, missing=0)
            self.assertEqual([jump["on_boundary"] for jump in record["jumps"]], [True] * 4)

    def test_witnesses_and_stable_meshes_keep_them(self):
        mesh = self.write("m.tmesh", UNSTABLE.read_text() + "boundary v -1\n")
        edges = self.record("dim", mesh)["boundary_edges"]
        for witness in self.record("stability", mesh, "--out", "out")["witnesses"]:
            self.assertHas(self.record("check", witness["file"]), boundary_edges=edges,
                           dimension=witness["dimension"], status="agree")
        self.tmesh("stabilize", mesh, "--out", "s.tmesh")
        self.assertHas(self.record("stability", "s.tmesh"), verdict="stable", boundary_edges=edges)

    def test_a_core_that_nothing_can_extend(self):
        """Two cells and an edge are zero, which leaves the values at two corners."""
        text = ("degree 1\ngrid 0 0 2 2 2\n"
                "boundary v 2 1 2\nboundary h 0 0 1 r=1\nboundary h 2 1 2 r=1\n")
        kept = self.record("stabilize", "-", input=text)
        self.assertHas(kept, status="stable", dimension=2, extensions=[], keeps_core=True)
        self.assertHas(self.record("stability", "-", input=kept["mesh"]), verdict="stable", parts=1)
        unstable = EDGES / "mesh10.tmesh"
        self.assertIn("cannot be extended", self.tmesh("stabilize", unstable, code=2).stderr)

    def test_crosscheck_hands_them_over(self):
        us = shlex.quote(TMESH) + " dim --engine reference --json {}"
        self.tmesh("crosscheck", PLATE, "--against", us)
        self.tmesh("crosscheck", PLATE, "--against", us + " --boundary 0", "--keep", 1, code=1)
        [shrunk] = (self.folder / "tmesh-failures").glob("*.tmesh")
        self.assertHas(self.record("dim", shrunk), holes=0, disc=False)


class Gates(Case):
    def test_an_expected_dimension(self):
        self.assertHas(self.record("dim", UNSTABLE, "--expect", 65), expected=65, exit_code=0)
        self.assertIn("FAILED", self.tmesh("dim", UNSTABLE, "--expect", 64, code=1).stdout)
        self.tmesh("dim", UNSTABLE, "--expect", 64, "--engine", "reference", "--limit", 1, code=3)

    def test_a_required_verdict(self):
        stable = self.write("grid.tmesh", GRID)
        for mesh, verdict, code in ((stable, "stable", 0), (stable, "unstable", 1),
                                    (UNSTABLE, "stable", 1), (UNSTABLE, "unstable", 0)):
            self.assertHas(self.record("stability", mesh, "--require", verdict, code=code),
                           required=verdict)
        self.tmesh("generate", "--family", "bricks", "--cells", 3000, "--out", "bricks.tmesh")
        self.assertHas(self.record("stability", "bricks.tmesh", "--require", "stable", "--timeout",
                                   0.001, code=3), verdict="unknown")

    def test_a_required_verdict_must_be_verified_if_that_is_asked(self):
        words = ("stability", CORPUS / "paper" / "unstable-irregular.tmesh", "--within", 0.01)
        self.tmesh(*words, "--require", "stable")
        self.assertHas(self.record(*words, "--verify"), verified=False)
        self.assertHas(self.record(*words, "--verify", "--require", "stable", code=3),
                       verdict="stable", verified=False)

    def test_only_a_small_gap_may_be_a_missing_cell(self):
        for text, asks in ((RING, True), (squares("##..", "##..", "####", "####"), False),
                           (RING + "boundary holes=0", False)):
            self.assertEqual("Is a cell missing" in self.tmesh("dim", "-", input=text).stdout, asks)
