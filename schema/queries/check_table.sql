-- The first flaw that SQLite finds in one table, if any, and whether it lies in an index of a user's.
SELECT integrity_check, EXISTS (
    SELECT 1 FROM main.sqlite_schema
    WHERE type = 'index' AND sql IS NOT NULL
        AND instr(' ' || integrity_check || ' ', ' index ' || name || ' '))
FROM pragma_integrity_check(?) WHERE integrity_check <> 'ok' LIMIT 1;
