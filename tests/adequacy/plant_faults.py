"""Puts one fault at a time into a copy of the RTL, and checks that a test then fails."""

import argparse
import re
import subprocess
import sys
import tomllib
from dataclasses import dataclass
from pathlib import Path

# The tests named for a fault are on unit benches, so the whole machine need not be built.
MAKE_TESTS = ["make", "--assume-old=build/bin/rondo", "test-only", "CASE=", "SHARD="]


@dataclass
class Fault:
    name: str
    file: str
    right: str
    wrong: str
    tests: str


def failed_cases(project: Path, tests: str) -> list[str]:
    run = subprocess.run(
        [*MAKE_TESTS, f"T={tests}"], cwd=project, capture_output=True, text=True, close_fds=False
    )
    if not re.search(r"^\d+ passed, \d+ failed", run.stdout, re.M):
        sys.exit(f"{run.stdout}{run.stderr}the tests {tests} did not build")
    return re.findall(r"^FAILED (.*)", run.stdout, re.M)


def is_caught(project: Path, fault: Fault) -> bool:
    path = project / fault.file
    sound = path.read_text()
    path.write_text(sound.replace(fault.right, fault.wrong))
    failures = failed_cases(project, fault.tests)
    path.write_text(sound)
    print(f"caught  {fault.name}\n          {failures[0]}" if failures else f"MISSED  {fault.name}")
    sys.stdout.flush()
    return bool(failures)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("project", type=Path, help="a copy, which this changes")
    parser.add_argument("--only", default="", help="faults whose name contains this")
    args = parser.parse_args()

    table = tomllib.loads(args.table.read_text())
    faults = [Fault(name, **fields) for name, fields in table.items() if args.only in name]
    if not faults:
        parser.error("no fault has that name")
    for fault in faults:
        places = (args.project / fault.file).read_text().count(fault.right)
        if places != 1:
            sys.exit(f"{args.table}: {fault.name}: {fault.file} has its text {places} times")
    if failures := failed_cases(args.project, " ".join(fault.tests for fault in faults)):
        sys.exit(f"{failures[0]} fails with no fault put in")

    caught = sum(is_caught(args.project, fault) for fault in faults)
    print(f"{caught} caught, {len(faults) - caught} missed")
    return 0 if caught == len(faults) else 1


if __name__ == "__main__":
    sys.exit(main())
