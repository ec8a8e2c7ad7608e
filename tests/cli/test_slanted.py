"""The stored counts of the tetrahedral and octahedral grids."""

import itertools
import re

from harness import SANITIZED, SOLIDS, Case, build, change, content, data, model, query

GRIDS = ("tetrahedron", "octahedron")
SHAPES = (*SOLIDS, "triangle", "square", "hexagon")
KEYS = tuple(itertools.product(GRIDS, SHAPES))
SQUARES = ("--shape", "square", "--in", "tetrahedron")
SQUARES_KEY = 10


def counts(n, grid, shape):
    return f"{n} --counts-only --shape {shape} --in {grid}"


class Counts(Case):
    def test_every_question_has_the_answer_that_the_classes_give(self):
        for key in KEYS:
            self.ok(*build(counts(340, *key)))
        self.assertEqual(self.json("info")["classes"], "0")
        questions = [("bfile", name, "--upto", 340) for name in ("A334581", "A269747", "A334891", "A342353")]
        for grid, shape in KEYS:
            words = ("--shape", shape, "--in", grid)
            questions += [("count", size, *words) for size in (0, 1, 340, "0..340", "7..99")]
            questions += [("count", 339, *words, "--format", "json"),
                          ("sql", f"SELECT *, grid_count(n, '{shape}', '{grid}') "
                                  f"FROM grid_counts('{shape}', 60, 70, '{grid}')")]
        for words in questions:
            self.assertEqual(self.ok(*words), self.ok(*words, "--db", model(500)), words)
        for row, shape in itertools.product(data("grids.tsv"), SHAPES):
            self.assertEqual(self.ok("count", row["n"], "--shape", shape, "--in", row["grid"]).strip(),
                             row[shape])

    def test_the_values_of_another_program_at_10000(self):
        for row, shape in itertools.product(data("far-grids.tsv"), SOLIDS if SANITIZED else SHAPES):
            if row["n"] == "10000":
                self.ok(*build(counts(10000, row["grid"], shape)))
                self.assertEqual(self.ok("count", 10000, "--shape", shape, "--in", row["grid"]).strip(),
                                 row[shape])
        self.ok("verify")

    def test_the_steps_and_threads_of_a_build_change_nothing(self):
        keys = (("tetrahedron", "square"), ("octahedron", "cube"))
        for n, key in itertools.product((0, 1, 2, 3, 1023, 1024, 1025, 900, 1100), keys):
            self.ok(*build(counts(n, *key)), "--threads", 1)
        self.ok("build", "--upto", 40)
        self.assertEqual(content(self.db), content(model(40, *(counts(1100, *key) for key in keys))))

    def test_the_classes_serve_past_the_stored_counts_and_for_a_side(self):
        self.use(100, counts(50, "tetrahedron", "square"))
        for words in ((51,), ("0..100",), (40, "--side2", "1..50")):
            self.assertEqual(self.ok("count", *words, *SQUARES),
                             self.ok("count", *words, *SQUARES, "--db", model(500)))
        text = self.ok("bfile", "A334891", "--upto", 120, "--db", model(500))
        self.assertIn("101 terms agree", self.ok("bfile", "A334891", "--check", "-", input=text))
        self.ok(*build(counts(110, "tetrahedron", "square")))
        self.assertIn("111 terms agree", self.ok("bfile", "A334891", "--check", "-", input=text))

    def test_a_refusal_names_the_stored_counts_unless_it_is_by_side(self):
        self.refused(("count", 9, "--in", "octahedron"), 1, "no catalog",
                     "run: octdb build --upto 9 --counts-only --in octahedron\n")
        self.use(40, counts(200, "tetrahedron", "square"))
        self.refused(("count", 201, *SQUARES), 1, "counts squares in the tetrahedral grid only up to n = 200",
                     "run: octdb build --upto 201 --counts-only --shape square --in tetrahedron\n")
        self.refused(("count", 99, "--shape", "triangle", "--in", "tetrahedron"), 1, "only up to n = 40;")
        self.refused(("count", 99, *SQUARES, "--side2", "1..1e6"), 1, "run: octdb build --upto 99\n")

    def test_bad_usage(self):
        for words, cause in (("5 --in tetrahedron", "--counts-only"), ("5 --in cube", "--counts-only"),
                             ("100001 --counts-only --in octahedron", "from 0 to 100000"),
                             ("5 --counts-only --in ball", "choose cube, tetrahedron or octahedron"),
                             ("--d 5 --counts-only --in octahedron", "--d stores single sides")):
            self.refused(build(words), 2, cause)
        self.assertEqual(self.files(), [])

    def test_the_cubic_grid_is_the_default(self):
        self.assertEqual(content(model("30 --counts-only --in cube")), content(model("30 --counts-only")))

    def test_info_and_verify_add_lines_at_their_end_and_the_views_stay(self):
        self.use(40, "--d 99")
        before = self.ok("info"), self.ok("verify"), query(self.db, "SELECT * FROM covered_counts")
        self.ok(*build(counts(70, "octahedron", "hexagon")))
        self.assertEqual(self.ok("info").removeprefix(before[0]),
                         "stored      hexagons in the octahedral grid, counted up to n = 70\n")
        self.assertRegex(self.ok("verify").removeprefix(before[1]),
                         r"\ANot checked: the counts of hexagons in the octahedral grid for 0 < n <= 70")
        self.assertEqual((query(self.db, "SELECT * FROM covered_counts"), len(before[2])), (before[2], 6))
        expected = {grid: dict.fromkeys(SHAPES, 0) for grid in GRIDS}
        expected["octahedron"]["hexagon"] = 70
        self.assertEqual(self.json("info")["slanted_counts"], expected)


