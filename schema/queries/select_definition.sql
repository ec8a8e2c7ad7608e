-- Whatever has this name, with the statement that made it. Tables, views and indexes share their names.
SELECT name, type, sql FROM main.sqlite_schema
WHERE name = ? COLLATE NOCASE AND type <> 'trigger' AND sql IS NOT NULL;
