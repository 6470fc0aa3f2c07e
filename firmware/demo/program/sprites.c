#include "firmware/demo/program/sprites.h"

#include "firmware/bios/include/bios.h"
#include "firmware/bios/include/video.h"
#include "firmware/demo/layout.h"
#include "firmware/demo/program/parallax.h"
#include "gen/pce_regs.h"

enum { LEFT_EDGE = 32, TOP_EDGE = 64, IN_FRONT = 0x0080, LARGE = 0x1100 };
enum { LOGO_X = 52, LOGO_Y = 16, LOGO_PITCH = 30 };
enum { TRAIN_Y = BAND_VIADUCT + 2 - 32, CARRIAGES = 2, CHIMNEY_X = 47, BIRDS = 4 };

// Earlier sprites lie in front of later ones.
static void put_sprite(int x, int y, uint8_t cell, uint16_t style)
{
    vram_put(TOP_EDGE + y);
    vram_put(LEFT_EDGE + x);
    vram_put(VRAM_SPRITES / 32 + 2 * cell);
    vram_put(IN_FRONT | style);
}

static void put_logo(uint8_t frame)
{
    static uint8_t letter;
    for (letter = 0; letter < LOGO_LETTERS; ++letter)
        put_sprite(LOGO_X + letter * LOGO_PITCH, LOGO_Y + (wave(frame / 2 - letter * 8) >> 3),
                   CELL_LOGO + letter * 4,
                   LARGE | (letter == LOGO_LETTERS - 1 ? PALETTE_DISC : PALETTE_LOGO));
}

static void put_vehicle(int x, uint8_t cell, uint8_t palette)
{
    put_sprite(x, TRAIN_Y, cell, LARGE | palette);
    put_sprite(x + 32, TRAIN_Y, cell + 4, LARGE | palette);
}

static void put_train(int x, uint8_t wheel_turn)
{
    static uint8_t carriage;
    put_vehicle(x, CELL_ENGINE + wheel_turn % ENGINE_FRAMES * 8, PALETTE_ENGINE);
    for (carriage = 1; carriage <= CARRIAGES; ++carriage)
        put_vehicle(x - 64 * carriage, CELL_CARRIAGE, PALETTE_CARRIAGE);
}

// Each puff ages until it takes the place of the one before.
static void put_smoke(int x, uint8_t time)
{
    static uint8_t puff, age;
    for (puff = 0; puff < SMOKE_FRAMES; ++puff) {
        age = puff * 8 + time % 8;
        put_sprite(x - age - age / 4, TRAIN_Y - 2 - wave(age / 4) - age / 8, CELL_SMOKE + puff,
                   PALETTE_SMOKE);
    }
}

static void put_fliers(uint16_t frame)
{
    static const uint8_t flock_x[BIRDS] = {0, 11, 15, 27}, flock_y[BIRDS] = {94, 88, 99, 92};
    static uint8_t bird;
    // Positions wrap at 512, well off the screen.
    for (bird = 0; bird < BIRDS; ++bird)
        put_sprite((flock_x[bird] + 200 - frame / 2) % 512 - 32, flock_y[bird],
                   CELL_BIRD + (frame / 8 + bird) % BIRD_FRAMES, PALETTE_BIRD);
    put_sprite((frame / 16 + 56) % 512 - 32, 76 + (wave(frame / 8) >> 2), CELL_BALLOON,
               LARGE | PALETTE_BALLOON);
}

void sprites_start(void)
{
    BIOS_SPRITE_TABLE = VRAM_SPRITE_TABLE;
    ex_satclr();
    ex_dmamod(VDC_DCR_SATB_REPEAT);
    ex_sprdma();
}

void sprites_advance(uint8_t speed, uint16_t frame)
{
    static uint8_t travelled;
    static int engine_x = 150;
    // The camera lags, so a faster train draws ahead.
    int wanted_x = 126 + 4 * speed;
    engine_x += (engine_x < wanted_x) - (engine_x > wanted_x);
    travelled += speed;

    ex_setwrt(VRAM_SPRITE_TABLE);
    put_logo(frame);
    put_train(engine_x, travelled / 32);
    put_smoke(engine_x + CHIMNEY_X, frame);
    put_fliers(frame);
}
