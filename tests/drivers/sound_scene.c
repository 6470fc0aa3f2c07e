// Every function of PSG_BIOS, with the driver ticking from the real interrupts.
#include "firmware/bios/include/psg_code.h"
#include "tests/drivers/scenes.h"

enum { ARENA_BANKS = 0x8382, ON_VBLANK = 1, MAIN_AND_SUB = 2, A4 = 0xA0, FOR_GOOD = 0x40 };

static void psg(uint8_t function, uint16_t argument, uint8_t result)
{
    make_call(PSG_BIOS, GIVES_A, (struct arguments){argument, .dh = function});
    expect_a(result);
}

#define PSG(...) AT_THIS_LINE(psg(__VA_ARGS__))

static uint16_t put_track(uint8_t channels, uint16_t first, uint16_t second)
{
    return hand_over((uint8_t[]){channels, first, first >> 8, second, second >> 8}, 5);
}

void script_sound_calls(void)
{
    uint16_t endless = hand_over((uint8_t[]){A4, 200, CODE_TO_MARK}, 3);
    uint16_t brief = hand_over((uint8_t[]){A4, 4, CODE_END}, 3);
    uint16_t tracks[] = {put_track(0x05, endless, endless),
                         put_track(TRACK_IS_SUB | 0x21, endless, brief)};
    uint16_t index = hand_over(tracks, sizeof tracks);

    PSG(PSG_DRIVER_OFF, 0, 0);
    PSG(PSG_INIT, MAIN_AND_SUB, 0);
    PSG(PSG_BANK, ARENA_BANKS, 0);
    for (int function = PSG_TRACK; function <= PSG_PC; function++)
        PSG(function, index, 0);
    PSG(PSG_TEMPO, 75, 0);
    PSG(PSG_DCNT, 0, 0);
    PSG(PSG_DCNT + 1, 0, 1);
    PSG(PSG_PLAY, 0, 0);
    PSG(PSG_PLAY, 1, 0);
    PSG(PSG_MSTAT, 0, 0x05);
    PSG(PSG_SSTAT, 0, 0x21);

    // One tick by hand and three from the vertical blank play the brief note; the next ends it.
    make_call(PSG_DRIVE, 0, (struct arguments){0});
    wait_frames(1);
    PSG(PSG_DRIVER_ON, ON_VBLANK, 0);
    wait_frames(3);
    PSG(PSG_SSTAT, 0, 0x21);
    wait_frames(1);
    PSG(PSG_SSTAT, 0, 0x01);

    PSG(PSG_MVOFF, 0x3F, 0);
    PSG(PSG_MSTOP, 0x01, 0);
    PSG(PSG_MSTAT, 0, 0x04);
    PSG(PSG_SSTOP, FOR_GOOD | 0x01, 0);
    PSG(PSG_CONT, 2, 0);
    PSG(PSG_MSTAT, 0, 0x05);
    PSG(PSG_SSTAT, 0, 0);
    PSG(PSG_FDOUT, 127, 0);
    PSG(PSG_ASTOP, 0, 0);
    PSG(PSG_MSTAT, 0, 0);
    PSG(PSG_DRIVER_OFF, 0, 0);
}
