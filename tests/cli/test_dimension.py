import unittest

from support import CORPUS, FAULTS, FIGURE1, SHARED, UNSTABLE, Case, table

PUBLIC = SHARED / "public"
RING = "degree 1\nsmoothness 1\ncell 0 0 2 1\ncell 2 0 3 2\ncell 1 2 3 3\ncell 0 1 1 3\n"


class Corpus(Case):
    def test_both_engines_give_every_value(self):
        index = {str(CORPUS / row["file"]): row for row in table(CORPUS / "index.tsv")}
        for command in ("dim", "check"):
            records = self.records(command, CORPUS)
            self.assertEqual([record["file"] for record in records], sorted(index))
            for record in records:
                row = index[record["file"]]
                self.assertHas(record, cells=int(row["cells"]), dimension=int(row["dimension"]))
                if command == "check":
                    self.assertHas(record, status="agree")


class Commands(Case):
    def test_check_on_the_papers_example(self):
        self.assertHas(self.record("check", UNSTABLE), patch=0, cells=37, degree=[3, 3],
                       dimension=65, euler=64, h0=1, status="agree",
                       homology={"C": [0, 0, 16], "I": [1, 49, 0], "Q": [0, 1, 65]})
        self.assertRegex(self.tmesh("check", UNSTABLE).stdout,
                         r"(?s): dimension 65\n  agree.* 64 \(the Euler term\).* H0 is 1\.")

    def test_the_reference_has_a_limit_that_a_flag_moves(self):
        record = self.record("check", UNSTABLE, "--reference-limit", 591, code=3)
        self.assertHas(record, status="unchecked", dimension=65, homology=None)
        self.assertIn("--reference-limit", record["reason"])
        self.assertHas(self.record("check", UNSTABLE, "--reference-limit", 592), status="agree")
        self.assertHas(self.record("dim", UNSTABLE, "--engine", "reference", "--limit", 9, code=3),
                       dimension=None)

    def test_both_engines_take_a_domain_with_a_hole(self):
        self.assertHas(self.record("dim", "-", "--limit", 0, input=RING), dimension=4, euler=0,
                       h0=0, engine="fast", disc=False)
        self.assertIn("no disc", self.tmesh("dim", "-", input=RING).stdout)
        self.assertHas(self.record("check", "-", input=RING), status="agree")

    def test_every_answer_states_its_smoothness_and_a_missing_cell(self):
        notch = "degree 3 2\ncell 0 0 1 1\ncell 1 0 2 1\ncell 0 1 1 2\nv 1 0 1 r=0\n"
        for command in ("dim", "check", "explain", "stability", "stabilize"):
            self.assertHas(self.record(command, "-", input=notch), smoothness=[0, 1], orders=None,
                           rectangle=False, gap=[1, 1, 2, 2])
            self.assertRegex(self.tmesh(command, "-", input=notch).stdout,
                             r"(?s)smoothness \(0, 1\).*no rectangle: it lacks \[1, 2\] x \[1, 2\]")
            self.assertHas(self.record(command, FIGURE1), smoothness=[2, 2], rectangle=None,
                           orders=[[2], [1, 2]])

    def test_a_time_limit_leaves_the_fast_answer_unchecked(self):
        for name, dimension in (("high-degree.tmesh", 2916), ("long-numbers.tmesh.gz", 64)):
            for command in ("check", "explain"):
                record = self.record(command, FAULTS / name, "--timeout", "0.2", code=3)
                self.assertHas(record, status="unchecked", dimension=dimension, engine="fast")
                self.assertIn("--timeout", record["reason"])
        self.assertHas(self.record("explain", FIGURE1, "--timeout", 600), status="agree")

    def test_a_page_does_without_a_slow_table(self):
        self.assertHas(self.record("explain", FAULTS / "high-degree.tmesh", "--html", "page.html"),
                       status="unchecked", dimension=2916)
        self.assertIn("the reference did not finish", (self.folder / "page.html").read_text())

    def test_explain(self):
        self.assertHas(self.record("explain", FIGURE1), mis=2, bound=3, sharp_bound=2, euler=22,
                       cndc=[{"direction": "h", "at": "5/2", "from": 2, "to": 4, "order": 2}])
        self.assertIn("weight 4 >= 4", self.tmesh("explain", FIGURE1).stdout)

    def test_an_mis_of_full_order_stays_in_the_cndc(self):
        mesh = "degree 2\nbox 0 0 3 2\nv 1 0 2\nv 2 0 2\nh 1 1 2 r=2\n"
        record = self.record("explain", "-", input=mesh)
        self.assertEqual(len(record["cndc"]), 1)
        self.assertHas(record, h0=0, bound=0, core=[])

    def test_degree_and_smoothness_override_the_file(self):
        cycle = CORPUS / "literature" / "cycle-b.tmesh"
        self.assertHas(self.record("dim", cycle, "--degree", 5, "--smoothness", 3), dimension=146)
        self.assertHas(self.record("dim", cycle, "--degree", "1,2", "--smoothness", -1),
                       dimension=24 * 6, degree=[1, 2])
        self.assertHas(self.record("dim", "-", "--degree", 2, input="box 0 0 1 1"), dimension=9)
        lr = CORPUS / "formats" / "t-junction.lr"
        self.assertHas(self.record("dim", lr, "--degree", 2), declared=7, comparison="incomparable")

    def test_a_declared_count_is_interpreted(self):
        lines = (CORPUS / "formats" / "t-junction.lr").read_text().splitlines(keepends=True)
        for count, meaning in ((6, "do not span"), (7, "no proof"), (8, "linearly dependent")):
            text = "".join([f"2 2 {count} 6 3 1 0\n"] + lines[4:5] * count + lines[11:])
            output = self.tmesh("check", "-", input=text).stdout
            self.assertIn(meaning, output)
            self.assertIn("printed decimals", output)

    def test_patches_come_in_order(self):
        both = "".join((CORPUS / "formats" / f).read_text() for f in ("tensor.g2", "t-junction.g2"))
        path = self.write("both.g2", both)
        self.assertEqual([(r["patch"], r["dimension"]) for r in self.records("dim", path)],
                         [(0, 10), (1, 7)])
        self.assertIn("--patch", self.tmesh("convert", path, code=2).stderr)
        self.tmesh("convert", path, "--out", "one.json")
        self.assertHas(self.record("dim", "one.p1.json"), dimension=7)

    def test_snapping_warns_when_it_matters(self):
        text = (CORPUS / "literature" / "cycle-b.tmesh").read_text().replace("v 3 ", "v 3.00001 ")
        self.assertHas(self.record("dim", "-", input=text), dimension=36, warnings=None)
        thirds = "degree 2\nbox 0 0 2 6\n"
        for line in text.replace("3.00001", "3").splitlines()[3:]:
            kind, *x = line.split()
            for k in ([0] if kind == "v" else [1, 2]):
                x[k] = repr(int(x[k]) / 3)
            thirds += " ".join([kind, *x]) + "\n"
        self.assertHas(self.record("dim", "-", input=thirds), dimension=36, snapped_dimension=37)
        self.assertIn("from 36 to 37", self.tmesh("dim", "-", input=thirds).stderr)
        self.assertHas(self.record("dim", "-", "--snap", input=thirds), dimension=37)

    def test_the_lowest_nonzero_exit_code_wins(self):
        records = self.records("check", "missing.tmesh", UNSTABLE, FIGURE1, "--limit", 100, code=2)
        self.assertEqual([r.get("status") for r in records], [None, "unchecked", "agree"])
        self.assertNotIn("dimension", records[0])


@unittest.skipUnless(PUBLIC.is_dir(), "the public files of other software are not here")
class PublicFiles(Case):
    def test_every_row(self):
        records = self.records("dim", PUBLIC, code=2)
        found = {(r["file"], r["patch"]): r for r in records}
        rows = table(PUBLIC / "expected.tsv")
        self.assertEqual(len(records), len(rows))
        for row in rows:
            file = str(PUBLIC / row["file"])
            if row["dimension"] == "refuse":
                self.assertRegex(found[file, 0]["error"],
                                 r":\d+: .*(volume|obsolete|trimmed|one-dimensional|not clamped)")
                continue
            self.assertHas(found[file, int(row["patch"])],
                           degree=[int(d) for d in row["degree"].split(",")],
                           **{key: int(row[key]) for key in ("cells", "declared", "dimension")})

    def test_a_dependent_lr_basis(self):
        output = self.tmesh("check", PUBLIC / "lr" / "Pettersen_InitPaper.lr").stdout
        self.assertRegex(output, r"(?s)dimension 81.*82 basis functions.*linearly dependent")
