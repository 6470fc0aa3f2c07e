#include "tests/video/scene.h"

#include "gen/pce_regs.h"
#include "tests/support/play.h"
#include "tests/video/card_writer.h"

enum {
    SPRITES = 64,
    SPRITE_TABLE = 0x7F00,
    LARGEST_MAP_WORDS = 128 * 64,
    LINE_CLOCKS = 1365,
    FRAMES_TO_LOAD_VRAM = 5,
    FRAMES_TO_SETTLE = 3,
    MEDNAFEN_LINES = 240,
};

// For each dot clock: the most chars that leave time for 16 sprite cells at 1 and at 2 dots an
// access (Mednafen knows no such limit), and the start and width in chars of the usual screen.
static const struct geometry {
    int widest[2];
    int start, width;
} geometries[] = {{{32, 24}, 2, 32}, {{46, 38}, 3, 44}, {{66, 66}, 11, 64}};

struct window {
    int start; // HDS
    int chars;
    int top; // VDS
    int lines;
};

static int random_between(int low, int high)
{
    return low + random_below(high - low + 1);
}

static struct window random_window(const struct scene *scene)
{
    const struct geometry *usual = &geometries[scene->dot_clock];
    int widest = usual->widest[scene->access_mode >> 3 & 1];
    struct window window = {.chars = widest - random_below(4), .lines = random_between(192, 236)};
    int spare = usual->width - window.chars;
    window.start = usual->start + (spare > 0 ? random_between(0, spare) : spare / 2);
    window.top = 13 + random_below(238 - window.lines);
    return window;
}

// Where no layer is opaque, Mednafen shows the border colour for the backdrop if only sprites are
// on, and on a SuperGrafx the reverse. Real consoles do neither, so such scenes hide it.
static bool border_is_like_backdrop(const struct scene *scene)
{
    return scene->supergrafx || scene->seed % 2;
}

static void random_colors(const struct scene *scene)
{
    // A shuffle, so that no two entries look alike.
    uint16_t colors[COLORS];
    for (int i = 0; i < COLORS; i++) {
        int other = random_below(i + 1);
        colors[i] = other == i ? i : colors[other];
        colors[other] = i;
    }
    if (border_is_like_backdrop(scene))
        colors[COLORS / 2] = colors[0];
    card_load_colors(colors);
}

static void random_sprites(uint16_t *table, const struct window *window)
{
    // Some gather on the same lines, to run into the limit.
    int crowd = random_below(window->lines);
    for (int i = 0; i < SPRITES; i++) {
        uint16_t *entry = table + 4 * i;
        int y =
            random_below(3) ? random_between(-64, window->lines) : crowd - random_between(0, 31);
        // Mednafen also searches the entries that a narrow display leaves no time for.
        entry[0] = (random_bits() & 0xFC00) | (i < 2 * window->chars ? 64 + y : 0);
        entry[1] = (random_bits() & 0xFC00) | random_below(8 * window->chars + 40);
        entry[2] = random_bits() & (random_below(16) ? 0xFBFF : 0xFFFF);
        entry[3] = random_bits();
    }
}

static void random_vram(int vdc, const struct window *window)
{
    static uint16_t words[VRAM_WORDS];
    // The planes of a row share a mask, or hardly a pixel would be transparent.
    for (int pattern = 0; pattern < VRAM_WORDS; pattern += 64) {
        for (int row = 0; row < 8; row++) {
            int mask = random_below(256) * 0x0101;
            for (int word = row; word < 64; word += 8)
                words[pattern + word] = random_bits() & mask;
        }
    }
    // A few tiles and sprites lie beyond the end of VRAM.
    for (int i = 0; i < LARGEST_MAP_WORDS; i++)
        words[i] = random_bits() & (random_below(32) ? 0xF7FF : 0xFFFF);
    random_sprites(words + SPRITE_TABLE, window);
    card_load_vram(vdc, words);
}

static void set_up_vdc(int vdc, const struct scene *scene, const struct window *window)
{
    card_write_vdc(vdc, VDC_MWR, scene->map_size << 4 | scene->access_mode);
    card_write_vdc(vdc, VDC_HSR, window->start << 8 | (2 + scene->dot_clock));
    card_write_vdc(vdc, VDC_HDR, 0x7F00 | (window->chars - 1));
    card_write_vdc(vdc, VDC_VPR, window->top << 8 | 2);
    card_write_vdc(vdc, VDC_VDW, window->lines - 1);
    card_write_vdc(vdc, VDC_VCR, 0xFF);
    card_write_vdc(vdc, VDC_DCR, VDC_DCR_SATB_REPEAT);
    card_write_vdc(vdc, VDC_DVSSR, SPRITE_TABLE);
}

