"""Print the character tables that text.c includes, from Python's Unicode data."""

import unicodedata
from collections.abc import Iterable, Iterator

SHIFT_JIS_LEADS = [*range(0x81, 0xA0), *range(0xE0, 0xEB), *range(0xFA, 0xFD)]
SHIFT_JIS_TRAILS = range(0x40, 0xFD)
LATIN = range(0xC0, 0x180)
KANA = range(0x3040, 0x3100)


def decode(encoding: str, *code: int) -> int:
    try:
        return ord(bytes(code).decode(encoding))
    except UnicodeDecodeError:
        return 0


def capitals() -> Iterator[list[int]]:
    for code in range(0x80, 0x10000):
        capital = chr(code).upper()
        if len(capital) == 1 and capital != chr(code):
            yield [code, ord(capital)]


def compositions() -> Iterator[list[int]]:
    for code in [*LATIN, *KANA]:
        parts = unicodedata.normalize("NFD", chr(code))
        if len(parts) > 1:
            yield [*map(ord, parts), code]


def print_table(name: str, rows: Iterable[list[int]]) -> None:
    table = list(rows)
    print(f"static const uint16_t {name}[{len(table)}][{len(table[0])}] = {{")
    for row in table:
        print("    {" + ", ".join(map(hex, row)) + "},")
    print("};")


def main() -> None:
    print("static const char shift_jis_leads[] = ", end="")
    print('"' + "".join(f"\\x{lead:x}" for lead in SHIFT_JIS_LEADS) + '";')
    print_table(
        "shift_jis",
        ([decode("cp932", lead, trail) for trail in SHIFT_JIS_TRAILS] for lead in SHIFT_JIS_LEADS),
    )
    print_table("windows_1252", ([decode("cp1252", code) or code] for code in range(0x80, 0xA0)))
    print_table("capitals", capitals())
    print_table("compositions", compositions())


if __name__ == "__main__":
    main()
