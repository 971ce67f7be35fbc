"""Meshes, patches, results and errors can be copied and pickled."""
import copy
from fractions import Fraction

import numpy
import pytest
import tmesh

from support import CORPUS, PAPER, copies

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


@pytest.mark.parametrize("question", [
    tmesh.dimension, tmesh.check, tmesh.explain, tmesh.basis, tmesh.verify, tmesh.stability,
    tmesh.stabilize, lambda _: tmesh.audit(tmesh.read(CORPUS / "bases/dependent.lr.gz")[0])])
def test_results_and_pictures_are_copied(question):
    result = question(PAPER)
    picture = result.draw()
    for other in copies(result) + copies(copy.deepcopy(result))[-1:]:
        assert (type(other), other.as_dict()) == (type(result), result.as_dict())
        assert other._repr_html_() == result._repr_html_()
        for part in ("meshes", "mesh", "functions"):
            assert getattr(other, part, None) == getattr(result, part, None)
    for other in copies(picture):
        assert ((other.svg(), other.tikz(), other.tikz(True))
                == (picture.svg(), picture.tikz(), picture.tikz(True)))


@pytest.mark.parametrize("name", ["bases/dependent.lr.gz", "formats/thb.xml"])
def test_a_copied_patch_gets_the_same_answers(name):
    [patch] = tmesh.read(CORPUS / name)
    audit = tmesh.audit(patch, properties=True).as_dict()
    for other in copies(patch):
        assert (other.functions, other.true_functions) == (patch.functions, patch.true_functions)
        assert tmesh.dimension(other).as_dict() == tmesh.dimension(patch).as_dict()
    assert tmesh.audit(patch, copy.deepcopy(patch.functions), properties=True).as_dict() == audit


def test_a_copied_mesh_keeps_its_cells_in_order_and_its_warning():
    cells = numpy.array(PAPER.mesh.cells, float)[::-1] / (3, 7, 3, 7)
    mesh = tmesh.Mesh.from_cells(cells, 3)
    for other in copies(mesh):
        assert other.cells == mesh.cells
        assert tmesh.dimension(other).snapped_dimension == 65


def test_errors_are_copied():
    with pytest.raises(tmesh.InputError) as caught:
        tmesh.Mesh.from_cells([], 3)
    assert {repr(error) for error in copies(caught.value)} == {repr(caught.value)}


def test_a_basis_with_thousands_of_digits_is_copied_and_listed():
    lines = [k + Fraction(1, 10**1000 + k) for k in range(8)]
    functions = tmesh.basis(PAPER.mesh.with_coordinates(lines, lines)).functions
    assert max(map(len, functions.to_json().replace("/", " ").split())) > 5000
    assert copy.deepcopy(functions) == functions == tmesh.Functions.from_list(list(functions))
