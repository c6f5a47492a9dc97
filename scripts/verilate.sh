#!/usr/bin/env bash
# Usage: CXX=... VERILATOR_HOME=... verilate.sh OBJECT TOP VERILATOR-ARGUMENT...
# Compiles a design and the shim as one unit, which takes a fraction of Verilator's own build time.
set -euo pipefail

object=$1
top=$2
shift 2
folder=${object%.o}
mkdir -p "$folder"
rm -f "$folder"/Vdut*
[[ -f $folder/settings.inc ]] || echo '""' >"$folder/settings.inc"

# The command is a Perl script, which takes longer to start than a master takes to verilate.
verilator=(verilator)
if binary=$(command -v verilator)_bin && [[ -x $binary && -z ${VERILATOR_ROOT:-}${VERILATOR_BIN:-} ]]; then
    verilator=(env "VERILATOR_ROOT=$VERILATOR_HOME" "$binary")
    ulimit -Ss hard
fi
"${verilator[@]}" --cc -O3 --prefix Vdut --top-module "$top" --Mdir "$folder" --timescale 1ns/1ps \
    -y "${RTL:-rtl}" --x-assign fast --x-initial unique "$@" >/dev/null
grep -oE '[^ ]+\.s?v\b' "$folder/Vdut__ver.d" | sort -u | sed "s|.*|$object: &\n&:|" >"$folder.new"
# Another make may be reading it.
mv -f "$folder.new" "$folder.d"

sed -nE 's/^ *VL_(IN|OUT)(8|16|64)?\(&([A-Za-z0-9_]+),.*/PORT(\3)/p' "$folder/Vdut.h" >"$folder/ports.inc"
hot=()
cold=()
for source in "$folder"/Vdut*.cpp; do
    case ${source##*/} in
    *__Slow.cpp | Vdut.cpp | Vdut__Syms.cpp) cold+=("$source") ;;
    *) hot+=("$source") ;;
    esac
done
printf '#include "%s"\n' runtime.h "${hot[@]##*/}" sim/verilator/shim.cpp "${cold[@]##*/}" >"$folder/unit.cc"

read -ra compile <<<"$CXX"
read -ra traits < <(awk -f "${0%/*}/design-traits.awk" "$folder/Vdut___024root.h" "${hot[@]}" "${cold[@]}")
"${compile[@]}" "${traits[@]}" -I"$folder" -c "$folder/unit.cc" -o "$object"
