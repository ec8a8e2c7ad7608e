"""Runs the examples of the README and the manual, so that they cannot drift.

In a `console` block, a line that starts with "$ " is a command. It goes on while a quote is open,
and what follows it is its standard output.
"""

import re
import shlex

from harness import OCTDB, ROOT, Case


def is_complete(command):
    try:
        shlex.split(command)
    except ValueError:
        return False
    return True


def examples(page):
    for block in re.findall(r"^```console\n(.*?)^```$", page.read_text(), re.M | re.S):
        for part in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, *lines = part.splitlines(keepends=True)
            while not is_complete(command):
                command += lines.pop(0)
            yield command, "".join(lines)


class Docs(Case):
    def run_page(self, page, *builds):
        self.use(*builds)
        for command, expected in examples(page):
            with self.subTest(page=page.name, command=command):
                script = f'PATH="{OCTDB.parent}:$PATH"\n{command}'
                self.assertEqual(self.ok("-c", script, program="sh"), expected)

    def test_the_readme_and_its_picture(self):
        self.run_page(ROOT / "README.md")
        self.assertEqual((self.folder / "dual.svg").read_text(), (ROOT / "docs/dual.svg").read_text())

    def test_the_manual(self):
        self.assertGreaterEqual(len(list(examples(ROOT / "docs/cookbook.md"))), 12)
        for page in sorted((ROOT / "docs").glob("*.md")):
            self.run_page(page, 500)

    def test_links_and_paths_lead_somewhere(self):
        for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
            text = page.read_text()
            for target in re.findall(r"\]\((?!http)([^)#]+)", text):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")
            for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#([^)]+)", text):
                headings = re.findall(r"^#+ (.*)", (page.parent / (target or page.name)).read_text(), re.M)
                self.assertIn(anchor, [re.sub(r"[^\w -]", "", x).lower().replace(" ", "-") for x in headings])
            for path in re.findall(r"`((?:src|schema|tests|tools|migrations)/[\w./-]*)`", text):
                self.assertTrue((ROOT / path).exists(), f"{page.name}: {path}")
