#!/usr/bin/env bash
# Usage: board-settings.sh LCDBENCH
# Turns the make variables PANEL, BUS, WAIT, READS, BAUD and I2C, which come as SIM_NAME in the
# environment, into the parameters of ice40_top: one NAME=VALUE a line.
set -euo pipefail

# choose NAME DEFAULT OTHER...
choose() {
    local variable=SIM_$1 choice
    local value=${!variable:-$2}
    for choice in "${@:2}"; do
        if [[ ${value,,} == "$choice" ]]; then
            echo "$choice"
            return
        fi
    done
    printf '%s=%q is not one of: %s\n' "$1" "$value" "${*:2}" >&2
    return 2
}

panel=${SIM_PANEL:-cg046}
geometry=$("$1" panels --parameters "$panel")
bus=$(choose BUS 4 8)
wait=$(choose WAIT timed poll)
reads=$(choose READS 0 1)
baud=$(choose BAUD 19200 9600 38400 57600 115200)
timing=$(choose I2C module standard fast)
poll=0
if [[ $wait == poll ]]; then poll=1; fi
printf '%s\n' "PANEL=\"${panel,,}\"" "${geometry// /$'\n'}" "BUS_WIDTH=$bus" "POLL=$poll" "READS=$reads" \
    "BAUD=$baud" "TIMING=\"$timing\""
