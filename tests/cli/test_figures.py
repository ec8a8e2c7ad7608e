"""All six shapes in `list`, `count`, `show` and `identify`, and in the table-valued functions."""

import csv
import io
import itertools
import json
import math
import re
import signal

import plain_geometry as geometry
from harness import EXTENSION, SOLIDS, Case, data, model, query
from plain_geometry import dot, minus, plus, sphere, with_edge

SHAPES = (*SOLIDS, "triangle", "square", "hexagon")
COLUMNS = "side2 t label m box_x box_y box_z omega orientations vertices".split()


def searched(shape, sides):
    """The rows of these squared sides, without labels."""
    found, seen = [], set()
    for side2 in sides:
        for u in sphere(side2):
            for points in with_edge(shape, u) if 0 <= u[0] <= u[1] <= u[2] else ():
                if geometry.settle(points) in seen:
                    continue
                images, box = geometry.images(points), tuple(sorted(geometry.box(points), reverse=True))
                seen |= images
                orbit = sorted(image for image in images if geometry.box(image) == box)
                t = math.gcd(*(x for p in points for x in minus(p, points[0])))
                found.append((side2, t, box[0], *box, len(orbit), len(images), orbit[0]))
    return sorted(found)


def points_of(vertices):
    return tuple(map(tuple, json.loads(vertices) if isinstance(vertices, str) else vertices))


class Figures(Case):
    def setUp(self):
        super().setUp()
        self.use(500)

    def rows(self, source):
        rows = self.json("sql", f"SELECT * FROM {source}")
        return sorted((*(row[name] for name in COLUMNS[:-1] if name != "label"), points_of(row["vertices"]))
                      for row in rows)

    def values(self, sql):
        return [tuple(map(int, row.values())) for row in self.json("sql", sql)]


class Classes(Figures):
    def test_every_squared_side_to_300_against_a_search(self):
        for shape in SHAPES:
            expected = searched(shape, range(1, 301))
            self.assertEqual(self.rows(f"figures_by_side('{shape}', 0, 300)"), expected)
            self.assertEqual(self.rows(f"figures_by_side('{shape}', 51, 200)"),
                             [row for row in expected if 51 <= row[0] <= 200])
            self.assertEqual(self.rows(f"figures_in_grid('{shape}', 12)"),
                             [row for row in expected if row[2] <= 12])

    def test_sides_with_many_planes_against_a_search(self):
        for side2 in (105**2, 2 * 105**2, 5 * 45**2, 2 * 7 * 39**2, 65**2):
            for shape in SHAPES:
                self.assertEqual(self.rows(f"figures_by_side('{shape}', {side2})"), searched(shape, [side2]))

    def test_list_has_the_rows_of_the_functions(self):
        for shape in SHAPES[1:]:
            for words, source in ((("--side2", "9..200"), f"figures_by_side('{shape}', 9, 200)"),
                                  (("--fits", 21), f"figures_in_grid('{shape}', 21)")):
                sql = f"SELECT * FROM {source}"
                listed = self.ok("list", "--shape", shape, *words, "--dilations", "--format", "csv")
                self.assertEqual(listed, self.ok("sql", sql, "--format", "csv"))
                self.assertEqual(listed.split("\n")[0].split(","), COLUMNS)
                self.assertEqual(self.ok("list", "--shape", shape, *words, "--format", "csv"),
                                 self.ok("sql", sql + " WHERE t = 1", "--format", "csv"))
        self.assertEqual(self.json("list", "--side2", "18..162"), self.json("list", "--d", "3..9"))
        self.assertEqual([row["side2"] for row in self.json("list", "--shape", "cubes", "--d", 3)], [9])
        self.assertIn("[[0,0,1],[2,7,0],[7,2,2]]", self.ok("list", "--shape", "triangle", "--side2", 54))

    def test_a_list_without_bounds_is_whole_as_far_as_it_says(self):
        self.use(20, "--d 45")
        result = self.octdb("list", "--shape", "square", "--dilations", "--format", "json")
        self.assertIn("at the squared side 400", result.stderr)
        self.assertEqual(sorted(points_of(row["vertices"]) for row in json.loads(result.stdout)),
                         sorted(row[-1] for row in searched("square", range(1, 401))))

    def test_the_exports_are_named_after_the_shape(self):
        words, names = ("list", "--shape", "hexagon", "--fits", 9), {}
        rows = self.json(*words)
        exec(self.ok(*words, "--format", "sage"), names)
        self.assertEqual(names["hexagons"], rows)
        script = self.ok(*words, "--format", "gp") + "print(hexagons[#hexagons][#hexagons_columns])"
        self.assertEqual(json.loads(self.ok("-q", "-f", program="gp", input=script)), rows[-1]["vertices"])
        maple = re.search(r"\nhexagons := (.*):\n", self.ok(*words, "--format", "maple"), re.S)[1]
        self.assertEqual([row[-1] for row in json.loads(maple)], [row["vertices"] for row in rows])

    def test_the_advice_is_the_build_that_answers(self):
        for words, advice in ((("--shape", "triangle", "--side2", 2 * 7 * 1155**2), "--d 1155"),
                              (("--shape", "square", "--side2", 4 * 5 * 15811**2), "--d 15811"),
                              (("--shape", "cube", "--side2", 1002**2), "--d 1002"),
                              (("--shape", "square", "--fits", 500), "--upto 529"),
                              (("--shape", "hexagon", "--fits", 1100), "--upto 549")):
            self.use(500)
            self.refused(("list", *words), 1, f"run: octdb build {advice}\n")
            self.ok("build", *advice.split())
            self.assertEqual(len(self.json("list", *words, "--dilations", "--limit", 2)), 2)
        self.use(1)  # 3 is no sum of two squares, so no plane is needed
        self.assertEqual(self.json("list", "--shape", "square", "--side2", 3 * 1155**2), [])

    def test_the_advice_names_the_size_of_a_large_build(self):
        # The classes to d take about 0.93 * d^2 bytes.
        self.assertRegex(self.octdb("list", "--fits", 90000).stderr, r"up to [78]\.\d GB of disk; run: ")
        self.refused(("sql", "SELECT * FROM figures_in_grid('cube', 20000)"), 1, "MB of disk; extend")
        self.refused(("count", "1e7", "--db", "none.db"), 1, "MB of disk; run: ")
        self.assertNotIn("disk", self.octdb("list", "--fits", 5000).stderr)

    def test_the_largest_squared_side(self):
        self.ok("build", "--d", 499999)
        for shape, factor in zip(SHAPES, (2, 1, 2, 2, 1, 2)):
            most = factor * 499999**2
            vertices = self.json("list", "--shape", shape, "--side2", most)[-1]["vertices"]
            found = self.json("identify", json.dumps(vertices))
            self.assertEqual((found["kind"], found["side_squared"]), (shape, str(most)))
            self.refused(("list", "--shape", shape, "--side2", most + 1), 2, f"to {most}")
            self.refused(("sql", f"SELECT * FROM figures_by_side('{shape}', {most + 1})"), 1, f"to {most}")


