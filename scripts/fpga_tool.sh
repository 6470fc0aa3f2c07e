#!/usr/bin/env bash
# Runs an FPGA tool: the native one on PATH if it is recent enough, else the YoWASP build.
# Usage: fpga_tool.sh VENV_BIN TOOL [ARGUMENT...]
set -euo pipefail

declare -A oldest=([yosys]=0.71 [nextpnr-ecp5]=0.11 [ecppack]=1.4)
venv_bin=$1
tool=$2
shift 2

if command -v "$tool" >/dev/null; then
    version=$("$tool" --version 2>&1 | grep -oE '[0-9]+\.[0-9]+' | head -n 1 || true)
    if printf '%s\n' "${oldest[$tool]}" "$version" | sort --version-sort --check=quiet; then
        exec "$tool" "$@"
    fi
fi
exec "$venv_bin/yowasp-$tool" "$@"
