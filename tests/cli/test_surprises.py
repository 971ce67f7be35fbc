"""Input that could be misread in silence, and failures that could hide their cause."""
import os
import resource
import signal
import unittest
from xml.etree import ElementTree

from support import CORPUS, FIGURE1, REPORTS, UNSTABLE, Case
from test_verify import CHECKER

CELLS = "a,0,0,1,2\nb,1,0,2,1\nc,1,1,2,2\n"


class Misreadings(Case):
    def test_a_spreadsheets_error_is_no_heading(self):
        self.assertIn("error-cell.csv:2: '#DIV/0!' is not a number",
                      self.tmesh("dim", REPORTS / "error-cell.csv", "--degree", 3, code=2).stderr)
        for error in ("#DIV/0!", "#N/A", "#REF!", "#VALUE!"):
            for name, text, line in (("first.csv", f"{error},0,1,2\n1,0,2,2\n", 1),
                                     ("last.csv", f"0,0,1,2\n{error},0,2,2\n", 2)):
                self.write(name, text)
                self.assertIn(f"{name}:{line}: ",
                              self.tmesh("dim", name, "--degree", 3, code=2).stderr, error)

    def test_totals_are_no_cell(self):
        record = self.record("dim", REPORTS / "total-row.csv", "--degree", 3)
        self.assertHas(record, dimension=24, cells=4,
                       warnings=["line 6 holds totals, not a cell, and is passed over"])
        for label in ("Sum", "Grand Total"):
            self.write("a.csv", f"id,x0,y0,x1,y1\n{CELLS}{label},2,1,5,5\n")
            record = self.record("dim", "a.csv", "--degree", 2)
            self.assertEqual((record["cells"], len(record["warnings"])), (3, 1), label)
        self.write("a.csv", f"id,x0,y0,x1,y1\n{CELLS}all,2,1,5,5\n")
        self.assertIn("a.csv:5: this row is the sum of the others",
                      self.tmesh("dim", "a.csv", "--degree", 2, code=2).stderr)

    def test_a_remark_makes_no_row_a_total(self):
        self.write("a.csv", "id,x0,y0,x1,y1,kind\na,0,0,1,2,max\nb,1,0,2,2,sum\nc,2,0,3,2,mean\n")
        self.assertHas(self.record("dim", "a.csv", "--degree", 2), cells=3, dimension=15)

    def test_quotes_that_a_spreadsheet_added(self):
        self.assertHas(self.record("dim", REPORTS / "quoted.csv"), dimension=13, warnings=None)

    def test_orders_on_the_sides(self):
        record = self.record("dim", REPORTS / "sides.tmesh")
        self.assertEqual(record["dimension"], 44)
        self.assertRegex(record["warnings"][0], "line 13: .*boundary, where an order .*nothing")

    def test_a_box_within_an_unsplit_span(self):
        self.assertRegex(self.tmesh("dim", REPORTS / "unsplit-span.xml", code=2).stderr,
                         "unsplit-span.xml:6: .*level 1 leaves unsplit")

    def test_a_second_degree_is_no_file(self):
        for flag in ("--degree", "--smoothness"):
            run = self.tmesh("convert", FIGURE1, flag, 2, 1, code=2)
            self.assertIn(f"{flag} 2,1", run.stderr)
        self.assertEqual(os.listdir(self.folder), [])
        self.tmesh("convert", FIGURE1, "--degree", 4, "./3", "--to", "tmesh")
        self.assertHas(self.record("dim", "3"), degree=[4, 4])

    def test_explain_shows_the_core_around_a_hole(self):
        def places(segments):
            return {(s["direction"], s["at"], s["from"], s["to"]) for s in segments}

        mesh = REPORTS / "hole-core.tmesh"
        [part] = self.record("explain", mesh)["core"]
        study = self.record("stability", mesh)
        self.assertEqual(sorted(w["dimension"] for w in study["witnesses"]), [19, 20])
        self.assertEqual(places(part["segments"]), places(study["segments"]))
        self.assertIn("may change it", self.tmesh("explain", mesh).stdout)


class Sketches(Case):
    def texts(self, svg):
        return [e.text for e in ElementTree.fromstring(svg) if e.tag.endswith("text")]

    def test_a_loose_end_is_drawn_and_refused(self):
        run = self.tmesh("draw", REPORTS / "loose-end.tmesh", code=2)
        self.assertIn("loose-end.tmesh:7: the segment v 3 0 9/2 ends inside a cell", run.stderr)
        self.assertIn("line 7", " ".join(self.texts(run.stdout)))

    def test_every_fault_is_named_in_one_run(self):
        self.write("ends.tmesh", "box 0 0 4 4\nh 2 0 4\nv 1 0 3\nv 3 1 4\n")
        self.write("cells.tmesh", "cell 0 0 2 2\ncell 1 1 3 3\ncell 4 0 6 2\ncell 5 1 7 3\n")
        for name, lines in (("ends.tmesh", (3, 4)), ("cells.tmesh", (2, 4))):
            run = self.tmesh("draw", name, "--out", "a.svg", code=2)
            labels = " ".join(self.texts((self.folder / "a.svg").read_text()))
            for line in lines:
                self.assertIn(f"{name}:{line}: ", run.stderr)
                self.assertIn(f"line {line}", labels)

    def test_no_degree_is_needed(self):
        self.write("a.csv", "id,x0,y0,x1,y1\n" + CELLS)
        self.assertLessEqual({"0", "1", "2"}, set(self.texts(self.tmesh("draw", "a.csv").stdout)))


def small_files():
    resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))


class Causes(Case):
    def test_a_limit_on_file_sizes_is_named(self):
        record = self.record("stability", UNSTABLE, code=3, preexec_fn=small_files)
        self.assertEqual(record["verdict"], "unknown")
        self.assertIn("ulimit -f", record["reason"])

    def test_stabilize_needs_no_worker(self):
        self.tmesh("stabilize", UNSTABLE, "--out", "new.tmesh", preexec_fn=small_files)
        self.assertHas(self.record("stability", "new.tmesh"), verdict="stable")

    @unittest.skipUnless(CHECKER.exists(), "tmesh-verify is not built")
    def test_verify_though_sigchld_is_ignored(self):
        record = self.record("verify", UNSTABLE,
                             preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        self.assertHas(record, status="verified", dimension=65)


class PlainText(Case):
    def test_no_line_outgrows_a_screen(self):
        for name in ("mesh05", "mesh33", "mesh44"):
            for command in ("check", "explain", "stability"):
                text = self.tmesh(command, f"{name}.tmesh", cwd=CORPUS / "stability").stdout
                self.assertLessEqual(max(map(len, text.splitlines())), 120, text)
