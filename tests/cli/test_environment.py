"""Where the build takes its libraries from. Nothing is compiled against the mock prefixes."""
import os
import re
import shutil
import unittest
from pathlib import Path

from support import ROOT, TMESH, Case

BUILD = Path(TMESH).parent
HEADER, LIBRARY = "include/flint/flint.h", "lib/libflint.so"
LIBRARIES_ONLY = ("-DTMESH_BUILD_PROGRAM=OFF", "-DTMESH_BUILD_STABILITY=OFF")


def cached(build, name):
    return re.findall(rf"(?m)^{name}:\w+=(.*)$", (build / "CMakeCache.txt").read_text())[0]


def prefix_of(case, name, *files):
    """A prefix with FLINT's header, or its library, or both."""
    for file in files:
        case.write(f"{name}/{file}", '#define FLINT_VERSION "1.2.3"\n')
    return case.folder / name


def configure(case, source, *settings, code=0, **variables):
    """Returns CMake's messages on one line. All but FLINT comes from where this build has it."""
    settings += tuple(f"-D{name}={cached(BUILD, name)}" for name in (
        "CMAKE_CXX_COMPILER", "tmesh_gmp_INCLUDE_DIR", "tmesh_zlib_INCLUDE_DIR", "Eigen3_DIR",
        "fmt_DIR", "nlohmann_json_DIR", "pugixml_DIR"))
    run = case.command("cmake", "-S", source, "-B", "build", *settings, code=code,
                       env={**os.environ, **{k: str(v) for k, v in variables.items()}})
    return " ".join(run.stderr.split())


class Prefixes(Case):
    def assertFlintFrom(self, prefix):
        self.assertEqual([cached(self.folder / "build", f"tmesh_flint_{part}")
                          for part in ("INCLUDE_DIR", "LIBRARY")],
                         [str(prefix / "include"), str(prefix / LIBRARY)])

    def test_the_active_environment_comes_first_and_owns_the_build_folder(self):
        active = prefix_of(self, "active", HEADER, LIBRARY)
        configure(self, ROOT, *LIBRARIES_ONLY, CONDA_PREFIX=active, CMAKE_PREFIX_PATH="")
        self.assertFlintFrom(active)
        self.assertIn(f"was configured with CONDA_PREFIX={active},",
                      configure(self, ROOT, code=1, CONDA_PREFIX=""))

    def test_a_named_prefix_comes_before_the_environment(self):
        named = prefix_of(self, "named", HEADER, LIBRARY)
        configure(self, ROOT, *LIBRARIES_ONLY, CMAKE_PREFIX_PATH=named,
                  CONDA_PREFIX=prefix_of(self, "active", HEADER, LIBRARY))
        self.assertFlintFrom(named)

    def test_a_library_without_its_header_is_passed_over(self):
        whole = prefix_of(self, "whole", HEADER, LIBRARY)
        configure(self, ROOT, *LIBRARIES_ONLY,
                  f"-DCMAKE_PREFIX_PATH={prefix_of(self, 'half', LIBRARY)};{whole}")
        self.assertFlintFrom(whole)

    def test_a_header_without_its_library_is_an_error(self):
        half = prefix_of(self, "half", HEADER)
        self.assertIn(f"flint/flint.h is in {half}/include, but libflint is missing there",
                      configure(self, ROOT, f"-DCMAKE_PREFIX_PATH={half}", code=1))

    def test_a_library_named_from_another_prefix_is_an_error(self):
        library = prefix_of(self, "other", LIBRARY) / LIBRARY
        self.assertIn(f"but libflint is {library}. Both must come from one prefix",
                      configure(self, ROOT, f"-Dtmesh_flint_LIBRARY={library}", code=1))


class InstalledPrefixes(Case):
    def refusal(self, *files):
        self.command("cmake", "--install", BUILD, "--prefix", "tmesh")
        return configure(self, ROOT / "examples" / "consumer", "-DCMAKE_PREFIX_PATH="
                         f"{self.folder}/tmesh;{prefix_of(self, 'flint', *files)}", code=1)

    def test_a_header_without_its_library(self):
        self.assertIn("but libflint is missing there", self.refusal(HEADER))

    def test_another_flint_than_it_was_built_with(self):
        self.assertRegex(self.refusal(HEADER, LIBRARY),
                         r"built with FLINT \d+\.\d+, but .* has 1\.2")


class Scripts(Case):
    def script(self, text, environment, code=0):
        """Runs it after scripts/common.sh, where apt-get and sudo only leave a trace."""
        for name in ("apt-get", "sudo"):
            self.write(f"bin/{name}", f"#!/bin/sh\ntouch {self.folder}/trace\n").chmod(0o755)
        run = self.command("bash", "-euc", f'source "$0"; {text}', ROOT / "scripts" / "common.sh",
                           code=code, env={**os.environ, "CONDA_PREFIX": str(environment),
                                           "PATH": f"{self.folder}/bin:{os.environ['PATH']}"})
        self.assertFalse((self.folder / "trace").exists())
        return run.stdout + run.stderr

    def test_in_an_environment_the_systems_headers_do_not_count_and_nothing_is_installed(self):
        output = self.script('install_missing "${program_needs[@]}"',
                             prefix_of(self, "active", HEADER, "include/gmpxx.h"), code=2)
        self.assertIn("z3++.h", output)
        self.assertNotIn("gmpxx.h", output)
        self.assertIn("environment.yml", output)

    def test_an_environment_for_something_else_is_hidden(self):
        self.assertEqual(self.script('echo "${CONDA_PREFIX-none}"', self.folder), "none\n")

    def test_a_build_folder_of_another_environment_is_refused(self):
        active = prefix_of(self, "active", HEADER)
        for before, now in (("", active), (active, "")):
            self.write("build/CMakeCache.txt", f"TMESH_ENVIRONMENT:INTERNAL={before}\n")
            self.assertIn(f"libraries of {before or 'the system'}, not of {now or 'the system'}",
                          self.script("compile build", now, code=2))


@unittest.skipUnless(Path(os.environ.get("CONDA_PREFIX", "/none"), "bin/c++").exists(),
                     "no conda environment with a compiler is active")
class OnlyTheEnvironment(Case):
    """Nothing but the C library comes from the system."""

    def test_what_is_loaded(self):
        prefix = Path(os.environ["CONDA_PREFIX"]).resolve()
        self.command("cmake", "--install", BUILD, "--prefix", "installed")
        # The worker runs from memory, so it cannot find a library by its own place.
        shutil.copy(BUILD / "src" / "stability_worker", self.folder)
        for program in (TMESH, "installed/bin/tmesh", "stability_worker",
                        *BUILD.glob("python/tmesh/_core.*.so")):
            loaded = dict(re.findall(r"(\w+)\S* => (\S+)", self.command("ldd", program).stdout))
            self.assertIn("libflint", loaded)
            for name in loaded.keys() - {"libc", "libm", "libdl", "libpthread", "librt"}:
                self.assertIn(prefix, Path(loaded[name]).resolve().parents, (program, name))

    def test_what_is_included(self):
        words = {word for file in BUILD.rglob("*.o.d") for word in file.read_text().split()}
        if not words:
            self.skipTest("this generator keeps no dependency files")
        self.assertTrue(any(word.endswith("/flint/flint.h") for word in words))
        self.assertEqual([w for w in words if re.match(r"(\.\./|/)+usr/(local/)?include/", w)], [])
