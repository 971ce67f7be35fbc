"""Holds the manual to the program and to the tree."""
import re
import shlex

from support import ROOT, TMESH, Case, SlowCase

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", ROOT / "corpus" / "README.md", *sorted(DOCS.rglob("*.md"))]
SOURCE_FILE = r"[\w-]+\.(cpp|hpp|py|pyi|v|ml|sh|cmake|toml|yml|md)"


def prose(text):
    return re.sub(r"^```.*?^```", "", text, flags=re.S | re.M)


def anchor(heading):
    """The name that GitHub gives to a heading."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def flags(text):
    return set(re.findall(r"(?<![\w-])--[a-z][a-z0-9-]*", text))


def undocumented_flags(page, command, usage):
    """A flag counts in the command's own section, in the first column of the table of common flags,
    and in a section to which its own points with "flags of" and a link."""
    parts = re.split(r"^## (.+)$", page, flags=re.M)
    sections = dict(zip(map(anchor, parts[1::2]), parts[2::2]))
    own = sections[command]
    common = re.findall(r"^\|[^|]*", sections["inputs-and-common-flags"], re.M)
    lent = [sections[name] for name in re.findall(r"flags\s+of\s+\[[^]]*\]\(#([\w-]+)\)", own)]
    return sorted(flags(usage) - flags(" ".join(["--help", own, *common, *lent])))


def links(page):
    """Each link within the tree: as it is written, its file, and its anchor or an empty string."""
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page.read_text())):
        name, _, fragment = link.partition("#")
        yield link, page.parent / name if name else page, fragment


def broken_links(page):
    def anchors(file):
        return map(anchor, re.findall(r"^#+ (.+)$", prose(file.read_text()), re.M))

    return [link for link, file, fragment in links(page)
            if not file.exists() or fragment and fragment not in anchors(file)]


def file_names(root):
    """A build folder is left out, since it may hold copies of files that are gone."""
    tops = [top for top in root.iterdir() if top.name != ".git" and not top.match("build*")]
    return {path.name for top in tops for path in [top, *top.rglob("*")]}


def stale_paths(text, root, names):
    """What is in backticks and names nothing in the tree. Any word with a slash and a name in it is
    a path from the root, whatever its folders are called, so a folder that is gone is noticed."""
    stale = []
    for span in re.findall(r"`([^`]+)`", prose(text)):
        if re.fullmatch(SOURCE_FILE, span) and span not in names:
            stale.append(span)
        for word in re.sub(r"<(tmesh/\S+)>", r"include/\1", span).split():
            is_path = re.fullmatch(r"[\w.-]+/[\w./-]*", word) and re.search("[a-z]{2}", word)
            if is_path and not word.startswith("build/") and not (root / word).exists():
                stale.append(word)
    return stale


class Docs(Case):
    def test_every_flag_is_documented_for_its_command(self):
        page = (DOCS / "commands.md").read_text()
        commands = re.findall(r"^  ([a-z]+)  ", self.tmesh("--help").stdout, re.M)
        self.assertIn("dim", commands)
        for command in commands:
            with self.subTest(command=command):
                usage = self.tmesh(command, "--help").stdout
                self.assertIn("--degree", flags(usage))
                self.assertEqual(undocumented_flags(page, command, usage), [])

    def test_every_property_is_documented(self):
        page = (DOCS / "internals" / "paper.md").read_text()
        names = [line.split()[0] for line in self.tmesh("fuzz", "--list").stdout.splitlines()]
        self.assertIn("engines-agree", names)
        self.assertEqual([name for name in names if f"`{name}`" not in page], [])

    def test_links_and_source_paths_exist(self):
        names = file_names(ROOT)
        for page in PAGES:
            with self.subTest(page=page.relative_to(ROOT)):
                stale = stale_paths(page.read_text(), ROOT, names)
                self.assertEqual(broken_links(page) + stale, [])

    def test_the_readme_links_to_every_page(self):
        self.assertEqual(set(PAGES[1:]) - {file for _, file, _ in links(PAGES[0])}, set())

    # The tests below show on small wrong texts that each check can fail.

    def missing(self, usage, own="", common=""):
        page = (f"## Inputs and common flags\n{common}\n## fuzz\n{own}\n"
                "## draw\n`--width`\n## dim\n`--engine`\n")
        return undocumented_flags(page, "fuzz", usage)

    def test_a_longer_flag_does_not_stand_for_a_shorter_one(self):
        self.assertEqual(self.missing("--time", "`--timeout`, `--time-limit`"), ["--time"])
        self.assertEqual(self.missing("--time", "`--time SECONDS`"), [])

    def test_a_flag_of_another_command_counts_only_if_it_is_pointed_to(self):
        self.assertEqual(self.missing("--width"), ["--width"])
        self.assertEqual(self.missing("--width", "See [draw](#draw)."), ["--width"])
        self.assertEqual(self.missing("--width --engine", "The flags of\n[draw](#draw)."),
                         ["--engine"])

    def test_a_common_flag_needs_a_row_of_its_own(self):
        common = "| `--tspline` | as `--format tspline` |\n\n`--html` is refused."
        self.assertEqual(self.missing("--tspline --format --html", common=common),
                         ["--format", "--html"])

    def test_a_wrong_link_or_anchor_is_found(self):
        self.write("formats.md", "## .tmesh\n### Near lines\n```sh\n# comment\n```\n")
        right = ["../formats.md", "../formats.md#tmesh", "../formats.md#near-lines", "#top",
                 "https://example.org/page#part"]
        wrong = ["formats.md", "../formats.md#near", "../formats.md#comment", "#tmesh"]
        text = "# Top\n" + " ".join(f"[text]({link})" for link in right + wrong)
        self.assertEqual(broken_links(self.write("internals/page.md", text)), wrong)

    def test_a_stale_path_is_found(self):
        for name in ("src/io/read.cpp", "include/tmesh/io.hpp", "build/ladder.cpp"):
            self.write(name, "")

        def stale(*spans):
            text = "```\ncode\n```\n" + ", ".join(f"`{span}`" for span in spans)
            return stale_paths(text, self.folder, file_names(self.folder))

        self.assertEqual(stale("src/io/read.cpp", "src/io", "src/", "read.cpp", "<tmesh/io.hpp>",
                               "build/tmesh", "5/2", "p/q", "/bin/sh", "--coq mesh.v"), [])
        wrong = ["mesh/io/read.cpp", "io/read.cpp", "src/io/write.cpp", "mesh/io", "bases/",
                 "ladder.cpp", "Kernel.v"]
        self.assertEqual(stale(*wrong), wrong)
        self.assertEqual(stale("<tmesh/gone.hpp>", "scripts/test --all"),
                         ["include/tmesh/gone.hpp", "scripts/test"])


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
        self.require_examples(DOCS / "your-library.md", [])

    def test_the_page_on_spaces(self):
        self.require_examples(DOCS / "spaces.md", ["audit"])

    def test_the_page_of_examples(self):
        self.require_examples(DOCS / "examples.md", [])

    def test_the_readmes_commands_print_what_it_shows(self):
        self.require_examples(PAGES[0], ["audit", "crosscheck"])
