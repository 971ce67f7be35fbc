"""What pandas and NumPy write is the same mesh again, or is refused with its cause."""
import collections
import io
import re
import warnings
from fractions import Fraction

import numpy
import pytest
import tmesh

from support import CELLS, MESH

pandas = pytest.importorskip("pandas")

NAMES = ["s0", "t0", "s1", "t1"]
# With four cells a table is square. The third mesh is one in its transpose too, and in the fourth
# the header 0, 1, 2, 3 would fit as a cell.
MESHES = [
    [(0, 0, 1, 1)],
    [(0, 0, 1, 1), (1, 0, 2, 1)],
    [(0, 10, 1, 11), (1, 10, 2, 11), (1, 11, 2, 12), (0, 11, 1, 12)],
    [(0, 0, 1, 1), (1, 0, 2, 1), (2, 0, 3, 1)],
    *([tuple(map(float, cell)) for cell in
       tmesh.generate("quadtree", cells=size, spacing="uniform", degree=2, seed=size).cells]
      for size in (4, 7, 30, 300)),
]
CAUSES = ("both make a mesh|columns make a mesh too|abbreviation|transpose|each row is a cell"
          "|name all columns|which is not read")


def printed(write):
    def text(table):
        file = io.StringIO()
        write(file, table)
        return file.getvalue()
    return text


FRAME_WRITERS = {
    "csv": lambda f: f.to_csv(),
    "csv without index": lambda f: f.to_csv(index=False),
    "tabs": lambda f: f.to_csv(sep="\t"),
    "german": lambda f: f.to_csv(sep=";", decimal=","),
    "string": lambda f: f.to_string(),
    "lines": lambda f: f.to_json(orient="records", lines=True),
    **{f"json {how}": lambda f, how=how: f.to_json(orient=how)
       for how in ("columns", "index", "records", "split", "table", "values")},
    **{f"dict {how}": lambda f, how=how: str(f.to_dict(how))
       for how in ("dict", "list", "index", "records", "split")},
}
ARRAY_WRITERS = {
    "savetxt": printed(numpy.savetxt),
    "csv": printed(lambda file, a: numpy.savetxt(file, a, delimiter=",")),
    "list": lambda a: str(a.tolist()),
    "scalars": lambda a: str([tuple(row) for row in a]),
}
# They abbreviate, leave out the header, or have a format of their own.
LOSSY_FRAME_WRITERS = [str, lambda f: f.to_csv(header=False), lambda f: f.to_html()]
LOSSY_ARRAY_WRITERS = [str, repr]


def outcome(text, cells):
    """Nothing if the text is read as these cells, without a warning; or else the message."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            mesh = tmesh.Mesh.from_text(text, 2)
        except tmesh.InputError as error:
            return str(error)
        tmesh.dimension(mesh)
    if mesh == tmesh.Mesh.from_cells(cells, 2) and not caught:
        return None
    return " ".join(str(warning.message) for warning in caught) or "a silent misreading"


@pytest.mark.parametrize("cells", MESHES, ids=len)
def test_a_table_with_names_in_any_order_is_read(cells):
    frame = pandas.DataFrame(cells, columns=NAMES)[["t1", "s0", "s1", "t0"]]
    for name, write in FRAME_WRITERS.items():
        assert outcome(write(frame[NAMES] if name == "json values" else frame), cells) is None, name
    for name in ("csv", "tabs", "json columns", "json index", "json table"):
        assert outcome(FRAME_WRITERS[name](frame.T), cells) is None, name
    for records in (frame[:30].to_records(), numpy.asarray(frame[:30].to_records(index=False))):
        assert outcome(repr(records), cells[:30]) is None, repr(records)
    for name, write in ARRAY_WRITERS.items():
        assert outcome(write(numpy.array(cells)), cells) is None, name


@pytest.mark.parametrize("cells", MESHES, ids=len)
def test_no_writer_or_orientation_is_misread(cells):
    frames = [pandas.DataFrame(cells), pandas.DataFrame(cells, columns=NAMES)]
    texts = [write(table) for frame in frames for table in (frame, frame.T)
             for write in (*FRAME_WRITERS.values(), *LOSSY_FRAME_WRITERS)]
    texts += [write(table) for table in (numpy.array(cells), numpy.array(cells).T)
              for write in (*ARRAY_WRITERS.values(), *LOSSY_ARRAY_WRITERS)]
    for text in texts:
        message = outcome(text, cells)
        assert message is None or re.search(CAUSES, message), (message, text[:300])


def test_columns_without_names_are_read_where_only_one_reading_is_a_mesh():
    for name, write in FRAME_WRITERS.items():
        assert outcome(write(pandas.DataFrame(CELLS)), CELLS) is None, name


def test_from_cells_follows_names():
    rows = [(s0, s1, t0, t1) for s0, t0, s1, t1 in CELLS]
    names = ["xmin", "xmax", "ymin", "ymax"]
    frame = pandas.DataFrame(rows, columns=names)
    for cells in (frame, frame.assign(name=[None, True, "c"]), frame.itertuples(),
                  frame.to_records(), frame.to_dict("records"), frame.to_dict("list"),
                  (row for _, row in frame.iterrows()), pandas.DataFrame(CELLS),
                  map(collections.namedtuple("Cell", names)._make, rows)):
        assert tmesh.Mesh.from_cells(cells, 3) == MESH
    box = collections.namedtuple("Box", names)(0, 2, 0, 2)
    runs = pandas.DataFrame(MESH.segments)[["to", "from_", "at", "direction"]]
    assert tmesh.Mesh.from_segments(box, runs, 3) == MESH


def test_what_the_names_leave_open_is_pointed_out():
    for frame, notice in ((pandas.DataFrame(CELLS, columns=list("abcd")), "no known column"),
                          (pandas.DataFrame(CELLS, columns=NAMES).assign(level=1), "'level'")):
        with pytest.warns(UserWarning, match=notice):
            assert tmesh.dimension(tmesh.Mesh.from_cells(frame, 3)) == tmesh.dimension(MESH)


@pytest.mark.parametrize("cells, cause", [
    ([{0, 1, 2, 3}], "set has no order"),
    ([frozenset((0, 1, 2, 3))], "set has no order"),
    ([(0, 0, 1, 1), (0, 0, 0, 1, 1, 1)], "volume"),
    ([dict(x0=0, y0=0, z0=0, x1=1, far=1, z1=1)], "which columns"),
    ([dict(x0=0, y0=0, x1=1, far=1)], "which columns"),
    ([dict(x0=0, y0=0, x1=1, y1=float("nan"))], "cell 0: 'nan' is not a number"),
    (dict(x0=[0, 1], y0=[0], x1=[1], y1=[1]), "one length"),
])
def test_cells_without_a_clear_order_are_refused(cells, cause):
    with pytest.raises(tmesh.InputError, match=cause):
        tmesh.Mesh.from_cells(cells, 2)


def test_floats_may_be_rounded_and_fractions_are_not():
    def twins(factor):
        return [{"pieces": [{"cell": [0, 0, 1, 1], "bezier": [[1]]},
                            {"cell": [1, 0, 2, 1], "bezier": [[c]]}]} for c in (1, factor)]

    assert "warnings" not in tmesh.audit(None, twins(Fraction(2**22 + 1, 2**22))).as_dict()
    with pytest.warns(UserWarning, match="look rounded"):
        assert tmesh.audit(None, twins(1 + 2**-22)) == "independent"
    assert tmesh.audit(None, [([0, 0.1 + 0.2, 0.3], [0, 0, 1])], tolerance=1e-9) == "independent"
