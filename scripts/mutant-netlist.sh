#!/usr/bin/env bash
# Usage: mutant-netlist.sh STEM MODULE COUNT -GPARAMETER=VALUE...
# Writes STEM.il, the module as gates; STEM.list, COUNT sampled mutations of them; and STEM.v, a
# stand-in for the module that holds them all.
set -euo pipefail

stem=$1
module=$2
count=$3
shift 3
settings=$(printf '%s\n' "$@" | sed 's/^-G/-set /; s/=/ /' | paste -sd ' ')
names=$(printf '%s\n' "$@" | sed 's/^-G//; s/=.*/ = 0/' | paste -sd ,)
mkdir -p "$(dirname "$stem")"

# Enables and resets become gates, so that leaving out the flip-flops leaves out only the clock.
yosys -q -p "read_verilog -defer rtl/st7066u_master.v rtl/lcd_i2c_master.v rtl/pcf8576_master.v
    chparam $settings \$abstract\\$module; synth -flatten -top $module; dffunmap; opt_clean -purge
    rename -top $module; rename -enumerate; write_rtlil $stem.il
    mutate -list $count -seed 1 -ctrl mutsel 8 1 -o $stem.list t:* t:\$_DFF_* %d"
yosys -q -p "read_rtlil $stem.il; script $stem.list; delete -port w:mutsel; write_verilog -noattr $stem.v"
sed -i "s/^endmodule/  parameter $names;\n  mutant_select u_select (mutsel);\n&/" "$stem.v"
