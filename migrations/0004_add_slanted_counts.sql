-- Format 4: the counts in the tetrahedral and octahedral grids. It makes no table and no view, so
-- it needs no name that a catalog's owner may have taken.
--
-- The column "solid" of the tables solids, box_sums and sum_checksums is now a key for a grid and a
-- shape: the shape's number, plus 6 in the tetrahedral grid and 12 in the octahedral one. Under such
-- a key, the row m of box_sums has the count in the grid of size m as its s2, and s0 = s1 = 0. A
-- count of 0 has no row.

INSERT INTO solids
SELECT solid + 6, name || ' in tetrahedron', 0 FROM solids WHERE solid < 6
UNION ALL
SELECT solid + 12, name || ' in octahedron', 0 FROM solids WHERE solid < 6;
