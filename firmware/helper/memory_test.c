#include "firmware/helper/memory_test.h"

#include <inttypes.h>
#include <stdio.h>

#include "firmware/helper/background.h"
#include "firmware/helper/hardware.h"

enum { WORDS_A_TURN = 4096 };

// No two words get the same, so a faulty address line shows too.
static uint32_t pattern_for(size_t index, uint32_t inverse)
{
    if (index % WORDS_A_TURN == 0)
        background_work();
    return index * 0x9E3779B1U ^ inverse;
}

static const char *test_once(volatile uint32_t *words, size_t count, uint32_t inverse)
{
    static char fault[64];
    for (size_t i = 0; i < count; i++)
        words[i] = pattern_for(i, inverse);
    forget_cached_data();
    for (size_t i = 0; i < count; i++) {
        uint32_t expected = pattern_for(i, inverse), found = words[i];
        if (found != expected) {
            snprintf(fault, sizeof fault, "SDRAM at %08" PRIXPTR " fails in bits %08" PRIX32,
                     (uintptr_t)&words[i], found ^ expected);
            return fault;
        }
    }
    return NULL;
}

const char *memory_test(volatile uint32_t *words, size_t count)
{
    const char *fault = test_once(words, count, 0);
    return fault ? fault : test_once(words, count, UINT32_MAX);
}
