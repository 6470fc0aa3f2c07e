#include "sim/board/tmds.h"

#include <stdbool.h>

static int position(unsigned symbol, const uint16_t *symbols, int count)
{
    for (int i = 0; i < count; i++) {
        if (symbols[i] == symbol)
            return i;
    }
    return TMDS_INVALID;
}

int tmds_decode_control(unsigned symbol)
{
    static const uint16_t symbols[] = {0x354, 0x0AB, 0x154, 0x2AB};
    return position(symbol, symbols, 4);
}

int tmds_decode_terc4(unsigned symbol)
{
    static const uint16_t symbols[] = {0x29C, 0x263, 0x2E4, 0x2E2, 0x171, 0x11E, 0x18E, 0x13C,
                                       0x2CC, 0x139, 0x19C, 0x2C6, 0x28E, 0x271, 0x163, 0x2C3};
    return position(symbol, symbols, 16);
}

int tmds_decode_video(unsigned symbol, int *disparity)
{
    bool inverted = symbol >> 9, by_xor = symbol >> 8 & 1;
    uint8_t chained = inverted ? ~symbol : symbol;
    uint8_t data = chained ^ chained << 1 ^ (by_xor ? 0 : 0xFE);

    int ones = __builtin_popcount(data), excess = 2 * __builtin_popcount(chained) - 8;
    bool xor_wanted = ones < 4 || (ones == 4 && data & 1);
    bool inversion_wanted = !*disparity || !excess ? !by_xor : (*disparity > 0) == (excess > 0);
    *disparity += 2 * __builtin_popcount(symbol) - 10;
    return by_xor == xor_wanted && inverted == inversion_wanted ? data : TMDS_INVALID;
}
