#!/usr/bin/env bash
# Usage: try-fusesoc.sh FOLDER
# Installs FuseSoC in FOLDER, and lints a project elsewhere that takes the RTL as a dependency.
set -euo pipefail

python3 -m venv "$1"
"$1/bin/pip" -q install 'fusesoc>=2.4,<3'
fusesoc=$(realpath "$1")/bin/fusesoc
rtl=$PWD/rtl
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT
cd "$project"
cat >user.core <<'END'
CAPI=2:
name: ::user:0
filesets:
  needs: {depend: ["lcdbench:lcd:rtl"]}
targets:
  lint:
    filesets: [needs]
    toplevel: lcd_wishbone
    flow: lint
    flow_options: {tool: verilator, verilator_options: [-Wall]}
END
"$fusesoc" library add --sync-type local lcdbench "$rtl"
"$fusesoc" --cores-root . run --target lint ::user
"$fusesoc" run --target lint lcdbench:lcd:rtl
echo "ok: FuseSoC $("$fusesoc" --version)"
