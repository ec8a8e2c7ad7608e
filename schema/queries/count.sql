-- The number of figures of one shape in {0..n}^3; for octahedra, A178797(n).
--
-- Write x = n + 1. By Theorem 2.1, the irreducible figures with minimal cube m, dilated by t, have
--
--     (x - t m) (x^2 s0 - x t s1 + t^2 s2)
--
-- copies in the grid (see ../count_by_definition.sql). They fit for t = 1 to T = floor(n / m). With
-- U = T (T + 1), the sums of 1, t, t^2 and t^3 give the sums over those dilations:
--
--     12 sum (x - t m)      =  6 (2 x T - m U)
--     12 sum (x - t m) t    =  2 U (3 x - m (2 T + 1))
--     12 sum (x - t m) t^2  =  U (2 x (2 T + 1) - 3 m U)
--
-- exact_sum adds up the products of its arguments. The exact functions work in 128 bits, and fail
-- rather than round. Each argument is below 2^63, since m T <= n <= 10^7.
WITH RECURSIVE
runs (first, last, T, U) AS (
    -- The runs of m that have the same T; there are about 2 sqrt(n).
    SELECT 1, 1, :n, :n * (:n + 1) WHERE :n >= 1
    UNION ALL
    SELECT last + 1, :n / (:n / (last + 1)), :n / (last + 1), :n / (last + 1) * (:n / (last + 1) + 1)
    FROM runs WHERE last < :n
),
weighted AS (
    SELECT s0, 6 * (2 * x * T - m * U) AS w0,
           s1, 2 * (3 * x - m * (2 * T + 1)) AS w1,
           s2_high, s2_low, 2 * x * (2 * T + 1) - 3 * m * U AS w2, x, U
    FROM (SELECT *, :n + 1 AS x FROM runs)
    CROSS JOIN (SELECT solid, m, s0, s1, s2_high, s2_low FROM main.box_sums)
    WHERE solid = :shape AND m BETWEEN first AND last
)
SELECT exact_div(exact_add(
           exact_sum(x * x, s0, w0),
           exact_sum(-x, s1, U, w1),
           exact_sum(s2_low, U, w2),
           exact_sum(s2_high, 1000000000000000000, U, w2) FILTER (WHERE s2_high > 0)), 12)
FROM weighted;
