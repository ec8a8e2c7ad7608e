"""What `build` stores, seen through the views."""

import json
import math
import operator
import os
import pty
import subprocess
from collections import defaultdict

import plain_geometry as geometry
from harness import BUILD, SOLIDS, Case, content, data, model, query, search


def points(text):
    return tuple(map(tuple, json.loads(text)))


def primes_of(n):
    return [p for p in range(3, n + 1, 2) if n % p == 0 and all(p % q for q in range(3, p, 2))]


def zeiner(d):
    """The classes and orientations of a side, by the formulas of OEIS A401864 and A031359."""
    primes = primes_of(d)
    psi = d // math.prod(primes) * math.prod(p + 1 for p in primes)
    others = [p for p in primes if p != 3]
    half = 2 ** len(primes) // 2
    n1 = d == 3
    n2 = half * all(p % 4 == 1 for p in primes)
    n3 = 2 ** len(others) // 2 * (d % 9 != 0 and all(p % 6 == 1 for p in others))
    n4 = half * (d > 3 and all(p % 8 in (1, 3) for p in primes))
    rest = (psi - 4 * n1 - 6 * n2 - 8 * n3 - 12 * n4) // 24
    return (1 if d == 1 else n1 + n2 + n3 + n4 + rest), psi


class Rows(Case):
    def test_the_expected_classes(self):
        expected = data("classes.tsv")
        found = query(model(500), f"SELECT {', '.join(expected[0])} FROM octahedra WHERE d <= 39")
        self.assertEqual([list(map(str, row)) for row in found],
                         [list(row.values()) for row in expected])

    def test_the_13_classes_of_the_paper(self):
        stored = {points(row[0]): row[1:] for row in query(
            model(20), "SELECT vertices, d, m, k_values, label FROM octahedra")}
        for entry in data("paper-classes.tsv"):
            d, m, k_values, label = stored.pop(geometry.box_orbit(points(entry["vertices"]))[0])
            self.assertEqual((str(d), str(m), k_values), (entry["d"], entry["m"], entry["k_values"]))
            self.assertIn(tuple(json.loads(entry["normal"])),
                          query(model(20), "SELECT a, b, c FROM faces WHERE label = ?", label))
        self.assertEqual(stored, {})

    def test_the_14_dilations_of_the_paper(self):
        expected = sorted(
            (int(e["d"]), int(e["m"]), geometry.box_orbit(points(e["vertices"]))[0], e["k_values"])
            for e in data("paper-dilations.tsv"))
        rows = query(model(20), """SELECT dilations.d, dilations.m, t, vertices, k_values
                                   FROM dilations JOIN octahedra USING (label) WHERE t > 1""")
        found = sorted((d, m, tuple(tuple(t * x for x in p) for p in points(vertices)), k)
                       for d, m, t, vertices, k in rows)
        self.assertEqual((len(found), found), (14, expected))

    def test_every_view_against_a_search_from_the_definition(self):
        by_side = defaultdict(set)
        for entries in search("frames", 301):
            if math.gcd(*entries) == 1:
                rows = [entries[i:i + 3] for i in (0, 3, 6)]
                solid = geometry.settle(rows + [geometry.minus((0, 0, 0), row) for row in rows])
                by_side[math.isqrt(geometry.dot(rows[0], rows[0]))].add(solid)

        classes, faces, vertices = [], [], []
        for d, solids in sorted(by_side.items()):
            found = []
            while solids:
                images = geometry.images(next(iter(solids)))
                self.assertLessEqual(images, solids)
                solids -= images
                orbit = geometry.box_orbit(min(images))
                found.append((geometry.box(orbit[0]), orbit[0], len(orbit), len(images)))
            for idx, (box, solid, omega, orientations) in enumerate(sorted(found), 1):
                key, normals = (f"d{d}.{idx}", d, idx), geometry.faces(solid)
                lists = [sorted({face[0] for face in normals}), solid]
                classes.append((*key, box[0], *box, omega, orientations, *normals[0][1:],
                                *(json.dumps(x, separators=(",", ":")) for x in lists)))
                faces += [key + face for face in normals]
                vertices += [key + vertex for vertex in solid]

        def stored(columns, view, order):
            return query(model(500), f"SELECT label, d, idx, {columns} FROM {view} "
                                     f"WHERE d <= 301 ORDER BY d, idx, {order}")

        self.assertEqual(stored("m, box_x, box_y, box_z, omega, orientations, a, b, c, k_values, "
                                "vertices", "octahedra", "m"), classes)
        self.assertEqual(stored("k, a, b, c", "faces", "k, a, b, c"), faces)
        self.assertEqual(stored("x, y, z", "vertices", "x, y, z"), vertices)

    def test_signed_normals_are_normal_to_a_face(self):
        for text, *normal in query(model(500), """SELECT vertices, nx, ny, nz FROM faces
                                                  JOIN octahedra USING (d, idx) WHERE d < 100"""):
            heights = sorted(geometry.dot(normal, point) for point in points(text))
            self.assertEqual((heights[0], heights[3]), (heights[2], heights[5]))

    def test_both_completeness_formulas_to_2000(self):
        self.assertEqual(query(model(2000), "SELECT d, classes, orientations FROM sides"),
                         [(d, *zeiner(d)) for d in range(1, 2000, 2)])

    def test_the_box_sums_equal_a_group_by_of_the_rows(self):
        self.assertEqual(
            query(model(3000), "SELECT m, s0, s1, s2_high, s2_low FROM box_sums WHERE solid = 0"),
            query(model(3000), """SELECT m, sum(orientations), sum(orientations * (box_y + box_z)),
                                         0, sum(orientations * box_y * box_z)
                                  FROM octahedra GROUP BY m"""))

    def test_the_method_of_the_paper_gives_the_same_catalog(self):
        paper = model("5187 --method paper")
        self.assertEqual(content(paper), content(model(5187)))
        self.assertEqual(query(paper, "SELECT count(*), sum(k_values = '[3,7,13,19]') "
                                      "FROM octahedra WHERE d = 5187"), [(376, 8)])


