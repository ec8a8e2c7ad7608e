-- Adds to the box sums of one key and m, carrying from s2_low into s2_high. The program repeats
-- the row of parameters. A sum that overflowed would turn REAL, which the STRICT table refuses.
INSERT OR ROLLBACK INTO box_sums
VALUES (?, ?, ?, ?, ?, ?)
ON CONFLICT (solid, m) DO UPDATE SET
    s0 = s0 + excluded.s0,
    s1 = s1 + excluded.s1,
    s2_high = s2_high + excluded.s2_high + (s2_low + excluded.s2_low) / 1000000000000000000,
    s2_low = (s2_low + excluded.s2_low) % 1000000000000000000;
