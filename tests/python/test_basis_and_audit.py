"""`basis` and `audit`, with functions as Python objects."""
import copy
import random
from collections.abc import Sequence
from fractions import Fraction

import numpy
import pytest
import tmesh

from support import CORPUS, PAPER, paper

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_a_basis_is_a_sequence():
    basis = tmesh.basis(PAPER)
    for items in (basis, basis.functions):
        assert isinstance(items, Sequence)
        assert [items[0], *items[1:-1], items[numpy.int64(-1)]] == list(items)
        assert items.index(next(reversed(items))) == 64 and random.sample(items, 1)[0] in items
        with pytest.raises(IndexError):
            items[65]


def test_a_basis_without_an_answer_has_no_functions():
    bricks = tmesh.generate("bricks", cells=3000)
    for result, reason in ((tmesh.basis(PAPER, condition=1), "not reached"),
                           (tmesh.basis(bricks, timeout=0.01), "time ran out")):
        for basis in (result, copy.deepcopy(result)):
            assert basis == basis.status == "unknown" and basis != "basis"
            for use in (len, list, lambda b: b.evaluate(0, 0), lambda b: tmesh.audit(PAPER, b)):
                with pytest.raises(ValueError, match=reason):
                    use(basis)
    for bad in (0.5, -1, float("nan"), "much", [1e8]):
        with pytest.raises(tmesh.InputError):
            tmesh.basis(PAPER, condition=bad)


def test_functions_as_plain_lists():
    basis = tmesh.basis(paper())
    assert tmesh.audit(paper(), basis).verdict == "basis"
    functions = list(basis)
    audit = tmesh.audit(paper(), [*functions[:-1], functions[3]["knots"]])
    assert (audit.verdict, audit.missing) == ("dependent", 1)
    assert [(x.function, abs(x.coefficient)) for x in audit.relations[0]] == [(3, 1), (64, 1)]
    assert isinstance(audit.relations[0][0].coefficient, Fraction)
    assert tmesh.audit(None, functions[:5]).verdict == "independent"


def test_floats_are_audited_under_a_tolerance():
    cells = [(0, 0, 0.1 + 0.2, 1), (0.3, 0, 1, 1)]
    with pytest.raises(tmesh.InputError, match=r"0\.30000000000000004.*tolerance=1e-9"):
        tmesh.Mesh.from_cells(cells, (1, 0))
    mesh = tmesh.Mesh.from_cells(cells, (1, 0), tolerance=1e-9)
    hats = [{"pieces": [{"cell": cells[0], "bezier": [[1], [1 - 0.9 - 0.1]]}]},
            ([0, 0.3, 1], [0, 1]), ([0.1 + 0.2, 1, 1], [0, 1])]
    with pytest.warns(UserWarning, match="tolerance=1e-11, the verdict is 'basis'"):
        assert tmesh.audit(mesh, hats).verdict == "outside"
    audit = tmesh.audit(mesh, hats, tolerance=1e-9, properties=True)
    assert (audit.verdict, audit.partition_of_unity, audit.nonnegative) == ("basis", True, True)
    assert 0 < audit.distance < 1e-16 and audit.tolerance == 1e-9 < audit.margin
    assert "do not sum" in tmesh.audit(mesh, hats[1:], tolerance=1e-9, properties=True).draw().svg()
    with pytest.raises(tmesh.InputError, match="tolerance"):
        tmesh.audit(mesh, hats, tolerance=0)


def test_properties_are_those_of_the_true_functions():
    [patch] = tmesh.read(CORPUS / "formats" / "thb.xml")
    assert tmesh.audit(patch.mesh, patch.functions, properties=True).partition_of_unity is True
    assert tmesh.audit(patch.mesh, patch.true_functions, properties=True).partition_of_unity is True
    plain = list(patch.functions)
    assert tmesh.audit(patch.mesh, plain, properties=True).partition_of_unity is False
