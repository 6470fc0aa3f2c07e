#include "firmware/demo/program/parallax.h"

#include <string.h>

#include "firmware/bios/include/bios.h"
#include "firmware/demo/layout.h"

enum { HIGH_CLOUDS, LOW_CLOUDS, MOUNTAINS, HILLS, FOREST, VIADUCT, LAKE };
enum { RIPPLES = 9, REEDS = LAKE + RIPPLES, TEXT_BAR, BANDS };
enum { FIRST_LINE = 64 }; // as the raster counter numbers it

// For bands.s. The list of first lines ends with 0.
const uint8_t band_lines[BANDS + 1] = {
    BAND_HIGH_CLOUDS, BAND_LOW_CLOUDS, BAND_MOUNTAINS, BAND_HILLS,    BAND_FOREST,   BAND_VIADUCT,
    BAND_LAKE,        BAND_LAKE + 2,   BAND_LAKE + 4,  BAND_LAKE + 6, BAND_LAKE + 8, BAND_LAKE + 10,
    BAND_LAKE + 12,   BAND_LAKE + 14,  BAND_LAKE + 16, BAND_REEDS,    PICTURE_HEIGHT};
uint16_t band_scrolls[BANDS];
void next_band(void);

int8_t wave(uint8_t step)
{
    static const int8_t quarter[] = {0, 2, 3, 5, 6, 8, 9, 10, 11, 12, 13, 14, 15, 15, 16, 16, 16};
    int8_t height = quarter[step & 16 ? 16 - (step & 15) : step & 15];
    return (int8_t)(step & 32 ? -height : height);
}

void parallax_start(void)
{
    ex_setvec(ON_RASTER, next_band);
    BIOS_HOOKS |= HOOK_RASTER | SKIP_RASTER_WORK;
    ex_setrcr(FIRST_LINE + BAND_HIGH_CLOUDS - 1);
    ex_rcron();
}

void parallax_advance(uint8_t speed, uint8_t frame)
{
    // In quarters of a dot. When it wraps, even the slowest band has gone once round the map.
    static uint16_t travelled;
    static uint8_t ripple;
    travelled += speed;
    band_scrolls[HIGH_CLOUDS] = travelled >> 5;
    band_scrolls[LOW_CLOUDS] = travelled >> 7;
    band_scrolls[MOUNTAINS] = travelled >> 6;
    band_scrolls[HILLS] = travelled >> 4;
    band_scrolls[FOREST] = travelled >> 3;
    band_scrolls[VIADUCT] = travelled >> 2;
    band_scrolls[REEDS] = travelled >> 1;
    for (ripple = 0; ripple < RIPPLES; ++ripple) {
        int8_t sway = wave(frame + ripple * 16);
        band_scrolls[LAKE + ripple] = band_scrolls[VIADUCT] + ((sway + 4) >> 3);
    }
}

void parallax_align(void)
{
    memset(band_scrolls, 0, sizeof band_scrolls);
}
