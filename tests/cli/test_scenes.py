"""--view, --dual and --overlay, against a projection and a ray tracer that are written here."""

import itertools
import math
import re
from xml.etree import ElementTree

import plain_geometry as geometry
from plain_geometry import cross, dot, minus
from test_drawings import PAGE_HEIGHT, PAGE_WIDTH, Drawn, edges, numbers, texts, title

TRIANGLE = [(0, 2, 2), (5, 7, 0), (7, 0, 1)]
OC2 = [(0, 0, 1), (0, 3, 4), (1, 4, 0), (3, 0, 4), (4, 1, 0), (4, 4, 3)]
GLASS = "#1d7a55"
CUBES = "--shape cube --fits 3 --in octahedron --copies"
SQUARES = "--shape square --fits 2 --in tetrahedron --copies"
VIEWS = [(azimuth, elevation) for azimuth in (-160, -70.5, 0, 25, 90, 115, 340)
         for elevation in (-90, -35, 0, 20, 70)]


def corners(polygon):
    return [tuple(map(float, pair.split(","))) for pair in polygon.get("points").split()]


def weights(triangle, spot):
    """The barycentric coordinates of a spot that is inside a triangle, or None."""
    areas = [(a[0] - spot[0]) * (b[1] - spot[1]) - (a[1] - spot[1]) * (b[0] - spot[0])
             for a, b in zip(triangle[1:] + triangle[:1], triangle[2:] + triangle[:2])]
    if abs(sum(areas)) > 1e-6 and all(area / sum(areas) >= 0 for area in areas):
        return [area / sum(areas) for area in areas]


def is_between(spot, a, b):
    """Whether a spot is on the segment from a to b, to within the rounding of the file."""
    run, offset = minus(b[:2], a), minus(spot[:2], a)
    share = min(1, max(0, dot(run, offset) / (dot(run, run) or 1)))
    return math.dist(offset, [share * x for x in run]) < 0.3


def grid_corners(grid, n):
    return [tuple(n * x for x in point) for point in geometry.MODELS[grid]]


SLANTED = {CUBES: grid_corners("octahedron", 3), SQUARES: grid_corners("tetrahedron", 2)}


def panels(svg):
    """Each picture of a gallery as a drawing of its own, with the page's caption."""
    found = []
    for element in svg:
        if element.get("fill") == svg.find("{*}polygon").get("fill"):  # each box starts with the same wall
            found.append(ElementTree.Element("g"))
            found[-1].extend(svg.findall("{*}text[@font-size='11.5']"))
        if found:
            found[-1].append(element)
    return found


class Projection:
    """Takes a point to (x, y, nearness), for the view in the caption and the box around `points`.
    The place and scale of the box are read from its three walls, which are the first polygons."""

    def __init__(self, svg, points):
        self.caption = " ".join(text.text for text in svg.findall("{*}text[@font-size='11.5']"))
        self.view = tuple(map(float, re.match(r"view (\S+)°, (\S+)°", self.caption).groups()))
        azimuth, elevation = map(math.radians, self.view)
        self.front = (math.cos(azimuth) * math.cos(elevation), math.sin(azimuth) * math.cos(elevation),
                      math.sin(elevation))
        self.right = (-math.sin(azimuth), math.cos(azimuth), 0)
        self.down = cross(self.right, self.front)
        self.box = list(itertools.product(*((min(axis), max(axis)) for axis in zip(*points))))
        self.walls = [corners(wall) for wall in svg.findall("{*}polygon")[:3]]
        xs, ys = zip(*sum(self.walls, []))
        self.middle = [sum(axis) / 8 for axis in zip(*self.box)]
        self.origin = ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2, 0)
        self.scale = (max(xs) - self.origin[0]) / max(dot(self.right, minus(p, self.middle))
                                                      for p in self.box)

    def __call__(self, point):
        return tuple(start + self.scale * dot(direction, minus(point, self.middle))
                     for start, direction in zip(self.origin, (self.right, self.down, self.front)))


