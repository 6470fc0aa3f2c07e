// The user's terminal, lent to the monitor, which echoes and edits the line itself.
#ifndef RONDO_TERMINAL_H
#define RONDO_TERMINAL_H

// Does nothing unless standard input is a terminal. It is given back however the program ends.
void terminal_take(void);

#endif
