// The menu, and messages over the picture.
#ifndef RONDO_MENU_H
#define RONDO_MENU_H

// Opens the menu at the list of games.
void menu_browse(void);
void menu_close(void);

// Opens the menu at a message, which stays until a button is pressed.
void menu_show_message(const char *format, ...) __attribute__((format(printf, 1, 2)));

// Shows a message for some seconds and leaves the pad to the game, or in an open menu shows it at
// the foot. Both also go to the serial port.
void menu_notify(const char *format, ...) __attribute__((format(printf, 1, 2)));
void menu_warn(const char *format, ...) __attribute__((format(printf, 1, 2)));

void menu_chore(void);

#endif
