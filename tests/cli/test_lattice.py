"""Lattice points and rotations, in reports and in SQL. tests/geometry has the direct counts."""

import json
import random
from fractions import Fraction

import plain_geometry as geometry
from harness import Case, data

UNIT_CUBE = json.dumps(geometry.MODELS["cube"])


def huge_figures():
    """Each shape on frames as long as the coordinates allow. A small turn about [1,1,0] gives the
    largest denominator of a Dedekind sum, 2d^2, and one about [1,1,1] the largest k."""
    chance = random.Random(579)
    turns = [(w, *axis) for w in (44717, 31619, 22359) for axis in ((1, 0, 0), (1, 1, 0), (1, 1, 1))]
    turns += [[chance.randint(-22000, 22000) for _ in range(4)] for _ in range(25)]
    frames = [geometry.frame(*turn) for turn in turns]
    frames += [[[10**7 * x for x in row] for row in geometry.frame(6, 3, 2, 0)]]
    figures = [geometry.figure(shape, rows) for rows in frames for shape in geometry.MODELS]
    return [points for points in figures if max(geometry.box(points)) < 2 * 10**9]


class Reports(Case):
    def test_the_expected_polynomials(self):
        self.use(40)
        for row in data("ehrhart.tsv"):
            points = geometry.figure(row["solid"], self.json("show", row["label"])["frame"])
            found = self.json("identify", json.dumps(points))
            self.assertEqual((found["ehrhart"], found["lattice_points"]),
                             ([row[f"c{i}"] for i in range(4)], row["points"]))

    def test_the_largest_figures_are_exact_and_obey_reciprocity(self):
        figures = huge_figures()
        self.assertGreater(len(figures), 150)
        for points in figures:
            found, expected = self.json("identify", json.dumps(points)), geometry.ehrhart(points)
            self.assertEqual(found["ehrhart"], list(map(str, expected)), points)
            boundary = geometry.boundary_points(points)
            interior = abs(sum(Fraction(c) * (-1) ** i for i, c in enumerate(found["ehrhart"])))
            self.assertEqual([int(found[f"{part}_points"]) for part in ("lattice", "interior", "boundary")],
                             [interior + boundary, interior, boundary])

    def test_the_new_lines_end_the_text(self):
        self.use(40)
        self.assertRegex(self.ok("show", "d3.1", "--orbit"), r"\nimage 4 .*\nframe ")
        self.assertEqual(self.ok("show", "d3.1").splitlines()[-5:], [
            "Sigma         3",
            "rotation      60 degrees about [1,1,1]",
            "Ehrhart       36*t^3 + 9*t^2 - t + 1",
            "points        45 lattice points: 25 interior, 20 on the boundary",
            "quaternion    [1,1,1,0]"])
        self.assertIn("\nrotation      0 degrees, with no axis\n", self.ok("identify", UNIT_CUBE))
        self.assertEqual(self.ok("identify", "1 0 0; 0 1 0; 0 0 1", "--grid", 1).splitlines()[-4:], [
            "N(O,1)        8",
            "plane normal  [1,1,1] with d = 1",
            "Ehrhart       1/2*t^2 + 3/2*t + 1",
            "points        3 lattice points: 0 interior, 3 on the boundary"])

    def test_the_frame_spans_the_solid_at_its_size(self):
        self.use(40)
        shown = self.json("show", "d39.3", "--scale", 6)
        self.assertEqual(geometry.settle(geometry.figure("octahedron", shown["frame"])),
                         geometry.settle(shown["vertices"]))
        self.assertEqual((shown["sigma"], shown["rotation_axis"]), (39, [1, 1, 1]))


