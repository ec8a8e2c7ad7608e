"""`bfile --check` on terms as people paste them. tests/read/test_bfile.c has the single forms."""

import textwrap

from harness import Case, model, paper_terms
from test_pasted import INPUTS, sections


class Terms(Case):
    def check(self, sequence, file, **options):
        return self.octdb("bfile", sequence, "--check", file, "--db", model(40), **options)

    def assert_refused(self, text, cause):
        self.refused(("bfile", "A178797", "--check", "-", "--db", model(40)), 1, cause, input=text)

    def test_terms_without_indices(self):
        for name in ("data-line.txt", "internal-format.txt", "terms-with-programs.txt", "terms-stripped.txt"):
            result = self.check("A178797", INPUTS / name)
            self.assertEqual((result.returncode, result.stdout),
                             (0, "5 terms agree, 0 differ, 0 lie beyond the catalog\n"), name)
        result = self.check("A178797", "-", input="0, 1, 8,\n33, 104")
        self.assert_error(result, 1, "differs")
        self.assertIn("n = 4 (line 2): the file has 33, the catalog 32", result.stdout)
        self.assertNotIn("shifted", result.stdout)

    def test_a_shifted_index_fails_and_is_named(self):
        result = self.check("A098928", INPUTS / "shifted-index.txt")
        self.assert_error(result, 1, "differs")
        self.assertIn("all agree when the index is shifted by 1", result.stdout)
        result = self.check("A178797", "-", input="3 0\n4 1\n5 8\n6 32\n")
        self.assertIn("all agree when the index is shifted by -2", result.stdout)
        self.assert_error(self.check("A178797", "-", input="0 0\n1 1\n2 8\n3 32\n"), 1,
                          "line 1: index 0 is below", "shifted by 1")
        self.assertNotIn("shifted", self.check("A098928", "-", input="1 1\n2 9\n3 36\n4 101\n").stdout)

    def test_a_list_of_terms_or_of_pairs(self):
        texts = dict(sections("terms.txt"))
        for name in ("pairs", "column", "spaces", "gp"):
            self.assertEqual(self.check("A178797", "-", input=texts.pop(name)).stdout,
                             "5 terms agree, 0 differ, 0 lie beyond the catalog\n", name)
        causes = {"extra-column": "third column", "thousands": "commas inside a number",
                  "empty-column": "the term of index 1 is missing"}
        self.assertEqual(texts.keys(), causes.keys())
        for name, cause in causes.items():
            self.assert_refused(texts[name], cause)

    def test_the_table_of_the_paper_wherever_its_lines_break(self):
        pairs = [list(map(int, line.split())) for line in paper_terms().splitlines()]
        for width in (11, 20, 66):
            self.assertEqual(self.check("A178797", "-", input=textwrap.fill(f"NO := {pairs}", width)).stdout,
                             "40 terms agree, 0 differ, 60 lie beyond the catalog\n")

    def test_a_doubtful_list_is_not_said_to_differ(self):
        self.assert_refused("2 1 27\n3 8 64\n", "third column")
        self.assert_refused("1,\n2,\n3,\n", "the terms are missing")
        self.assert_refused("0, 1, 8, 32, 104, 261, 544, 1,000", "commas inside a number")
        self.assertIn("5 terms agree", self.check("A178797", "-", input="0, 1, 8, 32,104").stdout)
        self.assertIn("1 differs", self.check("A178797", "-", input="0,1,8,32,105").stdout)
