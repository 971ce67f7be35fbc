"""`search` and `shrink`."""
import json
import shlex
import signal
import subprocess
import time

from support import CORPUS, FIGURE1, TMESH, UNSTABLE, Case, SlowCase

TYPES = [1, 2, 6, 25, 128, 758, 5014]
HIERARCHICAL = CORPUS / "smallest" / "hierarchical3.tmesh"


def has_cells(least):
    """A test for the shell: the mesh has so many cells or more."""
    return f"test $({shlex.quote(TMESH)} convert --cell-list {{}} | grep -c ^cell) -ge {least}"


class Search(Case):
    def test_it_reaches_the_least_size(self):
        found = self.record("search", "--degree", 2, "--steps", 10**6, "--out", "out")
        self.assertHas(found, found=True, cells=12, least=True, degree=[2, 2], h0=1)
        self.assertEqual((self.folder / found["out"]).read_text(), found["mesh"])
        self.assertTrue((self.folder / found["picture"]).exists())
        self.assertHas(self.record("stability", found["out"]), verdict="unstable", special=True,
                       dimension=found["dimension"])

    def test_the_text_is_a_mesh_file(self):
        text = self.tmesh("search", "--degree", 2, "--want", "core", "--steps", 2000).stdout
        self.assertTrue(self.record("explain", "-", input=text)["core"])

    def test_a_seed_and_steps_repeat_a_run_on_any_number_of_cores(self):
        words = ("search", "--degree", 4, "--want", "core", "--steps", 150)
        runs = [self.record(*words, "--seed", seed, "--jobs", jobs, code=None)
                for seed, jobs in ((5, 1), (5, 4), (6, 1))]
        self.assertEqual(runs[0], runs[1])
        self.assertHas(runs[0], found=True, steps=150)
        self.assertNotEqual(runs[0]["mesh"], runs[2]["mesh"])

    def test_nothing_found_is_no_answer(self):
        self.assertHas(self.record("search", "--family", "tensor", "--steps", 50, code=3),
                       found=False, cells=None, mesh=None)

    def test_it_starts_from_files(self):
        found = self.record("search", UNSTABLE, "--steps", 300)
        self.assertLess(found["cells"], 37)
        self.assertHas(found, degree=[3, 3])

    def test_the_users_test_counts(self):
        found = self.record("search", "--want", "any", "--test", has_cells(5), "--steps", 150)
        self.assertHas(found, cells=5, tested=True)

    def test_bad_usage(self):
        for words, cause in ((["--test", "true"], "needs {}"),
                             (["--want", "any", "--test", "no-such-program {}"], "no-such-program"),
                             (["--exhaustive"], "--max-cells"),
                             (["--exhaustive", "--max-cells", "3", "--seed", "2"], "--seed"),
                             (["--exhaustive", "--max-cells", "3", "--family", "lr"], "families"),
                             (["--exhaustive", "--max-cells", "17"], "tmesh: this sweep can go"),
                             (["--no-pruning"], "--exhaustive"),
                             ([str(UNSTABLE), "--family", "levels"], "hierarchical")):
            self.assertIn(cause, self.tmesh("search", *words, code=2).stderr)

    def test_an_interrupt_keeps_the_best(self):
        words = ["search", "--want", "any", "--time", "10000", "--json",
                 "--test", "echo >>runs; grep -q '^[hv] ' {}"]
        with subprocess.Popen([TMESH, *words], cwd=self.folder, text=True, stdout=subprocess.PIPE,
                              stderr=subprocess.DEVNULL) as process:
            self.addCleanup(process.kill)
            runs = self.folder / "runs"
            while not runs.exists() or runs.stat().st_size < 600:
                time.sleep(0.01)
            process.send_signal(signal.SIGINT)
            found = json.loads(process.communicate()[0])
        self.assertEqual(process.returncode, 3)
        self.assertHas(found, found=True, cells=2, interrupted=True)


class EverySmallMesh(Case):
    def sweep(self, cells, *words, **options):
        return self.record("search", "--exhaustive", "--max-cells", cells, *words, **options)

    def test_the_counts(self):
        self.assertHas(self.sweep(7), types=TYPES, complete=True, found=False)

    def test_shards_add_up(self):
        shards = [self.sweep(8, "--shard", f"{k}/3")["types"] for k in (1, 2, 3)]
        self.assertEqual(list(map(sum, zip(*shards))), [*TYPES, 36194])

    def test_it_finds_the_smallest(self):
        """An MIS with its two ends alone adds to H0, and takes four cells."""
        self.assertHas(self.sweep(5, "--want", "h0"), cells=4, complete=True, found=True)
        self.assertEqual(self.sweep(4, "--want", "h0")["passed"], [0, 0, 0, 2])

    def test_a_broken_test_proves_nothing(self):
        for test, words in (("echo no file >&2; exit 2 # {}", "exit status 2: no file"),
                            ("kill -SEGV $$ # {}", "signal 11")):
            swept = self.sweep(3, "--want", "any", "--test", test, code=3)
            self.assertHas(swept, complete=False, complete_to=0, undecided=9)
            self.assertIn(words, swept["warnings"][-1])
        swept = self.sweep(3, "--want", "any", "--test", "echo oops >&2; exit 1 # {}")
        self.assertIn("never passed, and may be broken: exit status 1: oops", swept["warnings"][-1])

    def test_a_sweep_that_is_cut_short_proves_less(self):
        swept = self.sweep(16, "--no-pruning", "--time", 0.2, code=3)
        self.assertFalse(swept["complete"])
        self.assertEqual(swept["complete_to"], len(swept["types"]))


class Shrink(Case):
    def test_an_unstable_mesh_stays_so(self):
        small = self.record("shrink", UNSTABLE, "--steps", 10**6, "--out", "small.json")
        self.assertHas(small, given_cells=37, cells=16, minimal=True, least=True)
        self.assertHas(self.record("stability", "small.json"), verdict="unstable", cells=16)

    def test_a_family_is_kept(self):
        words = ("shrink", HIERARCHICAL, "--steps", 1500)
        kept = self.record(*words, "--family", "levels", "--out", "kept.tmesh")
        free = self.record(*words, "--out", "free.tmesh")
        self.assertLess(free["cells"], kept["cells"])
        check = ("--family", "levels", "--steps", 1)
        self.tmesh("shrink", "kept.tmesh", *check)
        self.assertIn("outside --family", self.tmesh("shrink", "free.tmesh", *check, code=2).stderr)

    def test_a_mesh_that_fails_is_not_shrunk(self):
        self.assertHas(self.record("shrink", FIGURE1, code=3), found=False, mesh=None,
                       given_fails=True)
        self.assertHas(self.record("shrink", FIGURE1, "--test", "exit 2 # {}", code=3),
                       found=False, given_fails=False)

    def test_a_test_alone_is_enough_for_a_stable_mesh(self):
        self.assertHas(self.record("shrink", FIGURE1, "--test", has_cells(3), "--steps", 100),
                       want="any", cells=3)


class LeastSizes(SlowCase):
    def test_degrees_3_to_5(self):
        for degree in (3, 4, 5):
            self.assertHas(self.record("search", "--degree", degree, "--steps", 10**7),
                           cells=4 * degree + 4)

    def test_a_large_hierarchical_mesh(self):
        self.tmesh("generate", "--family", "levels", "--degree", 3, "--cells", 740, "--seed", 16,
                   "--out", "large.tmesh")
        small = self.record("shrink", "large.tmesh", "--family", "levels", "--steps", 10**6)
        self.assertHas(small, given_cells=1101, minimal=True, family="hierarchical")
        self.assertLessEqual(small["cells"], 60)
