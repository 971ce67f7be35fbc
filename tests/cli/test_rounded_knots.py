"""Knots that differ by rounding get the care that cells get, in every format that lists them."""
import gzip
import json
import struct

from support import DATA, NEAR, Case, functions, piece

ROOT_HALF = ("0.7071067811865475", "0.7071067811865476")  # no simple fraction is near


def files(a, b):
    """Biquadratic patches of 15 functions, with the inner knots a and b in s."""
    s, t = f"0 0 0 {a} {b} 1 1 1", "0 0 0 1 1 1"
    knots = f'"degree": 2, "knots": [[{s.replace(" ", ", ")}], [{t.replace(" ", ", ")}]]'
    control = [{"direction": d, "at": k, "from": 0, "to": end}
               for d, count, end in (("v", 8, 5), ("h", 6, 7)) for k in range(count)]
    axis = '<Basis type="BSplineBasis"><KnotVector degree="2">{}</KnotVector></Basis>'
    return {
        "a.g2": f"200 1 0 0\n1 0\n5 3\n{s}\n3 3\n{t}\n" + "0\n" * 15,
        "a.xml": f'<xml><Basis type="TensorBSplineBasis2">{axis.format(s)}{axis.format(t)}'
                 "</Basis></xml>",
        "tspline.json": f'{{{knots}, "control": {json.dumps(control)}}}',
        "insertions.json": f'{{{knots}, "insertions": []}}',
    }


def single(x):
    return struct.unpack("f", struct.pack("f", x))[0]


class RoundedKnots(Case):
    def test_knots_a_last_digit_apart_get_a_warning(self):
        for pair in (ROOT_HALF, ("0.707106", "0.707107"), ("0.5", repr(single(0.50000006)))):
            for name, text in files(*pair).items():
                record = self.record("dim", self.write(name, text))
                self.assertHas(record, cells=3)
                cure = record["warnings"][0].split("--tolerance ")[1].split()[0]
                self.assertHas(self.record("dim", name, "--tolerance", cure), cells=2, dimension=15)

    def test_thin_spans_that_are_meant_get_none(self):
        for pair in (("0.5", "0.5001"), ("1e-9", "2e-9"), ("0.707106781186", "0.707106881186")):
            for name, text in files(*pair).items():
                self.assertHas(self.record("dim", self.write(name, text)), cells=3, warnings=None)

    def test_a_tolerance_makes_them_one_in_either_order(self):
        for pair in (ROOT_HALF, ROOT_HALF[::-1]):
            for name, text in files(*pair).items():
                record = self.record("dim", self.write(name, text), *NEAR)
                self.assertHas(record, cells=2, dimension=15, smoothness=[0, 1])
                self.assertIn("are one multiple knot", record["warnings"][0])

    def test_an_insertion_that_near_lies_on_the_knot(self):
        def inserted(at):
            return self.write("a.json", json.dumps({
                "degree": 2, "knots": [[0, 0, 0, 0.3, 1, 1, 1]] * 2, "insertions": [
                    {"direction": "v", "at": at, "from": 0, "to": 1, "multiplicity": 2}]}))

        self.assertHas(self.record("dim", inserted(0.3)), cells=4, dimension=20)
        record = self.record("dim", inserted(0.1 + 0.2), *NEAR)
        self.assertHas(record, cells=4, dimension=20)
        self.assertIn("are one line", record["warnings"][0])

    def test_snapping_is_named_where_it_spares_a_line_or_empties_a_cell(self):
        mesh = "degree 1\nbox 0 0 1 1\nv 0.333333 0 1\nv 0.33333301 0 1\n"
        self.assertIn("snapping leaves s = 0.333333 where it is",
                      self.record("dim", "-", "--snap", input=mesh)["warnings"][0])
        cells = "degree 1\n0 0 0.333333 1\n0.333333 0 0.3333333 1\n"
        self.assertIn("after snapping, the cell",
                      self.tmesh("dim", "-", "--snap", input=cells, code=2).stderr)

    def test_knots_out_of_order_are_refused_with_the_cure(self):
        for name, text in files("0.30000000000000004", "0.3").items():
            self.assertRegex(self.tmesh("dim", self.write(name, text), code=2).stderr,
                             "decrease in s, at the index 4; .* --tolerance 1e-9")
            self.assertHas(self.record("dim", name, "--snap"), cells=2, dimension=15)
        self.assertRegex(self.tmesh("audit", DATA / "findings" / "ulp-knots.json", code=2).stderr,
                         "decrease; .* --tolerance 1e-9")

    def test_a_tolerance_excuses_no_larger_fall(self):
        for name, text in files("0.4", "0.3").items():
            self.assertIn("decrease",
                          self.tmesh("dim", self.write(name, text), *NEAR, code=2).stderr)
        file = functions(self, [1, 0], {"knots": [[0, 0.4, 0.3], [0, 1]]})
        self.assertIn("decrease", self.tmesh("audit", file, *NEAR, code=2).stderr)

    def test_the_rank_under_a_tolerance_is_that_of_the_multiple_knot(self):
        self.assertHas(self.record("audit", DATA / "findings" / "triple-knot.json", *NEAR, code=1),
                       verdict="dependent", rank=39)


class RoundedOrExact(Case):
    def twins(self, factor):
        ones = [piece([0, 0, 1, 1], 1)["pieces"][0], piece([1, 0, 2, 1], 1)["pieces"][0]]
        return functions(self, [0, 0], {"pieces": ones},
                         {"pieces": [ones[0], *piece([1, 0, 2, 1], factor)["pieces"]]})

    def test_a_fraction_is_exact_and_its_decimal_may_not_be(self):
        for bottom in (10**7, 2**22, 2**50):
            file = self.twins(f"{bottom + 1}/{bottom}")
            zipped = self.write("f.json.gz", gzip.compress(file.read_bytes()))
            for name in (file, zipped):
                self.assertHas(self.record("audit", name), verdict="independent", warnings=None)
            self.assertHas(self.record("audit", self.twins((bottom + 1) / bottom)),
                           verdict="independent", tolerant_verdict="dependent")

    def test_single_precision_in_any_number_of_digits(self):
        for start in (0, 1000):
            lines = [start + k / 10 for k in (0, 3, 7, 11)]
            mesh = self.write("m.tmesh", "degree 1 0\n" + "".join(
                f"cell {a} 0 {b} 1\n" for a, b in zip(lines, lines[1:])))
            for form in ("{:.9g}", "{:.15g}", "{!r}", "{:.18e}"):
                x = [form.format(single(k)) for k in (lines[0], *lines, lines[-1])]
                file = functions(self, [1, 0], *({"knots": [x[k:k + 3], [0, 1]]} for k in range(4)))
                self.assertHas(self.record("audit", mesh, "--functions", file, code=1),
                               tolerant_verdict="basis")
