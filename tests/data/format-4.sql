-- A catalog of format 4, after: build --upto 20, build --upto 30 --counts-only, build --d 42,
-- build --upto 10 --counts-only --shape triangle, build --upto 25 --counts-only --in octahedron, and
-- build --upto 25 --counts-only --shape square --in tetrahedron.
PRAGMA application_id = 1329812548;
PRAGMA user_version = 4;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE class_rows (
    -- One row for each class; the view class_fields takes it apart. SQLite's time goes by the
    -- column, so a triple x, y, z is one number: x * 10^12 + y * 10^6 + z.
    d       INTEGER NOT NULL, -- the side is d * sqrt(2)
    idx     INTEGER NOT NULL, -- 1, 2, ... within d
    box     INTEGER NOT NULL, -- triple: the box, descending
    vertex1 INTEGER NOT NULL, -- triples: the first three canonical vertices;
    vertex2 INTEGER NOT NULL, --   the one opposite v is box - v
    vertex3 INTEGER NOT NULL,
    omega   INTEGER NOT NULL, -- its images inside the box
    k1      INTEGER NOT NULL, -- the least k of the four pairs of faces
    other_k INTEGER NOT NULL, -- triple: the other three, ascending
    normal  INTEGER NOT NULL, -- triple: a, b, c of the face with the least (k, a, b, c)
    PRIMARY KEY (d, idx)
) STRICT, WITHOUT ROWID;
INSERT INTO class_rows VALUES(1,1,2000002000002,1000001,1000000000001,1000001000000,1,1,1000001000001,1000001000001);
INSERT INTO class_rows VALUES(3,1,4000004000004,1,3000004,1000004000000,4,1,1000001000003,1000001000005);
INSERT INTO class_rows VALUES(5,1,10000008000008,4000004,5000000000001,5000001000008,2,1,1000001000001,1000005000007);
INSERT INTO class_rows VALUES(7,1,12000012000012,3000004,3000008000012,4000012000003,8,1,1000001000007,1000005000011);
INSERT INTO class_rows VALUES(9,1,16000016000014,7000003,4000012000014,7000000000011,4,1,1000001000003,1000011000011);
INSERT INTO class_rows VALUES(11,1,18000018000014,7000001,3000015000014,7000000000013,4,1,1000001000001,1000001000019);
INSERT INTO class_rows VALUES(13,1,24000024000024,8000009,8000015000024,9000024000008,8,1,1000001000013,5000011000019);
INSERT INTO class_rows VALUES(13,2,26000024000024,12000012,13000000000007,13000007000024,2,1,1000001000001,7000013000017);
INSERT INTO class_rows VALUES(15,1,28000022000020,9000005,9000021000020,12000000000020,4,1,1000001000003,1000007000025);
INSERT INTO class_rows VALUES(17,1,24000024000024,11,3000020000024,4000021000000,12,1,1000001000001,1000005000029);
INSERT INTO class_rows VALUES(17,2,34000030000030,15000015,17000000000007,17000007000030,2,1,1000001000001,7000017000023);
INSERT INTO class_rows VALUES(19,1,30000030000030,5000009,5000021000030,9000030000005,8,1,1000001000019,1000011000031);
INSERT INTO class_rows VALUES(19,2,36000036000034,17000011,12000024000034,17000000000023,4,1,1000001000001,5000023000023);
INSERT INTO class_rows VALUES(21,1,38000032000032,8000012,11000027000032,15000032000003,8,1,1000003000007,1000019000031);
INSERT INTO class_rows VALUES(21,2,40000040000040,15000016,15000024000040,16000040000015,8,1,1000001000021,11000019000029);
CREATE TABLE class_reach (
    -- A single row: how far class_rows is complete.
    upto    INTEGER NOT NULL, -- it holds every class with d <= upto, and no other
    classes INTEGER NOT NULL  -- the number of its rows
) STRICT;
INSERT INTO class_reach VALUES(20,13);
CREATE TABLE box_sums (
    -- Sums over the irreducible solids with minimal cube m, box m x Y x Z and w orientations.
    -- For m <= solids.upto they are complete. For larger m they cover the rows of class_rows.
    solid   INTEGER NOT NULL, -- see the table solids
    m       INTEGER NOT NULL,
    s0      INTEGER NOT NULL, -- the sum of w
    s1      INTEGER NOT NULL, -- the sum of w * (Y + Z)
    s2_high INTEGER NOT NULL, -- the sum of w * Y * Z is s2_high * 10^18 + s2_low
    s2_low  INTEGER NOT NULL, -- below 10^18
    PRIMARY KEY (solid, m)
) STRICT, WITHOUT ROWID;
INSERT INTO box_sums VALUES(0,2,1,4,0,4);
INSERT INTO box_sums VALUES(0,4,4,32,0,64);
INSERT INTO box_sums VALUES(0,10,6,96,0,384);
INSERT INTO box_sums VALUES(0,12,8,192,0,1152);
INSERT INTO box_sums VALUES(0,16,12,360,0,2688);
INSERT INTO box_sums VALUES(0,18,12,384,0,3024);
INSERT INTO box_sums VALUES(0,24,20,960,0,11520);
INSERT INTO box_sums VALUES(0,26,6,288,0,3456);
INSERT INTO box_sums VALUES(0,28,24,1008,0,10560);
INSERT INTO box_sums VALUES(0,30,8,480,0,7200);
INSERT INTO box_sums VALUES(0,34,6,360,0,5400);
INSERT INTO box_sums VALUES(0,36,12,840,0,14688);
INSERT INTO box_sums VALUES(1,1,1,2,0,1);
INSERT INTO box_sums VALUES(1,5,4,40,0,100);
INSERT INTO box_sums VALUES(1,7,6,72,0,210);
INSERT INTO box_sums VALUES(1,11,8,176,0,968);
INSERT INTO box_sums VALUES(1,15,12,312,0,2028);
INSERT INTO box_sums VALUES(1,17,6,180,0,1326);
INSERT INTO box_sums VALUES(1,19,20,712,0,6356);
INSERT INTO box_sums VALUES(1,23,6,240,0,2346);
INSERT INTO box_sums VALUES(1,25,24,1056,0,11592);
INSERT INTO box_sums VALUES(1,29,24,1248,0,16200);
INSERT INTO box_sums VALUES(1,31,8,496,0,7688);
INSERT INTO box_sums VALUES(2,1,2,4,0,2);
INSERT INTO box_sums VALUES(2,4,8,64,0,128);
INSERT INTO box_sums VALUES(2,7,12,144,0,420);
INSERT INTO box_sums VALUES(2,9,16,288,0,1296);
INSERT INTO box_sums VALUES(2,12,24,552,0,3168);
INSERT INTO box_sums VALUES(2,15,24,672,0,4680);
INSERT INTO box_sums VALUES(2,16,16,512,0,4096);
INSERT INTO box_sums VALUES(2,17,12,360,0,2652);
INSERT INTO box_sums VALUES(2,21,48,1872,0,18240);
INSERT INTO box_sums VALUES(2,23,12,480,0,4692);
INSERT INTO box_sums VALUES(2,24,48,2136,0,23832);
INSERT INTO box_sums VALUES(2,25,16,800,0,10000);
INSERT INTO box_sums VALUES(3,1,8,16,0,8);
INSERT INTO box_sums VALUES(3,2,8,32,0,32);
INSERT INTO box_sums VALUES(3,3,16,96,0,144);
INSERT INTO box_sums VALUES(3,4,40,248,0,352);
INSERT INTO box_sums VALUES(3,5,32,320,0,800);
INSERT INTO box_sums VALUES(3,6,16,192,0,576);
INSERT INTO box_sums VALUES(3,7,120,1320,0,3648);
INSERT INTO box_sums VALUES(3,8,32,512,0,2048);
INSERT INTO box_sums VALUES(3,9,96,1488,0,5616);
INSERT INTO box_sums VALUES(3,10,32,640,0,3200);
INSERT INTO box_sums VALUES(10,2,0,0,0,3);
INSERT INTO box_sums VALUES(10,3,0,0,0,12);
INSERT INTO box_sums VALUES(10,4,0,0,0,36);
INSERT INTO box_sums VALUES(10,5,0,0,0,84);
INSERT INTO box_sums VALUES(10,6,0,0,0,174);
INSERT INTO box_sums VALUES(10,7,0,0,0,336);
INSERT INTO box_sums VALUES(10,8,0,0,0,612);
INSERT INTO box_sums VALUES(10,9,0,0,0,1044);
INSERT INTO box_sums VALUES(10,10,0,0,0,1701);
INSERT INTO box_sums VALUES(10,11,0,0,0,2652);
INSERT INTO box_sums VALUES(10,12,0,0,0,3996);
INSERT INTO box_sums VALUES(10,13,0,0,0,5832);
INSERT INTO box_sums VALUES(10,14,0,0,0,8292);
INSERT INTO box_sums VALUES(10,15,0,0,0,11508);
INSERT INTO box_sums VALUES(10,16,0,0,0,15660);
INSERT INTO box_sums VALUES(10,17,0,0,0,20952);
INSERT INTO box_sums VALUES(10,18,0,0,0,27627);
INSERT INTO box_sums VALUES(10,19,0,0,0,35928);
INSERT INTO box_sums VALUES(10,20,0,0,0,46152);
INSERT INTO box_sums VALUES(10,21,0,0,0,58608);
INSERT INTO box_sums VALUES(10,22,0,0,0,73638);
INSERT INTO box_sums VALUES(10,23,0,0,0,91632);
INSERT INTO box_sums VALUES(10,24,0,0,0,113064);
INSERT INTO box_sums VALUES(10,25,0,0,0,138432);
INSERT INTO box_sums VALUES(12,1,0,0,0,1);
INSERT INTO box_sums VALUES(12,2,0,0,0,8);
INSERT INTO box_sums VALUES(12,3,0,0,0,33);
INSERT INTO box_sums VALUES(12,4,0,0,0,96);
INSERT INTO box_sums VALUES(12,5,0,0,0,229);
INSERT INTO box_sums VALUES(12,6,0,0,0,492);
INSERT INTO box_sums VALUES(12,7,0,0,0,971);
INSERT INTO box_sums VALUES(12,8,0,0,0,1774);
INSERT INTO box_sums VALUES(12,9,0,0,0,3035);
INSERT INTO box_sums VALUES(12,10,0,0,0,4906);
INSERT INTO box_sums VALUES(12,11,0,0,0,7575);
INSERT INTO box_sums VALUES(12,12,0,0,0,11298);
INSERT INTO box_sums VALUES(12,13,0,0,0,16375);
INSERT INTO box_sums VALUES(12,14,0,0,0,23104);
INSERT INTO box_sums VALUES(12,15,0,0,0,31905);
INSERT INTO box_sums VALUES(12,16,0,0,0,43280);
INSERT INTO box_sums VALUES(12,17,0,0,0,57711);
INSERT INTO box_sums VALUES(12,18,0,0,0,75722);
INSERT INTO box_sums VALUES(12,19,0,0,0,97971);
INSERT INTO box_sums VALUES(12,20,0,0,0,125226);
INSERT INTO box_sums VALUES(12,21,0,0,0,158269);
INSERT INTO box_sums VALUES(12,22,0,0,0,197932);
INSERT INTO box_sums VALUES(12,23,0,0,0,245107);
INSERT INTO box_sums VALUES(12,24,0,0,0,300742);
INSERT INTO box_sums VALUES(12,25,0,0,0,366175);
CREATE TABLE sum_checksums (
    -- One row for each solid and block of 1024 values of m, as far as its box sums are complete.
    solid    INTEGER NOT NULL,
    block    INTEGER NOT NULL, -- (m - 1) / 1024
    checksum INTEGER NOT NULL,
    PRIMARY KEY (solid, block)
) STRICT, WITHOUT ROWID;
INSERT INTO sum_checksums VALUES(0,0,1946068450615071087);
INSERT INTO sum_checksums VALUES(1,0,4352394454890193503);
INSERT INTO sum_checksums VALUES(2,0,2100353952982890088);
INSERT INTO sum_checksums VALUES(3,0,530452458207671406);
INSERT INTO sum_checksums VALUES(10,0,1728423514859368896);
INSERT INTO sum_checksums VALUES(12,0,693806089366895350);
CREATE TABLE solids (
    -- One row for each solid: how far its box sums are complete.
    solid INTEGER PRIMARY KEY,
    name  TEXT NOT NULL,
    upto  INTEGER NOT NULL -- its count in {0..n}^3 is exact for every n <= upto
) STRICT;
INSERT INTO solids VALUES(0,'octahedron',30);
INSERT INTO solids VALUES(1,'cube',20);
INSERT INTO solids VALUES(2,'tetrahedron',20);
INSERT INTO solids VALUES(3,'triangle',10);
INSERT INTO solids VALUES(4,'square',0);
INSERT INTO solids VALUES(5,'hexagon',0);
INSERT INTO solids VALUES(6,'octahedron in tetrahedron',0);
INSERT INTO solids VALUES(7,'cube in tetrahedron',0);
INSERT INTO solids VALUES(8,'tetrahedron in tetrahedron',0);
INSERT INTO solids VALUES(9,'triangle in tetrahedron',0);
INSERT INTO solids VALUES(10,'square in tetrahedron',25);
INSERT INTO solids VALUES(11,'hexagon in tetrahedron',0);
INSERT INTO solids VALUES(12,'octahedron in octahedron',25);
INSERT INTO solids VALUES(13,'cube in octahedron',0);
INSERT INTO solids VALUES(14,'tetrahedron in octahedron',0);
INSERT INTO solids VALUES(15,'triangle in octahedron',0);
INSERT INTO solids VALUES(16,'square in octahedron',0);
INSERT INTO solids VALUES(17,'hexagon in octahedron',0);
CREATE TABLE side_divisors (
    -- The covered sides. Each has one row for every odd divisor, and is covered only once
    -- class_rows has the classes of them all. Every d <= class_reach.upto is covered.
    d       INTEGER NOT NULL, -- the side is d * sqrt(2); even or odd
    class_d INTEGER NOT NULL, -- an odd divisor of d, which is covered too
    PRIMARY KEY (d, class_d)
) STRICT, WITHOUT ROWID;
INSERT INTO side_divisors VALUES(1,1);
INSERT INTO side_divisors VALUES(2,1);
INSERT INTO side_divisors VALUES(3,1);
INSERT INTO side_divisors VALUES(3,3);
INSERT INTO side_divisors VALUES(4,1);
INSERT INTO side_divisors VALUES(5,1);
INSERT INTO side_divisors VALUES(5,5);
INSERT INTO side_divisors VALUES(6,1);
INSERT INTO side_divisors VALUES(6,3);
INSERT INTO side_divisors VALUES(7,1);
INSERT INTO side_divisors VALUES(7,7);
INSERT INTO side_divisors VALUES(8,1);
INSERT INTO side_divisors VALUES(9,1);
INSERT INTO side_divisors VALUES(9,3);
INSERT INTO side_divisors VALUES(9,9);
INSERT INTO side_divisors VALUES(10,1);
INSERT INTO side_divisors VALUES(10,5);
INSERT INTO side_divisors VALUES(11,1);
INSERT INTO side_divisors VALUES(11,11);
INSERT INTO side_divisors VALUES(12,1);
INSERT INTO side_divisors VALUES(12,3);
INSERT INTO side_divisors VALUES(13,1);
INSERT INTO side_divisors VALUES(13,13);
INSERT INTO side_divisors VALUES(14,1);
INSERT INTO side_divisors VALUES(14,7);
INSERT INTO side_divisors VALUES(15,1);
INSERT INTO side_divisors VALUES(15,3);
INSERT INTO side_divisors VALUES(15,5);
INSERT INTO side_divisors VALUES(15,15);
INSERT INTO side_divisors VALUES(16,1);
INSERT INTO side_divisors VALUES(17,1);
INSERT INTO side_divisors VALUES(17,17);
INSERT INTO side_divisors VALUES(18,1);
INSERT INTO side_divisors VALUES(18,3);
INSERT INTO side_divisors VALUES(18,9);
INSERT INTO side_divisors VALUES(19,1);
INSERT INTO side_divisors VALUES(19,19);
INSERT INTO side_divisors VALUES(20,1);
INSERT INTO side_divisors VALUES(20,5);
INSERT INTO side_divisors VALUES(21,1);
INSERT INTO side_divisors VALUES(21,3);
INSERT INTO side_divisors VALUES(21,7);
INSERT INTO side_divisors VALUES(21,21);
INSERT INTO side_divisors VALUES(42,1);
INSERT INTO side_divisors VALUES(42,3);
INSERT INTO side_divisors VALUES(42,7);
INSERT INTO side_divisors VALUES(42,21);
CREATE VIEW class_fields AS
-- Private: the table class_rows with its triples taken apart.
SELECT d, idx, omega, k1,
       box / 1000000000000 AS box_x, box / 1000000 % 1000000 AS box_y, box % 1000000 AS box_z,
       vertex1 / 1000000000000 AS x1, vertex1 / 1000000 % 1000000 AS y1, vertex1 % 1000000 AS z1,
       vertex2 / 1000000000000 AS x2, vertex2 / 1000000 % 1000000 AS y2, vertex2 % 1000000 AS z2,
       vertex3 / 1000000000000 AS x3, vertex3 / 1000000 % 1000000 AS y3, vertex3 % 1000000 AS z3,
       other_k / 1000000000000 AS k2, other_k / 1000000 % 1000000 AS k3, other_k % 1000000 AS k4,
       normal / 1000000000000 AS a, normal / 1000000 % 1000000 AS b, normal % 1000000 AS c
