"""Lets pip build the package with CMake. TMESH_CMAKE_FLAGS adds arguments to that."""
import importlib.util
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
BUILD = ROOT / "build-python"


class CMakeBuild(build_ext):
    def build_extension(self, extension: Extension) -> None:
        settings = [f"-DPython3_EXECUTABLE={sys.executable}", "-DTMESH_BUILD_PYTHON=ON",
                    "-DTMESH_BUILD_PROGRAM=OFF", "-DTMESH_INSTALL=OFF",
                    *os.environ.get("TMESH_CMAKE_FLAGS", "").split()]
        pybind11 = importlib.util.find_spec("pybind11")
        if pybind11 and pybind11.origin:
            settings.append(f"-DCMAKE_PREFIX_PATH={Path(pybind11.origin).parent}")
        if shutil.which("ccache"):
            settings.append("-DCMAKE_CXX_COMPILER_LAUNCHER=ccache")
            os.environ["CCACHE_BASEDIR"] = str(ROOT)
        # The cache may name another Python, or the tools of an isolated build that are gone.
        (BUILD / "CMakeCache.txt").unlink(missing_ok=True)
        subprocess.run(["cmake", "-S", str(ROOT), "-B", str(BUILD), *settings], check=True)
        subprocess.run(["cmake", "--build", str(BUILD), "--target", "tmesh_package",
                        "--parallel", str(os.cpu_count() or 1)], check=True)
        module = Path(self.get_ext_fullpath(extension.name))
        module.parent.mkdir(parents=True, exist_ok=True)
        for name in (module.name, "tmesh-verify"):
            built = BUILD / "python" / "tmesh" / name
            if name == module.name or built.exists():
                shutil.copy(built, module.parent)


setup(version=re.findall(r"project\(tmesh VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
      ext_modules=[Extension("tmesh._core", [])],
      cmdclass={"build_ext": CMakeBuild},
      options={"build": {"build_base": "build-python/setuptools"}})
