"""Adds up the counts that models built with COVERAGE=1 wrote, and lists the lines never run.

Verilator counts each block, and each arm of an `if`, a `case` or a `?:`, even an `else` that is
not written. A line is covered when every such point on it was reached in some instance.
"""

import argparse
import re
import sys
from collections import defaultdict
from pathlib import Path

REQUIRED_PERCENT = 95
HAS_STATEMENTS = re.compile(r"\b(always_\w+|ALWAYS_FF_IF|task|function)\b")

Lines = dict[str, dict[int, bool]]


def read_points(folder: Path) -> dict[tuple[str, ...], bool]:
    reached: dict[tuple[str, ...], bool] = defaultdict(bool)
    for counts in folder.glob("build/model/*/*.coverage"):
        for record in counts.read_text().splitlines()[1:]:
            _, text, count = record.split("'")
            fields = dict(field.split("\x02") for field in text.split("\x01")[1:])
            point = tuple(fields.get(key, "") for key in ("f", "l", "n", "o", "S"))
            reached[point] |= int(count) > 0
    return reached


def covered_lines(points: dict[tuple[str, ...], bool]) -> Lines:
    lines: Lines = defaultdict(dict)
    for (file, line, _, _, spans), reached in points.items():
        for span in (spans or line).split(","):
            first, _, last = span.partition("-")
            for number in range(int(first), int(last or first) + 1):
                lines[file][number] = lines[file].get(number, True) and reached
    return lines


def report(project: Path, part: str, lines: Lines) -> bool:
    total = missed = 0
    all_measured = True
    for path in sorted((project / part).rglob("*.sv*")):
        file = str(path.relative_to(project))
        source = path.read_text()
        # Verilator writes no counts for a package's functions.
        if not lines[file] and not file.endswith("_pkg.sv") and HAS_STATEMENTS.search(source):
            print(f"{file}: no test's model holds this file")
            all_measured = False
        total += len(lines[file])
        for number in sorted(number for number, covered in lines[file].items() if not covered):
            print(f"{file}:{number}: {source.splitlines()[number - 1].strip()}")
            missed += 1
    percent = 100 * (total - missed) / max(total, 1)
    print(f"{part}: {total - missed} of {total} lines, {percent:.1f}%")
    return all_measured and percent >= REQUIRED_PERCENT


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("project", type=Path)
    parser.add_argument("parts", nargs="+", help="folders of RTL")
    args = parser.parse_args()

    lines = covered_lines(read_points(args.project))
    short = [part for part in args.parts if not report(args.project, part, lines)]
    for part in short:
        print(f"{part} needs {REQUIRED_PERCENT}%, with every file measured", file=sys.stderr)
    return 1 if short else 0


if __name__ == "__main__":
    sys.exit(main())
