"""The command `verify`. The checker itself is tested in test_checker.py."""
import os
import unittest
from pathlib import Path

from support import CORPUS, FIGURE1, TMESH, UNSTABLE, Case

CHECKER = Path(TMESH).with_name("tmesh-verify")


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
            ("literature/cycle-a-stable", False, "an empty core only"),
            ("stability/mesh33", False, "rational coordinates only"),
        ]:
            record = self.record("stability", CORPUS / f"{name}.tmesh", "--verify")
            self.assertHas(record, verified=verified)
            self.assertIn(why_not or "", record.get("not_verified", ""))
            self.assertEqual([w["verified"] for w in record["witnesses"]],
                             ["algebraic" not in w for w in record["witnesses"]])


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

    def test_words_and_status_must_both_accept(self):
        for script in ("true", "echo verified dimension 64", "echo verified dimension 650",
                       "echo verified dimension 65; exit 1", "kill -9 $$",
                       "echo verified dimension 65; exec sleep 600"):
            self.assertHas(self.with_checker(script, "verify", UNSTABLE, "--timeout", 1, code=3),
                           status="unchecked")
        self.assertHas(self.with_checker("echo rejected at claim; exit 1", "verify", UNSTABLE,
                                         code=1), status="rejected", dimension=None)
