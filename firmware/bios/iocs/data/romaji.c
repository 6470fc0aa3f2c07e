// _RMACNV: letters to half-width kana. The consonants so far wait in the program's buffer at a1.
#include <string.h>

#include "firmware/bios/iocs/state.h"

enum { SMALL_A = 0xA7, SMALL_YA = 0xAC, SMALL_TSU = 0xAF, A = 0xB1, KA = 0xB6, SA = 0xBB };
enum { TA = 0xC0, NA = 0xC5, HA = 0xCA, MA = 0xCF, YA = 0xD4, RA = 0xD7, WA = 0xDC, WO = 0xA6 };
enum { N = 0xDD, VOICED = 0xDE, HALF_VOICED = 0xDF };
enum { VOWEL_A, VOWEL_I, VOWEL_U, VOWEL_E, VOWEL_O };

// How a syllable is made from its spelling's kana.
enum {
    ROW,   // the kana is the first of five
    GLIDE, // it is followed by a small ya, yu or yo, or a small vowel
    HUSH,  // the same, but before I it stands alone
    BLEND  // it is followed by a small vowel, but before U it stands alone
};

static const struct spelling {
    char letters[3];
    uint8_t kind, kana, mark;
} spellings[] = {
    {"", ROW, A, 0},
    {"K", ROW, KA, 0},
    {"G", ROW, KA, VOICED},
    {"S", ROW, SA, 0},
    {"Z", ROW, SA, VOICED},
    {"T", ROW, TA, 0},
    {"D", ROW, TA, VOICED},
    {"N", ROW, NA, 0},
    {"H", ROW, HA, 0},
    {"B", ROW, HA, VOICED},
    {"P", ROW, HA, HALF_VOICED},
    {"M", ROW, MA, 0},
    {"R", ROW, RA, 0},
    {"Y", ROW, YA, 0},
    {"W", ROW, WA, 0},
    {"SH", HUSH, SA + VOWEL_I, 0},
    {"J", HUSH, SA + VOWEL_I, VOICED},
    {"CH", HUSH, TA + VOWEL_I, 0},
    {"C", HUSH, TA + VOWEL_I, 0}, // on the way to CH
    {"TS", BLEND, TA + VOWEL_U, 0},
    {"F", BLEND, HA + VOWEL_U, 0},
    {"V", BLEND, A + VOWEL_U, VOICED},
};

static const struct spelling *find_spelling(const char *letters)
{
    register const struct spelling *each = spellings;
    for (; each != spellings + sizeof spellings / sizeof *spellings; ++each) {
        if (!strcmp(each->letters, letters))
            return each;
    }
    return 0;
}

static void put_kana(uint8_t kana)
{
    register uint8_t *end = regs->a2 + strlen((char *)regs->a2);
    end[0] = kana;
    end[1] = 0;
}

static uint8_t kana_in_row(uint8_t first, uint8_t vowel)
{
    if (first == YA && !(vowel & 1))
        return YA + vowel / 2;
    if (first == WA && (vowel == VOWEL_A || vowel == VOWEL_O))
        return vowel == VOWEL_A ? WA : WO;
    return first >= YA && first != RA ? A + vowel : first + vowel;
}

// Kana without a small form stay as they are.
static uint8_t small_form(uint8_t kana)
{
    if (kana >= A && kana < KA)
        return kana - A + SMALL_A;
    if (kana >= YA && kana < RA)
        return kana - YA + SMALL_YA;
    return kana == TA + VOWEL_U ? SMALL_TSU : kana;
}

static void put_syllable(char *letters, uint8_t vowel, uint8_t small)
{
    register const struct spelling *spelling = find_spelling(letters);
    uint8_t kind, kana;
    if (spelling) {
        kind = spelling->kind;
        kana = kind == ROW ? kana_in_row(spelling->kana, vowel) : spelling->kana;
    } else { // a consonant and Y
        letters[1] = 0;
        spelling = find_spelling(letters);
        kind = GLIDE;
        kana = spelling->kana + VOWEL_I;
    }
    put_kana(small ? small_form(kana) : kana);
    if (spelling->mark)
        put_kana(spelling->mark);
    if (kind != ROW && !(kind == HUSH && vowel == VOWEL_I) && !(kind == BLEND && vowel == VOWEL_U))
        put_kana(small_form(kind == BLEND ? A + vowel : kana_in_row(YA, vowel)));
    letters[0] = 0;
}

// Returns 0 if no spelling goes on so.
static uint8_t add_consonant(register char *letters, char letter)
{
    const struct spelling *first = find_spelling(letters);
    if (letters[0] && letters[1])
        return 0;
    if (letters[0] == 'N' && letter != 'Y') {
        put_kana(N);
        letters[0] = 0;
        if (letter == 'N')
            return 1;
    } else if (letters[0] == letter) {
        put_kana(SMALL_TSU);
        return 1;
    }
    if (!letters[0]) {
        letters[0] = letter;
        letters[1] = 0;
    } else {
        letters[1] = letter;
        letters[2] = 0;
        if (letter == 'Y')
            return first->kind == ROW && first->kana != WA;
    }
    return find_spelling(letters) != 0;
}

int32_t iocs_rmacnv(void)
{
    static const char vowels[] = "AIUEOaiueo";
    char *letters = (char *)regs->a1;
    const char *vowel = strchr(vowels, regs->d1.b);
    regs->a2[0] = 0;
    if (vowel && *vowel) {
        put_syllable(letters, (uint8_t)(vowel - vowels) % 5, *vowel >= 'a');
    } else if (vowel || !add_consonant(letters, regs->d1.b)) {
        letters[0] = 0;
        return REFUSED;
    }
    return strlen((char *)regs->a2);
}
