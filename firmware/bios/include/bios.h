// The System Card, for programs written with cc65. docs/writing-discs.md is the guide, and
// docs/bios.md describes each call. A uint8_t result is 0 or an error code unless stated.
#ifndef RONDO_PUBLIC_BIOS_H
#define RONDO_PUBLIC_BIOS_H

#include <stdbool.h>
#include <stdint.h>

#include "entries.h"
#include "work_area.h"

// ---- CD. A record is 2048 bytes, counted from the start of the data track.

// Places on the disc. Times and track numbers are in BCD.
#define CD_AT_BLOCK(block) ((uint32_t)(block))
#define CD_AT_TIME(minute, second, frame)                                                          \
    (0x40000000 | (uint32_t)(minute) << 16 | (uint16_t)(second) << 8 | (frame))
#define CD_AT_TRACK(track) (0x80000000 | (uint32_t)(track) << 16)
#define CD_AT_CURRENT 0xC0000000  // as a start
#define CD_AT_LEAD_OUT 0xC0000000 // as an end

// What cd_read's `address` and `length` mean. 2 to 6 mean a bank and records, through that MPR.
enum { TO_MEMORY_BYTES = 0, TO_MEMORY_RECORDS = 1, TO_VRAM_BYTES = 0xFE, TO_VRAM_RECORDS = 0xFF };
enum { CD_PLAY_MUTED, CD_PLAY_REPEAT, CD_PLAY_BUSY_UNTIL_END, CD_PLAY_ONCE, CD_PLAY_SAME_MODE };
enum { CD_SEARCH_NO_WAIT = 1, CD_SEARCH_THEN_PLAY = 2 };
enum { CD_BASE_BOTH, CD_BASE_FIRST, CD_BASE_SECOND, CD_BASE_NEITHER };
enum { CD_STAT_BUSY, CD_STAT_READY };
enum { CD_INFO_TRACKS, CD_INFO_LEAD_OUT, CD_INFO_TRACK_TIME, CD_INFO_TRACK_BLOCK };
enum { CD_PLAYING, CD_STILL, CD_PAUSED, CD_NOT_PLAYING };
enum { FADE_CANCEL = 0, FADE_CD_6S = 8, FADE_ADPCM_6S = 10, FADE_CD_2S = 12, FADE_ADPCM_2S = 14 };

struct cd_time {
    uint8_t minute, second, frame;
};

// In BCD, but for the first two.
struct cd_position {
    uint8_t state, control, track, index;
    struct cd_time in_track, on_disc;
};

void cd_boot(void);
uint8_t cd_reset(void);
uint32_t cd_base(uint32_t place, uint8_t which); // returns the place as a block
uint8_t cd_read(uint32_t record, uint8_t destination, uint16_t address, uint16_t length);
void cd_seek(uint32_t record);
void cd_exec(uint32_t record, uint8_t destination, uint16_t address, uint8_t records);
uint8_t cd_play(uint32_t start, uint32_t end, uint8_t mode); // up to `end`, not through it
uint8_t cd_search(uint32_t place, uint8_t options);
uint8_t cd_pause(void);
uint8_t cd_stat(uint8_t check);
uint8_t cd_subq(struct cd_position *position);
uint8_t cd_dinfo(uint8_t what, uint8_t track, uint8_t reply[4]);
uint8_t cd_contnts(void);
int16_t cd_subrd(void); // the subcode symbol, or -1
int16_t cd_pcmrd(bool left);
void cd_fade(uint8_t fade);

// ---- ADPCM. A rate of n plays 32000 / (16 - n) samples a second, two to a byte.

// What the `address` of ad_read and ad_write means. 2 to 6 mean a bank, through that MPR.
enum { AD_MEMORY = 0, AD_VRAM = 0xFF };
enum { AD_RATE_8KHZ = 12, AD_RATE_16KHZ = 14 };
enum { AD_PLAY_ONCE = 0, AD_PLAY_AGAIN = 1, AD_PLAY_REPEAT = 0x80 };

void ad_reset(void);
uint8_t ad_trans(uint32_t record, uint8_t records, uint16_t buffer);
uint8_t ad_read(uint16_t buffer, uint8_t destination, uint16_t address, uint16_t bytes);
uint8_t ad_write(uint16_t buffer, uint8_t source, uint16_t address, uint16_t bytes);
uint8_t ad_play(uint16_t buffer, uint16_t bytes, uint8_t rate, uint8_t mode);
uint8_t ad_cplay(uint32_t record, uint32_t records, uint8_t rate);
void ad_stop(void);
bool ad_stat(void); // true while playing

// ---- Backup RAM. bm_free and bm_read leave their count of bytes in BIOS_CX.

