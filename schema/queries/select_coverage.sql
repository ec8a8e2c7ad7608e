-- One row for each key, with the extent of the classes beside it.
--
-- Every query that reads names its tables with "main.", so that no table of a user's can stand in.
-- For an attached catalog, database_prepare() puts that catalog's name there. In a join, each column
-- is named with its table, so that a column that a user has added to the other does no harm.
SELECT class_reach.upto, class_reach.classes, solids.solid, solids.upto
FROM main.class_reach CROSS JOIN main.solids
ORDER BY solids.solid;
