"""Tetrahedral grids, octahedral grids and boxes, and counts that come from the classes."""

import itertools
import json
import math
import os
import pty
import re
import signal
import time

import plain_geometry as geometry
from harness import EXTENSION, SOLIDS, Case, data, model, recipe, search
from plain_geometry import NORMALS, box_points, dot, grid_points, minus, octahedral_places, searched

POLYGONS = ("triangle", "square", "hexagon")
SHAPES = (*SOLIDS, *POLYGONS)
SIZES = {"tetrahedron": 9, "octahedron": 5, "cube": 3}
BOXES = ((3, 8, 5), (7, 0, 6), (2, 2, 9), (4, 4, 4), (0, 0, 3), (1, 9, 8))
LIMIT = 100000
LONG = 10000  # a grid in which a count of polygons takes seconds

# Terms 0 to 54 of OEIS A334386, by P. Kagey.
A334386 = (0, 0, 4, 8, 12, 16, 32, 36, 28, 32, 60, 100, 80, 84, 64, 80, 96, 88, 116, 132, 172, 188, 144, 208,
           128, 228, 112, 188, 156, 268, 212, 312, 196, 224, 288, 328, 296, 324, 232, 344, 324, 412, 260, 384,
           244, 512, 420, 364, 296, 492, 316, 452, 432, 556, 404)


def side2(figure):
    return min(dot(minus(p, figure[0]), minus(p, figure[0])) for p in figure[1:])


def as_tuple(vertices):
    return tuple(map(tuple, vertices))


class Grids(Case):
    def setUp(self):
        super().setUp()
        self.use(500)

    def value(self, sql):
        return int(self.ok("sql", sql, "--format", "csv").split()[-1])

    def terms(self, *words):
        return [tuple(map(int, line.split())) for line in self.ok(*words).splitlines()]


class Definition(Grids):
    def compare(self, shape, size, points):
        """`size` is the words that name the grid."""
        found, words = searched(shape, points), ("--shape", shape)
        copies = self.json("list", "--fits", *size, *words, "--copies")
        self.assertEqual(sorted(as_tuple(row["vertices"]) for row in copies), found, (shape, size))
        self.assertEqual(int(self.ok("count", *size, *words)), len(found))
        self.assertEqual(int(self.ok("count", *size, *words, "--side2", "8..18")),
                         sum(8 <= side2(figure) <= 18 for figure in found))
        classes = {geometry.box_orbit(form)[0] for form in set(map(geometry.settle, found))}
        rows = self.json("list", "--fits", *size, *words, "--dilations")
        self.assertEqual(sorted(as_tuple(row["vertices"]) for row in rows), sorted(classes))
        return len(found), sorted(classes)

    def test_the_three_grids(self):
        for shape, (kind, n) in itertools.product(SHAPES, SIZES.items()):
            count, classes = self.compare(shape, (n, "--in", kind), grid_points(kind, n))
            self.assertGreater(count, 0)
            rows = self.json("sql", f"SELECT vertices FROM figures_in_grid('{shape}', {n}, '{kind}')")
            self.assertEqual(sorted(as_tuple(json.loads(row["vertices"])) for row in rows), classes)
            self.assertEqual(self.value(f"SELECT grid_count({n}, '{shape}', '{kind}')"), count)
            self.assertEqual(self.value(f"SELECT exact_sum(copies(vertices, {n}, '{kind}')) "
                                        f"FROM figures_by_side('{shape}', 1, 400)"), count)

    def test_ranges_start_with_their_zeros(self):
        for shape, (kind, last) in itertools.product(SHAPES, SIZES.items()):
            found = searched(shape, grid_points(kind, last))
            terms = [(n, sum(map(grid_points(kind, n).issuperset, found))) for n in range(last + 1)]
            words = ("--in", kind, "--shape", shape)
            self.assertEqual(self.terms("count", f"0..{last}", *words), terms)
            self.assertEqual(self.terms("count", f"2..{last}", *words), terms[2:])
            self.assertEqual([(n, int(self.ok("count", n, *words))) for n in range(last + 1)], terms)
            self.assertEqual(self.terms("sql", f"SELECT * FROM grid_counts('{shape}', 0, {last}, '{kind}')",
                                        "--format", "bfile"), terms)

    def test_boxes(self):
        for shape, sides in itertools.product(SHAPES, BOXES):
            self.compare(shape, ("%dx%dx%d" % sides,), box_points(sides))

    def test_solids_by_d(self):
        for shape in SOLIDS:
            found = searched(shape, grid_points("octahedron", 5))
            self.assertEqual(int(self.ok("count", 5, "--in", "octahedron", "--shape", shape, "--d", 3)),
                             sum(side2(figure) == (9 if shape == "cube" else 18) for figure in found))


