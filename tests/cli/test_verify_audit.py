"""`audit --verify`, and the checker on certificates that hold functions."""
import json
import os
import random
import re

from support import (CHECKER, CORPUS, DATA, HATS, NEAR, SAMPLES, SHARED, Case, SlowCase, functions,
                     piece, table)
from test_verify_checker import need_checker, scattered_squares, verdict

VERDICTS = ["basis", "incomplete", "dependent", "outside", "independent"]
EVIDENCE = r"(?m)^(lead|summand|culprit) .*\n"
# Biquadratic C1 on [0, 3] x [0, 2], where the line s = 2 stops at t = 1.
MESH = "degree 2\nbox 0 0 3 2\nv 1 0 2\nv 2 0 1\nh 1 0 3\n"
STRIP = "degree 1 0\ncell 0 0 1 1\ncell 1 0 2 1\n"
RING = "degree 1\n" + "".join(f"cell {a} {b} {a + 1} {b + 1}\n" for a in range(3) for b in range(3)
                              if (a, b) != (1, 1))


def edited(case, text, old, new):
    result = re.sub(old, new, text, count=1, flags=re.MULTILINE)
    case.assertNotEqual(result, text, old)
    return result


def families(case, mesh):
    """The arguments of an audit, for each verdict that functions of this mesh can be given."""
    case.tmesh("basis", mesh, "--out", "basis.json")
    whole = json.loads((case.folder / "basis.json").read_text())
    (m, n), basis = whole["degree"], whole["functions"]
    speck = {"pieces": [{"cell": ["1/4", "1/4", "1/2", "1/2"],
                         "bezier": [[1] * (n + 1)] * (m + 1)}]}
    items = {"basis": basis, "outside": [*basis, speck]}
    if basis:
        items.update(incomplete=basis[1:], dependent=[*basis, basis[0]])
    return {name: [mesh, "--functions",
                   case.write(f"{name}.json", json.dumps({"degree": [m, n], "functions": items}))]
            for name, items in items.items()}


def certified(case, expected, *words):
    record = case.record("audit", *words, "--verify", "--out", "out", code=None)
    case.assertHas(record, verdict=expected, verified=True, not_verified=None)
    return (case.folder / record["certificate"]).read_text()


