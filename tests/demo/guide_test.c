// Follows docs/writing-discs.md, with the program and the commands that are printed there.
#include <stdlib.h>
#include <string.h>

#include "tests/support/play.h"

enum { ASCII_TILES = 0x200, MAP_WIDTH = 32, TOP_BORDER = 3, WHITE = 0x1FF, BLUE = 1 << 6 | 3 };

static const char *first_block(const char *language)
{
    const char *opening = format_text("```%s\n", language);
    const char *start = strstr((char *)read_file("docs/writing-discs.md").data, opening);
    assert_non_null(start);
    start += strlen(opening);
    return format_text("%.*s", (int)(strstr(start, "```") - start), start);
}

static void assert_greets(struct played played)
{
    const uint16_t *map = (const uint16_t *)played.vram.data;
    const char *reply = "That was button I.";
    for (int i = 0; reply[i]; i++)
        assert_int_equal(map[14 * MAP_WIDTH + 7 + i], ASCII_TILES + reply[i]);

    int width = played.picture.width, lit = 0;
    for (int y = 0; y < 240 - TOP_BORDER; y++) {
        for (int x = width / 8; x < width * 7 / 8; x++) {
            int color = picture_at(&played.picture, x, TOP_BORDER + y);
            bool in_text = y / 8 == 12 || y / 8 == 14;
            assert_true(color == BLUE || (in_text && color == WHITE));
            lit += color == WHITE && y / 8 == 12;
        }
    }
    assert_true(lit > 100);
}

TEST(the_guides_program_builds_and_runs_on_both_consoles)
{
    write_scratch_text("hello.c", first_block("c"));
    MUST_RUN("env", "-C", scratch_path(""),
             format_text("RONDO=%s", realpath(".", test_allocate(4096))), "sh", "-ec",
             first_block("sh"));
    struct play play = {scratch_path("hello.cue"), .presses = WORDS("i@20+99"),
                        .want_picture = true};
    play.frames = 26;
    assert_greets(play_on_rtl(play));
    play.frames = 100;
    assert_greets(play_in_mednafen(play));
}
