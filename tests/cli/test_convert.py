"""`convert`: a file means the same in every format."""
from support import CORPUS, READING, Case


class Convert(Case):
    def test_a_converted_file_means_the_same_in_another_degree(self):
        frame = "degree 3\nbox 0 0 4 4\nv 1 0 4\nh 2 0 4\n"
        paths = [READING / "default-order.tmesh", *sorted((CORPUS / "formats").iterdir()),
                 self.write("pinned.tmesh", frame + "v 2 0 2 r=2\nv 2 2 4\nv 3 0 4 r=1\n"),
                 self.write("mixed.tmesh", frame + "smoothness 2\nv 2 0 4 mult=1\nv 3 0 4 mult=9")]
        for number, path in enumerate(paths):
            copies = [f"{number}.tmesh", f"{number}.json", f"{number}-cells.tmesh"]
            for copy in copies:
                layout = ["--cell-list"] if "cells" in copy else []
                self.tmesh("convert", path, "--out", copy, *layout)
            for flags in ("", "--degree 2", "--degree 5,4", "--degree 0"):
                with self.subTest(path=path.name, flags=flags):
                    records = self.records("dim", path, *copies, *flags.split())
                    dimensions = [record["dimension"] for record in records]
                    self.assertEqual(dimensions, dimensions[:1] * 4)
        self.assertHas(self.record("dim", "0.tmesh", "--degree", 2), dimension=53)
