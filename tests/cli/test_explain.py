"""`explain`, and the page that it writes."""
import html
import json
import os
import re
import shutil
import unittest

from support import CORES, FIGURE1, NASTY, READING, Case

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


class Explain(Case):
    def test_explain(self):
        self.assertHas(self.record("explain", FIGURE1), mis=2, bound=3, sharp_bound=2, euler=22,
                       cndc=[{"direction": "h", "at": "5/2", "from": 2, "to": 4, "order": 2}])
        self.assertIn("weight 4 >= 4", self.tmesh("explain", FIGURE1).stdout)

    def test_an_mis_of_full_order_stays_in_the_cndc(self):
        mesh = "degree 2\nbox 0 0 3 2\nv 1 0 2\nv 2 0 2\nh 1 1 2 r=2\n"
        record = self.record("explain", "-", input=mesh)
        self.assertEqual(len(record["cndc"]), 1)
        self.assertHas(record, h0=0, bound=0, core=[])

    def test_explain_shows_the_core_around_a_hole(self):
        def places(segments):
            return {(s["direction"], s["at"], s["from"], s["to"]) for s in segments}

        mesh = CORES / "hole-core.tmesh"
        [part] = self.record("explain", mesh)["core"]
        study = self.record("stability", mesh)
        self.assertEqual(sorted(w["dimension"] for w in study["witnesses"]), [19, 20])
        self.assertEqual(places(part["segments"]), places(study["segments"]))
        self.assertIn("may change it", self.tmesh("explain", mesh).stdout)

    def test_a_page_has_the_caveats_of_the_text(self):
        mesh = "degree 2\nbox 0 0 1 1\nv 0.3333333333333333 0 1\n"
        for flag, caveat in (("--tolerance=1e-9", "within the tolerance"), ("--snap", "snapping")):
            self.assertIn(caveat, self.tmesh("explain", "-", "--html", flag, input=mesh).stdout)
        self.assertNotIn("The answer is for", self.tmesh("explain", FIGURE1, "--html").stdout)

    def test_a_page_does_without_a_slow_table(self):
        self.assertHas(self.record("explain", READING / "high-degree.tmesh", "--html", "page.html"),
                       status="unchecked", dimension=2916)
        self.assertIn("the reference did not finish", (self.folder / "page.html").read_text())


@unittest.skipUnless(BROWSER, "Chromium is not here")
class ExplainPage(Case):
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
