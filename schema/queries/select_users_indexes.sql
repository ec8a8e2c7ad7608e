-- The names of the indexes that a user has put on the catalog's tables, as one text; NULL for none.
SELECT group_concat(quote(name), ', ') FROM main.sqlite_schema
WHERE type = 'index' AND sql IS NOT NULL AND tbl_name COLLATE NOCASE IN
    ('class_rows', 'class_reach', 'box_sums', 'sum_checksums', 'solids', 'side_divisors');
