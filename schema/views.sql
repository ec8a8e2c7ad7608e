-- The views of today's format; all but the first are public. They use nothing that SQLite 3.37
-- lacks without extensions. Their comments may change freely, but their SQL is what verify expects.
--
-- A computed column has no affinity, so m <= '20' would compare a number with a text, and always
-- hold. A CAST gives it one, and changes no value. A column that comes straight from a table needs
-- none, and with one it would use no key.

CREATE VIEW class_fields AS
-- Private: the table class_rows with its triples taken apart.
SELECT d, idx, omega, k1,
       box / 1000000000000 AS box_x, box / 1000000 % 1000000 AS box_y, box % 1000000 AS box_z,
       vertex1 / 1000000000000 AS x1, vertex1 / 1000000 % 1000000 AS y1, vertex1 % 1000000 AS z1,
       vertex2 / 1000000000000 AS x2, vertex2 / 1000000 % 1000000 AS y2, vertex2 % 1000000 AS z2,
       vertex3 / 1000000000000 AS x3, vertex3 / 1000000 % 1000000 AS y3, vertex3 % 1000000 AS z3,
       other_k / 1000000000000 AS k2, other_k / 1000000 % 1000000 AS k3, other_k % 1000000 AS k4,
       normal / 1000000000000 AS a, normal / 1000000 % 1000000 AS b, normal % 1000000 AS c
FROM class_rows;

CREATE VIEW octahedra (
    -- One row for each irreducible octahedron, up to translations and the cube's 48 symmetries,
    -- whose d is in covered_sides. The reducible ones are in all_octahedra.
    label,        -- d13.2: the letter d, then d and idx
    d,            -- the side is d * sqrt(2); always odd
    side,         -- the same as a REAL
    idx,          -- 1, 2, ... within d, ascending by box and then by vertices
    m,            -- the side of the minimal cube
    box_x,        -- the longest side of the box, equal to m
    box_y,        -- its middle side
    box_z,        -- its shortest side
    omega,        -- the distinct images inside the box
    orientations, -- the distinct images up to translation: omega, 3 omega or 6 omega
    a, b, c,      -- a face normal, 0 < a <= b <= c: the least (k, a, b, c) of the four
    k_values,     -- JSON array of the faces' distinct k, ascending
    vertices      -- JSON array of six [x,y,z]: the least sorted list of any image in the box
) AS
SELECT 'd' || d || '.' || idx, d, CAST(d * 1.4142135623730951 AS REAL), idx, CAST(box_x AS INTEGER),
       CAST(box_x AS INTEGER), CAST(box_y AS INTEGER), CAST(box_z AS INTEGER), omega,
       CAST(omega * CASE WHEN box_x = box_z THEN 1 WHEN box_y IN (box_x, box_z) THEN 3 ELSE 6 END
            AS INTEGER),
       CAST(a AS INTEGER), CAST(b AS INTEGER), CAST(c AS INTEGER),
       '[' || k1 || iif(k2 > k1, ',' || k2, '') || iif(k3 > k2, ',' || k3, '')
                 || iif(k4 > k3, ',' || k4, '') || ']',
       printf('[[%d,%d,%d],[%d,%d,%d],[%d,%d,%d],[%d,%d,%d],[%d,%d,%d],[%d,%d,%d]]',
              x1, y1, z1, x2, y2, z2, x3, y3, z3,
              box_x - x3, box_y - y3, box_z - z3,
              box_x - x2, box_y - y2, box_z - z2,
              box_x - x1, box_y - y1, box_z - z1)
FROM class_fields;

