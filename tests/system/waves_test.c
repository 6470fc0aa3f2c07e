// GTKWave's fst2vcd is the judge of the files.
#include <stdlib.h>
#include <string.h>

#include "sim/debug/fst.h"
#include "tests/system/runs.h"

static char *convert(const char *path)
{
    return (char *)MUST_RUN("fst2vcd", path).out.data;
}

static const char *code_of(const char *vcd, const char *name)
{
    const char *end = strstr(vcd, format_text(" %s $end", name)), *start = end;
    assert_non_null(end);
    while (start[-1] != ' ')
        start--;
    return format_text("%.*s", (int)(end - start), start);
}

// Calls back with each time's last value of one signal.
static void follow(const char *vcd, const char *name, void (*see)(uint64_t time, uint64_t value))
{
    const char *code = code_of(vcd, name);
    uint64_t time = 0;
    for (const char *line = strstr(vcd, "$enddefinitions"), *end; (end = strchr(line, '\n'));
         line = end + 1) {
        char *rest = (char *)line + 1;
        uint64_t value = *line - '0';
        if (*line == '#')
            time = strtoull(rest, NULL, 10);
        else if (*line == 'b')
            value = strtoull(rest, &rest, 2);
        else if (value > 1)
            continue;
        rest += *rest == ' ';
        if (*line != '#' && !strncmp(rest, code, end - rest) && !code[end - rest])
            see(time, value);
    }
}

enum { SAMPLES = 70000, STEP = 7 };
static uint64_t history[SAMPLES], changes_seen;

static void check_against_history(uint64_t time, uint64_t value)
{
    size_t sample = time / STEP;
    assert_int_equal(value, history[sample]);
    changes_seen += sample && history[sample - 1] != value;
}

TEST(random_signals_of_any_width_read_back_across_blocks)
{
    static const unsigned widths[] = {1, 3, 8, 9, 32, 61};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        uint64_t value = 0, changes = 0, constant = 5;
        const struct fst_signal signals[] = {{"a.b.still", 4, (uint8_t *)&constant},
                                             {"a.c.moving", widths[i], (uint8_t *)&value}};
        struct fst *fst = fst_open(scratch_path("w.fst"), "top", signals, COUNT_OF(signals));
        for (size_t sample = 0; sample < SAMPLES; sample++) {
            if (!random_below(sample < SAMPLES / 2 ? 2 : 300))
                value = ((uint64_t)random_bits() << 32 | random_bits()) >> (64 - widths[i]);
            history[sample] = value;
            changes += sample && history[sample - 1] != value;
            fst_sample(fst, sample * STEP, COUNT_OF(signals));
        }
        fst_close(fst);

        const char *vcd = convert(scratch_path("w.fst"));
        assert_contains(vcd, "still $end\n$upscope $end\n$scope module c $end");
        changes_seen = 0;
        follow(vcd, "moving", check_against_history);
        assert_int_equal(changes_seen, changes);
    }
}

static uint64_t line_starts, first_start, last_start, last_level = 1;

static void count_lines(uint64_t time, uint64_t level)
{
    if (level && !last_level) {
        first_start = line_starts++ ? first_start : time;
        last_start = time;
    }
    last_level = level;
}

TEST(the_waves_of_one_frame_show_its_lines_63_microseconds_apart)
{
    MUST_PLAY(PROBE_CARD, "--frames", "3", "--waves", scratch_path("w.fst"), "--during", "1");
    const char *vcd = convert(scratch_path("w.fst"));
    assert_contains(vcd, "$scope module first_vdc $end");
    // The core's wires are the model's local variables, and would show stale values.
    assert_contains(vcd, " execute_arbitration_isValid ");
    assert_null(strstr(vcd, " execute_arbitration_isStuck "));
    follow(vcd, "hsync_o", count_lines);
    assert_in_range(line_starts, 262, 263);
    assert_int_equal((last_start - first_start) / (line_starts - 1) / 10000, 6355);
}
