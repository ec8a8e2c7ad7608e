"""Runs the installed program as a user does. `make end-to-end` sets OCTDB_BUILD."""

import atexit
import csv
import functools
import json
import os
import re
import shutil
import signal
import sqlite3
import subprocess
import tempfile
import unittest
from contextlib import closing
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["OCTDB_BUILD"])
STAGE = BUILD / "stage"
OCTDB = STAGE / "bin" / "octdb"
EXTENSION = STAGE / "lib" / "octdb.so"
SANITIZED = "OCTDB_SANITIZED" in os.environ
FORMAT = len(list((ROOT / "migrations").glob("*.sql")))
SOLIDS = ("octahedron", "cube", "tetrahedron")

# A request of each command that reads a catalog, for one that covers 40.
READERS = (
    ("count", "20"),
    ("count", "1..20"),
    ("count", "20", "--explain"),
    ("bfile", "A401864", "--upto", "10"),
    ("list", "--d", "1..39", "--format", "json"),
    ("show", "d13.2", "--format", "json"),
    ("identify", "0 1 1; 1 0 1; 1 1 0; 1 1 2; 1 2 1; 2 1 1"),
    ("sql", "SELECT * FROM octahedra"),
    ("verify",),
    ("info",),
)

os.environ.pop("OCTDB_DB", None)
_models = Path(tempfile.mkdtemp(prefix="octdb-models-"))
atexit.register(shutil.rmtree, _models)


def build(words):
    """The command line for a build, given as its options or as the words after --upto."""
    words = str(words).split()
    return ["build", *([] if words[0].startswith("--") else ["--upto"]), *words]


@functools.cache
def model(*builds):
    """A catalog that tests share and never change, made by these builds."""
    path = _models / ("+".join(map(str, builds)).replace(" ", "") + ".db")
    for words in builds:
        subprocess.run([OCTDB, *build(words), "--quiet", "--db", path], check=True)
    return path


def data(name):
    """The rows of a table in tests/data."""
    lines = (ROOT / "tests" / "data" / name).read_text().splitlines()
    return list(csv.DictReader((x for x in lines if not x.startswith("#")), delimiter="\t"))


def paper_terms():
    lines = (ROOT / "tests" / "data" / "a178797-paper.txt").read_text().splitlines()
    return "".join(line + "\n" for line in lines if not line.startswith("#"))


def recipe(start):
    """The query of the cookbook that starts with these words."""
    return re.search(f'"({re.escape(start)}.*?)"', (ROOT / "docs/cookbook.md").read_text(), re.S)[1]


def search(*words):
    """The output of the search from the definition, as rows of integers."""
    output = subprocess.check_output([BUILD / "tests/oracles/search", *map(str, words)], text=True)
    return [tuple(map(int, line.split())) for line in output.splitlines()]


def query(path, sql, *parameters):
    with closing(sqlite3.connect(f"{Path(path).as_uri()}?mode=ro", uri=True)) as db:
        return db.execute(sql, parameters).fetchall()


def change(path, script):
    with closing(sqlite3.connect(path)) as db:
        db.executescript(script)


def content(path):
    """A digest of everything that a catalog stores."""
    tables = ("class_rows", "class_reach", "box_sums", "sum_checksums", "solids", "side_divisors")
    selects = "".join(f"SELECT * FROM {table};" for table in tables)
    return subprocess.check_output(["sqlite3", "-readonly", path, f"SELECT hex(sha3_query('{selects}'))"])


class Case(unittest.TestCase):
    """Each test has an empty folder, in which `self.db` is the default catalog."""

    maxDiff = None

    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(prefix="octdb-")).resolve()
        self.addCleanup(shutil.rmtree, self.folder)
        self.db = self.folder / "octahedra.db"

    def use(self, *builds):
        """Makes the default catalog a fresh copy of a model; with no builds, removes it."""
        for path in self.folder.glob("octahedra.db*"):
            path.unlink()
        if builds:
            shutil.copy(model(*builds), self.db)

    def files(self):
        return sorted(path.name for path in self.folder.iterdir())

    def start(self, *words, program=OCTDB, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, **options}
        # Whatever runs the tests may ignore Ctrl-C, which the program would inherit.
        options.setdefault("preexec_fn", lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        process = subprocess.Popen([program, *map(str, words)], cwd=self.folder, **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def octdb(self, *words, program=OCTDB, env=None, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, **options}
        return subprocess.run([program, *map(str, words)], cwd=self.folder, timeout=300,
                              env={**os.environ, **(env or {})}, **options)

    def ok(self, *words, **options):
        result = self.octdb(*words, **options)
        self.assertEqual(result.returncode, 0, f"{words}: {result.stderr}")
        return result.stdout

    def json(self, *words, **options):
        return json.loads(self.ok(*words, "--format", "json", **options))

    def assert_error(self, result, status, *parts):
        self.assertEqual(result.returncode, status, f"{result.args}: {result.stderr}")
        self.assertRegex(result.stderr, r"\Aoctdb: .*\n\Z")
        for part in parts:
            self.assertIn(part, result.stderr)

    def refused(self, words, status, *parts, **options):
        """The command prints one line of error with these parts, and no result."""
        result = self.octdb(*words, **options)
        self.assert_error(result, status, *parts)
        self.assertFalse(result.stdout)
