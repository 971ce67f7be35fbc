"""The verified checker as a user meets it: through files, whole, corrupted and cut short."""
import random
import re
import resource
import shutil

from support import CHECKER, CORPUS, ROOT, UNSTABLE, Case

FIXTURES = ROOT / "tests" / "data" / "certificates"
DIMENSIONS = {"unstable": 65, "ring": 25, "mixed": 40, "dependent": 25, "stable": 64,
              "notched": 5}
STABLE = "verified stable: the core is empty"


def fixture(name):
    return (FIXTURES / f"{name}.cert").read_text()


def need_checker(case):
    if not CHECKER.exists():
        case.skipTest("tmesh-verify is not built")


def verdict(case, text, *flags, **options):
    """The lines printed. The exit code must match the last of them."""
    path = case.write("case.cert", text)
    run = case.command(CHECKER, *flags, path, code=None, timeout=300, **options)
    lines = run.stdout.splitlines()
    case.assertEqual(run.stderr, "")
    case.assertRegex(lines[-1], "^(verified|rejected at) ")
    case.assertEqual(run.returncode, 0 if lines[-1].startswith("verified") else 1)
    return lines


def small_stack():
    resource.setrlimit(resource.RLIMIT_STACK, (256 * 1024, 256 * 1024))


def strip(count):
    """Written from docs/internals/certificate-format.md, for a row of continuous linear cells."""
    lines = ["degree 1 0"] + [f"cell {k} 0 {k + 1} 1" for k in range(count)]
    lines += [f"dimension {count + 1}"] + [f"s {k}" for k in range(count + 1)] + ["t 0", "t 1"]
    lines += [f"strand h 0 0 {count} 0 free", "strand v 0 0 1 0 free"]
    lines += [f"strand v {k} 0 1 1 free" for k in range(count)]
    return "\n".join(lines + ["modulus 2", "end", ""])


def scattered_squares(rng):
    """A mesh with boundary conditions, and often with notches, holes, pinches and islands."""
    degrees, gaps = [rng.randint(0, 3), rng.randint(0, 3)], rng.choice([0.1, 0.3, 0.5])
    lines = ["degree {} {}".format(*degrees), "cell 0 0 1 1"]
    lines += ["smoothness {} {}".format(*(rng.randint(-1, m) for m in degrees))]
    lines += ["boundary {} {} {} {}".format(*(rng.randint(-1, m) for m in degrees * 2))]
    lines += [f"cell {a} {b} {a + 1} {b + 1}" for a in range(7) for b in range(7)
              if a + b and rng.random() > gaps]
    return "\n".join(lines + [""])


def depends_on_no_tie(text):
    """Whether all the columns that qualify for each use of rule 1 are unbroken."""
    lines = [line.split() for line in text.splitlines()]
    top = dict(zip("vh", map(int, next(words[1:] for words in lines if words[:1] == ["degree"]))))
    strands = [(words[1], *map(int, words[2:6]), int(words[7]) if words[6] == "generated" else 0)
               for words in lines if words[:1] == ["strand"] and words[6] in ("free", "generated")]
    for direction, line, start, end, _, turn in (strand for strand in strands if strand[-1]):
        other = "h" if direction == "v" else "v"
        mono = {(at, layer) for way, at, low, high, layer, earlier in strands
                if way == other and earlier < turn and start <= at <= end and low <= line <= high}
        if any(layer < top[other] and (at, layer + 1) not in mono for at, layer in mono):
            return False
    return True