CREATE VIEW faces (
    -- One row for each pair of opposite faces: four for a class.
    label, d, idx, -- the class
    k,             -- the gcd of the vector r1 +- r2 +- r3 across the pair
    a, b, c,       -- the primitive normal without signs, ascending: a^2 + b^2 + c^2 = 3 (d/k)^2
    nx, ny, nz     -- the same normal as it lies among the class's vertices
) AS
WITH signs (u, v) AS (VALUES (1, 1), (1, -1), (-1, 1), (-1, -1)),
across AS (
    SELECT d, idx, k1, k2, k3, k4,
           box_x / 2 * (1 + u + v) - x1 - u * x2 - v * x3 AS x,
           box_y / 2 * (1 + u + v) - y1 - u * y2 - v * y3 AS y,
           box_z / 2 * (1 + u + v) - z1 - u * z2 - v * z3 AS z
    FROM class_fields CROSS JOIN signs
),
with_k AS (
    -- The gcd is the largest of the class's k that divides the vector.
    SELECT d, idx, x, y, z,
           CASE WHEN x % k4 = 0 AND y % k4 = 0 AND z % k4 = 0 THEN k4
                WHEN x % k3 = 0 AND y % k3 = 0 AND z % k3 = 0 THEN k3
                WHEN x % k2 = 0 AND y % k2 = 0 AND z % k2 = 0 THEN k2
                ELSE k1 END AS k
    FROM across
)
SELECT 'd' || d || '.' || idx, d, idx, CAST(k AS INTEGER),
       CAST(min(abs(x), abs(y), abs(z)) / k AS INTEGER),
       CAST(max(min(abs(x), abs(y)), min(max(abs(x), abs(y)), abs(z))) / k AS INTEGER),
       CAST(max(abs(x), abs(y), abs(z)) / k AS INTEGER),
       CAST(x / k AS INTEGER), CAST(y / k AS INTEGER), CAST(z / k AS INTEGER)
FROM with_k;

CREATE VIEW vertices (
    -- One row for each vertex: six for a class.
    label, d, idx, -- the class
    x, y, z        -- the vertex, as in octahedra.vertices
) AS
WITH place (i) AS (VALUES (1), (2), (3), (4), (5), (6))
SELECT 'd' || d || '.' || idx, d, idx,
       CAST(CASE i WHEN 1 THEN x1 WHEN 2 THEN x2 WHEN 3 THEN x3
                   ELSE box_x - CASE i WHEN 4 THEN x3 WHEN 5 THEN x2 ELSE x1 END END AS INTEGER),
       CAST(CASE i WHEN 1 THEN y1 WHEN 2 THEN y2 WHEN 3 THEN y3
                   ELSE box_y - CASE i WHEN 4 THEN y3 WHEN 5 THEN y2 ELSE y1 END END AS INTEGER),
       CAST(CASE i WHEN 1 THEN z1 WHEN 2 THEN z2 WHEN 3 THEN z3
                   ELSE box_z - CASE i WHEN 4 THEN z3 WHEN 5 THEN z2 ELSE z1 END END AS INTEGER)
FROM class_fields CROSS JOIN place;

CREATE VIEW sides (
    -- One row for each odd d that the catalog covers.
    d,           -- the side is d * sqrt(2)
    classes,     -- how many classes it has: OEIS A401864
    orientations -- the sum of their orientations: OEIS A031359
) AS
SELECT d, CAST(count(*) AS INTEGER), CAST(sum(orientations) AS INTEGER) FROM octahedra GROUP BY d;

CREATE VIEW dilations (
    -- One row for each class and factor t >= 1 with t * m <= coverage.classes_upto: all that
    -- fits in that grid. It is cut by m, so a side may be here only in part. For a question about
    -- a side, use all_octahedra.
    label,               -- the irreducible class
    t,                   -- the factor
    d,                   -- t times the class's d
    m,                   -- t times its minimal cube
    box_x, box_y, box_z, -- t times its box
    orientations         -- the same as the class's
) AS
WITH RECURSIVE factors (t, room) AS (
    SELECT 1, upto FROM class_reach
    UNION ALL
    SELECT t + 1, upto / (t + 1) FROM factors, class_reach WHERE upto / (t + 1) >= 2
)
SELECT label, CAST(t AS INTEGER), CAST(t * d AS INTEGER), CAST(t * m AS INTEGER),
       CAST(t * box_x AS INTEGER), CAST(t * box_y AS INTEGER), CAST(t * box_z AS INTEGER),
       orientations
FROM factors CROSS JOIN octahedra
WHERE d <= room AND m <= room;

