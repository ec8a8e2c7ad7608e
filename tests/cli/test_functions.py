"""The SQL functions: in `octdb sql`, and as an extension in the stock shell and in Python."""

import json
import math
import os
import pty
import re
import select
import shutil
import subprocess
import sys
import unittest
from fractions import Fraction

from harness import EXTENSION, FORMAT, OCTDB, ROOT, Case, change, data, model, query

CUBES_30 = int(data("oeis.tsv")[0]["terms"].split(",")[30])  # A098928(31)
BIG = [str(x) for x in (10**20, -10**20, 2 * 10**19, 0, -3, 9, 10)]
FRACTIONS = ["998/3", "6027", "-8/3", "-3", "-5/2", "0", "1/6", str(10**50), str(-10**50), str(-2**127),
             f"{2**126}/{2**126 - 1}", f"{2**126 + 1}/{2**126}", "1"]
OCTAHEDRON = "'[[0,1,1],[1,0,1],[1,1,0],[1,1,2],[1,2,1],[2,1,1]]'"  # 4/3 t^3 + 2t^2 + 8/3 t + 1: A001845
JSONB = "x'cb156b1331133013306b1330133113306b133013301331'"  # jsonb('[[1,0,0],[0,1,0],[0,0,1]]')

# Each expression with its value. The counts are the paper's and those of tests/data.
VALUES = (
    ("gcd(-12, 18, 27)", 3), ("gcd(0, NULL)", None), (f"gcd('{6**40}', {2**62})", 2**40),
    (f"gcd('{-2**127}', 2)", 2), (f"gcd('{-2**127}', '{-2**127}', -1)", 1), (f"gcd(6, '{-2**127}')", 2),
    (f"exact_mul('{2**126}', -2)", str(-2**127)), (f"exact_mul('{-2**127}', 0, -1)", 0),
    (f"exact_add({2**63 - 1}, 1)", str(2**63)), ("exact_sum(d) FROM sides WHERE 0", 0),
    (f"exact_sum(d, {10**18}, -{10**17}) FROM sides", str(-400 * 10**35)),
    (f"exact_div('{6**40}', -{6**20})", -6**20), ("exact_div(7, -1)", -7),
    (f"exact_cmp('{2 * 10**19}', '{10**20}')", -1), (f"exact_cmp(5, '-{10**20}')", 1),
    ("exact_cmp('05', 5)", 0), ("exact_cmp(1, NULL)", None),
    (f"max(value COLLATE exact) FROM json_each('{json.dumps(BIG)}')", str(10**20)),
    ("group_concat(value, ' ') FROM (SELECT value FROM json_each('%s') ORDER BY 1 COLLATE exact)"
     % json.dumps(["b", "-", *BIG]), " ".join([*sorted(BIG, key=int), "-", "b"])),
    ("'-0' = '00' COLLATE exact", 1),
    (f"exact_sum(d, {10**18}) OVER (ORDER BY d ROWS 1 PRECEDING) FROM sides ORDER BY d DESC LIMIT 1",
     str((37 + 39) * 10**18)),
    ("exact_sum(nullif(d, 37)) OVER (ORDER BY d ROWS 0 PRECEDING) FROM sides ORDER BY d DESC LIMIT 1", 39),
    ("sum(is_prime(d - 3)) FROM (SELECT n AS d FROM a178797 WHERE n <= 10003)", 1229),  # pi(10^4)
    (f"is_prime({2**61 - 1})", 1), (f"is_prime('{2**64 - 59}')", 1),
    (f"is_prime({math.prod((149491, 747451, 34233211))})", 0),  # passes the bases to 23: OEIS A014233
    ("grid_count(0)", 0), ("grid_count(100)", 191575248), ("grid_count(30, 'cube')", CUBES_30),
    ("grid_count(13811)", "9223927172251799896"), ("grid_count(NULL)", None),
    ("grid_count(100.0)", 191575248), ("gcd(1e6, -15.0)", 5),
    (f"exact_add({2**53 - 1}.0, -1)", 2**53 - 2),
    (f"exact_sub('{10**30}', 1)", str(10**30 - 1)), (f"exact_sub('{10**30}', '{10**30 + 7}')", -7),
    (f"exact_mul({2**62}, -{2**62}, 3)", str(-3 * 2**124)), ("exact_mul(2, NULL)", None),
    (f"exact_mod('{10**30}', 7)", 10**30 % 7), (f"exact_mod('{-2**127}', 9)", -2**127 % 9),
    ("exact_cmp('-8/3', -3)", 1), ("exact_cmp('4/2', 2)", 0), ("exact_cmp('998/3', '6027')", -1),
    ("group_concat(value, ' ') FROM (SELECT value FROM json_each('%s') ORDER BY 1 COLLATE exact)"
     % json.dumps(["1/0", *FRACTIONS]), " ".join([*sorted(FRACTIONS, key=Fraction), "1/0"])),
    (f"ehrhart({OCTAHEDRON}, 2)", 2), (f"ehrhart({OCTAHEDRON}, 1) = 8 / 3.0", 1),
    (f"typeof(ehrhart({OCTAHEDRON}, 0)) || ehrhart({OCTAHEDRON}, 4)", "integer0"),
    (f"json_extract(identify({OCTAHEDRON}), '$.label')", "d1.1"), ("identify(NULL)", None),
    ("group_concat(count, ' ') FROM grid_counts('octahedra', 0, 4)", "0 0 1 8 32"),
    ("max(count) FROM grid_counts('octahedron', 13800, 13811)", "9223927172251799896"),
    ("lattice_points('[[0,0,0],[1,1,0],[1,0,1]]', 3.0)", 10),
    (f"image FROM images_of({OCTAHEDRON})", OCTAHEDRON[1:-1]), (f"sum(z) FROM vertices_of({OCTAHEDRON})", 6),
    (f"count(*) FROM copies_of({OCTAHEDRON}, 3)", 8), (f"least_size({OCTAHEDRON}, 'octahedron')", 1),
    (f"least_size({OCTAHEDRON}, NULL)", None), ("least_size(NULL)", None),
    ("count(*) FROM images_of(NULL)", 0), ("count(*) FROM vertices_of(NULL)", 0),
    ("count(*) FROM copies_of(NULL, 3)", 0), ("count(*) FROM copies_of(NULL, NULL, 'octahedron')", 0),
    ("sum(value) FROM generate_series(1, 100)", 5050),
    (f"count(*) FROM copies_of(CAST({OCTAHEDRON} AS BLOB), 3)", 8),
    ("group_concat(points, ' ') FROM (SELECT count(x) AS points FROM generate_series(0, 4) "
     "LEFT JOIN figures_in_grid('octahedron', value) f LEFT JOIN copies_of(f.vertices, value) "
     "LEFT JOIN vertices_of(copy) GROUP BY value)", " ".join(str(6 * x) for x in (0, 0, 1, 8, 32))),
)

