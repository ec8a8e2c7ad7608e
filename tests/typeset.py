"""Compiles octdb's tables and drawings with pdfLaTeX, and reads their text back.

Usage: typeset.py OCTDB. It needs pdflatex, pdftotext and rsvg-convert.
"""

import contextlib
import csv
import io
import json
import os
import re
import string
import subprocess
import sys
import tempfile
import unicodedata
import unittest
from pathlib import Path

OCTDB = Path(sys.argv.pop(1)).resolve()
MANUAL = Path(__file__).resolve().parents[1] / "docs" / "commands.md"
PAGE = r"\documentclass[%s]{article}%s\pagestyle{empty}\begin{document}\noindent%s\end{document}"
LONGTABLE = r"\usepackage{longtable}"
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

    def log(self):
        return (self.folder / "page.log").read_text(errors="replace")

    def page(self, body, preamble=TALL, options=""):
        (self.folder / "page.tex").write_text(PAGE % (options, preamble, body))
        self.run_in_folder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "page.tex")
        self.assertNotIn("Missing character", self.log())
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
            *pages, _ = self.page(table, LONGTABLE).split("\f")
            self.assertGreaterEqual(len(pages), least_pages)
            self.assertEqual({page.splitlines()[0] for page in pages}, {"n count"})
            self.assertEqual([row for page in pages for row in page.splitlines()[1:]],
                             self.octdb("count", sizes).splitlines())

    def test_a_tabular_without_the_notice_fits_its_page(self):
        def has_notice(rows):
            words = (OCTDB, "count", f"1..{rows}", "--format", "latex", "--db", "x.db")
            return b"longtable" in subprocess.run(words, cwd=self.folder, capture_output=True).stderr

        sizes = f"1..{max(rows for rows in range(1, 41) if not has_notice(rows))}"
        table = self.octdb("count", sizes, "--format", "latex")
        captioned = r"\begin{table}\caption{Counts}%s\end{table}" % table
        for size in ("10pt", "11pt", "12pt"):
            for body, caption in ((table, ""), (captioned, "Table 1: Counts")):
                self.assertEqual(glyphs(self.page(body, "", size)),
                                 glyphs(caption + "n count" + self.octdb("count", sizes)))
                self.assertNotRegex(self.log(), r"Overfull \\vbox|Float too large")

    def test_a_caption_by_the_way_of_the_manual(self):
        self.octdb("build", "--upto", "100")
        recipe, = re.findall(r"^\$ (octdb [^`]*> counts\.tex)$", MANUAL.read_text(), re.M)
        self.run_in_folder("env", f"PATH={OCTDB.parent}:{os.environ['PATH']}", "OCTDB_DB=x.db",
                           "sh", "-c", recipe)
        for _ in range(2):  # the second run knows the label
            text = self.page(r"\input{counts}See \ref{counts}.", LONGTABLE)
        self.assertNotIn("Warning", self.log())
        caption, *_, reference = text.strip().splitlines()
        self.assertEqual((caption, reference), ("Table 1: Octahedra in the cubic grid", "See 1."))
        *pages, _ = text.replace(caption + "\n", "", 1).replace(reference + "\n", "").split("\f")
        self.assertEqual([page.splitlines()[0] for page in pages], ["n count"] * 3)
        self.assertEqual([row for page in pages for row in page.splitlines()[1:]],
                         self.octdb("count", "1..100").splitlines())

    def test_the_traps_of_a_longtable_that_the_manual_names(self):
        table = self.octdb("count", "0..40", "--format", "longtable")
        later = r"\begin{table}[h]\caption{Later}\end{table}"
        self.assertIn("Table 2: Later", self.page(table + later, LONGTABLE))
        self.assertIn("Table 1: Later", self.page(table + r"\addtocounter{table}{-1}" + later, LONGTABLE))
        for body, options, fault in ((r"\begin{table}%s\end{table}" % table, "12pt", "too large"),
                                     (table, "twocolumn", "longtable not in 1-column mode")):
            with contextlib.suppress(AssertionError):  # pdfLaTeX may stop, or only warn
                self.page(body, LONGTABLE, options)
            self.assertIn(fault, self.log())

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
