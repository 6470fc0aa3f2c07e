// The commands that reach memory and code. Like any monitor's, they can bring the firmware down.
#include <inttypes.h>
#include <stdlib.h>

#include "firmware/helper/background.h"
#include "firmware/helper/exceptions.h"
#include "firmware/helper/hardware.h"
#include "firmware/helper/hbios/banks.h"
#include "firmware/helper/hbios/sys.h"
#include "firmware/helper/memory_test.h"
#include "firmware/helper/monitor/commands.h"

enum { ROW_BYTES = 16, USUAL_DUMP = 0x80, LARGEST_DUMP = 0x10000, MOST_POKED = 512 };
enum { USUAL_TEST = 0x100000, LARGEST_TEST = 0x800000 };

static const char RAM_IS_BUSY[] = "the console leaves its RAM no free cycle";

// Reading a device's register can take an event from the firmware, so devices are out of reach.
static const char *take_place(char **words, uint8_t *bank, uint32_t *address)
{
    *bank = sys_active_bank;
    if (!take_hex(words, address))
        return BAD_USAGE;
    if (**words == ':') {
        *bank = *address;
        ++*words;
        if (*address > UINT8_MAX || !take_hex(words, address))
            return BAD_USAGE;
        return *address < BANK_BYTES ? NULL : "a bank ends at 7FFF";
    }
    return *address < HELPER_RAM_BASE * 2 ? NULL : "memory ends at 1FFFFFF";
}

static bool take_optional_hex(char **words, uint32_t *number)
{
    return !**words || take_hex(words, number);
}

const char *show_memory(char *words)
{
    uint8_t bank, bytes[ROW_BYTES];
    uint32_t address, count = USUAL_DUMP;
    const char *fault = take_place(&words, &bank, &address);
    if (fault || !take_optional_hex(&words, &count) || *words)
        return fault ? fault : BAD_USAGE;
    if (count > LARGEST_DUMP)
        return "a dump has at most 10000 bytes";
    uint32_t end =
        address < BANK_BYTES && address + count > BANK_BYTES ? BANK_BYTES : address + count;

    for (; address < end; address += ROW_BYTES) {
        char hex[3 * ROW_BYTES + 1] = "", letters[ROW_BYTES + 1] = "";
        size_t length = end - address < ROW_BYTES ? end - address : ROW_BYTES;
        background_work();
        if (bank_read(bank, address, bytes, length) != HB_OK)
            return RAM_IS_BUSY;
        for (size_t i = 0; i < length; i++) {
            hex[3 * i] = ' ';
            hex[3 * i + 1] = "0123456789ABCDEF"[bytes[i] >> 4];
            hex[3 * i + 2] = "0123456789ABCDEF"[bytes[i] & 0xF];
            letters[i] = bytes[i] >= ' ' && bytes[i] <= '~' ? bytes[i] : '.';
        }
        SAY("%08" PRIX32 "%-48s  %s\n", address, hex, letters);
    }
    return NULL;
}

const char *poke_memory(char *words)
{
    uint8_t bank, bytes[MOST_POKED];
    uint32_t address, byte;
    size_t count = 0;
    const char *fault = take_place(&words, &bank, &address);
    if (fault)
        return fault;
    while (count < sizeof bytes && take_hex(&words, &byte)) {
        if (byte > UINT8_MAX)
            return BAD_USAGE;
        bytes[count++] = byte;
    }
    if (!count || *words)
        return BAD_USAGE;
    if (address < BANK_BYTES && address + count > BANK_BYTES)
        return "a bank ends at 7FFF";
    return bank_write(bank, address, bytes, count) == HB_OK ? NULL : RAM_IS_BUSY;
}

// In pieces, as the free memory need not be in one.
const char *test_memory(char *words)
{
    enum { PIECE_BYTES = 0x10000 };
    uint32_t *pieces[LARGEST_TEST / PIECE_BYTES], bytes = USUAL_TEST, count = 0;
    if (!take_optional_hex(&words, &bytes) || *words)
        return BAD_USAGE;
    if (bytes > LARGEST_TEST)
        return "a test has at most 800000 bytes";
    const char *fault = NULL;
    for (uint32_t done = 0; done < bytes && !fault; done += PIECE_BYTES, count++) {
        uint32_t size = bytes - done < PIECE_BYTES ? bytes - done : PIECE_BYTES;
        pieces[count] = malloc(size);
        fault = pieces[count] ? memory_test(pieces[count], size / 4) : "out of memory";
    }
    while (count)
        free(pieces[--count]);
    if (!fault)
        SAY("%" PRIX32 " bytes are good\n", bytes);
    return fault;
}

const char *call_hbios(char *words)
{
    struct hbios_registers r = {0};
    if (!take_hex(&words, &r.bc) || !take_optional_hex(&words, &r.de) ||
        !take_optional_hex(&words, &r.hl) || *words)
        return BAD_USAGE;
    hbios_ecall(&r);
    SAY("A=%" PRId32 " BC=%04" PRIX32 " DE=%04" PRIX32 " HL=%04" PRIX32 "\n", r.a, r.bc, r.de,
        r.hl);
    return NULL;
}

const char *call_code(char *words)
{
    uint32_t address, argument = 0;
    if (!take_hex(&words, &address) || !take_optional_hex(&words, &argument) || *words)
        return BAD_USAGE;
    forget_cached_code();
    SAY("returned %" PRIX32 "\n", ((uint32_t(*)(uint32_t))address)(argument));
    return NULL;
}
