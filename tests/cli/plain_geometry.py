"""Geometry straight from the definitions, to hold the program's rows against."""

import functools
import itertools
import math
from fractions import Fraction

ZERO = (0, 0, 0)
NORMALS = ((1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1))


def minus(a, b):
    return tuple(x - y for x, y in zip(a, b))


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def cross(a, b):
    return tuple(a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3))


def plus(*vectors):
    return tuple(map(sum, zip(*vectors)))


@functools.cache
def sphere(side2):
    root = math.isqrt(side2)
    return {image for x in range(root + 1) for y in range(x, root + 1)
            for z in [math.isqrt(max(0, side2 - x * x - y * y))] if x * x + y * y + z * z == side2
            for order in itertools.permutations((x, y, z))
            for image in itertools.product(*({a, -a} for a in order))}


def with_edge(shape, u):
    """From the definition: the figures that have the edge u, or for a hexagon that radius."""
    side2 = dot(u, u)
    right = [v for v in sphere(side2) if dot(u, v) == 0]
    sixty = [v for v in sphere(side2) if 2 * dot(u, v) == side2]
    if shape == "triangle":
        return [(ZERO, u, v) for v in sixty]
    if shape == "square":
        return [(ZERO, u, v, plus(u, v)) for v in right]
    if shape == "hexagon":
        return [(u, v, minus(v, u), minus(ZERO, u), minus(ZERO, v), minus(u, v)) for v in sixty]
    if shape == "tetrahedron":
        return [(ZERO, u, v, w) for v in sixty for w in sixty if 2 * dot(v, w) == side2]
    if shape == "cube":
        return [(ZERO, u, v, w, plus(u, v), plus(u, w), plus(v, w), plus(u, v, w))
                for v in right for w in right if dot(v, w) == 0]
    return [(ZERO, u, v, w, plus(u, w), minus(plus(u, w), v))
            for v in sixty for w in right if 2 * dot(v, w) == side2]


def box(points):
    return tuple(max(axis) - min(axis) for axis in zip(*points))


def settle(points):
    corner = [min(axis) for axis in zip(*points)]
    return tuple(sorted(minus(point, corner) for point in points))


def images(points):
    """The distinct images under the 48 symmetries, up to translation."""
    return {
        settle([tuple(sign * point[axis] for sign, axis in zip(signs, order)) for point in points])
        for order in itertools.permutations(range(3))
        for signs in itertools.product((1, -1), repeat=3)
    }


def box_orbit(points):
    wanted = tuple(sorted(box(points), reverse=True))
    return sorted(image for image in images(points) if box(image) == wanted)


def box_points(sides):
    return frozenset(itertools.product(*(range(side + 1) for side in sides)))


def grid_points(kind, n):
    if kind == "tetrahedron":
        return frozenset((b + c, a + c, a + b) for a, b, c in box_points([n] * 3) if a + b + c <= n)
    if kind == "octahedron":
        return frozenset(p for p in itertools.product(range(-n, n + 1), repeat=3) if sum(map(abs, p)) <= n)
    return box_points([n] * 3)


@functools.cache
def searched(shape, points):
    """From the definition: every figure with its vertices among the points, as a sorted tuple."""
    steps = {minus(a, b) for a in points for b in points if a != b}
    forms = {settle(found) for step in steps for found in with_edge(shape, step)}
    placed = (tuple(plus(start, minus(vertex, form[0])) for vertex in form)
              for form in forms if {minus(vertex, form[0]) for vertex in form[1:]} <= steps
              for start in points)
    return sorted(figure for figure in placed if points.issuperset(figure))


