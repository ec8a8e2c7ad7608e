-- Adds to the checksum of one block of box sums, modulo 2^62.
INSERT INTO sum_checksums VALUES (:key, :block, :checksum)
ON CONFLICT (solid, block) DO UPDATE SET checksum = (checksum + excluded.checksum) % (1 << 62);
