"""Files as libraries write them and as people save them are read as they were meant."""
import gzip
import re
import unittest

from support import READING, SAMPLES, SHARED, Case, table

PUBLIC = SHARED / "public"


class Reading(Case):
    def test_each_file_gives_its_dimension(self):
        for row in table(READING / "expected.tsv"):
            with self.subTest(file=row["file"]):
                self.assertHas(self.record("dim", READING / row["file"], *row["flags"].split()),
                               dimension=int(row["dimensions"]),
                               comparison=row["comparison"] or None)

    def test_what_is_doubtful_gets_a_warning(self):
        for words, warning in [
            (["double-knot-on-simple-line.lr"], "9 of the 15 functions do not fit.* 3, on line 7"),
            (["surface-then-curve.g2"], "line 8 is passed over: class 100 is a spline curve"),
            (["order-as-c1.tmesh", "--degree", "1"], "order 1 on h 1 2 6 is at or above"),
            (["default-order.tmesh", "--smoothness", "3"], "order 3 .* above the degree 3"),
        ]:
            self.assertRegex(self.tmesh("dim", READING / words[0], *words[1:]).stderr, warning)
        for name in ("thin-cell.lr", "deep-corner.lr.gz", "function-twice.lr", "manual-levels.xml"):
            self.assertHas(self.record("dim", READING / name), warnings=None)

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

    def test_orders_on_the_sides(self):
        record = self.record("dim", READING / "sides.tmesh")
        self.assertEqual(record["dimension"], 44)
        self.assertRegex(record["warnings"][0], "line 13: .*boundary, where an order .*nothing")


@unittest.skipUnless(PUBLIC.is_dir(), "the public files of other software are not here")
class ReadingPublicFiles(Case):
    def test_every_row(self):
        records = self.records("dim", PUBLIC, code=2)
        found = {(r["file"], r["patch"]): r for r in records}
        rows = table(PUBLIC / "expected.tsv")
        volumes = {"g2/tensor_volume.g2": 8, "gismo/basis3d.xml": 34, "lr/cube-2.lr": 586}
        self.assertEqual(len(records), len(rows) + 1)  # the last volume has two patches
        for row in rows:
            file = str(PUBLIC / row["file"])
            if count := volumes.get(row["file"]):
                self.assertHas(found[file, 0], dimension=count, declared=count)
                continue
            if row["dimension"] == "refuse":
                self.assertRegex(found[file, 0]["error"],
                                 r":\d+: .*(obsolete|trimmed|one-dimensional|not clamped)")
                continue
            self.assertHas(found[file, int(row["patch"])],
                           degree=[int(d) for d in row["degree"].split(",")],
                           **{key: int(row[key]) for key in ("cells", "declared", "dimension")})

    def test_a_dependent_lr_basis(self):
        output = self.tmesh("check", PUBLIC / "lr" / "Pettersen_InitPaper.lr").stdout
        self.assertRegex(output, r"(?s)dimension 81.*82 basis functions.*linearly dependent")


class ReadingPublicManualLevels(Case):
    def test_each_count_equals_the_rows_of_coefs(self):
        path = SHARED / "faults" / "public" / "dpatch_p2_s1_r1_geom.xml.gz"
        if not path.exists():
            self.skipTest("the files of other software are not here")
        text = gzip.decompress(path.read_bytes()).decode()
        rows = [len(numbers.split()) // int(width)
                for width, numbers in re.findall(r'<coefs geoDim="(\d)">([^<]*)', text)]
        self.assertEqual(len(rows), 307)
        self.assertEqual([record["declared"] for record in self.records("dim", path)], rows)
