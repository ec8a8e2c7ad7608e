#!/bin/sh
# Counts one shape up to the limit of a slanted grid, and compares two of the counts with another
# program's. A catalog that reaches the limit is used as it is.
#
# Usage: slanted_limit.sh BUILD_FOLDER SHAPE CATALOG GRID
set -eu

octdb=$1/octdb
shape=$2
export OCTDB_DB="$3"
grid=$4

"$octdb" build --upto 100000 --counts-only --shape "$shape" --in "$grid"
for n in 10000 100000; do
    expected=$(awk -v grid="$grid" -v n=$n -v shape="$shape" '
        $1 == "grid" { for (i = 3; i <= NF; i++) column[$i] = i }
        $1 == grid && $2 == n { print $column[shape] }' "$(dirname "$0")/data/far-grids.tsv")
    test "$("$octdb" count $n --shape "$shape" --in "$grid")" = "$expected"
    echo "a($n) = $expected, as tests/data/far-grids.tsv has it"
done
