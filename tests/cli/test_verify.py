"""The command `verify`. The checker itself is tested in test_verify_checker.py."""
import os
import signal
import unittest

from support import CHECKER, CORPUS, FIGURE1, UNSTABLE, Case


@unittest.skipUnless(CHECKER.exists(), "tmesh-verify is not built")
class Verify(Case):
    def test_a_certificate_stands_alone(self):
        record = self.record("verify", UNSTABLE, "--out", "out")
        self.assertHas(record, status="verified", dimension=65, stable=False)
        self.assertEqual(self.command(CHECKER, record["certificate"]).stdout,
                         "verified dimension 65\n")
        self.assertHas(self.record("verify", FIGURE1), stable=True, certificate=None)

    def test_check_points_to_it(self):
        self.assertIn("tmesh verify", self.tmesh("check", UNSTABLE, "--limit", 1, code=3).stdout)

    def test_stability_says_what_is_verified(self):
        for name, verified, why_not in [
            ("paper/unstable", True, None), ("paper/figure1", True, None),
            ("literature/cycle-a-stable", True, None),
            ("stability/mesh36", False, "the ground 'z3' has no certificate"),
            ("stability/mesh33", False, "rational coordinates only"),
        ]:
            record = self.record("stability", CORPUS / f"{name}.tmesh", "--verify")
            self.assertHas(record, verified=verified)
            self.assertIn(why_not or "", record.get("not_verified", ""))
            self.assertEqual([w["verified"] for w in record["witnesses"]],
                             ["algebraic" not in w for w in record["witnesses"]])

    def test_a_certificate_of_stability_stands_alone(self):
        record = self.record("stability", CORPUS / "literature" / "cycle-a-stable.tmesh",
                             "--verify", "--out", "out")
        self.assertEqual(self.command(CHECKER, record["certificate"]).stdout,
                         "verified dimension 64\nverified stable: the core has one rank\n")

    def test_stable_meshes_of_every_kind(self):
        self.tmesh("generate", "--core", "--count", 40, "--max-cells", 80, "--out", "cores")
        self.write("cores/ring.tmesh",
                   "degree 3\ncell 0 0 2 1\ncell 2 0 3 2\ncell 1 2 3 3\ncell 0 1 1 3\n")
        stable = [r for r in self.records("stability", "cores", "--verify", "--timeout", 600)
                  if r["verdict"] == "stable"]
        self.assertIn("rims", [r["ground"] for r in stable if r["verified"]])
        self.assertGreater(sum(r["verified"] for r in stable), 0.9 * len(stable))

    def test_a_region_is_verified_only_with_its_whole_class(self):
        for name, verified in ("literature/cycle-a-stable", True), ("paper/unstable-moved", False):
            record = self.record("stability", CORPUS / f"{name}.tmesh", "--within", "1e-6",
                                 "--verify")
            self.assertHas(record, verdict="stable", verified=verified)
        self.assertIn("the ground 'bounds' has no certificate", record["not_verified"])

    def test_a_file_for_coq_says_what_it_proves(self):
        for file, why_not in ((UNSTABLE, "not stable"),
                              (CORPUS / "stability" / "mesh36.tmesh", "no certificate")):
            self.assertIn(why_not, self.record("stability", file, "--coq", "a.v")["coq_reason"])
            self.assertNotIn("Theorem stability", (self.folder / "a.v").read_text())
        self.assertHas(self.record("stability", FIGURE1, "--coq", "a.v"), coq_stable=True,
                       coq_unstable=False)
        self.assertHas(self.record("stability", UNSTABLE, "--coq", "a.v"), coq_unstable=True)
        irrational = CORPUS / "stability" / "mesh33.tmesh"
        self.assertIn("no rational witness",
                      self.tmesh("stability", irrational, "--coq", "a.v").stdout)
        self.assertNotIn("Theorem instability", (self.folder / "a.v").read_text())
        self.tmesh("stability", FIGURE1, UNSTABLE, "--coq", "a.v", code=2)
        self.tmesh("stability", FIGURE1, "--coq", "a.txt", code=2)

    def test_a_file_for_coq_is_named_as_a_module(self):
        for command in ("verify", "stability"):
            for name, usable in (("my-mesh.v", "my_mesh.v"), ("a-b/3.1.v", "a-b/mesh3_1.v"),
                                 ("a b.v", "a_b.v"), (".v", "mesh.v")):
                run = self.tmesh(command, FIGURE1, "--coq", name, code=2)
                self.assertIn(f"such as {usable}\n", run.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])
        self.assertHas(self.record("stability", FIGURE1, "--coq", "./a-b//_T'1.v"), coq_stable=True)

    def test_verify_though_sigchld_is_ignored(self):
        record = self.record("verify", UNSTABLE,
                             preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        self.assertHas(record, status="verified", dimension=65)


class VerifyWithoutTheChecker(Case):
    def with_checker(self, script, *words, code):
        checker = self.write("checker", f"#!/bin/sh\n{script}\n")
        checker.chmod(0o755 if script else 0o644)
        return self.record(*words, code=code, env={**os.environ, "TMESH_VERIFY": str(checker)})

    def test_it_says_how_to_get_one(self):
        record = self.with_checker("", "verify", UNSTABLE, code=3)
        self.assertHas(record, status="unchecked", stable=False)
        self.assertIn("scripts/run verify", record["reason"])
        self.assertHas(self.with_checker("", "stability", UNSTABLE, "--verify", code=3),
                       verified=False)

    def test_a_dimension_alone_verifies_no_stable_verdict(self):
        record = self.with_checker("echo verified dimension 64", "stability", "--verify",
                                   CORPUS / "literature" / "cycle-a-stable.tmesh", code=3)
        self.assertHas(record, verdict="stable", verified=False)

    def test_words_and_status_must_both_accept(self):
        for script in ("true", "echo verified dimension 64", "echo verified dimension 650",
                       "echo verified dimension 65; exit 1", "kill -9 $$",
                       "echo verified dimension 65; exec sleep 600"):
            self.assertHas(self.with_checker(script, "verify", UNSTABLE, "--timeout", 1, code=3),
                           status="unchecked")
        self.assertHas(self.with_checker("echo rejected at claim; exit 1", "verify", UNSTABLE,
                                         code=1), status="rejected", dimension=None)
