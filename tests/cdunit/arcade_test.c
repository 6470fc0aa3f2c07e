// The Arcade Card.
#include "tests/cdunit/bench.h"

enum {
    PORT_SPACING = 0x10,
    MIRROR = 0x40,
    // ARCADE_CONTROL
    STEP = 0x01,
    USE_OFFSET = 0x02,
    NEGATIVE_OFFSET = 0x08,
    STEP_BASE = 0x10,
    ADD_ON_OFFSET_LOW = 0x20,
    ADD_ON_OFFSET_HIGH = 0x40,
    ADD_ON_TRIGGER = 0x60,
};

static void put_bytes(unsigned offset, unsigned count, uint32_t value)
{
    for (unsigned i = 0; i < count; i++)
        put(offset + i, value >> 8 * i);
}

static uint32_t get_bytes(unsigned offset, unsigned count)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < count; i++)
        value |= (uint32_t)get(offset + i) << 8 * i;
    return value;
}

struct port {
    uint32_t base;
    uint16_t offset;
    uint16_t increment;
    uint8_t control;
};

static void set_port(unsigned number, struct port port)
{
    unsigned at = number * PORT_SPACING;
    put(ARCADE_CONTROL + at, 0);
    put_bytes(ARCADE_BASE + at, 3, port.base);
    put_bytes(ARCADE_OFFSET + at, 2, port.offset);
    put_bytes(ARCADE_INCREMENT + at, 2, port.increment);
    put(ARCADE_CONTROL + at, port.control);
}

static void assert_reaches(struct access access, uint32_t address)
{
    assert_true(access.outside);
    assert_int_equal(access.outside_address, address);
}

static void assert_next_address(uint32_t address)
{
    assert_reaches(read_bank(BANK_IO, ARCADE_DATA), address);
}

TEST(the_card_names_itself_and_is_absent_unless_fitted)
{
    power_on();
    assert_int_equal(get_bytes(ARCADE_ID, 4), 0x51100000);
    unit->arcade_i = 0;
    assert_int_equal(get_bytes(ARCADE_ID, 4), 0xFFFFFFFF);
    assert_false(read_bank(BANK_IO, ARCADE_DATA).outside);
    assert_false(read_bank(BANK_ARCADE_PORTS, 0).outside);
}

TEST(each_ports_registers_read_back_at_both_addresses)
{
    power_on();
    struct port ports[4];
    for (unsigned n = 0; n < 4; n++) {
        ports[n] = (struct port){random_bits() >> 8, random_bits(), random_bits(), random_bits()};
        set_port(n + n % 2 * 4, ports[n]);
    }
    for (unsigned n = 0; n < 8; n++) {
        unsigned at = n * PORT_SPACING;
        assert_int_equal(get_bytes(ARCADE_BASE + at, 3), ports[n % 4].base);
        assert_int_equal(get_bytes(ARCADE_OFFSET + at, 2), ports[n % 4].offset);
        assert_int_equal(get_bytes(ARCADE_INCREMENT + at, 2), ports[n % 4].increment);
        assert_int_equal(get(ARCADE_CONTROL + at), ports[n % 4].control);
        assert_int_equal(get_bytes(ARCADE_TRIGGER + at, 4), 0xFFFFFFFF);
    }
}

TEST(both_data_registers_and_the_whole_bank_reach_memory_and_step_afterwards)
{
    power_on();
    for (unsigned n = 0; n < 4; n++)
        set_port(n, (struct port){.base = n << 16, .increment = 3, .control = STEP | STEP_BASE});
    for (unsigned n = 0; n < 4; n++) {
        unsigned data = ARCADE_DATA + n * PORT_SPACING;
        assert_reaches(read_bank(BANK_IO, data), n << 16);
        assert_reaches(write_bank(BANK_IO, data + 1, 0), (n << 16) + 3);
        assert_reaches(read_bank(BANK_IO, data + MIRROR), (n << 16) + 6);
        assert_reaches(write_bank(BANK_ARCADE_PORTS + n, 0x1A02, 0), (n << 16) + 9);
        assert_reaches(read_bank(BANK_ARCADE_PORTS + n, 0x1FFF), (n << 16) + 12);
        assert_false(read_bank(BANK_IO, data + 2).outside);
    }
    assert_false(read_bank(BANK_ARCADE_PORTS - 1, 0).outside);
    assert_false(read_bank(BANK_ARCADE_PORTS + 4, 0).outside);
}

