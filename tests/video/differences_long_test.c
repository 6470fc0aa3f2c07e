// Where Rondo and Mednafen differ, and the random scenes therefore keep clear. The sprite counts
// are John Brandwood's from a real console, and the rest follows Charles MacDonald's notes.
#include "gen/pce_regs.h"
#include "tests/support/play.h"
#include "tests/video/card_writer.h"

enum { SPRITE_TABLE = 0x7F00, PATTERN = 0x4000, WHITE = 0x1FF, FRAMES = 8 };

struct line {
    int dot_clock, memory_mode, start, width;
    int first_sprite, sprites, left; // side by side
    int white_entry;                 // the rest of the colour table is black
    int layers;
    bool supergrafx;
    int hidden_window; // the width of a VPC window that shows neither VDC
};

static const char *write_card(struct line line)
{
    static uint16_t words[VRAM_WORDS], colors[COLORS];
    for (int row = 0; row < 16; row++)
        words[PATTERN + row] = 0xFFFF;
    for (int i = 0; i < line.sprites; i++) {
        uint16_t *entry = words + SPRITE_TABLE + 4 * (line.first_sprite + i);
        entry[0] = 64 + 100;
        entry[1] = 32 + line.left + 16 * i;
        entry[2] = PATTERN / 32;
    }
    colors[line.white_entry] = WHITE;

    card_begin();
    card_write(VCE_CONTROL, line.dot_clock);
    card_load_colors(colors);
    card_load_vram(0, words);
    card_write_vdc(0, VDC_MWR, line.memory_mode);
    card_write_vdc(0, VDC_HSR, line.start << 8 | 2);
    card_write_vdc(0, VDC_HDR, 0x7F00 | (line.width / 8 - 1));
    card_write_vdc(0, VDC_VPR, 0x0F02);
    card_write_vdc(0, VDC_VDW, 239);
    card_write_vdc(0, VDC_VCR, 0xFF);
    card_write_vdc(0, VDC_DCR, VDC_DCR_SATB_REPEAT);
    card_write_vdc(0, VDC_DVSSR, SPRITE_TABLE);
    card_write_vdc(0, VDC_CR, line.layers);
    if (line.hidden_window) {
        card_write(VPC_PRIORITY_HIGH, 0x10);
        card_write(VPC_WINDOW1_LOW, line.hidden_window);
    }
    card_start_loop();
    return card_finish("line.pce");
}

static int white_pixels(struct picture picture)
{
    int count = 0;
    for (int x = 0; x < picture.width; x++)
        count += picture_at(&picture, x, 110) == WHITE;
    return count;
}

static void assert_white_dots(struct line line, int rondo, int mednafen)
{
    struct play play = {.image = write_card(line),
                        .frames = FRAMES,
                        .want_picture = true,
                        .supergrafx = line.supergrafx};
    assert_int_equal(white_pixels(play_on_rtl(play).picture), rondo);
    assert_int_equal(white_pixels(play_in_mednafen(play).picture), mednafen * (4 - line.dot_clock));
}

static void assert_sprites_shown(struct line line, int real, int mednafen)
{
    line.white_entry = 0x101;
    line.layers = VDC_CR_BACKGROUND | VDC_CR_SPRITES;
    assert_white_dots(line, 16 * real, 16 * mednafen);
}

TEST(a_width_of_264_leaves_time_for_14_sprites_and_mednafen_shows_16)
{
    assert_sprites_shown((struct line){.start = 2, .width = 264, .sprites = 16}, 14, 16);
}

TEST(slow_access_at_a_width_of_352_leaves_time_for_10_sprites_and_mednafen_shows_16)
{
    struct line line = {VCE_CLOCK_7MHZ, 0x0A, .start = 3, .width = 352, .sprites = 16, .left = 16};
    assert_sprites_shown(line, 10, 16);
}

TEST(a_width_of_232_searches_59_entries_and_mednafen_searches_64)
{
    struct line line = {.start = 2, .width = 232, .first_sprite = 56, .sprites = 8};
    assert_sprites_shown(line, 59 - 56, 64 - 56);
}

TEST(sprites_alone_have_the_backdrop_behind_them_and_in_mednafen_the_border)
{
    struct line line = {.start = 2, .width = 256, .layers = VDC_CR_SPRITES};
    assert_white_dots(line, 256, 0);
}

TEST(a_supergrafx_keeps_the_border_and_mednafen_shows_the_backdrop_there)
{
    struct line line = {.start = 2, .width = 232, .layers = VDC_CR_BACKGROUND, .supergrafx = true};
    assert_white_dots(line, 232, 256);
}

TEST(at_7_mhz_a_vpc_window_counts_from_hsync_and_in_mednafen_from_its_picture)
{
    // The sprites cover dots 96 to 351 after HSYNC.
    struct line line = {VCE_CLOCK_7MHZ,
                        .start = 3,
                        .width = 352,
                        .sprites = 16,
                        .left = 16,
                        .white_entry = 0x101,
                        .layers = VDC_CR_BACKGROUND | VDC_CR_SPRITES,
                        .supergrafx = true,
                        .hidden_window = 200};
    assert_white_dots(line, 352 - 200, 130);
}
