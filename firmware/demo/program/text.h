// Text in the System Card's font, and the line of it below the picture.
#ifndef DEMO_TEXT_H
#define DEMO_TEXT_H

#include <stdint.h>

// Must come before anything is loaded into VRAM, which overwrites the font.
void text_start(void);

// Replaces a row of the screen with centred text. What is in braces stands out.
void text_line(uint8_t row, const char *text);

// Replaces the line below the picture.
void text_status(const char *text);

// Writes a byte as two hexadecimal digits, which also suits BCD.
void text_digits(char *where, uint8_t byte);

// Shows the System Card's error code, unless it is 0. Returns it.
uint8_t text_report(uint8_t error);

#endif
