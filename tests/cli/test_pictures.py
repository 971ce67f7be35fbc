import html
import itertools
import json
import os
import re
import shutil
import unittest
from xml.etree import ElementTree

from support import CORPUS, FIGURE1, NASTY, UNSTABLE, Case

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser")

# Runs in the page: presses Next to the end, and at each step points at every segment.
DRIVER = """<script>
const steps = [];
for (let more = true; more; document.getElementById("next").click()) {
  more = !document.getElementById("next").disabled;
  steps.push({status: document.getElementById("status").textContent,
              segments: [...document.querySelectorAll("[data-piece]")].map(group => {
    group.lastChild.dispatchEvent(new MouseEvent("mouseover", {bubbles: true}));
    return [group.getAttribute("class"), document.getElementById("tip").textContent];
  })});
}
document.body.textContent = JSON.stringify({
  steps, title: document.querySelector("h1").textContent, images: document.images.length,
  homology: [...document.getElementById("homology").rows].map(row => row.textContent)});
</script>"""


def marks(svg):
    root = ElementTree.fromstring(svg)
    return ({e.get("class") for e in root if e.tag.endswith("path")},
            [e.text for e in root if e.tag.endswith("text")],
            [e.get("fill") for e in root if e.tag.endswith("circle")])


class Pictures(Case):
    def test_kinds_vertices_and_orders(self):
        kinds, texts, dots = marks(self.tmesh("draw", FIGURE1).stdout)
        self.assertEqual(kinds, {"boundary", "cross-cut", "ray", "pass-1", "cndc"})
        self.assertEqual(texts.count("r=1"), 2)
        self.assertIn("interior, settled in pass 1", texts)
        self.assertNotIn("deleted", " ".join(texts))
        self.assertEqual((dots.count("white"), dots.count("black")), (3 + 1, 1 + 1))  # and legend

    def test_cropping(self):
        kinds, _, _ = marks(self.tmesh("draw", UNSTABLE, "--window", "1.5,1.5,3.5,3.5").stdout)
        self.assertEqual(kinds, {"core", "crop"})
        self.tmesh("generate", "--family", "levels", "--cells", 10000, "--out", "big.tmesh")
        whole = self.tmesh("draw", "big.tmesh").stdout
        part = self.tmesh("draw", "big.tmesh", "--part", 1).stdout
        self.assertIn("core", marks(part)[0])
        self.assertLess(len(part), len(whole) / 3)

    def test_witnesses_stand_side_by_side(self):
        record = self.record("stability", UNSTABLE, "--out", "out")
        kinds, texts, _ = marks((self.folder / record["picture"]).read_text())
        self.assertIn("moved", kinds)
        self.assertLessEqual({"dimension 64", "dimension 65"}, set(texts))

    def test_witnesses_that_look_alike_name_the_moved_line(self):
        for name in ("mesh05", "mesh44"):
            record = self.record("stability", CORPUS / "stability" / f"{name}.tmesh", "-o", ".")
            kinds, texts, _ = marks((self.folder / record["picture"]).read_text())
            self.assertLessEqual({"moved", "crop"}, kinds)
            self.assertLessEqual({"moved line", "mesh line", "the mesh goes on past here"},
                                 set(texts))

    def test_labels_stand_apart_and_name_mesh_lines(self):
        digit, blank = 4.5, 4  # in points, in the widest common font
        for step, window in itertools.product(range(20, 40), ((), ("--window=1913/8,0,701,701",))):
            lines = range(297, 700, step)
            self.write("a.tmesh", "degree 2\nbox 0 0 1000 1000\n" + "".join(
                f"v {at} 0 1000\nh {at} 0 1000\n" for at in lines))
            root = ElementTree.fromstring(self.tmesh("draw", "a.tmesh", *window).stdout)
            labels = [(float(e.get("y", 0)), float(e.get("x", 0)), e.text or "") for e in root
                      if re.fullmatch(r"[\d/]+", e.text or "")]
            self.assertLessEqual({text for _, _, text in labels}, set(map(str, [0, 1000, *lines])))
            below = sorted(label for label in labels if label[0] == max(labels)[0])
            self.assertGreater(len(below), 3)
            for (_, x, text), (_, next_x, next_text) in zip(below, below[1:]):
                self.assertGreater(next_x - x, digit * len(text + next_text) / 2 + blank)

    def test_the_readmes_picture_is_current(self):
        record = self.record("stability", CORPUS / "paper" / "unstable-irregular.tmesh", "-o", ".")
        self.assertEqual((self.folder / record["picture"]).read_text(),
                         (CORPUS.parent / "docs" / "witnesses.svg").read_text())


@unittest.skipUnless(shutil.which("pdflatex"), "LaTeX is not here")
class Tikz(Case):
    def test_it_compiles_to_one_page(self):
        for mesh in (FIGURE1, UNSTABLE, CORPUS / "awkward" / "mesh03.tmesh"):
            self.tmesh("draw", mesh, "--standalone", "--out", "mesh.tex")
            log = self.command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "mesh.tex")
            self.assertIn("(1 page", log.stdout)


@unittest.skipUnless(BROWSER, "Chromium is not here")
class Page(Case):
    def test_stepping_and_hovering(self):
        name = "<" + "/script><!--" + NASTY
        self.write(name, FIGURE1.read_text())
        self.tmesh("explain", name, "--html", "page.html")
        page = (self.folder / "page.html").read_text()
        self.assertNotRegex(page.replace("src=x", ""), r"\b(src|href)=")
        driven = self.write("driven.html", page.replace("</body>", DRIVER + "</body>"))
        dom = self.command(
            BROWSER, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
            "--disable-background-networking", "--disable-component-update", "--disable-sync",
            f"--user-data-dir={self.folder / 'profile'}",
            *(["--no-sandbox"] if os.geteuid() == 0 else []), "--dump-dom", driven.as_uri()).stdout
        [body] = re.findall(r"<body>(\{.*\})", dom)
        seen = json.loads(html.unescape(body))
        self.assertHas(seen, title=name, images=0, homology=["H0H1H2", "C0016", "I280", "Q0224"])
        self.assertEqual([step["status"].split(":")[0] for step in seen["steps"]],
                         ["Start", "Pass 1 of 1", "Weighted CNDC", "Core"])
        rho_v, rho_h = zip(*(step["segments"] for step in seen["steps"]))
        self.assertEqual([state for state, _ in rho_v], ["waiting", "going", "gone", ""])
        self.assertIn("weight 4 ≥ threshold 4", rho_v[1][1])
        self.assertIn("weight 1 < threshold 4", rho_h[1][1])
        self.assertIn("weight 2 < threshold 4", rho_h[2][1])
