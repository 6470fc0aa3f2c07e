// The work area, vectors, what the machine says of itself, and the calls that it cannot serve.
#include "tests/cpu/opcodes.h"
#include "tests/iocs/scenes.h"

enum { SIGNATURE = 0xFFF0, HOOKS = 0x20F5, NMI_VECTOR = 0x2206 };

static void lack_hardware(void)
{
    // Keyboard, serial port, printer, alarm and soft keyboard have a value for "nothing".
    static const uint8_t idle[] = {0x01, 0x02, 0x04, 0x31, 0x33, 0x34, 0x3C, 0x3D, 0x5D, 0x7D};
    static const uint8_t absent[] = {
        0x00, 0x03, 0x05, 0x06, 0x07, 0x08, 0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x11, 0x30, 0x32, 0x35,
        0x3A, 0x3E, 0x3F, 0x40, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47, 0x48, 0x49, 0x4A, 0x4B,
        0x4C, 0x4D, 0x4E, 0x4F, 0x51, 0x53, 0x54, 0x56, 0x5E, 0x5F, 0x61, 0x63, 0x65, 0x68, 0x69,
        0x6A, 0x6F, 0x7E, 0x81, 0x92, 0x93, 0xF0, 0xF1, 0xF2, 0xF3, 0xF5, 0x9D, 0xE0};
    for (size_t i = 0; i < sizeof idle; i++)
        GIVES(iocs_call(idle[i]), 0);
    for (size_t i = 0; i < sizeof absent; i++)
        GIVES(iocs_call(absent[i]), -1);
}

static void replace_a_call(void)
{
    uint16_t handler = BYTES(0x8E, WORD(D0), 0x8C, WORD(D0 + 1), STZ(D0 + 2), STZ(D0 + 3), RTS);
    WORKS(iocs_b_intvcs(0x18F, handler));
    GIVES(iocs_romver(), REGISTERS);
    GIVES(iocs_b_intvcs(0x18F, 0), handler);
    GIVES(iocs_romver(), 0x13261219);
    WORKS(iocs_b_intvcs(3, 0x1234));
    EXPECT_WORD(NMI_VECTOR, 0x1234);
    GIVES(iocs_b_intvcs(3, 0), 0x1234);
    GIVES(iocs_b_intvcs(0x200, handler), -1);
}

void check_system(struct venue venue)
{
    begin_script(USES_GRAPHICS);
    EXPECT_BYTES(SIGNATURE, "IOCS\1", 5);
    GIVES(iocs_romver(), -1);
    GIVES(iocs_open(WORK, WORK_BYTES - 1), -1);
    EXPECT_BYTES(HOOKS, "", 1);
    poke(WORK - 1, "!", 1);

    // Twelve frames are a fifth of a second.
    wait_frames(1);
    WORKS(iocs_open(WORK, WORK_BYTES));
    wait_frames(12);
    CALLS(iocs_ontime());
    EXPECT_LONG(D0, 20);
    EXPECT_LONG(D1, 0);

    GIVES(iocs_bootinf(), 0xE000);
    GIVES(iocs_sys_stat(0), IOCS_PAIR(72, 0x40FF));
    WORKS(iocs_sys_stat(1));
    replace_a_call();
    lack_hardware();
    WORKS(iocs_close());
    EXPECT_BYTES(HOOKS, "", 1);
    EXPECT_BYTES(WORK - 1, "!", 1);
    GIVES(iocs_bootinf(), -1);
    run_iocs(venue, 130);
}
