"""A pytest that audits a library's basis. Put your own library in the place of `refine`."""
from itertools import product

import tmesh

Cell = tuple[float, float, float, float]
BSpline = tuple[list[float], list[float]]


def refine(degree: int, spans: int) -> tuple[list[Cell], list[BSpline]]:
    """The cells of a uniform tensor-product space, and each function's local knots."""
    lines = [k / spans for k in range(spans + 1)]
    knots = [0.0] * degree + lines + [1.0] * degree
    local = [knots[k:k + degree + 2] for k in range(spans + degree)]
    cells = [(s0, t0, s1, t1) for (s0, s1), (t0, t1) in product(zip(lines, lines[1:]), repeat=2)]
    return cells, [(s, t) for s in local for t in local]


def test_the_functions_are_a_basis() -> None:
    for degree, spans in product((1, 2, 3), (1, 3, 7)):
        cells, functions = refine(degree, spans)
        result = tmesh.audit(tmesh.Mesh.from_cells(cells, degree), functions)
        assert result.verdict == "basis", result


def test_a_lost_function_would_be_noticed() -> None:
    cells, functions = refine(2, 3)
    result = tmesh.audit(tmesh.Mesh.from_cells(cells, 2), functions[1:])
    assert (result.verdict, result.missing) == ("incomplete", 1)
