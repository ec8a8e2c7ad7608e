-- A row if the flaw that SQLite's integrity check has found lies in an index of a user's.
SELECT 1 FROM main.sqlite_schema
WHERE type = 'index' AND sql IS NOT NULL AND instr(' ' || ? || ' ', ' index ' || name || ' ');
