#!/usr/bin/env bash
# Usage: unpack-bitstream.sh FOLDER BIN PIN-FILE PACKAGE
# Writes FOLDER/recovered.v: a module ice40_top, made from nothing but the bitstream and pin names.
set -euo pipefail

folder=$1
iceunpack "$2" "$folder/unpacked.asc"
sed -E 's/ -pullup yes//; /^(#|$)/d' "$3" >"$folder/names.pcf"
icebox_vlog -s -d "$4" -n ice40_top -p "$folder/names.pcf" "$folder/unpacked.asc" >"$folder/unpacked.v"
# Verilator is several times faster on what Yosys has tidied. The parameters have no effect.
yosys -q -w 'tri-state' -p "read_verilog $folder/unpacked.v; proc; tribuf; opt -purge
    write_verilog -noattr $folder/recovered.v"
names=$(sed '/^PANEL=/d; s/=.*/ = 0/' "$folder/settings" | paste -sd ,)
sed -i "s/^endmodule/  parameter CLK_HZ = 0, REPAINT_MS = 0, $names;\n&/" "$folder/recovered.v"
# The block RAM's model is Yosys's. Its other cells would only slow the build down.
sed -n '/^module SB_RAM40_4K (/,/^endmodule/p' "$(dirname "$(command -v yosys)")/../share/yosys/ice40/cells_sim.v" |
    sed -E 's/.ICE40_DEFAULT_ASSIGNMENT_([01]|V\([^)]*\))//' >>"$folder/recovered.v"
