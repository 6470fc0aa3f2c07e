// Pad 1 as the keyboard of vda.h, and the ways to ask for the menu.
#ifndef RONDO_KEYS_H
#define RONDO_KEYS_H

#include <stdbool.h>

// While the pad is taken its presses are keys. The console gets it back once it is let go.
void keys_take_pad(bool taken);

// Whether the menu button has been pressed, or SELECT and down held, since the last call.
bool keys_menu_was_asked_for(void);

void keys_on_interrupt(void);

#endif