class Copies(Figures):
    def test_they_add_up_to_the_count_of_the_kernel(self):
        for shape in SHAPES:
            self.use(320)
            kernel = model(f"300 --counts-only --shape {shape}")
            for n in (0, 1, 2, 7, 21, 100, 152, 300):
                sql = f"SELECT exact_sum(copies(vertices, {n})) FROM figures_in_grid('{shape}', {n})"
                count = int(self.ok("count", n, "--shape", shape, "--db", kernel))
                self.assertEqual(self.values(sql), [(count,)])
            self.assertEqual(self.ok("count", "0..300", "--shape", shape, "--side2", "1..10^6"),
                             self.ok("count", "0..300", "--shape", shape, "--db", kernel))

    def in_box(self, shape, box):
        """Every figure in it, by trying each edge at each place."""
        at_origin = {geometry.settle(points) for side2 in range(1, 2 * max(box) ** 2 + 1)
                     for u in sphere(side2) for points in with_edge(shape, u)}
        grid = set(itertools.product(*(range(side + 1) for side in box)))
        placed = (tuple(plus(point, corner) for point in points) for points in at_origin
                  if max(geometry.box(points)) <= max(box) for corner in grid)
        return sorted(points for points in placed if grid.issuperset(points))

    def test_against_a_search_of_a_small_grid(self):
        for shape in SHAPES:
            expected = self.in_box(shape, (5, 5, 5))
            rows = self.json("list", "--shape", shape, "--fits", 5, "--copies")
            self.assertEqual(sorted(points_of(row["vertices"]) for row in rows), expected)
            sides = [min(dot(step, step) for p in points[1:] for step in [minus(p, points[0])])
                     for points in expected]
            for side2 in (2, 9, 18):
                count = sides.count(side2)
                self.assertEqual(self.ok("count", 5, "--shape", shape, "--side2", side2), f"{count}\n")
                words = ("list", "--shape", shape, "--fits", 5, "--copies", "--side2", side2)
                self.assertEqual(len(self.ok(*words).splitlines()), 2 + count)
            for box in ((5, 2, 4), (0, 5, 3), (4, 4, 5)):
                count = sum(all(x <= side for p in points for x, side in zip(p, box)) for points in expected)
                sql = "SELECT exact_sum(copies(vertices, %d, %d, %d)) FROM figures_in_grid('%s', 5)"
                self.assertEqual(self.values(sql % (*box, shape)), [(count,)])

    def test_a_side_that_the_grid_cuts(self):
        (count,), = query(self.db, "SELECT sum(orientations * (101 - box_x) * (101 - box_y) * (101 - box_z)) "
                                   "FROM all_octahedra WHERE d = 69 AND m <= 100")
        self.assertEqual((self.ok("count", 100, "--d", 69), count), ("2916\n", 2916))
        self.assertEqual(self.ok("count", "1e7", "--d", 1), f"{(10**7 - 1) ** 3}\n")

    def test_explain_adds_up_for_every_shape(self):
        published = next(row for row in data("polygons.tsv") if row["n"] == "10")
        for shape in SHAPES[3:]:  # first from the classes alone, then checked by the box sums
            for _ in range(2):
                words = ("count", 10, "--shape", shape, "--explain")
                *rows, last = csv.DictReader(io.StringIO(self.ok(*words, "--format", "csv")))
                self.assertEqual({str(sum(int(row["contribution"]) for row in rows)), last["contribution"],
                                  self.json(*words)["count"]}, {published[shape + "s"]})
                self.ok("build", "--upto", 10, "--counts-only", "--shape", shape)
        self.assertEqual([(row["label"], row["contribution"]) for row in
                          self.json("count", 6, "--d", 3, "--explain")["contributions"]],
                         [("d1.1", "1"), ("d3.1", "108")])

    def test_the_limits_of_copies(self):
        triangle = "'[[0,2,2],[5,7,0],[7,0,1]]'"
        k = 10**12
        self.assertEqual(self.values(f"SELECT copies({triangle}, {k}), copies({triangle}, 6), "
                                     f"copies({triangle}, NULL) IS NULL"),
                         [(24 * (k - 1) * (k - 6) ** 2, 0, 1)])  # the paper's polynomial
        for arguments in (f"{triangle}, -1", f"{triangle}, 1, 1, {k + 1}"):
            self.refused(("sql", f"SELECT copies({arguments})"), 1, f"from 0 to {k}")


