// The mouse's cursor, which is the first sprite.

#include "firmware/bios/iocs/devices/devices.h"

enum { ROWS = 16, STEP_FRAMES = 8, LAST_LINE = 239, END_OF_LIST = -1 };

static const struct iocs_mouse_pattern arrow = {
    0,
    0,
    {0x3FFF, 0x1FFF, 0x0FFF, 0x07FF, 0x03FF, 0x01FF, 0x00FF, 0x007F, 0x003F, 0x003F, 0x01FF, 0x10FF,
     0x30FF, 0xF87F, 0xF87F, 0xFCFF},
    {0x0000, 0x4000, 0x6000, 0x7000, 0x7800, 0x7C00, 0x7E00, 0x7F00, 0x7F80, 0x7C00, 0x6C00, 0x4600,
     0x0600, 0x0300, 0x0300, 0x0000}};

// The shadow has colour 4 and the rest colour 8.
static void define_pointer(uint8_t number, register const struct iocs_mouse_pattern *pattern)
{
    uint8_t row;
    io->hot_spots[number] = pattern->hot_x << 4 | (pattern->hot_y & 15);
    vram_seek(VRAM_POINTERS + number * PATTERN_WORDS);
    vram_fill(0, 2 * ROWS);
    for (row = 0; row < ROWS; ++row)
        vram_write(~(pattern->mask[row] | pattern->dots[row]));
    for (row = 0; row < ROWS; ++row)
        vram_write(pattern->dots[row]);
}

void place_pointer(void)
{
    uint8_t number, hot_spot;
    if (!io->mouse.shown)
        return;
    vram_seek(VRAM_SPRITE_TABLE);
    if (++io->mouse.age == STEP_FRAMES) {
        io->mouse.age = 0;
        ++io->mouse.step;
    }
    if (io->mouse.step >= io->mouse.steps)
        io->mouse.step = 0;
    number = io->mouse.pointers[io->mouse.step];
    hot_spot = io->hot_spots[number];
    vram_write(SPRITE_TOP + io->mouse.y - (hot_spot & 15));
    vram_write(SPRITE_LEFT + io->mouse.x - (hot_spot >> 4));
    vram_write(VRAM_POINTERS / 32 + 2 * number);
    vram_write(IN_FRONT);
}

int32_t iocs_ms_curon(void)
{
    io->mouse.shown = 1;
    place_pointer();
    return DONE;
}

int32_t iocs_ms_curof(void)
{
    if (io->mouse.shown) {
        vram_seek(VRAM_SPRITE_TABLE);
        vram_write(0);
    }
    io->mouse.shown = 0;
    return DONE;
}

int32_t iocs_ms_stat(void)
{
    return io->mouse.shown ? -1 : 0;
}

int32_t iocs_ms_init(void)
{
    iocs_ms_curof();
    vram_seek(VRAM_POINTERS);
    vram_fill(0, POINTERS * PATTERN_WORDS);
    define_pointer(0, &arrow);
    INTERRUPTS_OFF();
    fill_bytes(&io->mouse, 0, sizeof(struct mouse));
    io->mouse.limits.right = LAST_DOT;
    io->mouse.limits.bottom = LAST_LINE;
    io->mouse.on = 1;
    INTERRUPTS_RESTORE();
    return DONE;
}

int32_t iocs_ms_patst(void)
{
    if ((uint16_t)regs->d1.w >= POINTERS)
        return REFUSED;
    define_pointer(regs->d1.b, (const struct iocs_mouse_pattern *)regs->a1);
    return DONE;
}

static int32_t choose(register const int16_t *numbers, uint8_t most)
{
    uint8_t count, step;
    for (count = 0; count < most && numbers[count] != END_OF_LIST; ++count) {
        if ((uint16_t)numbers[count] >= POINTERS)
            return REFUSED;
    }
    if (!count)
        return REFUSED;
    for (step = 0; step < count; ++step)
        io->mouse.pointers[step] = numbers[step];
    io->mouse.steps = count;
    io->mouse.step = 0;
    io->mouse.age = 0;
    return DONE;
}

int32_t iocs_ms_sel(void)
{
    return choose(&regs->d1.w, 1);
}

int32_t iocs_ms_sel2(void)
{
    return choose((const int16_t *)regs->a1, POINTER_STEPS);
}
