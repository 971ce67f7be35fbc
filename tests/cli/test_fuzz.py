"""`fuzz`, and the planted faults that its properties must catch."""
import sys

from support import DATA, ROOT, TIMED, UNSTABLE, Case


class Fuzz(Case):
    def test_fuzz_replays_a_file_and_lists_its_properties(self):
        listed = [line.split()[0] for line in self.tmesh("fuzz", "--list").stdout.splitlines()]
        record = self.record("fuzz", "--replay", UNSTABLE)
        self.assertHas(record, status="pass", cells=37, has_core=True, rank_drop=True)
        volume = self.record("fuzz", "--replay", DATA / "volumes" / "same.tmesh")
        self.assertEqual(set(listed) - set(record["applied"] + volume["applied"]) - TIMED,
                         {"empty-core", "low-smoothness", "diagonalizable", "edges-stabilize",
                          "extruded-audit"})
        self.assertNotIn("stable-means-constant", record["applied"])
        self.assertHas(self.record("fuzz", "--replay", UNSTABLE, "--property", "empty-core",
                                   code=3), status="skipped")

    def test_the_planted_faults_still_fit_the_code(self):
        self.command(sys.executable, ROOT / "scripts" / "plant-faults", "--dry-run")
