"""`identify`. The forms of input that its reader takes are in tests/read."""

import itertools
import json
import random

from harness import Case, data

TRIANGLE = "[[0,2,2],[5,7,0],[7,0,1]]"


class Identify(Case):
    def test_the_triangle_of_the_paper_needs_no_catalog(self):
        found = self.json("identify", TRIANGLE, "--grid", 10)
        expected = {"kind": "triangle", "side_exact": "3*sqrt(6)", "box": [7, 7, 2], "omega": 8,
                    "alpha0": 48, "alpha": "144", "beta": "40", "gamma": "0",
                    "polynomial": "24(k-1)(k-6)^2", "count": str(24 * 9 * 16)}
        self.assertEqual({name: found[name] for name in expected}, expected)
        self.assertEqual(self.json("identify", TRIANGLE, "--grid", 6)["count"], "0")
        self.assertEqual(self.files(), [])

    def test_unit_cube_and_tetrahedron(self):
        cube = json.dumps(list(itertools.product((0, 1), repeat=3)))
        for points, expected in ((cube, ["cube", "1", "k^3"]),
                                 ("-1,0,0;0,1,0;0,0,1;-1,1,1", ["tetrahedron", "sqrt(2)", "2k^3"])):
            found = self.json("identify", points)
            self.assertEqual([found["kind"], found["side_exact"], found["polynomial"]], expected)

    def test_polygons_and_their_planes(self):
        hexagon = json.dumps(list(itertools.permutations((0, 1, 2))))
        names = ("kind", "side_exact", "box", "polynomial", "normal", "d")
        for points, expected in (
            (TRIANGLE, ["triangle", "3*sqrt(6)", [7, 7, 2], "24(k-1)(k-6)^2", [1, 1, 5], 3]),
            (hexagon, ["hexagon", "sqrt(2)", [2, 2, 2], "4(k-1)^3", [1, 1, 1], 1]),
            ("0 0 0; 1 2 2; 2 1 -2; 3 3 0", ["square", "3", [4, 3, 3], "12(k-2)^2(k-3)", [2, -2, 1], 3]),
            ("0 0 7; 0 1 7; 1 0 7; 1 1 7", ["square", "1", [1, 1, 0], "3(k+1)k^2", [0, 0, 1], 1]),
        ):
            found = self.json("identify", points)
            self.assertEqual([found[name] for name in names], expected)
        # These three make up the 6 squares in {0,1}^3 and the 54 in {0,1,2}^3 (A334881).
        squares = ("0 0 0; 1 0 0; 0 1 0; 1 1 0", "0 1 0; 1 0 0; 2 1 0; 1 2 0", "0 0 0; 2 0 0; 0 2 0; 2 2 0")
        self.assertEqual([[self.json("identify", points, "--grid", k)["count"] for points in squares]
                          for k in (1, 2)], [["6", "0", "0"], ["36", "9", "9"]])

    def test_any_copy_of_a_class_gets_its_label(self):
        self.use(40)
        chance = random.Random(1655)
        for row in data("classes.tsv"):
            t, order = chance.randint(1, 10**6), chance.sample(range(3), 3)
            moves = [(chance.choice((t, -t)), chance.randint(-10**8, 10**8)) for _ in order]
            points = [[factor * point[axis] + shift for axis, (factor, shift) in zip(order, moves)]
                      for point in chance.sample(json.loads(row["vertices"]), 6)]
            found = self.json("identify", "-", input=json.dumps(points))
            self.assertEqual([found[name] for name in ("label", "dilation", "d", "k_values")],
                             [row["label"], t, t * int(row["d"]), json.loads(row["k_values"])])

    def test_without_coverage_it_names_the_build(self):
        points = ("[2301, -1421, -880], [880, -2301, 1421], [2401, 100, 1521], [3181, -3722, 541],"
                  "[4702, -1321, 641], [3281, -2201, 2942]")
        for builds in ((), (40,)):
            self.use(*builds)
            self.assertIn("octdb build --d 2011", self.ok("identify", points))
            found = self.json("identify", points)
            self.assertEqual((found["label"], found["k_values"]), (None, [1, 2011]))

    def test_the_largest_coordinates_are_exact(self):
        size, grid = 10**9, 10**12
        cube = json.dumps(list(itertools.product((-size, size), repeat=3)))
        self.assertEqual(self.json("identify", cube, "--grid", grid)["count"],
                         str((grid + 1 - 2 * size) ** 3))
        a, b = 30000, 9001  # a frame of length a^2 + b^2, far past the last label
        rows = [(a * a + b * b, 0, 0), (0, a * a - b * b, 2 * a * b), (0, -2 * a * b, a * a - b * b)]
        found = self.json("identify", json.dumps(rows + [[-x for x in row] for row in rows]))
        self.assertEqual((found["d"], found["label"]), (a * a + b * b, None))
        self.assertIn("labels end", found["label_note"])

    def test_every_encoding_gives_the_same(self):
        expected = self.ok("identify", "-3 2 2; 2 7 0; 4 0 1")
        text = "Triangle \u00e0 la Ionascu\r\n\u22123\t2\t2\r\n2\t7\t0\r\n4\t0\t1\r\n"
        for encoding in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
            for saved in (text, "\ufeff" + text, text[text.index("\u2212"):]):
                (self.folder / "points 1, 2.txt").write_bytes(saved.encode(encoding))
                self.assertEqual(self.ok("identify", "points 1, 2.txt"), expected, encoding)

    def test_characters_at_the_end_of_a_block(self):
        points = " \U0001d70b\n\u22123 2 2\n2 7 0\n4 0 1\n"
        for encoding, width in (("utf-8", 1), ("utf-16-le", 2), ("utf-32-be", 4)):
            for padding in range(2048 // width - 12, 2048 // width):
                (self.folder / "p.txt").write_bytes((" " * padding + points).encode(encoding))
                result = self.octdb("identify", "p.txt", "--format", "json", encoding="utf-8")
                self.assert_error(result, 0, "line 1: '\U0001d70b' was passed over")
                self.assertEqual(json.loads(result.stdout)["vertices"], [[-3, 2, 2], [2, 7, 0], [4, 0, 1]])

    def test_bytes_that_are_not_of_the_encoding(self):
        rows = "\n\u22123 2 2\n2 7 0\n4 0 1\n"
        (self.folder / "p.txt").write_bytes(b"\xe0 \x81 \xc2\x9b" + rows.encode())
        result = self.octdb("identify", "p.txt", "--format", "json", encoding="utf-8")
        self.assert_error(result, 0, "'\u00e0 \ufffd \ufffd' was passed over")
        self.assertEqual(json.loads(result.stdout)["vertices"], [[-3, 2, 2], [2, 7, 0], [4, 0, 1]])
        (self.folder / "p.txt").write_bytes(f"\ud800{rows}".encode("utf-16", "surrogatepass"))
        self.assert_error(self.octdb("identify", "p.txt", encoding="utf-8"), 0, "'\ufffd' was passed over")

    def test_it_reads_what_show_writes(self):
        self.use(40)
        for form in ("off", "json"):
            shown = self.ok("show", "d39.2", "--format", form)
            self.assertEqual(self.ok("identify", "-", input=shown), self.ok("show", "d39.2"))

    def test_refusals(self):
        self.refused(("identify", "0 0 0; 1 1 0"), 1, "found 2 points")
        self.refused(("identify", "0 0 0; 1 1 0; 2 0 0"), 1,
                     "2 between points 1 and 2 but 4 between points 1 and 3")
        self.refused(("identify", "points2.txt"), 1, "cannot open 'points2.txt'")
        self.refused(("identify", "-"), 1, "standard input: line 2", "fraction", input="0 0 0\n.5 1 1")
        self.refused(("identify", "-"), 1, "larger than 1 MB", input=TRIANGLE + "\n" * 2**20)
