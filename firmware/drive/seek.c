#include "firmware/drive/seek.h"

#include <stdlib.h>

enum {
    INNERMOST_SECTORS_A_TURN = 10,
    TURN_US_A_SECTOR = 13350,
    ADJACENT_SECTORS = 5,
    TURN = 16, // distances are in sixteenths of a turn
};

// Each zone's turns hold one sector more than the last zone's.
static const int32_t zone_starts[] = {0,      12573,  30245,  49524,  70409,  92901,  116999,
                                      142704, 170015, 198933, 229457, 261588, 295325, 330669};
enum { ZONES = sizeof zone_starts / sizeof zone_starts[0] };

int seek_sectors_a_turn(int32_t lba)
{
    int zone = 0;
    while (zone + 1 < ZONES && zone_starts[zone + 1] <= lba)
        zone++;
    return INNERMOST_SECTORS_A_TURN + zone;
}

static int32_t distance_from_centre(int32_t lba)
{
    int32_t distance = 0;
    for (int zone = ZONES - 1; zone >= 0; zone--) {
        if (lba > zone_starts[zone]) {
            distance += (lba - zone_starts[zone]) * TURN / (INNERMOST_SECTORS_A_TURN + zone);
            lba = zone_starts[zone];
        }
    }
    return distance;
}

uint32_t seek_microseconds(int32_t from_lba, int32_t to_lba)
{
    uint32_t half_turn = (uint32_t)seek_sectors_a_turn(to_lba) * TURN_US_A_SECTOR / 2;
    uint32_t distance =
        (uint32_t)abs(distance_from_centre(to_lba) - distance_from_centre(from_lba));

    if (abs(to_lba - from_lba) < ADJACENT_SECTORS)
        return 150000 + half_turn;
    if (distance <= 80 * TURN)
        return 267000 + half_turn;
    if (distance <= 161 * TURN)
        return 367000 + half_turn;
    if (distance <= 644 * TURN)
        return 367000 + half_turn + (distance - 161 * TURN) * 208 / TURN;
    return 600000 + (distance - 644 * TURN) * 854 / (10 * TURN);
}
