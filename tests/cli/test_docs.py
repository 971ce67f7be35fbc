import re
import shlex

from support import ROOT, TMESH, Case, SlowCase

PAGES = [ROOT / "README.md", ROOT / "corpus" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


class Docs(Case):
    def test_every_flag_and_property_is_documented(self):
        page = (ROOT / "docs" / "commands.md").read_text()
        for command in re.findall(r"^  ([a-z]+)  ", self.tmesh("--help").stdout, re.M):
            self.assertIn(f"## {command}", page)
            for flag in re.findall(r"--[a-z][a-z-]+", self.tmesh(command, "--help").stdout):
                self.assertIn(flag, page)
        mathematics = (ROOT / "docs" / "mathematics.md").read_text()
        for line in self.tmesh("fuzz", "--list").stdout.splitlines():
            self.assertIn(f"`{line.split()[0]}`", mathematics)

    def test_links_and_source_paths_exist(self):
        folders = "|".join(path.name for path in ROOT.glob("[a-z]*/")
                           if not path.name.startswith("build") and path.suffix == "")
        for page in PAGES:
            text = page.read_text()
            for link in re.findall(r"\]\((?!http)([^)#]+)", text):
                self.assertTrue((page.parent / link).exists(), f"{page.name}: {link}")
            for path in re.findall(rf"`((?:{folders})/[\w./-]+)`", text):
                self.assertTrue((ROOT / path).exists() or (page.parent / path).exists(), path)


class Examples(SlowCase):
    def require_examples(self, page, failing):
        for name in ("corpus", "examples"):
            (self.folder / name).symlink_to(ROOT / name)
        blocks = re.findall(r"```console\n(.*?)```", page.read_text(), re.S)
        examples = [example for block in blocks for example in block.split("$ ")[1:]]
        self.assertGreater(len(examples), 3)
        for example in examples:
            command, *shown = example.replace("\\\n", "").splitlines()
            with self.subTest(command=command):
                script = re.sub("scripts/run|^tmesh", lambda _: shlex.quote(TMESH), command)
                run = self.command("sh", "-c", script, code=int(any(w in command for w in failing)))
                pattern = ".*".join(map(re.escape, "\n".join(shown).split("...")))
                self.assertRegex(run.stdout, f"(?s)^{pattern}\n?$")

    def test_the_page_for_libraries(self):
        self.require_examples(ROOT / "docs" / "your-library.md", [])

    def test_the_page_on_spaces(self):
        self.require_examples(ROOT / "docs" / "spaces.md", ["audit"])

    def test_the_readmes_commands_print_what_it_shows(self):
        self.require_examples(PAGES[0], ["audit", "crosscheck"])
