"""Fills the manual page's template with each command's own help, so that there is one list."""

import re
import subprocess
import sys
from pathlib import Path


def ask(*words: str) -> list[str]:
    return subprocess.run(words, check=True, capture_output=True, text=True).stdout.splitlines()


def escaped(text: str) -> str:
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-")


def rows(lines: list[str]) -> list[list[str]]:
    """Help's rows are indented, with two spaces or more between the name and its meaning."""
    return [re.split(r"\s{2,}", line.strip(), maxsplit=1) for line in lines if line[:2] == "  "]


def describe(program: str, command: str, purpose: str) -> list[str]:
    usage, *rest = ask(program, command, "--help")
    lines = [f'.SS "{escaped(usage.removeprefix("usage: "))}"']
    lines += [escaped(f"{purpose[0].upper()}{purpose[1:]}.")]
    for option, *meaning in rows(rest):
        lines += [".TP", f'.B "{escaped(option)}"', *map(escaped, meaning)]
    return lines


def main() -> None:
    program, template = sys.argv[1:]
    commands = [line for row in rows(ask(program, "--help")) for line in describe(program, *row)]
    text = Path(template).read_text().replace("@COMMANDS@", "\n".join(commands))
    print(text.replace("@VERSION@", ask(program, "--version")[0]), end="")


if __name__ == "__main__":
    main()
