// Sprites. Each has a copy of its four IOCS registers in VRAM, from which the VDC's are made.
#include "firmware/bios/iocs/screen/screen.h"

enum { SPRITES = 63 }; // after the mouse's cursor
enum { X, Y, CODE, PRIORITY };
enum { MARGIN = 16, LAST_COORDINATE = 0x3FF, FRONT = 3, FLIP_X = 0x4000, PALETTE = 0x0F00 };
enum { VDC_FLIP_X = 0x0800, PATTERNS = (VRAM_SPRITE_COPIES - VRAM_PATTERNS) / PATTERN_WORDS };
#define FLIP_Y 0x8000U

static void seek_copy(uint8_t sprite)
{
    vram_seek(VRAM_SPRITE_COPIES + sprite * SPRITE_WORDS);
}

static void update_sprite(uint8_t sprite)
{
    uint16_t x, y, code;
    uint8_t priority;
    seek_copy(sprite);
    x = vram_read();
    y = vram_read();
    code = vram_read();
    priority = vram_read();
    vram_seek(VRAM_SPRITE_TABLE + (sprite + 1) * SPRITE_WORDS);
    vram_write(priority && io->sprites_shown ? (y + SPRITE_TOP - MARGIN) & LAST_COORDINATE : 0);
    vram_write((x + SPRITE_LEFT - MARGIN) & LAST_COORDINATE);
    vram_write(VRAM_PATTERNS / 32 + 2 * (uint8_t)code);
    vram_write((code & FLIP_Y) | (code & FLIP_X ? VDC_FLIP_X : 0) | (code & PALETTE) >> 8 |
               (priority == FRONT ? IN_FRONT : 0));
}

static int32_t show_sprites(uint8_t shown)
{
    uint8_t sprite;
    io->sprites_shown = shown;
    for (sprite = 0; sprite < SPRITES; ++sprite)
        update_sprite(sprite);
    return DONE;
}

int32_t iocs_sp_on(void)
{
    return show_sprites(1);
}

int32_t iocs_sp_off(void)
{
    return show_sprites(0);
}

int32_t iocs_sp_init(void)
{
    vram_seek(VRAM_TILES);
    vram_fill(0, VRAM_SPRITE_COPIES + SPRITES * SPRITE_WORDS - VRAM_TILES);
    return show_sprites(0);
}

int32_t iocs_sp_regst(void)
{
    static const uint16_t masks[] = {LAST_COORDINATE, LAST_COORDINATE, 0xCFFF, FRONT};
    register const iocs_long *value = &regs->d2;
    uint8_t field;
    uint16_t word;
    if (regs->d1.b >= SPRITES || (regs->d4.l != ASK && regs->d4.b >= PATTERNS))
        return REFUSED;
    wait_if_asked();
    seek_copy(regs->d1.b);
    for (field = X; field <= PRIORITY; ++field, ++value) {
        word = vram_read();
        vram_write(value->l == ASK ? word : value->w & masks[field]);
    }
    update_sprite(regs->d1.b);
    return DONE;
}

int32_t iocs_sp_reggt(void)
{
    register iocs_long *value = &regs->d2;
    uint8_t field;
    if (regs->d1.b >= SPRITES)
        return REFUSED;
    seek_copy(regs->d1.b);
    for (field = X; field <= PRIORITY; ++field, ++value)
        value->l = vram_read();
    return DONE;
}