class CheckerAccepts(Case):
    def setUp(self):
        super().setUp()
        need_checker(self)

    def test_true_certificates(self):
        self.assertEqual(verdict(self, fixture("unstable")), ["verified dimension 65"])
        self.assertEqual(verdict(self, fixture("mixed")), ["verified dimension 40"])
        self.assertEqual(verdict(self, fixture("dependent")), ["verified dimension 25"])
        self.assertEqual(verdict(self, fixture("ring")), ["verified dimension 25", STABLE])
        self.assertEqual(verdict(self, fixture("notched")), ["verified dimension 5", STABLE])
        self.assertEqual(verdict(self, fixture("stable")),
                         ["verified dimension 64", "verified stable: the core has one rank"])

    def test_it_prints_the_mesh_that_it_read(self):
        for name, dimension in DIMENSIONS.items():
            text = fixture(name)
            mesh = text[:text.index("dimension")]
            lines = verdict(self, text, "--mesh")
            self.assertEqual(lines[:lines.index(f"verified dimension {dimension}")],
                             mesh.splitlines())
            self.assertHas(self.record("dim", self.write("read.tmesh", mesh)), dimension=dimension)

    def test_the_smoothness_is_the_highest_by_default(self):
        text = fixture("unstable").replace("smoothness 2 2\n", "")
        self.assertEqual(verdict(self, text), ["verified dimension 65"])

    def test_the_lowest_order_wins(self):
        higher = fixture("ring").replace("dimension", "v 5/3 0 4 r=7\ndimension")
        self.assertEqual(verdict(self, higher)[0], "verified dimension 25")
        lower = fixture("ring").replace("dimension", "v 5/3 0 4 r=-1\ndimension")
        self.assertRegex(verdict(self, lower)[0], "^rejected at edges")

    def test_a_segment_on_the_boundary_changes_no_condition(self):
        segments = "v 0 0 3 r=-1\nv 2 2 3 r=-1\nh 3 0 2 r=1\nh 1 1 2 r=1\ndimension"
        text = fixture("notched").replace("dimension", segments)
        self.assertEqual(verdict(self, text)[0], "verified dimension 5")
        head = self.write("head.tmesh", text[:text.index("dimension")])
        self.assertHas(self.record("dim", head), dimension=5)

    def test_the_outside_may_be_tiled_in_any_way(self):
        text = fixture("notched").replace("outside 0 0 6 1", "outside 0 0 2 1\noutside 2 0 6 1")
        self.assertEqual(verdict(self, text)[0], "verified dimension 5")

    def test_comments_line_ends_and_standard_input(self):
        text = "# é\n\n" + fixture("unstable").replace("\n", "\t# a remark\r\n")
        self.assertEqual(self.command(CHECKER, "-", input=text).stdout, "verified dimension 65\n")

    def test_a_word_across_two_blocks_of_input(self):
        text = strip(1).replace("cell 0 0 1 1", "cell 0 0 00001 1")
        for length in range(65536 - 30, 65536 - 15):
            self.assertEqual(verdict(self, "#" * length + "\n" + text)[0], "verified dimension 2")

    def test_a_line_end_across_two_blocks_of_input(self):
        for length in range(65534, 65538):
            self.assertEqual(verdict(self, "#" * length + "\r\n" + strip(1))[0],
                             "verified dimension 2")
            self.assertRegex(verdict(self, "#" * length + "\r \n" + strip(1))[0], "carriage return")

    def test_tmesh_reads_an_accepted_head_alike(self):
        plain = strip(2)
        comments = b"".join(b"#%cv 1 0 1 r=-1\n" % byte for byte in range(1, 256)
                            if byte not in b"\r\n")
        comments += "#\x85\u2028\u2029v 1 0 1 r=-1\n".encode()
        for text in [comments + plain.encode(),
                     plain.replace("cell 1 0 2 1", "cell 01 -0 010/05 1#1").encode(),
                     plain.replace("dimension", "v 0 0 1 r=-1\nh 1 0 2 r=-1\ndimension").encode()]:
            self.assertEqual(verdict(self, text)[0], "verified dimension 3")
            mesh = self.write("head.tmesh", text[:text.index(b"dimension")])
            self.assertHas(self.record("dim", mesh), dimension=3)

    def test_a_segment_on_part_of_an_edge_sets_its_order(self):
        """tmesh refuses that mesh, so the two never give different dimensions."""
        head = "degree 1 0\ncell 0 0 1 2\ncell 1 0 2 2\nv 1 0 1 r=-1\n"
        hints = ["dimension 4", "s 0", "s 1", "s 2", "t 0", "t 1", "t 2", "strand h 0 0 2 0 free"]
        hints += [f"strand v {line} 0 2 {layer} free" for line in (0, 1) for layer in (0, 1)]
        self.assertEqual(verdict(self, head + "\n".join(hints + ["modulus 2", "end"]))[0],
                         "verified dimension 4")
        self.tmesh("dim", self.write("head.tmesh", head), code=2)

    def test_surplus_rows_are_ignored(self):
        text, count = re.subn(r"(row .*\n)(?!row)", r"\1row 0 0 7\n", fixture("unstable"))
        self.assertGreater(count, 0)
        self.assertEqual(verdict(self, text), ["verified dimension 65"])

    def test_a_tie_in_rule_1_can_be_avoided(self):
        text = fixture("tie")
        self.assertFalse(depends_on_no_tie(text))
        self.assertRegex(verdict(self, text)[0], "^(verified dimension 10|rejected at rule 1)")
        text = text.replace("generated 3", "generated 1")
        self.assertTrue(depends_on_no_tie(text))
        self.assertEqual(verdict(self, text)[0], "verified dimension 10")

    def test_many_notches_need_no_deep_stack(self):
        """A comb of constants, each tooth of which is zero."""
        lines = ["degree 0 0", "smoothness -1 -1", "boundary -1 -1 -1 0"]
        lines += [f"cell {k} 0 {k + 1} 1" for k in range(20_001)]
        lines += [f"cell {k} 1 {k + 1} 2" for k in range(0, 20_001, 2)]
        record = self.record("verify", self.write("comb.tmesh", "\n".join(lines)), "--out", "out")
        text = (self.folder / record["certificate"]).read_text()
        self.assertEqual(verdict(self, text, preexec_fn=small_stack)[0], "verified dimension 10001")

    def test_a_long_mesh_needs_no_deep_stack(self):
        self.assertEqual(verdict(self, strip(50_000), preexec_fn=small_stack),
                         ["verified dimension 50001", STABLE])

    def test_wrong_usage_is_no_verdict(self):
        for words in "", "--quick x", "absent.cert", ".":
            run = self.command(CHECKER, *words.split(), code=2)
            self.assertEqual(run.stdout, "")
            self.assertIn("tmesh-verify", run.stderr)


