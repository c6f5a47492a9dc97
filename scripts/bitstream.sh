#!/usr/bin/env bash
# Usage: bitstream.sh FOLDER BIN PIN-FILE NEXTPNR-OPTION...
# Builds ice40_top with the parameters in FOLDER/settings. Logs go to FOLDER.
set -euo pipefail

folder=$1
bin=$2
pins=$3
shift 3
rm -f "$bin"
settings=$(sed '/^PANEL=/d; s/^/-set /; s/=/ /' "$folder/settings" | paste -sd ' ')
yosys -q -l "$folder/yosys.log" -p "read_verilog -defer $(echo "${RTL:-rtl}"/*.v) rtl/boards/ice40_top.v
    chparam $settings \$abstract\\ice40_top; synth_ice40 -top ice40_top -json $folder/top.json"
# nextpnr fails if the clock misses --freq.
if ! nextpnr-ice40 -q -l "$folder/nextpnr.log" "$@" --seed 1 --pcf "$pins" \
    --json "$folder/top.json" --asc "$folder/top.asc"; then
    echo "$bin: placing, routing or timing failed; see $folder/nextpnr.log" >&2
    exit 1
fi
icepack "$folder/top.asc" "$bin.tmp"
mv "$bin.tmp" "$bin"

read -r cells rams mhz < <(awk -f scripts/nextpnr-figures.awk "$folder/nextpnr.log")
echo "$bin: $cells logic cells, $rams block RAMs, up to $mhz MHz; $(tr -d '"' <"$folder/settings" | paste -sd ' ')"
if grep -qE '^(POLL|READS)=1' "$folder/settings"; then
    echo "This bitstream lets the panel drive the data pins. A 5 V panel needs the translator in docs/boards.md."
fi
