"""Runs nextpnr with one seed after another, until timing_report accepts the result."""

import argparse
import subprocess
import sys
from pathlib import Path

import timing_report


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, nargs="+", required=True)
    parser.add_argument("--folder", type=Path, required=True)
    parser.add_argument("command", nargs="+")
    args = parser.parse_args()

    report, log = args.folder / "report.json", args.folder / "nextpnr.log"
    options = ["--quiet", "--timing-allow-fail", f"--report={report}", f"--log={log}"]
    for seed in args.seeds:
        print(f"  seed {seed}: this takes some minutes; see {log}", flush=True)
        if subprocess.run([*args.command, *options, f"--seed={seed}"], check=False).returncode:
            sys.exit(f"nextpnr failed; see {log}")
        if timing_report.show(report):
            return
    sys.exit(f"no seed met the limits; the longest paths are at the end of {log}")


if __name__ == "__main__":
    main()
