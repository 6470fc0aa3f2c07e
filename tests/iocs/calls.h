// The public macros of iocs_calls.h, made to write script steps. Addresses are the console's.
#ifndef RONDO_TEST_IOCS_CALLS_H
#define RONDO_TEST_IOCS_CALLS_H

#include "firmware/bios/include/iocs_calls.h"
#include "tests/drivers/canvas.h"
#include "tests/drivers/script.h"

enum { REGISTERS = ARENA_END - 28, WORK_BYTES = 640, WORK = REGISTERS - WORK_BYTES };
enum { D0 = REGISTERS, D1 = D0 + 4, D2 = D1 + 4, D3 = D2 + 4, D4 = D3 + 4, D5 = D4 + 4 };
enum { A1 = D5 + 4, A2 = A1 + 2 };
enum { BITMAP = 0x1000, MODE_256 = 3 };

void iocs_call(uint8_t number);
void iocs_call_with(uint8_t number, uint16_t a1, int32_t d1, int32_t d2);
void iocs_call_with_all(uint8_t number, uint16_t a1, uint16_t a2, int32_t d1, int32_t d2,
                        int32_t d3, int32_t d4, int32_t d5);

void expect_long(uint16_t place, uint32_t value);
#define EXPECT_LONG(...) AT_THIS_LINE(expect_long(__VA_ARGS__))

// Makes the call, and checks d0.
#define GIVES(call, d0) AT_THIS_LINE((call, expect_long(D0, d0)))
#define WORKS(call) GIVES(call, 0)
#define CALLS(call) AT_THIS_LINE(call)

// Each puts its argument in the console's memory, and returns the address.
#define BUFFER(...) hand_over((int16_t[]){__VA_ARGS__}, sizeof((int16_t[]){__VA_ARGS__}))
#define BYTES(...) hand_over((uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__}))
uint16_t text(const char *utf8);
uint16_t random_data(uint8_t *copy, size_t size);

#define EXPECT_TEXT(place, utf8) AT_THIS_LINE(expect_text(place, utf8))
void expect_text(uint16_t place, const char *utf8);

// The BIOS's count of frames, which a script may clear.
enum { FRAME_COUNT = 0x2241 };
#define EXPECT_FRAMES(least, most) AT_THIS_LINE(expect_frames(least, most))
void expect_frames(uint8_t least, uint8_t most);

// Begins a script that has handed over the work area.
void begin_iocs(void);

// Mednafen runs all the frames, and the RTL only until the script ends.
struct played run_iocs(struct venue venue, int frames);
struct played run_for_picture(struct venue venue, int frames);

// A VCE colour.
int screen_color(const struct played *played, int x, int y);

#endif