class Building(Case):
    def test_again_or_smaller_changes_nothing(self):
        result = self.octdb("build", "--upto", 500)
        self.assertRegex(result.stderr, r"\Aoctdb: .* 3345 classes up to d = 500 .*\n\Z")
        before = self.db.read_bytes()
        for words in (["500"], ["20"], ["400", "--counts-only"]):
            self.assertIn("nothing to add", self.octdb("build", "--upto", *words).stderr)
        self.assertEqual((self.db.read_bytes(), self.files()), (before, ["octahedra.db"]))

    def test_steps_and_threads_do_not_matter(self):
        for upto, threads in ((0, 1), (1, 2), (2, 1), (3, 3), (39, 1), (40, 7), (1001, 1), (3000, 64)):
            result = self.octdb("build", "--upto", upto, "--threads", threads, "--quiet")
            self.assertEqual((result.returncode, result.stdout, result.stderr), (0, "", ""))
            self.assertEqual(self.json("info")["classes_upto"], upto)
            self.ok("verify")
        self.assertEqual(content(self.db), content(model(3000)))

    def test_counts_only_mixes_with_classes_in_any_order(self):
        for solid in SOLIDS:
            counts = [f"{upto} --counts-only --solid {solid}" for upto in (70, 555, 900)]
            orders = ((500, counts[2]), (counts[2], 500), (counts[0], 100, counts[1], 500, counts[2]))
            self.assertEqual(len({content(model(*order)) for order in orders}), 1)
            self.assertEqual(content(model(counts[2], 2000)), content(model(2000)))
            self.assertEqual(*(self.ok("count", "0..900", "--solid", solid, "--db", path)
                               for path in (model(*orders[2]), model(2000))))

    def test_info_and_coverage_tell_the_reaches_apart(self):
        self.use(100, "700 --counts-only", "300 --counts-only --solid cube")
        reaches = {"classes_upto": 100, "classes": "164", "octahedron_upto": 700, "cube_upto": 300,
                   "tetrahedron_upto": 100}
        none = dict.fromkeys((*SOLIDS, "triangle", "square", "hexagon"), 0)
        self.assertEqual(self.json("info"), {"catalog": "octahedra.db", "format_version": 4,
                                             "size_bytes": self.db.stat().st_size, **reaches,
                                             "triangle_upto": 0, "square_upto": 0, "hexagon_upto": 0,
                                             "further_sides": [], "octahedron_reach": 700, "cube_reach": 300,
                                             "tetrahedron_reach": 100, "triangle_reach": 100,
                                             "square_reach": 95, "hexagon_reach": 201,
                                             "slanted_counts": {"tetrahedron": none, "octahedron": none}})
        self.assertEqual(query(self.db, "SELECT * FROM covered_counts"),
                         [("octahedron", 700), ("cube", 300), ("tetrahedron", 100), ("triangle", 0),
                          ("square", 0), ("hexagon", 0)])
        self.assertEqual(self.json("sql", "SELECT * FROM coverage"), [{**reaches, "classes": 164}])
        self.assertEqual(query(self.db, "SELECT max(m) FROM dilations"), [(100,)])

    def test_progress_on_a_terminal(self):
        master, terminal = pty.openpty()
        process = self.start("build", "--upto", 15000, stderr=terminal)
        shown = b""
        while b"left" not in shown and b"octdb:" not in shown:
            shown += os.read(master, 4096)
        process.kill()
        os.close(master)
        os.close(terminal)
        self.assertRegex(shown.decode(), r"\rd = \d+ of 15000, \d+%, about .* left")


