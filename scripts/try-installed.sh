#!/usr/bin/env bash
# Usage: try-installed.sh PREFIX
# Builds and runs the installed examples in a scratch folder, and checks what they print.
set -euo pipefail

export PKG_CONFIG_PATH=$1/lib/pkgconfig
unset MAKEFLAGS
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cp -r "$1/share/lcdbench/examples/." "$folder"
cd "$folder"

# expect LOG PATTERN
expect() {
    grep -qE "$2" "$1" || { echo "expected '$2' in the output above" >&2 && exit 1; }
}

read -ra flags <<<"$(pkg-config --cflags --libs lcdmodel)"
gcc -std=c11 -Wall -Werror model/hello.c "${flags[@]}" -o hello
./hello | tee hello.log
expect hello.log '^\|Hello +\|'
expect hello.log 'write-while-busy'

echo "---- with the bug"
make -s -C drop-in bug >bug.log 2>&1 &
bug=$!
fixed=0
make -s -C drop-in fixed >fixed.log 2>&1 || fixed=$?
if wait $bug; then echo "expected the bug to fail its bench" >&2 && exit 1; fi
grep -vE '^make|Abort' bug.log
expect bug.log 'large.*error e-width: E high: 250 ns, limit at least 450 ns'
expect bug.log 'small.* 0 errors'
echo "---- with the fix"
cat fixed.log
expect fixed.log 'large.* 0 errors, 0 warnings'
expect fixed.log '^\|Hello, glass +\|'
exit $fixed