struct bm_name {
    uint16_t owner;
    char text[10]; // padded with spaces
};

uint8_t bm_format(void);
uint8_t bm_free(void);
uint8_t bm_read(const struct bm_name *name, void *data, uint16_t bytes, uint16_t offset);
uint8_t bm_write(const struct bm_name *name, const void *data, uint16_t bytes, uint16_t offset);
uint8_t bm_delete(const struct bm_name *name);
uint8_t bm_files(uint8_t number, struct bm_name *name); // from 1

// ---- System and display

// A handler must be in assembly, or else leave cc65's zero page as it found it.
enum { ON_CD_IRQ, ON_VDC_IRQ, ON_TIMER, ON_NMI, ON_VBLANK, ON_RASTER, ON_SOFT_RESET };
enum { MAP_32X32, MAP_64X32, MAP_128X32, MAP_32X64 = 4, MAP_64X64, MAP_128X64 };
enum { FONT_16, FONT_12, FONT_8, FONT_USER = 4 };
enum { ASCII_TILES = 0x200 }; // at boot, this tile plus a character's code shows it in colour 15

uint16_t ex_getver(void); // the major version is the high byte
uint8_t ex_memopen(void); // Super System Card RAM in units of 64 KB, from bank $68
void ex_setvec(uint8_t event, void (*handler)(void));
uint8_t ex_getfnt(uint16_t shift_jis, uint8_t font, uint8_t glyph[32]);
void ex_scrsiz(uint8_t map_size);
void ex_dotmod(uint8_t dot_widths);
bool ex_scrmod(uint8_t clock, uint8_t columns, uint8_t rows); // false if refused
void ex_imode(uint8_t step);
void ex_dmamod(uint8_t mode);
void ex_setrcr(uint16_t line);
void ex_setred(uint16_t address);
void ex_setwrt(uint16_t address);
void ex_setdma(uint16_t source, uint16_t destination, uint16_t length);

#define ex_joysns() bios_call(EX_JOYSNS)
#define ex_vmode() bios_call(EX_VMODE)
#define ex_hmode() bios_call(EX_HMODE)
#define ex_vsync() bios_call(EX_VSYNC)
#define ex_rcron() bios_call(EX_RCRON)
#define ex_rcroff() bios_call(EX_RCROFF)
#define ex_irqon() bios_call(EX_IRQON)
#define ex_irqoff() bios_call(EX_IRQOFF)
#define ex_bgon() bios_call(EX_BGON)
#define ex_bgoff() bios_call(EX_BGOFF)
#define ex_spron() bios_call(EX_SPRON)
#define ex_sproff() bios_call(EX_SPROFF)
#define ex_dspon() bios_call(EX_DSPON)
#define ex_dspoff() bios_call(EX_DSPOFF)
#define ex_sprdma() bios_call(EX_SPRDMA)
#define ex_satclr() bios_call(EX_SATCLR)
#define ex_sprput() bios_call(EX_SPRPUT)
#define ex_colorcmd() bios_call(EX_COLORCMD)
#define ex_rnd() bios_call(EX_RND) // a random byte

// ---- Arithmetic. The divisions leave the remainder in BIOS_DX.

int16_t ex_binbcd(uint8_t binary); // -1 if out of range
int16_t ex_bcdbin(uint8_t bcd);    // -1 if not BCD
uint16_t ma_mul8u(uint8_t a, uint8_t b);
int16_t ma_mul8s(int8_t a, int8_t b);
uint32_t ma_mul16u(uint16_t a, uint16_t b);
uint16_t ma_div16u(uint16_t dividend, uint16_t divisor);
int16_t ma_div16s(int16_t dividend, int16_t divisor);
uint8_t ma_sqrt(uint16_t value);
uint16_t ma_sin(uint8_t degrees); // 0 to 90, in 256ths
uint16_t ma_cos(uint8_t degrees);
uint8_t ma_atni(uint8_t slope); // in 64ths; returns degrees

// ---- Sound and graphics drivers

// For functions that take two bytes, such as PSG_BANK: `first` is the low one.
#define BYTE_PAIR(first, second) ((uint16_t)(second) << 8 | (first))
#define AT_XY(x, y) BYTE_PAIR(y, x)

uint8_t psg_bios(uint8_t function, uint16_t argument);
// `at` goes in _ax and `color` in _dl. Set BIOS_BX and BIOS_CX first if the function reads them.
uint8_t grp_bios(uint8_t function, uint16_t at, uint8_t color);

// ---- Any call

// The processor's registers before and after bios_call.
extern struct bios_registers {
    uint8_t a, x, y;
    bool carry;
} bios_registers;

uint8_t bios_call(uint8_t entry); // returns A

#endif
