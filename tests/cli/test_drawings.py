"""The SVG drawings of `show` and `list`, and the plot of `count`."""

import itertools
import math
import re
from xml.etree import ElementTree

from harness import SOLIDS, Case, data, paper_terms

PAGE_WIDTH = 750  # at 16 cm, its 13-pixel type has about 8 points
PAGE_HEIGHT = 1100


def numbers(element, *names):
    return [float(element.get(name)) for name in names]


def texts(svg):
    return [text.text for text in svg.findall("{*}text")]


def title(svg):
    return svg.find("{*}title").text


def heading(svg):
    """The lines of the title as they are printed."""
    return " ".join(text.text for text in svg.findall("{*}text[@font-size='15']"))


def edges(svg):
    """Only a figure's lines have a width of their own, and only its edges are opaque as well."""
    return [numbers(line, "x1", "y1", "x2", "y2") for line in svg.findall("{*}line[@stroke-width]")
            if line.get("stroke-opacity") is None]


def crosses(edge, rectangle):
    """Cuts the edge down to its part between each two opposite sides of the rectangle."""
    low, high = 0, 1
    for i in (0, 1):
        run = edge[i + 2] - edge[i] or 1e-9
        ends = sorted((side - edge[i]) / run for side in (rectangle[i], rectangle[i] + rectangle[i + 2]))
        low, high = max(low, ends[0]), min(high, ends[1])
    return low <= high


def gap(spot, rectangle):
    return math.hypot(*(max(0, rectangle[i] - spot[i], spot[i] - rectangle[i] - rectangle[i + 2])
                        for i in (0, 1)))


class Drawn(Case):
    def setUp(self):
        super().setUp()
        self.use(500)

    def draw(self, *words):
        return ElementTree.fromstring(self.ok(*words, "--format", "svg", text=False))

    def check_labels(self, svg):
        labels = [numbers(rect, "x", "y", "width", "height") for rect in svg.findall("{*}rect")]
        page = list(map(float, svg.get("viewBox").split()))
        lines = edges(svg)
        for x, y, width, height in labels:
            self.assertEqual((gap((x, y), page), gap((x + width, y + height), page)), (0, 0))
            self.assertFalse(any(crosses(edge, (x - 2, y - 2, width + 4, height + 4)) for edge in lines))
        for a, b in itertools.combinations(labels, 2):
            self.assertTrue(any(a[i] + a[i + 2] <= b[i] or b[i] + b[i + 2] <= a[i] for i in (0, 1)))

        # A label is nearest to its own vertex, or a leader joins the two.
        dots = [numbers(dot, "cx", "cy") for dot in svg.findall("{*}circle")]
        leaders = [numbers(line, "x1", "y1", "x2", "y2") for line in svg.findall("{*}line[@class='leader']")]
        for dot, label in zip(dots, labels, strict=True):
            if not any(leader[:2] == dot and gap(leader[2:], label) < 0.5 for leader in leaders):
                self.assertEqual(min(gap(other, label) for other in dots), gap(dot, label))