class Counts(Grids):
    def test_the_counts_of_another_program(self):
        for row, shape in itertools.product(data("grids.tsv"), SHAPES):
            words = ("--in", row["grid"], "--shape", shape)
            self.assertEqual(self.json("count", row["n"], *words), {"n": int(row["n"]), "count": row[shape]})
            self.assertEqual(self.terms("count", "0..350", *words)[int(row["n"])][1], int(row[shape]))

    def test_the_recipe_for_a334386(self):
        self.assertEqual(self.terms("sql", recipe("WITH a "), "--format", "bfile")[:len(A334386)],
                         list(enumerate(A334386)))

    def test_the_largest_grids(self):
        self.ok("build", "--d", 49999)
        for row in self.json("list", "--shape", "tetrahedron", "--d", 49999, "--limit", 2):
            figure, sql = row["vertices"], f"SELECT copies('{row['vertices']}', {LIMIT}, '%s')"
            self.assertEqual(self.value(sql % "octahedron"),
                             row["orientations"] * octahedral_places(figure, LIMIT))
            least = (sum(max(dot(normal, p) for p in image) for normal in NORMALS) // 2
                     for image in geometry.images(figure))
            self.assertEqual(self.value(sql % "tetrahedron"),
                             sum(math.comb(LIMIT - e + 3, 3) for e in least if e <= LIMIT))
        words = ("--shape", "hexagon", "--side2", 2 * 32768**2)
        figure, = self.json("list", *words, "--dilations")
        terms = self.terms("count", f"0..{LIMIT}", "--in", "octahedron", *words)
        for n in (65535, 65536, 65537, 98303, 98304, LIMIT):
            self.assertEqual(terms[n], (n, 4 * octahedral_places(figure["vertices"], n)))
        huge = geometry.figure("cube", [(10**9, 0, 0), (0, 10**9, 0), (0, 0, 10**9)])
        for kind in ("tetrahedron", "octahedron"):
            self.assertEqual(self.value(f"SELECT copies('{json.dumps(huge)}', {LIMIT}, '{kind}')"), 0)

    def test_a_long_thin_box_needs_only_small_classes(self):
        self.assertEqual(int(self.ok("count", "200000x1x1", "--shape", "cube")), 200000)
        self.assertEqual(int(self.ok("count", "1x200000x0", "--shape", "square")), 200000)

    def test_a_flat_box_needs_only_the_first_side(self):
        self.use(1)
        n = 1001  # OEIS A002415 counts the squares on n x n points
        self.assertEqual(int(self.ok("count", "1000x0x1000", "--shape", "square")), n * n * (n * n - 1) // 12)
        self.assertEqual(self.ok("count", "200000x200000x0", "--shape", "triangle"), "0\n")
        n = 200001
        self.assertEqual(int(self.ok("count", "0x200000x200000", "--shape", "square")),
                         n * n * (n * n - 1) // 12)
        for box in ("300x0x451", "9x1x0", "0x0x0"):  # with bounds on the side, it walks over the classes
            self.assertEqual(self.ok("count", box, "--shape", "square"),
                             self.ok("count", box, "--shape", "square", "--side2", "1..1e9"))

    def test_a_box_with_equal_sides_takes_the_sums_or_else_the_classes(self):
        far = data("counts.tsv")[-1]
        box = "x".join([far["n"]] * 3)
        self.refused(("count", box), 1, f"--upto {far['n']} --counts-only")
        self.use(f"{far['n']} --counts-only")
        self.assertEqual(self.json("count", box), {"box": box, "count": far["octahedra"]})
        self.refused(("count", box, "--d", 1), 1, "--d 1")
        self.use("--d 1..100")
        self.assertEqual(self.ok("count", "100x100x100"), "191575248\n")
        self.refused(("count", "101x101x101"), 1, "has the sums of octahedra only up to n = 0")
        self.use(5001, "10001 --counts-only --shape hexagon")
        self.assertEqual(self.ok("count", "10001x10001x10001", "--shape", "hexagon", "--db", model(5001)),
                         self.ok("count", 10001, "--shape", "hexagon"))

    def test_a_box_with_equal_sides_is_explained_as_the_cubic_grid(self):
        for shape, form in itertools.product(SHAPES, ("text", "json", "csv")):
            words = ("--explain", "--shape", shape, "--format", form)
            self.assertEqual(self.ok("count", "5x5x5", *words), self.ok("count", 5, *words))

    def test_spellings_and_formats_of_a_box(self):
        count = str(len(searched("triangle", box_points((3, 8, 5)))))
        for box in ("3x8x5", "3X8X5", "3×8×5", "3x2^3×5e0"):
            self.assertEqual(self.json("count", box, "--shape", "triangle"), {"box": "3x8x5", "count": count})
        self.assertEqual(self.ok("count", "3x8x5", "--shape", "triangle", "--format", "csv"),
                         f"box,count\n3x8x5,{count}\n")


class CubicPolygons(Grids):
    def test_they_come_from_the_classes_without_sums(self):
        rows = search("polygons", 60)
        for column, shape in enumerate(POLYGONS, 1):
            terms = [(row[0], row[column]) for row in rows]
            self.assertEqual(self.terms("count", "0..60", "--shape", shape), terms)
            self.assertEqual(self.terms("sql", f"SELECT * FROM grid_counts('{shape}', 0, 60)",
                                        "--format", "bfile"), terms)
            self.assertEqual(int(self.ok("count", 60, "--shape", shape)), terms[60][1])
            self.assertEqual(self.value(f"SELECT grid_count(60, '{shape}')"), terms[60][1])

    def test_a_sequence_may_have_sums_for_some_of_its_shapes(self):
        row, = (row for row in data("oeis.tsv") if row["id"] == "A338323")
        text = "".join("%d %s\n" % term for term in enumerate(row["terms"].split(",")))
        for shape in POLYGONS[:2]:
            self.assertEqual(self.ok("bfile", "A338323", "--upto", 32), text)
            self.assertIn("33 terms agree", self.ok("bfile", "A338323", "--check", "-", input=text))
            self.ok("build", "--upto", 40, "--counts-only", "--shape", shape)

    def test_a_check_ends_with_the_stored_sums_unless_it_is_told_otherwise(self):
        text = self.ok("bfile", "A102698", "--upto", 30)
        self.ok("build", "--upto", 10, "--counts-only", "--shape", "triangle")
        result = self.octdb("bfile", "A102698", "--check", "-", input=text)
        self.assertEqual(result.stdout, "10 terms agree, 0 differ, 20 lie beyond the catalog\n")
        self.assertIn("add --upto 30", result.stderr)
        self.assertIn("30 terms agree", self.ok("bfile", "A102698", "--check", "-", "--upto", 30, input=text))

    def test_past_the_classes_or_10000_the_advice_is_the_sums(self):
        self.refused(("count", 501, "--shape", "triangle"), 1, "--upto 501 --counts-only --shape triangle")
        self.use(LONG)
        self.refused(("count", 10001, "--shape", "hexagon"), 1, "--upto 10001 --counts-only --shape hexagon")
        row, = (row for row in data("polygons.tsv") if row["n"] == "10000")
        self.assertEqual(self.ok("count", 10000, "--shape", "hexagon"), row["hexagons"] + "\n")


class Reach(Grids):
    def test_info_the_shell_and_a_refusal_all_give_the_last_n_that_is_counted(self):
        for builds, polygons in (((500,), (500, 472, 1001)), (("9 --counts-only",), (0, 0, 1)),
                                 ((40, "90 --counts-only --shape square", "--d 41"), (42, 90, 85))):
            self.use(*builds)
            info, text, shell = self.json("info"), self.ok("info"), self.octdb("shell", input="").stderr
            self.assertEqual(tuple(info[f"{shape}_reach"] for shape in POLYGONS), polygons)
            for shape in SHAPES:
                n, plural = info[f"{shape}_reach"], (shape + "s").replace("hedrons", "hedra")
                self.ok("count", n, "--shape", shape)
                self.refused(("count", n + 1, "--shape", shape), 1, f"counts {plural} only up to n = {n};")
                self.assertIn(f" {plural} to n = {n}\n", text)
                self.assertRegex(shell, rf" {plural} to {n}\b")
                self.assertIn(f"{plural:12}counted up to n = {info[shape + '_upto']}\n", text)


class Refusals(Grids):
    def test_the_advice_gives_the_answer(self):
        for words in (("count", "0..60", "--in", "tetrahedron", "--shape", "square"),
                      ("count", 40, "--in", "octahedron", "--shape", "square"),
                      ("count", "50x60x70"), ("list", "--fits", 50, "--in", "octahedron"),
                      ("list", "--fits", "1x50x50", "--shape", "square", "--copies", "--limit", 9),
                      ("bfile", "A342353", "--upto", 40),
                      ("sql", "SELECT * FROM grid_counts('cube', 0, 50, 'octahedron')"),
                      ("sql", "SELECT grid_count(50, 'triangle', 'tetrahedron')"),
                      ("sql", "SELECT * FROM figures_in_grid('octahedron', 50, 'octahedron')")):
            self.use(40)
            self.refused(words, 1, "octdb build --upto")
            self.ok(*re.search(r"build --upto \d+( --counts-only( --\w+ \w+)*)?",
                               self.octdb(*words).stderr)[0].split())
            self.assertEqual(self.ok(*words), self.ok(*words, "--db", model(500)))

    def test_a_check_names_the_build_for_the_rest(self):
        text = self.ok("bfile", "A334581", "--upto", 60)
        result = self.octdb("bfile", "A334581", "--check", "-", "--db", model(40), input=text)
        self.assertEqual(result.stdout, "42 terms agree, 0 differ, 19 lie beyond the catalog\n")
        self.assertIn("octdb build --upto 59", result.stderr)

    def test_bad_usage(self):
        self.use()
        for words, cause in (("count 5 --in sphere", "choose cube, tetrahedron or octahedron"),
                             ("count 100001 --in tetrahedron", "from 0 to 100000"),
                             ("count 0..100001 --in octahedron", "from 0 to 100000"),
                             ("list --fits 100001 --in octahedron", "from 0 to 100000"),
                             ("bfile A334891 --upto 100001", "to 100000"),
                             ("count 1x200001x1", "from 0 to 200000"), ("count 1x-2x1", "negative"),
                             ("count 3x8", "not a box"), ("count 3x8x5x2", "not a box"),
                             ("count 3xx5", "not a box"), ("count 3x8x", "not a box"),
                             ("count 1x1x1..3x3x3", "not a box"), ("list --fits 3x8x1.5", "whole number"),
                             ("count 3x8x5 --in cube", "drop --in"), ("list --in cube", "--fits"),
                             ("list --fits 3x8x5 --in octahedron", "drop --in"),
                             ("count 5 --in tetrahedron --explain", "copies()"),
                             ("count 3x8x5 --explain", "copies()"),
                             ("count 1..9 --in octahedron --format svg", "copies()")):
            self.refused(words.split(), 2, cause)

    def test_bad_arguments_in_sql(self):
        triangle = "'[[1,0,0],[0,1,0],[0,0,1]]'"
        for sql, cause in (("* FROM grid_counts('cube', 0, 5, 'ball')", "no grid 'ball'"),
                           ("* FROM grid_counts('cube', 0, 5, NULL)", "NULL"),
                           ("* FROM figures_in_grid('cube', 5, '3x8x5')", "copies(vertices, x, y, z)"),
                           ("* FROM figures_in_grid('cube', 100001, 'octahedron')", "0 to 100000"),
                           ("grid_count(100001, 'cube', 'tetrahedron')", "0 to 100000"),
                           (f"copies({triangle}, 100001, 'octahedron')", "0 to 100000"),
                           (f"copies({triangle}, 3, 4)", "no grid '4'")):
            self.refused(("sql", "SELECT " + sql), 1, cause)
        self.assertEqual(self.value(f"SELECT (grid_count(5, 'cube', NULL) IS NULL) + "
                                    f"(copies({triangle}, 5, NULL) IS NULL)"), 2)


class Presentation(Grids):
    def test_a_title_names_the_grid(self):
        for words, title in (
                ("1 --in tetrahedron --copies", "4 equilateral triangles in the tetrahedral grid of size 1"),
                ("1 --in octahedron --copies", "8 equilateral triangles in the octahedral grid of size 1"),
                ("1x2x1", "1 class of irreducible equilateral triangles that fit in {0..1}×{0..2}×{0..1}")):
            self.assertIn(f"<title>{title}</title>",
                          self.ok("list", "--shape", "triangle", "--format", "svg", "--fits", *words.split()))

    def test_a_terminal_is_told_the_points_of_a_box(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        plain = self.octdb("count", "3x8x0", "--shape", "square")
        self.ok("count", 3, stderr=theirs)
        self.assertEqual((self.ok("count", "3x8x0", "--shape", "square", stderr=theirs), ""),
                         (plain.stdout, plain.stderr))
        self.assertRegex(os.read(ours, 1000), rb"\Aoctdb: this box has 4x9x1 points")

    def test_progress_on_a_terminal(self):
        self.use(LONG)
        for words in (("count", LONG, "--in", "tetrahedron", "--shape", "triangle"),
                      ("bfile", "A334891", "--upto", LONG),
                      ("sql", f"SELECT grid_count({LONG}, 'square', 'tetrahedron')")):
            ours, theirs = pty.openpty()
            self.addCleanup(os.close, ours)
            process = self.start(*words, stderr=theirs)
            os.close(theirs)
            shown = b""
            while b"% of the classes" not in shown:
                shown += os.read(ours, 1000)
            process.send_signal(signal.SIGINT)
            self.assertEqual((process.communicate(timeout=60)[0], process.returncode), ("", 1))

    def test_a_host_of_the_extension_can_interrupt_a_count(self):
        self.use(LONG)
        sql = f"SELECT count FROM grid_counts('triangle', 0, {LONG}, 'tetrahedron')"
        process = self.start(self.db, f".load '{EXTENSION}'", ".shell echo ready", sql, program="sqlite3")
        self.assertEqual(process.stdout.readline(), "ready\n")
        time.sleep(0.3)
        process.send_signal(signal.SIGINT)
        output, errors = process.communicate(timeout=60)
        self.assertEqual(output, "")
        self.assertIn("interrupt", errors)
