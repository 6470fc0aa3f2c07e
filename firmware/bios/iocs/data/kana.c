// Conversions between kinds of code, and the voicing marks.
#include "firmware/bios/iocs/text/text.h"

enum { SYMBOL_ROW = 0x2100, LATIN_ROW = 0x2300, HIRAGANA_ROW = 0x2400, KATAKANA_ROW = 0x2500 };
enum { REFERENCE_MARK_JIS = 0x2228, VOICED_MARK = 0x2B, HALF_VOICED_MARK = 0x2C };
enum { FIRST_KANA = 0xA1, FIRST_SYLLABLE = 0xA6, LONG_VOWEL = 0xB0, LAST_SYLLABLE = 0xDD };
enum { U = 0x26, KA = 0x2B, CHI = 0x41, TSU = 0x44, TO = 0x48, HA = 0x4F, HO = 0x5B, VU = 0x74 };

static int32_t converted(uint16_t code, uint16_t instead)
{
    return code ? code : pair(REFUSED, instead);
}

int32_t iocs_sftjis(void)
{
    int32_t result = converted(to_jis(regs->d1.w), REFERENCE_MARK_JIS);
    regs->d1.l = result;
    return result;
}

int32_t iocs_jissft(void)
{
    int32_t result = converted(to_shift_jis(regs->d1.w), REFERENCE_MARK);
    regs->d1.l = result;
    return result;
}

static uint8_t is_between(uint8_t code, uint8_t first, uint8_t last)
{
    return code >= first && code <= last;
}

// A JIS cell is a printable character, which makes for short tables.
static uint16_t full_width_jis(uint8_t code)
{
    static const char symbols[] = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
    static const char symbol_cells[] = "!*ItpsuGJKv\\$]%?'(cad)wNoO02.PCQ1";
    static const char kana_cells[] =
        "#VW\"&r!#%')cegC<\"$&(*+-/13579;=?ADFHJKLMNORUX[^_`abdfhijklmos+,";
    uint8_t i;
    if (code >= FIRST_KANA && code < FIRST_KANA + sizeof kana_cells - 1) {
        i = kana_cells[code - FIRST_KANA];
        if (code == LONG_VOWEL || !is_between(code, FIRST_SYLLABLE, LAST_SYLLABLE))
            return SYMBOL_ROW | i;
        return (regs->d1.hw ? KATAKANA_ROW : HIRAGANA_ROW) | i;
    }
    for (i = 0; i < sizeof symbols - 1; ++i) {
        if (symbols[i] == code)
            return SYMBOL_ROW | symbol_cells[i];
    }
    return is_between(code, '0', 'z') ? LATIN_ROW | code : 0;
}

int32_t iocs_akconv(void)
{
    return converted(regs->d1.hb ? 0 : to_shift_jis(full_width_jis(regs->d1.b)), REFERENCE_MARK);
}

// A syllable's voiced form follows it in the code, and the half-voiced one follows that.
static uint16_t marked(uint16_t jis, uint8_t mark)
{
    uint8_t cell = (uint8_t)jis;
    if (jis - cell != HIRAGANA_ROW && jis - cell != KATAKANA_ROW)
        return 0;
    if (is_between(cell, HA, HO) && (uint8_t)(cell - HA) % 3 == 0)
        return jis + (mark == VOICED_MARK ? 1 : 2);
    if (mark != VOICED_MARK)
        return 0;
    if (cell & 1 ? is_between(cell, KA, CHI) : is_between(cell, TSU, TO))
        return jis + 1;
    return jis == (KATAKANA_ROW | U) ? KATAKANA_ROW | VU : 0;
}

static int32_t add_mark(uint8_t mark)
{
    register uint8_t *last = regs->a1 - 2;
    uint16_t code = marked(to_jis(last[0] << 8 | last[1]), mark);
    uint8_t added = code ? 0 : 2;
    code = to_shift_jis(code ? code : SYMBOL_ROW | mark);
    last += added;
    last[0] = code >> 8;
    last[1] = (uint8_t)code;
    last[2] = 0;
    regs->a1 = last + 2;
    return added;
}

int32_t iocs_dakjob(void)
{
    return add_mark(VOICED_MARK);
}

int32_t iocs_hanjob(void)
{
    return add_mark(HALF_VOICED_MARK);
}
