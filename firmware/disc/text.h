// Character encodings, and file names as people think of them.
#ifndef RONDO_TEXT_H
#define RONDO_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum text_encoding { TEXT_UTF8, TEXT_SHIFT_JIS, TEXT_WINDOWS_1252 };

enum {
    TEXT_INVALID = 0x110000, // plus the byte that could not be decoded
    TEXT_GROWTH = 3,         // the most bytes of UTF-8 that one byte of any encoding becomes
};

// Decodes one character of a NUL-terminated string and steps over it.
uint32_t text_next_beyond_ascii(const char **text, enum text_encoding encoding);
static inline uint32_t text_next(const char **text, enum text_encoding encoding)
{
    if ((uint8_t)(*text)[0] < 0x80)
        return (uint8_t) * (*text)++;
    const char *copy = *text; // so that the caller's pointer can stay in a register
    uint32_t character = text_next_beyond_ascii(&copy, encoding);
    *text = copy;
    return character;
}

// Appends the character as UTF-8 and returns the new end.
char *text_put(char *end, uint32_t character);

bool text_is_valid(const char *text, enum text_encoding encoding);
bool text_is_ascii(const char *text);

// The text must be valid. `utf8` has room for TEXT_GROWTH times its length, and a NUL.
void text_to_utf8(char *utf8, const char *text, enum text_encoding encoding);

// Whether UTF-8 names differ at most in letter case and in how accents are composed.
bool text_same_name(const char *one, const char *other);

// Equal for names that are the same.
uint32_t text_name_hash(const char *name);

// Makes text safe to print as one line of UTF-8: '?' replaces controls and invalid bytes.
void text_make_printable(char *text);

// What follows the last '/'.
const char *path_name(const char *path);

// The last '.' of the name and what follows it, or the path's end.
const char *path_suffix(const char *path);

bool path_has_suffix(const char *path, const char *suffix);

#endif
