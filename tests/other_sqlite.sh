#!/bin/sh
# Runs `make test` with SQLite from conda-forge, in the program, the shell and Python alike.
#
#   tests/other_sqlite.sh VERSION [MAKE'S ARGUMENTS]     VERSION is such as 3.37.0, or newest
set -eu
cd "$(dirname "$0")/.."
command -v micromamba >/dev/null || { echo 'missing program: micromamba' >&2 && exit 1; }

build=build/sqlite-$1
home=$PWD/$build/conda
[ "$1" = newest ] && wanted=sqlite || wanted=sqlite=$1
shift
[ -x "$home/bin/sqlite3" ] ||
    micromamba create --quiet --yes --prefix "$home" --override-channels -c conda-forge "$wanted"

# Only SQLite is put on the paths, since conda's other libraries would displace the system's.
only=$home/only
mkdir -p "$only"
ln -sf "$home/bin/sqlite3" "$home/lib/pkgconfig/sqlite3.pc" "$only"
printf 'SQLite %s\n' "$("$only/sqlite3" :memory: 'SELECT sqlite_version()')"
ln -sf "$home"/lib/libsqlite3.so* "$only"
for library in "$home"/lib/libicu*.so*; do
    [ ! -e "$library" ] || ln -sf "$library" "$only"
done
[ $# -gt 0 ] || set -- test
PATH=$only:$PATH PKG_CONFIG_PATH=$only LD_LIBRARY_PATH=$only \
    make -s -j "$(getconf _NPROCESSORS_ONLN)" BUILD="$build" "$@"