TEST(nothing_steps_without_the_step_bit)
{
    power_on();
    set_port(0, (struct port){.base = 0x100, .offset = 1, .increment = 1, .control = STEP_BASE});
    assert_next_address(0x100);
    put(ARCADE_CONTROL, USE_OFFSET);
    assert_next_address(0x101);
    assert_next_address(0x101);
}

TEST(the_base_has_24_bits_and_the_address_wraps_at_2_mb)
{
    power_on();
    set_port(0, (struct port){.base = 0x1FFFFF, .increment = 0xFFFF, .control = STEP | STEP_BASE});
    assert_next_address(0x1FFFFF);
    assert_int_equal(get_bytes(ARCADE_BASE, 3), 0x20FFFE);
    assert_next_address(0x00FFFE);
}

TEST(the_control_bit_and_not_the_offsets_own_top_bit_makes_it_negative)
{
    power_on();
    set_port(0, (struct port){.base = 0x50000, .offset = 0xFFFF, .control = USE_OFFSET});
    assert_next_address(0x5FFFF);
    put(ARCADE_CONTROL, USE_OFFSET | NEGATIVE_OFFSET);
    assert_next_address(0x4FFFF);
    put_bytes(ARCADE_OFFSET, 2, 1);
    assert_next_address(0x40001);
}

// Garou Densetsu Special counts down this way.
TEST(the_offset_steps_in_16_bits_even_while_unused)
{
    power_on();
    set_port(0, (struct port){.base = 0x100, .offset = 2, .increment = 0xFFFF, .control = 0x05});
    static const uint16_t counts[] = {1, 0, 0xFFFF};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        assert_next_address(0x100);
        assert_int_equal(get_bytes(ARCADE_OFFSET, 2), counts[i]);
    }
}

TEST(the_chosen_write_adds_the_new_offset_into_the_base)
{
    power_on();
    static const uint32_t cases[][2] = {
        {0, 0x100000},
        {ADD_ON_OFFSET_LOW, 0x101133},
        {ADD_ON_OFFSET_HIGH, 0x102233},
        {ADD_ON_TRIGGER, 0x102233},
        {ADD_ON_TRIGGER | NEGATIVE_OFFSET, 0x0F2233},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        set_port(0, (struct port){.base = 0x100000, .offset = 0x1111, .control = cases[i][0]});
        put_bytes(ARCADE_OFFSET, 2, 0x2233);
        bool waits = (cases[i][0] & ADD_ON_TRIGGER) == ADD_ON_TRIGGER;
        assert_next_address(waits ? 0x100000 : cases[i][1]);
        put(ARCADE_TRIGGER, 0);
        assert_next_address(cases[i][1]);
    }
}

// Garou Densetsu Special depends on the right shifts.
TEST(the_value_shifts_and_rotates_by_the_signed_low_nibble)
{
    power_on();
    for (unsigned written = 0; written < 256; written++) {
        uint32_t value = random_bits() | 0x80000001;
        unsigned count = written % 16;
        put_bytes(ARCADE_VALUE, 4, value);
        put(ARCADE_SHIFT, written);
        assert_int_equal(get_bytes(ARCADE_VALUE, 4),
                         count < 8 ? value << count : value >> (16 - count));

        unsigned left = count < 8 ? count : count + 16;
        put_bytes(ARCADE_VALUE, 4, value);
        put(ARCADE_ROTATE, written ^ 0xF0);
        assert_int_equal(get_bytes(ARCADE_VALUE, 4), value << left | value >> (32 - left) % 32);
        assert_int_equal(get(ARCADE_SHIFT), written);
        assert_int_equal(get(ARCADE_ROTATE), written ^ 0xF0);
    }
}
