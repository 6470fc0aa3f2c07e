"""Shrinks cc65's output by turning runs of instructions that recur into subroutines.

Usage: outline.py FOLDER FILE.asm...

The files must be linked together. Their new forms are written to the folder. Innermost loops are
left alone, since a call and a return take 14 cycles.
"""

import heapq
import re
import sys
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

LONGEST_RUN = 12
PASSES = 3
CALL_BYTES = 3

INSTRUCTION = re.compile(r"(?:(\w+):)?\s+([a-z]{3})\b\s*(.*)")
BRANCH = re.compile(r"[bj](cc|cs|eq|ne|mi|pl|vc|vs)|bra")
USES_STACK = re.compile(r"p[hl][axyp]|tsx|txs")
ZERO_PAGE = re.compile(r"\(?(sp|sreg|regsave|regbank|tmp\d|ptr\d)\b")
LOCAL_LABEL = re.compile(r"\bL[0-9A-F]{4}\b")

Key = tuple[str, ...]


@dataclass
class Line:
    file: int
    text: str
    operation: str = ""
    operand: str = ""
    key: str = ""  # equal for lines that mean the same; empty if the line must stay

    def size(self) -> int:
        if self.operand in ("", "a"):
            return 1
        return 2 if self.operand[0] == "#" or ZERO_PAGE.match(self.operand) else 3

    def leaves(self) -> bool:
        return self.operation in ("jmp", "rts")

    # Only a run's last line may call C, which keeps the processor's stack as shallow as it was.
    def ends_a_run(self) -> bool:
        return self.leaves() or (self.operation == "jsr" and self.operand.startswith("_"))


def instruction(file: int, operation: str, operand: str, scope: str = "") -> Line:
    key = f"{operation} {operand} {scope}"
    return Line(file, f"\t{operation} {operand}", operation, operand, key)


def read_lines(file: int, source: str) -> list[Line]:
    linked = set(re.findall(r"^\s+\.(?:im|ex)port(?:zp)?\s+(_\w+)", source, re.M))
    lines = []
    for text in source.splitlines():
        match = INSTRUCTION.fullmatch(text)
        if not match:
            lines.append(Line(file, text))
            continue
        label, operation, operand = match.groups()
        if label:
            lines.append(Line(file, f"{label}:"))
        is_private = not linked.issuperset(re.findall(r"\b_\w+", operand))
        line = instruction(file, operation, operand, str(file) if is_private else "")
        if (
            BRANCH.fullmatch(operation)
            or USES_STACK.match(operation)
            or LOCAL_LABEL.search(operand)
        ):
            line.key = ""
        lines.append(line)
    spare_innermost_loops(lines)
    return lines


def spare_innermost_loops(lines: list[Line]) -> None:
    labels: dict[str, int] = {}  # since the last call to C or the last loop
    for end, line in enumerate(lines):
        if line.text.endswith(":"):
            labels[line.text[:-1]] = end
        elif line.operand in labels:
            for inside in lines[labels[line.operand] : end]:
                inside.key = ""
            labels.clear()
        elif line.ends_a_run():
            labels.clear()


def find_runs(lines: list[Line]) -> dict[Key, list[int]]:
    starts = defaultdict(list)
    for start in range(len(lines)):
        key: Key = ()
        for line in lines[start : start + LONGEST_RUN]:
            if not line.key:
                break
            key += (line.key,)
            starts[key].append(start)
            if line.ends_a_run():
                break
    return {key: places for key, places in starts.items() if len(places) > 1}


def saving(run: list[Line], uses: int) -> int:
    size = sum(line.size() for line in run)
    needs_return = not run[-1].leaves() and run[-1].operation != "jsr"
    return uses * (size - CALL_BYTES) - size - needs_return


def subroutine(name: str, run: list[Line]) -> str:
    body = [line.text for line in run]
    if run[-1].operation == "jsr":
        body[-1] = f"\tjmp {run[-1].operand}"
    elif not run[-1].leaves():
        body.append("\trts")
    return "\n".join([".code", f".export {name}", f"{name}:", *body])


def outline(lines: list[Line], subroutines: list[Line]) -> list[Line]:
    runs = find_runs(lines)
    queue = [(-saving(lines[at[0] : at[0] + len(key)], len(at)), key) for key, at in runs.items()]
    heapq.heapify(queue)
    taken = [False] * len(lines)
    calls = {}
    while queue and queue[0][0] < 0:
        promised, key = heapq.heappop(queue)
        places: list[int] = []
        for start in runs[key]:
            if not any(taken[start : start + len(key)]) and start >= (places or [-99])[-1] + len(
                key
            ):
                places.append(start)
        run = lines[runs[key][0] : runs[key][0] + len(key)]
        if saving(run, len(places)) < -promised:  # better runs have taken some of its places
            heapq.heappush(queue, (-saving(run, len(places)), key))
            continue
        name = f"{'_' * run[-1].ends_a_run()}shared_{len(subroutines)}"
        subroutines.append(Line(run[0].file, subroutine(name, run)))
        for start in places:
            taken[start : start + len(key)] = [True] * len(key)
            calls[start] = instruction(
                lines[start].file, "jmp" if run[-1].leaves() else "jsr", name
            )
    return [calls.get(i, line) for i, line in enumerate(lines) if i in calls or not taken[i]]


def main(folder: Path, paths: list[Path]) -> None:
    lines = [line for i, path in enumerate(paths) for line in read_lines(i, path.read_text())]
    subroutines: list[Line] = []
    for _ in range(PASSES):
        lines = outline(lines, subroutines)
    for i, path in enumerate(paths):
        texts = [line.text for line in lines + subroutines if line.file == i]
        (folder / path.name).write_text("\n".join(texts) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(argument) for argument in sys.argv[2:]])
