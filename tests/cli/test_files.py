"""Files as libraries write them and as people type them, through the program."""
import gzip
import re

from support import CORPUS, ROOT, SHARED, UNSTABLE, Case, cap_memory, table

FAULTS = ROOT / "tests" / "data" / "faults"
PUBLIC = SHARED / "faults" / "public"


class Faults(Case):
    def test_each_file_gives_its_dimension(self):
        for row in table(FAULTS / "expected.tsv"):
            with self.subTest(file=row["file"]):
                self.assertHas(self.record("dim", FAULTS / row["file"], *row["flags"].split()),
                               dimension=int(row["dimensions"]),
                               comparison=row["comparison"] or None)

    def test_what_is_doubtful_gets_a_warning(self):
        for words, warning in [
            (["double-knot-on-simple-line.lr"], "9 of the 15 functions do not fit.* 3, on line 7"),
            (["surface-then-curve.g2"], "line 8 is passed over: class 100 is a spline curve"),
            (["order-as-c1.tmesh", "--degree", "1"], "order 1 on h 1 2 6 is at or above"),
            (["default-order.tmesh", "--smoothness", "3"], "order 3 .* above the degree 3"),
        ]:
            self.assertRegex(self.tmesh("dim", FAULTS / words[0], *words[1:]).stderr, warning)
        for name in ("thin-cell.lr", "deep-corner.lr.gz", "function-twice.lr", "manual-levels.xml"):
            self.assertHas(self.record("dim", FAULTS / name), warnings=None)

    def test_a_huge_hierarchy_fails_alone(self):
        text = (FAULTS / "huge-level.xml").read_text()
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


class Conversion(Case):
    def test_a_converted_file_means_the_same_in_another_degree(self):
        frame = "degree 3\nbox 0 0 4 4\nv 1 0 4\nh 2 0 4\n"
        paths = [FAULTS / "default-order.tmesh", *sorted((CORPUS / "formats").iterdir()),
                 self.write("pinned.tmesh", frame + "v 2 0 2 r=2\nv 2 2 4\nv 3 0 4 r=1\n"),
                 self.write("mixed.tmesh", frame + "smoothness 2\nv 2 0 4 mult=1\nv 3 0 4 mult=9")]
        for number, path in enumerate(paths):
            copies = [f"{number}.tmesh", f"{number}.json", f"{number}-cells.tmesh"]
            for copy in copies:
                layout = ["--cell-list"] if "cells" in copy else []
                self.tmesh("convert", path, "--out", copy, *layout)
            for flags in ("", "--degree 2", "--degree 5,4", "--degree 0"):
                with self.subTest(path=path.name, flags=flags):
                    records = self.records("dim", path, *copies, *flags.split())
                    dimensions = [record["dimension"] for record in records]
                    self.assertEqual(dimensions, dimensions[:1] * 4)
        self.assertHas(self.record("dim", "0.tmesh", "--degree", 2), dimension=53)

    def test_stabilize_keeps_a_default_a_default(self):
        text = self.tmesh("stabilize", FAULTS / "default-order.tmesh").stdout
        statements = re.sub("#.*\n", "", text)
        self.assertIn("extension", text)
        self.assertNotRegex(statements, "smoothness|r=")


class PublicManualLevels(Case):
    def test_each_count_equals_the_rows_of_coefs(self):
        path = PUBLIC / "dpatch_p2_s1_r1_geom.xml.gz"
        if not path.exists():
            self.skipTest("the files of other software are not here")
        text = gzip.decompress(path.read_bytes()).decode()
        rows = [len(numbers.split()) // int(width)
                for width, numbers in re.findall(r'<coefs geoDim="(\d)">([^<]*)', text)]
        self.assertEqual(len(rows), 307)
        self.assertEqual([record["declared"] for record in self.records("dim", path)], rows)
