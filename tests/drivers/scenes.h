// Scripts for the drivers and the fonts, which the quick and the long tests share.
#ifndef RONDO_TEST_SCENES_H
#define RONDO_TEST_SCENES_H

#include "tests/drivers/script.h"

// Each adds its calls to the script. The drawings go on the canvas too.
void script_font_calls(void);
void script_sound_calls(void);
void script_graphics_calls(void);
void script_random_drawings(int count);

// Runs the script, and compares the bitmap with the canvas.
void check_drawings(struct venue venue, int frames);

#endif
