import gzip
import re

from support import CORPUS, FIGURE1, Case, cap_memory

SAMPLES = sorted((CORPUS / "formats").iterdir())
BOX = "degree 2\nbox 0 0 4 4\n"
CELLS = "degree 2\ncell 0 0 2 2\ncell 2 0 4 2\n"


def sample(name):
    return (CORPUS / "formats" / name).read_text()


class Errors(Case):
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
        self.assertRefused("a.lr", "# LRSPLINE VOLUME\n2 2 2 8 6 1 3 0\n0: [0", 2, "volume")
        self.assertRefused("a.g2", "700 1 0 0\n", 1, "volume")
        self.assertRefused("a.xml", sample("thb.xml").replace("Basis2", "Basis3"), 3, "volume")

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

    def test_usage(self):
        faults: list[list[object]] = [
            [], ["frobnicate"], ["dim"], ["dim", FIGURE1, "--degree", "x"],
            ["dim", FIGURE1, "--shard", "3/2"], ["dim", FIGURE1, "--engine", "slow"],
            ["dim", "."], ["fuzz", "--property", "none"], ["generate", "--count", 2],
            ["crosscheck", "--against", "true"], ["draw", FIGURE1, "--part", 1],
            ["convert", FIGURE1, "--out", FIGURE1 / "x.json"], ["convert", FIGURE1, "x.svg"],
            ["convert", FIGURE1, "x.json", "--to", "tmesh"],
            ["explain", "--html", "x.tmesh", FIGURE1], ["draw", FIGURE1, "x.lr", "--to", "svg"]]
        for words in faults:
            self.assertTrue(self.tmesh(*words, code=2).stderr, words)
        self.assertEqual(list(self.folder.iterdir()), [])


class Variants(Case):
    def test_files_as_people_save_them(self):
        for path in SAMPLES:
            text = path.read_text()
            note = {".xml": "<!-- café à côté -->\n", ".json": "// café à côté\n"}.get(
                path.suffix, "# café à côté\n")
            variants = {
                "bom": text.encode("utf-8-sig"),
                "utf16": text.encode("utf-16"),
                "utf16be": text.encode("utf-16-be"),
                "utf32": text.encode("utf-32"),
                "crlf": text.replace("\n", "\r\n"),
                "cr": text.replace("\n", "\r"),
                "tabs": text.replace(" ", "\t"),
                "upper": text.upper(),
                "blank": "\n\n" + text.replace("\n", "\n \n"),
                "unended": text.rstrip(),
                "minus": text.replace("-1", "\u22121"),
                "spaces": text.replace(" ", "\u00a0"),
                "accents": note + text,
                "latin1": (note + text).encode("latin-1"),
                "commas": re.sub(r"(?<=\d)[ \t]+(?=[\d-])", ",", text),
                "gzip": gzip.compress(text.encode()),
            }
            files = [self.write(name + path.suffix, content) for name, content in variants.items()]
            files += [self.write(name + ".txt", content) for name, content in variants.items()]
            clean = self.tmesh("convert", path).stdout
            for file in files:
                with self.subTest(sample=path.name, variant=file.name):
                    self.assertEqual(self.tmesh("convert", file).stdout, clean)

    def test_a_segment_that_cuts_nothing_is_pointed_out(self):
        self.assertIn("covers no edge", self.tmesh("dim", "-", input=CELLS + "v 1 0 2\n").stderr)
        self.assertEqual(self.tmesh("dim", "-", input=CELLS + "v 2 0 2 r=0\n").stderr, "")
