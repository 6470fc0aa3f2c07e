"""Says which parts of the RTL the simulator's host instructions go to.

Runs `rondo run` from a snapshot under cachegrind for two lengths and takes the difference. A line
of Verilator's output is charged to the instance whose signal its statement names first.
"""

import argparse
import re
import subprocess
import tempfile
from collections import Counter
from functools import cache
from pathlib import Path

SIGNAL = re.compile(r"rondo_soc__DOT__(\w+)")
CLOCKS_A_FRAME = 1365 * 263

Place = tuple[str, int]


def count_instructions(command: list[str], frames: int) -> Counter[Place]:
    counts: Counter[Place] = Counter()
    with tempfile.NamedTemporaryFile("r") as output:
        valgrind = ["valgrind", "-q", "--tool=cachegrind", "--cache-sim=no"]
        valgrind += [f"--cachegrind-out-file={output.name}"]
        run = [*valgrind, *command, "--frames", str(frames)]
        subprocess.run(run, check=True, capture_output=True)
        file = ""
        for line in output:
            if line.startswith("fl="):
                file = line[3:].strip()
            elif line[0].isdigit():
                number, count = line.split()
                counts[file, int(number)] += int(count)
    return counts


@cache
def owners_of_lines(file: str, depth: int) -> list[str]:
    owners = [""]
    owner = function = ""
    statement: list[str] = []
    for line in Path(file).read_text().splitlines():
        if line.startswith(("void ", "extern ", "template ")):
            function = line
        statement.append(line)
        if line.rstrip().endswith((";", "{", "}")) or not line.strip():
            text = "".join(statement)
            if "eval_triggers" in function or function.startswith("extern "):
                owner = "(clock enables)"
            elif "riggered" in text or "void " in line:
                owner = "(scheduler)"
            elif match := SIGNAL.search(text):
                path = re.sub(r"__BRA__\d+__KET__|__V.*", "", match[1]).split("__DOT__")
                owner = ".".join(path[:-1][:depth]) or "(top)"
            owners += [owner] * len(statement)
            statement = []
    return owners + [owner] * len(statement)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--depth", type=int, default=4, help="levels of the hierarchy to show")
    parser.add_argument("--frames", type=int, nargs=2, default=[9, 10])
    parser.add_argument("--lines", type=int, default=0, help="also list this many costliest lines")
    parser.add_argument("command", nargs="+", help="rondo run IMAGE ...")
    args = parser.parse_args()

    short, long = args.frames
    with tempfile.NamedTemporaryFile() as snapshot:
        lead_in = ["--headless", "--frames", str(short - 1), "--snapshot", snapshot.name]
        subprocess.run([*args.command, *lead_in], check=True, capture_output=True)
        command = [*args.command, "--headless", "--resume", snapshot.name]
        counts = count_instructions(command, long)
        counts.subtract(count_instructions(command, short))
    clocks = (long - short) * CLOCKS_A_FRAME

    owners: Counter[str] = Counter()
    for (file, number), count in counts.items():
        generated = file.endswith(".cpp")
        owners[owners_of_lines(file, args.depth)[number] if generated else Path(file).name] += count
    print("host instructions a master clock")
    for owner, count in sorted(owners.items()):
        if count / clocks >= 0.5:
            print(f"{count / clocks:8.1f}  {owner}")
    total = counts.total() / clocks
    print(f"{total:8.1f}  in all: {total * CLOCKS_A_FRAME / 1e6:.0f} million a frame")
    for (file, number), count in counts.most_common(args.lines):
        print(f"{count / clocks:8.1f}  {file}:{number}")


if __name__ == "__main__":
    main()
