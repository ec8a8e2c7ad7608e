"""`bfile --check` on terms as people paste them. tests/read/test_bfile.c has the single forms."""

import re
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

    def test_what_the_oeis_would_send_back_is_told(self):
        good = b"1 0\n2 1\n3 8\n"
        for text, parts in (
                (b"\xef\xbb\xbf" + good, ["byte-order mark"]), (good[:-1], ["no last line feed (line 3)"]),
                (good.replace(b"\n", b"\r\n"), ["CRLF or CR in place of a line feed (line 1 and 2 more)"]),
                (good.replace(b" ", b"\t"), ["a tab"]), (good.replace(b" ", b","), ["one space", "'1,0'"]),
                (good.replace(b"2 ", b"2  "), ["(line 2, '2  1')"]), (good.replace(b"8", b"8 "), ["line 3"]),
                (good.replace(b"8", b"08"), ["'3 08'"]), (good.replace(b"8", b"8 # x"), ["one space"]),
                (b"2 1\n3 8\n4 32\n", ["first index other than the entry's offset 1"]),
                (b"0, 1, 8\n", ["one space"]), (good.decode().encode("utf-16"), ["mark", "UTF-16"]),
                ("# Ionaşcu\n".encode() + good, ["ASCII"]), (b"#" * 1001 + b"\n" + good, ["1000 characters"]),
                (good + b"#DIV/0! 32\n", ["skipped (line 4, '#DIV/0! 32')"]), (good + b"#N/A\n", ["skipped"]),
                (good + b"#NV 32\n", ["skipped"]), (good + b"#####\t32\n", ["skipped"]),
                ("第１表\n".encode() + good, ["skipped", "ASCII"]),
                (b"n a(n)\n" + good, ["skipped (line 1, 'n a(n)')"]),
                (b"\xef\xbb\xbf2 1\n3 8\n4 32", ["byte-order mark", "first index", "last line feed"])):
            (self.folder / "b.txt").write_bytes(text)
            result = self.check("A178797", "b.txt")
            self.assertEqual(result.stdout, "3 terms agree, 0 differ, 0 lie beyond the catalog\n", text)
            self.assert_error(result, 0, "not in the OEIS's form", *parts)
        self.assert_error(self.check("A178797", "-", input="0\n#REF!\n8\n"), 1, "differs", "'#REF!'")

    def test_a_file_in_the_form_of_the_oeis_passes_in_silence(self):
        for sequence in re.findall(r"A\d{6}", self.ok("bfile", "--help")):
            ours = self.ok("bfile", sequence, "--upto", 20, "--db", model(40))
            comments = f"# {sequence}: is it right?\n#Really?\n# 2026\n#Why?\n#NOTE 1\n#A1, 2\n#\n\n"
            for text in (ours, f"{comments}{ours}\n### 7\n"):
                result = self.check(sequence, "-", input=text)
                self.assertEqual((result.returncode, result.stderr), (0, ""), sequence)

    def test_files_from_spreadsheets_and_with_comments(self):
        agree = "3 terms agree, 0 differ, 0 lie beyond the catalog\n"
        result = self.check("A178797", INPUTS / "terms-with-points.csv")
        self.assertEqual(result.stdout, agree)
        self.assert_error(result, 0, "not in the OEIS's form", "'1.0,0.0'")
        self.assert_error(self.check("A178797", INPUTS / "terms-empty-index.csv"), 1,
                          "line 2: the index is missing")
        result = self.check("A178797", INPUTS / "terms-comments.txt")
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, agree, ""))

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
