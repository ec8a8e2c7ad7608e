"""`sql`."""

import csv
import io
import math
import os
import re
import signal

from harness import FORMAT, Case, data, query

ENDLESS = "WITH RECURSIVE c (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c) "


class Sql(Case):
    def setUp(self):
        super().setUp()
        self.use(40)

    def value(self, expression):
        return self.json("sql", f"SELECT {expression}")[0].popitem()[1]

    def test_values_survive_each_format(self):
        sql = """SELECT 1000000000000000 AS a, 9007199254740993 AS b, 0.1 AS c, NULL AS d,
                        'é, "q"' || char(10) AS e, x'00ff' AS f, 7 AS count, 8 AS a"""
        self.assertEqual(self.json("sql", sql), [{
            "a": 10**15, "b": "9007199254740993", "c": 0.1, "d": None, "e": 'é, "q"\n',
            "f": "X'00FF'", "count": "7", "a:2": 8}])
        self.assertEqual(list(csv.reader(io.StringIO(self.ok("sql", sql, "--format", "csv"))))[1],
                         [str(10**15), "9007199254740993", "0.1", "", 'é, "q"\n', "X'00FF'", "7", "8"])
        self.assertEqual(self.ok("sql", "SELECT 'é' AS name, 1234 AS n"),
                         "name     n\n----  ----\né     1234\n")
        self.assertEqual(self.value("CAST(x'c328' AS TEXT)"), "X'C328'")
        self.assertEqual(self.value("1e999"), math.inf)

    def test_no_rows(self):
        sql = "SELECT d FROM sides WHERE d = 2"
        self.assertEqual((self.json("sql", sql), self.ok("sql", sql, "--format", "csv")), ([], "d\n"))

    def test_standard_input_and_comments(self):
        sql = "-- a comment\nSELECT count(*) AS n FROM octahedra; -- another\n"
        self.assertEqual(self.json("sql", sql), [{"n": 35}])
        self.assertEqual(self.json("sql", "-", input="\ufeff" + sql), [{"n": 35}])

    def test_mistakes(self):
        self.refused(("sql", "SELECT * FROM octahedrons"), 1, "no such table", "all_octahedra, octahedra")
        self.refused(("sql", "SELECT size FROM sides"), 1, "column: size; sides has d, classes, orientations")
        self.refused(("sql", "SELECT 1", "--file", "x"), 2, "unexpected")
        self.refused(("sql", "--file", "x"), 1, "cannot open 'x'")
        self.refused(("sql", "SELECT * FROM sides WHERE d = :d"), 1, "parameter")
        self.refused(("sql", " ; "), 2, "empty")
        self.refused(("sql", f"SELECT sum({2**62}) FROM sides"), 1, "integer overflow", "exact_sum")

    def test_one_notice_of_a_text_that_a_spreadsheet_would_run(self):
        def notices(sql, *words):
            return self.octdb("sql", sql, "--format", "csv", *words).stderr

        for text in ("=1+1", "=1", "+a", "-4/3", "@SUM(A1)", "\t=1"):
            sql = f"VALUES (1, '{text}'), (2, '{text}')"
            self.assertEqual(self.ok("sql", sql, "--format", "csv"), f"column1,column2\n1,{text}\n2,{text}\n")
            self.assertRegex(notices(sql), r"\Aoctdb: .*formula.*as text\n\Z")
            self.assertEqual(notices(sql, "--quiet") + self.octdb("sql", sql).stderr, "")
        self.assertIn("formula", notices('SELECT 1 AS "=A2"'))
        self.assertEqual(notices(f"VALUES (-1, -1e-9, '-{10**30}', '+1.5', '-', '', 'a=b', '1/3', NULL)"), "")

    def test_several_statements_from_a_file(self):
        (self.folder / "q.sql").write_text("SELECT ';' AS a;; -- one\nSELECT 2 AS b")
        self.assertEqual(self.ok("sql", "--file", "q.sql"), "a\n-\n;\n\nb\n-\n2\n")
        for form in ("csv", "json"):
            self.refused(("sql", "--file", "q.sql", "--format", form), 1, "one query at a time")
        self.refused(("sql", "SELECT 1; SELECT nothing_here"), 1, "statement 2")

    def notices(self, sql):
        result = self.octdb("sql", sql)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stderr

    def test_it_says_how_far_the_views_reach(self):
        self.ok("build", "--d", 202)
        for sql, notice in (
            ("SELECT * FROM all_octahedra WHERE d = 41", "up to d = 40, and past that only d = 101, 202"),
            ("SELECT 1 FROM FACES WHERE d = 41", "up to d = 40"),
            ("SELECT * FROM a178797 WHERE n = 41", "ends at n = 40"),
            ("SELECT * FROM dilations", r"\Aoctdb: dilations ends at m = 40.*all_octahedra.*\n\Z"),
            ("SELECT t FROM dilations NATURAL JOIN covered_sides", "ends at m = 40"),
            ("SELECT count(*) FROM all_octahedra WHERE d = 600", "up to d = 40"),
            ("SELECT exact_sum(copies(vertices, 1000)) FROM all_octahedra", "up to d = 40"),
            ("SELECT count(*) FROM sides; SELECT count(*) FROM faces", r"\Aoctdb: .*d = 40.*\n\Z"),
            ("SELECT * FROM a178797, dilations LIMIT 1", r"\Aoctdb: .*m = 40.*n = 40.*\n\Z"),
            ("SELECT * FROM figures_in_grid('cube', 9), coverage", r"\A\Z"), ("SELECT 1 WHERE 0", r"\A\Z"),
        ):
            self.assertRegex(self.notices(sql), notice, sql)
            self.assertEqual(self.octdb("sql", sql, "--quiet").stderr, "")
        self.refused(("sql", "SELECT nothing_here", "--quiet"), 1, "no such column")

    def test_large_counts_sort_by_value(self):
        self.use("100000 --counts-only")
        last, counts = data("counts.tsv")[-1], "FROM grid_counts('octahedron', %d, 100000)"
        self.assertEqual(self.value(f"max(count) {counts % 1}"), last["octahedra"])
        self.assertEqual(self.value(f"min(count) {counts % 13811}"), "9223927172251799896")
        self.assertEqual([row["n"] for row in self.json("sql", f"SELECT n {counts % 1} ORDER BY count")],
                         list(range(1, 100001)))
        self.assertEqual(self.value(f"min(n) {counts % 1} WHERE exact_cmp(count, '1000000') > 0"), 35)

    def test_a_number_past_64_bits_always_brings_one_notice(self):
        self.use("20000 --counts-only")
        counts = "FROM grid_counts('octahedron', 1, 20000)"
        cube = "'%s'" % [[x, y, z] for x in (0, 10**9) for y in (0, 10**9) for z in (0, 10**9)]
        for sql in ("grid_count(20000) % 2", "grid_count(20000)", "exact_mod(grid_count(20000), 2)",
                    f"count, printf('%d', count) {counts}", f"count, CAST(count % 10 AS INTEGER) {counts}",
                    f"min(n) {counts} WHERE count COLLATE exact > '1000000'", f"avg(count) {counts}",
                    f"exact_add({2**63 - 1}, 1)", f"exact_sub(-{2**63 - 1}, 2)",
                    f"exact_sum(value, {2**62}) FROM generate_series(1, 2)", f"lattice_points({cube})",
                    f"copies({cube}, {10**12})", f"ehrhart({cube})", f"ehrhart({cube}, 3)",
                    f"json_extract(identify({cube}), '$.lattice_points') + 1",
                    "grid_count(20000); SELECT grid_count(19999)", "1; SELECT grid_count(20000)"):
            self.assertRegex(self.notices(f"SELECT {sql}"),
                             r"\Aoctdb: .*past 2\^63.*COLLATE exact.*exact_cmp\n\Z", sql)
            self.assertEqual(self.octdb("sql", f"SELECT {sql}", "--quiet").stderr, "")
        # The first has larger numbers within its own aggregation.
        for sql in ("grid_count(13810) / 2.0", f"n {counts}", f"exact_add({2**63 - 2}, 1)",
                    f"exact_sub(-{2**63 - 1}, 1)", f"'{10**30}', 0.5", f"exact_mod('{10**30}', 7)",
                    f"ehrhart({cube}, 2)", "identify('[[0,2,2],[5,7,0],[7,0,1]]')"):
            self.assertEqual(self.notices(f"SELECT {sql}"), "", sql)

    def test_the_notice_comes_even_if_the_reader_leaves_early(self):
        process = self.start("sql", f"SELECT exact_mul(value, {2**62}) % 10 FROM generate_series(1, 1e7)")
        process.stdout.readline()
        process.stdout.close()
        self.assertIn("past 2^63", process.stderr.read())

    def test_a_b_file(self):
        def rows(values):
            return ("sql", f"VALUES {values}", "--format", "bfile")

        self.assertEqual(self.ok(*rows(f"(-1, 0), (0, '{-10**50}'), ('1', 7)")), f"-1 0\n0 {-10**50}\n1 7\n")
        for values, cause in (("(3, 5)", "row 2 (n = 3), the index must rise by 1"), ("(1, 5)", "rise by 1"),
                              ("(2, NULL)", "row 2 (n = 2), the term is NULL"), ("(2, 4.0)", "REAL 4.0"),
                              ("(2, 1e20)", "REAL"), ("(2.0, 1)", "row 2, the index is the REAL"),
                              ("(2, '8/3')", "'8/3' is not a whole number"), ("(2, '')", "whole number")):
            self.assert_error(self.octdb(*rows("(1, 1), " + values)), 1, "incomplete", cause)
        self.refused(rows("(1, 2, 3)"), 1, "two columns")
        self.refused(rows("(1, 2); VALUES (2, 3)"), 1, "one query at a time")

    def test_a_word_in_double_quotes_that_names_no_column(self):
        sql = """SELECT "m" FROM octahedra WHERE label = "d13.2" AND "omgea" > 1 AND '"x"' <> 0"""
        self.assertEqual(self.json("sql", sql), [{"m": 26}])
        self.assertIn('for a string: "d13.2", "omgea";', self.notices(sql))
        self.assertEqual(self.notices('SELECT "d" AS "a b" FROM "sides" ORDER BY "a b"'),
                         "octdb: the catalog covers every side up to d = 40\n")
        many = ", ".join(f'"word{i}"' for i in range(500))
        self.assertIn("and more", self.notices(f"SELECT {many}"))

    def test_the_help_lists_every_view_with_its_columns(self):
        listed = re.findall(r"^  (\w+) {2,}((?:.*,\n)*.*)", self.ok("sql", "--help"), re.M)
        names = query(self.db, "SELECT name FROM sqlite_schema WHERE type = 'view' AND name <> ?",
                      "class_fields")
        self.assertEqual(
            {view: re.findall(r"\w+", columns) for view, columns in listed},
            {view: [x for x, in query(self.db, "SELECT name FROM pragma_table_info(?)", view)]
             for view, in names})

    def test_json_is_valid_when_a_name_is_not_utf8(self):
        self.assertEqual(self.json("sql", os.fsdecode(b'SELECT 1 AS "a\xff", 2 AS "a\xfe"')),
                         [{"a\ufffd": 1, "a\ufffd:2": 2}])
        name = os.fsdecode(b"caf\xe9.db")
        self.db.rename(self.folder / name)
        self.assertEqual(self.json("info", "--db", name)["catalog"], "caf\ufffd.db")

    def test_it_cannot_write(self):
        before = self.db.read_bytes()
        for sql in ("DELETE FROM class_rows", "DROP VIEW sides", "CREATE TEMP TABLE t (x)",
                    "UPDATE solids SET upto = 9 RETURNING upto", "ATTACH 'other.db' AS other",
                    "VACUUM", "VACUUM INTO 'copy.db'", "PRAGMA user_version = 9", "ANALYZE",
                    "PRAGMA journal_mode = WAL", "PRAGMA wal_checkpoint", "PRAGMA optimize",
                    "PRAGMA writable_schema = ON", "PRAGMA temp_store_directory = '.'", "COMMIT",
                    "SELECT * FROM pragma_optimize", "SELECT load_extension('none')",
                    "SELECT 1; ATTACH 'other.db' AS other"):
            self.refused(("sql", sql), 1)
        self.assertEqual((self.db.read_bytes(), self.files()), (before, ["octahedra.db"]))
        self.assertEqual(self.json("sql", "PRAGMA user_version"), [{"user_version": FORMAT}])
        self.assertEqual(self.json("sql", "PRAGMA journal_mode"), [{"journal_mode": "delete"}])
        self.assertEqual(self.json("sql", "PRAGMA table_info(sides)")[1]["name"], "classes")

    def test_it_streams_and_ctrl_c_stops_a_runaway_query(self):
        for form in ("table", "csv", "json"):
            # Rows come for a while, and then the query only computes.
            process = self.start("sql", ENDLESS + "SELECT n FROM c WHERE n < 3000", "--format", form)
            self.assertTrue(process.stdout.readline())
            process.send_signal(signal.SIGINT)
            self.assertIn("interrupted", process.communicate(timeout=60)[1])
            self.assertEqual(process.returncode, 1)