class VerifyAudit(Case):
    def setUp(self):
        super().setUp()
        need_checker(self)

    def test_lr_hierarchical_and_t_splines(self):
        for name, expected, code in [("basis", "basis", 0), ("incomplete", "incomplete", 1),
                                     ("dependent", "dependent", 1), ("both", "dependent", 1)]:
            record = self.record("audit", CORPUS / "bases" / f"{name}.lr.gz", "--verify", code=code)
            self.assertHas(record, verdict=expected, verified=True, certificate=None)
        certified(self, "dependent", CORPUS / "tsplines" / "dependent.json")
        libraries = [file for file in SAMPLES if file.suffix in (".lr", ".g2", ".xml")]
        found = self.records("audit", *libraries, "--verify", code=None)
        self.assertEqual({record["verified"] for record in found}, {True})
        self.assertIn("confirms the verdict 'basis'",
                      self.tmesh("audit", libraries[0], "--verify").stdout)

    def test_every_verdict_on_any_domain_and_under_any_conditions(self):
        rng = random.Random(2)
        for k in range(24):
            text = scattered_squares(rng)
            if k % 3 == 0:
                text = re.sub("boundary .*\n", "", text)
            if k % 3 == 1:
                text += f"boundary holes={rng.randint(0, 1)}\nboundary v 0 0 1 r=1\n"
            for expected, words in families(self, self.write("m.tmesh", text)).items():
                certified(self, expected, *words)

    def test_each_way_to_be_outside(self):
        mesh = self.write("m.tmesh", STRIP)
        for degree, item, orders in [
                ([1, 0], {"knots": [[0, 1, 1], [0, 1]]}, "-1"),  # it jumps across an edge
                ([1, 0], {"knots": [[0, "1/2", 1], [0, 1]]}, "-1"),  # it bends inside a cell
                ([2, 0], {"knots": [[0, 0, 0, 2], [0, 1]]}, "-1"),  # its degree is too high
                ([1, 0], HATS[0], "left=0")]:
            certified(self, "outside", mesh, "--functions", functions(self, degree, item),
                      f"--boundary={orders}")

    def test_only_the_values_on_the_domain_count(self):
        mesh = self.write("m.tmesh", STRIP)
        halves = {"terms": [{"coefficient": c, "knots": [s, [0, 1]]} for c, s in [
            ("1/2", [0, "1/2", 1]), (1, ["1/2", 1, "3/2"]), ("1/2", [1, "3/2", 2])]]}
        beyond = [{"knots": [[-7, 0, 1], [-1, 3]]}, halves, {"knots": [[1, 2, 9], [0, 1]]}]
        certified(self, "basis", mesh, "--functions", functions(self, [1, 0], *beyond))
        away = {"knots": [[5, 6, 7], [0, 1]]}
        certified(self, "dependent", mesh, "--functions", functions(self, [1, 0], away))
        raised = piece([0, 0, 2, 1], 0, 1, 2)
        certified(self, "incomplete", mesh, "--functions", functions(self, [2, 0], raised))

    def test_without_a_mesh(self):
        certified(self, "independent", functions(self, [1, 0], *HATS))
        certified(self, "dependent", functions(self, [1, 0], *HATS, piece([0, 0, 2, 1], 1, 1)))
        certified(self, "dependent", functions(self, [1, 0], {"terms": []}))

    def test_an_unlucky_prime(self):
        p = 2**30 + 3
        mesh = self.write("m.tmesh", STRIP)
        for factor in p, f"1/{p}":
            scaled = functions(self, [1, 0], {**HATS[0], "coefficient": factor}, *HATS[1:])
            self.assertNotIn(f"modulus {p}", certified(self, "basis", mesh, "--functions", scaled))

    def test_it_prints_back_what_it_read(self):
        words = families(self, self.write("m.tmesh", RING + "boundary holes=0\nboundary v 0 0 1\n"))
        text = certified(self, "basis", *words["basis"])
        self.write("read.json", "\n".join(verdict(self, text, "--functions")[:-2]))
        self.write("read.tmesh", "\n".join(verdict(self, text, "--mesh")[:-2]))
        self.assertEqual(certified(self, "basis", "read.tmesh", "--functions", "read.json"), text)
        alone = self.write("alone.cert",
                           certified(self, "independent", functions(self, [1, 0], *HATS)))
        self.assertIn("has no mesh", self.command(CHECKER, "--mesh", alone, code=2).stderr)
        self.assertIn("has no functions", self.command(
            CHECKER, "--functions", DATA / "certificates" / "ring.cert", code=2).stderr)

    def test_a_tolerance_stays_outside(self):
        file = CORPUS / "bases" / "basis.lr.gz"
        record = self.record("audit", file, "--verify", *NEAR, "--out", "out", code=3)
        self.assertHas(record, verdict="basis", verified=False, certificate=None)
        self.assertIn("tolerance stays outside Coq", record["not_verified"])
        self.assertIn("outside Coq",
                      self.tmesh("audit", file, "--coq", "a.v", *NEAR, code=2).stderr)
        self.assertIn("--verify", self.tmesh("audit", file, "--timeout", 1, code=2).stderr)
        run = self.tmesh("audit", file, file, "--verify", *NEAR, code=3)
        self.assertIn("2 basis but not verified", run.stdout + run.stderr)

    def test_no_flag_is_ignored_without_a_mesh(self):
        hats = functions(self, [1, 0], *HATS)
        self.assertIn("numbered 0 to 0", self.tmesh("audit", hats, "--patch", 3, code=2).stderr)
        self.assertIn("no effect", self.tmesh("audit", hats, "--smoothness", 0).stderr)

    def test_only_the_very_claim_counts(self):
        dimension = "echo verified dimension 3"
        hats = self.write("m.tmesh", STRIP), "--functions", functions(self, [1, 0], *HATS)
        for script, verified in [(f"echo verified basis, functions 3; {dimension}", True),
                                 (dimension, False), ("echo verified basis, functions 3", False),
                                 (f"echo verified incomplete, functions 3; {dimension}", False),
                                 ("echo rejected at leads; exit 1", False),
                                 ("exec sleep 600", False)]:
            checker = self.write("checker", f"#!/bin/sh\n{script}\n")
            checker.chmod(0o755)
            record = self.record("audit", *hats, "--verify", "--timeout", 2,
                                 code=0 if verified else 3,
                                 env={**os.environ, "TMESH_VERIFY": str(checker)})
            self.assertHas(record, verdict="basis", verified=verified)


