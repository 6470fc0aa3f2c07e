// The BIOS's screens.
#ifndef RONDO_BIOS_SHELL_H
#define RONDO_BIOS_SHELL_H

#include "firmware/bios/include/bios.h"
#include "firmware/bios/include/video.h"
#include "firmware/bios/kernel/hardware.h"

// The last entries of kernel/entries.s that are not for programs.
enum { LAUNCH_PROGRAM = 0x51, FORMAT_IF_BLANK };

// ---- power_on.c

// Brings the hardware and the BIOS's variables to the state that programs start in.
void power_on(void);

// ---- screen.c

enum { SCREEN_COLUMNS = 32 };
enum { WHITE, GREY, GOLD, RED, PULSING, LOGO_PALETTE, STAVE_PALETTE };

void load_art(void);
void clear_rows(uint8_t first, uint8_t count);
void show_logo(void);

// A clear screen with a heading and the stave.
void show_page(const char *heading);

// An empty screen, white on black, for a program to start with.
void show_nothing(void);

// Waits a frame, moves the colours on and returns the buttons newly pressed.
uint8_t next_frame(void);

// Text goes on from where the last ended.
void print_at(uint8_t column, uint8_t row, uint8_t palette);
void print_in(uint8_t palette);
void print_char(uint8_t code);
void print(const char *text);
void print_hex(uint8_t byte);
void print_number(uint16_t number, uint8_t width);

// Replaces the row.
void print_centered(uint8_t row, uint8_t palette, const char *text);

// A button's name and what it does.
void print_key(uint8_t column, uint8_t row, const char *button, const char *action);

// ---- disc.c

// What is in the drive, if it is not a drive's error code.
enum {
    DISC_READY = 0,
    DISC_OF_MUSIC = 0xF0,
    DISC_FOREIGN,
    DISC_GAMES_EXPRESS,
    DISC_BAD_BOOT_RECORD,
    NO_CD_UNIT
};

// Waits for the disc to spin up and reads its table of contents.
uint8_t open_disc(void);

uint8_t next_track(uint8_t bcd);
bool is_data_track(uint8_t bcd);

// Starts the program on an open disc; returns only with the reason why not.
uint8_t boot_disc(void);

// ---- saves.c and player.c

void manage_saves(void);

// Plays an open disc's audio tracks. False if it has none.
bool play_music(void);

#endif
