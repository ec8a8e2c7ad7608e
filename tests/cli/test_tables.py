"""What all table-valued functions promise: every row, or an error that says what to do."""

import itertools
import json
import os
import random
import sqlite3
import unittest
from contextlib import closing

import plain_geometry as geometry
from harness import EXTENSION, Case, data, model, paper_terms
from plain_geometry import grid_points, searched

ADVICE = "put that table first in the join, and qualify the name"
FIGURES = ("'[[0,0,0],[1,1,0],[1,0,1]]'", "'[[0,0,0],[2,2,0],[2,0,2],[0,2,2]]'",
           "'[[0,0,0],[1,0,0],[1,1,0],[0,1,0]]'", "'[[3,0,0],[0,3,0],[0,0,3]]'")
OTHERS = """WITH o (m, n, value, x, grid, figure) AS (VALUES (2, 2, 2, 2, 'octahedron', %s),
    (3, 3, 3, 3, 'cube', %s), (6, 6, 6, 6, 'tetrahedron', %s), (9, 9, 9, 9, 'octahedron', %s)) """ % FIGURES
NO_SIGN = sqlite3.sqlite_version_info < (3, 38, 2)  # of an optional argument that it withholds
NUMBERS = (1, 2, 3, 6, 9)
GRIDS = ("'cube'", "'tetrahedron'", "'octahedron'")

# Each function with the arguments that it is given, and two of its columns. The first column has a
# namesake in the table o, if it is a number.
FUNCTIONS = (
    ("figures_by_side", (("'cube'", "'square'"), (1, 2), NUMBERS[1:]), "m", "vertices"),
    ("figures_by_side", (("'cube'", "'square'"), NUMBERS), "m", "vertices"),
    ("figures_in_grid", (("'cube'", "'octahedron'"), NUMBERS), "m", "vertices"),
    ("figures_in_grid", (("'cube'", "'triangle'"), NUMBERS[:3], GRIDS), "m", "vertices"),
    ("grid_counts", (("'cube'", "'square'"), (1, 2), NUMBERS[1:4], GRIDS), "n", "count"),
    ("grid_counts", (("'cube'", "'octahedron'"), (1, 2), NUMBERS[1:]), "n", "count"),
    ("generate_series", ((1, 2, 7), NUMBERS, NUMBERS), "value", "value"),
    ("images_of", (FIGURES,), "image", "image"),
    ("copies_of", (FIGURES[1::2], NUMBERS), "copy", "copy"),
    ("copies_of", (FIGURES[:2], (2, 3), GRIDS), "copy", "copy"),
    ("copies_of", (FIGURES[:2], (1, 2), (3,), NUMBERS), "copy", "copy"),
    ("vertices_of", (FIGURES,), "x", "y"),
)

# {f} is the function with a column of o as its last argument, {g} the same with constants, and {h} has
# none. For a stored copy, {on}, {fixed} and {either} pick the same rows.
QUERIES = (
    "SELECT o.x, f.{a}, f.{b} FROM o, {f} f WHERE {on} AND {condition}",
    "SELECT o.x, f.{a}, f.{b} FROM {f} f, o WHERE {on} AND {condition}",
    "SELECT count(*) FROM {f} f CROSS JOIN o WHERE {on}",
    "SELECT count(*) FROM {f} f, (SELECT x, grid, figure FROM (SELECT 1) CROSS JOIN o) o WHERE {on}",
    "SELECT o.x, f.{b} FROM o LEFT JOIN {f} f ON {on} AND {condition}",
    "SELECT o.x, (SELECT count(*) FROM {f} f WHERE {on} AND ({condition})) FROM o",
    "SELECT x FROM o WHERE NOT EXISTS (SELECT 1 FROM {f} f WHERE {on} AND {condition})",
    "SELECT o.x FROM o WHERE o.x IN (SELECT f.{a} FROM {g} f WHERE {fixed})",
    "SELECT o.x, f.{b} FROM {g} f LEFT JOIN o ON f.{a} = o.x WHERE {fixed}",
    "SELECT o.x, f.{b} FROM o RIGHT JOIN (SELECT * FROM {g} f WHERE {fixed}) f ON f.{a} = o.x",
    "SELECT f.{a}, f.{b} FROM {g} f WHERE {fixed} AND (f.{a} = 2 OR f.{a} = 3 OR {condition})",
    "SELECT f.{a}, f.{b} FROM {h} f WHERE {either}",
    "SELECT o.x, f.{b} FROM o, {h} f WHERE ({either}) AND f.{a} <= o.x",
)


