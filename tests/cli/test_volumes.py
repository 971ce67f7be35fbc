"""Volumes: their files, and the commands that take them or refuse them."""
import gzip
import json
import sys
import unittest

from support import ADAPTERS, CORPUS, DATA, SHARED, TMESH, UNSTABLE, Case, SlowCase, marks, table

VOLUMES = DATA / "volumes"
SAME = VOLUMES / "same.tmesh"
SLABS = "cell 0 0 0 1 2 2\ncell 1 0 0 2 2 2\n"
LR_VOLUME = f"{sys.executable} {ADAPTERS / 'lr_volume.py'} {{}}"


def check_rows(case, folder):
    rows = table(folder / "expected.tsv")
    records = case.records("check", *(folder / row["file"] for row in rows), code=None)
    for row, record in zip(rows, records, strict=True):
        is_large = int(row["cells"]) >= 1000
        case.assertHas(record, cells=int(row["cells"]), dimension=int(row["dimension"]),
                       status="unchecked" if is_large else "agree", audit=row["verdict"] or None)
        case.assertFalse({"euler", "h0", "boundary"} & set(record))
        if row["verdict"]:
            audit = case.record("audit", folder / row["file"], code=int(row["verdict"] != "basis"))
            case.assertHas(audit, verdict=row["verdict"], functions=int(row["functions"]),
                           rank=int(row["rank"]))
            case.assertEqual(len(audit["outside"]), int(row["outside"]))


@unittest.skipUnless((SHARED / "volumes").is_dir(), "the further volumes are not here")
class VolumesFromElsewhere(SlowCase):
    def test_every_row(self):
        check_rows(self, SHARED / "volumes")


