#!/usr/bin/env bash
# Usage: prove.sh STEM TOP PARAMETER=VALUE...
# Proves the assertions of bench/formal/TOP.sv for all time, then reaches each of its covers.
# Writes STEM.*; after a failure STEM.vcd is the counterexample. RTL= names another source folder.
set -euo pipefail

stem=$1
top=$2
shift 2
label="$top $*"
settings=$(printf -- '-set %s\n' "$@" | sed -E 's/=([a-z]+)$/ "\1"/; s/=/ /' | paste -sd ' ')
sources="bench/formal/stopwatch.sv bench/formal/shared_timer.sv bench/formal/$top.sv"
mkdir -p "$(dirname "$stem")"

# Takes more settings, and the commands that select the properties. Each becomes an AIGER output.
# The masters' timers become ports for shared_timer.sv.
to_aiger() {
    yosys -q -w 'Resizing cell port|did not match any' -p "
        read_verilog -defer $(echo "${RTL:-rtl}"/*.v); read_verilog -defer -sv -formal $sources
        chparam $settings $1 \$abstract\\$top; hierarchy -top $top; proc
        expose *_master*/w:over_q *_master*/w:step_q; expose -cut -sep _ *_master*/w:count_q
        hierarchy -check; flatten; delete -output; $2
        setundef -undriven -zero; opt -fast; techmap; opt -fast; dffunmap; setundef -zero
        aigmap; opt_clean; write_rtlil $stem.il; write_aiger -zinit -map $stem.map $stem.aig"
}
abc() {
    yosys-abc -c "read $stem.aig; fold; strash; $1" >"$stem.log"
}
explain() {
    local latches
    read -r _ _ _ latches _ <"$stem.aig"
    # ABC has merged registers, so its first line, their start values, is too short.
    sed -i "1c$(printf "%0${latches}d" 0)" "$stem.aiw"
    yosys -q -p "read_rtlil $stem.il; sim -clock clk_i -r $stem.aiw -map $stem.map -vcd $stem.vcd" 2>&1 |
        sed -nE 's/.*(bench\/formal\/[a-z0-9_]+\.sv):[0-9.]+-([0-9]+)\.[0-9]+\) failed.*/\1:\2: this assertion fails/p' |
        sort -u
    echo "counterexample: $stem.vcd"
}

to_aiger "" "chformal -cover -remove"
assertions=$(grep -c 'cell [$]assert' "$stem.il")
abc "scorr; dc2; pdr -T ${PROOF_SECONDS:-900}; write_cex -a $stem.aiw"
if ! grep -q 'Property proved' "$stem.log"; then
    echo "NOT PROVED  $label"
    if grep -q 'was asserted' "$stem.log"; then explain; else echo "the time ran out"; fi
    exit 1
fi

# A cover is reached when random simulation of the real design, with no jump, refutes its negation.
to_aiger "-set COVER 1" "chformal -assert -remove; techmap -map bench/formal/negate_cover.v"
covers=$(grep -c 'cell [$]assert' "$stem.il")
abc "scleanup; dc2; sim3 -a -W 1 -F 100000 -R 1000 -T 300"
reached=$(grep -c 'was asserted' "$stem.log" || true)
echo "proved      $label: $assertions assertions; $reached of $covers covers reached"
((assertions > 0 && covers > 0 && reached == covers))