FROM class_rows
;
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
FROM class_fields
;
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
FROM with_k
;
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
FROM class_fields CROSS JOIN place
;
CREATE VIEW sides (
    -- One row for each odd d that the catalog covers.
    d,           -- the side is d * sqrt(2)
    classes,     -- how many classes it has: OEIS A401864
    orientations -- the sum of their orientations: OEIS A031359
) AS
SELECT d, CAST(count(*) AS INTEGER), CAST(sum(orientations) AS INTEGER) FROM octahedra GROUP BY d
;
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
WHERE d <= room AND m <= room
;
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
SELECT CAST(n AS INTEGER), CAST(sum(difference) OVER (ORDER BY n) AS INTEGER) FROM first
;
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
FROM class_reach
;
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
CROSS JOIN octahedra AS o ON o.d = class_d
;
CREATE VIEW covered_sides (
    -- One row for each side that all_octahedra holds.
    d -- the side is d * sqrt(2); even or odd
) AS
SELECT d FROM side_divisors WHERE class_d = 1
;
CREATE VIEW covered_counts (
    -- One row for each of the six shapes.
    shape, -- octahedron, cube, tetrahedron, triangle, square or hexagon
    upto   -- its count in {0..n}^3 is exact for every n up to this
) AS
SELECT name, upto FROM solids WHERE solid < 6 ORDER BY solid
;
COMMIT;
