-- The views that format 2 added, as it has them. This record too is never edited.

CREATE VIEW all_octahedra (d, side, t, label, class_d, idx, m, box_x, box_y, box_z, vertices, omega, orientations, a, b, c, k_values) AS
SELECT whole.d, whole.d * 1.4142135623730951, t, label, class_d, o.idx,
       t * m, t * o.box_x, t * o.box_y, t * o.box_z,
       (SELECT printf('[[%d,%d,%d],[%d,%d,%d],[%d,%d,%d],[%d,%d,%d],[%d,%d,%d],[%d,%d,%d]]',
                      t * x1, t * y1, t * z1, t * x2, t * y2, t * z2, t * x3, t * y3, t * z3,
                      t * (box_x - x3), t * (box_y - y3), t * (box_z - z3),
                      t * (box_x - x2), t * (box_y - y2), t * (box_z - z2),
                      t * (box_x - x1), t * (box_y - y1), t * (box_z - z1))
        FROM class_fields WHERE d = class_d AND idx = o.idx),
       omega, orientations, a, b, c, k_values
FROM (SELECT d, class_d, d / class_d AS t FROM side_divisors) AS whole
CROSS JOIN octahedra AS o ON o.d = class_d;

CREATE VIEW covered_sides (d) AS
SELECT d FROM side_divisors WHERE class_d = 1;

CREATE VIEW covered_counts (shape, upto) AS
SELECT name, upto FROM solids ORDER BY solid;
