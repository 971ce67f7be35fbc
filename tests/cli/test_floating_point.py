"""Numbers past the range of doubles, and the bounds under other flags of the compiler."""
import itertools
import json
import platform
import shlex
from pathlib import Path

from support import NEAR, ROOT, TMESH, Case, SlowCase, functions

BUILD = Path(TMESH).parent


class PastTheRangeOfDoubles(Case):
    def test_a_knot_is_moved_by_what_no_double_holds(self):
        for exponent, moved in ((400, "1e+386"), (-400, "1e-414"), (100, 1e86)):
            side, knot = f"1e{exponent}", f"5e{exponent - 1}"
            mesh = self.write("m.tmesh", f"degree 2\nbox 0 0 {side} {side}\n"
                                         f"v 5.0000000000001e{exponent - 1} 0 {side}\n")
            file = functions(self, [2, 2], {"knots": [[0, 0, 0, knot], [0, 0, 0, side]]})
            words = ("audit", mesh, "--functions", file, *NEAR)
            self.assertHas(self.record(*words, code=1), verdict="incomplete", rank=1, moved=moved)
            self.assertIn(f"moved by up to {moved} ", self.tmesh(*words, code=1).stdout)

    def test_the_scale_changes_no_answer(self):
        for s, t in ((900, 900), (-900, -900), (900, -900)):
            lines = [f"v {k}e{s} 0 {6 if k < 3 else 3}e{t}" for k in (1, 3)]
            mesh = self.write("m.tmesh", "\n".join(
                ["degree 2", f"box 0 0 7e{s} 6e{t}", f"h 3e{t} 0 7e{s}", *lines, ""]))
            self.assertHas(self.record("basis", mesh, "--condition", "1e400", "--out", "b.json"),
                           status="basis", dimension=17)
            record = self.record("audit", mesh, "--functions", "b.json", *NEAR, "--properties",
                                 "--out", "found")
            self.assertHas(record, verdict="basis", nonnegative=True)
            for words in (("draw", "--out", "m.svg"), ("explain",), ("stabilize",),
                          ("stability", "--within", f"1e{s}", "--distance")):
                self.assertNotRegex(self.tmesh(*words, mesh).stdout, r"\b(inf|nan)\b")
            self.assertNotRegex((self.folder / "m.svg").read_text(), r"\b(inf|nan)\b")


class NoFunctions(Case):
    def test_they_are_a_basis_of_the_zero_space_alone(self):
        file = functions(self, [2, 2])
        flags = itertools.product(((), NEAR), ((), ("--properties",)), ((), ("--out", "found")))
        for near, properties, out in flags:
            for boundary, verdict, code in ((1, "basis", 0), (0, "incomplete", 1)):
                mesh = self.write("m.tmesh", f"degree 2\nbox 0 0 1 1\nboundary {boundary}\n")
                run = self.tmesh("audit", mesh, "--functions", file, *near, *properties, *out,
                                 code=code)
                self.assertIn(f"{verdict}: 0 functions" if not near else verdict, run.stdout)
            self.assertIn("independent", self.tmesh("audit", file, *near, *properties, *out).stdout)

    def test_the_basis_of_the_zero_space_is_read_back(self):
        mesh = self.write("m.tmesh", "degree 2\nbox 0 0 1 1\nboundary 1\n")
        for flags in ((), ("--doubles",), ("--condition", 10)):
            self.assertIn("0 functions", self.tmesh("basis", mesh, "-o", "b.json", *flags).stdout)
            self.assertHas(self.record("audit", mesh, "--functions", "b.json", *NEAR),
                           verdict="basis", functions=0)


class CompilerFlags(SlowCase):
    def test_the_bounds_hold_with_fused_multiplication_and_addition(self):
        is_x86 = platform.machine() == "x86_64"
        if is_x86 and "fma" not in Path("/proc/cpuinfo").read_text().split():
            self.skipTest("this processor has no fused multiplication and addition")
        self.command("cmake", "--build", BUILD, "--target", "fused_tests")
        run = self.command(BUILD / "tests" / "fused_tests")
        self.assertIn("OK ] FloatingPoint.IsFused", run.stdout)

    def test_fast_math_is_refused(self):
        entries = json.loads((BUILD / "compile_commands.json").read_text())
        [words] = (shlex.split(e["command"]) for e in entries if "tmesh_bases.dir" in e["command"])
        words = [*words[:words.index("-o")], "-E", f"{ROOT}/src/bases/tolerance/ball.cpp"]
        self.command(*words)
        for flag in ("-ffast-math", "-Ofast", "-ffinite-math-only"):
            self.assertIn("need IEEE arithmetic", self.command(*words, flag, code=1).stderr)