ERRORS = (
    (f"exact_sum(d, {10**18}, {10**18}) FROM sides", "128 bits"), (f"exact_sum({2**62} * 4)", "REAL"),
    ("gcd('x', 1)", "integers"), ("exact_div(7, 2)", "divides"), ("exact_div(7, 0)", "divides"),
    (f"exact_div('{-2**127}', -1)", "128 bits"), (f"is_prime('{2**64 + 13}')", "below 2^64"),
    ("grid_count(14001)", "only up to n = 14000"), ("grid_count(41, 'cube')", "--shape cube"),
    ("grid_count(99, 'square')", "squares only up to n = 38"), ("grid_count(-1)", "from 0 to"),
    ("grid_count(5, 'ball')", "hexagon"), ("grid_count(2.5)", "fraction"), ("gcd(x'31')", "BLOB"),
    (f"exact_mul('{2**126}', 2)", "128 bits"), (f"exact_sub(0, '{-2**127}')", "128 bits"),
    (f"gcd('{-2**127}', 0)", "128 bits"), (f"exact_mul('{-2**126}', -2)", "128 bits"),
    (f"exact_mul('{2**64}', '{2**64}')", "128 bits"),
    ("exact_mod(7, 0)", "positive"), ("exact_mod(7, -2)", "positive"), ("exact_add('1/2')", "integers"),
    ("exact_cmp('1/0', 1)", "integers"), (f"ehrhart({OCTAHEDRON}, -1)", "from 0"),
    ("* FROM grid_counts('cube', 1, 41)", "--shape cube"), ("* FROM grid_counts('cube', 2, 1)", "backwards"),
    ("* FROM grid_counts('cube', 1, NULL)", "NULL"),
    ("grid_count('3x4x5')", "copies(vertices, x, y, z)"),
    ("* FROM figures_in_grid('cube', '3×4×5')", "copies(vertices, x, y, z)"),
    ("* FROM grid_counts('cube', 9)", "(shape, first, last)"),
    (f"gcd({2**53}.0)", "rounded"), (f"gcd(-{2**53}.0)", "rounded"), ("gcd(1e999)", "rounded"),
    (f"* FROM copies_of({OCTAHEDRON}, NULL)", "NULL"), ("* FROM figures_in_grid(NULL, 3)", "NULL"),
    (f"copies({JSONB}, 3)", "json()"), (f"* FROM vertices_of({JSONB})", "json()"),
)

