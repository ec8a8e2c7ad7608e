-- Box sums that belong to no key. A sound catalog has none.
SELECT solid, m FROM main.box_sums WHERE solid < 0
UNION ALL
SELECT solid, m FROM main.box_sums WHERE solid >= (SELECT count(*) FROM main.solids);
