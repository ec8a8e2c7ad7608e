"""Each bound with a figure that meets it, and each wide product with a case that needs its bits.

The expected values are found here, in Python's unbounded integers.
"""

import itertools
import json
import math
from fractions import Fraction

import plain_geometry as geometry
from harness import SOLIDS, Case, change, data

SHAPES = ("triangle", "square", "hexagon", "tetrahedron", "cube", "octahedron")

# For each of those shapes, the most that side^2 / n^2 can be, by docs/grids.md and docs/figures.md. For a
# box, n is its middle side for a polygon, and its shortest for a solid.
BOUNDS = {"cube": "2 9/8 1/2 2 1 2", "tetrahedron": "2 1 1/2 2 2/3 1", "octahedron": "3 2 1 8/3 4/3 2",
          "box": "8/3 2 2/3 2 1 2"}


def in_box(figure, sides):
    return sum(math.prod(max(0, side + 1 - extent) for side, extent in zip(sides, geometry.box(image)))
               for image in geometry.images(figure))


class Extremes(Case):
    def values(self, sql):
        return list(self.json("sql", sql)[0].values())

    def test_the_figure_that_comes_nearest_to_each_bound_on_the_side_is_counted(self):
        self.use(500)
        for grid, bounds in BOUNDS.items():
            for shape, bound in zip(SHAPES, map(Fraction, bounds.split())):
                size = f"least_size(vertices, '{grid}')"
                if grid == "box":
                    size = "box_z" if shape in SOLIDS else "box_y"
                side2, n, *box = self.values(f"""SELECT side2, {size} AS n, box_x, box_y, box_z
                    FROM figures_by_side('{shape}', 1, 20000) ORDER BY 1.0 * side2 / n / n DESC LIMIT 1""")
                self.assertLessEqual(side2, bound * n * n)
                words = ["%dx%dx%d" % tuple(box)] if grid == "box" else [n, "--in", grid]
                self.assertNotEqual(self.ok("count", *words, "--shape", shape, "--side2", side2), "0\n")

    def test_a_long_box_has_all_the_copies_of_the_cube_around_it_that_fit(self):
        self.use(500)
        for shape in SHAPES:
            total, = self.values(f"""SELECT exact_sum(copies(vertices, 200, 90, 90))
                                     FROM figures_by_side('{shape}', 1, 3 * 200 * 200)""")
            self.assertEqual(int(self.ok("count", "200x90x90", "--shape", shape)), total)

    def test_the_largest_side_in_the_largest_cubes(self):
        self.use("--d 499999")
        for shape in SOLIDS:
            words = ("--shape", shape, "--d", 499999)
            classes = [(row["orientations"], geometry.box(row["vertices"]))
                       for row in self.json("list", *words, "--dilations")]
            # The frames are the sum of Dedekind's psi over the divisors of 499999 = 31 * 127^2.
            self.assertEqual(sum(w for w, _ in classes),
                             (1 + 32) * (1 + 128 + 127 * 128) * (2 if shape == "tetrahedron" else 1))
            for n in (10**6, 10**7):
                count = sum(w * math.prod(n + 1 - side for side in box) for w, box in classes)
                self.assertEqual(self.ok("count", n, *words), f"{count}\n")
                if n == 10**6:  # a range takes 64 bytes for each n
                    self.assertEqual(self.ok("count", f"{n}..{n}", *words), f"{n} {count}\n")

    def test_the_copies_of_the_largest_figures(self):
        self.use(0)
        for shape, sides in itertools.product(SHAPES, ([10**12], [2 * 10**9], [10**12, 10**12 - 1, 10**11])):
            figure = geometry.figure(shape, geometry.frame(15000, 14001, 13002, 9000))
            found, = self.values(f"SELECT copies('{json.dumps(figure)}', {', '.join(map(str, sides))})")
            self.assertEqual(int(found), in_box(figure, (sides * 3)[:3]))

    def test_the_numbers_of_the_largest_figures(self):
        self.use(0)
        frames = (geometry.frame(31619, 1, 1, 0), geometry.frame(34481, 14269, -1187, 3570),
                  [[2 * 10**9 * x for x in row] for row in geometry.frame(1, 0, 0, 0)])
        widest = 0
        for shape, rows in itertools.product(SHAPES, frames):
            figure = geometry.figure(shape, rows)
            m, edge = max(geometry.box(figure)), geometry.minus(*geometry.edges(figure)[0])
            if m > 2 * 10**9:
                continue
            found = self.json("identify", json.dumps(figure))
            self.assertEqual([int(found[name]) for name in ("side_squared", "alpha", "beta", "gamma")],
                             [geometry.dot(edge, edge), *(in_box(figure, (m, m - i // 2, m - min(i, 1)))
                                                          for i in range(3))])
            widest = max(widest, int(found["gamma"]))
            exact = geometry.ehrhart(figure)
            calls = (f"ehrhart('{json.dumps(figure)}', {i}) AS c{i}" for i in range(len(exact)))
            for value, c in zip(self.values("SELECT " + ", ".join(calls)), exact):
                self.assertEqual(Fraction(value), c if c % 1 == 0 and c < 2**63 else float(c))
        self.assertGreater(widest, 2**63)

    def test_no_size_is_taken_for_the_lack_of_one(self):
        self.use(0)
        square = f"'{json.dumps(geometry.MODELS['square'])}', 100000, 'tetrahedron'"
        self.assertEqual(self.values(f"SELECT copies({square}), EXISTS (SELECT 1 FROM copies_of({square}))"),
                         [0, 0])
        for d in (2**i for i in range(31)):
            figure = geometry.figure("tetrahedron", [(d, 0, 0), (0, d, 0), (0, 0, d)])
            self.assertEqual(self.values(f"SELECT least_size('{json.dumps(figure)}', 'tetrahedron')"), [d])

    def test_labels_end_at_the_largest_side(self):
        self.use("--d 499999")
        shown = self.json("show", "d499999.7")
        self.assertEqual(self.json("identify", json.dumps(shown["vertices"]))["label"], "d499999.7")
        beyond = geometry.figure("octahedron", geometry.frame(700, 100, 1, 0))
        self.assertIn("d = 500001, and labels end", self.json("identify", json.dumps(beyond))["label_note"])

    def test_each_limit_is_the_one_that_the_manual_gives(self):
        self.use("14000 --counts-only")
        for shape in SHAPES:
            limit = 10**7 if shape in SOLIDS else 10**6
            self.refused(("count", limit, "--shape", shape), 1, f"--upto {limit} ")
            self.refused(("count", limit + 1, "--shape", shape), 2, f"to {limit},")
        for sequence, limit in (("A401864", 10**5), ("A098928", 10**7 + 1), ("A334581", 10**5 + 1)):
            self.refused(("bfile", sequence, "--upto", limit + 1), 2, f"to {limit}\n")
        for n, cause in ((200000, "octdb build --upto 200000"), (200001, "from 0 to 200000")):
            self.refused(("sql", f"SELECT * FROM figures_in_grid('cube', {n})"), 1, cause)
        result = self.octdb("sql", "SELECT max(n) FROM a178797")
        self.assertEqual((result.stdout.split()[-1], result.stderr.split()[-1]), ("13810", "13810"))

    def test_the_ends_of_64_bits_are_integers(self):
        self.use(0)
        self.assertEqual(self.values(f"""SELECT typeof(exact_add({2**63 - 1})), typeof(exact_add('{-2**63}')),
            count(*) FROM generate_series('{-2**63}', {2**63 - 1}, {2**62})"""), ["integer", "integer", 4])

    def test_rowids_differ_over_many_rows_and_many_arguments(self):
        self.use(0)
        for outer, inner in ((2, 300000), (70000, 2)):
            sql = f"""SELECT count(DISTINCT b.rowid)
                      FROM generate_series(1, {outer}) a, generate_series(a.value, a.value + {inner - 1}) b"""
            self.assertEqual(self.values(sql), [outer * inner])

    def test_verify_looks_past_both_ends_of_the_keys(self):
        for script in ("INSERT INTO box_sums VALUES (0, -4, 1, 4, 0, 4)",
                       "INSERT INTO class_rows VALUES (500001, 1, 0, 0, 0, 0, 0, 0, 0, 0)",
                       "UPDATE box_sums SET s0 = s0 + 1 WHERE solid = 0 AND m = 2"):
            self.use(1)
            self.ok("verify")
            change(self.db, script)
            self.refused(("verify",), 1, "damaged")

    def test_a_check_reads_every_block_of_a_long_file(self):
        last = 810000  # past the terms that are made ready after the first block
        self.use(f"{last} --counts-only")
        lines = self.ok("bfile", "A178797", "--upto", last).splitlines(keepends=True)
        far = data("counts.tsv")[-1]
        self.assertEqual(lines[int(far["n"]) - 1].split(), [far["n"], far["octahedra"]])
        for n in (100100, 100101, last):
            lines[n - 1] = f"{n} 7\n"
        result = self.octdb("bfile", "A178797", "--check", "-", input="".join(lines))
        self.assertRegex(result.stdout, rf"\A{last - 3} terms agree, 3 differ, 0 lie.*\n.* n = 100100 ")
