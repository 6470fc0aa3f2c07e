"""Writes a register map, a SystemVerilog package of constants, as a C header or a ca65 include."""

import re
import sys
from pathlib import Path

CONSTANT = re.compile(r"localparam\b.*?(\w+)\s*=\s*(?:\d*'([hdb]))?([0-9A-Fa-f_]+);")
RADIX = {"h": 16, "d": 10, "b": 2, None: 10}


def read_constants(source: Path) -> dict[str, int]:
    constants = {}
    for number, line in enumerate(source.read_text().splitlines(), 1):
        if not line.lstrip().startswith("localparam"):
            continue
        match = CONSTANT.search(line)
        if not match:
            sys.exit(f"{source}:{number}: a register map holds plain numbers only")
        name, radix, digits = match.groups()
        constants[name] = int(digits, RADIX[radix])
    return constants


def main() -> None:
    source, output = map(Path, sys.argv[1:])
    constants = read_constants(source).items()
    if output.suffix == ".h":
        guard = f"RONDO_{output.stem.upper()}_H"
        lines = [f"/* Generated from {source}. */", f"#ifndef {guard}", f"#define {guard}"]
        lines += [f"#define {name} 0x{value:02X}" for name, value in constants] + ["#endif"]
    else:
        lines = [f"; Generated from {source}."]
        lines += [f"{name} = ${value:02X}" for name, value in constants]
    output.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