class Functions(Case):
    def setUp(self):
        super().setUp()
        self.use(500)

    def rows(self, sql):
        return [tuple(row.values()) for row in self.json("sql", "-", input=sql)]

    def test_the_published_table_of_rotations(self):
        rows = self.rows("SELECT DISTINCT d, rotation_angle(vertices), '' || rotation_axis(vertices) "
                         "FROM octahedra WHERE d BETWEEN 3 AND 49 ORDER BY 1, 2, 3")
        for (d, angle, axis), row in zip(rows, data("rotations.tsv"), strict=True):
            self.assertEqual((d, axis), (int(row["sigma"]), row["axis"]))
            self.assertAlmostEqual(angle, float(row["angle"]), delta=0.01)
        self.assertEqual(self.rows(f"SELECT rotation_angle('{UNIT_CUBE}'), rotation_axis('{UNIT_CUBE}')"),
                         [(0, None)])

    def test_the_sums_of_project_euler_579(self):
        """The dual cube is twice the cube of a frame. The query halves it, and places each dilation."""
        for n, total in {1: 8, 2: 91, 4: 1878, 5: 5832, 10: 387003, 50: 29948928129}.items():
            self.assertEqual(self.rows(f"""
                WITH RECURSIVE factors (t) AS (SELECT 1 UNION ALL SELECT t + 1 FROM factors WHERE t < {n}),
                corners AS (
                    SELECT label, orientations, json_extract(value, '$[0]') / 2.0 AS x,
                           json_extract(value, '$[1]') / 2.0 AS y, json_extract(value, '$[2]') / 2.0 AS z
                    FROM octahedra, json_each(dual_cube(vertices)) WHERE d <= {n}),
                cubes AS (
                    SELECT orientations, max(x) - min(x) AS x, max(y) - min(y) AS y, max(z) - min(z) AS z,
                           json_group_array(json_array(CAST(x + 999 AS INT), CAST(y + 999 AS INT),
                                                       CAST(z + 999 AS INT))) AS vertices
                    FROM corners GROUP BY label)
                SELECT sum(orientations * lattice_points(vertices, t)
                           * ({n} + 1 - t * x) * ({n} + 1 - t * y) * ({n} + 1 - t * z))
                FROM cubes, factors WHERE t * max(x, y, z) <= {n}"""), [(total,)])

    def test_the_largest_figures(self):
        figures = huge_figures()[::5]
        rows = self.rows("SELECT '' || ehrhart(value), lattice_points(value), lattice_points(value, 1000) "
                         f"FROM json_each('{json.dumps(figures, indent=1)}')")
        for points, (polynomial, *counts) in zip(figures, rows, strict=True):
            expected = geometry.ehrhart(points)
            self.assertEqual(json.loads(polynomial), list(map(str, expected)))
            self.assertEqual(list(map(int, counts)),
                             [sum(c * t**i for i, c in enumerate(expected)) for t in (1, 1000)])

    def test_the_dual_cube_is_that_of_show_in_any_order_of_the_points(self):
        shown = self.json("show", "d39.2")
        points = json.dumps(random.Random(1).sample(shown["vertices"], 6), indent=2)
        self.assertEqual(json.loads(self.rows(f"SELECT '' || dual_cube('{points}')")[0][0]),
                         shown["dual_cube"])

    def test_types_of_results(self):
        self.assertEqual(
            self.rows(f"""SELECT typeof(lattice_points('{UNIT_CUBE}', 2097150)),
                                 lattice_points('{UNIT_CUBE}', 2097151), lattice_points('{UNIT_CUBE}', 0),
                                 lattice_points('{UNIT_CUBE}', NULL), ehrhart(NULL)"""),
            [("integer", str(2**63), 1, None, None)])

    def test_what_cannot_be_answered_exactly_is_an_error(self):
        triangle = "[[1,0,0],[0,1,0],[0,0,%s]]"
        for vertices, part in (
            *((triangle % z, "JSON list") for z in
              ("1.00000000000000000001", "1.5", "1e0", "01", "+1", "-", '"1"', "null", "", "1,0", "1]")),
            *((text, "JSON list") for text in ("", "{}", "[1,2,3]", (triangle % 1)[:-1], triangle % "1],[")),
            *((triangle % z, "beyond the limit") for z in (10**9 + 1, -2**63, 2**64 + 1)),
            (triangle % 2, "distances differ"), ("[]", "found 0 points"), ("[[1,2,3]]", "found 1 point"),
            (json.dumps([[i, 0, 0] for i in range(9)]), "more than 8 points"),
        ):
            self.refused(("sql", f"SELECT ehrhart('{vertices}')"), 1, part)
        for call, part in (
            ("ehrhart(7)", "JSON list"), (f"ehrhart('{triangle % 1}' || char(0))", "NUL"),
            (f"dual_cube('{UNIT_CUBE}')", "an octahedron"), (f"rotation_angle('{triangle % 1}')", "a solid"),
            (f"rotation_axis('{triangle % 1}')", "a solid"),
            (f"lattice_points('{UNIT_CUBE}', -1)", "negative"),
            (f"lattice_points('{UNIT_CUBE}', 1.5)", "integers"),
            (f"lattice_points('{UNIT_CUBE}', {10**13})", "overflow"),
        ):
            self.refused(("sql", f"SELECT {call}"), 1, part)
