#!/usr/bin/env bash
# Usage: content-seeds.sh COUNT FOLDER...
# Prints seeds that depend on nothing but the names and contents of the sources in those folders, so
# that they change with the code, and are the same in every copy of it.
set -euo pipefail
export LC_ALL=C

count=$1
shift
digest=$(find "$@" \( -name '.*' -o -name __pycache__ -o -name obj_dir -o -name build -o -name '*~' \) -prune \
    -o -type f -print0 | sort -z | xargs -0 sha256sum | sha256sum)
for ((i = 0; i < count; i++)); do
    hash=$(sha256sum <<<"$digest $i")
    echo $((16#${hash:0:7}))
done
