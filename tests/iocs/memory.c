// Peeks, pokes and moves.
#include "tests/iocs/scenes.h"

enum { A1_UP = 1 << 2, A1_DOWN = 2 << 2, A2_UP = 1, A2_DOWN = 2, TO_A1 = 0x80 };

void check_memory(struct venue venue)
{
    uint8_t data[300];
    begin_iocs();
    uint16_t from = text("abcdefgh"), to = text("........");
    GIVES(iocs_b_bpeek(from), 'a');
    EXPECT_WORD(A1, from + 1);
    GIVES(iocs_b_wpeek(from), 'b' << 8 | 'a');
    EXPECT_WORD(A1, from + 2);
    GIVES(iocs_b_lpeek(from + 1), 0x65646362);
    EXPECT_WORD(A1, from + 5);
    CALLS(iocs_b_lpoke(to + 3, 0x34333231));
    EXPECT_WORD(A1, to + 7);
    CALLS(iocs_b_wpoke(to + 1, 0x34333231));
    CALLS(iocs_b_bpoke(to, 0x34333239));
    EXPECT_TEXT(to, "9121234.");

    CALLS(iocs_b_memstr(from, to, 1));
    EXPECT_LONG(A1, IOCS_PAIR(to + 2, from + 2));
    CALLS(iocs_b_memset(to + 4, from + 5, 2));
    EXPECT_TEXT(to, "ab21fgh.");

    CALLS(iocs_dmamove(from + 2, to, A2_UP, 8));
    EXPECT_TEXT(to, "cccccccc");
    CALLS(iocs_dmamove(from, to + 3, A1_UP | A2_DOWN, 4));
    CALLS(iocs_dmamove(to + 7, from + 4, TO_A1 | A1_DOWN | A2_UP, 2));
    CALLS(iocs_dmamove(from, to + 4, A1_UP, 8));
    EXPECT_TEXT(to, "dcbahcfe");
    GIVES(iocs_dmamove(from, to, A1_UP | 3, 1), -1);
    uint16_t source = random_data(data, sizeof data), copy = reserve(sizeof data);
    CALLS(iocs_dmamove(source, copy, A1_UP | A2_UP, sizeof data));
    EXPECT_BYTES(copy, data, sizeof data);

    CALLS(iocs_dmamov_a(BUFFER(from + 6, 2, from, 3, from, 3), to, A1_UP | A2_UP, 2));
    EXPECT_TEXT(to, "ghabccfe");
    uint16_t last = BUFFER(from + 3, 4, 0);
    CALLS(iocs_dmamov_l(BUFFER(from + 1, 1, last), to + 2, A1_UP | A2_UP));
    EXPECT_TEXT(to, "ghbdefge");
    WORKS(iocs_dmamode());
    run_iocs(venue, 120);
}
