-- The box sums of one key for a range of m.
SELECT m, s0, s1, s2_high, s2_low
FROM main.box_sums
WHERE solid = :key AND m BETWEEN :first AND :last
ORDER BY m;
