"""Lets pip build the package with CMake. TMESH_CMAKE_FLAGS adds arguments to that."""
import importlib.util
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
BUILD = ROOT / "build-python"
PACKAGE = BUILD / "python" / "tmesh"
CHECKER = "tmesh-verify"


def build_with_cmake() -> None:
    settings = [f"-DPython3_EXECUTABLE={sys.executable}", "-DTMESH_BUILD_PYTHON=ON",
                "-DTMESH_BUILD_PROGRAM=OFF", "-DTMESH_INSTALL=OFF"]
    pybind11 = importlib.util.find_spec("pybind11")
    if pybind11 and pybind11.origin:
        settings.append(f"-Dpybind11_ROOT={Path(pybind11.origin).parent}")
    if shutil.which("ccache"):
        settings.append("-DCMAKE_CXX_COMPILER_LAUNCHER=ccache")
        os.environ["CCACHE_BASEDIR"] = str(ROOT)
    settings += shlex.split(os.environ.get("TMESH_CMAKE_FLAGS", ""))  # last, so that they win
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    # The cache may name another Python, or the tools of an isolated build that are gone.
    (BUILD / "CMakeCache.txt").unlink(missing_ok=True)
    subprocess.run(["cmake", "-S", str(ROOT), "-B", str(BUILD), *settings], check=True)
    subprocess.run(["cmake", "--build", str(BUILD), "--target", "tmesh_package",
                    "--parallel", jobs], check=True)


def place(name: str, folder: Path) -> None:
    """As a new file, since a running Python may have the old one mapped."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).unlink(missing_ok=True)
    shutil.copy(PACKAGE / name, folder)


class CMakeBuild(build_ext):
    def build_extension(self, extension: Extension) -> None:
        build_with_cmake()
        module = Path(self.get_ext_fullpath(extension.name))
        place(module.name, module.parent)
        if (PACKAGE / CHECKER).exists():
            place(CHECKER, module.parent)

    # An editable install takes only what these two name.
    def copy_extensions_to_source(self) -> None:
        super().copy_extensions_to_source()
        if (PACKAGE / CHECKER).exists():
            place(CHECKER, ROOT / "python" / "tmesh")

    def get_output_mapping(self) -> dict[str, str]:
        mapping: dict[str, str] = super().get_output_mapping()
        if self.inplace and (PACKAGE / CHECKER).exists():
            mapping[os.path.join(self.build_lib, "tmesh", CHECKER)] = f"python/tmesh/{CHECKER}"
        return mapping


setup(version=re.findall(r"project\(tmesh VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
      license="MIT",
      ext_modules=[Extension("tmesh._core", [])],
      cmdclass={"build_ext": CMakeBuild},
      options={"build": {"build_base": "build-python/setuptools"}})
