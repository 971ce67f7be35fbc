"""No command destroys a user's file by writing its own."""
import os

from support import CORPUS, FIGURE1, UNSTABLE, Case


class OutputFiles(Case):
    def text(self, name):
        return (self.folder / name).read_text()

    def need_labels(self):
        try:
            os.setxattr(self.folder, "user.test", b"")
        except OSError:
            self.skipTest("this file system has no extended attributes")

    def test_a_picture_never_replaces_a_mesh(self):
        for name, content in (("a.txt", FIGURE1.read_text()), ("b.txt", "0 0 1 1\n")):
            self.write(name, content)
            for words in (["draw", "a.txt", name], ["explain", "a.txt", "--html", f"./{name}"]):
                self.assertIn("holds a mesh", self.tmesh(*words, code=2).stderr)
            self.assertEqual(self.text(name), content)

    def test_a_picture_replaces_a_picture_but_keeps_an_article(self):
        self.need_labels()
        self.write("paper.tex", "\\documentclass{article}\n")
        for mesh in (FIGURE1, UNSTABLE):
            self.tmesh("draw", mesh, "paper.tex", "--standalone")
        self.assertEqual(self.text("paper.tex~"), "\\documentclass{article}\n")
        self.assertEqual(sorted(os.listdir(self.folder)), ["paper.tex", "paper.tex~"])

    def test_an_edited_file_is_kept_once_and_an_unedited_one_never(self):
        for k, words in enumerate([
                ["stability", UNSTABLE, "--shrink", "--out", "."],
                ["verify", FIGURE1, "--out", ".", "--coq", "proof.v"],
                ["audit", CORPUS / "bases" / "dependent.lr.gz", "--out", "."],
                ["crosscheck", FIGURE1, "--against", "echo 0 # {}", "--out", "."],
                ["draw", FIGURE1, "a.svg"], ["draw", FIGURE1, "a.tex"],
                ["explain", FIGURE1, "--html", "a.html"], ["basis", FIGURE1, "--out", "a.json"],
                ["convert", FIGURE1, "a.json"], ["stabilize", UNSTABLE, "--out", "a.tmesh"],
                ["generate", "--count", 2, "--out", "."]]):
            with self.subTest(words=words):
                folder = self.folder / str(k)
                folder.mkdir()
                for _ in range(2):
                    self.tmesh(*words, cwd=folder, code=None)
                edited = {f: f.read_text() + "mine\n" for f in folder.glob("[!.]*")}
                self.assertTrue(edited)
                self.assertEqual(list(folder.glob("*~")), [])
                for file, text in edited.items():
                    file.write_text(text)
                said = self.tmesh(*words, cwd=folder, code=None).stderr
                self.assertNotIn("kept", self.tmesh(*words, cwd=folder, code=None).stderr)
                self.assertEqual(len(list(folder.glob("*~"))), len(edited))
                for file, text in edited.items():
                    self.assertEqual(self.text(f"{file}~"), text)
                    self.assertRegex(said, f"kept as (./)?{file.name}~")
                    self.assertNotIn("mine", file.read_text())

    def test_unedited_evidence_that_differs_from_run_to_run_leaves_no_copies(self):
        self.need_labels()
        for _ in range(2):
            self.tmesh("crosscheck", FIGURE1, "--against", "echo $$; echo 0 # {}", "--out", "ev",
                       code=1)
        self.assertEqual(list(self.folder.glob("ev/*~")), [])

    def test_a_file_that_cannot_be_written_ends_no_batch(self):
        picture = self.folder / self.record("stability", UNSTABLE, "--out", "ev")["picture"]
        picture.unlink()
        picture.mkdir()
        words = ["stability", UNSTABLE, FIGURE1, "--out", "ev", "--results", "r"]
        first, second = self.records(*words, code=2)
        self.assertIn("cannot write the file", first["error"])
        self.assertHas(second, verdict="stable")
        picture.rmdir()
        self.tmesh(*words)

    def test_a_replaced_mesh_is_kept(self):
        original = UNSTABLE.read_text()
        for words in (["convert", str(FIGURE1), "b.tmesh"], ["generate", "--out", "b.tmesh"],
                      ["stabilize", "b.tmesh", "--out", "b.tmesh"]):
            self.write("b.tmesh", original)
            self.assertIn("kept as b.tmesh~", self.tmesh(*words).stderr)
            self.assertEqual(self.text("b.tmesh~"), original)
            self.assertNotEqual(self.text("b.tmesh"), original)
        stable = self.text("b.tmesh")
        self.tmesh("convert", FIGURE1, "b.tmesh")
        self.assertEqual((self.text("b.tmesh~"), self.text("b.tmesh.~1~")), (stable, original))
        self.assertEqual(self.tmesh("convert", FIGURE1, "b.tmesh").stderr, "")

    def test_evidence_keeps_its_letters_and_its_owner(self):
        other = CORPUS / "paper" / "unstable-irregular.tmesh"
        pictures = []
        for name, mesh in (("a/网格é", UNSTABLE), ("b/网格é", other), ("a/网格é", UNSTABLE)):
            file = self.write(name + ".tmesh", mesh.read_text())
            pictures.append(self.record("stability", file, "--out", "ev")["picture"])
        self.assertEqual(pictures[0::2], ["ev/网格é.witnesses.svg"] * 2)
        self.assertRegex(pictures[1], r"^ev/网格é-\w{8}\.witnesses\.svg$")

    def test_evidence_leaves_files_of_unknown_origin_alone(self):
        self.write("ev/unstable.dim64.tmesh", "mine")
        self.tmesh("stability", UNSTABLE, "--out", "ev")
        self.assertEqual(self.text("ev/unstable.dim64.tmesh"), "mine")
