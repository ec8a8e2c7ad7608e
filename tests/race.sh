#!/bin/sh
# Runs every kind of threaded build with a program that was compiled for ThreadSanitizer.
set -eu

octdb=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
export TSAN_OPTIONS=halt_on_error=1 OCTDB_DB="$folder/race.db"

"$octdb" build --upto 600 --method paper --threads 3
"$octdb" build --upto 2500 --threads 4
"$octdb" build --upto 140000 --counts-only --threads 3
"$octdb" build --upto 30000 --counts-only --shape cube --threads 3
"$octdb" build --upto 30000 --counts-only --shape tetrahedron --threads 3
"$octdb" build --upto 5000 --counts-only --shape triangle --threads 3
"$octdb" build --upto 5000 --counts-only --shape square --threads 3
# On a terminal, the main thread also watches the progress.
"${PYTHON:-python3}" -c 'import pty, sys; sys.exit(pty.spawn(sys.argv[1:]) != 0)' \
    "$octdb" build --upto 10000 --counts-only --shape square --threads 3 </dev/null
"${PYTHON:-python3}" -c 'import pty, sys; sys.exit(pty.spawn(sys.argv[1:]) != 0)' \
    "$octdb" build --upto 2000 --counts-only --shape triangle --in octahedron --threads 3 </dev/null
"$octdb" build --d 9000..9100 --threads 3
"$octdb" verify >/dev/null
test "$("$octdb" count 100000)" = "$(awk '$1 == 100000 { print $2 }' tests/data/counts.tsv)"
echo 'no races found'
