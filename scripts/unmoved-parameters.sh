#!/usr/bin/env bash
# Usage: unmoved-parameters.sh TABLE
# Prints each parameter of the RTL that no quick set-up of the table takes away from its default.
# Yosys elaborates each set-up, so a value counts only in the modules that it really reaches.
set -euo pipefail
sources=(rtl/*.v rtl/boards/ice40_top.v)

# Prints MODULE PARAMETER VALUE for each module that the Yosys commands leave.
values() {
    yosys -q -w 'tri-state' -p "$1; write_rtlil" | awk '
        /^attribute \\src / { module = $3; sub(/\.v:.*/, "", module); sub(/.*\//, "", module) }
        /^  parameter \\/ { print module, substr($2, 2), $3 }'
}

moved() {
    awk '$2 == "quick"' "$1" | while read -r _ _ words; do
        top=$(tr ' ' '\n' <<<"$words" | sed -nE 's/^(design|top)=//p' | tail -n 1)
        settings=$(tr ' ' '\n' <<<"$words" |
            sed -nE '/^[A-Z]/{s/=([a-z]+)$/="\1"/; s/=/ /; s/^/-set /p}' | paste -sd ' ')
        values "read_verilog -defer ${sources[*]}
            ${settings:+chparam $settings \$abstract\\$top}; hierarchy -top $top"
    done
}

defaults=$(values "read_verilog ${sources[*]}")
values=$(moved "$1")
# A value that is given may have another width than the default, so compare them as numbers.
awk 'function number(text, sum, i) {
         if (!sub(/^[0-9]+\047/, "", text)) return text
         for (i = 1; i <= length(text); i++) sum = 2 * sum + substr(text, i, 1)
         return sprintf("%.0f", sum)
     }
     NR == FNR { usual[$1 " " $2] = number($3); next }
     number($3) != usual[$1 " " $2] { moved[$1 " " $2] = 1 }
     END { for (name in usual) if (!(name in moved)) print name }' <(echo "$defaults") <(echo "$values") | sort