class CheckerRejectsAudits(Case):
    def setUp(self):
        super().setUp()
        need_checker(self)
        words = families(self, self.write("m.tmesh", MESH))
        self.texts = {name: certified(self, name, *given) for name, given in words.items()}
        self.texts["independent"] = certified(self, "independent", words["basis"][-1])
        self.texts["alone"] = certified(self, "dependent", words["dependent"][-1])

    def assertRejected(self, step, name, old, new):
        self.assertRegex(verdict(self, edited(self, self.texts[name], old, new))[0],
                         f"^rejected at ({step})", (name, old))

    def test_another_claim_with_the_evidence_of_any(self):
        for name, text in self.texts.items():
            for claim in VERDICTS:
                if f"audit {claim}\n" in text:
                    continue
                evidence = "".join(m[0] for m in re.finditer(EVIDENCE, self.texts[claim]))
                other = edited(self, re.sub(EVIDENCE, "", text), "^audit .*", f"audit {claim}")
                self.assertRegex(verdict(self, edited(self, other, "^s ", evidence + "s "))[0],
                                 "^rejected at (?!reading)", (name, claim))
        for name in VERDICTS[:4]:
            self.assertRejected("claim", name, r"^dimension (\d+)", r"dimension 1\1")

    def test_a_moved_knot(self):
        """The first function is the B-spline on 0, 0, 0, 1 in both variables."""
        first = "^bspline 1 0 0 0 1 0 0 0 1$"
        for name in "basis", "incomplete":
            self.assertRejected("space", name, r"^(bspline 1 0 0 1) 3 ", r"\1 2 ")
            self.assertRejected("space", name, r"^(bspline 1 0 0 1) 3 ", r"\1 5/2 ")
        for name in "basis", "independent":
            self.assertRejected("leads", name, first, "bspline 1 0 0 0 1 0 0 1 2")
        for name in "dependent", "alone":
            self.assertRejected("relation", name, first, "bspline 1 0 0 0 1 0 0 1 2")
        self.assertRejected("space", "dependent", r"^(bspline 1 1 3 3) 3 ", r"bspline 1 1 1 3 3 ")
        self.assertRejected("culprit", "outside", "^bezier 1/4 1/4 1/2 1/2", "bezier 0 0 3 2")

    def test_each_kind_of_hint(self):
        for name in "basis", "incomplete", "independent":
            self.assertRejected("leads", name, "^lead .*\n", "")
            self.assertRejected("leads", name, r"^lead \d+", "lead 99")
            self.assertRejected("leads", name, r"^(lead \d+ \d+) \d+", r"\1 7")
        self.assertRejected("leads", "independent", "^modulus .*", "modulus 1")
        self.assertRejected("leads", "independent", "^s 1\n", "")
        self.assertRejected("values", "independent", "^s 1\n", "s 7\n")
        for name in "dependent", "alone":
            self.assertRejected("relation", name, "^summand .*\n", "")
            self.assertRejected("relation", name, "(^summand .*\n)+", "")
            self.assertRejected("relation", name, r"^summand \d+", "summand 1")
            self.assertRejected("relation", name, r"^(summand \d+) .*", r"\1 5")
            self.assertRejected("relation", name, "(^summand .*\n)+", "summand 0 1\nsummand 0 -1\n")
            self.assertRejected("relation", name, "(^summand .*\n)+", "summand 999 1\n")
        self.assertRejected("culprit", "outside", "^culprit .*", "culprit 0")
        self.assertRejected("culprit", "outside", "^culprit .*", "culprit 999")
        for name in VERDICTS[:4]:
            self.assertRejected("edges", name, "^strand .*\n", "")

    def test_a_relation_must_hold_beyond_the_values(self):
        self.assertRejected("relation", "alone", "^bspline 1 0 0 0 1 0 0 0 1$",
                            r"\g<0>\nbspline 1 7 7 7 8 0 0 0 1")

    def test_malformed_text(self):
        for old, new in [("^audit basis", "audit fine"), ("^functions 2 2", "functions 2"),
                         ("^functions 2 2", "functions 2 1"), ("^bspline 1 ", "bspline 1/0 "),
                         ("^function\n", ""), ("^lead 0", "lead -1"), ("^end", "part 0\nend"),
                         ("^s 0", "culprit 0\ns 0"), ("^modulus", "held 0 0 1 1\nmodulus")]:
            self.assertRejected(r"reading: line \d+", "basis", old, new)
        self.assertRejected("reading", "independent", "^modulus", "strand h 0 0 1 0 free\nmodulus")
        lines = self.texts["outside"].splitlines(keepends=True)
        for count in range(len(lines)):
            self.assertRegex(verdict(self, "".join(lines[:count]))[0], "^rejected at reading")

    def test_no_mutation_proves_a_false_claim(self):
        """What is still accepted must be true of the functions that the checker read."""
        rng = random.Random(1)
        accepted = 0
        for _ in range(600):
            text = self.texts[rng.choice(sorted(self.texts))]
            lines = [line.split() for line in text.splitlines()]
            words = rng.choice([w for w in lines if w[0] in ("bspline", "bezier", "summand")])
            k = rng.randrange(1, len(words))
            words[k] = rng.choice([words[k - 1] if k > 1 else "0", words[-1], "0", "1", "2", "3"])
            printed = verdict(self, "\n".join(map(" ".join, lines)), "--functions")
            if not printed[-1].startswith("verified"):
                continue
            read = json.loads("\n".join(printed[:printed.index("]}") + 1]))
            knots = [x for f in read["functions"] for term in f["terms"] for x in term["knots"]]
            if any(x != sorted(x) for x in knots):
                continue  # tmesh refuses those
            file = self.write("read.json", json.dumps(read))
            found = self.record("audit", *(["m.tmesh"] if "dimension" in text else []),
                                "--functions", file, code=None)
            self.assertIn(f"audit {found['verdict']}\n", text)
            accepted += 1
        self.assertGreater(accepted, 100)


