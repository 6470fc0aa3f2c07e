// PSG_BIOS: the functions with which a program controls the driver.
#include <stddef.h>

#include "firmware/bios/include/entries.h"
#include "firmware/bios/kernel/call.h"
#include "firmware/bios/psg/driver.h"

enum { SWITCH_TIMER = 0, SWITCH_VERTICAL_BLANK = 1, SWITCH_OFF = 0x80 };
enum { STOP_FOR_GOOD = 0x40, EVERY_CHANNEL = 0x3F };
enum { CONTINUE_MAIN, CONTINUE_SUB };
enum { FRAME_RATE_TEMPO = 75 };

// 205.6 interrupts a second. A tick comes on tempo / 256 of them, which makes 48 to a beat.
enum { TIMER_RELOAD = 33 };

// clang-format off
#pragma bss-name(push, "FIRST_BSS")
struct driver driver;
#pragma bss-name(pop)
// clang-format on

static void switch_off(void)
{
    if (psg_clock == PSG_CLOCK_TIMER) {
        IO(TIMER_CONTROL) = 0;
        IO(IRQ_STATUS) = 0;
    }
    if (psg_clock != PSG_CLOCK_NONE)
        silence_all();
    psg_clock = PSG_CLOCK_NONE;
    driver_switch = SWITCH_OFF;
}

static void switch_on(void)
{
    switch_off();
    if (call.al) {
        psg_clock = PSG_CLOCK_VERTICAL_BLANK;
        driver_switch = SWITCH_VERTICAL_BLANK;
        return;
    }
    psg_clock = PSG_CLOCK_TIMER;
    driver_switch = SWITCH_TIMER;
    IO(TIMER_COUNT) = TIMER_RELOAD;
    IO(TIMER_CONTROL) = 1;
    IO_CLEAR(IRQ_MASK, IRQ_TIMER);
}

static void forget_waves(void)
{
    uint8_t channel;
    for (channel = 0; channel < CHANNELS; ++channel)
        driver.loaded_waves[channel] = NONE;
}

static void initialise(void)
{
    register struct voice_record *each = driver.voices;
    clear_bytes(&driver, offsetof(struct driver, voices));
    for (; each != driver.voices + SETS * CHANNELS; ++each)
        each->state = STOPPED;
    driver.waiting_track = NONE;
    driver.tempo = FRAME_RATE_TEMPO;
    driver_busy = 0;
    forget_waves();
    reset_chip();
}

struct voice_record *first_voice(uint8_t set)
{
    return set == MAIN_SET ? driver.voices : driver.voices + CHANNELS;
}

static uint8_t playing_channels(uint8_t set)
{
    register struct voice_record *each = first_voice(set);
    uint8_t bit, channels = 0;
    for (bit = 1; bit & EVERY_CHANNEL; bit <<= 1, ++each) {
        if (each->state == PLAYING)
            channels |= bit;
    }
    return channels;
}

void change_state(uint8_t set, uint8_t channels, uint8_t state)
{
    register struct voice_record *each = first_voice(set);
    uint8_t bit;
    for (bit = 1; bit & EVERY_CHANNEL; bit <<= 1, ++each) {
        if ((channels & bit) && each->state != STOPPED)
            each->state = state;
    }
}

void stop_set(uint8_t set)
{
    change_state(set, EVERY_CHANNEL, STOPPED);
}

static uint8_t carry_out(void)
{
    switch (call.dh) {
    case PSG_DRIVER_ON:
        switch_on();
        break;
    case PSG_DRIVER_OFF:
        switch_off();
        break;
    case PSG_INIT:
        initialise();
        break;
    case PSG_BANK:
        driver.banks.word = call.ax;
        break;
    case PSG_TRACK:
    case PSG_WAVE:
    case PSG_ENV:
    case PSG_FM:
    case PSG_PE:
    case PSG_PC:
        driver.tables[call.dh - PSG_TRACK] = (const uint8_t *const *)call.ax;
        forget_waves();
        break;
    case PSG_TEMPO:
        driver.tempo = call.al;
        break;
    case PSG_PLAY:
        driver.waiting_track = call.al;
        start_waiting_track();
        break;
    case PSG_MSTAT:
    case PSG_SSTAT:
        return playing_channels(call.dh - PSG_MSTAT);
    case PSG_MSTOP:
    case PSG_SSTOP:
        change_state(call.dh - PSG_MSTOP, call.al, call.al & STOP_FOR_GOOD ? STOPPED : PAUSED);
        break;
    case PSG_ASTOP:
        driver.waiting_track = NONE;
        stop_set(MAIN_SET);
        stop_set(SUB_SET);
        break;
    case PSG_MVOFF:
        driver.muted = call.al;
        break;
    case PSG_CONT:
        if (call.al != CONTINUE_SUB)
            change_state(MAIN_SET, EVERY_CHANNEL, PLAYING);
        if (call.al != CONTINUE_MAIN)
            change_state(SUB_SET, EVERY_CHANNEL, PLAYING);
        break;
    case PSG_FDOUT:
        driver.fade_speeds[MAIN_SET] = call.al;
        break;
    case PSG_DCNT: // no source says what it does
        break;
    default:
        return 1;
    }
    return 0;
}

// A tick must not find a function half done.
uint8_t psg_bios(void)
{
    uint8_t result;
    INTERRUPTS_OFF();
    result = carry_out();
    INTERRUPTS_RESTORE();
    return result;
}
