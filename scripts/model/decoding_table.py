"""Keeps what a block works out from one register alone in a table, by that register's value."""

import re

from verilated_code import Block, walk

VARIABLE = re.compile(r"\b(?![CSIQ]Data\b)[A-Za-z_][\w.]*")
OPERATOR = re.compile(r"[&|^]|[=!]=|<<|>>")
ROW_BITS = 12


def bracketed(text: str, start: int) -> str:
    depth = 0
    for end in range(start, len(text)):
        depth += {"(": 1, ")": -1}.get(text[end], 0)
        if not depth:
            break
    return text[start : end + 1]


class DecodingTable:
    def __init__(self, name: str, register: str) -> None:
        self.name = name
        self.register = register
        self.member = f"vlSelfRef.{register}"
        self.columns: dict[str, str] = {}  # names, by their expressions

    def looked_up(self, text: str) -> str:
        for opening in re.finditer(r"(?<!\w)\(", text):
            value = bracketed(text, opening.start())
            if set(VARIABLE.findall(value)) == {self.member} and len(OPERATOR.findall(value)) > 1:
                new_name = f"column{len(self.columns)}"
                column = self.columns.setdefault(value.replace(self.member, "key"), new_name)
                after = self.looked_up(text[opening.start() + len(value) :])
                return f"{text[: opening.start()]}({self.name}.{column}){after}"
        return text

    def use_in(self, block: Block) -> None:
        for statement in walk(block):
            statement.text = self.looked_up(statement.text)
            if statement.target == self.register:
                break

    def look_up(self) -> str:
        return f"const auto &{self.name} = {self.name}_row::of({self.member});\n"

    def definition(self) -> str:
        row, columns = f"{self.name}_row", self.columns.items()
        return f"""struct {row} {{
    IData key;
    bool is_filled;
    {"".join(f"decltype(+{value}) {column};" for value, column in columns)}
    __attribute__((noinline)) void fill(IData value) {{
        key = value;
        is_filled = true;
        {"".join(f"{column} = {value};" for value, column in columns)}
    }}
    static const {row} &of(IData value) {{
        static {row} rows[1 << {ROW_BITS}];
        {row} &row = rows[value * 0x9E3779B1U >> (32 - {ROW_BITS})];
        if (VL_UNLIKELY(row.key != value || !row.is_filled)) row.fill(value);
        return row;
    }}
}};
"""
