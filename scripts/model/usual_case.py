"""Gives one block of a Verilated model a second, quicker form for its usual case.

Most of a CPU's logic is for what seldom happens. While every signal in a list has its usual value,
the block runs with those values as constants, and the compiler drops all that hangs on them.
Otherwise its general form runs. A wrong list costs speed, and cannot change a result.
"""

import re
import sys
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path

from decoding_table import DecodingTable
from local_wires import WRITTEN, Function, with_local_wires
from verilated_code import FUNCTION, MEMBER, Block, targets, unparse
from verilated_model import Model

SMALL_SIGNAL = re.compile(r"CData/\*[\d:]+\*/ (\w+);")
FLAG = "registers_are_usual"
GIVE_UP = "return general_case(vlSelf);"


@dataclass
class Expectations:
    values: dict[str, int] = field(default_factory=dict)
    tables: list[DecodingTable] = field(default_factory=list)


def read_expectations(path: Path, model: Model) -> Expectations:
    found = Expectations()
    signals = SMALL_SIGNAL.findall(model.declarations + model.code)
    instance = ""
    for line in path.read_text().splitlines():
        kind, *names = line.partition("#")[0].replace(".", "__DOT__").split() or [""]
        for name in names:
            if kind == "in":
                instance = f"{model.top}__DOT__{name}__DOT__"
            elif kind == "decode":
                found.tables.append(DecodingTable(f"decoded{len(found.tables)}", instance + name))
            elif matches := [s for s in signals if fnmatchcase(s, instance + name)]:
                found.values |= dict.fromkeys(matches, int(kind))
            else:
                sys.exit(f"{path}: the model has no signal {name} of up to eight bits")
    return found


def checked(wires: Block, values: dict[str, int]) -> str:
    """Each wire is checked as soon as it has its value."""
    last_write = {name: place for place, s in enumerate(wires) for name in sorted(targets([s]))}
    lines = [unparse([statement]) for statement in wires]
    for name, place in last_write.items():
        if name in values:
            lines[place] += f"if (VL_UNLIKELY({name} != {values[name]})) {GIVE_UP}\n"
    return "".join(lines)


def in_both_forms(function: Function, expected: Expectations, root: str) -> str:
    members = set(WRITTEN.findall(unparse(function.rest)))
    registers = {name: value for name, value in expected.values.items() if name in members}
    any_unusual = " | ".join(f"(vlSelfRef.{name} ^ {value})" for name, value in registers.items())
    general = f"""__attribute__((noinline, cold)) static void general_case({root} *vlSelf) {{
{function.declarations}{unparse(function.wires + function.rest)}
    vlSelf->{FLAG} = !({any_unusual});
}}
"""
    for table in expected.tables:
        table.use_in(function.wires + function.rest)
    usual = f"""{function.head}
    if (VL_UNLIKELY(!vlSelf->{FLAG})) {GIVE_UP}
{function.declarations}
    {"".join(f"CData {name} = {value};" for name, value in registers.items())}
    {"".join(table.look_up() for table in expected.tables)}
{checked(function.wires, expected.values)}{unparse(function.rest)}
    if (VL_UNLIKELY({any_unusual})) {{
        vlSelf->{FLAG} = false;
        {"".join(f"vlSelf->{name} = {name};" for name in registers)}
    }}
}}"""
    usual = MEMBER.sub(lambda member: member[1] if member[1] in registers else member[0], usual)
    return general + "".join(table.definition() for table in expected.tables) + usual


def main() -> None:
    folder, top, listing = sys.argv[1:]
    model = Model(Path(folder), top)
    expected = read_expectations(Path(listing), model)

    def writes_listed(code: str) -> bool:
        return not expected.values.keys().isdisjoint(WRITTEN.findall(code))

    writers = list(filter(writes_listed, FUNCTION.findall(model.code)))
    if len(writers) != 1 or "(vlSelf)" in writers[0]:
        sys.exit(f"{listing}: these signals are not all of one block")
    new = in_both_forms(with_local_wires(writers[0], model), expected, model.root)
    for path in model.fast_sources:
        path.write_text(path.read_text().replace(writers[0], new))

    end_of_state = "    // INTERNAL VARIABLES\n"
    header = model.declarations.replace(end_of_state, f"    bool {FLAG} = false;\n{end_of_state}")
    (model.folder / f"{model.root}.h").write_text(header)


if __name__ == "__main__":
    main()
