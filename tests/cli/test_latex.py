"""--format latex, as text. tests/typeset.py compiles it."""

from harness import Case


class Latex(Case):
    def setUp(self):
        super().setUp()
        self.use(40)

    def table(self, *words):
        """The column types, and the rows with their heading."""
        begin, rule, heading, second, *rows, last, end = self.ok(*words, "--format", "latex").splitlines()
        self.assertEqual((begin[:16], {rule, second, last}, end),
                         (r"\begin{tabular}{", {r"\hline"}, r"\end{tabular}"))
        self.assertTrue(all(row.endswith(r" \\") for row in (heading, *rows)))
        return begin[16:-1], [row[:-3].split(" & ") for row in (heading, *rows)]

    def test_counts(self):
        self.assertEqual(self.table("count", "2..3"), ("rr", [["n", "count"], ["2", "1"], ["3", "8"]]))
        self.assertEqual(self.table("count", 3), ("rr", [["n", "count"], ["3", "8"]]))
        self.assertEqual(self.table("count", "2x2x3"), ("lr", [["box", "count"], ["2x2x3", "2"]]))
        self.assertEqual(self.table("count", 6, "--explain")[1][-1], ["total", *[""] * 7, "261"])

    def test_a_list_has_the_columns_of_the_aligned_table(self):
        for line in ("--d 39", "--shape square --fits 3", "--shape cube --fits 2 --copies", "--d 2"):
            heading, _, *rows = self.ok("list", *line.split()).splitlines()
            self.assertEqual(self.table("list", *line.split())[1],
                             [row.replace("_", r"\_").split() for row in (heading, *rows)])
        self.assertEqual(self.table("list", "--d", 39)[0], "lrrlrrll")

    def test_numbers_are_on_the_right_with_all_their_digits(self):
        types, rows = self.table("sql", f"VALUES (NULL, exact_mul('{10**35}', 10), 'a'), (-7, NULL, 'b')")
        self.assertEqual((types, rows[1:]), ("rrl", [["", str(10**36), "a"], ["$-$7", "", "b"]]))
        self.assertEqual(len(self.table("sql", "SELECT * FROM generate_series(1, 3000)")[1]), 3001)

    def test_text_stays_text(self):
        for text, tex in (("[1]", "{}[1]"), ("*", "{}*"), (" [", "{} ["), ("a[*", "a[*"), ("--", "-{}-"),
                          ("#$%&_{}", r"\#\$\%\&\_\{\}"), ("\\x", r"\textbackslash{}x"),
                          ("\n[\n\nb", "{} [  b"), ("a\x01", "a(U+0001)"),
                          ("5√2 ω", r"5$\surd$2 $\omega$"), ("Erdős 中", "Erdős (U+4E2D)")):
            self.assertEqual(self.table("sql", f"SELECT '{text}' AS \"a&b\""), ("l", [[r"a\&b"], [tex]]))

    def test_signs_and_letters(self):
        for text, tex in (("-1 -2", "$-$1 $-$2"), ("n⁻¹", "n$^-$$^1$"),
                          ("-4/3", "$-$4/3"), ("[1,-2, -3]", "{}[1,$-$2, $-$3]"), ("1e-5", "1e$-$5"),
                          ("(-1,1/-2)", "($-$1,1/$-$2)"), ("2026-12-25", "2026-12-25"), ("ls -1", "ls -1"),
                          ("x-1 phase-2 -a", "x-1 phase-2 -a"), ("n⁴·⁰⁹", r"n$^4$$\cdot$$^0$$^9$"),
                          ("λςΩΔ", r"$\lambda$$\varsigma$$\Omega$$\Delta$"), ("²Σπ", r"$^2$$\Sigma$$\pi$")):
            self.assertEqual(self.table("sql", f"SELECT '{text}' AS a")[1][1], [tex])

    def test_a_longtable_has_the_same_rows_and_a_long_tabular_names_it(self):
        for words in (("count", "0..40"), ("list", "--fits", 5, "--copies"),
                      ("sql", "SELECT -value FROM generate_series(1, 3400)")):
            short, long = (self.octdb(*words, "--format", name) for name in ("latex", "longtable"))
            self.assert_error(short, 0, "--format longtable")
            begin, rule, heading, _, *rows, _, _ = short.stdout.splitlines()
            self.assertEqual((long.stderr, long.stdout.splitlines()),
                             ("", [begin.replace("tabular", "longtable"), rule, heading, rule, r"\endhead",
                                   rule, r"\endfoot", *rows, r"\end{longtable}"]))
        self.assertEqual(self.octdb("count", "1..35", "--format", "latex").stderr, "")
        for sizes in ("1..36", "1..40"):
            self.assert_error(self.octdb("count", sizes, "--format", "latex"), 0, "--format longtable")

    def test_it_is_one_table(self):
        self.refused(("sql", "SELECT 1; SELECT 2", "--format", "latex"), 1, "one query at a time")