class CheckerRejects(Case):
    def setUp(self):
        super().setUp()
        need_checker(self)

    def assertRejected(self, step, name, *changes):
        text = fixture(name)
        for old, new in zip(changes[::2], changes[1::2]):
            text, count = re.subn(old, new, text, flags=re.MULTILINE)
            self.assertGreater(count, 0, old)
        self.assertRegex(verdict(self, text)[0], f"^rejected at {step}", changes)

    def test_a_false_claim(self):
        for name, dimension in DIMENSIONS.items():
            for claim in 0, dimension - 1, dimension + 1, 2**61:
                self.assertRejected("claim", name, "^dimension .*", f"dimension {claim}")

    def test_a_moved_line(self):
        """The paper's example has dimension 64 once the line s = 3 moves."""
        moved = [r"^cell 3 ", "cell 7/2 ", r"^(cell \S+ \S+) 3 ", r"\1 7/2 "]
        self.assertRejected("tiles", "unstable", *moved)
        self.assertRejected("relations", "unstable", *moved, "^s 3$", "s 7/2")

    def test_corrupt_cells(self):
        self.assertRejected("filling", "unstable", "^cell 0 0 1 1\n", "")
        self.assertRejected("overlap", "unstable", "^cell 0 0 1 1\n", r"\g<0>\g<0>")
        self.assertRejected("overlap", "unstable", "^cell 0 0 1 1$", "cell 0 0 2 1")
        self.assertRejected("tiles", "unstable", "^cell 0 0 1 1$", "cell 1 0 0 1")
        self.assertRejected("cuts", "unstable",
                            "^cell 2 1 3 2\n", "", "^cell 1 1 2 2$", "cell 1 1 3 2")

    def test_corrupt_orders(self):
        self.assertRejected("edges", "unstable", "smoothness 2 2", "smoothness 2 1")
        self.assertRejected("edges", "unstable", "degree 3 3", "degree 4 3")
        self.assertRejected("edges", "ring", "r=-1", "r=0")
        self.assertRejected("segments", "ring", "^h 1 2 3", "h 1 3 2")

    def test_corrupt_values_and_fillers(self):
        self.assertRejected("values", "unstable", "^s 1\ns 2$", "s 2\ns 1")
        self.assertRejected("values", "unstable", "^s 1$", "s 1\ns 2/2")
        self.assertRejected("values", "unstable", "^t .*\n", "")
        self.assertRejected("filling", "ring", "^filler 1 1 3 2\n", "")
        self.assertRejected("overlap", "ring", "^filler 1 1 3 2", "filler 1 1 4 2")
        self.assertRejected("tiles", "ring", "^filler 4 0 5 3", "filler 4 0 6 3")

    def test_corrupt_boundary_conditions(self):
        for orders in "1 0 1 -1", "0 -1 1 -1", "0 0 0 -1", "0 0 1 0", "1 0 0 -1", "-1 -1 -1 -1":
            self.assertRejected("edges", "notched", "^boundary .*", f"boundary {orders}")
        for orders in "0", "0 0 1 -1 0", "0 0 1 -2", "0 0 1 top":
            self.assertRejected("reading: line 3", "notched", "^boundary .*", f"boundary {orders}")
        self.assertRejected("reading: line 4", "notched", "^boundary .*\n", r"\g<0>\g<0>")
        self.assertRejected("reading: .* 'outside'", "notched", "^boundary .*\n", "")
        self.assertRejected("margin", "ring", "^smoothness .*\n", r"\g<0>boundary 0 0 0 0\n")

    def test_the_frame_cannot_be_counted(self):
        self.assertRejected("claim", "notched", "^dimension 5", "dimension 11")

    def test_a_hole_is_not_outside(self):
        """Not even this one, which touches the notch at a corner."""
        hole = "^filler 2 2 3 3\n"
        self.assertRejected("outside", "notched", hole, "outside 2 2 3 3\n")
        self.assertRejected("outside", "notched", hole, "", "^cut 1", "outside 2 2 3 3\ncut 1")

    def test_the_tiles_of_a_hole_cannot_vouch_for_each_other(self):
        self.assertRejected("outside", "notched", "^s 1$", "s 1\ns 3/2", "^(filler|outside).*\n",
                            "", "^cut 1", "outside 2 2 3 3\noutside 3 2 4 3\ncut 1")

    def test_a_notch_is_no_hole(self):
        self.assertRejected("holes", "notched", "^outside 3 3 5 4\n", "",
                            "^filler", "filler 3 3 5 4\nfiller")
        self.assertRejected("margin", "notched", "^outside 5 1 6 4\n", "",
                            "^filler", "filler 5 1 6 4\nfiller")

    def test_corrupt_outside_tiles(self):
        notch = "^outside 3 3 5 4\n"
        self.assertRejected("filling", "notched", notch, "")
        self.assertRejected("overlap", "notched", notch, r"\g<0>\g<0>")
        self.assertRejected("overlap", "notched", notch, "outside 3 3 6 4\n")
        self.assertRejected("tiles", "notched", "^outside 0 0 6 1", "outside 0 0 7 1")
        self.assertRejected("outside", "notched", notch, "", "^filler.*\n", r"\g<0>" + notch[1:])
        self.assertRejected("margin", "notched", "^s -1\n", "")

    def test_corrupt_cuts(self):
        self.assertRejected("edges", "notched", "^cut 3 1\n", "")
        self.assertRejected("edges", "notched", "^cut 3 1", "cut 4 1")
        self.assertRejected("edges", "notched", "^cut 1 0\ncut 3 1", "cut 1 1\ncut 3 0")
        self.assertRejected("reading", "notched", "^cut 3 1", "cut 3 -2")

    def test_too_many_cuts(self):
        """A fourth layer would let the top strip hold more than the one polynomial."""
        deeper = "^cut 3 1", "cut 3 0", "^modulus", "strand v 3 4 5 1 free\nmodulus"
        self.assertRejected("frame", "notched", *deeper)
        self.assertRejected("frame", "notched", *deeper, "^cut 1 0", "cut 2 9\ncut 1 0")
        self.assertRejected("frame", "notched", "^cut 3 1", "cut 3 1\ncut 4 1")

    def test_corrupt_strands(self):
        strand = "^strand h 1 0 7 3 free\n"
        self.assertRejected("edges", "unstable", strand, "")
        self.assertRejected("edges", "unstable", strand, r"\g<0>strand h 1 0 7 2 free\n")
        self.assertRejected("edges", "unstable", "^strand v 0 0 7 0 free\n", "")
        self.assertRejected("maximal", "unstable", strand, r"\g<0>\g<0>")
        self.assertRejected("maximal", "unstable", strand,
                            "strand h 1 0 2 3 free\nstrand h 1 2 7 3 free\n")
        self.assertRejected("cuts", "unstable", "strand h 3 2 6", "strand h 3 2 7")
        self.assertRejected("strands", "unstable", strand, "strand h 1 0 7 4 free\n")
        self.assertRejected("strands", "unstable", strand, r"\g<0>strand h 7 0 7 3 free\n")

    def test_corrupt_fates(self):
        core = "related\n(row.*\n)*"
        self.assertRejected("rule 1", "unstable", core, "generated 1\n")
        self.assertRejected("rule 2", "unstable", core, "independent 1\n")
        self.assertRejected("rule 1", "ring", "generated 2", "generated 1")
        self.assertRejected("rule 2", "mixed", "independent 2", "independent 1")
        self.assertRejected("relations", "mixed", "counted", "related")
        self.assertRejected("rank", "unstable", "related", "counted")
        self.assertRejected("rank", "unstable", "related", "dependent")
        self.assertRejected("rank", "dependent", " dependent", " related")

    def test_a_core_cannot_be_hidden(self):
        self.assertRejected("rank", "unstable", "related\n(row.*\n)*", "free\n", "^pivot.*\n", "")

    def test_corrupt_relations(self):
        self.assertRejected("relations", "unstable", "^row 9 0 10$", "row 9 0 11")
        self.assertRejected("rank", "unstable", r"^(row \d+) .*", r"\1")
        self.assertRejected("rank", "unstable", r"^(row \d+) .*", r"\1 0 0")

    def test_a_relation_counts_once(self):
        """With one pivot less, two copies of the relation would prove the dimension 66."""
        self.assertRejected("rank", "unstable", r"^(row \d+) 0 (.*)", r"\1 0 \2 1 \2",
                            "^pivot 3 6 3 3\n", "", "dimension 65", "dimension 66")

    def test_corrupt_dependences(self):
        self.assertRejected("dependences", "dependent", "^column 4 4 2 1 0 6", "column 4 4 2 1 0 7")
        self.assertRejected("dependences", "dependent", "^column 4 4 2 1", "column 4 4 1 1")
        self.assertRejected("rank", "dependent", "^column.*\n", "")
        self.assertRejected("rank", "dependent", r"^(column .*) 0 (\S+)$", r"\1 0 \2 1 \2",
                            "^pivot 6 1 2 1\n", "", "dimension 25", "dimension 26")

    def test_corrupt_pivots(self):
        self.assertRejected("rank", "unstable", "^pivot 3 6 3 3\n", "")
        self.assertRejected("rank", "unstable", "^pivot 3 6 3 3", "pivot 3 5 3 3")
        self.assertRejected("rank", "unstable", "^pivot 3 6 3 3", "pivot 9 9 3 3")
        self.assertRejected("rank", "unstable", r"^row \d+", "row 0")
        self.assertRejected("claim", "unstable", "^pivot.*\n", r"\g<0>\g<0>",
                            "dimension 65", "dimension 64")
        self.assertRejected("modulus", "unstable", "^modulus .*", "modulus 1")
        self.assertRejected("rank", "unstable", "^modulus .*", "modulus 1000000")

    def test_the_hints_of_a_stable_mesh_do_not_fit_an_unstable_one(self):
        """It has the same dimension and a core of the same size, and its own hints for those."""
        moved = self.record("verify", UNSTABLE.with_name("unstable-moved.tmesh"), "--out", "out")
        text, stable = (self.folder / moved["certificate"]).read_text(), fixture("stable")
        self.assertEqual(verdict(self, text), ["verified dimension 64"])
        parts = text.replace("end\n", stable[stable.index("part"):])
        self.assertRegex(verdict(self, parts)[0], "^rejected at elimination")
        head = text[:text.index("dimension")] + stable[stable.index("dimension"):]
        self.assertRegex(verdict(self, head)[0], "^rejected at")

    def test_corrupt_parts(self):
        for count in 0, 3:
            self.assertRejected("parts", "stable", "^part 4", f"part {count}")
        self.assertRejected("parts", "stable", "^lines s 1 2", "lines s 2 1")
        self.assertRejected("parts", "stable", "^lines t 1 ", "lines t ")
        self.assertRejected("elimination", "stable", "^lines s 1 ", "lines s 0 1 ")

    def test_corrupt_factors(self):
        self.assertRejected("elimination", "stable", "factor signed", "factor any")
        self.assertRejected("elimination", "stable", "^term -1 9$", "term -1 11")
        self.assertRejected("signs", "stable", "^term 1 3$", "term 2 3")
        self.assertRejected("signs", "stable", "^term 1 3$", "term 1 1")
        self.assertRejected("signs", "stable", "^term.*\n", "")

    def test_corrupt_operations(self):
        for old, new in [("^own 1$", "own 0"), ("^own 3$", "own 2"), ("^other 1 2$", "other 1 4"),
                         ("^sum 0$", "sum 1"), ("^sum 3 25$", "sum 3 26"), ("^sum 3 25$", "sum 0"),
                         ("^sum 3 25\n", ""), ("^sum 3 38\n", r"\g<0>\g<0>"),
                         ("^combine 8 0$", "combine 8 8"), ("^combine 8 0$", "combine 8 16"),
                         ("^take 3 0$", "take 3 1"), ("^take 3 0$", "take 3 16"),
                         ("^take 3 0\n", r"\g<0>\g<0>"), ("^take 12 14\n", "")]:
            self.assertRejected("elimination", "stable", old, new)
        for old, new in [("^own 3\n", ""), ("^take 3 0$", "take 3 9999999"), ("^lines t.*\n", ""),
                         ("factor any", "factor some"), ("^sum 0$", "sum"), ("^end\n", "")]:
            self.assertRejected("reading", "stable", old, new)

    def test_no_number_of_the_elimination_can_change(self):
        lines = fixture("stable").splitlines()
        first = next(k for k, line in enumerate(lines) if line.startswith("combine"))
        for k in range(first, len(lines) - 1):
            *words, last = lines[k].split()
            changed = lines[:k] + [" ".join([*words, str(int(last) + 1)])] + lines[k + 1:]
            self.assertRegex(verdict(self, "\n".join(changed))[0], "^rejected at elimination", k)

    def test_a_mesh_without_cells(self):
        """For tmesh these segments draw a square, whose dimension is not the 0 of an empty mesh."""
        head = "degree 0 0\nv 0 0 1 r=0\nv 1 0 1 r=0\nh 0 0 1 r=0\nh 1 0 1 r=0\n"
        hints = "dimension 0\ns 0\ns 1\nt 0\nt 1\nfiller 0 0 1 1\n"
        hints += "strand v 0 0 1 0 free\nstrand h 0 0 1 0 free\nmodulus 2\nend\n"
        self.assertHas(self.record("dim", self.write("head.tmesh", head)), dimension=1)
        self.assertEqual(verdict(self, head + hints),
                         ["rejected at reading: line 6: the mesh has no cell"])

    def test_every_cut(self):
        text = fixture("ring").rstrip()
        for length in range(len(text)):
            self.assertRegex(verdict(self, text[:length])[0], r"^rejected at reading: line \d+: ")

    def test_malformed_and_hostile_text(self):
        for old, new, cause in [
                ("degree 2 1", "degree 99999999999 1", "line 1: .* not between 0 and 64"),
                ("degree 2 1", "degree 2", "line 1: expected 'degree"),
                ("smoothness 1 0", "smoothness -2 0", "line 2: .* not between -1 and"),
                ("cell 3 3 4 4", "cell 3 3 4 1e999999999", "line 8: .* not an integer"),
                ("cell 3 3 4 4", "cell 3 3 4 0x4", "line 8: .* not an integer"),
                ("cell 3 3 4 4", "cell 3 3 4 4/0", "line 8: .* positive denominator"),
                ("cell 3 3 4 4", "cell 3 3 4 -4/-1", "line 8: .* positive denominator"),
                ("cell 3 3 4 4", "cell 3 3 4 " + "9" * 10**5, "line 8: .* too long"),
                ("cell 3 3 4 4", "box 3 3 4 4", "line 8: expected 'cell"),
                ("cell 3 3 4 4", "\0", "line 8: .* not plain text"),
                ("cell 3 3 4 4", "cell 3 3 4 4 # \0", "line 8: .* not plain text"),
                ("cell 3 3 4 4", "cell 3 3 4 4 # jump\rv 1 0 2 r=-1", "line 8: a carriage return"),
                ("cell 3 3 4 4", "cell 3 3\r4 4", "line 8: a carriage return"),
                ("cell 3 3 4 4", "cell 3 3 4 +4", "line 8: .* not an integer"),
                ("^end\n", "end\r", "line 49: a carriage return"),
                ("modulus 1073741827", "modulus 0", "line 48: .* not between"),
                ("r=-1", "r=" + "9" * 30, "line 9: .* not between"),
                ("r=-1", "2", "line 9: .* r=ORDER"),
                ("dimension 25", "dimension -25", "line 11: .* not between"),
                ("filler 1 1", "filler -1 1", "line 23: .* not between"),
                ("generated 3", "generated 0", "line 30: .* not between"),
                ("generated 3", "gone", "line 30: a strand is free"),
                ("modulus 1073741827", "modulus " + "9" * 1000, "line 48: .* not between"),
                ("^end", "end\nend", "line 50: expected nothing")]:
            self.assertRejected(f"reading: {cause}", "ring", old, new)
        self.assertRejected("strands", "ring", "^strand h 0 0 5 1", f"strand h 0 0 5 {2**61}")
        self.assertRejected("tiles", "ring", "^filler 1 1 3 2", f"filler 1 1 {2**61} {2**61}")

    def test_no_mutation_proves_a_false_claim(self):
        """What is still accepted must be true of the mesh that the checker read."""
        rng = random.Random(1)
        accepted = 0
        for _ in range(1500):
            name = rng.choice(sorted(DIMENSIONS))
            lines = [line.split() for line in fixture(name).splitlines()]
            for _ in range(rng.randint(1, 2)):
                words = rng.choice(lines)
                k = rng.randrange(len(words))
                if re.fullmatch(r"-?\d+", words[k]):
                    words[k] = str(int(words[k]) + rng.choice([-1, 1]))
                else:
                    lines.remove(words)
            claim = DIMENSIONS[name] + rng.choice([-1, 0, 1])
            text = re.sub("dimension .*", f"dimension {claim}", "\n".join(map(" ".join, lines)))
            printed = verdict(self, text, "--mesh")
            if f"verified dimension {claim}" in printed:
                accepted += 1
                mesh = "\n".join(printed[:printed.index(f"verified dimension {claim}")])
                self.assertHas(self.record("dim", self.write("read.tmesh", mesh)), dimension=claim)
        self.assertGreater(accepted, 0)


