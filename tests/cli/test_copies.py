"""SQL from a class down to its images, copies and vertices, and the least size of a grid."""

import itertools
import json
import random
import signal
import time

import plain_geometry as geometry
from harness import EXTENSION, Case, recipe
from plain_geometry import NORMALS, box_points, dot, grid_points, minus, searched

SHAPES = tuple(geometry.MODELS)
SIZES = {"tetrahedron": 9, "octahedron": 5, "cube": 3}
TRIANGLE = "'[[1,0,0],[0,1,0],[0,0,1]]'"

# The published terms of the OEIS, by N. J. A. Sloane, from n = 0.
A270805 = (0, 0, 1, 5, 16, 31, 53, 86, 127, 167, 214, 265)
A270806 = (0, 0, 0, 0, 0, 8, 27, 69, 154, 309, 546, 889)
# Later terms of A270805, from another program.
FURTHER = {12: 329, 13: 392, 14: 475, 20: 1051, 40: 4552, 100: 29668, 300: 270119}


def as_tuple(text):
    return tuple(map(tuple, json.loads(text)))


def fits(points, kind, n):
    """Whether a translate lies in a slanted grid. Its heights have one parity, and add up to 0."""
    heights = [[dot(normal, minus(point, points[0])) for point in points] for normal in NORMALS]
    if kind == "tetrahedron":
        return all(y % 2 == 0 for y in heights[0]) and sum(map(max, heights)) <= 2 * n
    for odd in (0, 1):
        low = [-n - min(y) + (-n - min(y) + odd) % 2 for y in heights]
        high = [n - max(y) - (n - max(y) + odd) % 2 for y in heights]
        if all(a <= b for a, b in zip(low, high)) and sum(low) <= 0 <= sum(high):
            return True
    return False


class Copies(Case):
    def setUp(self):
        super().setUp()
        self.use(500)

    def rows(self, sql):
        return [tuple(row.values()) for row in self.json("sql", sql)]

    def terms(self, *words):
        return [int(line.split()[1]) for line in self.ok(*words).splitlines()]


class Tables(Copies):
    def test_the_copies_are_those_of_the_definition_in_the_order_of_list(self):
        grids = [(f"{n}, '{kind}'", (n, "--in", kind), grid_points(kind, n)) for kind, n in SIZES.items()]
        grids += [("%d, %d, %d" % x, ("%dx%dx%d" % x,), box_points(x)) for x in ((3, 8, 5), (7, 0, 6))]
        for shape, (grid, words, points) in itertools.product(SHAPES, [*grids, ("3", *grids[2][1:])]):
            sql = f"SELECT copy FROM figures_by_side('{shape}', 1, 200), copies_of(vertices, {grid})"
            found = [as_tuple(copy) for copy, in self.rows(sql)]
            self.assertEqual(sorted(found), searched(shape, points), sql)
            listed = self.json("list", "--shape", shape, "--copies", "--fits", *words)
            self.assertEqual(found, [tuple(map(tuple, row["vertices"])) for row in listed])

    def test_images_and_vertices(self):
        for shape in SHAPES:
            sql = f"""SELECT vertices, orientations, (SELECT json_group_array(image) FROM images_of(vertices))
                      FROM figures_by_side('{shape}', 1, 250)"""
            for vertices, orientations, images in self.rows(sql):
                found = sorted(map(as_tuple, json.loads(images)))
                self.assertEqual((found, len(found)),
                                 (sorted(geometry.images(as_tuple(vertices))), orientations))
            points = geometry.figure(shape, geometry.frame(9000, 7001, 3002, 100))[::-1]
            self.assertEqual(self.rows(f"SELECT * FROM vertices_of('{json.dumps(points)}')"), points)
            images = self.rows(f"SELECT * FROM images_of('{json.dumps(points)}')")
            self.assertCountEqual([as_tuple(image) for image, in images], geometry.images(points))

    def test_any_image_anywhere_gives_the_same_copies(self):
        sql = "SELECT * FROM copies_of(%s, 2, 'octahedron')"
        self.assertEqual(self.rows(sql % "'[[-7,5,9],[-8,4,9],[-7,4,8]]'"), self.rows(sql % TRIANGLE))

    def test_bad_arguments(self):
        for call in ("* FROM images_of(%s)", "* FROM vertices_of(%s)", "* FROM copies_of(%s, 3)",
                     "least_size(%s)"):
            for points, cause in (("'[[0,0,0],[1,0,0],[0,1,0]]'", "not an equilateral triangle"),
                                  ("'d1.1'", "JSON list"), ("'[[0,0,0],[1,1,1]]'", "found 2 points"),
                                  (f"'[[{10**9 + 1},0,0]]'", "beyond the limit")):
                self.refused(("sql", "SELECT " + call % points), 1, cause)
        for grid, cause in (("3, 'ball'", "no grid 'ball'"), ("100001, 'octahedron'", "0 to 100000"),
                            ("100001, 'tetrahedron'", "0 to 100000"), (-1, "from 0 to"), ("3, NULL", "NULL"),
                            (10**12 + 1, f"0 to {10**12}"), (f"1, {10**12 + 1}, 1", f"0 to {10**12}")):
            self.refused(("sql", f"SELECT * FROM copies_of({TRIANGLE}, {grid})"), 1, "copies_of: ", cause)
        for sql, cause in ((f"* FROM copies_of({TRIANGLE}, 2, NULL)", "NULL"),
                           (f"* FROM copies_of({TRIANGLE})", "(vertices, n)"),
                           (f"least_size({TRIANGLE}, 'ball')", "no grid 'ball'")):
            self.refused(("sql", "SELECT " + sql), 1, cause)

    def test_the_first_rows_of_the_largest_grids(self):
        for grid in (10**12, "100000, 'tetrahedron'", "100000, 'octahedron'", f"1, {10**12}, 1"):
            rows = self.rows(f"SELECT * FROM copies_of({TRIANGLE}, {grid}) LIMIT 5")
            self.assertEqual(len({as_tuple(copy) for copy, in rows}), 5)

    def test_ctrl_c_stops_a_long_query_in_the_program_and_in_a_host(self):
        sql = f"SELECT count(*) FROM copies_of({TRIANGLE}, 1000000), vertices_of(copy)"
        processes = (self.start("sql", f"SELECT 1; {sql}"),
                     self.start(":memory:", f".load '{EXTENSION}'", ".shell echo", sql, program="sqlite3"))
        for process in processes:
            process.stdout.readline()
        time.sleep(0.3)
        for process in processes:
            process.send_signal(signal.SIGINT)
            self.assertIn("interrupt", process.communicate(timeout=60)[1])


