-- Removes the partial sums of a band that complete ones are about to replace.
DELETE FROM box_sums WHERE solid = :key AND m BETWEEN :first AND :last;
