-- The triggers on one view, in the order in which they were made.
SELECT name, type, sql FROM main.sqlite_schema
WHERE tbl_name = ? COLLATE NOCASE AND type = 'trigger' AND sql IS NOT NULL ORDER BY rowid;
