"""The code in the docstrings, the examples and the manual runs as shown."""
import doctest
import re
import subprocess
import sys
from pathlib import Path

import pytest
import tmesh

from support import ROOT, UNSTABLE

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_the_examples():
    assert doctest.testmod(tmesh) == (0, 3)
    table = subprocess.check_output([sys.executable, ROOT / "examples/python/degree_table.py",
                                     UNSTABLE], text=True)
    assert ["3", "2", "65", "unstable"] in [line.split() for line in table.splitlines()]


def test_the_manuals_snippets(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    for page in ("README.md", "docs/python.md"):
        snippets = re.findall(r"```python\n(.*?)```", Path(page).read_text(), re.S)
        assert snippets
        for code in snippets:
            exec(code, {"tmesh": tmesh})
            assert code.split("# ")[-1] in capsys.readouterr().out
