#include "model/pads.h"
#include "tests/support/test.h"

enum { PORTS = 5, TICK_CLOCKS = 3, SETTLE_CLOCKS = 12, CLOCKS_PER_100_US = 2148 };
enum { BUTTON_I = 0x001, BUTTON_RUN = 0x008, BUTTON_UP = 0x010, BUTTON_VI = 0x800 };

// The mouse keeps counting until the pads take its motion.
static void run(struct pads *pads, int clocks)
{
    for (int clock = 0; clock < clocks; clock++) {
        pads->tick_i = clock % TICK_CLOCKS == 0;
        pads_tick(pads);
        if (pads->mouse_taken_o)
            pads->mouse_dx_i = pads->mouse_dy_i = 0;
    }
}

static unsigned drive(struct pads *pads, bool sel, bool clr)
{
    pads->sel_i = sel;
    pads->clr_i = clr;
    run(pads, SETTLE_CLOCKS);
    return pads->data_o;
}

static struct pads *plug_in(bool multitap, bool six_button, bool mouse)
{
    struct pads *pads = pads_new();
    pads->multitap_i = multitap;
    pads->six_button_i = six_button;
    pads->mouse_i = mouse;
    pads->rst_i = pads->sel_i = pads->clr_i = 1;
    run(pads, 64);
    pads->rst_i = 0;
    return pads;
}

static void begin_scan(struct pads *pads)
{
    drive(pads, 1, 0);
    drive(pads, 1, 1);
}

// Both nibbles as the pins show them, SEL=1 in the high one.
static unsigned read_port(struct pads *pads)
{
    unsigned high = drive(pads, 1, 0);
    return high << 4 | drive(pads, 0, 0);
}

static unsigned scan(struct pads *pads)
{
    begin_scan(pads);
    return read_port(pads);
}

TEST(sel_chooses_directions_or_buttons_and_a_pressed_one_reads_0)
{
    struct pads *pads = plug_in(false, false, false);
    for (int button = 0; button < 12; button++) {
        pads->buttons_i = 1 << button;
        assert_int_equal(scan(pads), ~(1 << button) & 0xFF);
    }
}

TEST(clr_makes_a_pad_read_zero)
{
    struct pads *pads = plug_in(false, false, false);
    assert_int_equal(drive(pads, 1, 1), 0);
    assert_int_equal(drive(pads, 0, 1), 0);
}

TEST(a_press_shows_without_any_change_of_sel)
{
    struct pads *pads = plug_in(false, false, false);
    assert_int_equal(drive(pads, 0, 0), 0xF);
    pads->buttons_i = BUTTON_RUN;
    run(pads, 64);
    assert_int_equal(pads->data_o, 0x7);
}

TEST(without_a_multitap_every_port_is_the_first_pad)
{
    struct pads *pads = plug_in(false, false, false);
    pads->buttons_i = BUTTON_I | BUTTON_UP << 12;
    begin_scan(pads);
    for (int port = 0; port < 8; port++)
        assert_int_equal(read_port(pads), 0xFE);
}

TEST(the_multitap_moves_on_as_sel_rises_and_reads_zero_after_five_ports)
{
    struct pads *pads = plug_in(true, false, false);
    for (int round = 0; round < 20; round++) {
        pads->buttons_i = ((uint64_t)random_bits() << 32 | random_bits()) >> 4;
        begin_scan(pads);
        for (int port = 0; port < PORTS; port++)
            assert_int_equal(read_port(pads), ~pads->buttons_i >> 12 * port & 0xFF);
        for (int port = PORTS; port < 12; port++)
            assert_int_equal(read_port(pads), 0);
    }
}

TEST(the_multitap_shows_the_first_pad_for_as_long_as_clr_is_high)
{
    struct pads *pads = plug_in(true, false, false);
    pads->buttons_i = BUTTON_UP | BUTTON_RUN;
    for (int i = 0; i < 3; i++) {
        assert_int_equal(drive(pads, 1, 1), 0xE);
        assert_int_equal(drive(pads, 0, 1), 0x7);
    }
}

