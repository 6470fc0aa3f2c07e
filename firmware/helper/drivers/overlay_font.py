"""Print the glyph tables that font.c includes, from the public-domain Shinonome fonts."""

import gzip
import struct
import sys
import unicodedata
from pathlib import Path

METRICS, BITMAPS, ENCODINGS = 0x04, 0x08, 0x20
HIGH_BYTE_AND_BIT_FIRST = 0x0C
NO_GLYPH = 0xFFFF
METRIC_BIAS = 0x80
CELL_DOTS, LINES = 6, 12
EXTENDED_LATIN = range(0x100, 0x180)
# macOS stores a voiced kana as the plain one and a combining mark.
COMBINING_MARKS = {0x3099: 0x309B, 0x309A: 0x309C}


def read_pcf(path: Path, cells: int) -> dict[int, bytes]:
    """Each code's glyph: for every cell from the left, its 12 lines of 6 bits."""
    data = gzip.decompress(path.read_bytes())
    (count,) = struct.unpack_from("<I", data, 4)
    contents = struct.iter_unpack("<4I", data[8 : 8 + 16 * count])
    tables = {kind: (form, start) for kind, form, _, start in contents}
    form, bitmaps = tables[BITMAPS]
    if form & HIGH_BYTE_AND_BIT_FIRST != HIGH_BYTE_AND_BIT_FIRST:
        sys.exit(f"{path}: not in the bit order that Debian's fonts use")
    (count,) = struct.unpack_from(">I", data, bitmaps + 4)
    offsets = struct.unpack_from(f">{count}I", data, bitmaps + 8)
    pitch = max(cells, 1 << (form & 3))

    def glyph(index: int) -> bytes:
        left, right, _, ascent, descent = struct.unpack_from(
            "5B", data, tables[METRICS][1] + 6 + 5 * index
        )
        if (right - left, ascent + descent - 2 * METRIC_BIAS) != (cells * CELL_DOTS, LINES):
            sys.exit(f"{path}: glyph {index} does not fill its cell")
        start = bitmaps + 8 + 4 * count + 16 + offsets[index]
        bits = 0
        for cell in range(1, cells + 1):
            for at in range(start, start + LINES * pitch, pitch):
                line = int.from_bytes(data[at : at + cells], "big")
                bits = bits << CELL_DOTS | line >> (8 * cells - CELL_DOTS * cell) & 0x3F
        return bits.to_bytes(cells * CELL_DOTS * LINES // 8, "big")

    encodings = tables[ENCODINGS][1]
    low_from, low_to, high_from, high_to = struct.unpack_from(">4H", data, encodings + 4)
    codes = [
        high << 8 | low
        for high in range(high_from, high_to + 1)
        for low in range(low_from, low_to + 1)
    ]
    indexes = struct.unpack_from(f">{len(codes)}H", data, encodings + 14)
    return {code: glyph(i) for code, i in zip(codes, indexes, strict=True) if i != NO_GLYPH}


def narrow_glyphs(folder: Path) -> dict[int, bytes]:
    latin = read_pcf(folder / "shnm6x12a.pcf.gz", 1)
    kana = read_pcf(folder / "shnm6x12r.pcf.gz", 1)
    glyphs = {code: latin[code] for code in [*range(0x20, 0x7F), *range(0xA0, 0x100)]}
    for code in range(0xA1, 0xE0):
        glyphs[ord(bytes([code]).decode("shift_jis"))] = kana[code]
    for code in EXTENDED_LATIN:
        plain = ord(unicodedata.normalize("NFD", chr(code))[0])
        if plain in glyphs:
            glyphs[code] = glyphs[plain]
    return glyphs


def wide_glyphs(folder: Path) -> dict[int, bytes]:
    glyphs: dict[int, bytes] = {}
    for code, glyph in read_pcf(folder / "shnmk12.pcf.gz", 2).items():
        standard = (code | 0x8080).to_bytes(2, "big").decode("euc_jp", "ignore")
        windows = standard.encode("shift_jis", "ignore").decode("cp932", "ignore")
        glyphs |= {ord(letter): glyph for letter in standard + windows if ord(letter) > 0xFF}
    return glyphs | {mark: glyphs[spacing] for mark, spacing in COMBINING_MARKS.items()}


def print_tables(name: str, glyphs: dict[int, bytes]) -> None:
    codes = sorted(glyphs)
    print(f"static const uint16_t {name}_characters[] = {{{', '.join(map(hex, codes))}}};")
    print(f"static const uint8_t {name}_glyphs[][{len(glyphs[codes[0]])}] = {{")
    for code in codes:
        print('    "' + "".join(f"\\x{byte:02x}" for byte in glyphs[code]) + '",')
    print("};")


def main() -> None:
    folder = Path(sys.argv[1])
    print_tables("narrow", narrow_glyphs(folder))
    print_tables("wide", wide_glyphs(folder))


if __name__ == "__main__":
    main()
