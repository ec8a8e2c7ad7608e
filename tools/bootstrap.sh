#!/bin/sh
# Installs the Debian packages that are missing, saying which, and then:
#
#   tools/bootstrap.sh demo   compiles, builds a catalog up to 500, and counts {0..200}^3
#   tools/bootstrap.sh test   compiles, and runs the tests
#   tools/bootstrap.sh dev    stops there, with the linters and sanitizers installed as well
set -eu
cd "$(dirname "$0")/.."

for_build='gcc libc6-dev make pkg-config libsqlite3-dev libcjson-dev sqlite3'
for_test="$for_build libcmocka-dev python3 pari-gp assimp-utils mandoc"
for_dev="$for_test clang libclang-rt-dev clang-format clang-tidy shellcheck flake8 mypy time"
for_dev="$for_dev libc6-dev-arm64-cross normaliz-bin texlive-latex-base poppler-utils librsvg2-bin"
for_dev="$for_dev fonts-dejavu-core"

install_missing() {
    if ! command -v apt-get >/dev/null; then
        echo 'This is not Debian, so nothing is installed; README.md lists the packages.' >&2
        return
    fi
    set --
    for package in $packages; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
            set -- "$@" "$package"
    done
    [ $# -gt 0 ] || return 0

    echo "Installing with apt-get: $*" >&2
    as_root='env'
    if [ "$(id -u)" -ne 0 ]; then
        command -v sudo >/dev/null || { echo "As root, run: apt-get install $*" >&2 && exit 1; }
        as_root='sudo env'
    fi
    $as_root apt-get update -qq >&2 || echo 'Trying the package lists as they are.' >&2
    $as_root DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >&2
}

goal=${1-}
case $goal in
demo) packages=$for_build ;;
test) packages=$for_test ;;
dev) packages=$for_dev ;;
*)
    echo 'Usage: tools/bootstrap.sh demo|test|dev' >&2
    exit 2
    ;;
esac
install_missing

jobs=$(getconf _NPROCESSORS_ONLN)
case $goal in
demo)
    echo 'Compiling ./octdb' >&2
    make -s -j "$jobs"
    ./octdb build --upto 500
    ./octdb count 200
    ;;
test) make -s -j "$jobs" all test ;;
esac
