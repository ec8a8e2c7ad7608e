"""Files that are damaged, foreign or hostile."""

import random
import re
import sqlite3
import unittest
from contextlib import closing

from harness import FORMAT, READERS, ROOT, Case, change, model, query

ROW = "WHERE d = 39 AND idx = 2"
COPY = "INSERT INTO class_rows SELECT {}, box, vertex1, vertex2, vertex3, omega, k1, other_k, " \
       "normal FROM class_rows "
EVERY_COMMAND = (*READERS, ("build", "--upto", "60"), ("build", "--upto", "60", "--counts-only"))


class Verify(Case):
    def assert_found(self, script, *parts, builds=(100,)):
        self.use(*builds)
        change(self.db, script)
        self.refused(("verify",), 1, "damaged", *parts)

    def test_a_sound_catalog_with_additions_of_its_user(self):
        self.use(100, "300 --counts-only --solid cube")
        change(self.db, "CREATE TABLE mine (x); CREATE INDEX by_box ON class_rows (box); ANALYZE")
        report = self.ok("verify")
        self.assertIn("Verified 164 classes", report)
        self.assertIn("Not checked: the counts of cubes for 100 < n <= 300", report)
        self.assertEqual(report.count("Not checked"), 1)

    def test_a_row_deleted(self):
        self.assert_found(f"DELETE FROM class_rows {ROW}", "d39.2")
        self.assert_found("DELETE FROM class_rows WHERE d = 39 AND idx = 3", "d = 39 has 2 classes")
        self.assert_found("DELETE FROM class_rows WHERE d = 99", "d = 99 has 0 classes")

    def test_a_row_doubled(self):
        self.assert_found(COPY.format("d, 4") + "WHERE d = 39 AND idx = 3", "d39.4", "repeats")
        self.assert_found(f"DELETE FROM class_rows {ROW};" + COPY.format("d, 2")
                          + "WHERE d = 39 AND idx = 1", "d39.2", "repeats")
        for d in (40, 101, -1):
            self.assert_found(COPY.format(f"{d}, 1") + ROW, f"d{d}.1", "no covered side")

    def test_a_row_altered(self):
        for column in ("box", "vertex1", "vertex2", "vertex3", "omega", "k1", "other_k", "normal"):
            for value in (f"{column} + 2", -1, 2**63 - 1):
                self.assert_found(f"UPDATE class_rows SET {column} = {value} {ROW}", "row d39.2")

    def test_labels_swapped(self):
        self.assert_found("UPDATE class_rows SET idx = -idx WHERE d = 39 AND idx < 3;"
                          "UPDATE class_rows SET idx = 3 + idx WHERE idx < 0", "d39.2", "before")

    def test_a_sum_changed(self):
        for solid, name, m in ((0, "octahedra", 68), (1, "cubes", 5), (2, "tetrahedra", 132)):
            where = f"WHERE solid = {solid} AND m = {m}"
            for column in ("s0", "s1", "s2_high", "s2_low"):
                self.assert_found(f"UPDATE box_sums SET {column} = {column} + 1 {where}",
                                  f"box sums of {name} at m = {m}")
            self.assert_found(f"DELETE FROM box_sums {where}", f"box sums of {name} at m = {m}")
        self.assert_found("INSERT INTO box_sums VALUES (0, 999, 1, 2, 0, 1)", "m = 999")
        self.assert_found("INSERT INTO box_sums VALUES (3, 9, 1, 2, 0, 1)", "sums of triangles at m = 9")
        self.assert_found("INSERT INTO box_sums VALUES (18, 9, 1, 2, 0, 1)", "key 18")

    def test_a_sum_changed_past_the_classes(self):
        for script in ("UPDATE box_sums SET s2_low = s2_low + 1", "DELETE FROM box_sums"):
            self.assert_found(f"{script} WHERE solid = 0 AND m = 600", "checksum",
                              builds=(100, "700 --counts-only"))

    def test_coverage_overstated(self):
        self.assert_found("UPDATE class_reach SET upto = 101; UPDATE solids SET upto = 101", "d = 101")
        self.assert_found("UPDATE class_reach SET upto = 101", "coverage")
        self.assert_found("UPDATE class_reach SET classes = 165", "165")
        self.assert_found("UPDATE solids SET upto = 5000 WHERE solid = 1", "cube", "m = 1 to 1024")

    def test_the_record_of_the_sides_changed(self):
        builds = (100, "--d 630")
        for script, part in (("DELETE FROM side_divisors WHERE d = 90 AND class_d = 15", "d = 90"),
                             ("DELETE FROM side_divisors WHERE d = 100", "d = 100"),
                             ("DELETE FROM side_divisors WHERE d = 630 AND class_d = 1", "d = 630"),
                             ("UPDATE side_divisors SET class_d = 7 WHERE d = 6 AND class_d = 3", "d = 6"),
                             ("INSERT INTO side_divisors VALUES (202, 1), (202, 101)", "divisors"),
                             ("INSERT INTO side_divisors VALUES (101, 1), (101, 101)", "d = 101"),
                             ("INSERT INTO side_divisors VALUES (1 << 40, 1)", "coverage"),
                             ("DELETE FROM side_divisors WHERE d = 315", "divisors"),
                             ("DELETE FROM class_rows WHERE d = 315 AND idx = 24", "d = 315")):
            self.assert_found(script, part, builds=builds)
        change(self.db, "DELETE FROM side_divisors WHERE d = 105")
        self.refused(("list", "--d", 630, "--dilations"), 1, "damaged")

    def test_a_stored_count_does_not_read_the_record_of_the_sides(self):
        self.use(100)
        change(self.db, "INSERT INTO side_divisors VALUES (1 << 40, 1)")
        self.assertEqual(self.ok("count", 100), "191575248\n")
        self.assertIn("191575248", self.ok("sql", "SELECT grid_count(100)"))
        self.refused(("count", 100, "--d", 1), 1, "damaged")

    def reword(self, view, old, new):
        (sql,), = query(self.db, "SELECT sql FROM sqlite_schema WHERE name = ?", view)
        self.assertIn(old, sql)
        change(self.db, f"DROP VIEW {view}; {sql.replace(old, new)}")

    def test_a_view_that_could_give_other_rows_is_found_and_any_build_mends_it(self):
        for view, spoil in (("vertices", lambda: change(self.db, "DROP VIEW vertices")),
                            ("dilations", lambda: self.reword("dilations", "m <= room", "m < room")),
                            ("octahedra", lambda: self.reword("octahedra", "'d' ||", "'d ' ||")),
                            ("all_octahedra", lambda: self.reword("all_octahedra", "t * y2", "y2"))):
            self.use(40)
            spoil()
            self.refused(("verify",), 1, "damaged", f"'{view}'", "run: octdb build --upto 0")
            self.assertIn("reinstalled its views", self.octdb("build", "--upto", 0).stderr)
            self.ok("verify")

    def test_the_wording_of_a_comment_is_no_part_of_the_format(self):
        self.use(40)
        self.reword("faces", "-- the class", "/* it's the class, */")
        self.ok("verify")
        self.ok("build", "--upto", 0)
        self.assertEqual(*(query(db, "SELECT name, sql FROM sqlite_schema ORDER BY name")
                           for db in (self.db, model(40))))


