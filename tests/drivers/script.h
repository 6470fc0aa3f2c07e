// Writes down calls and checks, for tests/bios/programs/scripted.c to make on a console. Every
// call is also checked for leaving alone what is not its result.
#ifndef RONDO_TEST_SCRIPT_H
#define RONDO_TEST_SCRIPT_H

#include "firmware/bios/include/entries.h"
#include "tests/bios/checks.h"
#include "tests/bios/programs/script_steps.h"

// As in the frame: the drivers' memory, the registers' offsets and what a call may change.
enum { USES_PSG = 1, USES_GRAPHICS = 2 };
enum { AL, AH, BL, BH, CL, CH, DL, DH, REG_A };
enum { GIVES_AX = 0x03, GIVES_BH = 0x08, GIVES_BX = 0x0C, GIVES_A = 0x100 };

struct arguments {
    uint16_t ax, bx;
    uint8_t cl, ch, dl, dh, a, x, y;
};

void begin_script(uint8_t drivers);

// Failures in the step are reported at this line of the test.
#define AT_THIS_LINE(step) (at_line(__FILE__, __LINE__), step)
void at_line(const char *file, int line);

// Both return an address on the console.
uint16_t reserve(size_t size);
uint16_t hand_over(const void *data, size_t size);

void poke(uint16_t place, const void *data, size_t size);
void copy_word(uint16_t to, uint16_t from);
void make_call(uint8_t entry, uint16_t results, struct arguments arguments);
void wait_frames(int frames);

void expect_bytes(uint16_t place, const void *data, size_t size);
void expect_word(uint16_t place, uint16_t word);
void expect_within(uint16_t place, uint16_t least, uint16_t most);
void expect_a(uint8_t value);
void expect_vram(uint16_t address, uint16_t word);
void expect_color(uint16_t entry, uint16_t color);

#define EXPECT_BYTES(...) AT_THIS_LINE(expect_bytes(__VA_ARGS__))
#define EXPECT_WORD(...) AT_THIS_LINE(expect_word(__VA_ARGS__))
#define EXPECT_WITHIN(...) AT_THIS_LINE(expect_within(__VA_ARGS__))
#define EXPECT_A(...) AT_THIS_LINE(expect_a(__VA_ARGS__))
#define EXPECT_VRAM(...) AT_THIS_LINE(expect_vram(__VA_ARGS__))
#define EXPECT_COLOR(...) AT_THIS_LINE(expect_color(__VA_ARGS__))

struct played run_script(struct venue venue, struct play play);

// Memory of the arena after the run.
const uint8_t *arena_at(const struct played *played, uint16_t address);

#endif
