"""The title of a gallery is read as a claim, and held against a search from the definition."""

import itertools
import math
import re
from xml.etree import ElementTree

import plain_geometry as geometry
from harness import SOLIDS, Case
from plain_geometry import dot, minus
from test_drawings import PAGE_WIDTH, heading, texts, title
from test_figures import SHAPES, searched

NAMES = {"octahedron": "regular octahedr(?:on|a)", "cube": "cubes?",
         "tetrahedron": "regular tetrahedr(?:on|a)", "triangle": "equilateral triangles?",
         "square": "squares?", "hexagon": "regular hexagons?"}
SIDE = r"\d*√?\d+"
CLAIM = (r"(?P<first>The first)? ?(?P<count>\d+|No)? (?P<classes>class(?:es)? of )?"
         r"(?P<irreducible>irreducible )?%s(?: with the k-value (?P<k>\d+))?"
         rf"(?: (?:with|and) (?:sides? |a side of at least )(?P<low>{SIDE})"
         rf"(?:(?: to | and at most )(?P<high>{SIDE}))?)?"
         r"(?: (?P<grid>in|that fit in) \{0\.\.(?P<fits>\d+)\}³)?(?:, (?P<end>.*))?")
ENDS, GAPS = "where the catalog ends", "except for the sides that the catalog lacks"


def squared(side):
    factor, _, root = side.partition("√")
    return int(factor or 1) ** 2 * int(root or 1)


def k_values(shape, points, d):
    """The faces of the octahedron on a frame are normal to the diagonals of the frame's cube."""
    normals = geometry.facets(points)
    if shape == "cube":
        normals = [v for a, b in itertools.combinations(points, 2) for v in [minus(a, b)]
                   if dot(v, v) == 3 * dot(*2 * [minus(*geometry.edges(points)[0])])]
    return {d // math.isqrt(dot(n, n) // math.gcd(*n) ** 2 // 3) for n in normals}


class Titles(Case):
    def gallery(self, *words):
        """A fixed view saves the search for one."""
        return ElementTree.fromstring(self.ok("list", *words, "--format", "svg", "--view", "20,20",
                                              text=False))

    def check(self, shape, classes, given, end, covered):
        factor = 1 if shape in ("cube", "square") else 2
        bounds = [tuple(factor * d * d for d in given["--d"])] if "--d" in given else []
        bounds += [given["--side2"]] if "--side2" in given else []
        if not bounds and "--fits" not in given:
            bounds = [(factor, factor * max(covered) ** 2)]
        else:
            end = None
        sides = (max(factor, *(b[0] for b in bounds)), min(b[1] for b in bounds)) if bounds else None
        copies, fits = "--copies" in given, given.get("--fits")
        irreducible = not copies and "--dilations" not in given

        total = 0
        for (side2, t, m, *box, _, orientations, _), ks in classes:
            if ((not sides or sides[0] <= side2 <= sides[1]) and m <= (fits or m)
                    and (t == 1 or not irreducible) and given.get("--k", 0) in {0, *ks}
                    and (end != GAPS or math.isqrt(side2 // factor) in covered)):
                total += orientations * math.prod(fits + 1 - x for x in box) if copies else 1
        if total > 36:
            given = {"--limit": 36, **given}
        count = min(total, given.get("--limit", total))

        svg = self.gallery("--shape", shape, *(
            name if value is True else f"{name}=%d..%d" % value if type(value) is tuple else f"{name}={value}"
            for name, value in given.items()))
        claim = re.fullmatch(CLAIM % NAMES[shape], title(svg))
        self.assertTrue(claim, title(svg))
        self.assertEqual(
            (int((claim["count"] or "1").replace("No", "0")), bool(claim["first"]), not claim["classes"],
             bool(claim["irreducible"]), claim["k"] and int(claim["k"]), claim["fits"] and int(claim["fits"]),
             claim["low"] and (squared(claim["low"]), squared(claim["high"] or claim["low"])), claim["end"]),
            (count, count < total, copies, irreducible, given.get("--k"), fits, sides, end), title(svg))
        self.assertEqual(len(svg.findall("{*}text[@font-weight]")), count)
        self.assertEqual(heading(svg), title(svg))

    def test_every_combination_of_conditions_for_every_shape(self):
        values = {"--d": (2, 5), "--side2": (3, 20), "--fits": 5, "--k": 3, "--dilations": True,
                  "--copies": True, "--limit": 2}
        offered = set(re.findall(r"^  (--[\w-]+)", self.ok("list", "--help"), re.M))
        # test_grids has the titles of --in.
        self.assertEqual(offered - {"--shape", "--solid", "--db", "--format", "--bare", "--view", "--in"},
                         set(values), "a new condition needs its words in the title")
        for shape in SHAPES:
            solid, factor = shape in SOLIDS, 1 if shape in ("cube", "square") else 2
            rows = searched(shape, [factor * d * d for d in range(1, 10)] if solid else range(1, factor * 37))
            classes = [(row, k_values(shape, row[-1], math.isqrt(row[0] // factor) // row[1]) if solid
                        else ()) for row in rows]
            names = [name for name in values if solid or name not in ("--d", "--k")]
            subsets = [{name: values[name] for name in chosen} for size in range(len(names) + 1)
                       for chosen in itertools.combinations(names, size)
                       if "--fits" in chosen or "--copies" not in chosen]
            subsets += [{"--side2": (18, 18)}, {"--side2": (9, 18), "--limit": 1}, {"--limit": 0},
                        {"--fits": 2, "--limit": 36}] + solid * [{"--d": (5, 5), "--side2": (1, 9)}]
            self.use(6)
            for given in subsets:
                with self.subTest(shape=shape, given=given):
                    self.check(shape, classes, given, ENDS, range(1, 7))

            # A list of polygons stops at a gap in the catalog, and a list of solids passes over it.
            self.use(6, "--d 9")
            for given in subsets:
                if not given.keys() & {"--d", "--side2", "--fits"}:
                    with self.subTest(shape=shape, given=given, gaps=True):
                        self.check(shape, classes, given, GAPS if solid else ENDS,
                                   [*range(1, 7), *solid * [9]])

    def test_the_wording(self):
        self.use(500)
        for words, expected in (
            ("--fits 30", "11 classes of irreducible regular octahedra that fit in {0..30}³"),
            ("--d 39 --limit 2", "The first 2 classes of irreducible regular octahedra with side 39√2"),
            ("--d 39 --limit 3", "3 classes of irreducible regular octahedra with side 39√2"),
            ("--fits 6 --copies --limit 6", "The first 6 regular octahedra in {0..6}³"),
            ("--fits 2 --copies", "1 regular octahedron in {0..2}³"),
        ):
            self.assertEqual(title(self.gallery(*words.split())), expected)

    def test_a_long_title_is_broken_to_fit_the_page(self):
        self.use(500)
        for limit in (1, 36):
            svg = self.gallery("--shape", "tetrahedron", "--side2", "100003..499997", "--k", 13,
                               "--fits", 200000, "--limit", limit)
            self.assertEqual(heading(svg), title(svg))
            self.assertLessEqual(int(svg.get("width")), PAGE_WIDTH)
            self.assertNotEqual(texts(svg)[0], title(svg))
            for line in svg.findall("{*}text[@font-size='15']"):  # a letter is about half an em wide
                self.assertLess(len(line.text) * 7.5, int(svg.get("width")))
