"""Writes the C++ for one rising clock edge of a Verilated model.

Verilator's own eval() looks for edges, gathers them in a mask of triggers, and tests that mask
before each of the design's blocks, all in a loop. Where only inputs are clocks, one pass is enough.
And most edges set only a few triggers, so the pass is compiled once more for each combination of
those, with the tests folded away. The blocks themselves, and their order, stay Verilator's.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from verilated_code import MEMBER
from verilated_model import Model

MASTER_CLOCK = "clk_i"
LAST_LEVEL = re.compile(r"__Vtrigprevexpr___TOP__(\w+)__\d+")
MASK = "vlSelfRef.__VnbaTriggered[0U]"
CAST = re.compile(r"\([A-Z]Data\)")

Case = tuple[str, str]  # a signal, and its usual level or nothing


@dataclass
class Trigger:
    bit: int
    condition: str

    def given(self, levels: dict[str, str]) -> "Trigger":
        return Trigger(self.bit, MEMBER.sub(lambda m: levels.get(m[1], m[0]), self.condition))

    def is_known(self) -> bool:
        return not MEMBER.search(self.condition)


def mask_of(triggers: list[Trigger]) -> str:
    return " | ".join(f"QData{{{t.condition} != 0}} << {t.bit}" for t in triggers) or "0"


def split_at_operator(expression: str) -> tuple[str, str, str]:
    """Verilator brackets every operation, so there is at most one operator at the top."""
    depth = 0
    for token in re.finditer(r"[()]|<<|[|&]", expression):
        depth += {"(": 1, ")": -1}.get(token[0], 0)
        if depth == 0 and token[0] not in "()":
            return expression[: token.start()], token[0], expression[token.end() :]
    cast = CAST.match(expression)
    return split_at_operator(expression[cast.end() :] if cast else expression[1:-1])


def find_triggers(expression: str, bit: int = 0) -> Iterator[Trigger]:
    left, operator, right = split_at_operator(expression)
    if operator == "<<":
        yield from find_triggers(left, bit + int(right.rstrip("U"), 0))
    elif operator == "|":
        yield from find_triggers(left, bit)
        yield from find_triggers(right, bit)
    else:
        yield Trigger(bit, f"({left}&{right})")


class Edge:
    def __init__(self, model: Model, steady: list[str], plain: bool) -> None:
        self.model = model
        self.steady = steady
        watched = {match[0]: match[1] for match in LAST_LEVEL.finditer(model.declarations)}
        self.clocks = {last: name for last, name in watched.items() if name in model.inputs}
        has_other_events = self.clocks != watched or model.body("eval_act")
        self.is_one_pass = bool(watched) and not has_other_events and not plain

    def settle_inputs(self) -> str:
        code = self.model.body("eval_ico")
        for callee in re.findall(r"___(ico_\w+)\(vlSelf\)", code):
            code += self.model.body(callee)
        if not set(MEMBER.findall(code)) & set(self.model.inputs) - set(self.steady):
            return ""
        return f"""vlSelf->__VicoTriggered[0] = ~0ULL;
    {self.model.call("eval_ico")}
    vlSelf->__VicoTriggered.fill(0);"""

    def rise(self) -> str:
        forget = " ".join(f"vlSelf->{last} = 0;" for last in self.clocks)
        lower = " ".join(f"vlSelf->{a} = vlSelf->{b} = 0;" for a, b in self.clocks.items())
        if not self.is_one_pass:
            return f"{forget}\n    {self.model.call('eval')}\n    {lower}"
        return f"""{forget}
    {self.settle_inputs()}
    {self.model.call("eval_triggers_vec__act")}
    vlSelf->__VnbaTriggered = vlSelf->__VactTriggered;
    {self.model.call("eval_nba")}
    vlSelf->__VnbaTriggered.fill(0);
    {lower}"""

    def general_tick(self, clocks: list[str]) -> str:
        raise_clocks = "".join(f"vlSelf->{c} = 1;" for c in clocks if c in self.model.inputs)
        return f"{raise_clocks}\n    {self.model.top}_rise(vlSelf);"

    def triggers_of(self, clocks: list[str]) -> list[Trigger]:
        """Their conditions hold for an edge of these clocks alone."""
        code = re.sub(r"\s", "", self.model.body("eval_triggers_vec__act"))
        found = find_triggers(code.split("__VactTriggered[0U]=")[1].split(";")[0])
        levels = dict.fromkeys(clocks, "1") | dict.fromkeys(self.clocks, "0")
        return [t.given(levels) for t in found if set(clocks) & set(MEMBER.findall(t.condition))]

    def pass_template(self) -> str:
        return f"""template <uint64_t SET, uint64_t POSSIBLE>
