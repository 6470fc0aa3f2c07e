"""Turns the wires of one of Verilator's functions into its local variables.

Verilator updates a block's registers, and then works out its wires and stores them for the next
clock. A wire that only this block reads, and that depends only on this block, has the same value
if it is worked out at the start of that next clock. The compiler then sees where it is used.
"""

import re
from dataclasses import dataclass

from verilated_code import MEMBER, Block, parse, select, targets, walk
from verilated_model import Model

SCALAR = re.compile(r"^ +([CSIQ]Data)/\*[\d:]+\*/ (\w+);", re.MULTILINE)
LOCAL = re.compile(r"\*/ (\w+);")
LOCAL_WIRE = re.compile(r"(\w+) = 0; // was a member")
WRITTEN = re.compile(r"vlSelfRef\.(\w+)(?:\s*\[[^;]*?\])?\s+= ")


@dataclass
class Function:
    head: str
    declarations: str
    wires: Block  # has no effect outside the function
    rest: Block


def movable_wires(block: Block, candidates: set[str], unsteady: set[str]) -> set[str]:
    """`unsteady` may have another value by the next call."""
    statements = list(walk(block))
    writes = [(statement.target, place) for place, statement in enumerate(statements)]
    first_write, last_write = dict(reversed(writes)), dict(writes)
    reads = [
        (place, source, targets([statement]))
        for place, statement in enumerate(statements)
        for source in statement.sources
    ]
    wires = candidates & targets(block)
    while True:
        fixed = set()
        for place, source, readers in reads:
            if last_write.get(source, -1) > place or (source in unsteady and source not in wires):
                fixed |= readers & wires - {source}
            if source in wires and place > first_write[source] and readers - wires:
                fixed.add(source)
        if not fixed:
            return wires
        wires -= fixed


def with_local_wires(function: str, model: Model) -> Function:
    head, _, rest = function.removesuffix("}").partition("\n")
    declarations, body = rest.split("// Body")
    block = parse(body)
    elsewhere = model.code.replace(function, "")
    types = {name: kind for kind, name in SCALAR.findall(model.declarations)}
    local = set(LOCAL.findall(declarations))
    # Verilator settles the wires, and no register, before the first clock.
    settled = set(re.findall(r"(\w+)\s+= ", model.settling_code))
    candidates = settled & (local | types.keys() - set(MEMBER.findall(elsewhere)))
    unsteady = local | set(model.inputs) | set(WRITTEN.findall(elsewhere))
    wires = movable_wires(block, candidates, unsteady)

    for statement in walk(block):
        statement.text = MEMBER.sub(lambda m: m[1] if m[1] in wires else m[0], statement.text)
    for name in sorted(wires - local):
        declarations += f"{types[name]} {name} = 0; // was a member\n"
    return Function(
        head,
        declarations,
        select(block, lambda target: target in wires),
        select(block, lambda target: target not in wires),
    )
