// An IOCS example: a sketch pad. The build converts this file to Shift-JIS.
#include "firmware/bios/include/bios.h"
#include "firmware/bios/include/iocs.h"

enum { MODE_256 = 3, CYAN = 1, YELLOW = 2, WHITE = 3, RED = 5, SOLID = 0xFFFF };
enum { LEFT = 16, TOP = 64, RIGHT = 239, BOTTOM = 199, AT_16KHZ = 0x403, NO_WAIT = 0x8000 };

// A chain of ADPCM: three large steps to set the loudness, then three notes.
static const uint8_t attack[] = {0x7F, 0x70};
static uint8_t notes[3][576];
static const struct iocs_link third = {notes[2], sizeof notes[2], 0};
static const struct iocs_link second = {notes[1], sizeof notes[1], &third};
static const struct iocs_link first = {notes[0], sizeof notes[0], &second};
static const struct iocs_link chime = {attack, sizeof attack, &first};

// A triangle wave. One large step and two small ones leave the decoder's step size as it was.
static void make_note(uint8_t *bytes, uint8_t half_period)
{
    static const uint8_t steps[] = {0x41, 0x14, 0x11};
    uint16_t done;
    for (done = 0; done < 2 * half_period; ++done)
        bytes[done] = steps[done % 3] | (done < half_period ? 0x88 : 0);
    for (; done < sizeof notes[0]; ++done)
        bytes[done] = bytes[done - 2 * half_period];
}

static void draw_page(void)
{
    static const struct iocs_shape frame = {
        {LEFT - 1, TOP - 1, RIGHT + 1, BOTTOM + 1}, CYAN, 0xF0F0};
    static const struct iocs_circle sun = {220, 32, 14, RED, 0, 360, 256};
    iocs_g_clr_on();
    iocs_b_locate(2, 1);
    iocs_b_color(YELLOW);
    iocs_b_print("お絵かき帳 Rondo\n");
    iocs_b_color(WHITE);
    iocs_b_print("  左で描く、右で消す");
    iocs_box(&frame);
    iocs_circle(&sun);
}

void main(void)
{
    static struct iocs_shape stroke = {{0, 0, 0, 0}, RED, SOLID};
    iocs_long place, buttons;
    if (!iocs_start())
        return;
    iocs_crtmod(MODE_256);
    draw_page();
    make_note(notes[0], 12);
    make_note(notes[1], 9);
    make_note(notes[2], 6);
    iocs_ms_init();
    iocs_ms_limit(LEFT, TOP, RIGHT, BOTTOM);
    iocs_ms_curst(128, 130);
    iocs_ms_curon();
    for (;;) {
        ex_vsync();
        place.l = iocs_ms_curgt();
        buttons.l = iocs_ms_getdt();
        stroke.corners.left = stroke.corners.right;
        stroke.corners.top = stroke.corners.bottom;
        stroke.corners.right = place.hw;
        stroke.corners.bottom = place.w;
        if (BIOS_PADS_PRESSED[0] & BUTTON_II)
            iocs_adpcmlot(&chime, NO_WAIT | AT_16KHZ);
        if (buttons.hb && stroke.corners.left)
            iocs_line(&stroke);
        if (buttons.b)
            draw_page();
    }
}
