"""What the files of spline libraries say beside their meshes: domains, interfaces and sizes."""
from support import Case, cap_memory

PLAIN = "0 0 0 1 1 1"


def tensor(s, t, degree=2):
    return '<Basis type="TensorBSplineBasis2">' + "".join(
        f'<Basis type="BSplineBasis"><KnotVector degree="{p}">{knots}</KnotVector></Basis>'
        for p, knots in ((2, s), (degree, t))) + "</Basis>"


def hierarchy(s, t, *boxes):
    return ('<Basis type="THBSplineBasis2">' + tensor(s, t) + "".join(
        f'<box level="{level}">{corners}</box>' for level, corners in boxes) + "</Basis>")


def joined(interfaces, *bases):
    """The ids are not the numbers of the patches, and the MultiPatch shares one."""
    return (f'<xml><MultiPatch parDim="2" id="5"><interfaces>{interfaces}</interfaces></MultiPatch>'
            + "".join(f'<Geometry id="{5 + k}">{basis}</Geometry>' for k, basis in enumerate(bases))
            + "</xml>")


class Interfaces(Case):
    def warnings(self, text, *flags):
        return ["\n".join(record.get("warnings", []))
                for record in self.records("dim", "-", *flags, input=text)]

    def check(self, text, difference=None):
        for warnings in self.warnings(text):
            self.assertIn("each patch alone", warnings)
            if difference:
                self.assertRegex(warnings, "do not match along their interface.*" + difference)
            else:
                self.assertNotIn("match", warnings)

    def test_degree_and_knots(self):
        first = tensor(PLAIN, "0 0 0 0.333333 1 1 1")
        for knots, degree, difference in (("2 2 2 3 5 5 5", 2, None),
                                          ("0 0 0 0.3333333333333333 1 1 1", 2, None),
                                          ("0 0 0 0.3334 1 1 1", 2, "at 0.333333 and at 0.3334"),
                                          ("0 0 0 1 1 3 3 3", 2, "multiplicities 1 and 2"),
                                          (PLAIN, 2, "1 and 0 inner knots"),
                                          ("0 0 1 3 3", 1, "degrees are 2 and 1")):
            second = tensor("0 0 0 1 2 2 2", knots, degree)
            self.check(joined("5 2 6 1 0 1 0 1", first, second), difference)

    def test_orientation(self):
        low, high = "0 0 0 1 4 4 4", "0 0 0 3 4 4 4"
        for interface, is_reversed in (("5 2 6 3 1 0 0 1", False), ("5 2 6 3 1 0 1 0", True),
                                       ("6 3 5 2 1 0 1 0", False), ("6 3 5 2 1 0 0 1", True),
                                       ("5 2 6 3 1", False), ("5 2 6 3 0", True)):
            for knots in (low, high):
                self.check(joined(interface, tensor(PLAIN, low), tensor(knots, PLAIN)),
                           None if (knots == high) == is_reversed else "a knot lies at")

    def test_hierarchical_meshes_count_along_the_side_only(self):
        halves = "0 0 0 2 4 4 4"
        lower_right = hierarchy(halves, halves, (1, "2 0 4 2"))
        for second, difference in ((hierarchy(halves, halves, (1, "0 0 2 2")), None),
                                   (tensor(PLAIN, "0 0 0 1 2 4 4 4"), None),
                                   (hierarchy(halves, halves, (1, "0 2 2 4")), "a knot lies at"),
                                   (hierarchy(halves, halves, (1, "2 0 4 2")), "2 and 1 inner")):
            self.check(joined("5 2 6 1 0 1 0 1", lower_right, second), difference)

    def test_a_multibasis_and_a_patch_joined_to_itself(self):
        basis = tensor("0 0 0 1 2 2 2", PLAIN).replace(">", ' id="0">', 1)
        self.check(f"<xml>{basis}<MultiBasis><interfaces>0 1 0 3 1 0 1 1</interfaces></MultiBasis>"
                   "</xml>", "0 and 1 inner knots")

    def test_boundary_conditions_on_an_interface(self):
        text = joined("5 2 6 1 0 1 0 1", *[tensor(PLAIN, PLAIN)] * 3)
        for flag, clamped in (("0", [True, True, False]), ("left=0,top=1", [False, True, False])):
            self.assertEqual(["clamps interfaces too" in warnings
                              for warnings in self.warnings(text, "--boundary", flag)], clamped)

    def test_what_cannot_be_checked_is_said(self):
        for interface in ("5 2 9 1 0 1 0 1", "5 7 6 1 0 1 0 1", "5 2 6", "5 2 6 1 x", "-5 2 6 1 1"):
            self.assertIn("interfaces on line 1 are not checked",
                          self.warnings(joined(interface, *[tensor(PLAIN, PLAIN)] * 2))[0])


class LibraryDomains(Case):
    def test_a_smaller_domain_is_named(self):
        short = "0 0 1 2 3 3"
        for text in (tensor(short, PLAIN), hierarchy(short, PLAIN),
                     f"200 1 0 0\n1 0\n3 3\n{short}\n3 3\n{PLAIN}\n" + "0 " * 9):
            [warning] = self.record("dim", "-", input=text)["warnings"]
            self.assertRegex(warning, r"domain is \[1, 2\] x \[0, 1\].*p times, not p \+ 1")
        self.assertHas(self.record("dim", "-", input=tensor(PLAIN, PLAIN)), warnings=None)
        self.assertIn("p times, not p + 1",
                      self.tmesh("dim", "-", input=tensor("0 0 1 1", PLAIN), code=2).stderr)

    def test_an_unclamped_lr_surface_of_gotools(self):
        text = ("293 1 0 0\n0 1e-08\n3 0 1 2\n2 0 1\n3 1 0 1 1 0 1 1 0 1\n2 1 0 2 1 0 2\n2\n"
                "1 0 0 1 1 3 0 1 2 3 0 0 1\n1 0 0 1 1 3 0 1 2 3 0 1 1\n")
        self.assertHas(self.record("dim", "-", input=text), dimension=6, comparison="incomparable",
                       warnings=["the knot vectors are not clamped"])

    def test_every_basis_that_is_passed_over_is_counted(self):
        text = "<xml>" + '<Basis type="BSplineBasis"/>' * 3 + tensor(PLAIN, PLAIN) + "</xml>"
        self.assertIn("2 more", self.record("dim", "-", input=text)["warnings"][0])

    def test_sizes_are_counted_before_anything_is_made(self):
        def square(level):
            return hierarchy(PLAIN, PLAIN, (level, f"0 0 {2**level} {2**level}"))

        for command, text, cause in (("audit", square(12), "functions are past the limit"),
                                     ("audit", square(11) * 2, "functions are past the limit"),
                                     ("dim", square(12) * 3, "past the limit of 50000000")):
            self.assertIn(cause, self.tmesh(command, "-", input=f"<xml>{text}</xml>", code=2,
                                            preexec_fn=cap_memory).stderr)
        for text in ("# LRSPLINE SURFACE\n2 2 6000000 4 1 1 0\n0: [0 0 1] x [0 0 1] 0 (1)",
                     "293 1 0 0\n0 1e-8\n2 0 1\n2 0 1\n2 1 0 2 1 0 2\n2 1 0 2 1 0 2\n6000000\n"
                     "1 0 0 1 1 3 0 0 1 3 0 0 1\n"):
            self.assertIn("functions are past the limit",
                          self.tmesh("audit", "-", input=text, code=2).stderr)
