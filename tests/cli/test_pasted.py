"""Points as people paste them. tests/read has the single rules and the spoilt texts."""

import itertools
import json
import re

from harness import ROOT, Case

# All but programs.txt and paper.txt, which give their origin, were written for these tests.
INPUTS = ROOT / "tests" / "data" / "inputs"
OCTAHEDRON = [[0, 4, 4], [5, 0, 1], [5, 1, 8], [5, 7, 0], [5, 8, 7], [10, 4, 4]]
TETRAHEDRON = [[2, 2, 2], [2, 5, 5], [5, 2, 5], [5, 5, 2]]


def sections(name):
    parts = re.split(r"^==== (.*)\n", (INPUTS / name).read_text(encoding="utf-8"), flags=re.M)
    return list(zip(parts[1::2], parts[2::2]))


class Points(Case):
    def vertices(self, text):
        return self.json("identify", "-", input=text, encoding="utf-8")["vertices"]

    def assert_reading(self, file, vertices, part, **options):
        result = self.octdb("identify", file, "--format", "json", encoding="utf-8", **options)
        if part is None:
            self.assertEqual((result.returncode, result.stderr), (0, ""), file)
        else:
            self.assert_error(result, 0 if vertices else 1, part)
        self.assertEqual(json.loads(result.stdout or "{}").get("vertices"), vertices)

    def test_the_sample_files(self):
        self.use(40)
        for name in ("and-before-last.txt", "tex-braces.tex", "gp-prompt.txt", "gp-column-vectors.txt",
                     "sage-vertices.txt", "labels-semicolons.csv", "own-vertices-line.txt",
                     "own-sqlite-row.txt", "points-as-columns.txt", "homogeneous.txt"):
            found = self.json("identify", INPUTS / name)
            self.assertEqual((found["label"], found["vertices"]), ("d5.1", OCTAHEDRON), name)
        for name in ("tex-line-break.txt", "tex-dollars.txt", "tex-pmatrix.tex", "tetrahedron.obj"):
            self.assertEqual(self.json("identify", INPUTS / name)["vertices"], TETRAHEDRON, name)
        found = self.json("identify", INPUTS / "plus-minus.txt")
        self.assertEqual((found["label"], found["dilation"]), ("d1.1", 2))

    def test_full_width_forms_read_like_ascii(self):
        self.use(40)
        tetrahedron = [[0, 0, 0], [0, 5, 5], [5, 0, 5], [5, 5, 0]]
        for name in ("full-width.txt", "full-width-once.txt"):
            self.assert_reading(INPUTS / name, tetrahedron, None)
        for text in ("（－１２，０，０），（０，－１２，０），（０，０，－１２）", "【ー12、0、0】、〔0、ー12、0〕、「0、0、ー12」。",
                     "Ａ＝［－12，＋0，0］；Ｂ＝［0，－12，0］；Ｃ＝［0，0，－12］",
                     "ベクター：(-12,0,0), (0,-12,0), (0,0,-12)"):
            self.assert_reading("-", [[-12, 0, 0], [0, -12, 0], [0, 0, -12]], None, input=text)

    def test_other_wide_characters_and_digits_in_words_stay_words(self):
        rows = ("(0,0,0)", "(1,1,0)", "(1,0,1)")
        for form in ("＃１ %s\n＃２ %s\n＃３ %s", "＊%s\n＊%s\n＊%s", "２０２４年１０月３日\n%s\n%s\n%s",
                     "第１表\n%s %s %s", "%s，１００％，%s，%s"):
            self.assertEqual(self.vertices(form % rows), [[0, 0, 0], [1, 0, 1], [1, 1, 0]])

    def test_and_before_the_last_label(self):
        triangle = [[0, 0, 0], [5, 0, 5], [5, 5, 0]]
        self.assert_reading(INPUTS / "and-before-label.txt", triangle, None)
        for form in ("%s(0,0,0), %s(5,5,0), and %s(5,0,5).", "%s: (0,0,0), %s: (5,5,0) and %s: (5,0,5)",
                     "$%s = (0,0,0)$, $%s = (5,5,0)$ and $%s = (5,0,5)$"):
            for labels in ("ABC", ("P_1", "P_2", "P_3"), ("v1", "v2", "v3")):
                self.assert_reading("-", triangle, None, input=form % tuple(labels))
        self.assert_reading("-", triangle, "not", input="(0,0,0), (5,5,0) and not (5,0,5)")

    def test_a_negative_number_in_brackets_loses_no_point(self):
        self.assert_reading(INPUTS / "minus-as-brackets.csv", None, "line 3: '(3)' may be a negative number")
        for lost, gap in itertools.product(("(3)|0|0", "0|(3)|0", "0|0|(3.00)", "(3)|(3)|(3)"), ",;\t "):
            for rows in (("Top|0|3|3", "East|3|0|3", "West|3|3|0", f"Low|{lost}|low"),
                         (f"Low|{lost}", "Top|0|3|3", "East|3|0|3", "West|3|3|0")):
                self.assert_reading("-", None, "", input="\n".join(rows).replace("|", gap))
        for text in ("x,y,z\n1,1,1\n1,(1),(1)\n(1),1,(1)\n(1),(1),1", "(1) 0 0\n0 (1) 0\n0 0 (1)"):
            self.assert_reading("-", None, "'(1)' may be a negative number", input=text)
        self.assert_reading("-", None, "found 2 points", input="(1) (0,0,0)\n(2) (1,1,0)")
        for title in ("Ionascu (2010)", "See equations (1), (2), (3)."):
            self.assertEqual(len(self.vertices(title + "\n0 3 3\n3 0 3\n3 3 0")), 3)

    def test_plus_or_minus_before_a_whole_point(self):
        rows = ((1, 2, 2), (2, 1, -2), (2, -2, 1))
        expected = sorted([sign * x for x in row] for row in rows for sign in (1, -1))
        for sign in ("\u00b1", "\\pm", "\\pm ", "+-", "+/- ", "\\pm\\left"):
            for form in ("$%s$", "\\{%s\\}"):
                self.assertEqual(self.vertices(form % ", ".join(f"{sign}{row}" for row in rows)), expected)
        self.assertEqual(self.vertices("\u00b1{%s, %s, %s}" % rows), expected)

    def test_numbered_points_and_a_matrix_of_macaulay2(self):
        for form in ("%d %s\n", "%d. %s\n", "%d) %s "):
            self.assertEqual(self.vertices("".join(form % x for x in enumerate(TETRAHEDRON, 1))), TETRAHEDRON)
        self.assertEqual(self.vertices("o1 = | 2 2 5 5 |\n     | 2 5 2 5 |\n     | 2 5 5 2 |\n\n"
                                       "              3        4\no1 : Matrix QQ  <--- QQ\n"), TETRAHEDRON)

    def test_an_operand_in_tex(self):
        text = (INPUTS / "tex-pmatrix.tex").read_text().strip()
        self.assertEqual(self.json("identify", text)["vertices"], TETRAHEDRON)

    def test_what_other_programs_print(self):
        self.assertGreater(len(sections("programs.txt")), 20)
        for program, text in sections("programs.txt"):
            with self.subTest(program):
                self.assertEqual(self.vertices(text), TETRAHEDRON)

    def test_the_vertex_sets_of_the_paper(self):
        self.assertEqual(len(sections("paper.txt")), 10)
        for side_squared, text in sections("paper.txt"):
            found = self.json("identify", "-", input=text)
            self.assertEqual(found["side_squared"], side_squared, text)
            self.assertEqual(len(found["vertices"]), 3 if side_squared == "54" else 6, text)

    def test_a_guess_is_told_or_refused(self):
        paper, unit = [[0, 2, 2], [5, 7, 0], [7, 0, 1]], [[0, 0, 1], [0, 1, 0], [1, 0, 0]]
        four = [[4 * x for x in point] for point in unit]
        octahedron = sorted(unit + [[-x for x in point] for point in unit])
        expected = {  # the vertices, or None for a refusal; and a part of the line on standard error
            "title-with-axes": (paper, "'sorted by z, y, x' was passed over"),
            "sentence-after-header": (paper, "'the picture has the axes y z x' was passed over"),
            "power": (None, "']^2' is arithmetic"),
            "dash-after-label": (unit, "not for a minus"),
            "facets-prompt": (octahedron, "taken for vertices, not for inequalities"),
            "rows-with-one": (octahedron, "taken for vertices, not for inequalities"),
            "congruence": ([[x, y, z] for x in (0, 4) for y in (0, 4) for z in (0, 4)],
                           "'congruences 1' and line 12: '0 0 1 0 2'"),
            "comment-with-numbers": (unit, "'# normal 1 1 1' was passed over"),
            "title-facets": (four, "'Facets' was passed over"),
            "labels-v-f": (four, None),
            "triangle-in-columns": (None, "the columns form one"),
            "size-and-rows": ([[0, 3, 3], [3, 0, 3], [3, 3, 0]], "'3 4' was passed over"),
            "rules": (four, None),
            "points-and-faces": ([[0, 0, 0], [0, 5, 5], [5, 0, 5], [5, 5, 0]], "'faces = [[0,1,2]"),
        }
        self.assertEqual([name for name, _ in sections("guesses.txt")], list(expected))
        for name, text in sections("guesses.txt"):
            with self.subTest(name):
                self.assert_reading("-", *expected[name], input=text)

    def test_a_reading_is_silent_only_when_it_is_sure(self):
        cube = [[x, y, z] for x in (-1, 1) for y in (-1, 1) for z in (-1, 1)]
        expected = {  # the vertices, or None for a refusal; and a part of the line on standard error
            "even-signs.txt": ([[3 * x for x in p] for p in cube], "'taking an even number of minus signs'"),
            "and-the-origin.txt": ([[0, 3, 3], [3, 0, 3], [3, 3, 0]], "'and the origin' was passed over"),
            "two-lists.txt": ([[2 + x for x in p] for p in cube], "second list, which was joined"),
            "two-word-name.csv": ([[0, 0, 0], [0, 2, 2], [2, 0, 2], [2, 2, 0]], None),
            "windows-dash.txt": ([[-1, 0, 0], [0, 0, 1], [0, 1, 0]], None),
            "minus-before-left.txt": (None, "'-\\left(2,0,0\\right)' is arithmetic"),
            "bar-for-minus.txt": (None, "'\\bar 1' has a sign"),
            "html-minus.txt": (None, "'&minus;1' has a sign"),
            "minus-or-plus.txt": (None, "'\u22132' has a sign"),
            "quoted-thousands.csv": (None, "'1,000' has a comma inside a number"),
            "halves.off": (None, "line 3: '1.5' is a fraction"),
            "keys-backwards.json": (None, "keys in the order x, y, z"),
            "four-coordinates.txt": (None, "have four coordinates, and octdb takes three"),
            "two-coordinates.txt": (None, "give three coordinates"),
        }
        for name, (vertices, part) in expected.items():
            with self.subTest(name):
                self.assert_reading(INPUTS / name, vertices, part)

    def test_a_sign_that_is_set_apart_is_refused(self):
        for sign in ("$\\pm$(", "$-$(", "({-}", "(\\text{-}", "(-\\,", "(~", "\u2212 ("):
            self.assert_reading("-", None, "line 1: ", input=f"{sign}1,0,0)\n(0,1,0)\n(0,0,1)")
        self.assert_reading("-", None, "further point", input="(0,0,0), (1,1,0), (1,0,1), . . .")

    def test_two_lists_are_told_whatever_parts_them(self):
        cube = [[x, y, z] for x in (-1, 1) for y in (-1, 1) for z in (-1, 1)]
        halves = [[tuple(p) for p in cube if p[0] * p[1] * p[2] == sign] for sign in (1, -1)]
        for form, between in (("$%s$ and $%s$", ", "), ("%s. %s.", ", "), ("%s\n-----\n%s", "\n")):
            text = form % tuple(between.join(map(str, half)) for half in halves)
            self.assert_reading("-", cube, "second list", input=text)

    def test_the_usual_forms_are_plain(self):
        for name in ("and-before-last.txt", "tex-braces.tex", "gp-prompt.txt", "gp-column-vectors.txt",
                     "sage-vertices.txt", "labels-semicolons.csv", "own-vertices-line.txt"):
            self.assert_reading(INPUTS / name, OCTAHEDRON, None)
        for name in ("tex-line-break.txt", "tex-dollars.txt", "tex-pmatrix.tex", "tetrahedron.obj"):
            self.assert_reading(INPUTS / name, TETRAHEDRON, None)

    def test_all_of_windows_1252(self):
        signs = bytes(range(0x80, 0x100)).decode("cp1252", "ignore")
        for start in range(0, len(signs), 25):
            title = "see " + " ".join(signs[start:start + 25]) + " end"
            (self.folder / "p.txt").write_bytes(f"# {title}\n{TETRAHEDRON}".encode("cp1252"))
            self.assert_reading("p.txt", TETRAHEDRON, f"'# {title}' was passed over")

    def test_our_own_output_is_plain(self):
        self.use(40)
        for words in ([("show", "d5.1", "--orbit")]
                      + [("show", "d5.1", "--format", x) for x in ("json", "svg", "off")]
                      + [("list", "--d", 5, "--format", x) for x in ("csv", "json", "gp", "sage", "maple")]
                      + [("sql", "SELECT * FROM octahedra WHERE d = 5", "--format", x)
                         for x in ("table", "csv", "json")]):
            result = self.octdb("identify", "-", "--format", "json", input=self.ok(*words), encoding="utf-8")
            self.assertEqual(result.stderr, "", words)
            self.assertEqual(json.loads(result.stdout)["vertices"], OCTAHEDRON, words)
        # The normal of this triangle, which its report gives, would make it a tetrahedron.
        for form in ("text", "json"):
            report = self.ok("identify", "0 0 1; 0 1 0; 1 0 0", "--format", form)
            self.assertEqual(self.vertices(report), [[0, 0, 1], [0, 1, 0], [1, 0, 0]])
        self.assert_reading("-", OCTAHEDRON, "'doubled' was", input=self.ok("show", "d5.1") + "doubled")
        self.refused(("identify", "-"), 1, "one figure", input=self.ok("list", "--d", 13, "--format", "csv"))

    def test_a_message_quotes_what_was_typed(self):
        result = self.octdb("identify", INPUTS / "labelled-bad-cell.csv")
        self.assert_error(result, 1, "line 2: 'n/a' is not a whole number\n")
        cell = "2\u221a3\U0001d70b"
        for encoding in ("utf-8", "utf-16", "utf-32-be"):
            (self.folder / "p.txt").write_bytes(f"0 0 0\n1 1 0\n1 0 {cell}\n".encode(encoding))
            self.refused(("identify", "p.txt"), 1, f"line 3: '{cell}'", encoding="utf-8")
