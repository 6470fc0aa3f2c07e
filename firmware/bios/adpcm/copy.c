// AD_READ and AD_WRITE.
#include "firmware/bios/adpcm/adpcm.h"
#include "firmware/bios/kernel/transfer.h"

enum { IN_VRAM = 0xFF };
enum { OUT_OF_ADPCM, INTO_ADPCM };

static uint8_t place_is_known(void)
{
    return call.dh <= LAST_USER_PAGE || call.dh == IN_VRAM;
}

static void move(uint8_t direction, uint16_t address, uint16_t bytes)
{
    if (direction == INTO_ADPCM)
        memory_to_adpcm(address, bytes);
    else
        adpcm_to_memory(address, bytes);
}

static void move_memory(uint8_t direction)
{
    uint16_t left = call.ax;
    uint8_t bank = call.bl;
    uint8_t callers_bank;

    if (call.dh < FIRST_USER_PAGE) {
        move(direction, call.bx, left);
        return;
    }
    callers_bank = map_bank(call.dh, bank);
    for (; left > PAGE_BYTES; left -= PAGE_BYTES) {
        move(direction, PAGE_ADDRESS(call.dh), PAGE_BYTES);
        map_bank(call.dh, ++bank);
    }
    move(direction, PAGE_ADDRESS(call.dh), left);
    map_bank(call.dh, callers_bank);
}

static void open_vram(uint8_t address_register)
{
    vram_in_use = 1;
    VDC_WRITE(address_register, call.bl, call.bh);
    VDC_CHOOSE(VDC_VRAM);
}

// The player has the same read pointer.
uint8_t ad_read(void)
{
    if (!place_is_known())
        return ERROR_PARAMETER;
    if (adpcm_is_playing())
        return ERROR_BUSY;
    adpcm_halt();
    adpcm_read_at(call.cx);
    IO_TOUCH(ADPCM_DATA); // a read gives what the one before it fetched

    if (call.dh != IN_VRAM) {
        move_memory(OUT_OF_ADPCM);
        return 0;
    }
    open_vram(VDC_MAWR);
    adpcm_to_vram(call.ax >> 1);
    if (call.al & 1)
        VDC_PUT(IO(ADPCM_DATA), 0);
    vram_in_use = 0;
    return 0;
}

// Streams and background transfers have the same write pointer.
uint8_t ad_write(void)
{
    if (!place_is_known())
        return ERROR_PARAMETER;
    if (background_read || STREAM_IS_PLAYING())
        return ERROR_BUSY;
    adpcm_write_at(call.cx);

    if (call.dh != IN_VRAM) {
        move_memory(INTO_ADPCM);
        return 0;
    }
    open_vram(VDC_MARR);
    vram_to_adpcm(call.ax >> 1);
    if (call.al & 1)
        IO(ADPCM_DATA) = VDC(VDC_DATA_LOW);
    vram_in_use = 0;
    return 0;
}
