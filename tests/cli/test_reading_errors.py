"""A fault in a file is named, with its line."""
import gzip
import re

from support import CORPUS, READING, SAMPLES, UNSTABLE, Case, cap_memory

BOX = "degree 2\nbox 0 0 4 4\n"
CELLS = "degree 2\ncell 0 0 2 2\ncell 2 0 4 2\n"


def sample(name):
    return (CORPUS / "formats" / name).read_text()


class ReadingErrors(Case):
    def assertRefused(self, name, content, line, cause):
        with self.subTest(cause=cause, name=name):
            self.write(name, content)
            run = self.tmesh("dim", name, code=2, preexec_fn=cap_memory)
            self.assertRegex(run.stderr, rf"^tmesh: {re.escape(name)}:{line}: .*{cause}")
            self.assertEqual(run.stdout, "")
            self.assertRegex(self.record("check", name, code=2)["error"], cause)

    def test_faults_of_a_mesh(self):
        for content, line, cause in [
            (CELLS + "cell 1 1 3 3\n", 4, r"overlapping cells: \[1, 3\] x \[1, 3\] .* of line 2"),
            (CELLS + "cell 0 0 2 2\n", 4, "overlapping cells"),
            (BOX + "v 2 0 3\n", 3, r"ends inside a cell, at \(2, 3\)"),
            (CELLS + "v 1 0 1 r=0\n", 4, r"ends inside a cell, at \(1, 1\)"),
            (BOX + "v 2 0 2\nh 2 0 2\n", 4, "a face is no rectangle"),
            (BOX + "v 2 0 4\nv 2 0 1 r=0\n", 4, "order changes in the middle of an edge"),
            (CELLS + "v 2 1 2 r=0\n", 4, "order changes in the middle of an edge"),
            (BOX + "line 2 0 4\n", 3, "unknown word 'line'"),
            ("box 0 0 1 1\n", 1, "missing degree"),
            ("degree 2\n", 1, "no box and no cell"),
            ("", 1, "empty"),
            (BOX + "cell 0 0 4 4\n", 3, "either a box or cells"),
            (BOX + "degree 3\n", 3, "a second, different degree"),
            (BOX + "v 5 0 4\n", 3, "leaves the box"),
            (BOX + "v 2 0\n", 3, "found 2 values"),
            (BOX + "v two 0 4\n", 3, "'two' is not a number"),
            (BOX + "v 2 0 4 r=-2\n", 3, "below -1"),
            (BOX + "v 1/0 0 4\n", 3, "divides by zero"),
            ("degree 2\ncell 0 0 0 1\n", 2, "is empty"),
            ("degree 1.5\n", 1, "must be an integer"),
            (BOX + "\0", 3, "binary"),
        ]:
            self.assertRefused("bad.tmesh", content, line, cause)

    def test_faults_of_other_formats(self):
        json, lr = sample("t-junction.json"), sample("t-junction.lr")
        self.assertRefused("a.json", json.replace('"to": 2,', '"to": 1,'), 7, "inside a cell")
        self.assertRefused("a.json", json.replace("smoothness", "smooth"), 3, "unknown word")
        self.assertRefused("a.json", json.replace('"at": 0.5,', '"at": 0.5'), 6, "invalid JSON")
        self.assertRefused("a.lr", lr.replace("[0.5, 2] x 0.75", "[-1, 2] x 0.75"), 3, "3 elements")
        self.assertRefused("a.lr", "# LRSPLINE VOLUME\n2 2 2 8 6 1 3 0\n0: [0", 3, "cut short")
        self.assertRefused("a.g2", "700 1 0 0\n", 1, "cut short")
        self.assertRefused("a.xml", sample("thb.xml").replace("Basis2", "Basis3"), 12, "six")

    def test_a_decimal_comma_is_named(self):
        for name, line in (("t-junction.tmesh", 4), ("t-junction.lr", 5), ("t-junction.g2", 3),
                           ("tensor.g2", 4), ("thb.xml", 6), ("t-junction.json", 4)):
            text = re.sub(r"(\d)\.([2-9])", r"\1,\2", sample(name))
            self.assertRefused(name, text, line, "decimal comma")

    def test_truncated_files(self):
        for path in SAMPLES:
            text = path.read_text()
            # A .tmesh file that is cut between statements is another mesh.
            cuts = [text.rindex(" 2 r=")] if path.suffix == ".tmesh" else range(9, len(text) - 3, 7)
            for cut in cuts:
                self.write(f"cut/{cut}{path.name}", text[:cut])
        for record in self.records("dim", "cut", code=2):
            self.assertRegex(record.get("error", record["file"]), r":\d+: ")

    def test_limits(self):
        lines = "".join(f"v {k} 0 99999\nh {k} 0 99999\n" for k in range(1, 20000))
        xml = sample("thb.xml")
        for name, content, line in [
            ("a.tmesh", BOX + "v 1e999999999 0 4\n", 3),
            ("a.tmesh", BOX + "v 0." + "1" * 6000 + " 0 4\n", 3),
            ("a.tmesh", "degree 1000000\n", 1),
            ("a.tmesh", "degree 1\nbox 0 0 99999 99999\n" + lines, 2),
            ("a.json", sample("t-junction.json").replace("2.5]", "1e999999999]"), 4),
            ("a.json", '{"cells":' + "[" * 100000, 1),
            ("a.lr", sample("t-junction.lr").replace("\t7\t", "\t1000000000000\t"), 3),
            ("a.lr", sample("t-junction.lr").replace("0.5 x [0,", "1e999999999 x [0,"), 14),
            ("a.g2", "200 1 0 0\n3 0\n1000000000000 2\n", 3),
            ("a.g2", "293 1 0 0\n0 1e-6\n1000000000000 0 1\n", 3),
            ("a.xml", xml.replace('level="2"', 'level="99"'), 13),
            ("a.xml", xml.replace('level="2">0 0 2 2', 'level="25">0 0 9999999 9999999'), 13),
            ("a.xml", "<a>" * 100000 + "</a>" * 100000, 1),
            ("a.tmesh.gz", gzip.compress(b"\n" * 10**8), 1),
        ]:
            self.assertRefused(name, content, line, "past the limit")

    def test_a_segment_that_cuts_nothing_is_pointed_out(self):
        self.assertIn("covers no edge", self.tmesh("dim", "-", input=CELLS + "v 1 0 2\n").stderr)
        self.assertEqual(self.tmesh("dim", "-", input=CELLS + "v 2 0 2 r=0\n").stderr, "")

    def test_a_huge_hierarchy_fails_alone(self):
        text = (READING / "huge-level.xml").read_text()
        uniform = re.sub(r'">-1 -1.*<', '" mode="uniform" csize="1000000"><', text)
        for name, content in {
            "wide.xml": text,
            "tall.xml": text.replace("12000000 2", "2 8000000"),
            "digits.xml": text.replace("12000000", "900000").replace("0.5", "0." + "3" * 4000),
            "both.xml": uniform.replace('"22">0 0 12000000', '"1">0 0 2000000').replace(
                "<box", '<box level="2">0 0 4000000 2</box><box'),
        }.items():
            with self.subTest(name=name):
                huge, other = self.records("dim", self.write(name, content), UNSTABLE, "--jobs", 1,
                                           code=2, preexec_fn=cap_memory)
                self.assertRegex(huge["error"], ":12: .*past the limit")
                self.assertHas(other, dimension=65)

    def test_a_box_within_an_unsplit_span(self):
        self.assertRegex(self.tmesh("dim", READING / "unsplit-span.xml", code=2).stderr,
                         "unsplit-span.xml:6: .*level 1 leaves unsplit")

    def test_bad_insertions_name_their_line(self):
        for text, message in [
            ('{"degree": 1,\n"knots": [[0, 1], [0, 0, 1, 1]]}', "-:2: the first and the last knot"),
            ('{"knots": [[0, 1], [0, 1]]}', "missing degree"),
            ('{"degree": 0, "knots": [[0, 2], [0, 2]], "insertions": [\n'
             '{"direction": "v", "at": 1, "from": 0, "to": 1}]}', "-:2: the segment v 1 0 1 ends"),
        ]:
            self.assertIn(message, self.tmesh("dim", "-", input=text, code=2).stderr)
