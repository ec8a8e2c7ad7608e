"""What later releases must keep."""

import hashlib
import itertools
import os
import shutil
import re
import resource
import signal

from harness import (BUILD, FORMAT, OCTDB, READERS, ROOT, Case, build, change, content, data,
                     model, paper_terms, query)

# SHA-256 of the lines "label vertices" for d <= 1000. tests/cli/test_catalog.py holds those rows
# against a search from the definition; this sum was taken from the same search, run to 1000.
LABELS = "ed152e1fcbe77d5a732b042feb1d0d02c4e716600b1fb254cf92564c4af08c0b"

TRIANGLES = "10 --counts-only --shape triangle"
SLANTED = ("30 --counts-only --shape square --in tetrahedron", "30 --counts-only --in octahedron")


class Compatibility(Case):
    def test_labels_and_vertices_are_pinned(self):
        rows = query(model(2000), "SELECT label, vertices FROM octahedra WHERE d <= 1000")
        text = "".join(f"{label} {vertices}\n" for label, vertices in rows)
        self.assertEqual((len(rows), hashlib.sha256(text.encode()).hexdigest()), (13015, LABELS))

    def use_format(self, number):
        self.use()
        change(self.db, "PRAGMA page_size = 65536;" + (ROOT / f"tests/data/format-{number}.sql").read_text())

    def test_a_catalog_of_each_format_opens_whole(self):
        for number in range(1, FORMAT + 1):
            self.use_format(number)
            for _ in ("as it is", "and after a build"):
                self.ok("verify")
                self.assertEqual(self.ok("count", "1..30"), paper_terms()[:paper_terms().index("\n31 ") + 1])
                self.assertEqual(query(self.db, "SELECT label, vertices FROM octahedra WHERE d <= 20"),
                                 [(row["label"], row["vertices"]) for row in data("classes.tsv")[:13]])
                self.ok("build", "--upto", 0)  # upgrades, and adds nothing
            self.ok("build", "--upto", 100)
            self.ok("build", "--upto", *TRIANGLES.split())
            for words in SLANTED:
                self.ok(*build(words))
            self.assertEqual(content(self.db), content(model(100, TRIANGLES, *SLANTED)))

    def views(self):
        return [name for name, in query(self.db, "SELECT name FROM sqlite_schema WHERE type = 'view'")]

    def test_any_build_mends_older_views_and_keeps_their_columns_and_rows(self):
        def read(views):
            return repr([query(self.db, sql) for view in views for sql in
                         (f"SELECT name FROM pragma_table_info('{view}')", f"SELECT * FROM {view}")])

        for number in range(1, FORMAT):
            self.use_format(number)
            views = self.views()
            before = read(views)
            self.assertEqual("m <= '20'" in self.octdb("shell", input="").stderr, number < 3)
            self.assertRegex(self.octdb("build", "--upto", 20).stderr, "nothing to add.*upgraded")
            self.assertEqual(read(views), before)
            self.assertEqual(query(self.db, "SELECT count(*) FROM octahedra WHERE m <= '20'"), [(6,)])

    def test_views_without_their_casts_are_altered_in_format_3(self):
        self.use_format(2)
        change(self.db, "PRAGMA user_version = 3")
        self.refused(("verify",), 1, "altered", "any build mends")

    def test_the_table_in_views_c_has_a_row_for_each_view_with_its_first_format(self):
        for number in range(1, FORMAT + 1):
            self.use_format(number)
            listed = re.search("the views are ([^;]*)", self.octdb("sql", "SELECT * FROM none").stderr)
            self.assertCountEqual([*listed[1].split(", "), "class_fields"], self.views())

    def test_a_restored_dump_is_told_how_to_set_its_header(self):
        for number, half in itertools.product(range(1, FORMAT + 1), ("", "application_id = 1329812548")):
            self.use_format(number)
            dump = self.ok(self.db, ".dump", program="sqlite3")
            self.use()
            change(self.db, dump + (half and f"PRAGMA {half}"))
            before = self.db.read_bytes()
            for words in (("count", 20), ("build", "--upto", 40)):
                self.refused(words, 1, "lost its header", f"user_version = {number};")
            self.assertEqual((self.db.read_bytes(), self.files()), (before, ["octahedra.db"]))
            change(self.db, self.octdb("info").stderr.partition("sqlite3: ")[2])
            self.ok("verify")
            self.ok("build", "--upto", 100)
            self.assertEqual(self.ok("count", 100), "191575248\n")

    def test_released_commands_read_format_1_as_it_is_in_a_read_only_folder(self):
        self.use_format(1)
        before, program = self.db.read_bytes(), shutil.copy(OCTDB, self.folder)
        self.db.chmod(0o444)
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        user = {"user": 65534, "group": 65534, "extra_groups": []} if os.geteuid() == 0 else {}
        for words in (*READERS, ("sql", "SELECT grid_count(30)"), ("list", "--dilations")):
            words = ["1..19" if word == "1..39" else word for word in words]
            if words != ["info"]:
                self.assertEqual(self.ok(*words, program=program, **user),
                                 self.ok(*words, "--db", model(20, "30 --counts-only")))
        self.assertEqual(self.json("info", program=program, **user)["format_version"], 1)
        self.assertEqual((self.db.read_bytes(), self.files()), (before, ["octahedra.db", "octdb"]))

    def test_only_a_new_feature_asks_for_the_migration(self):
        for words, advice in ((("sql", "SELECT * FROM covered_sides"), "--upto 0"),
                              (("count", 29, "--shape", "square"),
                               "--upto 29 --counts-only --shape square")):
            self.use_format(1)
            self.refused(words, 1, f"run: octdb build {advice}\n")
            self.assertIn("upgraded", self.octdb("build", *advice.split()).stderr)
            self.ok(*words)
        self.use_format(1)
        change(self.db, "DROP VIEW sides")
        self.refused(("verify",), 1, "'sides'")

    def test_the_migration_does_not_rewrite_the_class_rows(self):
        self.use(2000)
        change(self.db, """DROP VIEW all_octahedra; DROP VIEW covered_sides; DROP VIEW covered_counts;
                           DROP TABLE side_divisors; DELETE FROM solids WHERE solid > 2;
                           PRAGMA user_version = 1; VACUUM""")
        before = self.db.read_bytes()
        self.ok("build", "--upto", 0)
        after = self.db.read_bytes()
        changed = [i for i in range(0, len(before), 65536) if before[i:i + 65536] != after[i:i + 65536]]
        self.assertEqual(len(changed), 2)  # the schema, and the table solids
        self.assertEqual(content(self.db), content(model(2000)))

    def test_a_kill_at_each_write_and_sync_of_the_migration(self):
        versions = set()
        for call in itertools.count(1):
            self.use_format(1)
            result = self.octdb("build", "--upto", 0, program=BUILD / "tests/octdb-faulty",
                                env={"OCTDB_FAULT": f"kill {call}"})
            if result.returncode != -signal.SIGKILL:
                break
            versions.add(self.json("info")["format_version"])
            self.ok("verify")
            self.assertEqual(self.ok("count", 20), "71752\n")
            self.ok("build", "--upto", 0)
            self.assertEqual(content(self.db), content(model(20, "30 --counts-only")))
        self.assertEqual((result.returncode, versions), (0, {1, FORMAT}))

    def test_format_4_takes_no_new_name(self):
        names = "SELECT name FROM sqlite_schema ORDER BY name"
        self.use_format(3)
        before = query(self.db, names)
        self.ok(*build(SLANTED[0]))
        self.assertEqual(query(self.db, names), before)

    def test_a_dump_with_an_altered_view_is_still_recognised(self):
        for number in range(1, FORMAT + 1):
            self.use_format(number)
            change(self.db, "DROP VIEW sides; PRAGMA application_id = 0; PRAGMA user_version = 0")
            change(self.db, self.octdb("info").stderr.partition("sqlite3: ")[2])
            self.ok("build", "--upto", 0)
            self.ok("verify")

    def test_a_build_that_fails_tells_whether_it_upgraded(self):
        told = set()
        for call in itertools.count(1):
            self.use_format(FORMAT - 1)
            result = self.octdb("build", "--upto", 60, "--quiet", program=BUILD / "tests/octdb-faulty",
                                env={"OCTDB_FAULT": f"error {call}"})
            if "[fault]" not in result.stderr:
                break
            upgraded = self.json("info")["format_version"] == FORMAT
            self.assertEqual("upgraded its format" in result.stderr, upgraded, result.stderr)
            told.add(upgraded)
        self.assertEqual(told, {False, True})

    def test_a_build_that_is_interrupted_tells_that_it_upgraded(self):
        self.use_format(FORMAT - 1)
        process = self.start(*build("100000 --counts-only --shape square --in octahedron"))
        while self.json("info")["format_version"] < FORMAT:
            self.assertIsNone(process.poll())
        process.send_signal(signal.SIGINT)
        self.assertRegex(process.communicate(timeout=60)[1], "interrupted.*upgraded its format")

    def test_a_migration_without_room_for_the_logs_index_leaves_the_file_as_it_was(self):
        for number, room in itertools.product(range(1, FORMAT), (0, 32767)):
            self.use_format(number)
            before = self.db.read_bytes()
            self.refused(("build", "--upto", 0), 1, "disk",
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
            self.assertEqual((self.db.read_bytes(), self.files()), (before, ["octahedra.db"]))

    def test_a_build_keeps_a_users_triggers_on_the_views(self):
        triggers = "SELECT tbl_name, sql FROM sqlite_schema WHERE type = 'trigger' ORDER BY rowid"
        for number in range(1, FORMAT + 1):
            self.use_format(number)
            change(self.db, """CREATE TABLE notes (label); DROP VIEW sides;
                CREATE TRIGGER b INSTEAD OF INSERT ON Octahedra
                    BEGIN INSERT INTO notes VALUES (new.label); END;
                CREATE TRIGGER a INSTEAD OF DELETE ON octahedra BEGIN SELECT ';'; SELECT 2; END""")
            before = query(self.db, triggers)
            self.ok("build", "--upto", 40)
            self.ok("verify")
            change(self.db, "INSERT INTO octahedra (label) VALUES ('mine')")
            self.assertEqual((query(self.db, triggers), query(self.db, "SELECT * FROM notes")),
                             (before, [("mine",)]))

    def test_the_advice_works_where_a_users_table_has_the_name_of_a_view(self):
        for number, name in itertools.product(range(1, FORMAT + 1), ("sides", "Octahedra")):
            self.use_format(number)
            change(self.db, f"DROP VIEW {name}; DROP VIEW faces; CREATE TABLE {name} AS SELECT 'mine' AS x")
            self.refused(("build", "--upto", 0), 1, "your own table", "RENAME")
            advice = self.octdb("verify").stderr
            change(self.db, re.search(r"sqlite3 \((.*)\)", advice)[1])
            self.ok(*advice.split("run: octdb ")[1].split())
            self.ok("verify")
            self.assertEqual(query(self.db, f"SELECT * FROM my_{name}"), [("mine",)])

    def test_a_migration_keeps_a_users_view_that_has_a_new_name(self):
        self.use_format(1)
        change(self.db, "CREATE VIEW all_octahedra AS SELECT 'mine'")
        self.refused(("build", "--upto", 40), 1, "all_octahedra", "another name")
        self.ok("verify")
        self.assertEqual(query(self.db, "SELECT * FROM all_octahedra, pragma_user_version"), [("mine", 1)])
