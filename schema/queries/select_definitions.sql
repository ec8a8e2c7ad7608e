-- Every table and view with the statement that made it, by name.
SELECT name, type, sql FROM main.sqlite_schema WHERE sql IS NOT NULL ORDER BY name;
