#!/usr/bin/env bash
# Usage: flash.sh BIN
set -uo pipefail

log=$(dirname "$1")/iceprog.log
iceprog "$1" 2>&1 | tee "$log" && exit 0
if grep -q "Can't find iCE FTDI USB device" "$log"; then
    echo "No board found: nothing was flashed. Plug it in by USB; if it is, docs/boards.md says how" \
        "to get access to it." >&2
else
    echo "iceprog failed: $1 may not be on the board." >&2
fi
exit 1