def octahedral_places(figure, n):
    """Slice by slice. In the plane x = a, the translations have y + z and y - z in two intervals."""
    low, high = ([pick(dot(normal, p) for p in figure) for normal in NORMALS] for pick in (min, max))
    first, last = [-n - x for x in low], [n - x for x in high]
    places = 0
    for a in range(-2 * n, 2 * n + 1):
        u = max(first[0] - a, a - last[1]), min(last[0] - a, a - first[1])
        v = max(first[2] + a, -a - last[3]), min(last[2] + a, -a - first[3])
        if u[0] <= u[1] and v[0] <= v[1]:
            places += sum(math.prod((end - odd) // 2 - (start - 1 - odd) // 2 for start, end in (u, v))
                          for odd in (0, 1))
    return places


def faces(points):
    """(k, a, b, c) for each pair of opposite faces of an octahedron, ascending."""
    side = min(dot(minus(points[0], p), minus(points[0], p)) for p in points[1:])
    found = []
    for p, q in itertools.combinations(points[1:], 2):
        u, v = minus(p, points[0]), minus(q, points[0])
        if dot(u, u) == dot(v, v) == 2 * dot(u, v) == side:
            normal = cross(u, v)
            normal = sorted(abs(x) // math.gcd(*normal) for x in normal)
            found.append((math.isqrt(3 * side // 2 // dot(normal, normal)), *normal))
    return sorted(found)


def frame(w, x, y, z):
    """The frame of a quaternion."""
    return [(w * w + x * x - y * y - z * z, 2 * (x * y - w * z), 2 * (x * z + w * y)),
            (2 * (x * y + w * z), w * w - x * x + y * y - z * z, 2 * (y * z - w * x)),
            (2 * (x * z - w * y), 2 * (y * z + w * x), w * w - x * x - y * y + z * z)]


MODELS = {
    "octahedron": [(1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0), (0, 0, 1), (0, 0, -1)],
    "cube": list(itertools.product((0, 1), repeat=3)),
    "tetrahedron": [(0, 0, 0), (1, 1, 0), (1, 0, 1), (0, 1, 1)],
    "triangle": [(1, 0, 0), (0, 1, 0), (0, 0, 1)],
    "square": [(0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0)],
    "hexagon": list(itertools.permutations((1, 0, -1))),
}


def figure(shape, rows):
    """A figure of this shape on a frame, with the middle of its box near the origin."""
    points = [[dot(multiples, column) for column in zip(*rows)] for multiples in MODELS[shape]]
    middle = [(min(axis) + max(axis)) // 2 for axis in zip(*points)]
    return [minus(point, middle) for point in points]


def edges(points):
    lengths = {(a, b): dot(minus(a, b), minus(a, b)) for a, b in itertools.combinations(points, 2)}
    return [pair for pair, length in lengths.items() if length == min(lengths.values())]


def facets(points):
    """The vertices of each face of a solid, by its primitive outer normal."""
    found = {}
    for a, b, c in itertools.permutations(points, 3):
        normal = cross(minus(b, a), minus(c, a))
        if all(dot(normal, minus(point, a)) <= 0 for point in points):
            found.setdefault(tuple(x // math.gcd(*normal) for x in normal), set()).update((a, b, c))
    return found


def lattice_area(polygon):
    """In cells of the lattice of its plane: a fan of triangles from one vertex to the edges."""
    apex = min(polygon)
    return Fraction(sum(math.gcd(*cross(minus(a, apex), minus(b, apex))) for a, b in edges(polygon)), 2)


def dedekind(p, q):
    """By the reciprocity law."""
    if q == 1:
        return 0
    return Fraction(p * p + q * q + 1, 12 * p * q) - Fraction(1, 4) - dedekind(q % p, p)


def edge_term(first, second):
    """What a lattice step along the edge between two faces adds to the linear coefficient."""
    u, n = [(1, 0, 0), (0, 1, 0), (0, 0, 1)], list(first)
    while sorted(map(abs, n)) != [0, 0, 1]:  # Euclid's algorithm, keeping n[i] = u[i] . first
        i, j = sorted((i for i in range(3) if n[i]), key=lambda i: abs(n[i]))[:2]
        u[j], n[j] = minus(u[j], [n[j] // n[i] * x for x in u[i]]), n[j] % n[i]
    q = math.gcd(*cross(first, second))
    p = sum(sign * dot(vector, second) for sign, vector in zip(n, u)) % q
    angle = Fraction(dot(first, second), 12 * q) * sum(Fraction(1, dot(v, v)) for v in (first, second))
    return Fraction(1, 4) - angle + dedekind(p, q)


def ehrhart(points):
    """The coefficients, from the faces and edges, in unbounded fractions. It uses no frame."""
    walls = facets(points)
    if len(walls) == 2:
        return [1, Fraction(sum(math.gcd(*minus(*edge)) for edge in edges(points)), 2), lattice_area(points)]
    linear = sum(math.gcd(*minus(*edge)) * edge_term(*(n for n in walls if walls[n] >= set(edge)))
                 for edge in edges(points))
    volume = sum(lattice_area(face) * dot(n, minus(min(face), points[0])) for n, face in walls.items()) / 3
    return [1, linear, sum(map(lattice_area, walls.values())) / 2, volume]


def boundary_points(points):
    """The vertices, the points inside the edges, and by Pick's theorem those inside the faces."""
    def on_edges(some):
        return len(some) + sum(math.gcd(*minus(*edge)) - 1 for edge in edges(some))

    walls = facets(points).values()
    inside = sum(lattice_area(face) - Fraction(on_edges(face), 2) + 1 for face in walls)
    return on_edges(points) + (inside if len(walls) > 2 else 0)
