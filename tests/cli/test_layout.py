"""The direction of includes, and each folder's interface, as cmake/Folders.cmake states them."""
import shutil

from support import ROOT, Case


class Includes(Case):
    def check(self, root, code):
        script = ROOT / "cmake" / "CheckIncludes.cmake"
        run = self.command("cmake", f"-DROOT={root}", "-P", script, code=code)
        return " ".join(run.stderr.split())

    def test_the_source_keeps_to_the_table(self):
        self.check(ROOT, 0)

    def test_each_kind_of_breach_is_found(self):
        for name in ("cmake", "include", "src", "reference", "fast", "properties"):
            shutil.copytree(ROOT / name, self.folder / name)
        breaches = [
            ("reference/new.cpp", "<tmesh/fast.hpp>", "reference does not use fast"),
            ("reference/newer.cpp", '"mesh/topology.hpp"', "private to src/mesh"),
            ("reference/newest.cpp", '"algebra/modular_lu.hpp"', "does not use algebra"),
            ("fast/new.cpp", "<tmesh/reference.hpp>", "fast does not use reference"),
            ("src/mesh/new.cpp", '"io/formats.hpp"', "src/mesh does not use io"),
            ("src/answers/new.cpp", '"fast/passes.hpp"', "private to fast"),
            ("src/io/new.cpp", '"formats.hpp"', "is not named from"),
            ("include/tmesh/fast.hpp", '"fast/core.hpp"', "is installed, and"),
            ("src/other/new.cpp", "<vector>", "belongs to no folder"),
        ]
        for file, header, _ in breaches:
            self.write(file, f"#include {header}\n")
        with open(self.folder / "cmake" / "Folders.cmake", "a", encoding="utf-8") as table:
            table.write("tmesh_folder(src/early USES late)\ntmesh_folder(src/late)\n")
        said = self.check(self.folder, 1)
        for file, _, cause in breaches:
            self.assertRegex(said, rf"{file} (?:(?!CMake Error).)*{cause}")
        self.assertIn("src/early uses late, which does not stand above it", said)