class Drawings(Drawn):
    def test_every_edge_is_there_and_no_label_crosses_one(self):
        requests = [(row["label"], *words) for row in data("classes.tsv") for words in ((), ("--orbit",))]
        for words in requests + [("d499.3", "--orbit"), ("d499.7", "--scale", 1000000, "--orbit")]:
            with self.subTest(words):
                svg, shown = self.draw("show", *words), self.json("show", *words)
                solids = shown.get("orbit", [shown["vertices"]])
                self.assertEqual([text for text in texts(svg) if text[0] == "("],
                                 ["(%d,%d,%d)" % tuple(point) for solid in solids for point in solid])
                self.assertEqual(len(edges(svg)), 12 * len(solids))
                self.assertGreaterEqual(len(svg.findall("{*}line[@stroke-dasharray]")), 3 * len(solids))
                self.assertEqual(len(svg.findall("{*}polygon")), (3 + 4) * len(solids))  # walls, faces
                self.check_labels(svg)
                self.assertLessEqual(int(svg.get("width")), PAGE_WIDTH)
                if "--scale" not in words:
                    self.assertLessEqual(int(svg.get("height")), PAGE_HEIGHT)

    def test_every_shape_alone_and_with_its_orbit(self):
        for shape, side2, sides, named in (("cube", 49, 12, "cube d7.1: side 7, box 11×11×11"),
                                           ("tetrahedron", 50, 6, "tetrahedron d5.1: side 5√2, box 7×7×5"),
                                           ("triangle", 54, 3, "triangle: side 3√6, box 7×7×2"),
                                           ("square", 13, 4, "square: side √13, box 5×5×0"),
                                           ("hexagon", 14, 6, "hexagon: side √14, box 6×6×6")):
            row, = self.json("list", "--shape", shape, "--side2", side2)
            points = str([[x - 1000, y + 7, z] for x, y, z in row["vertices"]])
            self.assertEqual(texts(self.draw("identify", points))[0], named)
            for words in ((), ("--orbit",)):
                svg, found = self.draw("identify", points, *words), self.json("identify", points, *words)
                figures = found.get("orbit", [found["vertices"]])
                self.assertEqual([text for text in texts(svg) if text[0] == "("],
                                 ["(%d,%d,%d)" % tuple(point) for figure in figures for point in figure])
                self.assertEqual(len(edges(svg)), sides * len(figures))
                self.check_labels(svg)
                self.assertLessEqual(int(svg.get("width")), PAGE_WIDTH)

    def test_copies_are_drawn_where_they_lie(self):
        svg = self.draw("list", "--fits", 4, "--copies")
        self.assertEqual(texts(svg)[0], "32 regular octahedra in {0..4}³")
        self.assertEqual(texts(svg)[3:57:2],
                         ["at (%d,%d,%d)" % p for p in itertools.product(range(3), range(1, 4), range(1, 4))])
        self.assertEqual(len(edges(svg)), 12 * 32)

    def test_a_copy_that_would_be_a_speck_in_its_grid_is_enlarged(self):
        svg = self.draw("list", "--fits", 100, "--copies", "--limit", 1)
        self.assertIn("enlarged", texts(svg))
        self.assertIn("own scales and grid lines, in their own boxes", " ".join(texts(svg)))
        self.assertGreater(max(math.dist(edge[:2], edge[2:]) for edge in edges(svg)), 24)

    def test_bare_leaves_out_only_the_title_and_the_caption(self):
        for words, expected in (
            (("show", "d13.2"), "d13.2: side 13√2, box 26×24×24"),
            (("show", "d3.1", "--orbit", "--scale", 2), "d3.1 × 2: ω = 4 in the box 8×8×8"),
            (("show", "d3.1", "--orbit", "--overlay"), "d3.1: ω = 4 in the box 4×4×4"),
            (("list", "--d", "1..5"), "3 classes of irreducible regular octahedra with sides √2 to 5√2"),
        ):
            full, bare = self.draw(*words), self.draw(*words, "--bare")
            self.assertEqual(texts(full)[0], expected)
            self.assertIn("grid lines", texts(full)[1])
            self.assertEqual((texts(bare), edges(bare)), (texts(full)[2:], edges(full)))
            self.assertLess(int(bare.get("height")), int(full.get("height")))
            self.refused((*words, "--bare"), 2, "--bare", "svg")

    def test_a_gallery_has_the_listed_solids_side_by_side_and_large_enough(self):
        for words in (("--d", 39), ("--d", "1..9", "--dilations"), ("--d", 495), ("--d", "1..39")):
            svg, rows = self.draw("list", *words, "--bare"), self.json("list", *words)
            lines = "\n".join(texts(svg)).replace("\nenlarged", "!").splitlines()
            enlarged = [line.endswith("!") for line in lines[1::2]]
            self.assertEqual("own scales" in " ".join(texts(self.draw("list", *words))), any(enlarged))
            self.assertEqual(lines[::2],
                             [f"{row['label']} × {row.get('t', 1)}".removesuffix(" × 1") for row in rows])
            self.assertEqual([line.rstrip("!") for line in lines[1::2]],
                             ["{box_x}×{box_y}×{box_z}".format(**row) for row in rows])
            self.assertLessEqual(int(svg.get("width")), PAGE_WIDTH)
            self.assertLessEqual(int(svg.get("height")), PAGE_HEIGHT)

            # From any direction, the squares of the edges' pictures add up to 16 d^2.
            solids = [edges(svg)[12 * i:12 * i + 12] for i in range(len(rows))]
            sizes = [math.sqrt(sum(math.dist(e[:2], e[2:]) ** 2 for e in solid)) / 4 for solid in solids]
            scale = sizes[-1] / rows[-1]["d"]
            for size, row, is_enlarged in zip(sizes, rows, enlarged):
                self.assertTrue(is_enlarged or abs(size - scale * row["d"]) < 0.3)
            spans = [[[x for edge in solid for x in edge[i::2]] for i in (0, 1)] for solid in solids]
            self.assertGreater(min(max(max(axis) - min(axis) for axis in span) for span in spans), 47)
            for a, b in itertools.combinations(spans, 2):
                self.assertTrue(max(a[0]) < min(b[0]) or max(a[1]) < min(b[1]))

    def test_a_gallery_is_whole_or_says_why_not(self):
        for words in ((), ("--d", "1..41"), ("--limit", 37)):
            self.refused(("list", *words, "--format", "svg"), 1, "36", "--limit")
        for words, notice, count in ((("--limit", 36), "--limit cut", 36), (("--d", 40), "even d", 0)):
            result = self.octdb("list", *words, "--format", "svg", text=False)
            self.assertIn(notice, result.stderr.decode())
            self.assertEqual(len(edges(ElementTree.fromstring(result.stdout))), 12 * count)


