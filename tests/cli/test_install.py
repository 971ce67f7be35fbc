import os
import shutil
import subprocess
import sys
import unittest
from pathlib import Path

from support import ROOT, TMESH, UNSTABLE, SlowCase

BUILD = Path(TMESH).parent
COMMITTED = (ROOT / ".git").exists() and shutil.which("git")


def head():
    return subprocess.check_output(["git", "-C", ROOT, "rev-parse", "HEAD"], text=True).strip()


def build_consumer(case, *settings):
    shutil.copytree(ROOT / "examples" / "consumer", case.folder / "consumer")
    case.command("cmake", "-S", "consumer", "-B", "build", *settings)
    case.command("cmake", "--build", "build", "--target", "consumer", "--parallel", os.cpu_count())
    case.assertEqual(case.command(case.folder / "build" / "consumer").stdout, "65\n")
    commands = "".join(p.read_text() for p in (case.folder / "build").rglob("link.txt"))
    case.assertIn("tmesh_fast", commands)
    case.assertNotRegex(commands, "libz3|rapidcheck")


class Installed(SlowCase):
    def test_find_package(self):
        self.command("cmake", "--install", BUILD, "--prefix", "staged")
        prefix = (self.folder / "staged").rename(self.folder / "moved")
        self.assertIn(".TP\n\\fB\\-\\-json\\fR\n",
                      (prefix / "share/man/man1/tmesh.1").read_text())
        build_consumer(self, "-G", "Unix Makefiles", f"-DCMAKE_PREFIX_PATH={prefix}")

    def test_every_part_links(self):
        self.command("cmake", "--install", BUILD, "--prefix", "prefix")
        self.write("all/CMakeLists.txt", """cmake_minimum_required(VERSION 3.22)
            project(all CXX)
            find_package(tmesh REQUIRED COMPONENTS mesh reference fast stability properties cli)
            add_executable(parts main.cpp)
            target_link_libraries(parts tmesh::properties)""")
        self.write("all/main.cpp", """#include <tmesh/io.hpp>
            #include <tmesh/properties.hpp>
            #include <tmesh/stability.hpp>
            int main(int, char** file) {
              const tmesh::Mesh mesh = tmesh::read_file(file[1])[0].mesh;
              if (tmesh::properties::check(mesh, 1).failure) return 1;
              return tmesh::stability::decide(mesh).witnesses.at(1).dimension;
            }""")
        self.command("cmake", "-S", "all", "-B", "build",
                     f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
        self.command("cmake", "--build", "build")
        self.command(self.folder / "build" / "parts", UNSTABLE, code=65)


@unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "this is no Debian system")
class Deb(SlowCase):
    def test_the_packaged_program_runs(self):
        self.command("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        [deb] = self.folder.glob("tmesh_*.deb")
        for library in ("libflint", "libz3"):
            self.assertIn(library, self.command("dpkg-deb", "--field", deb, "Depends").stdout)
        self.command("dpkg-deb", "--extract", deb, "root")
        output = self.command(self.folder / "root/usr/bin/tmesh", "check", UNSTABLE).stdout
        self.assertRegex(output, "(?s)dimension 65.*agree")
        output = self.command(self.folder / "root/usr/bin/tmesh", "verify", UNSTABLE).stdout
        self.assertIn("verified dimension 65", output)


@unittest.skipUnless(COMMITTED, "this is no git checkout")
class FetchContent(SlowCase):
    def test_as_a_subproject_it_builds_no_tests(self):
        build_consumer(self, "-G", "Unix Makefiles", f"-DTMESH_URL={ROOT.as_uri()}",
                       f"-DTMESH_TAG={head()}")
        self.assertEqual(list((self.folder / "build").rglob("CTestTestfile.cmake")), [])


@unittest.skipUnless(COMMITTED, "this is no git checkout")
class FreshClone(SlowCase):
    def test_the_main_job(self):
        self.command("git", "clone", "--quiet", ROOT, "clone")
        self.write("mesh.tmesh", UNSTABLE.read_text())
        output = self.command("clone/scripts/run", "check", "mesh.tmesh").stdout
        self.assertRegex(output, "(?s)^mesh.tmesh.*dimension 65.*agree")
        self.assertFalse((self.folder / "clone/build/tmesh-verify").exists())
        self.assertIn("verified dimension 65",
                      self.command("clone/scripts/run", "verify", "mesh.tmesh").stdout)


@unittest.skipUnless(COMMITTED and (BUILD / "python").exists(), "this needs git and pybind11")
class Pip(SlowCase):
    def setUp(self):
        super().setUp()
        self.command("git", "clone", "--quiet", ROOT, "clone")

    def pip(self, *words, python=sys.executable, **variables):
        self.command(python, "-m", "pip", *words, "--no-build-isolation", "--no-index",
                     env={**os.environ, **variables})

    def assertRuns(self, python=sys.executable, **variables):
        program = ("import sys, tmesh, concurrent.futures as f; p = tmesh.read(sys.argv[1])[0]\n"
                   "print(*f.ThreadPoolExecutor().map(lambda ask: ask(p).dimension,"
                   " (tmesh.check, tmesh.verify)), f.ThreadPoolExecutor().submit("
                   "tmesh.stability, p).result().verdict, tmesh.verify(p).status)")
        output = self.command(python, "-c", program, UNSTABLE,
                              env={**os.environ, **variables}).stdout
        self.assertEqual(output, "65 65 unstable verified\n")

    def assertInstalls(self, source, site):
        self.pip("install", "--target", site, source)
        self.assertTrue((self.folder / site / "tmesh/_core.pyi").exists())
        self.assertRuns(PYTHONPATH=site)

    def test_from_a_checkout_a_git_url_and_a_wheel_and_in_editable_mode(self):
        # A pybind11 that pip has installed must not displace the user's own prefixes.
        self.write("tools/pybind11/__init__.py", "")
        flags = os.environ.get("TMESH_CMAKE_FLAGS", "") + " '-DCMAKE_PREFIX_PATH=/my libraries'"
        self.pip("wheel", "./clone", PYTHONPATH=str(self.folder / "tools"), TMESH_CMAKE_FLAGS=flags)
        self.assertRegex((self.folder / "clone/build-python/CMakeCache.txt").read_text(),
                         "\nCMAKE_PREFIX_PATH:.*=/my libraries\n")
        [wheel] = self.folder.glob("tmesh-*.whl")
        for k, source in enumerate(("./clone", f"git+{ROOT.as_uri()}@{head()}", wheel)):
            self.assertInstalls(source, f"site{k}")

        self.command(sys.executable, "-m", "venv", "--without-pip", "--system-site-packages", "env")
        python = self.folder / "env/bin/python"
        self.pip("install", "--editable", "./clone", python=python)
        self.assertRuns(python)
        self.assertEqual(self.command("git", "-C", "clone", "status", "--short").stdout, "")

    def test_from_an_sdist(self):
        self.command(sys.executable, "-c", "from setuptools import build_meta\n"
                     "build_meta.build_sdist('..')", cwd=self.folder / "clone")
        shutil.rmtree(self.folder / "clone")
        [sdist] = self.folder.glob("tmesh-*.tar.gz")
        self.assertInstalls(sdist, "site")
        [metadata] = self.folder.glob("site/tmesh-*/METADATA")
        self.assertIn("\nLicense: MIT\n", metadata.read_text())
        self.assertNotRegex((ROOT / "pyproject.toml").read_text(), r"(?m)^license\b")