class Tables(Case):
    def setUp(self):
        super().setUp()
        self.use(40)

    def rows(self, sql):
        """Sorted, or None if the query is refused with the advice."""
        result = self.octdb("sql", sql, "--format", "json")
        if result.returncode != 0:
            withheld_z = NO_SIGN and "copies_of: there is no grid '3'" in result.stderr
            self.assert_error(result, 1, "" if withheld_z else ADVICE)
            return None
        return sorted((tuple(map(str, row.values())) for row in json.loads(result.stdout)))

    def store(self, db, name, choices, a, b):
        """Copies the rows of each set of arguments into the table `copy`."""
        hidden = [f"argument_{i + 1}" for i in range(len(choices))]
        db.execute(f"CREATE TABLE copy ({', '.join(hidden)}, {', '.join(dict.fromkeys((a, b)))})")
        for arguments in (", ".join(map(str, x)) for x in itertools.product(*choices)):
            for row in self.json("sql", f"SELECT {a}, {b} FROM {name}({arguments})"):
                values = list(row.values())[:len({a, b})]
                db.execute(f"INSERT INTO copy VALUES ({arguments}{', ?' * len(values)})", values)

    def test_random_queries_against_stored_copies(self):
        chance, answered = random.Random(int(os.environ.get("OCTDB_SEED", 23))), set()
        queries = [sql for sql in QUERIES if "RIGHT" not in sql or sqlite3.sqlite_version_info >= (3, 39)]

        def pick(arguments):
            return " AND ".join(f"f.argument_{i + 1} = {x}" for i, x in enumerate(arguments))

        for name, choices, a, b in FUNCTIONS:
            with closing(sqlite3.connect(":memory:")) as db:
                self.store(db, name, choices, a, b)
                texts = [x for x, in db.execute(f"SELECT quote({a}) FROM copy WHERE typeof({a}) = 'text'")]
                for sql in queries * 4:
                    fixed, *parts = [[chance.choice(x) for x in choices] for _ in range(4)]
                    joined = [*fixed[:-1], {GRIDS: "o.grid", FIGURES: "o.figure"}.get(choices[-1], "o.x")]
                    condition = f"f.{a} {chance.choice(('<', '>=', '<>'))} {chance.choice(texts or NUMBERS)}"
                    either = " OR ".join(f"({pick(x)}{chance.choice(('', ' AND ' + condition))})"
                                         for x in chance.choices(parts, k=3))
                    common = {"a": a, "b": b, "condition": condition, "either": either}
                    stored = db.execute(OTHERS + sql.format(f="copy", g="copy", h="copy", on=pick(joined),
                                                            fixed=pick(fixed), **common))
                    f, g = (f"{name}({', '.join(map(str, x))})" for x in (joined, fixed))
                    live = OTHERS + sql.format(f=f, g=g, h=name, on=1, fixed=1, **common)
                    found = self.rows(live)
                    if NO_SIGN and sql in QUERIES[2:4] and len(choices) > 2 and found == [("0",)]:
                        continue  # as docs/schema.md says, the function then has no rows, and never others
                    if found is not None:
                        answered.add(sql)
                        self.assertEqual(found, sorted(tuple(map(str, row)) for row in stored), live)
        self.assertGreaterEqual(answered, set(queries) - set(QUERIES[2:4]))

    def test_random_joins_three_deep(self):
        """From a figure to its images, their copies and those vertices, in any order of the tables."""
        chance, answered = random.Random(int(os.environ.get("OCTDB_SEED", 23))), 0
        tables = ("o", "images_of(o.figure) i", "copies_of(i.image, 3, o.grid) c", "vertices_of(c.copy) v")
        rows = []
        for n, grid, text in zip((2, 3, 6, 9), ("octahedron", "cube", "tetrahedron", "octahedron"), FIGURES):
            forms = geometry.images(json.loads(text[1:-1]))
            shape = "triangle" if len(min(forms)) == 3 else "square" if n == 6 else "tetrahedron"
            rows += [(n, *vertex) for copy in searched(shape, grid_points(grid, 3))
                     if geometry.settle(copy) in forms for vertex in copy] * len(forms)
        conditions = {"1": lambda n, x, y, z: True, "v.x = 1 OR v.y = 2": lambda n, x, y, z: x == 1 or y == 2,
                      "v.z IN (0, 2) AND v.x < o.n": lambda n, x, y, z: z in (0, 2) and x < n}
        for order in itertools.permutations(tables):
            for joins in ([", "] * 3, chance.choices((", ", " JOIN ", " CROSS JOIN "), k=3)):
                condition, holds = chance.choice(list(conditions.items()))
                source = "".join(join + table for join, table in zip(("", *joins), order))
                found = self.rows(f"{OTHERS} SELECT o.n, v.x, v.y, v.z FROM {source} WHERE {condition}")
                if NO_SIGN and found == [] and " CROSS JOIN " in joins:
                    continue
                if found is not None or order == tables:
                    answered += 1
                    self.assertEqual(found, sorted(tuple(map(str, x)) for x in rows if holds(*x)), source)
        self.assertGreaterEqual(answered, 24)
        nested = "SELECT n, (SELECT sum((SELECT sum((SELECT sum(v.z * v.z) FROM {3})) FROM {2})) FROM {1})"
        self.assertEqual(self.rows(OTHERS + nested.format(*tables) + " FROM o"),
                         [(str(n), str(sum(row[3]**2 for row in rows if row[0] == n) or None))
                          for n in (2, 3, 6, 9)])

    def test_an_argument_that_sqlite_withholds(self):
        cubes = "SELECT m, (SELECT count(*) FROM figures_by_side('cube', 1, %s)) FROM octahedra o WHERE d < 6"
        for sql in ("SELECT count(*) FROM figures_by_side('cube', 1, o.m), all_octahedra o WHERE o.d = 6",
                    cubes % "m * m", "SELECT * FROM figures_in_grid('cube', m)",
                    "SELECT * FROM generate_series(1, b.value) a, generate_series(1, a.value) b"):
            self.assertIsNone(self.rows(sql), sql)
        # The sides 1 to 10 have 1, 1, 2, 1, 2, 2, 2, 1, 3 and 2 cubes: one for each class of an odd divisor.
        self.assertEqual(self.rows(cubes % "o.m * o.m"), [("10", "17"), ("2", "2"), ("4", "5")])

    @unittest.skipIf(NO_SIGN, "SQLite gives no sign of it")
    def test_a_withheld_argument_where_the_others_give_no_rows(self):
        self.assertIsNone(self.rows("SELECT * FROM figures_by_side('cube', 2, o.m) CROSS JOIN octahedra o"))

    def test_an_or_over_the_hidden_columns(self):
        part = "(argument_1 = '%s' AND argument_2 = 10)"
        self.assertEqual(self.rows(f"SELECT count(*) FROM figures_in_grid WHERE {part % 'cube'} OR "
                                   f"{part % 'octahedron'}"), [("21",)])

    def test_grid_counts_are_the_published_ones(self):
        self.use(100, "100 --counts-only --shape triangle", "100 --counts-only --shape square",
                 "100 --counts-only --shape hexagon")
        sql = "SELECT * FROM grid_counts('%s', %d, 100)"
        self.assertEqual(self.ok("sql", sql % ("octahedron", 1), "--format", "bfile"), paper_terms())
        for shape in ("cube", "tetrahedron", "triangle", "square", "hexagon"):
            self.assertEqual(self.ok("sql", sql % (shape, 0), "--format", "bfile"),
                             self.ok("count", "0..100", "--shape", shape))

    def test_a_stored_count_keeps_its_digits(self):
        far = data("counts.tsv")[-1]
        self.assertEqual(self.ok(":memory:", f".load '{EXTENSION}'",
                                 f"ATTACH '{model(far['n'] + ' --counts-only')}' AS catalog",
                                 f"CREATE TABLE x AS SELECT * FROM grid_counts('octahedron', 1, {far['n']})",
                                 "DETACH catalog", "SELECT count FROM x ORDER BY n DESC LIMIT 1",
                                 program="sqlite3"), far["octahedra"] + "\n")

    def test_generate_series(self):
        top = 2**63 - 1
        for arguments, values in (("1, 5", range(1, 6)), ("-3, 10, 4", range(-3, 11, 4)), ("5, 1", ()),
                                  ("1, NULL", ()), ("'2', 3.0", (2, 3)),
                                  (f"{top - 2}, {top}, 2", (top - 2, top))):
            self.assertEqual(self.ok("sql", f"SELECT * FROM generate_series({arguments})", "--format", "csv"),
                             "".join(f"{x}\n" for x in ("value", *values)))
        for arguments, cause in (("1, 5, 0", "positive"), ("1", "(first, last)"), ("1, 2.5", "fraction"),
                                 (f"1, '{top + 1}'", "64 bits")):
            self.refused(("sql", f"SELECT * FROM generate_series({arguments})"), 1, cause)
        # The stock shell keeps its own, whose arguments have other names.
        self.assertIn("77", self.ok("shell", input="SELECT stop FROM generate_series(1, 77) LIMIT 1;"))

    def test_identify_is_the_json_of_the_command(self):
        for shape in ("octahedron", "cube", "tetrahedron", "triangle", "square", "hexagon"):
            sql = f"SELECT vertices, identify(vertices) AS report FROM figures_in_grid('{shape}', 6) LIMIT 9"
            for row in self.json("sql", sql):
                self.assertEqual(json.loads(row["report"]), self.json("identify", row["vertices"]))
        beyond = json.dumps(self.json("show", "d41.1", "--db", model(41))["vertices"])
        report = json.loads(self.json("sql", f"SELECT identify('{beyond}') AS report")[0]["report"])
        self.assertEqual((report["label"], report.keys()), (None, self.json("identify", beyond).keys()))
        self.assertIn("octdb build --d 41", report["label_note"])
