"""Runs the cases of the test programs in parallel, each in a process of its own."""

import argparse
import fnmatch
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

SKIPPED_STATUS = 77
HANG_SECONDS = 3600
CMOCKA_LINE = re.compile(r"^\[.{10}\] .*\n", re.M)
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


@dataclass
class Case:
    program: Path
    name: str
    outcome: str = ""
    output: str = ""
    seconds: float = 0

    @property
    def suite(self) -> str:
        return f"{self.program.parent.name}/{self.program.name.removesuffix('_test')}"

    @property
    def scratch(self) -> Path:
        return self.program.parents[2] / "scratch" / self.suite / self.name


def list_cases(program: Path) -> list[Case]:
    names = subprocess.run([program, "--list"], check=True, capture_output=True, text=True).stdout
    return [Case(program, name) for name in names.split()]


def execute(case: Case) -> tuple[int, str]:
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(
            [case.program, case.name, case.scratch],
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
        )
        try:
            status = process.wait(HANG_SECONDS)
        except subprocess.TimeoutExpired:
            process.kill()
            status = process.wait()
        log.seek(0)
        output = log.read().decode(errors="replace")
    if status < 0:
        output += f"ended by {signal.Signals(-status).name}\n"
    return status, output


def run(case: Case, figures: bool = False) -> None:
    shutil.rmtree(case.scratch, ignore_errors=True)
    case.scratch.mkdir(parents=True)
    start = time.monotonic()
    status, case.output = execute(case)
    case.seconds = time.monotonic() - start
    case.outcome = {0: "passed", SKIPPED_STATUS: "skipped"}.get(status, "failed")

    report = f"{case.outcome:7} {case.seconds:6.1f}s  {case.suite}: {case.name}\n"
    if case.outcome == "failed":
        report += f"{case.output}its files are in {case.scratch}\n"
    else:
        shutil.rmtree(case.scratch)
        report = CMOCKA_LINE.sub("", case.output) if figures else report
    print(report, end="", flush=True)


def write_junit(cases: list[Case], path: Path) -> None:
    counts = Counter(case.outcome for case in cases)
    suite = ElementTree.Element(
        "testsuite",
        name="rondo",
        tests=str(len(cases)),
        failures=str(counts["failed"]),
        skipped=str(counts["skipped"]),
    )
    for case in cases:
        element = ElementTree.SubElement(
            suite, "testcase", classname=case.suite, name=case.name, time=f"{case.seconds:.3f}"
        )
        if case.outcome != "passed":
            tag = "failure" if case.outcome == "failed" else "skipped"
            ElementTree.SubElement(element, tag).text = NOT_IN_XML.sub("\ufffd", case.output)
    ElementTree.ElementTree(suite).write(path, encoding="utf-8", xml_declaration=True)


def parse_shard(text: str) -> slice:
    match = re.fullmatch(r"(\d+)/(\d+)", text)
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise argparse.ArgumentTypeError(f"{text!r} is not i/n with i from 1 to n")
    return slice(int(match[1]) - 1, None, int(match[2]))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("programs", type=Path, nargs="*")
    parser.add_argument("--case", default="", help="only names that contain this; * is a wildcard")
    parser.add_argument("--shard", type=parse_shard, default=slice(None))
    parser.add_argument("--junit", type=Path)
    parser.add_argument("--figures", action="store_true", help="one at a time, showing the output")
    args = parser.parse_args()

    cases = [case for program in args.programs for case in list_cases(program)]
    cases = [case for case in cases if fnmatch.fnmatchcase(case.name, f"*{args.case}*")]
    if not cases:
        parser.error("no test has that name")
    cases = cases[args.shard]
    # One more than there are processors, since some cases wait for other programs.
    with ThreadPoolExecutor(1 if args.figures else len(os.sched_getaffinity(0)) + 1) as pool:
        list(pool.map(lambda case: run(case, args.figures), cases))
    if args.junit:
        write_junit(cases, args.junit)

    counts = Counter(case.outcome for case in cases)
    for case in cases:
        if case.outcome == "failed":
            print(f"FAILED {case.suite}: {case.name}")
    skipped = f", {counts['skipped']} skipped" if counts["skipped"] else ""
    print(f"{counts['passed']} passed, {counts['failed']} failed{skipped}")
    return 1 if counts["failed"] else 0


if __name__ == "__main__":
    sys.exit(main())
