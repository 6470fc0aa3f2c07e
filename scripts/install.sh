#!/usr/bin/env bash
# Copies the built product under a prefix. Usage: install.sh BUILD PREFIX
set -euo pipefail

build=$1
share=$2/share

put() { install -D -m 644 -t "$@"; }

install -D -s -t "$2/bin" "$build/bin/rondo"
put "$share/rondo" "$build/bios/rondo.pce"
put "$share/rondo/demo" "$build"/demo/demo.{cue,bin}
put "$share/rondo/include" firmware/bios/include/*
put "$share/rondo" "$build/bios/disc.lib"
put "$share/man/man1" "$build/man/rondo.1"
put "$share/doc/rondo" README.md
put "$share/doc/rondo/docs" docs/*.md docs/*.png
install -m 644 "$build/notices/program.txt" "$share/doc/rondo/copyright"
