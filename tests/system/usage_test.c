#include <string.h>

#include "firmware/helper/version.h"
#include "tests/system/runs.h"

TEST(version_and_help_go_to_standard_output)
{
    assert_string_equal(MUST_RUN(RONDO, "--version").out.data, "rondo " RONDO_VERSION "\n");
    assert_contains((char *)MUST_RUN(RONDO, "--help").out.data, "mkcard");
    assert_contains((char *)MUST_RUN(RONDO, "run", "--help").out.data, "--until ADDR=VALUE");
}

TEST(a_missing_or_unknown_command_is_refused)
{
    assert_refused(RUN(RONDO), "no command");
    assert_refused(RUN(RONDO, "play"), "\"play\"");
}

TEST(a_bad_option_is_refused_by_name)
{
    static const struct {
        const char *option, *value, *message;
    } cases[] = {
        {"--speed", "2", "--speed"},
        {"--frames", "0", "--frames"},
        {"--frames", "ten", "ten"},
        {"--frames", "99999999999999999999", "--frames"},
        {"--until", "3000", "ADDR=VALUE"},
        {"--until", "4000=1", "address"},
        {"--until", "3000=100", "value"},
        {"--press", "start@1", "\"start\""},
        {"--press", "i", "BUTTON@FRAME"},
        {"--press", "6:i@1", "--press"},
        {"--press", "i@1+0", "--press"},
        {"--dump", "rom=x", "\"rom\""},
        {"--dump", "ram=", "WHAT=FILE"},
        {"--drive", "slow", "real, fast"},
        {"--trace", "cpu,psg", "\"psg\""},
        {"--during", "5-4", "--during"},
        {"--diff", "x.png", "--compare"},
        {"--bios", "absent.pce", "absent.pce"},
        {"--replay", "absent.txt", "absent.txt"},
        {"--compare", "Makefile", "Makefile"},
        {"--screenshot", "absent/x.png", "absent/x.png"},
        {"--wav", "build", "build"},
        {"--frames", NULL, "--frames"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_refused(HEADLESS(PROBE_CARD, cases[i].option, cases[i].value), cases[i].message);
}

TEST(a_name_with_control_characters_stays_on_one_line)
{
    assert_refused(HEADLESS("two\nlines\033[2J.cue", "--frames", "1"), "lines");
    assert_null(strchr(HEADLESS("a\033[2J.cue", "--frames", "1").errors, '\033'));
}

TEST(an_output_never_replaces_an_input)
{
    struct bytes card = read_file(PROBE_CARD);
    const char *copy = scratch_path("copy.pce");
    write_file(copy, card.data, card.size);
    assert_refused(HEADLESS(copy, "--frames", "1", "--screenshot", copy), "copy.pce");
    assert_memory_equal(read_file(copy).data, card.data, card.size);

    const char *recording = write_scratch_text("input.txt", "i@1\n");
    assert_refused(HEADLESS(copy, "--frames", "1", "--replay", recording, "--record", recording),
                   "input.txt");
    assert_refused(HEADLESS(copy, "--frames", "1", "--replay", recording, "--replay",
                            write_scratch_text("more.txt", "ii@1\n"), "--record", recording),
                   "input.txt");
    assert_string_equal(read_file(recording).data, "i@1\n");
}

TEST(an_output_never_replaces_a_track_of_the_image)
{
    struct reading_disc disc = make_reading_disc("disc");
    assert_refused(HEADLESS(disc.sheet, "--frames", "1", "--dump", dump_to("ram", "disc.bin")),
                   "disc.bin");
}

TEST(a_fault_in_a_recording_names_its_line)
{
    const char *recording = write_scratch_text("input.txt", "\xEF\xBB\xBFi@1 # fine\r\nup@x\r\n");
    assert_refused(HEADLESS(PROBE_CARD, "--replay", recording), "input.txt:2");
}