static void set_layers(int vdc, int layers)
{
    card_write_vdc(vdc, VDC_CR, layers | (vdc ? 0 : VDC_CR_RASTER_IRQ | VDC_CR_VBLANK_IRQ));
}

static void random_split(int vdc, const struct scene *scene)
{
    if (random_below(2))
        card_write_vdc(vdc, VDC_BXR, random_bits() & 0xFFFF);
    if (random_below(2))
        card_write_vdc(vdc, VDC_BYR, random_bits() & 0xFFFF);
    int layers = (random_below(4) ? 3 : random_below(4)) * VDC_CR_SPRITES;
    bool allowed = layers != VDC_CR_SPRITES || border_is_like_backdrop(scene);
    set_layers(vdc, allowed ? layers : VDC_CR_BACKGROUND);
}

static void random_priorities(const struct scene *scene, const struct window *window)
{
    // Each region's rule shows both pictures more often than not.
    for (int offset = VPC_PRIORITY_LOW; offset <= VPC_PRIORITY_HIGH; offset++)
        card_write(offset, random_below(256) | (random_below(4) ? 0x33 : 0));
    for (int offset = VPC_WINDOW1_LOW; offset <= VPC_WINDOW2_LOW; offset += 2) {
        int width = 64 + random_below(8 * window->chars);
        // Mednafen measures from its own left edge, which is dot 64 only at the slowest clock.
        if (scene->dot_clock != VCE_CLOCK_5MHZ)
            width = random_below(2) * 0x3FF;
        card_write(offset, width & 0xFF);
        card_write(offset + 1, width >> 8);
    }
}

static const char *write_card(const struct scene *scene)
{
    int last_vdc = scene->supergrafx ? VDC2_SELECT : 0;
    struct window window = random_window(scene);
    card_begin();
    card_write(VCE_CONTROL, scene->dot_clock | random_below(2) * VCE_263_LINES);
    random_colors(scene);
    for (int vdc = 0; vdc <= last_vdc; vdc += VDC2_SELECT) {
        set_up_vdc(vdc, scene, &window);
        random_vram(vdc, &window);
    }
    if (scene->supergrafx)
        random_priorities(scene, &window);

    card_start_loop();
    for (int vdc = 0; vdc <= last_vdc; vdc += VDC2_SELECT) {
        card_write_vdc(vdc, VDC_BXR, random_bits() & 0xFFFF);
        card_write_vdc(vdc, VDC_BYR, random_bits() & 0xFFFF);
        set_layers(vdc, VDC_CR_BACKGROUND | VDC_CR_SPRITES);
    }
    // The writes of a split fall well clear of the latches, where Mednafen's timing differs.
    int blanking_cycles = (LINE_CLOCKS - 8 * window.chars * (4 - scene->dot_clock)) / 3;
    for (int y = random_below(30); y < window.lines - 2; y += random_between(3, 50)) {
        card_write_vdc(0, VDC_RCR, 64 + y);
        card_await_status(VDC_STATUS_RASTER);
        card_delay(blanking_cycles + 30);
        for (int vdc = 0; vdc <= last_vdc; vdc += VDC2_SELECT)
            random_split(vdc, scene);
    }
    card_await_status(VDC_STATUS_VBLANK);
    return card_finish(scene->supergrafx ? "scene.sgx" : "scene.pce");
}

void assert_scene_equals_mednafens(struct scene scene)
{
    // Mednafen shows 1024 of our 1080 clocks. This is its first dot, counted in our picture.
    static const int first_shared_dot[] = {7, 9, 19};

    random_seed(scene.seed);
    struct play play = {
        .image = write_card(&scene),
        .frames = FRAMES_TO_LOAD_VRAM * (1 + scene.supergrafx) + FRAMES_TO_SETTLE,
        .supergrafx = scene.supergrafx,
        .no_sprite_limit = scene.no_sprite_limit,
        .want_picture = true,
    };
    struct picture ours = play_on_rtl(play).picture;
    struct picture theirs = play_in_mednafen(play).picture;

    int dot_clocks = 4 - scene.dot_clock;
    bool seen[COLORS] = {false};
    int colors_seen = 0;
    for (int y = 0; y < MEDNAFEN_LINES; y++) {
        for (int dot = 0; dot < theirs.width / dot_clocks; dot++) {
            int x = first_shared_dot[scene.dot_clock] + dot;
            int color = picture_at(&ours, x, y);
            int expected = picture_at(&theirs, dot * dot_clocks + dot_clocks / 2, y);
            if (color != expected)
                fail_msg("seed %d: (%d, %d) is %03X, not %03X", scene.seed, x, y, color, expected);
            colors_seen += !seen[color];
            seen[color] = true;
        }
    }
    // Two blank pictures would be equal too.
    assert_true(colors_seen > 64);
}
