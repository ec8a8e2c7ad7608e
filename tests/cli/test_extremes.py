"""Each bound with a figure that meets it, and each wide product with a case that needs its bits.

The expected values are found here, in Python's unbounded integers.
"""

import itertools
import json
import math
from fractions import Fraction

import plain_geometry as geometry
from harness import SOLIDS, Case, data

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