class Damage(Case):
    def test_a_changed_or_missing_row_is_an_error_and_verify_finds_it(self):
        row = f"WHERE solid = {SQUARES_KEY} AND m = 1030"
        for script in (*(f"UPDATE box_sums SET {column} = {value} {row}"
                         for column in ("s0", "s1", "s2_high", "s2_low")
                         for value in (f"{column} + 1", -1, 2**63 - 1)),
                       f"DELETE FROM box_sums {row}", f"UPDATE box_sums SET solid = 11 {row}",
                       "DELETE FROM box_sums WHERE m > 1024",
                       "UPDATE box_sums SET m = -m WHERE m IN (1030, 1031);"
                       "UPDATE box_sums SET m = 2061 + m WHERE m < 0",
                       f"INSERT INTO box_sums VALUES ({SQUARES_KEY}, 1, 0, 0, 0, 1)",
                       "DELETE FROM sum_checksums WHERE block = 1",
                       *(f"UPDATE solids SET upto = {n} WHERE solid = {SQUARES_KEY}"
                         for n in (1099, 1101, 100001)),
                       "DELETE FROM solids WHERE solid = 17"):
            self.use(counts(1100, "tetrahedron", "square"))
            change(self.db, script)
            for words in (("count", 1030, *SQUARES), ("count", "1..1030", *SQUARES), ("verify",),
                          ("bfile", "A334891", "--upto", 1030),
                          ("sql", "SELECT grid_count(1030, 'square', 'tetrahedron')"),
                          ("sql", "SELECT * FROM grid_counts('square', 0, 1030, 'tetrahedron')")):
                with self.subTest(script=script, words=words):
                    self.refused(words, 1, "damaged")

    def test_a_row_past_what_is_stored_is_found_and_never_read(self):
        words = counts(60, "tetrahedron", "square")
        self.use(counts(50, "tetrahedron", "square"))
        change(self.db, f"INSERT INTO box_sums VALUES ({SQUARES_KEY}, 51, 0, 0, 0, 1)")
        self.refused(("verify",), 1, "squares in the tetrahedral grid at m = 51 lie past")
        self.refused(("count", 51, *SQUARES), 1, "only up to n = 50")
        self.ok(*build(words))
        self.assertEqual(content(self.db), content(model(words)))

    def test_a_longer_build_does_not_hide_a_changed_row(self):
        self.use(counts(50, "tetrahedron", "square"))
        change(self.db, "UPDATE box_sums SET s2_low = s2_low + 1 WHERE m = 40")
        self.ok(*build(counts(60, "tetrahedron", "square")))
        self.assertTrue(re.search("damaged.*m = 1 to 60", self.octdb("count", 40, *SQUARES).stderr))
