#include <stdio.h>
#include <string.h>

#include "tests/system/runs.h"

static const char *write_card(const uint8_t *code, size_t size)
{
    uint8_t rom[0x2000] = {[0x1FFF] = 0xE0};
    memcpy(rom, code, size);
    const char *path = scratch_path("card.pce");
    write_file(path, rom, sizeof rom);
    return path;
}

// The parts come in this order.
static void assert_in_order(const char *text, const char *const *parts)
{
    for (; *parts; parts++) {
        assert_contains(text, *parts);
        text = strstr(text, *parts);
    }
}

static const uint8_t code[] = {
    0xA9, 0x80,                               // lda #$80
    0x03, 0x07, 0x13, 0x34, 0x23, 0x01,       // st0 #7, st1 #$34, st2 #1
    0x73, 0x00, 0xE0, 0x00, 0xE1, 0x02, 0x00, // tii $E000, $E100, 2
    0x80, 0xFE,                               // bra *
};

TEST(cpu_shows_each_instruction_with_the_registers_before_it)
{
    struct outcome run =
        MUST_PLAY(write_card(code, sizeof code), "--frames", "1", "--trace", "cpu");
    assert_in_order((char *)run.out.data,
                    WORDS("00:E000  LDA #$80", "00:E002  ST0 #$07", "A=80", "N----I--",
                          "00:E008  TII $E000,$E100,$0002", "00:E00F  BRA $E00F"));
}

// ST1 takes five slow cycles, of three dots each.
TEST(vdc_shows_each_write_with_its_line_and_dot)
{
    struct outcome run =
        MUST_PLAY(write_card(code, sizeof code), "--frames", "1", "--trace", "vdc");
    int line[2], dot[2];
    // NOLINTNEXTLINE(cert-err34-c)
    assert_int_equal(sscanf((char *)run.out.data,
                            "vdc 0 %d %d BXR.low = 34 vdc 0 %d %d BXR.high = 01", &line[0], &dot[0],
                            &line[1], &dot[1]),
                     4);
    assert_int_equal(line[1], line[0]);
    assert_int_equal(dot[1] - dot[0], 5 * 3);
}

TEST(during_limits_the_trace_to_those_frames)
{
    struct outcome run =
        MUST_PLAY(PROBE_CARD, "--frames", "4", "--trace", "vdc", "--during", "1-2");
    const char *text = (char *)run.out.data;
    assert_in_order(text, WORDS("vce      1 ", "vce      2 "));
    assert_null(strstr(text, "vce      0 "));
    assert_null(strstr(text, "vce      3 "));
}

TEST(bios_shows_calls_results_and_a_jump_past_the_table)
{
    struct outcome run = MUST_PLAY(make_reading_disc("disc").sheet, "--drive", "fast", "--frames",
                                   "32", "--press", "i@20+99", "--trace", "bios");
    const char *text = (char *)run.out.data;
    assert_in_order(text, WORDS("CD_READ record=00000A dh=03 bx=", "81 ax=", "08 from 80:4019\n",
                                "CD_READ -> A=00\n", "EX_JOYSNS from 80:401C\n",
                                "warning: 80:4029 jumps to 00:E001, past the jump table"));
    // The BIOS's own calls and its interrupts are not the program's.
    assert_ptr_equal(strchr(text, '\n'), strstr(text, "4019\n") + 4);
    assert_true(strstr(text, "warning") > strstr(text, "EX_JOYSNS"));
}
