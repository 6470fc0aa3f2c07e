#!/usr/bin/env bash
# `make run`: plays an image in a window or, with no display, records fifteen seconds of it.
# Usage: play.sh RONDO IMAGE FOLDER
set -euo pipefail

if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    exec "$1" run -- "$2"
fi
echo "No display: recording instead."
"$1" run --headless --frames 900 --screenshot "$3/run.png" --wav "$3/run.wav" -- "$2"
echo "The last frame is in $3/run.png and the sound in $3/run.wav."
