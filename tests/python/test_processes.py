"""Forks, pools and exits. Each runs in an interpreter of its own, which may hang or abort."""
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import tmesh

PACKAGE = Path(tmesh.__file__).parent
UNSTABLE = Path(__file__).resolve().parents[2] / "corpus" / "paper" / "unstable.tmesh"
PRELUDE = f"""
import multiprocessing, os, sys, threading, time, tmesh
ring = tmesh.Mesh.from_cells(
    [(s, t, s + 1, t + 1) for s in range(3) for t in range(3) if (s, t) != (1, 1)], 2)
paper = tmesh.read({str(UNSTABLE)!r})[0].mesh
"""


def output_of(code, *words, **variables):
    run = subprocess.run([sys.executable, "-c", PRELUDE + code, *map(str, words)], timeout=600,
                         env={**os.environ, **variables}, capture_output=True, text=True,
                         check=False)
    assert (run.returncode, run.stderr) == (0, "")
    return run.stdout


def test_no_thread_outlives_a_call():
    output_of("""
tmesh.dimension(ring)
assert "libtbb" not in open("/proc/self/maps").read()  # its threads wind down after the call
for _ in range(3000):  # the system lists a thread for a moment after it was joined
    if len(os.listdir("/proc/self/task")) == 1:
        sys.exit(0)
    time.sleep(0.01)
sys.exit(1)""")


@pytest.mark.parametrize("method, rounds_for_each_pool", [("fork", 1), ("spawn", 20)])
def test_a_pool_survives_200_rounds(method, rounds_for_each_pool):
    output_of(f"""
for _ in range(200 // {rounds_for_each_pool}):
    wanted = [tmesh.dimension(paper), tmesh.dimension(ring)]
    with multiprocessing.get_context("{method}").Pool(2) as pool:
        for _ in range({rounds_for_each_pool}):
            assert tmesh.dimension(ring) == wanted[1]
            assert pool.map_async(tmesh.dimension, [paper, ring]).get(100) == wanted""")


def test_a_fork_inherits_no_lock_from_a_thread_in_a_call():
    output_of("""
inside = threading.Event()
class Slow:
    def space(self):
        inside.set()
        time.sleep(1000)
threading.Thread(target=lambda: tmesh.Mesh(Slow()).degree, daemon=True).start()
inside.wait()
with multiprocessing.get_context("fork").Pool(1) as pool:
    pool.apply_async(repr, [ring]).get(100)""")


def test_a_fork_does_not_keep_a_child_waiting_for_input(tmp_path):
    checker = tmp_path / "checker"
    checker.write_text(f"#!/bin/sh\ncd '{tmp_path}'; echo >started; cat forked - >/dev/null\n")
    checker.chmod(0o755)
    for name in ("started", "forked"):
        os.mkfifo(tmp_path / name)
    assert "gave no verdict" in output_of("""
os.chdir(sys.argv[1])
large = tmesh.generate("levels", cells=50_000, degree=3)  # its certificate fills the channel
thread = threading.Thread(target=lambda: print(tmesh.verify(large, timeout=100).reason))
thread.start()
open("started").read()
with multiprocessing.get_context("fork").Pool(1):
    open("forked", "w").close()
    thread.join()""", tmp_path, TMESH_VERIFY=str(checker))


@pytest.mark.parametrize("call", ["tmesh.dimension(ring)", "picture.svg()", "picture.tikz()",
                                  "tmesh.stability(paper)"])
def test_a_daemon_thread_may_be_in_a_call_at_exit(call):
    output_of(f"""
picture = paper.draw()
def forever():
    while True:
        {call}
class SlowToGo:  # so that the thread comes back while the interpreter is exiting
    def __del__(self, sleep=time.sleep):
        sleep(0.2)
sys.modules["slow"] = SlowToGo()
threading.Thread(target=forever, daemon=True).start()
time.sleep(0.05)""")


@pytest.mark.skipif(not shutil.which("patchelf"), reason="this needs patchelf")
def test_the_worker_finds_relocated_libraries(tmp_path):
    """They are copied and renamed as auditwheel does it, and the system's are out of order."""
    shutil.copytree(PACKAGE, tmp_path / "tmesh")
    [module] = (tmp_path / "tmesh").glob("_core.*.so")
    for folder in ("tmesh.libs", "system", "temporary"):
        (tmp_path / folder).mkdir()
    lines = subprocess.check_output(["ldd", module], text=True).splitlines()
    needs = {w[0]: Path(w[2]).resolve() for w in map(str.split, lines)
             if w[0].startswith(("libz3", "libflint"))}
    assert len(needs) == 2
    for name, file in needs.items():
        new = file.name.replace(".", "-0123abcd.", 1)
        subprocess.run(["patchelf", "--set-soname", new, file, "--output",
                        tmp_path / "tmesh.libs" / new], check=True)
        subprocess.run(["patchelf", "--replace-needed", name, new, module], check=True)
        (tmp_path / "system" / name).write_text("broken")
    subprocess.run(["patchelf", "--set-rpath", "$ORIGIN/../tmesh.libs", module], check=True)
    # The libraries that were not copied may be in a folder that only the old RPATH named.
    folders = [tmp_path / "system", *(file.parent for file in needs.values())]
    assert output_of("print(tmesh.stability(paper, engine='z3').verdict)", PYTHONPATH=str(tmp_path),
                     LD_LIBRARY_PATH=":".join(map(str, folders)),
                     TMPDIR=str(tmp_path / "temporary")) == "unstable\n"
    assert list((tmp_path / "temporary").iterdir()) == []
