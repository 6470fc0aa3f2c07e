"""Removes needless shadow registers from Verilator's output in the given folder.

For a non-blocking assignment Verilator copies the register to a shadow, assigns to the shadow and
copies it back, on every enabled clock. It spares a register only if no read of it stands later in
the text than a write. This also spares it if no read can run after a write, as when the two are
in different arms of an `if`.
"""

import re
import sys
from pathlib import Path

from verilated_code import FUNCTION, STATEMENT

# A shadow is a member of the model if more than one function names it, and local otherwise.
ANY_SHADOW = r"(?<![\w.>])(?:vlSelfRef\.)?__Vdly__"
SHADOW = re.compile(rf"{ANY_SHADOW}(\w+)")
REGISTER = re.compile(r"(?:vlSelfRef\.|vlSelf->)(\w+)")
DECLARATION = re.compile(r" +[CSIQ]Data/\*[\d:]+\*/ __Vdly__(\w+);\n")
CLEARING = re.compile(r"    __Vdly__(\w+) = 0;\n")
COPY_IN = re.compile(rf"(?:    // Body\n)? +{ANY_SHADOW}(\w+)\s+= vlSelfRef\.\1;\n")
COPY_OUT = re.compile(rf"(?:    // Body\n)?    vlSelfRef\.(\w+)\s+= {ANY_SHADOW}\1;\n")
LOOP_OR_CALL = re.compile(r"\b(?:do|while|for|goto)\b|\(vlSelf[,)]")


def only_copies(statement: str) -> str | None:
    """The register, if the statement does nothing but keep its shadow."""
    forms = (DECLARATION, CLEARING, COPY_IN, COPY_OUT)
    return next((match[1] for form in forms if (match := form.fullmatch(statement))), None)


def needless_shadows(statements: list[str]) -> set[str]:
    if any(map(LOOP_OR_CALL.search, statements)):
        return set()
    written: set[str] = set()  # on some path to here, and not yet copied back
    copied_back: set[str] = set()
    needed: set[str] = set()
    open_ifs: list[tuple[set[str], set[str]]] = []  # written before it, and in its earlier arms

    for statement in statements:
        if match := COPY_OUT.fullmatch(statement):
            copied_back.add(match[1])
            written.discard(match[1])
        if only_copies(statement):
            continue
        if statement.lstrip().startswith("}"):
            before, in_arms = open_ifs.pop()
            written |= in_arms
            if "else" in statement:
                open_ifs.append((before, written))
                written = set(before)
        elif statement.endswith("{\n"):
            open_ifs.append((set(written), set()))
        shadows = set(SHADOW.findall(statement))
        needed |= written & set(REGISTER.findall(statement)) | shadows & copied_back
        written |= shadows
    return copied_back - needed


def without_needless_shadows(code: str) -> str:
    needless: set[str] = set()
    needed: set[str] = set()
    for function in FUNCTION.findall(code):
        statements = STATEMENT.findall(function)
        needless_here = needless_shadows(statements)
        assignments = "".join(line for line in statements if not only_copies(line))
        needless |= needless_here
        needed |= set(SHADOW.findall(assignments)) - needless_here
    needless -= needed

    def rewrite(function: re.Match[str]) -> str:
        kept = (
            line for line in STATEMENT.findall(function[0]) if only_copies(line) not in needless
        )
        return SHADOW.sub(rename, "".join(kept))

    def rename(use: re.Match[str]) -> str:
        return f"vlSelfRef.{use[1]}" if use[1] in needless else use[0]

    return FUNCTION.sub(rewrite, code)


def main() -> None:
    sources = [path for path in Path(sys.argv[1]).glob("V*.cpp") if "__Slow" not in path.name]
    with_shadows = [path for path in sources if "__Vdly__" in path.read_text()]
    # A model that Verilator has not flattened into one file is left as it is.
    if len(with_shadows) == 1:
        with_shadows[0].write_text(without_needless_shadows(with_shadows[0].read_text()))


if __name__ == "__main__":
    main()
