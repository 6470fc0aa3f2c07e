#include "firmware/disc/text.h"

#include <string.h>

#include "firmware/disc/count.h"
#include "gen/text_tables.h"

enum { SHIFT_JIS_FIRST_TRAIL = 0x40, HALF_WIDTH_KATAKANA = 0xFF61 };

static bool is_surrogate(uint32_t character)
{
    return character >= 0xD800 && character <= 0xDFFF;
}

// These decoders return the character's length in bytes, or 0 if it is not valid.
static int decode_utf8(const uint8_t *bytes, uint32_t *character)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return 0;
    int length = 2 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    *character = bytes[0] & (0x7FU >> length);
    for (int i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        *character = *character << 6 | (bytes[i] & 0x3FU);
    }
    if (*character < smallest[length] || *character >= TEXT_INVALID || is_surrogate(*character))
        return 0;
    return length;
}

static int decode_shift_jis(const uint8_t *bytes, uint32_t *character)
{
    if (bytes[0] >= 0xA1 && bytes[0] <= 0xDF) {
        *character = HALF_WIDTH_KATAKANA + bytes[0] - 0xA1U;
        return 1;
    }
    const char *lead = strchr(shift_jis_leads, bytes[0]);
    unsigned column = (unsigned)bytes[1] - SHIFT_JIS_FIRST_TRAIL;
    if (!lead || column >= COUNT(shift_jis[0]))
        return 0;
    *character = shift_jis[lead - shift_jis_leads][column];
    return *character ? 2 : 0;
}

uint32_t text_next_beyond_ascii(const char **text, enum text_encoding encoding)
{
    const uint8_t *bytes = (const uint8_t *)*text;
    uint32_t character = bytes[0];
    int length = 1;
    if (encoding == TEXT_UTF8)
        length = decode_utf8(bytes, &character);
    else if (encoding == TEXT_SHIFT_JIS)
        length = decode_shift_jis(bytes, &character);
    else if (character - 0x80 < COUNT(windows_1252))
        character = windows_1252[character - 0x80][0];
    *text += length ? length : 1;
    return length ? character : TEXT_INVALID + (uint32_t)bytes[0];
}

char *text_put(char *end, uint32_t character)
{
    if (character < 0x80) {
        *end = (char)character;
        return end + 1;
    }
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    int trailing = 1 + (character >= 0x800) + (character >= 0x10000);
    *end++ = (char)(leads[trailing] | character >> 6 * trailing);
    while (trailing--)
        *end++ = (char)(0x80 | (character >> 6 * trailing & 0x3F));
    return end;
}

bool text_is_valid(const char *text, enum text_encoding encoding)
{
    while (*text)
        if (text_next(&text, encoding) >= TEXT_INVALID)
            return false;
    return true;
}

bool text_is_ascii(const char *text)
{
    while (*text && (uint8_t)*text < 0x80)
        text++;
    return !*text;
}

void text_to_utf8(char *utf8, const char *text, enum text_encoding encoding)
{
    while (*text)
        utf8 = text_put(utf8, text_next(&text, encoding));
    *utf8 = '\0';
}

static uint32_t ascii_capital(uint32_t character)
{
    return character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character;
}

static uint32_t capital(uint32_t character)
{
    if (character < 0x80)
        return ascii_capital(character);
    size_t low = 0;
    size_t high = COUNT(capitals) - 1;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (capitals[middle][0] < character)
            low = middle + 1;
        else
            high = middle;
    }
    return capitals[low][0] == character ? capitals[low][1] : character;
}

static bool is_combining(uint32_t character)
{
    return (character >= 0x300 && character < 0x370) || character == 0x3099 || character == 0x309A;
}

// macOS stores an accent or a voicing mark as a character of its own.
static uint32_t compose(uint32_t letter, const char **rest)
{
    const char *after = *rest;
    uint32_t mark = text_next(&after, TEXT_UTF8);
    for (size_t i = 0; is_combining(mark) && i < COUNT(compositions); i++) {
        if (compositions[i][0] == letter && compositions[i][1] == mark) {
            *rest = after;
            return compositions[i][2];
        }
    }
    return letter;
}

__attribute__((noinline)) static uint32_t next_folded_beyond_ascii(const char **name)
{
    uint32_t character = text_next(name, TEXT_UTF8);
    if ((uint8_t)(*name)[0] >= 0x80)
        character = compose(character, name);
    return capital(character);
}

static inline uint32_t next_folded(const char **name)
{
    const char *copy = *name; // so that the caller's pointer can stay in a register
    uint8_t byte = (uint8_t)copy[0];
    if (byte < 0x80 && (uint8_t)copy[1] < 0x80) {
        ++*name;
        return ascii_capital(byte);
    }
    uint32_t folded = next_folded_beyond_ascii(&copy);
    *name = copy;
    return folded;
}

bool text_same_name(const char *one, const char *other)
{
    while (*one && *other)
        if (next_folded(&one) != next_folded(&other))
            return false;
    return *one == *other;
}

uint32_t text_name_hash(const char *name)
{
    uint32_t hash = 0;
    while (*name)
        hash = hash * 33 + next_folded(&name);
    return hash;
}

void text_make_printable(char *text)
{
    char *end = text;
    for (const char *next = text; *next;) {
        uint32_t character = text_next(&next, TEXT_UTF8);
        bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
        end = text_put(end, control || character >= TEXT_INVALID ? '?' : character);
    }
    *end = '\0';
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_suffix(const char *path)
{
    const char *dot = strrchr(path_name(path), '.');
    return dot ? dot : path + strlen(path);
}

bool path_has_suffix(const char *path, const char *suffix)
{
    return text_same_name(path_suffix(path), suffix);
}
