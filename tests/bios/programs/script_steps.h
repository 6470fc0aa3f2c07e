// The steps that scripted.c carries out. Each is a byte, then the words that are listed here.
#ifndef RONDO_TEST_BIOS_SCRIPT_STEPS_H
#define RONDO_TEST_BIOS_SCRIPT_STEPS_H

enum {
    STEP_END,
    STEP_LINE,   // file name, line: for failures from here on
    STEP_POKE,   // place, count; then that many bytes
    STEP_EXPECT, // place, count; then that many bytes
    STEP_WITHIN, // place of a word, least, most
    STEP_CALL,   // entry, what it may change
    STEP_WAIT,   // frames
    STEP_COPY,   // place to copy to, place of a word
    STEP_VRAM,   // place to copy to, address of a word
    STEP_COLOR,  // place to copy to, entry of the palette
};

// Places under $2000 stand for the frame's variables.
enum { PLACE_IN = 0x000, PLACE_OUT = 0x100, PLACE_DRIVERS = 0x200 };

// Memory that is the script's to use.
enum { ARENA = 0x8000, ARENA_END = 0xBC00 };

#endif
