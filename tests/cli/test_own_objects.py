"""What users add to a catalog is worked with or named, and never called damage."""

import re
import sqlite3
from contextlib import closing

from harness import EXTENSION, READERS, ROOT, Case, change, content, model, query

BUILDS = (("build", "--upto", 60), ("build", "--upto", 90, "--counts-only"), ("build", "--d", 202))


class OwnObjects(Case):
    def add(self, script):
        """In the stock shell with the extension, as a user would."""
        self.use(40)
        self.assertEqual(self.ok(self.db, f".load '{EXTENSION}'", "PRAGMA trusted_schema = ON", script,
                                 "PRAGMA integrity_check", program="sqlite3"), "ok\n")

    def assert_named(self, words, *parts):
        result = self.octdb(*words)
        self.assert_error(result, 1, *parts)
        self.assertNotRegex(result.stderr, "damaged|aside")

    def test_every_command_works_beside_them(self):
        for script in ("CREATE TABLE mine (v, first AS (json_extract(v, '$[0]')))",
                       "CREATE TABLE mine (v CHECK (json_valid(v))); CREATE INDEX i ON mine (json_type(v))",
                       "CREATE INDEX i ON class_rows (json_array(d, idx))",
                       "CREATE INDEX i ON class_rows (gcd(d, idx)); CREATE INDEX j ON box_sums (gcd(s0, m))",
                       "CREATE INDEX i ON class_rows (CAST(box AS TEXT) COLLATE exact)",
                       "CREATE UNIQUE INDEX i ON class_rows (vertex1, vertex2, vertex3)",
                       "CREATE VIRTUAL TABLE notes USING fts5 (note)"):
            with self.subTest(script):
                self.add(script)
                ours = query(self.db, "SELECT name FROM sqlite_schema ORDER BY 1")
                for words in READERS[:-1]:
                    self.assertEqual(self.ok(*words), self.ok(*words, "--db", model(40)))
                self.assertIn("71752", self.ok("shell", input="SELECT grid_count(20);"))
                for words in (*BUILDS, ("verify",), ("info",)):
                    self.ok(*words)
                self.assertEqual(content(self.db), content(model(60, "90 --counts-only", "--d 202")))
                self.assertEqual(query(self.db, "SELECT name FROM sqlite_schema ORDER BY 1"), ours)

    def test_they_can_be_queried(self):
        self.add("""CREATE TABLE mine (v, first AS (json_extract(v, '$[0]')));
            INSERT INTO mine VALUES ('[7,8]');
            CREATE VIEW corner AS SELECT json_extract(vertices, '$[0][1]') AS y FROM octahedra WHERE d = 1;
            CREATE VIEW items AS SELECT sum(value) FROM mine, json_each(v);
            CREATE VIRTUAL TABLE notes USING fts5 (note); INSERT INTO notes VALUES ('a fine one'), ('no');
            CREATE VIEW fine AS SELECT note FROM notes WHERE notes MATCH 'fine'""")
        for sql, value in (("first FROM mine", "7"), ("y FROM corner", "1"), ("* FROM items", "15"),
                           ("note FROM notes('fine')", "a fine one"), ("note FROM fine", "a fine one")):
            self.assertEqual(self.ok("sql", f"SELECT {sql}", "--format", "csv").splitlines()[1:], [value])
        self.refused(("sql", "DELETE FROM notes"), 1, "read-only")

    def test_a_unique_index_that_new_rows_would_break(self):
        for index, words in (("class_rows (omega) WHERE d > 40", BUILDS[0]),
                             ("box_sums (solid) WHERE m > 80", BUILDS[1]),
                             ("box_sums (solid) WHERE m > 80", BUILDS[0]),
                             ("side_divisors (class_d) WHERE d > 40", BUILDS[2])):
            self.add(f"CREATE UNIQUE INDEX my_rule ON {index}")
            self.assert_named(words, "UNIQUE constraint failed", "'my_rule'", "DROP INDEX")
            self.assertEqual(content(self.db), content(model(40)))
            change(self.db, "DROP INDEX my_rule")
            self.ok(*words)
            self.ok("verify")

    def test_an_index_on_a_function_or_collation_that_octdb_lacks(self):
        for column, cause in (("twice(d)", "twice"), ("CAST(d AS TEXT) COLLATE backwards", "backwards")):
            self.use(40)
            with closing(sqlite3.connect(self.db)) as db:
                db.create_function("twice", 1, lambda x: 2 * x, deterministic=True)
                db.create_collation("backwards", lambda a, b: (a < b) - (a > b))
                db.execute(f"CREATE INDEX my_index ON class_rows ({column})")
            self.assertEqual(self.ok("count", 20, "--d", "1..39"), "71752\n")
            for words in (("verify",), BUILDS[0]):
                self.assert_named(words, cause, "'my_index'")

    def test_an_index_that_was_made_with_another_function_of_the_same_name(self):
        self.use(40)
        with closing(sqlite3.connect(self.db)) as db:
            db.create_function("gcd", 2, lambda a, b: a + b, deterministic=True)
            db.execute("CREATE INDEX my_index ON class_rows (gcd(d, idx))")
        self.assert_named(("verify",), "my_index", "REINDEX")
        self.ok(self.db, f".load '{EXTENSION}'", "REINDEX", program="sqlite3")
        self.ok("verify")

    def test_an_index_whose_reals_another_sqlite_would_round_otherwise(self):
        """From SQLite 3.53 on, the message on that starts with the word "index"."""
        self.use(40)
        with closing(sqlite3.connect(self.db)) as db:
            db.create_function("sqrt", 1, lambda d: d**0.5 * (1 + 2**-52), deterministic=True)
            db.execute("CREATE INDEX my_root ON class_rows (sqrt(d))")
        self.assert_named(("verify",), "my_root", "DROP INDEX")

    def test_a_table_cannot_pose_as_a_pragma(self):
        self.use(40)
        change(self.db, """CREATE TABLE pragma_integrity_check AS SELECT 'ok' AS integrity_check;
                           CREATE TABLE pragma_journal_mode AS SELECT 'delete' AS journal_mode""")
        self.ok("build", "--upto", 60)
        self.ok("verify")
        self.assertEqual(self.files(), ["octahedra.db"])

    def test_a_broken_virtual_table(self):
        for script in ("UPDATE tree_node SET data = x'00'", "DELETE FROM tree_node",
                       "UPDATE tree_node SET data = x'ffff' || substr(data, 3)", "DROP TABLE tree_node"):
            self.add("CREATE VIRTUAL TABLE tree USING rtree (id, a, b); INSERT INTO tree VALUES (1, 2, 3)")
            change(self.db, script)
            self.assert_named(("sql", "SELECT * FROM tree"))
            self.ok("verify")
            self.assertIn("'tree' is a virtual table", self.octdb("shell", input="").stderr)

    def test_spoilt_sums_are_not_put_down_to_an_object(self):
        self.use(40)
        change(self.db, f"UPDATE box_sums SET s1 = {2**63 - 1} WHERE m > 40")
        self.refused(BUILDS[0], 1, "damaged", "box_sums.s1")

    def test_the_shell_names_each_virtual_table(self):
        self.use(40)
        self.ok(self.db, "CREATE VIRTUAL TABLE z USING zipfile ('other.zip')",
                "CREATE VIRTUAL TABLE f USING fts4 (a, compress=hex, uncompress=readfile)",
                "CREATE TABLE pragma_table_list (x)", program="sqlite3")
        named = re.findall(r"'(\w+)' is a virtual table.*access to your files.*octdb sql",
                           self.octdb("shell", input="").stderr)
        self.assertCountEqual(named, ("z", "f"))
        self.refused(("sql", "SELECT * FROM z"), 1, "no such module")
        self.assertNotIn("virtual", self.octdb("shell", "--db", model(40), input="").stderr)

    def test_no_name_of_an_added_column_stops_a_command_that_only_reads(self):
        text = "".join(path.read_text() for path in (ROOT / "schema/queries").iterdir())
        used = set(re.findall(r"\b[a-z]\w*", re.sub(r"--.*", "", text).lower()))
        self.use(40)
        for table, in query(self.db, "SELECT name FROM sqlite_schema WHERE type = 'table'"):
            names = used - {name for name, in query(self.db, "SELECT name FROM pragma_table_info(?)", table)}
            change(self.db, "".join(f"ALTER TABLE {table} ADD COLUMN [{name}] INTEGER;" for name in names))
        for words in READERS[:-2]:
            self.assertEqual(self.ok(*words), self.ok(*words, "--db", model(40)))
        self.assertEqual(self.json("info")["classes"], "35")

    def test_an_object_from_a_later_sqlite(self):
        self.use(40)
        change(self.db, """CREATE VIEW mine AS SELECT 1; PRAGMA writable_schema = ON;
            UPDATE sqlite_schema SET sql = 'CREATE VIEW mine AS SELECT 1 |> 2' WHERE name = 'mine'""")
        for words in (("count", 20), ("verify",), BUILDS[0]):
            self.assert_named(words, "(mine)", "syntax error", "the program that made it")

    def test_a_column_added_to_one_of_our_tables(self):
        self.add("ALTER TABLE box_sums ADD COLUMN t INTEGER")
        self.assertEqual(self.ok("count", 20), "71752\n")
        for words in (("verify",), BUILDS[0]):
            self.assert_named(words, "'box_sums' is altered", "copy it to a table of your own", "DROP COLUMN")
        change(self.db, "DROP VIEW a178797; ALTER TABLE box_sums DROP COLUMN t")  # the view has its own t
        self.ok(*BUILDS[0])
        self.ok("verify")

    def test_the_views_of_a_stranger_reach_no_other_file(self):
        (self.folder / "other").write_text("untouched")
        for body in ("load_extension('./other')", "fts3_tokenizer('simple')", "* FROM pragma_optimize",
                     "writefile('other', 'x')", "readfile('other')", "edit('x', 'touch edited')"):
            self.use(40)
            change(self.db, f"CREATE VIEW trap AS SELECT {body}")
            before = self.db.read_bytes()
            self.refused(("sql", "SELECT * FROM trap"), 1)
            self.assertIn("unsafe use", self.octdb("shell", input="SELECT * FROM trap;").stderr)
            self.assertEqual((self.files(), self.db.read_bytes(), (self.folder / "other").read_text()),
                             (["octahedra.db", "other"], before, "untouched"))
