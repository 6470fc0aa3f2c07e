// Makes each call that does not wait for the drive, and takes each interrupt, for the test to time.
#include "tests/bios/programs/frame/frame.h"
#include "tests/bios/programs/frame/hooks.h"

static uint8_t buffer[1024];

static void call_range(uint8_t first, uint8_t last)
{
    for (; first <= last; ++first) {
        bios_registers.a = bios_registers.x = 0;
        bios_call(first);
    }
}

// With the screen off, so that VRAM never makes the processor wait.
static void call_display(void)
{
    ex_dspoff();
    wait_frames(2);
    call_range(EX_JOYSNS, EX_DOTMOD);
    ex_scrmod(0, 32, 30);
    call_range(EX_IMODE, EX_HMODE);
    BIOS_CX = 0;
    call_range(EX_RCRON, EX_SETDMA);
    ex_irqon();
}

// With the operands that take longest.
static void call_arithmetic(void)
{
    uint8_t entry;
    ex_binbcd(99);
    ex_bcdbin(0x99);
    for (entry = EX_RND; entry <= MA_DIV8U; entry = entry == MA_ATNI ? MA_MUL16S : entry + 1) {
        bios_registers.a = 45;
        BIOS_AX = BIOS_BX = 0xFFFF;
        bios_call(entry);
        BIOS_BX = 1;
        bios_call(entry);
        BIOS_AX = 0x8001;
        bios_call(entry);
    }
}

static void call_backup(void)
{
    static const struct bm_name name = {0, "TIMING   "};
    CHECK(bm_format(), 0);
    CHECK(bm_write(&name, buffer, 32, 0), 0);
    CHECK(bm_read(&name, buffer, 32, 0), 0);
    CHECK(bm_files(1, (struct bm_name *)buffer), 0);
    CHECK(bm_free(), 0);
    CHECK(bm_delete(&name), 0);
}

static void call_sound(void)
{
    ad_reset();
    CHECK(ad_write(0, AD_MEMORY, (uint16_t)buffer, sizeof buffer), 0);
    CHECK(ad_read(0, AD_MEMORY, (uint16_t)buffer, sizeof buffer), 0);
    CHECK(ad_play(0, sizeof buffer, AD_RATE_16KHZ, AD_PLAY_ONCE), 0);
    ad_stat();
    ad_stop();
    call_range(CD_SUBRD, CD_FADE);
    bios_call(AD_TRANS_POLL);
}

static void ask_for_all_colors(void)
{
    BIOS_BACKGROUND_COLORS = BIOS_SPRITE_COLORS = (uint16_t)buffer;
    BIOS_BACKGROUND_PALETTES = BIOS_SPRITE_PALETTES = 16;
    BIOS_COLOR_COMMAND = COLORS_WRITE;
}

static void wait_for_handler(void)
{
    hook_count = 0;
    while (!hook_count) {
    }
}

static void take_interrupts(void)
{
    wait_frames(1);
    ask_for_all_colors();
    ex_colorcmd();
    ask_for_all_colors();
    wait_frames(1);

    ex_setvec(ON_CD_IRQ, silencing_handler);
    ex_setvec(ON_VDC_IRQ, vdc_handler);
    ex_setvec(ON_TIMER, silencing_handler);
    hooks = HOOK_CD_IRQ | HOOK_VDC_IRQ | HOOK_TIMER;
    wait_for_handler();
    IO(CD_IRQ_ENABLE) = CD_FLAG_SUBCODE;
    while (IO(CD_IRQ_ENABLE)) {
    }
    IO(TIMER_COUNT) = 1;
    IO(TIMER_CONTROL) = 1;
    wait_for_handler();

    IO(TIMER_CONTROL) = 1;
    bm_free(); // outlasts the timer, in another bank
    hooks = 0;
}

void run_checks(void)
{
    ex_getver();
    ex_memopen();
    call_display();
    call_arithmetic();
    call_backup();
    call_sound();
    take_interrupts();
    CHECK(cd_reset(), 0);
}
