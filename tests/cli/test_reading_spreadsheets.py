"""What a spreadsheet adds to a table of cells is never read as a cell."""
from support import READING, Case

CELLS = "a,0,0,1,2\nb,1,0,2,1\nc,1,1,2,2\n"


class ReadingSpreadsheets(Case):
    def test_a_spreadsheets_error_is_no_heading(self):
        self.assertIn("error-cell.csv:2: '#DIV/0!' is not a number",
                      self.tmesh("dim", READING / "error-cell.csv", "--degree", 3, code=2).stderr)
        for error in ("#DIV/0!", "#N/A", "#REF!", "#VALUE!"):
            for name, text, line in (("first.csv", f"{error},0,1,2\n1,0,2,2\n", 1),
                                     ("last.csv", f"0,0,1,2\n{error},0,2,2\n", 2)):
                self.write(name, text)
                self.assertIn(f"{name}:{line}: ",
                              self.tmesh("dim", name, "--degree", 3, code=2).stderr, error)

    def test_totals_are_no_cell(self):
        record = self.record("dim", READING / "total-row.csv", "--degree", 3)
        self.assertHas(record, dimension=24, cells=4,
                       warnings=["line 6 holds totals, not a cell, and is passed over"])
        for label in ("Sum", "Grand Total"):
            self.write("a.csv", f"id,x0,y0,x1,y1\n{CELLS}{label},2,1,5,5\n")
            record = self.record("dim", "a.csv", "--degree", 2)
            self.assertEqual((record["cells"], len(record["warnings"])), (3, 1), label)
        self.write("a.csv", f"id,x0,y0,x1,y1\n{CELLS}all,2,1,5,5\n")
        self.assertIn("a.csv:5: this row is the sum of the others",
                      self.tmesh("dim", "a.csv", "--degree", 2, code=2).stderr)

    def test_a_label_alone_drops_no_cell(self):
        for label in ("mean", "average", "Total"):
            self.write("a.csv", f"id,x0,y0,x1,y1\n{CELLS}{label},2,0,3,2\n")
            self.assertHas(self.record("dim", "a.csv", "--degree", 2), cells=4, warnings=None)
        self.write("a.csv", f"id,x0,y0,x1,y1\n{CELLS}mean,2,0,3,1\n")
        self.assertHas(self.record("dim", "a.csv", "--degree", 2), cells=4, warnings=None)
        self.write("a.csv", f"id,x0,y0,x1,y1\n{CELLS}Subtotal,2,1,5,5\nd,2,0,3,1\n")
        self.assertIn("a.csv:5: this row is the sum of the others, or is labelled so",
                      self.tmesh("dim", "a.csv", "--degree", 2, code=2).stderr)

    def test_no_row_under_a_header_passes_for_a_title(self):
        for label in ("a &amp; b", "a|b", "v"):
            self.write("a.csv", f"id,x0,y0,x1,y1\n{label}{CELLS[1:]}")
            self.assertHas(self.record("dim", "a.csv", "--degree", 2), cells=3, warnings=None)
        for label in ('"two\nlines"', 'a 5" cell'):
            self.write("a.csv", f"id,x0,y0,x1,y1\n{label}{CELLS[1:]}")
            self.assertRegex(self.tmesh("dim", "a.csv", "--degree", 2, code=None).stderr,
                             "line 2|:[23]:")

    def test_a_remark_makes_no_row_a_total(self):
        self.write("a.csv", "id,x0,y0,x1,y1,kind\na,0,0,1,2,max\nb,1,0,2,2,sum\nc,2,0,3,2,mean\n")
        self.assertHas(self.record("dim", "a.csv", "--degree", 2), cells=3, dimension=15)

    def test_quotes_that_a_spreadsheet_added(self):
        self.assertHas(self.record("dim", READING / "quoted.csv"), dimension=13, warnings=None)
