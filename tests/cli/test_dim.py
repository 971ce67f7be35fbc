"""`dim`, and what every answer says about its mesh."""
from support import CORPUS, FIGURE1, Case, table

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


class Dim(Case):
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

    def test_degree_and_smoothness_override_the_file(self):
        cycle = CORPUS / "literature" / "cycle-b.tmesh"
        self.assertHas(self.record("dim", cycle, "--degree", 5, "--smoothness", 3), dimension=146)
        self.assertHas(self.record("dim", cycle, "--degree", "1,2", "--smoothness", -1),
                       dimension=24 * 6, degree=[1, 2])
        self.assertHas(self.record("dim", "-", "--degree", 2, input="box 0 0 1 1"), dimension=9)
        lr = CORPUS / "formats" / "t-junction.lr"
        self.assertHas(self.record("dim", lr, "--degree", 2), declared=7, comparison="incomparable")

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