CREATE VIEW a178797 (
    -- One row for each n >= 1 that the catalog covers, up to 13810: the last count below 2^63.
    n,    -- the grid is {0..n}^3
    count -- the regular octahedra in it
) AS
-- With j = n + 1 - t * m, a dilation contributes A j^3 + B j^2 + C j. That is a combination of
-- binomial coefficients in j, so running sums give every term, and none of them exceeds the count.
WITH RECURSIVE numbers (n, last) AS (
    SELECT 1, min(upto, 13810) FROM solids WHERE solid = 0 AND upto >= 1
    UNION ALL
    SELECT n + 1, last FROM numbers WHERE n < last
),
dilated (n, A, B, C) AS (
    SELECT n, 0, 0, 0 FROM numbers
    UNION ALL
    SELECT t * m, s0, t * (2 * m * s0 - s1), t * t * (m * m * s0 - m * s1 + s2_low)
    FROM (SELECT n AS t, last FROM numbers) CROSS JOIN box_sums
    WHERE solid = 0 AND m BETWEEN 1 AND last / t
),
third AS (
    SELECT n, sum(6 * sum(A)) OVER (ORDER BY n) + sum(2 * B - 6 * A) AS difference,
           sum(A - B + C) AS rest
    FROM dilated GROUP BY n
),
second AS (SELECT n, sum(difference) OVER (ORDER BY n) + rest AS difference FROM third),
first AS (SELECT n, sum(difference) OVER (ORDER BY n) AS difference FROM second)
SELECT CAST(n AS INTEGER), CAST(sum(difference) OVER (ORDER BY n) AS INTEGER) FROM first;

CREATE VIEW coverage (
    -- A single row: how far the catalog is complete. See also covered_sides and covered_counts.
    classes_upto,    -- it holds every class with d up to this
    classes,         -- how many classes that is
    octahedron_upto, -- it counts the octahedra in {0..n}^3 for every n up to this
    cube_upto,       -- the same for cubes
    tetrahedron_upto -- the same for tetrahedra
) AS
SELECT upto, classes,
       (SELECT upto FROM solids WHERE solid = 0),
       (SELECT upto FROM solids WHERE solid = 1),
       (SELECT upto FROM solids WHERE solid = 2)
FROM class_reach;

CREATE VIEW all_octahedra (
    -- One row for each regular octahedron, reducible or not, up to translations and the cube's 48
    -- symmetries. A side is here with all of its rows or with none: see covered_sides.
    d,            -- the side is d * sqrt(2); even or odd
    side,         -- the same as a REAL
    t,            -- the dilation factor; 1 for an irreducible one
    label,        -- its irreducible class, such as d13.2
    class_d,      -- that class's d, so d = t * class_d
    idx,          -- that class's number
    m,            -- the side of the minimal cube
    box_x,        -- the longest side of the box, equal to m
    box_y,        -- its middle side
    box_z,        -- its shortest side
    vertices,     -- JSON array of six [x,y,z]: t times those of the class
    omega,        -- this column and the rest are the class's, as in the view octahedra
    orientations,
    a, b, c,
    k_values
) AS
-- CROSS JOIN fixes the order, so a condition on d or side is settled before any class is read.
SELECT whole.d, CAST(whole.d * 1.4142135623730951 AS REAL), CAST(t AS INTEGER),
       label, class_d, o.idx, CAST(t * m AS INTEGER),
       CAST(t * o.box_x AS INTEGER), CAST(t * o.box_y AS INTEGER), CAST(t * o.box_z AS INTEGER),
       (SELECT printf('[[%d,%d,%d],[%d,%d,%d],[%d,%d,%d],[%d,%d,%d],[%d,%d,%d],[%d,%d,%d]]',
                      t * x1, t * y1, t * z1, t * x2, t * y2, t * z2, t * x3, t * y3, t * z3,
                      t * (box_x - x3), t * (box_y - y3), t * (box_z - z3),
                      t * (box_x - x2), t * (box_y - y2), t * (box_z - z2),
                      t * (box_x - x1), t * (box_y - y1), t * (box_z - z1))
        FROM class_fields WHERE d = class_d AND idx = o.idx),
       omega, orientations, a, b, c, k_values
FROM (SELECT d, class_d, d / class_d AS t FROM side_divisors) AS whole
CROSS JOIN octahedra AS o ON o.d = class_d;

CREATE VIEW covered_sides (
    -- One row for each side that all_octahedra holds.
    d -- the side is d * sqrt(2); even or odd
) AS
SELECT d FROM side_divisors WHERE class_d = 1;

CREATE VIEW covered_counts (
    -- One row for each of the six shapes.
    shape, -- octahedron, cube, tetrahedron, triangle, square or hexagon
    upto   -- its count in {0..n}^3 is exact for every n up to this
) AS
SELECT name, upto FROM solids WHERE solid < 6 ORDER BY solid;
