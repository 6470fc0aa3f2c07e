// Reads the overlay's text off the picture that leaves the machine.
#ifndef RONDO_TEST_HELPER_SCREEN_H
#define RONDO_TEST_HELPER_SCREEN_H

#include "tests/helper/bench.h"

// Runs until a whole frame shows what has been drawn. The others look at that frame.
void look(void);

bool screen_has_at(int row, int column, const char *text);

// The row that holds the text, or -1.
int screen_row_of(const char *text);
void assert_on_screen(const char *text);

// A dot of a cell, in the VCE's nine bits.
int screen_dot(int row, int column, int x, int y);

bool screen_has_overlay(void);

#endif