class Tables(Figures):
    def test_arguments_from_another_table_in_any_order(self):
        counts = [(d, len(searched("cube", [d * d]))) for d in range(1, 10)]
        for sql in ("SELECT d, count(*) FROM figures_by_side('cube', d * d), covered_sides",
                    "SELECT d, count(t) FROM covered_sides LEFT JOIN figures_by_side('cube', d * d, d * d)",
                    "SELECT d, (SELECT count(*) FROM figures_by_side(shape, n) WHERE t = 1 OR m > 1) "
                    "FROM (SELECT d, d * d AS n, 'cubes' AS shape FROM covered_sides)"):
            self.assertEqual(self.values(sql + " WHERE d < 10 GROUP BY d"), counts)
        self.assertEqual(self.rows("figures_by_side('square', '25', 25.0) WHERE m <= '6'"),
                         [row for row in searched("square", [25]) if row[2] <= 6])

    def test_what_cannot_be_whole_is_an_error(self):
        for source, cause in (("figures_by_side('ball', 1)", "choose one of octahedron"),
                              ("figures_by_side(NULL, 1)", "NULL"),
                              ("figures_in_grid('cube', NULL)", "NULL"),
                              ("figures_by_side('cube')", "(shape, side2)"),
                              ("figures_in_grid", "(shape, n)"),
                              ("figures_by_side('cube', 9, 1)", "backwards"),
                              ("figures_by_side('cube', 2.5)", "fraction"),
                              ("figures_in_grid('cube', -1)", "from 0 to 200000"),
                              ("figures_in_grid('cube', 501)", "octdb build --upto 501"),
                              ("figures_in_grid('triangle', 1000)", "octdb build --upto 999"),
                              ("figures_by_side('hexagon', 8 * 601 * 601)", "octdb build --d 601")):
            self.refused(("sql", f"SELECT * FROM {source}"), 1, cause)

    def test_the_extension_streams_from_an_attached_catalog_and_stops_on_ctrl_c(self):
        start = (":memory:", f".load '{EXTENSION}'", f"ATTACH '{self.db}' AS catalog")
        stored = self.ok(*start, "CREATE TABLE x AS SELECT * FROM figures_by_side('triangle', 1, 300)",
                         "DETACH catalog", "SELECT count(*) FROM x", program="sqlite3")
        self.assertEqual(int(stored), len(searched("triangle", range(1, 301))))

        endless = "SELECT d, vertices FROM covered_sides, figures_in_grid('triangle', 500)"
        for process in (self.start(*start, endless, program="sqlite3"), self.start("sql", endless)):
            self.assertTrue(process.stdout.readline())
            process.send_signal(signal.SIGINT)
            self.assertIn("interrupt", process.communicate(timeout=60)[1].lower())
            self.assertNotEqual(process.returncode, 0)