# Prints the JSON of one value, or the error.
PYTHON = """import json, sqlite3, sys
db = sqlite3.connect("file:octahedra.db?mode=ro", uri=True)
db.enable_load_extension(True)
db.load_extension(sys.argv[1])
try:
    print(json.dumps([{"value": db.execute(sys.argv[2]).fetchone()[0]}]))
except sqlite3.Error as error:
    sys.exit(str(error))"""

# Loads the extension into Python's SQLite, and then it and a copy of it into a second SQLite.
TWO_COPIES = """import ctypes, os, shutil, sqlite3, sys
db = sqlite3.connect("octahedra.db")
db.enable_load_extension(True)
db.load_extension(sys.argv[1])
library = next(line.split()[-1] for line in open("/proc/self/maps") if "/libsqlite3" in line)
second = ctypes.CDLL(shutil.copy(library, "./second.so"), os.RTLD_DEEPBIND)
handle = ctypes.c_void_p()
second.sqlite3_open(b"octahedra.db", ctypes.byref(handle))
second.sqlite3_enable_load_extension(handle, 1)
for path in (sys.argv[1], shutil.copy(sys.argv[1], "./copy.so")):
    message = ctypes.c_char_p()
    print(second.sqlite3_load_extension(handle, path.encode(), None, ctypes.byref(message)), message.value)
print(db.execute("SELECT grid_count(7)").fetchone()[0])"""

# A load fails on a function of the host's own, after it has added others.
FAILED_LOAD = """import sqlite3, sys
db = sqlite3.connect("octahedra.db")
db.enable_load_extension(True)
db.create_function("is_prime", 1, lambda n: "mine")
for _ in range(2):
    try:
        db.execute("SELECT load_extension(?)", sys.argv[1:])
    except sqlite3.Error as error:
        print(error)
print(db.execute("SELECT exact_add(1, 2), is_prime(3)").fetchone())
db.close()"""


# Prints the rows of each query as JSON.
ROWS = """import json, sqlite3, sys
db = sqlite3.connect("octahedra.db")
db.enable_load_extension(True)
db.load_extension(sys.argv[1])
print(json.dumps([db.execute(sql).fetchall() for sql in sys.argv[2:]]))"""

# Stops each query as a client's time limit does, at the first statement that one of our functions runs.
TIME_LIMIT = """import sqlite3, sys
db = sqlite3.connect("octahedra.db")
db.enable_load_extension(True)
db.load_extension(sys.argv[1])
for sql in sys.argv[2:]:
    db.set_trace_callback(lambda inner: "class_reach" in inner and db.interrupt())
    try:
        db.execute(sql).fetchall()
    except sqlite3.Error as error:
        print(getattr(error, "sqlite_errorname", "SQLITE_INTERRUPT"))"""

# Prints the value or the error of each query, first as the host starts and then in another locale.
LOCALES = """import locale, sqlite3, sys
db = sqlite3.connect("octahedra.db")
db.enable_load_extension(True)
db.load_extension(sys.argv[1])
for name in ("C", "odd"):
    locale.setlocale(locale.LC_NUMERIC, name)
    for sql in sys.argv[2:]:
        try:
            print(ascii(db.execute(sql).fetchall()))
        except sqlite3.Error as error:
            print(ascii(error))
    print(locale.localeconv()["decimal_point"] == ".", end="\\f")"""


