// The System Card's variables that programs read and write.
#ifndef RONDO_PUBLIC_WORK_AREA_H
#define RONDO_PUBLIC_WORK_AREA_H

#include <stdint.h>

#define BIOS_BYTE(address) (*(volatile uint8_t *)(address))
#define BIOS_WORD(address) (*(volatile uint16_t *)(address))

// Arguments and results: the manual's _ax to _dx.
#define BIOS_AX BIOS_WORD(0x20F8)
#define BIOS_AL BIOS_BYTE(0x20F8)
#define BIOS_AH BIOS_BYTE(0x20F9)
#define BIOS_BX BIOS_WORD(0x20FA)
#define BIOS_BL BIOS_BYTE(0x20FA)
#define BIOS_BH BIOS_BYTE(0x20FB)
#define BIOS_CX BIOS_WORD(0x20FC)
#define BIOS_CL BIOS_BYTE(0x20FC)
#define BIOS_CH BIOS_BYTE(0x20FD)
#define BIOS_DX BIOS_WORD(0x20FE)
#define BIOS_DL BIOS_BYTE(0x20FE)
#define BIOS_DH BIOS_BYTE(0x20FF)

// Which handlers of ex_setvec are in use, and which default work is left out.
#define BIOS_HOOKS BIOS_BYTE(0x20F5)
enum {
    HOOK_CD_IRQ = 0x01,
    HOOK_VDC_IRQ = 0x02,
    HOOK_TIMER = 0x04,
    HOOK_NMI = 0x08,
    HOOK_VBLANK = 0x10,
    SKIP_VBLANK_WORK = 0x20,
    HOOK_RASTER = 0x40,
    SKIP_RASTER_WORK = 0x80
};

// Applied at each vertical blank.
#define BIOS_SCROLL_X BIOS_WORD(0x220C)
#define BIOS_SCROLL_Y BIOS_WORD(0x2210)
#define BIOS_FRAME_COUNT BIOS_BYTE(0x2241)

// For ex_satclr, ex_sprput and ex_sprdma.
struct sprite_attributes {
    uint16_t y, x, pattern, flags;
};
#define BIOS_SPRITE_TABLE BIOS_WORD(0x2214)
#define BIOS_SPRITE_NUMBER BIOS_BYTE(0x2216)
#define BIOS_SPRITE (*(struct sprite_attributes *)0x2217)

// Carried out at the next vertical blank or by ex_colorcmd. Counts are in palettes of 16 colours.
#define BIOS_COLOR_COMMAND BIOS_BYTE(0x221F)
#define BIOS_BACKGROUND_COLORS BIOS_WORD(0x2220)
#define BIOS_BACKGROUND_PALETTES BIOS_BYTE(0x2222)
#define BIOS_SPRITE_COLORS BIOS_WORD(0x2223)
#define BIOS_SPRITE_PALETTES BIOS_BYTE(0x2225)
enum { COLORS_DONE, COLORS_READ, COLORS_WRITE };

// Five pads each, scanned at each vertical blank.
#define BIOS_PADS_HELD ((volatile uint8_t *)0x2228)
#define BIOS_PADS_PRESSED ((volatile uint8_t *)0x222D)
enum {
    BUTTON_I = 0x01,
    BUTTON_II = 0x02,
    BUTTON_SELECT = 0x04,
    BUTTON_RUN = 0x08,
    BUTTON_UP = 0x10,
    BUTTON_RIGHT = 0x20,
    BUTTON_DOWN = 0x40,
    BUTTON_LEFT = 0x80
};

// In BCD.
#define BIOS_FIRST_TRACK BIOS_BYTE(0x226A)
#define BIOS_LAST_TRACK BIOS_BYTE(0x226B)

#endif
