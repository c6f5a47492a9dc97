#!/usr/bin/env bash
# Usage: run-steps.sh MAKE TARGET...  Makes each target in turn, even after a failure, and sums up.
set -uo pipefail

make=$1
shift
summary=""
failed=0
for step in "$@"; do
    echo "==== make $step"
    started=$SECONDS
    verdict=ok
    if ! "$make" "$step"; then
        verdict=FAILED
        failed=$((failed + 1))
    fi
    summary+=$(printf '%-7s%4d s  make %s' "$verdict" $((SECONDS - started)) "$step")$'\n'
done
printf '\n%s' "$summary"
echo "$(($# - failed)) passed, $failed failed"
((failed == 0))