def can_load(python):
    probe = "import sqlite3; sqlite3.Connection.enable_load_extension"
    return shutil.which(python) and subprocess.run([python, "-c", probe], capture_output=True).returncode == 0


class InOctdb(Case):
    def setUp(self):
        super().setUp()
        self.use(40, "14000 --counts-only")

    def select(self, expression):
        return self.octdb("sql", f"SELECT {expression}", "--format", "json")

    def assert_fails(self, expression, cause):
        result = self.select(expression)
        self.assertEqual((result.returncode, result.stdout), (1, ""), expression)
        self.assertIn(cause, result.stderr)

    def test_values(self):
        for expression, expected in VALUES:
            result = self.select(expression)
            self.assertEqual(result.returncode, 0, result.stderr)
            self.assertEqual(json.loads(result.stdout)[0].popitem()[1], expected, expression)

    def test_errors(self):
        for expression, cause in ERRORS:
            self.assert_fails(expression, cause)

    def test_grid_count_checks_what_it_reads(self):
        change(self.db, "UPDATE box_sums SET s0 = s0 + 1 WHERE solid = 0 AND m = 600")
        self.assert_fails("grid_count(700)", "checksum")
        change(self.db, f"PRAGMA user_version = {FORMAT + 1}")
        self.assert_fails("grid_count(7)", f"format {FORMAT + 1}")
        change(self.db, "PRAGMA application_id = 0")
        self.assert_fails("grid_count(7)", "lost its header")
        change(self.db, "PRAGMA application_id = 7")
        self.assert_fails("grid_count(7)", "not an octdb catalog")


class InTheStockShell(InOctdb):
    def select(self, expression):
        return self.octdb("-readonly", "-json", "-cmd", f".load '{EXTENSION}'", self.db,
                          f"SELECT {expression}", program="sqlite3")

    def test_a_temporary_table_does_not_stand_in(self):
        tables = "".join(f"CREATE TEMP TABLE {name} (x);" for name in ("solids", "box_sums", "class_reach"))
        self.assertIn("544", self.ok("shell", input=tables + "SELECT grid_count(7);"))

    def stock(self, database, *commands):
        return self.octdb("-bail", "-cmd", f".load '{EXTENSION}'", database, *commands, program="sqlite3")

    def assert_gives(self, result, output):
        self.assertEqual((result.stderr, result.stdout), ("", output))

    def test_grid_count_in_a_transaction_that_has_grown_the_file(self):
        self.assert_gives(self.stock(self.db, "CREATE TABLE m AS SELECT grid_count(7)", "BEGIN",
                                     "CREATE TABLE big AS SELECT zeroblob(1e7)",
                                     "SELECT *, grid_count(3) FROM m"), "544|8\n")

    def test_the_catalog_is_the_first_in_the_order_in_which_tables_are_found(self):
        own = "".join(f"CREATE TABLE {name} (x);" for name in
                      ("solids", "box_sums", "class_reach", "class_rows", "sum_checksums"))
        small, large = f"ATTACH '{model(20)}' AS small", f"""ATTACH '{self.db}' AS "a ""main"". b" """
        self.assert_gives(self.stock("mine.db", own, "ATTACH '' AS empty", large, small,
                                     "CREATE TABLE m AS SELECT grid_count(100)", "SELECT * FROM m",
                                     'DETACH [a "main". b]'), "191575248\n")
        for database, attached in ((":memory:", (small, large)), (model(20), (large,))):
            self.assertIn(f"'{model(20)}' counts octahedra only up to n = 20",
                          self.stock(database, *attached, "SELECT grid_count(100)").stderr)
        self.assertIn("ATTACH", self.stock("mine.db", "SELECT grid_count(1)").stderr)

    def test_an_attached_catalog_is_checked_too(self):
        self.db.write_bytes(self.db.read_bytes()[:-1])
        self.assertIn("truncated", self.stock(":memory:", f"ATTACH '{self.db}' AS c",
                                              "SELECT grid_count(1)").stderr)

    def test_every_query_that_reads_names_the_schema_of_its_tables(self):
        tables = "|".join(name for name, in query(self.db, "SELECT name FROM pragma_table_list"))
        queries = ROOT / "schema/queries"
        for path in (queries / "count.sql", *queries.glob("select_*.sql")):
            self.assertNotRegex(path.read_text(), rf"(FROM|JOIN)\s+({tables})\b", path.name)

    def test_the_shells_own_generate_series_stays(self):
        self.assert_gives(self.stock(self.db, "SELECT start, stop FROM generate_series(4, 4)"), "4|4\n")

    def test_it_loads_again_and_under_any_name(self):
        shutil.copy(EXTENSION, self.folder / "other-1.2.so")
        self.assert_gives(self.stock(self.db, f"SELECT load_extension('{EXTENSION}')", ".load ./other-1.2",
                                     f".load '{EXTENSION}' sqlite3_octdb_init", "SELECT grid_count(7)"),
                          "\n544\n")

    def test_the_extension_has_no_generator_and_no_sqlite_of_its_own(self):
        symbols = subprocess.check_output(["nm", EXTENSION], text=True)
        self.assertNotRegex(symbols, r"generate_|quaternion_|paper_|tally_|store_open| U _?sqlite3")


