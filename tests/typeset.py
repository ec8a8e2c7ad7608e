"""Compiles octdb's tables and drawings with pdfLaTeX, and reads their text back.

Usage: typeset.py OCTDB. It needs pdflatex, pdftotext and rsvg-convert.
"""

import csv
import io
import json
import re
import string
import subprocess
import sys
import tempfile
import unicodedata
import unittest
from pathlib import Path

OCTDB = Path(sys.argv.pop(1)).resolve()
PAGE = r"\documentclass{article}%s\pagestyle{empty}\begin{document}\noindent%s\end{document}"
TALL = r"\pdfpagewidth=60cm\pdfpageheight=200cm\textheight=190cm"


def glyphs(text):
    """What a reader of the page can tell apart. LaTeX draws its underscore as a rule, with no text."""
    text = unicodedata.normalize("NFKD", text).replace("−", "-").replace("◦", "°")
    return re.sub(r"[\s_]", "", text)


class Typeset(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.octdb("build", "--upto", "40")

    def run_in_folder(self, *words):
        result = subprocess.run(words, cwd=self.folder, capture_output=True, errors="replace", text=True)
        self.assertEqual(result.returncode, 0, result.stdout[-2000:] + result.stderr)
        return result.stdout

    def octdb(self, *words):
        return self.run_in_folder(OCTDB, *words, "--db", "x.db")

    def page(self, body, preamble=TALL):
        (self.folder / "page.tex").write_text(PAGE % (preamble, body))
        self.run_in_folder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "page.tex")
        self.assertNotIn("Missing character", (self.folder / "page.log").read_text(errors="replace"))
        return self.run_in_folder("pdftotext", "-raw", "page.pdf", "-")

    def read_back(self, *words):
        return glyphs(self.page(self.octdb(*words, "--format", "latex")))

    def test_the_tables_of_the_commands(self):
        self.octdb("build", "--upto", "100000", "--counts-only")
        for line in ("list --d 39", "list --shape triangle --fits 1 --in octahedron --copies", "list --d 2",
                     "count 6 --explain"):
            heading, _, *rows = self.octdb(*line.split()).splitlines()
            self.assertEqual(self.read_back(*line.split()), glyphs(heading + "".join(rows)))
        for line in ("count 99990..100000", "count 3x8x5", "count 9"):
            cells = csv.reader(io.StringIO(self.octdb(*line.split(), "--format", "csv")))
            self.assertEqual(self.read_back(*line.split()), glyphs("".join(map("".join, cells))))

    def test_a_longtable_is_whole_on_ordinary_pages_and_each_has_the_heading(self):
        self.octdb("build", "--upto", "3400", "--counts-only")
        for sizes, least_pages in (("1..100", 3), ("1..3400", 70), ("5..5", 1)):
            table = self.octdb("count", sizes, "--format", "longtable")
            *pages, _ = self.page(table, r"\usepackage{longtable}").split("\f")
            self.assertGreaterEqual(len(pages), least_pages)
            self.assertEqual({page.splitlines()[0] for page in pages}, {"n count"})
            self.assertEqual([row for page in pages for row in page.splitlines()[1:]],
                             self.octdb("count", sizes).splitlines())

    def test_a_tabular_without_the_notice_fits_its_page(self):
        page = self.page(self.octdb("count", "1..40", "--format", "latex"), "")
        self.assertEqual(glyphs(page), glyphs("n count" + self.octdb("count", "1..40")))
        self.assertNotIn(r"Overfull \vbox", (self.folder / "page.log").read_text(errors="replace"))

    def test_minus_signs_superscripts_and_greek(self):
        greek = "".join(chr(code) for code in (*range(0x391, 0x3AA), *range(0x3B1, 0x3CA)) if code != 0x3A2)
        page = self.page(self.octdb("sql", f"VALUES ('-4/3 [1,-2] a-1'), ('⁰¹²³⁴⁵⁶⁷⁸⁹·'), ('{greek}')",
                                    "--format", "latex"))
        self.assertIn("−4/3 [1,−2] a-1", page)
        like_latin = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΧο∆", "ABEZHIKMNOPTXoΔ")
        self.assertEqual(glyphs(page).partition("a-1")[2].translate(like_latin),
                         "0123456789·" + greek.translate(like_latin))

    def test_text_stays_text(self):
        texts = ["x", *(mark + "a" + mark * 3 for mark in string.punctuation), " [1]", "\n[a\n\nb", "!`?`",
                 "7√2 × ω ≤ n⁵", "Σ = 3, 60°, ±1, {0..n}³", r"\end{tabular}", "-12", "“α’s βγπψ”", "^^41"]
        sql = """SELECT value AS "[a&b]", NULL AS "*" FROM json_each('%s')"""
        self.assertEqual(self.read_back("sql", sql % json.dumps(texts).replace("'", "''")),
                         glyphs("[a&b]*" + "".join(texts)))

    def test_no_character_stops_pdflatex(self):
        sql = "SELECT group_concat(char(value), '') FROM generate_series(1, 9000) GROUP BY value / 30"
        found = self.read_back("sql", sql + " UNION ALL SELECT char(20013, 128512)")
        self.assertIn("(U+4E2D)(U+1F600)", found)
        self.assertNotIn("U+00E9", found)

    def test_drawings_by_the_way_of_the_manual(self):
        for line, part in (("show d3.1 --orbit", "ω=4"), ("list --d 1..9", "9√2"), ("count 1..40", "n5")):
            (self.folder / "figure.svg").write_text(self.octdb(*line.split(), "--format", "svg"))
            self.run_in_folder("rsvg-convert", "-f", "pdf", "-o", "figure.pdf", "figure.svg")
            page = self.page(r"\includegraphics[width=\linewidth]{figure}", r"\usepackage{graphicx}")
            self.assertIn(part, glyphs(page))


unittest.main()
