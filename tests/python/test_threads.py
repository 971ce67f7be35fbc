"""Calls from several threads, and interrupts."""
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
import tmesh

from support import paper

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_threads():
    def answers(_):
        return tmesh.dimension(paper()).dimension, tmesh.stability(paper()).verdict
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(answers, range(8))) == {(65, "unstable")}


@pytest.mark.parametrize("question", [lambda mesh: tmesh.check(mesh, reference_limit=10**9),
                                      lambda mesh: tmesh.stability(mesh, timeout=1000)])
def test_another_thread_can_interrupt_a_long_call(question):
    mesh = tmesh.generate(cells=30_000)
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        question(mesh)
