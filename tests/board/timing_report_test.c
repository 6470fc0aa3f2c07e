// The judge of `make bitstream`, on reports in nextpnr's form that lie just either side of a limit.
#include "tests/support/process.h"

struct report {
    double master_mhz, master_achieved;
    const char *crossing_from;
    double crossing_ns;
    int luts;
};

static const struct report AT_THE_LIMITS = {21.48, 23.63, "helper", 21.1, 40000};

static struct outcome judge(struct report report)
{
    const char *text =
        format_text("{\"fmax\": {\"master\": {\"constraint\": %f, \"achieved\": %f},"
                    " \"helper\": {\"constraint\": 42.96, \"achieved\": 200},"
                    " \"sdram\": {\"constraint\": 85.92, \"achieved\": 200},"
                    " \"pixel\": {\"constraint\": 27, \"achieved\": 200},"
                    " \"serial\": {\"constraint\": 135, \"achieved\": 200}},"
                    " \"critical_paths\": [{\"from\": \"posedge %s\", \"to\": \"posedge master\","
                    " \"path\": [{\"delay\": 1}, {\"delay\": %f}]}],"
                    " \"utilization\": {\"TRELLIS_COMB\": {\"used\": %d, \"available\": 83640},"
                    " \"TRELLIS_FF\": {\"used\": 1, \"available\": 2},"
                    " \"DP16KD\": {\"used\": 1, \"available\": 2},"
                    " \"MULT18X18D\": {\"used\": 1, \"available\": 2}}}",
                    report.master_mhz, report.master_achieved, report.crossing_from,
                    report.crossing_ns - 1, report.luts);
    return RUN("build/tools/venv/bin/python", "-B", "scripts/timing_report.py",
               write_scratch_text("report.json", text));
}

static void assert_fails(struct report report, const char *finding)
{
    struct outcome outcome = judge(report);
    assert_int_equal(outcome.status, 1);
    assert_contains((const char *)outcome.out.data, format_text("FAILED   %s", finding));
}

TEST(a_design_at_every_limit_is_accepted)
{
    assert_int_equal(judge(AT_THE_LIMITS).status, 0);
}

TEST(a_design_past_any_one_limit_is_refused)
{
    struct report slow = AT_THE_LIMITS, off_pitch = slow, late = slow, stray = slow, large = slow;
    slow.master_achieved = 23.62;
    assert_fails(slow, "master clock");
    off_pitch.master_mhz = 21.45;
    assert_fails(off_pitch, "no clock is within 0.1%");
    late.crossing_ns = 21.2;
    assert_fails(late, "helper to master");
    stray.crossing_from = "pixel";
    assert_fails(stray, "a path from pixel to master");
    large.luts++;
    assert_fails(large, "LUTs");
}
