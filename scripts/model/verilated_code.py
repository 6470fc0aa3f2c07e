"""The statements of Verilator's C++, as trees of `if`s."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

FUNCTION = re.compile(r"^void [^;\n]*\{$.*?^}$", re.MULTILINE | re.DOTALL)
STATEMENT = re.compile(r".*?[;{}]\n|.+", re.DOTALL)
MEMBER = re.compile(r"vlSelfRef\.(\w+)")
NAME = re.compile(r"\b[A-Za-z_]\w*")
# A function on wide values has its result after their sizes.
TARGET = re.compile(r"(?:VL_\w+_W\w*\([\d, ]+)?(?:vlSelfRef\.)?(\w+)")
ASSIGNMENT = re.compile(r"(?:vlSelfRef\.)?\w+ = (.*);")


@dataclass
class Statement:
    """`text` is a simple statement, or the condition of an `if`."""

    text: str
    is_if: bool = False
    then: list["Statement"] = field(default_factory=list)
    otherwise: list["Statement"] = field(default_factory=list)

    @property
    def target(self) -> str:
        match = TARGET.match(self.text)
        return match[1] if match and not self.is_if else ""

    @property
    def sources(self) -> set[str]:
        """Assigning to a part of a variable counts as reading it."""
        whole = None if self.is_if else ASSIGNMENT.fullmatch(self.text)
        return set(NAME.findall(whole[1] if whole else self.text))


Block = list[Statement]


def parse(code: str) -> Block:
    top: Block = []
    open_ifs: list[tuple[Statement, Block]] = []  # each with the block that goes on after it
    block = top
    for line in STATEMENT.findall(re.sub(r"//.*", "", code)):
        text = " ".join(line.split())
        after = block
        if text.startswith("}"):
            last, after = open_ifs[-1] if text == "} else {" else open_ifs.pop()
            block = after if text == "}" else last.otherwise
        if condition := re.fullmatch(r"(?:} else )?if \((.*)\) \{", text):
            block.append(Statement(condition[1], is_if=True))
            open_ifs.append((block[-1], after))
            block = block[-1].then
        elif text.endswith(";"):
            block.append(Statement(text))
        elif text not in ("", "}", "} else {"):
            raise SystemExit(f"Verilator wrote a statement of an unknown kind: {text}")
    return top


def walk(block: Block) -> Iterator[Statement]:
    for statement in block:
        yield statement
        yield from walk(statement.then)
        yield from walk(statement.otherwise)


def targets(block: Block) -> set[str]:
    return {statement.target for statement in walk(block) if not statement.is_if}


def select(block: Block, is_wanted: Callable[[str], bool]) -> Block:
    """The statements whose targets are wanted, with the `if`s around them."""
    chosen = []
    for old in block:
        then, otherwise = select(old.then, is_wanted), select(old.otherwise, is_wanted)
        if then or otherwise or (not old.is_if and is_wanted(old.target)):
            chosen.append(Statement(old.text, old.is_if, then, otherwise))
    return chosen


def unparse(block: Block) -> str:
    return "".join(
        f"if ({s.text}) {{\n{unparse(s.then)}}} else {{\n{unparse(s.otherwise)}}}\n"
        if s.is_if
        else f"{s.text}\n"
        for s in block
    )
