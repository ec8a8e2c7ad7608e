-- The checksums of one key's first blocks of box sums.
SELECT block, checksum FROM main.sum_checksums WHERE solid = :key AND block < :blocks ORDER BY block;