class VolumeFiles(Case):
    def space(self, *words):
        return sorted(self.tmesh("convert", *words).stdout.splitlines())

    def test_known_dimensions_and_audits(self):
        check_rows(self, VOLUMES)

    def test_each_format_gives_the_same(self):
        for name in ("same.json", "same.lr", "same.g2", "inserted.json"):
            self.assertEqual(self.space(VOLUMES / name), self.space(SAME), name)
        for name, count in (("same.lr", 27), ("same.g2", 27), ("grid.g2", 18),
                            ("octree.xml", 70)):
            self.assertHas(self.record("check", VOLUMES / name), dimension=count, declared=count,
                           status="agree", audit="basis", warnings=None)

    def test_files_as_people_save_them(self):
        for path in [*VOLUMES.glob("same.*"), VOLUMES / "octree.xml", VOLUMES / "grid.g2"]:
            text = path.read_text()
            for k, content in enumerate((text.encode("utf-16"), text.replace("\n", "\r\n"),
                                         text.upper(), gzip.compress(text.encode()))):
                self.assertEqual(self.space(self.write(f"{k}.txt", content)), self.space(path))

    def test_ways_to_type_two_slabs(self):
        for text in (SLABS, "cell (0,0,0) (1,2,2)\ncell 2,2,2,1,0,0\n",
                     "cell [0, 1] x [0, 2] x [0, 2]\ncell [1, 2] x [0, 2] x [0, 2]\n",
                     "0 0 0 1 2 2\n1 0 0 2 2 2\n", "[(0, 0, 0, 1, 2, 2), (1, 0, 0,\n 2, 2, 2)]",
                     "id,z0,z1,x0,x1,y0,y1\n7,0,2,0,1,0,2\n8,0,2,1,2,0,2\n",
                     "u0;u1;v0;v1;w0;w1\n0;1;0;2;0;2\n1;2;0;2;0;2\n",
                     "x,y,z,width,height,depth\n0,0,0,1,2,2\n1,0,0,1,2,2\n",
                     "x,y,z,w,h,d\n0,0,0,1,2,2\n1,0,0,1,2,2\n",
                     ",s0,t0,u0,s1,t1,u1\na,0,0,0,1,2,2\nb,1,0,0,2,2,2\nTotal,1,0,0,3,4,4\n",
                     ",0,1,2,3,4,5\n0,0,0,0,1,2,2\n1,1,0,0,2,2,2\n",
                     json.dumps({str(k): dict(enumerate(column)) for k, column in
                                 enumerate(zip((0, 0, 0, 1, 2, 2), (1, 0, 0, 2, 2, 2)))}),
                     '{"cells": [{"s0": 0, "s1": 1, "t0": 0, "t1": 2, "u0": 0, "u1": 2}, '
                     '[1, 0, 0, 2, 2, 2]]}'):
            self.assertEqual(self.space(self.write("a.txt", text), "--degree", "2,1,0"),
                             [*SLABS.splitlines(), "degree 2 1 0"], text)

    def test_six_planar_cells_are_no_volume(self):
        cells = [(k, 0, k + 1, 1) for k in range(6)]
        for rows in (cells, zip(*cells)):
            self.write("a.json", json.dumps({k: dict(enumerate(x)) for k, x in enumerate(rows)}))
            self.assertHas(self.record("dim", "a.json", "--degree", 0), cells=6, degree=[0, 0])
            self.assertRegex(self.tmesh("dim", "a.json", code=2).stderr, "needs --degree\n")

    def test_orders_and_multiplicities(self):
        for face, flags, dimension in (("r=0", (), 45), ("C2", (), 27), ("mult=2", (), 45),
                                       ("mult=2", ("--degree", "3,2,2"), 54),
                                       ("mult=2", ("--smoothness", 1), 36),
                                       ("r=0", ("--smoothness", 1), 45)):
            path = self.write("a.tmesh", f"degree 2\n{SLABS}face 1 0 0 1 1 1 {face}\n")
            self.assertHas(self.record("check", path, *flags), dimension=dimension)
            for form in ("tmesh", "json"):
                written = self.write("b.txt", self.tmesh("convert", path, "--to", form).stdout)
                self.assertHas(self.record("dim", written, *flags), dimension=dimension)
        self.assertHas(self.record("dim", VOLUMES / "same.lr", "--smoothness", 0),
                       comparison="consistent")
        self.assertHas(self.record("dim", VOLUMES / "same.lr", "--smoothness=-1"),
                       comparison="incomparable")

    def test_snapping_finds_a_rank_drop(self):
        mesh = json.loads(self.tmesh("convert", VOLUMES / "unstable-drop.tmesh", "--to",
                                     "json").stdout)
        for cell in mesh["cells"]:
            cell[0::3] = [s / 11 for s in cell[0::3]]
        path = self.write("a.json", json.dumps(mesh))
        self.assertHas(self.record("dim", path), dimension=192, snapped_dimension=195)
        self.assertHas(self.record("dim", path, "--snap"), dimension=195, printed_dimension=192)

    def test_snapping_joins_twin_knots(self):
        path = self.write("a.g2", "700 1 0 0\n1 0\n5 3\n0 0 0 0.3 0.30000000000000004 1 1 1\n"
                          "1 1\n0 1\n1 1\n0 1\n0 0 0 0 0\n")
        record = self.record("audit", path)
        self.assertHas(record, cells=3, verdict="basis")
        self.assertRegex(" ".join(record["warnings"]), "^the knots .* --snap may make them one")
        self.assertHas(self.record("audit", path, "--snap"), cells=2, verdict="basis",
                       smoothness=[0, -1, -1])

    def test_what_lrsplines_leaves_in_its_files(self):
        text = (VOLUMES / "same.lr").read_text()
        lost = self.write("a.lr", text.replace("[0.5, 0.5] x [0, 3]", "[0.5, 0.5] x [0, 0]"))
        record = self.record("audit", lost, code=1)
        self.assertHas(record, verdict="outside", dimension=22)
        self.assertRegex(" ".join(record["warnings"]), "rectangle lost.*without area")
        twins = self.write("b.lr", text.replace("(0.5, 0, 1)", "(0.5000000000000001, 0, 1)"))
        self.assertEqual(self.space(twins), self.space(SAME))

    def test_faults_have_a_line_and_a_cause(self):
        xml = (VOLUMES / "octree.xml").read_text()
        inserted = (VOLUMES / "inserted.json").read_text()
        for text, line, cause in (
                (f"degree 2\n{SLABS}cell 0 0 0 1 1 1\n", 4, "overlaps the cell .* of line 2"),
                (f"degree 2\n{SLABS}cell 0 0 2 1 2 3\n", 2, r"none holds \[1, 2\] x .* \[2, 3\]"),
                (f"degree 2\n{SLABS}face 0 0 0 1 2 2 r=0\n", 4, "flat in exactly one"),
                (f"degree 2\n{SLABS}face 0 0 1 1 2 1 r=0\n", 4, "between no two cells"),
                (f"degree 2\n{SLABS}face 1 0 0 1 2 2\n", 4, "r=ORDER"),
                (f"degree 2 2\n{SLABS}", 1, "one number or three"),
                (f"degree 2\nboundary 0\n{SLABS}", 2, "no boundary conditions"),
                (f"degree 17\n{SLABS}", 1, "limit of 16"),
                (SLABS, 1, "missing degree"),
                (f"degree 2\n{SLABS}cell 0 0 1 1\n", 4, "found 4 values"),
                (f"degree 2\ncell 0 0 1 1\n{SLABS}", 3, "six make a volume; but line 2 is planar"),
                ("degree 2\ncell 0,5 0 1,5 1\n", 2, "decimal comma"),
                ("degree 2\n# rows are x0 x1 y0 y1 z0 z1\n0 1 0 1 0 1\n", 3, "name all columns"),
                (xml.replace('"1">0 0 0 2 2 1', '"20">0 0 0 9999 9999 9999'), 8, "limit"),
                (xml.replace('THBSplineBasis3"', 'THBSplineBasis3" manualLevels="true"'), 2,
                 "manualLevels"),
                (inserted.replace("0.5, 3, 4", "0.5, 2, 4"), 3, "ends inside the cell"),
                (inserted.replace("0.5, 3, 4", "0.5, 3, 5"), 3, "leaves the box")):
            self.write("a.txt", text)
            self.assertRegex(self.tmesh("dim", "a.txt", code=2).stderr,
                             f"^tmesh: a.txt:{line}: .*{cause}")


