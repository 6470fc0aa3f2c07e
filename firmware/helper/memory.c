// The C library's versions are made to be small. They move a byte at a time, and here every store
// goes out to SDRAM.
#include <stdint.h>
#include <string.h>

typedef uint32_t __attribute__((may_alias)) word;

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
void *memcpy(void *restrict destination, const void *restrict source, size_t length)
{
    uint8_t *to = destination;
    const uint8_t *from = source;
    for (; length && (uintptr_t)to % 4; length--)
        *to++ = *from++;

    unsigned shift = (uintptr_t)from % 4 * 8;
    const word *words = (const word *)(from - shift / 8);
    uint8_t *end = to + (length & ~3U);
    from += end - to;
    if (!shift) {
#pragma GCC unroll 4
        for (; to != end; to += 4)
            *(word *)to = *words++;
    } else if (to != end) {
        for (uint32_t low = *words++, high; to != end; to += 4, low = high) {
            high = *words++;
            *(word *)to = low >> shift | high << (32 - shift);
        }
    }

    for (length %= 4; length; length--)
        *to++ = *from++;
    return destination;
}

void *memset(void *destination, int value, size_t length)
{
    uint8_t *to = destination;
    for (; length && (uintptr_t)to % 4; length--)
        *to++ = value;
    for (; length >= 4; length -= 4, to += 4)
        *(word *)to = (uint8_t)value * 0x01010101U;
    while (length--)
        *to++ = value;
    return destination;
}

char *strrchr(const char *text, int letter)
{
    const char *last = NULL;
    do {
        if (*text == (char)letter)
            last = text;
    } while (*text++);
    return (char *)last;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