static void assert_scans_alternate(unsigned first, unsigned second, unsigned buttons)
{
    unsigned normal = ~buttons & 0xFF, extra = ~buttons >> 8 & 0xF;
    assert_int_equal(first == normal ? second : first, extra);
    assert_int_equal(first == normal ? first : second, normal);
}

TEST(a_six_button_pad_shows_iii_to_vi_and_all_directions_on_every_second_scan)
{
    struct pads *pads = plug_in(false, true, false);
    for (int button = 0; button < 12; button++) {
        pads->buttons_i = 1 << button;
        unsigned first = scan(pads);
        assert_scans_alternate(first, scan(pads), 1 << button);
    }
}

TEST(each_six_button_pad_on_a_multitap_alternates)
{
    struct pads *pads = plug_in(true, true, false);
    for (int port = 0; port < PORTS; port++)
        pads->buttons_i |= (uint64_t)(BUTTON_VI | 1 << port) << 12 * port;
    unsigned scans[2][PORTS];
    for (int round = 0; round < 2; round++) {
        begin_scan(pads);
        for (int port = 0; port < PORTS; port++)
            scans[round][port] = read_port(pads);
    }
    for (int port = 0; port < PORTS; port++)
        assert_scans_alternate(scans[0][port], scans[1][port], BUTTON_VI | 1 << port);
}

static void move_mouse(struct pads *pads, int right, int down)
{
    pads->mouse_dx_i += right;
    pads->mouse_dy_i += down;
}

// The pause lets a sequence that the first fall of CLR began run out.
static struct pads *plug_in_mouse(bool multitap)
{
    struct pads *pads = plug_in(multitap, false, true);
    drive(pads, 1, 0);
    drive(pads, 0, 0);
    drive(pads, 1, 0);
    run(pads, 10 * CLOCKS_PER_100_US);
    return pads;
}

static unsigned mouse_nibbles(struct pads *pads, int scans)
{
    unsigned nibbles = 0;
    while (scans--)
        nibbles = nibbles << 4 | scan(pads) >> 4;
    return nibbles;
}

TEST(the_mouse_sends_x_then_y_in_four_scans_positive_to_the_left_and_up)
{
    for (int multitap = 0; multitap < 2; multitap++) {
        struct pads *pads = plug_in_mouse(multitap);
        move_mouse(pads, -0x12, 3);
        assert_int_equal(mouse_nibbles(pads, 4), 0x12FD);
        assert_int_equal(mouse_nibbles(pads, 4), 0);
    }
}

TEST(motion_during_a_sequence_waits_for_the_next)
{
    struct pads *pads = plug_in_mouse(false);
    move_mouse(pads, -1, -2);
    assert_int_equal(mouse_nibbles(pads, 1), 0);
    move_mouse(pads, -0x34, -0x56);
    assert_int_equal(mouse_nibbles(pads, 3), 0x102);
    assert_int_equal(mouse_nibbles(pads, 4), 0x3456);
}

TEST(the_mouse_starts_afresh_after_550_to_600_microseconds)
{
    struct pads *pads = plug_in_mouse(false);
    move_mouse(pads, -0x12, -0x34);
    assert_int_equal(mouse_nibbles(pads, 1), 1);
    move_mouse(pads, -0x56, 0);
    run(pads, 11 * CLOCKS_PER_100_US / 2);
    assert_int_equal(mouse_nibbles(pads, 1), 2);
    run(pads, 6 * CLOCKS_PER_100_US);
    assert_int_equal(mouse_nibbles(pads, 1), 5);
}

TEST(the_mouse_shows_its_buttons_with_sel_low_and_leaves_the_other_ports_to_pads)
{
    struct pads *pads = plug_in_mouse(true);
    pads->buttons_i = BUTTON_I | BUTTON_UP | BUTTON_UP << 12;
    assert_int_equal(scan(pads), 0x0E);
    assert_int_equal(read_port(pads), 0xEF);
}
