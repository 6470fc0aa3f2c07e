"""Judges nextpnr's report on the ULX3S design: clocks, crossings between them, and size."""

import json
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

MARGIN = 1.10
MOST_LUTS = 40_000
TOLERANCE = 0.001

MASTER_MHZ = 945 / 44
CLOCK_MHZ = {
    "master": MASTER_MHZ,
    "helper": 2 * MASTER_MHZ,
    "sdram": 4 * MASTER_MHZ,
    "pixel": 27.0,
    "serial": 135.0,
}

# nextpnr takes each clock for unrelated to the others, and only reports the longest path between
# two. Here is the time that the design gives each such path, in periods of a clock.
CROSSINGS = {
    ("master", "helper"): (1, "helper"),
    ("helper", "master"): (1, "helper"),
    ("master", "sdram"): (2, "sdram"),  # read in the middle of the console's strobe
    ("sdram", "master"): (1, "master"),  # ready a clock before it is taken
    ("helper", "sdram"): (1, "sdram"),
    ("sdram", "helper"): (1, "helper"),  # changes on the helper's edges
    ("pixel", "serial"): (2, "serial"),  # taken at least two clocks after it changes
    ("master", "pixel"): (1, "pixel"),  # synchronised, or steady by then
}


@dataclass
class Finding:
    text: str
    good: bool


def clock_names(report: dict[str, Any]) -> dict[str, str]:
    """By frequency, which nextpnr derives from the PLLs, since Yosys chooses the nets' names."""
    return {
        net: name
        for net, figures in report["fmax"].items()
        for name, mhz in CLOCK_MHZ.items()
        if abs(figures["constraint"] / mhz - 1) < TOLERANCE
    }


def timing(what: str, taken_ns: float, allowed_ns: float) -> Finding:
    spare = allowed_ns / taken_ns
    text = f"{what:<28} {taken_ns:5.1f} of {allowed_ns:4.1f} ns, {spare - 1:4.0%} to spare"
    return Finding(text, spare >= MARGIN)


def judge_clocks(report: dict[str, Any]) -> list[Finding]:
    names = clock_names(report)
    findings = [
        Finding(f"no clock is within 0.1% of the {name} clock's {mhz:.3f} MHz", good=False)
        for name, mhz in CLOCK_MHZ.items()
        if name not in names.values()
    ]
    for net, figures in report["fmax"].items():
        what = f"{names.get(net, net)} clock, {figures['constraint']:.2f} MHz"
        findings.append(timing(what, 1000 / figures["achieved"], 1000 / figures["constraint"]))
    return findings


def judge_crossings(report: dict[str, Any]) -> list[Finding]:
    names = clock_names(report)
    findings = []
    for path in report["critical_paths"]:
        nets = [path[end].split()[-1] for end in ("from", "to")]
        if nets[0] == nets[1] or "<async>" in nets:
            continue
        source, target = (names.get(net, net) for net in nets)
        if (source, target) in CROSSINGS:
            periods, clock = CROSSINGS[source, target]
            taken = sum(step["delay"] for step in path["path"])
            findings.append(
                timing(f"{source} to {target}", taken, periods * 1000 / CLOCK_MHZ[clock])
            )
        else:
            findings.append(Finding(f"a path from {source} to {target} is not allowed", good=False))
    return findings


def judge_size(report: dict[str, Any]) -> list[Finding]:
    findings = []
    for cell, name in (
        ("TRELLIS_COMB", "LUTs"),
        ("TRELLIS_FF", "flip-flops"),
        ("DP16KD", "block RAMs"),
        ("MULT18X18D", "multipliers"),
    ):
        counts = report["utilization"][cell]
        most = MOST_LUTS if name == "LUTs" else counts["available"]
        findings.append(Finding(f"{name:<28} {counts['used']:5} of {most}", counts["used"] <= most))
    return findings


def show(path: Path) -> bool:
    """Prints the findings, and says whether all are good."""
    report = json.loads(path.read_text())
    findings = judge_clocks(report) + judge_crossings(report) + judge_size(report)
    for finding in findings:
        print(f"  {'ok' if finding.good else 'FAILED':<8} {finding.text}", flush=True)
    return all(finding.good for finding in findings)


if __name__ == "__main__":
    sys.exit(0 if show(Path(sys.argv[1])) else 1)