def stated_limit(svg, name):
    limit, = (float(found[1]) for text in texts(svg) if (found := re.match(name + r" ≈ (\S+)", text)))
    return limit


class Plot(Case):
    def plot(self, *words):
        """The picture, the values along its curve, and those of its dashed lines, read off its axis."""
        svg = ElementTree.fromstring(self.ok("count", *words, "--format", "svg", text=False))
        logarithmic = any(re.match(r"a\(n\)/.*logarithmic", text) for text in texts(svg))
        warp, unwarp = (math.log, math.exp) if logarithmic else (float, float)
        ticks = svg.findall("{*}text[@text-anchor='end']")
        (y0, v0), (y1, v1) = [(float(t.get("y")) - 4, warp(float(t.text))) for t in (ticks[0], ticks[-1])]

        def value(y):
            return unwarp(v0 + (float(y) - y0) * (v1 - v0) / (y1 - y0))

        heights = [float(point.split(",")[1]) for point in svg.find("{*}polyline").get("points").split()]
        self.assertGreater(max(heights) - min(heights), 0.2 * float(svg.find("{*}rect").get("height")))
        dashed = svg.findall("{*}line[@stroke-dasharray]")
        return svg, list(map(value, heights)), [value(line.get("y1")) for line in dashed]

    def test_the_terms_of_the_paper_are_to_scale(self):
        self.use(100)
        svg, values, _ = self.plot("0..100")
        self.assertEqual(title(svg), "a(n) counts the regular octahedra in {0..n}³, for n = 1 to 100")
        self.assertLessEqual({"n", "a(n)/n⁵", "100"}, set(texts(svg)))
        terms = [tuple(map(int, line.split())) for line in paper_terms().splitlines()[1:]]  # a(1) is 0
        for (n, count), value in zip(terms, values, strict=True):
            self.assertAlmostEqual(value, count / n**5, delta=2e-5)
        self.assertEqual(texts(self.plot("0..100", "--bare")[0]), texts(svg)[1:])

    def test_the_line_is_where_the_counts_of_a_solid_go(self):
        self.use(500)
        far = data("counts.tsv")[-1]
        for solid, plural in zip(SOLIDS, ("octahedra", "cubes", "tetrahedra")):
            svg, values, (line, _) = self.plot("1..500", "--shape", solid)
            limit = int(far[plural]) / (int(far["n"]) + 1) ** 5
            self.assertAlmostEqual(line / limit, 1, delta=0.002)
            self.assertAlmostEqual(stated_limit(svg, "limit"), limit, delta=1e-6)

    def test_a_polygon_is_divided_by_a_logarithm_too(self):
        rows = {int(row["n"]): row for row in data("polygons.tsv")}
        for shape in ("triangle", "square", "hexagon"):
            self.ok("build", "--upto", 10, "--counts-only", "--shape", shape)
            svg, values, _ = self.plot("1..10", "--shape", shape)
            counts = {n: int(row[shape + "s"]) for n, row in rows.items()}
            for n, value in zip(range(2, 11), values, strict=True):  # ln 1 is 0
                self.assertAlmostEqual(value * n**5 * math.log(n) / counts[n], 1, delta=0.003)
            low, high = (counts[n] / (n + 1) ** 5 for n in (10**4, 10**5))
            limit = stated_limit(svg, "conjectured limit")
            self.assertAlmostEqual(limit / ((high - low) / math.log(10)), 1, delta=1e-4)

    def test_a_far_limit_takes_no_height_from_the_data(self):
        self.use(500)
        svg, _, dashed = self.plot("490..500")
        self.assertEqual((dashed, texts(svg)[-1]), ([], "limit ≈ 0.01835075 ↓"))
        self.assertIn("<circle", self.ok("count", "1..2", "--format", "svg"))

    def test_a_long_range_makes_a_small_file(self):
        self.use("100000 --counts-only --solid octahedron")
        svg, values, _ = self.plot("0..100000")
        self.assertLessEqual({"n (logarithmic)", "1000", "10⁵"}, set(texts(svg)))
        self.assertLess(len(values), 1200)