class InPython(InOctdb):
    def python(self, *words, **options):
        python = next(filter(can_load, ("/usr/bin/python3", "python3")), None)
        if python is None:
            self.skipTest("no Python here can load an extension")
        return self.octdb("-c", *words, program=python, **options)

    def select(self, expression):
        return self.python(PYTHON, EXTENSION, f"SELECT {expression}")

    def test_every_recipe_of_the_cookbook_gives_the_rows_of_octdb_sql(self):
        self.use(5187, "200000 --counts-only", "--d 150002")
        page = (ROOT / "docs/cookbook.md").read_text().replace("\\$", "$")
        queries = [a or b for a, b in re.findall(r"""(?:octdb .*sql .*?|echo )(?:"([SW][^"]*)"|'(S[^']*)')""",
                                                 page)]
        self.assertEqual(len(queries), len(re.findall(r"^\$ (octdb .*sql |echo .WITH)", page, re.M)))
        sides = next(sql for sql in queries if sql.startswith("WITH side"))
        queries = [sql.replace("$(cat sides.sql)", sides) for sql in queries]
        result = self.python(ROWS, EXTENSION, *queries)
        self.assertEqual(result.returncode, 0, result.stderr)
        for sql, rows in zip(queries, json.loads(result.stdout)):
            expected = [[str(value) for value in row.values()] for row in self.json("sql", sql)]
            self.assertTrue(rows and [list(map(str, row)) for row in rows] == expected, sql)

    def test_an_interrupt_inside_a_function_keeps_its_code(self):
        result = self.python(TIME_LIMIT, EXTENSION, "SELECT grid_count(7)", f"SELECT identify({OCTAHEDRON})",
                             "SELECT * FROM grid_counts('cube', 1, 9)",
                             "SELECT * FROM figures_in_grid('cube', 9)")
        self.assertEqual(result.stdout, "SQLITE_INTERRUPT\n" * 4, result.stderr)

    def test_a_failed_load_leaves_the_host_sound(self):
        result = self.python(FAILED_LOAD, EXTENSION)
        self.assertRegex(result.stdout, r"\A.*its own is_prime.*\n.*octdb: .*\n\(3, 'mine'\)\n\Z")
        self.assertEqual(result.returncode, 0, result.stderr)

    @unittest.skipUnless(shutil.which("localedef"), "it makes a locale")
    def test_every_function_gives_the_same_bytes_in_a_locale_with_a_decimal_comma(self):
        (self.folder / "chars").write_text("CHARMAP\n<U0000>..<U007F> \\x00\nEND CHARMAP\n")
        (self.folder / "source").write_text('LC_NUMERIC\ndecimal_point ","\nthousands_sep "."\ngrouping 3\n'
                                            "END LC_NUMERIC\n")
        self.octdb("-c", "-f", "./chars", "-i", "./source", "./odd", program="localedef")
        expressions = [x for x, _ in (*VALUES, *ERRORS)] + [
            "identify(vertices), rotation_angle(vertices), ehrhart(vertices, 1) FROM octahedra",
            "* FROM figures_in_grid('cube', 200000)"]
        result = self.python(LOCALES, EXTENSION, *(f"SELECT {x}" for x in expressions),
                             env={"LOCPATH": str(self.folder)})
        self.assertEqual(result.returncode, 0, result.stderr)
        plain, odd, _ = result.stdout.split("\f")
        self.assertEqual(odd, plain.removesuffix("True") + "False")
        self.assertRegex(odd, r'(?s)"side":9\.899494936611665,.* \d+\.\d GB')

    @unittest.skipUnless(sys.platform == "linux", "it finds SQLite's library in /proc")
    def test_a_second_copy_of_sqlite_in_the_process_is_refused(self):
        result = self.python(TWO_COPIES, EXTENSION)
        self.assertRegex(result.stdout, r"\A1 .*another copy of SQLite.*\n0 None\n544\n\Z", result.stderr)


