#!/bin/sh
# Counts one shape up to its limit, and checks the result in three ways. A catalog that reaches the
# limit is used as it is.
#
# Usage: limit.sh BUILD_FOLDER SHAPE CATALOG
set -eu

build=$1
shape=$2
export OCTDB_DB="$3"

case $shape in
triangle | square | hexagon) limit=1000000 width=5 ;;
*) limit=10000000 width=200 ;;
esac

"$build/octdb" build --upto $limit --counts-only --shape "$shape"
number=$("$build/octdb" sql "SELECT solid FROM solids WHERE name = '$shape'" --format csv | tail -n 1)

# sums FIRST LAST [OPTION...]
sums() {
    range="$1 AND $2"
    shift 2
    "$build/octdb" sql --format csv "$@" "
        SELECT m, s0, s1, exact_add(exact_mul(s2_high, 1000000000000000000), s2_low) AS s2
        FROM box_sums WHERE solid = $number AND m BETWEEN $range"
}

# 1. Two narrow bands, against the plain computation.
for last in $((limit / 2)) $limit; do
    first=$((last - width))
    stored=$(sums $first "$last")
    test "$stored" = "$("$build/tests/oracles/bands" "$number" $first "$last")"
    echo "m = $first..$last agrees with the plain computation"
done

# 2. Every sum, against a build in two steps. The edges between its bands lie elsewhere, so a fault at
# an edge shows, wherever the kernel puts its edges.
folder=$(mktemp -d "$OCTDB_DB.XXXXXX")
trap 'rm -rf "$folder"' EXIT
for upto in $((limit * 37 / 100 + 1)) $limit; do
    "$build/octdb" build --upto "$upto" --counts-only --shape "$shape" --db "$folder/steps.db"
done
sums 1 $limit >"$folder/one"
sums 1 $limit --db "$folder/steps.db" >"$folder/two"
cmp "$folder/one" "$folder/two"
echo 'every sum agrees with a build in two steps'

# 3. The last count, by aggregation and by running sums, against the manual's.
count=$("$build/octdb" count $limit --shape "$shape")
test "$limit $count" = "$("$build/octdb" count $limit..$limit --shape "$shape")"
grep -q "^| $shape |.* $count |\$" "$(dirname "$0")/../docs/performance.md"
echo "a($limit) = $count, as docs/performance.md has it"