class Descriptions(Figures):
    def test_show_and_identify_are_one(self):
        for shape in SOLIDS[1:]:
            for row in self.json("list", "--shape", shape, "--d", 39, "--dilations"):
                by_label = ("show", row["label"], "--shape", shape, "--scale", row["t"])
                by_points = ("identify", json.dumps(row["vertices"]))
                for words in (("--grid", 99, "--orbit"), ("--format", "off"), ("--format", "svg", "--orbit")):
                    self.assertEqual(self.ok(*by_label, *words), self.ok(*by_points, *words))
                found = self.json(*by_points)
                self.assertEqual((found["label"], found["dilation"], found["volume"]),
                                 (row["label"], row["t"], str(39**3 // (1 if shape == "cube" else 3))))

    def test_a_solid_has_the_label_of_the_octahedron_on_its_frame(self):
        for row in data("classes.tsv"):
            octahedron = json.loads(row["vertices"])
            rows = [[x // 2 for x in minus(octahedron[5 - i], octahedron[i])] for i in range(3)]
            for shape in SOLIDS[1:]:
                found = self.json("identify", json.dumps(geometry.figure(shape, rows)))
                self.assertEqual(found["label"], row["label"])

    def test_the_quaternion_is_the_sorted_tuple_of_the_class(self):
        tuples = [t[::-1] for t in itertools.combinations_with_replacement(range(8), 4)
                  if sum(t) % 2 == 1 and math.gcd(*t) == 1] + [(14142, 9001, 5000, 2)]
        for shape, sign in zip(SOLIDS, (1, -1, 1)):
            figures = [geometry.figure(shape, geometry.frame(q, sign * r, s, p)) for p, q, r, s in tuples]
            rows = self.json("sql", "SELECT json_extract(identify(value), '$.quaternion') AS q "
                                    f"FROM json_each('{json.dumps(figures)}')")
            self.assertEqual([tuple(json.loads(row["q"])) for row in rows], tuples)
        self.assertEqual(self.json("show", "d39.1", "--scale", 2)["quaternion"], [5, 3, 2, 1])

    def test_only_the_label_needs_a_catalog(self):
        cube = json.dumps(geometry.MODELS["cube"])
        self.db.write_text("no catalog")
        self.assertRegex(self.ok("identify", cube),
                         r"\nlabel +unknown: .*\ndilation .*\nvolume +1\nquaternion")

    def test_every_mesh_has_the_faces_of_its_figure(self):
        for shape, quaternion in itertools.product(SHAPES, ((1, 0, 0, 0), (1, 2, 3, 5), (0, 1, 1, 3))):
            points = geometry.figure(shape, geometry.frame(*quaternion))
            _, sizes, *lines = self.ok("identify", json.dumps(points), "--format", "off").splitlines()
            numbers = [tuple(map(int, line.split())) for line in lines]
            faces = [[numbers[i] for i in face[1:]] for face in numbers[len(points):]]
            edges, walls = set(map(frozenset, geometry.edges(points))), geometry.facets(points)
            self.assertEqual(sizes, f"{len(points)} {len(walls) if shape in SOLIDS else 1} {len(edges)}")
            self.assertEqual(len(set(map(frozenset, faces))), int(sizes.split()[1]))
            for face in faces:
                normal = geometry.cross(minus(face[1], face[0]), minus(face[2], face[0]))
                self.assertEqual(walls[tuple(x // math.gcd(*normal) for x in normal)], set(face))
                self.assertLessEqual(set(map(frozenset, zip(face, face[1:] + face))), edges)
