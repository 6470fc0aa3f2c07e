"""What Verilator wrote for one top module."""

import re
from pathlib import Path

PORT = re.compile(r"VL_(IN|OUT|INOUT)(8|16|64|W|)\((\w+),(\d+),(\d+)(?:,(\d+))?\);")


class Model:
    def __init__(self, folder: Path, top: str) -> None:
        self.top = top
        self.folder = folder / top
        self.root = f"V{top}___024root"
        self.declarations = (self.folder / f"{self.root}.h").read_text()
        ports = PORT.findall(self.declarations)
        self.inputs = [name for way, _, name, *_ in ports if way == "IN"]
        self.port_ranges = [(name, msb, lsb) for _, _, name, msb, lsb, _ in ports]
        sources = sorted(self.folder.glob("V*.cpp"))
        self.slow_sources = [path for path in sources if "__Slow" in path.name]
        self.fast_sources = [path for path in sources if "__Slow" not in path.name]
        self.code = "".join(path.read_text() for path in self.fast_sources)

    @property
    def settling_code(self) -> str:
        code = "".join(path.read_text() for path in self.slow_sources)
        return "".join(re.findall(r"___stl_\w+\([^;{]*\{\n(.*?)^\}", code, re.S | re.M))

    def body(self, function: str) -> str:
        """Empty if the model has no such function."""
        pattern = rf"^void {self.root}___{function}\([^;{{]*\{{\n(.*?)^\}}"
        match = re.search(pattern, self.code, re.S | re.M)
        return match[1] if match else ""

    def is_one_bit(self, member: str) -> bool:
        return f"/*0:0*/ {member};" in self.declarations or f"({member},0,0)" in self.declarations

    def call(self, function: str) -> str:
        return f"{self.root}___{function}(vlSelf);"