class VerifyByEdge(Case):
    def setUp(self):
        super().setUp()
        need_checker(self)

    def certificate(self, text):
        record = self.record("verify", self.write("m.tmesh", text), "--out", "out")
        return (self.folder / record["certificate"]).read_text()

    def assertRejected(self, step, text, old, new):
        self.assertRegex(verdict(self, edited(self, text, old, new))[0],
                         f"^rejected at ({step})", old)

    def test_the_known_dimensions(self):
        for row in table(DATA / "edges" / "expected.tsv"):
            self.assertHas(self.record("verify", next((DATA / "edges").glob(row["file"]))),
                           status="verified", dimension=int(row["dimension"]))

    def test_a_segment_binds(self):
        text = self.certificate(STRIP + "boundary v 0 0 1\n")
        self.assertEqual(verdict(self, text),
                         ["verified dimension 2", "verified stable: the core is empty"])
        self.assertRejected("edges", text, "^boundary v 0 0 1 r=0", "boundary v 0 0 1 r=1")
        self.assertRejected("edges", text, "^boundary v 0", "boundary v 2")
        self.assertRejected("segments", text, "^boundary v 0 0 1", "boundary v 0 0 1/2")
        self.assertRejected("reading", text, "^cell", "boundary holes=0\ncell")

    def test_a_held_hole_is_not_free(self):
        free = self.certificate(RING + "boundary 0\n")
        self.assertRejected("free", free, "^cell", "boundary holes=0\ncell")
        self.assertRejected("free", free, "^cell", "boundary h 1 1 2 r=0\ncell")
        held = self.certificate(RING + "boundary holes=0\n")
        self.assertEqual(verdict(self, held), ["verified dimension 12"])
        self.assertRejected("edges", held, "^boundary holes=0", "boundary holes=1")
        self.assertRejected("claim", held, "^dimension 12", "dimension 13")
        self.assertRejected("outside|reading", held, "^held", "outside")
        self.assertRejected("leads", held, "^lead .*\n", "")
        self.assertRejected("leads", held, "^lead .*\nend", "end")
        self.assertRejected("space", held, "^function\n", "function\nbezier 0 0 3 3 1 1 1 1\n")
        last = held.rindex("function\n")
        self.assertRejected("space", held[:last] + "function #\n" + held[last + 9:], "#$",
                            "\nbezier 0 0 1 1 1 1 1 1")
        first = re.findall("function\n(?:b.*\n)+", held)[0]
        moved = held.replace(first, "", 1).replace("dimension 12", "dimension 11")
        self.assertRejected("leads", moved, r"(?s)(.*^functions 1 1\n)", r"\1" + first)

    def test_stability(self):
        stable = (CORPUS / "literature" / "cycle-a-stable.tmesh").read_text()
        side = self.record("dim", self.write("m.tmesh", stable + "boundary holes=0\n"))
        self.assertHas(self.record("stability", "m.tmesh", "--verify"), verdict="stable",
                       verified=True, dimension=side["dimension"])
        record = self.record("stability", CORPUS / "boundary" / "plate.tmesh", "--verify")
        self.assertHas(record, verdict="stable", verified=False)
        self.assertIn("rim of a hole", record["not_verified"])


class VerifySweep(SlowCase):
    def setUp(self):
        super().setUp()
        need_checker(self)

    def test_every_t_spline(self):
        found = self.records("audit", *sorted((DATA / "tsplines").glob("*.json.gz")),
                             "--verify", code=1)
        self.assertEqual([record["verified"] for record in found], [True] * 30)

    def test_every_refined_surface(self):
        if not SHARED.is_dir():
            self.skipTest("there is no shared data")
        for row in table(SHARED / "bases" / "expected.tsv"):
            count, rank, dimension = (int(row[key]) for key in ("functions", "rank", "dimension"))
            expected = ("dependent" if rank < count else
                        "incomplete" if rank < dimension else "basis")
            self.assertHas(self.record("audit", SHARED / "bases" / row["file"],
                                       "--verify", code=None),
                           verdict=expected, verified=True)

    def test_the_basis_of_every_awkward_mesh(self):
        for mesh in sorted((CORPUS / "awkward").iterdir()) + sorted(
                (SHARED / "dimension").glob("*.tmesh*")) + sorted((DATA / "edges").glob("*.tmesh")):
            self.tmesh("basis", mesh, "--out", "basis.json")
            self.assertHas(self.record("audit", mesh, "--functions", "basis.json", "--verify"),
                           verdict="basis", verified=True)