__attribute__((always_inline))
static inline void pass({self.model.root} *vlSelf, uint64_t others) {{
    const uint64_t triggered = SET | (others & POSSIBLE);
{self.model.body("eval_nba").replace(MASK, "triggered")}}}
"""

    def frequent_cases(self, frequent: list[str]) -> list[Case]:
        read = set(MEMBER.findall(self.model.body("eval_triggers_vec__act")))
        read |= {name for name, *_ in self.model.port_ranges}
        cases = []
        for request in frequent:
            name, _, usual = request.replace(".", "__DOT__").partition("=")
            members = sorted(m for m in read if f"__DOT__{m}".endswith(f"__DOT__{name}"))
            if not members or not all(map(self.model.is_one_bit, members)):
                raise SystemExit(f"{self.model.top}: {request} is no one-bit port or enable")
            cases += [(member, usual) for member in members]
        return cases

    def specialised_tick(self, clocks: list[str], frequent: list[list[str]]) -> str:
        triggers = self.triggers_of(clocks)
        always = mask_of([trigger for trigger in triggers if trigger.is_known()])
        possible = sum(1 << trigger.bit for trigger in triggers)
        return f"""auto &vlSelfRef = *vlSelf;
    {self.settle_inputs()}
    {"".join(decide(triggers, self.frequent_cases(group)) for group in frequent)}
    [](auto *vlSelf, auto &vlSelfRef) __attribute__((noinline)) {{
        pass<{always}, {possible}>(vlSelf, {mask_of(triggers)});
    }}(vlSelf, vlSelfRef);"""


def decide(triggers: list[Trigger], cases: list[Case]) -> str:
    """Branches on each signal, and returns after a pass unless a rare trigger is set."""
    if not cases:
        any_rare = " | ".join(t.condition for t in triggers if not t.is_known()) or "0"
        known = mask_of([trigger for trigger in triggers if trigger.is_known()])
        return f"if (VL_LIKELY(!({any_rare})))\n return pass<{known}, 0>(vlSelf, 0);"
    (member, usual), *rest = cases

    def when(level: str) -> str:
        return decide([trigger.given({member: level}) for trigger in triggers], rest)

    if usual:
        return f"if (VL_LIKELY(vlSelfRef.{member} == {usual})) {{\n{when(usual)}\n}}"
    return f"if (vlSelfRef.{member}) {{\n{when('1')}\n}} else {{\n{when('0')}\n}}"


def edge_functions(model: Model, frequent: list[list[str]], steady: list[str], plain: bool) -> str:
    """Each group in `frequent` names one-bit ports, or what enables read: NAME, or NAME=LEVEL if it
    mostly is. All are for the master clock alone, and the last for all clocks together too.
    """
    edge = Edge(model, steady, plain)

    def function(name: str, body: str) -> str:
        return f'extern "C" void {model.top}_{name}({model.root} *vlSelf) {{\n    {body}\n}}\n'

    source = function("eval", model.call("eval")) + function("rise", edge.rise())
    if not frequent:
        return source + function("tick", edge.general_tick([MASTER_CLOCK]))
    if not plain and not edge.is_one_pass:
        raise SystemExit(f"{model.top}: a clock is not an input, or logic loops")
    source += "" if plain else edge.pass_template()
    inputs = list(edge.clocks.values())
    ticks = [("tick", [MASTER_CLOCK], frequent), ("tick_all", inputs, frequent[-1:])]
    ticks += [(f"tick_{clock}", [clock], [[]]) for clock in inputs if clock != MASTER_CLOCK]
    for name, clocks, groups in ticks:
        body = edge.general_tick(clocks) if plain else edge.specialised_tick(clocks, groups)
        source += function(name, body)
    return source
