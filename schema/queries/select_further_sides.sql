-- The covered sides past the extent of the classes.
SELECT d FROM main.side_divisors WHERE d > :upto AND class_d = 1 ORDER BY d;