class Scenes(Drawn):
    def assert_spots(self, found, expected):
        """The two sets are the same on the page, to within the rounding of the file."""
        for some, others in ((found, expected), (expected, found)):
            for spot in some:
                self.assertLess(min(math.dist(spot[:2], other[:2]) for other in others), 0.3)

    def assert_edges(self, lines, figure, project):
        pairs = geometry.edges(figure)
        self.assertEqual(len(lines), len(pairs))
        self.assert_spots([((x1 + x2) / 2, (y1 + y2) / 2) for x1, y1, x2, y2 in lines],
                          [project([(x + y) / 2 for x, y in zip(*pair)]) for pair in pairs])

    def test_every_direction_of_view(self):
        for view, figure in itertools.product(VIEWS, (OC2, TRIANGLE)):
            with self.subTest(view=view, figure=figure):
                svg = self.draw("identify", figure, "--view", "%s,%s" % view)
                project = Projection(svg, figure)
                self.assertEqual(project.view, view)
                self.assert_edges(edges(svg), figure, project)
                self.check_labels(svg)
                self.assertLessEqual(int(svg.get("height")), PAGE_HEIGHT / 2)

                directions = {"right": project.right, "down": project.down, "front": project.front}
                for word, opposite in (("left", "right"), ("up", "down"), ("back", "front")):
                    directions[word] = minus((0, 0, 0), directions[opposite])
                words = re.search(r"x (\w+), y (\w+), z (\w+);", project.caption).groups()
                for axis, word in enumerate(words):
                    self.assertGreater(directions[word][axis], 0.5)

                if min(map(abs, project.front)) < 1e-9:
                    continue  # of two walls that are seen edge on, neither is the far one
                farthest = min(project.box, key=lambda corner: project(corner)[2])
                for axis, wall in enumerate(project.walls):
                    self.assert_spots(wall, [project(p) for p in project.box if p[axis] == farthest[axis]])
                if figure is TRIANGLE:
                    self.assert_spots(corners(svg.findall("{*}polygon")[3]),
                                      [project((x, y, farthest[2])) for x, y, _ in figure])
                else:
                    near = [face for normal, face in geometry.facets(figure).items()
                            if dot(normal, project.front) > 0]
                    self.assertEqual([line.get("stroke-dasharray") is None
                                      for line in svg.findall("{*}line[@stroke-width]")],
                                     [any(face >= set(edge) for face in near)
                                      for edge in geometry.edges(figure)])

    def test_the_view_in_the_caption_gives_the_same_picture(self):
        for words in (("show", "d3.1", "--shape", "cube"), ("list", "--d", 39), ("identify", TRIANGLE)):
            automatic = self.ok(*words, "--format", "svg")
            view = ",".join(re.search(r"view (\S+)°, (\S+)°", automatic).groups())
            self.assertEqual(self.ok(*words, "--format", "svg", "--view", view), automatic)
            self.assertNotEqual(self.ok(*words, "--format", "svg", "--view", "100,10"), automatic)

    def test_a_tilted_cube_does_not_look_upright(self):
        for label in ("d3.1", "d7.1", "d9.1", "d11.1", "d13.1"):
            for x1, y1, x2, y2 in edges(self.draw("show", label, "--shape", "cube")):
                self.assertGreater(abs(x2 - x1), abs(y2 - y1) * math.tan(math.radians(10)), label)

    def test_a_copy_has_the_outline_of_its_grid_around_it(self):
        for grid, n in (("tetrahedron", 2), ("octahedron", 1)):
            svg = self.draw(*f"list --shape triangle --fits {n} --in {grid} --copies --limit 1".split())
            corners = grid_corners(grid, n)
            project = Projection(svg, corners)
            lines = [numbers(line, "x1", "y1", "x2", "y2") for line in svg.findall("{*}line")]
            for a, b in itertools.combinations(corners, 2):
                ends = [(*project(p)[:2], *project(q)[:2]) for p, q in ((a, b), (b, a))]
                self.assertEqual(any(math.dist(line, end) < 0.5 for line in lines for end in ends),
                                 (a, b) in geometry.edges(corners))

    def test_no_face_of_a_slanted_grid_is_seen_edge_on(self):
        lines = [(CUBES, 6), (SQUARES, 6)]
        lines += [(f"--shape {shape} --fits {n} --in {grid} --copies --limit 4", 4)
                  for shape in geometry.MODELS for grid, n in (("tetrahedron", 6), ("octahedron", 3))]
        for line, degrees in lines:
            front = Projection(self.draw("list", *line.split()), OC2).front
            least = min(abs(dot(front, normal)) for normal in geometry.NORMALS) / math.sqrt(3)
            self.assertGreater(math.degrees(math.asin(least)), degrees, line)

    def test_a_slanted_grid_is_glass_in_front_of_its_copy(self):
        for (line, outline), view in itertools.product(SLANTED.items(), ((), ("--view", "140,-30"))):
            pictures = panels(self.draw("list", *line.split(), *view))
            for picture, row in zip(pictures, self.json("list", *line.split()), strict=True):
                project = Projection(picture, outline)
                glass = picture.findall(f"{{*}}line[@stroke='{GLASS}']")
                self.assert_edges(edges(picture)[:-len(glass)], list(map(tuple, row["vertices"])), project)
                self.assert_edges(edges(picture)[-len(glass):], outline, project)
                self.assertLess(list(picture).index(picture.findall("{*}polygon")[-1]),
                                list(picture).index(glass[0]))
                near = [face for normal, face in geometry.facets(outline).items()
                        if dot(normal, project.front) > 0]
                self.assertEqual([edge.get("stroke-dasharray") is None for edge in glass],
                                 [any(face >= set(edge) for face in near)
                                  for edge in geometry.edges(sorted(outline))])

    def test_a_polygon_in_a_slanted_grid_casts_its_shadow(self):
        picture = panels(self.draw("list", *SQUARES.split()))[0]
        project = Projection(picture, SLANTED[SQUARES])
        square = self.json("list", *SQUARES.split())[0]["vertices"]
        shadow = picture.findall("{*}polygon")[3]
        self.assert_spots(corners(shadow), [project((x, y, 0)) for x, y, _ in square])

    def test_the_coordinates_under_a_copy_are_those_of_the_vertex_with_the_dot(self):
        for line, grid in (*SLANTED.items(), ("--fits 3 --copies", grid_corners("cube", 3)),
                           ("--shape square --fits 2x3x0 --copies", [(0, 0, 0), (2, 3, 0)])):
            svg = self.draw("list", *line.split())
            for picture, row in zip(panels(svg), self.json("list", *line.split()), strict=True):
                project, vertex = Projection(picture, grid), tuple(row["vertices"][0])
                self.assertEqual(texts(picture)[-1], "at (%d,%d,%d)" % vertex)
                self.assert_spots([numbers(mark, "cx", "cy") for mark in picture.findall("{*}circle")],
                                  [project(vertex)])
                self.assertIn("the coordinates are those of the vertex with a dot", project.caption)
        self.assertEqual(self.draw("list", "--fits", 3).findall("{*}circle"), [])

    def test_a_tilted_cube_in_a_gallery_does_not_look_upright(self):
        def angle(edge):
            return math.degrees(math.atan2(edge[3] - edge[1], edge[2] - edge[0]))

        for words in ((5, "--dilations"), (7, "--dilations"), (12, "--dilations"), (13,), (30,)):
            rows = self.json("list", "--shape", "cube", "--fits", *words)
            drawn = edges(self.draw("list", "--shape", "cube", "--fits", *words))
            axes = list(map(angle, drawn[:12]))  # the first cube is upright
            for i, row in enumerate(rows):
                lean = max(min(abs((angle(edge) - axis + 90) % 180 - 90) for axis in axes)
                           for edge in drawn[12 * i:12 * i + 12])
                self.assertEqual(lean > 8, row["label"] != "d1.1", (words, row["label"]))

    def test_the_vertices_are_the_centres_of_the_faces_of_the_dual_cube(self):
        large = [tuple(500000000 * (x - 2) for x in point) for point in OC2]
        for figure in (geometry.figure("octahedron", geometry.frame(1, 0, 0, 0)), OC2, large):
            svg = self.draw("identify", figure, "--dual")
            points = [tuple(map(int, text[1:-1].split(","))) for text in texts(svg) if text[0] == "("]
            octahedron, cube = points[:6], points[6:]
            self.assertEqual(octahedron, sorted(figure))
            self.assertEqual(sorted(tuple(map(sum, zip(*face))) for face in geometry.facets(cube).values()),
                             [tuple(4 * x for x in point) for point in octahedron])
            project = Projection(svg, cube)
            self.assert_edges(edges(svg)[:12], octahedron, project)
            self.assert_edges(edges(svg)[12:], cube, project)
            self.check_labels(svg)
            self.assertLessEqual(int(svg.get("width")), PAGE_WIDTH)
        self.assertEqual(title(self.draw("show", "d3.1", "--dual")),
                         "d3.1 in its dual cube: sides 3√2 and 6, box 10×10×10")
        self.assertEqual(len(edges(self.draw("show", "d3.1", "--dual", "--orbit"))), 4 * 24)

    def check_compound(self, svg, images):
        """Wherever a ray meets the images, the picture has the colour that the key gives the nearest."""
        project = Projection(svg, images[0])
        owners, pieces, number = {}, [], -2
        for polygon in svg.findall("{*}polygon"):
            fill = polygon.get("fill")
            number += fill == svg.find("{*}polygon").get("fill")  # each box starts with the same wall
            if fill.startswith("rgb") and number < 0:
                pieces.append((fill, corners(polygon)))
            elif fill.startswith("rgb"):
                self.assertEqual(owners.setdefault(fill, number), number)
        self.assertEqual(number + 1, len(images))
        triangles = [(i, triangle) for i, image in enumerate(images)
                     for triangle in itertools.combinations(map(project, image), 3)]

        def nearest(spot):
            hits = [(dot(shares, [z for _, _, z in triangle]), i) for i, triangle in triangles
                    if (shares := weights(triangle, spot))]
            return {i for z, i in hits if z > max(hits)[0] - 1e-6} or {None}

        for x, y in itertools.product(range(-195, 200, 30), repeat=2):
            spot = (project.origin[0] + x + y / 31, project.origin[1] + y + x / 37)
            shown = next((owners[fill] for fill, piece in reversed(pieces)
                          if any(weights([piece[0], *side], spot) for side in zip(piece[1:], piece[2:]))),
                         None)
            if shown not in nearest(spot):  # then a border must be within the rounding of the file
                self.assertTrue(any(shown in nearest((spot[0] + dx, spot[1] + dy))
                                    for dx in (-0.2, 0.2) for dy in (-0.2, 0.2)), spot)

    def test_an_overlay_shows_the_nearest_image_at_each_spot(self):
        for figure, view in ((OC2, ()), (OC2, ("--view", "0,0")), (OC2, ("--view", "-130,-40")),
                             (TRIANGLE, ()), (geometry.figure("cube", geometry.frame(1, 1, 1, 0)), ()),
                             (geometry.figure("cube", geometry.frame(2, 1, 0, 0)), ()),
                             ([(0, 0, 0), (1, 4, 9), (4, 9, 1), (9, 1, 4)], ()),
                             ([(0, 0, 11), (3, 20, 24), (21, 4, 0), (24, 24, 13)], ()),
                             ([(0, 1, 0), (1, 3, 0), (2, 0, 0), (3, 2, 0)], ()),
                             (geometry.MODELS["hexagon"], ())):
            with self.subTest(figure=figure, view=view):
                svg = self.draw("identify", figure, "--orbit", "--overlay", *view)
                self.check_compound(svg, geometry.box_orbit(figure))
                self.assertLessEqual(int(svg.get("width")), PAGE_WIDTH)
                self.assertLessEqual(int(svg.get("height")), PAGE_HEIGHT)

    def test_an_overlay_has_no_line_that_a_body_hides(self):
        svg, images = self.draw("identify", OC2, "--orbit", "--overlay"), geometry.box_orbit(OC2)
        project = Projection(svg, OC2)
        lines = [(line[:2], line[2:]) for line in edges(svg)]
        triangles = [t for image in images for t in itertools.combinations(map(project, image), 3)]
        for a, b in (edge for image in images for edge in geometry.edges(image)):
            along = [line for line in lines if all(is_between(end, project(a), project(b)) for end in line)]
            for share in (0.113, 0.371, 0.619, 0.883):
                *spot, z = project([x + share * (y - x) for x, y in zip(a, b)])
                cover = max(dot(shares, [p[2] for p in t]) if (shares := weights(t, spot)) else z
                            for t in triangles)
                drawn = any(is_between(spot, *line) for line in along)
                self.assertEqual(drawn, cover < z + 1e-6, (a, b, share))

    def test_one_image_needs_no_overlay(self):
        words = ("show", "d1.1", "--orbit", "--format", "svg")
        self.assertEqual(self.ok(*words, "--overlay"), self.ok(*words))

    def test_an_option_without_effect_is_refused_with_advice_that_works(self):
        for line in ("show d3.1 --view 1,2", "list --d 3 --view -1,2 --format csv", "show d3.1 --dual",
                     "show d3.1 --overlay", "show d3.1 --overlay --format svg", "count 1..9 --bare",
                     "show d3.1 --overlay --orbit --format off", "list --copies"):
            result = self.octdb(*line.split())
            self.assert_error(result, 2, "has no effect")
            self.ok(*line.split(), *result.stderr.split("end the command with")[1].replace("N", "3").split())
        self.use()  # bad usage comes before a missing catalog
        self.refused(("show", "d3.1", "--shape", "cube", "--dual", "--format", "svg"), 2, "drop it", "cube")
        self.refused(("identify", TRIANGLE, "--dual", "--format", "svg"), 2, "drop it", "triangle")
        for command in (("show", "d3.1"), ("identify", "missing.txt"), ("list",)):
            self.refused((*command, "--format", "svg", "--view", "0,91"), 2, "out of range")
            self.refused((*command, "--format", "svg", "--view", "nan,0"), 2, "not two numbers")
