"""What the package's tests share. The package is on the path, and TMESH names the program."""
import copy
import os
import pickle
import subprocess
from pathlib import Path

import tmesh

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT / "corpus"
UNSTABLE = CORPUS / "paper" / "unstable.tmesh"
CELLS = [(0, 0, 1, 2), (1, 0, 2, 1), (1, 1, 2, 2)]
MESH = tmesh.Mesh.from_cells(CELLS, 3)
[PAPER] = tmesh.read(UNSTABLE)
LONG = 10**4400


def program(*words):
    return subprocess.run([os.environ["TMESH"], *map(str, words)], capture_output=True, text=True,
                          check=False).stdout


def paper():
    return tmesh.read(UNSTABLE)[0].mesh


def copies(x):
    return [copy.copy(x), copy.deepcopy(x),
            *(pickle.loads(pickle.dumps(x, k)) for k in (0, pickle.HIGHEST_PROTOCOL))]