class CheckerAndWriter(Case):
    def setUp(self):
        super().setUp()
        need_checker(self)

    def assertCertified(self, *paths):
        expected = self.records("dim", *paths)
        found = self.records("verify", *paths, "--out", self.folder / "out")
        self.assertEqual([r["dimension"] for r in found], [r["dimension"] for r in expected])
        self.assertGreater(len(found), 0)
        for record in found:
            lines = self.command(CHECKER, record["certificate"]).stdout.splitlines()
            self.assertEqual(lines[0], f"verified dimension {record['dimension']}")
            text = (self.folder / record["certificate"]).read_text()
            self.assertTrue(depends_on_no_tie(text), record["file"])
            statements = [line.split() for line in text.splitlines()]
            columns = [tuple(words[1:5]) for words in statements if words[0] == "column"]
            self.assertEqual(len(set(columns)), len(columns))
            for words in statements:
                if words[0] in ("row", "column"):
                    numbers = list(map(int, words[2 if words[0] == "row" else 5::2]))
                    self.assertEqual(numbers, sorted(set(numbers)))
        shutil.rmtree(self.folder / "out")

    def test_the_corpus(self):
        self.assertCertified(CORPUS)

    def test_generated_meshes(self):
        self.tmesh("generate", "--count", 200, "--out", "any")
        self.assertCertified("any")
        self.tmesh("generate", "--count", 40, "--rank-drops", "--out", "drops")
        self.assertCertified("drops")

    def test_meshes_with_boundary_conditions(self):
        self.tmesh("generate", "--count", 40, "--core", "--boundary", 1, "--out", "cores")
        self.assertCertified("cores")
        (self.folder / "squares").mkdir()
        rng = random.Random(1)
        for k in range(80):
            self.write(f"squares/{k}.tmesh", scattered_squares(rng))
        self.assertCertified("squares")

    def test_stability_with_boundary_conditions_and_a_core(self):
        record = self.record("stability", CORPUS / "literature" / "cycle-a-stable.tmesh",
                             "--boundary", 0, "--verify", "--out", "out", "--coq", "stable.v")
        text = (self.folder / record["certificate"]).read_text()
        self.assertEqual(verdict(self, text), [f"verified dimension {record['dimension']}",
                                               "verified stable: the core has one rank"])
        self.assertRegex(verdict(self, text.replace("factor signed", "factor any"))[0],
                         "^rejected at elimination")
        self.assertIn("stable_with_parts C F", (self.folder / "stable.v").read_text())

    def test_the_files_that_coq_checks_are_the_writers(self):
        for name, mesh in [("unstable", UNSTABLE), ("ring", FIXTURES / "ring.tmesh"),
                           ("notched", FIXTURES / "notched.tmesh"),
                           ("unstable_moved", UNSTABLE.with_name("unstable-moved.tmesh"))]:
            self.tmesh("verify", mesh, "--coq", f"{name}.v")
            self.assertEqual((self.folder / f"{name}.v").read_text(),
                             (FIXTURES / f"{name}.v").read_text())
        for command in ("verify", "stability"):
            self.tmesh(command, CORPUS / "literature" / "cycle-a-stable.tmesh", "--coq", "stable.v")
            self.assertEqual((self.folder / "stable.v").read_text(),
                             (FIXTURES / "stable.v").read_text())