class Format(Case):
    def shell(self, *commands):
        return subprocess.check_output(["sqlite3", model(500), *commands], text=True)

    def test_the_stock_shell(self):
        self.assertEqual(self.shell("SELECT count FROM a178797 WHERE n = 200"), "5999883444\n")
        self.assertEqual(self.shell("SELECT * FROM octahedra WHERE d = 39").count("\n"), 3)
        self.assertEqual(self.shell("SELECT round(side * side) FROM octahedra WHERE d = 5"), "50.0\n")
        self.assertIn("-- the side of the minimal cube", self.shell(".schema octahedra"))

    def test_conditions_on_a_side_use_the_keys_with_numbers_and_with_text(self):
        def plan(view, condition, value):
            rows = query(model(500), f"EXPLAIN QUERY PLAN SELECT * FROM {view} WHERE {condition}", value)
            return "\n".join(row[-1] for row in rows)

        for value in (39, "39"):
            for view in ("octahedra", "faces", "vertices", "sides"):
                self.assertIn("SEARCH class_rows USING PRIMARY KEY (d=?)", plan(view, "d = ?", value))
            for view in ("all_octahedra", "covered_sides"):
                self.assertIn("SEARCH side_divisors USING PRIMARY KEY (d=?", plan(view, "d = ?", value))
            self.assertRegex(plan("all_octahedra", "side < ?", value),
                             r"\ASCAN side_divisors\nSEARCH class_rows USING PRIMARY KEY \(d=\?\)")

    def test_every_numeric_column_of_every_view_compares_with_text_as_with_a_number(self):
        path = model(40)
        views = query(path, "SELECT name FROM sqlite_schema WHERE type = 'view' AND name <> 'class_fields'")
        self.assertEqual(len(views), 10)
        for view, in views:
            for column, in query(path, "SELECT name FROM pragma_table_info(?)", view):
                values = sorted(x for x, in query(path, f"SELECT {column} FROM {view}"))
                if column in ("label", "k_values", "vertices", "shape"):
                    continue
                self.assertEqual({type(x) for x in values}, {float if column == "side" else int})
                bound = math.floor(values[len(values) // 2])
                for sign, holds in (("<=", operator.le), (">=", operator.ge), ("=", operator.eq)):
                    self.assertEqual(
                        query(path, f"SELECT count(*) FROM {view} WHERE {column} {sign} ?", str(bound)),
                        [(sum(holds(x, bound) for x in values),)], f"{view}.{column} {sign}")

    def test_the_marks_of_the_format(self):
        self.assertEqual(self.shell("PRAGMA application_id", "PRAGMA user_version",
                                    "PRAGMA journal_mode"), f"{0x4F435444}\n4\ndelete\n")
        self.assertEqual(self.shell("SELECT DISTINCT strict FROM pragma_table_list "
                                    "WHERE type = 'table' AND name NOT LIKE 'sqlite%'"), "1\n")

    def test_the_query_side_works_without_generator_code(self):
        reader = BUILD / "tests/octdb-reader"
        self.assertEqual(self.ok("count", 200, "--db", model(500), program=reader), "5999883444\n")
        self.ok("verify", "--db", model(500), program=reader)
        self.assertNotRegex(subprocess.check_output(["nm", reader], text=True),
                            r"generate_|quaternion_|paper_|tally_")


class LongPaths(Case):
    def test_a_path_that_is_too_long_for_sqlite_is_named_as_the_cause(self):
        folder = self.folder.joinpath(*["a" * 100] * 4)
        folder.mkdir(parents=True)
        longest = folder / ("b" * (503 - len(str(folder))))  # with "-journal", SQLite's 512 bytes
        self.ok("build", "--upto", 5, "--db", longest)
        self.refused(("build", "--upto", 5, "--db", f"{longest}c"), 1, "505 bytes", "shorter path")
        self.assertEqual(list(folder.iterdir()), [longest])
        self.refused(("count", 5, "--db", longest.rename(f"{longest}c")), 1, "505 bytes", "shorter path")
