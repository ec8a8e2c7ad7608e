-- Records how far one key's box sums are complete.
UPDATE solids SET upto = :upto WHERE solid = :key;