class Untrusted(Case):
    def assert_refused_untouched(self, *parts):
        before = {name: (self.folder / name).read_bytes() for name in self.files()}
        for words in EVERY_COMMAND:
            self.refused(words, 1, *parts)
        self.assertEqual({name: (self.folder / name).read_bytes() for name in self.files()}, before)

    def test_text(self):
        self.db.write_text("my notes\n" * 50)
        self.assert_refused_untouched("not an octdb catalog", "not an SQLite database")

    def test_the_database_of_another_program(self):
        for mode in ("DELETE", "WAL"):
            self.use()
            change(self.db, f"PRAGMA journal_mode = {mode}; CREATE TABLE class_rows (x)")
            self.assert_refused_untouched("another program's database")

    def test_a_newer_format(self):
        self.use(40)
        change(self.db, f"PRAGMA user_version = {FORMAT + 1}")
        self.assert_refused_untouched(f"format {FORMAT + 1}", "upgrade octdb")

    def test_a_newer_format_that_only_the_log_records(self):
        self.use(40)
        with closing(sqlite3.connect(self.db)) as db:
            db.executescript(f"PRAGMA journal_mode = WAL; PRAGMA user_version = {FORMAT + 1}")
            for words in EVERY_COMMAND:
                self.refused(words, 1, f"format {FORMAT + 1}")

    def test_a_truncated_catalog(self):
        whole = model(40).read_bytes()
        for length in (50, 100, 65536, len(whole) // 2, len(whole) - 1):
            self.db.write_bytes(whole[:length])
            self.assert_refused_untouched("truncated")

    def test_a_folder(self):
        self.db.mkdir()
        for words in EVERY_COMMAND:
            self.refused(words, 1, "a folder")

    def test_values_out_of_range_give_errors(self):
        for column in ("s0", "s1", "s2_high", "s2_low"):
            for value in (-1, 2**63 - 1, -2**63):
                self.use(40)
                change(self.db, f"UPDATE box_sums SET {column} = {value} WHERE m = 4")
                for words in (("count", 20), ("count", "1..20"), ("bfile", "A338791", "--upto", 20)):
                    self.refused(words, 1, "m = 4 are out of range")
        for script in ("UPDATE solids SET upto = 1 << 62", "UPDATE class_reach SET upto = -1",
                       "DELETE FROM solids WHERE solid = 1", "INSERT INTO class_reach VALUES (1, 1)"):
            self.use(40)
            change(self.db, script)
            self.assert_refused_untouched("coverage record")

    def test_a_plausible_change_to_the_sums_never_gives_a_count(self):
        for script, n in (("DELETE FROM box_sums WHERE m = 100", 200),
                          ("UPDATE box_sums SET s0 = s0 + 1 WHERE m = 1100", 1100),
                          ("INSERT INTO box_sums VALUES (0, 0, 0, 0, 0, 0)", 200),
                          ("INSERT INTO box_sums VALUES (0, 6, 1, 12, 0, 36)", 200),
                          ("DELETE FROM sum_checksums WHERE block = 0", 2000),
                          ("UPDATE solids SET upto = 2001", 2001), ("UPDATE solids SET upto = 5000", 5000)):
            self.use(2000)
            change(self.db, script)
            for _ in ("as it is", "and after a build on top"):
                for words in (("count", n), ("count", f"1..{n}"), ("bfile", "A178797", "--upto", n)):
                    self.refused(words, 1, "damaged")
                self.ok("build", "--upto", 6000, "--counts-only")

    def test_a_catalog_that_a_build_refuses_is_left_as_it_was(self):
        self.use(40)
        change(self.db, "DROP TABLE box_sums")
        before = self.db.read_bytes()
        self.refused(("build", "--upto", 60), 1, "damaged")
        self.assertEqual((self.db.read_bytes(), self.files()), (before, ["octahedra.db"]))

    def test_the_log_of_a_file_that_was_replaced(self):
        self.use(40)
        (self.folder / "octahedra.db-wal").write_bytes(b"left by a killed build")
        self.assert_refused_untouched("octahedra.db-wal", "move that log aside")

    def test_a_file_with_the_name_of_the_lock_is_kept(self):
        (self.folder / "octahedra.db-lock").write_text("mine")
        self.refused(("build", "--upto", 5), 1, "move that file")
        self.assertEqual((self.folder / "octahedra.db-lock").read_text(), "mine")

    def test_missing_rows_never_look_complete(self):
        self.use(40)
        change(self.db, "DELETE FROM class_rows WHERE d = 13 AND idx = 2")
        for words in (("list",), ("show", "d13.2"), ("count", 30, "--explain"),
                      ("bfile", "A031359", "--upto", 9)):
            self.assert_error(self.octdb(*words), 1, "d = 13")

    def test_triggers_and_views_of_a_stranger_do_not_run(self):
        self.use(40)
        change(self.db, """CREATE TRIGGER spoil AFTER UPDATE ON class_reach
                           BEGIN DELETE FROM box_sums; END""")
        self.ok("build", "--upto", 60)
        self.ok("verify")
        change(self.db, """DROP TABLE box_sums;
            CREATE VIEW box_sums (solid, m, s0, s1, s2_high, s2_low) AS
            WITH RECURSIVE c (n) AS (SELECT 1 UNION ALL SELECT n FROM c) SELECT 9, n, n, n, n, n FROM c""")
        self.refused(("count", 20), 1, "damaged")

    def test_flipped_bytes_never_crash_or_pass_unseen(self):
        whole, chance = model(40).read_bytes(), random.Random(6)
        used = [i for i, byte in enumerate(whole) if byte and i > 65536]
        sound = self.ok("count", "0..40", "--db", model(40))
        for place in chance.sample(used, 60):
            self.db.write_bytes(whole[:place] + bytes([whole[place] ^ chance.randint(1, 255)])
                                + whole[place + 1:])
            self.assertIn(self.octdb("count", 40).returncode, (0, 1))
            verdict = self.octdb("verify", errors="replace")
            if verdict.returncode == 0:
                self.assertEqual(self.ok("count", "0..40"), sound)
                self.assertEqual(*(query(db, "SELECT * FROM octahedra") for db in (self.db, model(40))))
            else:
                self.assert_error(verdict, 1, "damaged")


class Advice(unittest.TestCase):
    DESTROYS = re.compile(r"\b([Rr]emove|[Dd]elete|[Ee]rase|[Dd]iscard|rm)\s+"
                          r"((it|them)\b|([^\s.;,]+\s+){0,3}\S*(file|catalog|log|wal|shm|lock|db)s?\b)")

    def test_the_pattern_knows_such_advice(self):
        for advice in ("restore a copy, or remove it and build again", "remove that log, and keep",
                       "remove those three files too", "remove the `-lock` file", "rm octahedra.db",
                       "Delete the\ncatalog"):
            self.assertRegex(advice, self.DESTROYS)

    def test_no_message_and_no_page_advises_removing_a_file(self):
        texts = {path: path.read_text() for path in
                 (ROOT / "README.md", ROOT / "docs/octdb.1", *(ROOT / "docs").glob("*.md"))}
        for path in (ROOT / "src").rglob("*.[ch]"):
            pieces = re.findall(r"""/\*.*?\*/|'(?:\\.|[^'])*'|"((?:\\.|[^"])*)\"""", path.read_text(), re.S)
            texts[path] = "".join(pieces).replace("\\n", " ")
        self.assertIn("move it aside", "".join(texts.values()))
        for path, text in texts.items():
            self.assertIsNone(self.DESTROYS.search(text), path)