class Shell(Case):
    def test_it_is_the_stock_shell_with_the_extension_and_cannot_write(self):
        self.use(100)
        name = "-odd 'name'?.db"
        self.db.rename(self.folder / name)
        result = self.octdb("shell", f"--db={name}", input="SELECT grid_count(100) AS total;\n"
                            "PRAGMA busy_timeout;\nDELETE FROM box_sums;\n")
        self.assertRegex(result.stdout, r"(?s)total.*191575248.*10000")
        for part in ("every side up to d = 100", "cubes to 100", "all_octahedra", "readonly"):
            self.assertIn(part, result.stderr)

    def test_it_finds_the_extension_from_a_link_and_in_a_checkout(self):
        self.use(40)
        checkout = self.folder / 'josé 100% "check\\out"'
        (checkout / "lib").mkdir(parents=True)
        (self.folder / "link").symlink_to(shutil.copy(OCTDB, checkout))
        self.refused(("shell",), 1, "octdb.so", "missing", program="./link")
        self.assertEqual(self.ok("count", 3, program="./link"), "8\n")
        shutil.copy(EXTENSION, checkout / "lib")
        self.assertIn("544", self.ok("shell", input="SELECT grid_count(7);", program="./link"))

    def test_it_ends_if_the_extension_does_not_load_but_not_after_a_mistake(self):
        self.use(40)
        self.assertIn("544", self.octdb("shell", input="SELECT mistake;\nSELECT grid_count(7);").stdout)
        (self.folder / "lib").mkdir()
        (self.folder / "lib/octdb.so").write_text("no library")
        result = self.octdb("shell", input="SELECT 1;", program=shutil.copy(OCTDB, self.folder))
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("octdb.so", result.stderr)

    def test_on_a_terminal_it_prompts_and_cuts_no_value(self):
        self.use(40)
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        process = self.start("shell", stdin=theirs, stdout=theirs,
                             env={**os.environ, "HOME": str(self.folder)})
        os.close(theirs)
        shown = b""
        for awaited, typed in ((b"sqlite> ", b"SELECT printf('%.400c', '7') AS a, (6 * 9) || '!' AS b;\n"),
                               (b"54!", b".quit\n")):
            while awaited not in shown:
                self.assertTrue(select.select([ours], [], [], 60)[0], shown)
                shown += os.read(ours, 4096)
            os.write(ours, typed)
        self.assertGreaterEqual(shown.count(b"7"), 400)
        self.assertEqual(process.wait(timeout=60), 0)

    def test_a_temporary_table_is_pointed_to_it(self):
        self.use(40)
        sql = "CREATE TEMP TABLE t AS SELECT grid_count(7); SELECT * FROM t;"
        self.refused(("sql", sql), 1, "use WITH, or octdb shell")
        self.assertIn("544", self.ok("shell", input=sql))

    def test_it_names_the_missing_package(self):
        self.use(40)
        result = self.octdb("shell", env={"PATH": os.devnull})
        self.assertEqual(result.returncode, 1)
        self.assertIn("install the package sqlite3", result.stderr)