class LeastSize(Copies):
    def test_against_the_definition(self):
        for shape, (kind, last) in itertools.product(SHAPES, SIZES.items()):
            least = {}
            for n in range(last, 0, -1):
                forms = set(map(geometry.settle, searched(shape, grid_points(kind, n))))
                least.update((geometry.box_orbit(form)[0], n) for form in forms)
            rows = self.rows(f"""SELECT vertices, least_size(vertices, '{kind}') AS n
                                 FROM figures_by_side('{shape}', 1, 200) WHERE n <= {last}""")
            self.assertEqual({as_tuple(vertices): n for vertices, n in rows}, least)

    def test_it_is_least_for_every_class_in_a_grid(self):
        for shape, kind in itertools.product(SHAPES, SIZES):
            (classes, least), = self.rows(f"""SELECT count(*), sum(n <= 300 AND copies(v, n, '{kind}') > 0
                AND copies(v, n - 1, '{kind}') = 0 AND least_size(v) = m) FROM (SELECT m, vertices AS v,
                least_size(vertices, '{kind}') AS n FROM figures_in_grid('{shape}', 300, '{kind}'))""")
            self.assertEqual(least, classes, (shape, kind))
            self.assertGreater(classes, 100)

    def test_at_the_largest_coordinates(self):
        chance = random.Random(5)
        frames = [[(10**9, 0, 0), (0, 10**9, 0), (0, 0, 10**9)]]
        frames += [geometry.frame(*(chance.randint(12000, 15800) for _ in range(3)), chance.randint(1, 9999))
                   for _ in range(8)]
        for shape, rows in itertools.product(SHAPES, frames):
            points = geometry.figure(shape, rows)
            calls = (f"least_size('{json.dumps(points)}', '{kind}')" for kind in SIZES)
            (*sizes, cubic), = self.rows("SELECT " + ", ".join(calls))
            self.assertEqual(cubic, max(geometry.box(points)))
            for kind, n in zip(SIZES, sizes):
                def has_copy(size):
                    return any(fits(image, kind, size) for image in geometry.images(points))

                self.assertTrue(has_copy(n) and not has_copy(n - 1) if n else not has_copy(10**12), points)


class Recipes(Copies):
    def test_a270805_and_a270806(self):
        plain = self.terms("sql", recipe("SELECT value, (SELECT count(*)"), "--format", "bfile")
        long = self.terms("sql", recipe("WITH\n  face "), "--format", "bfile")
        self.assertEqual((tuple(long[:12]), long[:15]), (A270805, plain))
        self.assertEqual({n: long[n] for n in FURTHER}, FURTHER)
        self.assertEqual(tuple(a - b for a, b in zip(self.terms("bfile", "A269747", "--upto", 11), long)),
                         A270806)

    def test_the_sides_of_the_triangles(self):
        def sides(n):
            found = searched("triangle", grid_points("tetrahedron", n))
            return {dot(minus(a, b), minus(a, b)) for a, b, _ in found}

        sql = recipe("WITH side ").replace("1000", "9")
        self.assertEqual(self.rows(sql), [(n, len(sides(n)), max(sides(n))) for n in range(1, 10)])
        self.assertEqual(self.terms("sql", f"SELECT n, sides FROM ({sql})", "--format", "bfile"),
                         [len(sides(n)) for n in range(1, 10)])

    def test_omega(self):
        sql = recipe("SELECT label, count(*) AS images").replace("= 39 GROUP BY", "< 99 GROUP BY d,")
        self.assertEqual(self.rows(sql),
                         self.rows("SELECT label, orientations, omega FROM octahedra WHERE d < 99"))
