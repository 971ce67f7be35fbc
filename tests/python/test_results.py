"""A result compares with its plain value, and shows itself."""
import copy
from fractions import Fraction
from xml.etree import ElementTree

import numpy
import pytest
import tmesh

from support import MESH, PAPER, UNSTABLE, program

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_a_dimension_compares_with_any_number():
    dimension = tmesh.dimension(PAPER)
    for kind in (int, float, Fraction, numpy.int64, numpy.uint8, numpy.float32, numpy.array):
        assert dimension == kind(65) == dimension != kind(64)
        assert kind(64) < dimension <= kind(65) and kind(66) >= dimension > kind(64)
    assert dimension != 65.5 and dimension != "65" and dimension in {65}
    assert list(dimension == numpy.array([64, 65])) == [False, True]
    assert sorted([dimension, tmesh.dimension(MESH)]) == [21, 65]


def test_a_verdict_compares_with_its_word():
    for result, word in ((tmesh.stability(PAPER), "unstable"), (tmesh.check(MESH), "agree"),
                         (tmesh.audit(MESH, tmesh.basis(MESH)), "basis"),
                         (found := tmesh.verify(MESH), found.status)):
        assert result == word == result != "unknown"
        assert result in {word} and result == copy.copy(result)


def test_results_show_themselves(tmp_path):
    file = tmp_path / "<img src=x>.tmesh"
    file.write_text(UNSTABLE.read_text())
    [patch] = tmesh.read(file)
    assert repr(tmesh.check(patch)) + "\n" == program("check", file)
    assert "<img" not in tmesh.stability(patch)._repr_html_()
    for svg in (patch._repr_svg_(), tmesh.stability(patch).draw().svg()):
        assert ElementTree.fromstring(svg).tag.endswith("svg")
