#include "model/work_ram.h"
#include "tests/support/test.h"

enum { ADDRESS = 0x1234, BANK_BYTES = 0x2000, LONGEST_SIDE_ACCESS = 2 };

static uint8_t cpu_access(struct work_ram *ram, bool write, unsigned address, uint8_t value)
{
    ram->enable_i = ram->select_i = 1;
    ram->write_i = write;
    ram->addr_i = address;
    ram->wdata_i = value;
    work_ram_tick(ram);
    return ram->rdata_o;
}

static void start_side_access(struct work_ram *ram, bool write, unsigned address, uint8_t value)
{
    ram->side_write_i = write;
    ram->side_addr_i = address;
    ram->side_wdata_i = value;
    ram->side_request_i = !ram->side_reply_o;
}

static uint8_t finish_side_access(struct work_ram *ram)
{
    ram->select_i = 0;
    for (int cycle = 0; cycle < LONGEST_SIDE_ACCESS; cycle++)
        work_ram_tick(ram);
    assert_int_equal(ram->side_reply_o, ram->side_request_i);
    return ram->side_rdata_o;
}

TEST(the_four_banks_are_one_but_on_a_supergrafx)
{
    for (int supergrafx = 0; supergrafx < 2; supergrafx++) {
        struct work_ram *ram = work_ram_new();
        ram->sgx_i = supergrafx;
        for (int bank = 0; bank < 4; bank++)
            cpu_access(ram, true, bank * BANK_BYTES + ADDRESS, bank);
        for (int bank = 0; bank < 4; bank++)
            assert_int_equal(cpu_access(ram, false, bank * BANK_BYTES + ADDRESS, 0),
                             supergrafx ? bank : 3);
    }
}

TEST(the_side_port_waits_for_a_cycle_that_the_cpu_leaves_free)
{
    struct work_ram *ram = work_ram_new();
    cpu_access(ram, true, ADDRESS, 0x11);
    start_side_access(ram, true, ADDRESS, 0x22);
    for (int cycle = 0; cycle < 5; cycle++)
        assert_int_equal(cpu_access(ram, false, ADDRESS, 0), 0x11);
    finish_side_access(ram);
    assert_int_equal(cpu_access(ram, false, ADDRESS, 0), 0x22);
}

TEST(a_side_read_and_a_read_by_the_cpu_straight_after_it_each_get_their_byte)
{
    struct work_ram *ram = work_ram_new();
    cpu_access(ram, true, ADDRESS, 0x11);
    cpu_access(ram, true, ADDRESS + 1, 0x22);
    start_side_access(ram, false, ADDRESS, 0);
    ram->select_i = 0;
    work_ram_tick(ram);
    assert_int_equal(cpu_access(ram, false, ADDRESS + 1, 0), 0x22);
    assert_int_equal(finish_side_access(ram), 0x11);
}