class VolumeCommands(Case):
    def functions(self, *items):
        return self.write("f.json", json.dumps({"degree": [1, 0, 0], "functions": items}))

    def test_audit_of_a_functions_file(self):
        mesh = self.write("a.tmesh", "degree 1 0 0\n" + SLABS)
        hats = [{"knots": [s, [0, 2], [0, 2]]} for s in ([0, 0, 1], [0, 1, 2], [1, 2, 2])]
        line = {"pieces": [{"cell": [0, 0, 0, 2, 2, 2], "bezier": [[[0]], [[2]]]}]}
        step = {"knots": [[0, 1, 2], [0, 2], [0, 1]]}

        def audit(items, *flags, code=1):
            return self.record("audit", mesh, "--functions", self.functions(*items), *flags,
                               code=code)
        self.assertHas(audit(hats, code=0), verdict="basis", degree=[1, 0, 0])
        self.assertHas(audit([]), verdict="incomplete", missing=3)
        self.assertHas(audit(hats[:2]), verdict="incomplete", missing=1)
        self.assertHas(audit(hats[:2], "--require", "independent", code=0), rank=2)
        self.assertHas(audit([*hats, line]), verdict="dependent", relations=[
            [{"function": k, "coefficient": c} for k, c in ((1, 1), (2, 2), (3, -1))]])
        self.assertHas(audit([*hats, step]), verdict="outside", rank=4, jumps=[
            {"function": 3, "face": [0, 0, 1, 2, 2, 1], "derivative": 0}])
        self.assertHas(self.record("audit", self.functions(*hats, step)), verdict="independent")
        self.assertHas(self.record("audit", mesh, "--functions", self.functions(*hats),
                                   "--degree", 0, code=1), outside=[0, 1, 2])

    def test_audit_snaps_knots(self):
        mesh = self.write("a.tmesh", "degree 1 0 0\ncell 0 0 0 1/3 1 1\ncell 1/3 0 0 1 1 1\n")
        path = self.functions(*({"knots": [s, [0, 1], [0, 1]]}
                                for s in ([0, 0, 1 / 3], [0, 1 / 3, 1], [1 / 3, 1, 1])))
        self.assertHas(self.record("audit", mesh, "--functions", path, code=1), verdict="outside")
        self.assertHas(self.record("audit", mesh, "--functions", path, "--snap"), verdict="basis")

    def test_all_else_refuses_a_volume_by_name(self):
        lr = VOLUMES / "same.lr"
        against = ("crosscheck", "--against", "cat {}")
        for words in (*((command, SAME) for command in ("explain", "basis", "verify", "stability",
                                                        "stabilize", "search", "shrink", "draw")),
                      *(("dim", SAME, *flags) for flags in (
                          ("--boundary", 0), ("--tspline",), ("--tolerance", "1e-9"),
                          ("--degree", "2,3"), ("--smoothness", "0,1"))),
                      *(("audit", lr, *flags) for flags in (
                          ("--properties",), ("--verify",), ("--coq", "a.v"), ("--out", "a"),
                          ("--require", "same"), ("--require", "unity"))),
                      ("audit", UNSTABLE, "--functions", lr),
                      ("audit", SAME, "--functions", CORPUS / "formats" / "thb.xml"),
                      ("draw", UNSTABLE, "--functions", lr, "--function", 0),
                      ("draw", UNSTABLE, "--slice", "u=0"), ("draw", SAME, "--free", "s1,t1"),
                      ("convert", SAME, "--to", "m2"), ("convert", SAME, "--to", "tspline"),
                      ("search", "--degree", "2,2,2"), ("generate", "--volume", "--core"),
                      ("generate", "--volume", "--family", "pinwheel"),
                      ("generate", "--volume", "--to", "tspline"),
                      ("generate", "--volume", "--boundary", 0),
                      (*against, SAME, "--rank-drops"), (*against, "--volume", "--format", "m2"),
                      (*against, "--volume", "--format", "gismo", "--require", "same")):
            run = self.tmesh(*words, code=2)
            self.assertIn("volume", run.stderr.replace(str(VOLUMES), ""), words)
            self.assertNotIn("dimension", run.stdout, words)
        self.assertIn("planar", self.tmesh("dim", UNSTABLE, "--degree", "2,2,2", code=2).stderr)

    def test_a_slice_shows_the_cells_above_it(self):
        def picture(*words):
            lines = self.tmesh("draw", *words, "--to", "tikz").stdout.splitlines()
            return [line for line in lines if not line.startswith("%")]
        section = self.write("a.txt", "0 0 0.5 1\n0 1 0.5 3\n0.5 0 2 1\n0.5 1 2 3\n")
        for plane in ("u=1", "u=5/2", "U = 4"):
            self.assertEqual(picture(SAME, "--slice", plane), picture(section))
        self.assertEqual(picture(SAME, "--slice", "t=2"),
                         picture(self.write("b.txt", "0 0 2 1\n0 1 0.5 4\n0.5 1 2 4\n")))
        bare = self.write("c.txt", SLABS)
        self.assertTrue(marks(self.tmesh("draw", bare, "--slice", "u=0").stdout)[0])
        self.assertIn("from 0 to 4", self.tmesh("draw", SAME, "--slice", "u=5", code=2).stderr)
        self.tmesh("draw", SAME, "--slice", "u=1", "--out", bare, code=2)
        self.assertEqual(bare.read_text(), SLABS)

    def test_generate(self):
        for flags in (("--family", "octree"), ("--family", "bricks", "--volume"),
                      ("--family", "lr", "--degree", "2,2,2"),
                      ("--to", "insertions", "--degree", "2,2,2"),
                      ("--to", "gismo", "--degree", 2, "--volume")):
            text = self.tmesh("generate", "--cells", 300, *flags).stdout
            self.assertEqual(self.tmesh("generate", "--cells", 300, *flags).stdout, text)
            record = self.record("dim", self.write("a.txt", text))
            self.assertHas(record, degree=[2, 2, 2], smoothness=[1, 1, 1])
            self.assertTrue(150 <= record["cells"] <= 600, flags)
        self.assertHas(self.record("audit", "a.txt", "--require", "independent"), outside=[])

    def test_fuzz(self):
        for words in (("--volume", "--max-cells", 20), (SAME,), ("--property", "volume-rank")):
            records = self.records("fuzz", "--count", 6, *words)
            self.assertEqual([(r["status"], len(r["degree"])) for r in records], [("pass", 3)] * 6)

    def test_crosscheck_shrinks_a_wrong_dimension(self):
        few = ("--volume", "--count", 4, "--max-cells", 30, "--min-degree", 1)
        self.tmesh("crosscheck", "--against", f"{TMESH} dim --json {{}}", "--format", "json", *few)
        run = self.tmesh("crosscheck", "--against", "grep -c ^cell {}", *few, "--keep", 1, code=1)
        self.assertIn("shrunk to 1 cell of degree (1, 1, 1), where the dimension is 8", run.stdout)
        [saved] = (self.folder / "tmesh-failures").glob("*.tmesh")
        self.assertHas(self.record("dim", saved), cells=1, degree=[1, 1, 1])

    def test_crosscheck_judges_functions(self):
        self.tmesh("crosscheck", "--against", LR_VOLUME, "--format", "insertions", "--volume",
                   "--count", 5, "--max-cells", 80, "--orders", "edge", "--require", "same")
        text = (VOLUMES / "same.lr").read_text()
        first = "0: [0 0 2 ] x [0 0 0 3 ] x [0 0 1 ]"
        for output, flags, status in (
                (text, ("--require", "same,basis"), "agree"),
                (text.replace("[1, 1] x [1, 4] (2)", "[1, 1] x [1, 4] (1)"), (), "wrong-mesh"),
                (text.replace("0.5", "1.5"), (), "wrong-mesh"),
                (text.replace(first, first.replace("0 0 2", "0 2 2")), (), "dependent"),
                (text.replace(first, first.replace("0 0 2", "0 0 1")), (), "outside"),
                (text.replace(first, first.replace("0 0 2", "0 0 1")), ("--require", "same"),
                 "different"),
                ("26", (), "disagree")):
            self.write("output", output)
            record = self.record("crosscheck", "--against", "cat output # {}", "--keep", 0,
                                 "--format", "insertions", VOLUMES / "inserted.json", *flags,
                                 code=int(status != "agree"))
            self.assertHas(record, status=status, inherent=None if status == "agree" else False)

    def test_crosscheck_blames_nobody_if_flags_change_the_space(self):
        for flags, inherent in (((), False), (("--degree", "1,2,1"), False),
                                (("--degree", 3), None)):
            record = self.record("crosscheck", "--against", "echo 1 # {}", "--keep", 0, "--format",
                                 "insertions", VOLUMES / "inserted.json", *flags, code=1)
            self.assertHas(record, status="disagree", inherent=inherent)

    def test_crosscheck_hands_over_boxes(self):
        count = f"{TMESH} dim --json {{}} | sed 's/.*\"declared\":\\([0-9]*\\).*/\\1/'"
        records = self.records("crosscheck", "--against", count, "--format", "gismo", "--volume",
                               "--count", 5, "--max-cells", 120, "--keep", 1, code=None)
        for record in records:
            self.assertTrue(record["status"] == "agree" or record["inherent"], record)
            self.assertEqual(len(record["degree"]), 3)
