// Writes a HuCard whose program is a straight run of writes to the video chips.
#ifndef RONDO_VIDEO_CARD_WRITER_H
#define RONDO_VIDEO_CARD_WRITER_H

#include <stdint.h>

enum { VRAM_WORDS = 0x8000, COLORS = 512 };

void card_begin(void);

// Each of these adds a step to the program. `vdc` is the chip's offset in the I/O bank.
void card_write(int offset, int value);
void card_write_vdc(int vdc, int number, int value);
void card_load_vram(int vdc, const uint16_t words[VRAM_WORDS]);
void card_load_colors(const uint16_t colors[COLORS]);
void card_await_status(int flag);
void card_delay(int cycles);
void card_start_loop(void);

// Closes the loop and returns the path of the image.
const char *card_finish(const char *name);

#endif
