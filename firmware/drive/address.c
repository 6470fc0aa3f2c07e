#include "firmware/drive/address.h"

#include <stdbool.h>

#include "firmware/drive/port.h"

enum { SECONDS_A_MINUTE = 60, BCD_LIMIT = 100 };

// This runs eight times a frame, and the helper divides slowly.
uint8_t address_bcd(unsigned value)
{
    unsigned tens = value * 205 >> 11;
    return (uint8_t)(tens << 4 | (value - tens * 10));
}

static bool decode_bcd(uint8_t bcd, int limit, int *value)
{
    *value = (bcd >> 4) * 10 + (bcd & 0xF);
    return (bcd & 0xF) < 10 && *value < limit;
}

void address_put_msf(uint8_t msf[3], int32_t frames)
{
    unsigned seconds = (unsigned)frames / PORT_FRAMES_A_SECOND;
    unsigned minutes = seconds / SECONDS_A_MINUTE;
    msf[0] = address_bcd(minutes);
    msf[1] = address_bcd(seconds - minutes * SECONDS_A_MINUTE);
    msf[2] = address_bcd((unsigned)frames - seconds * PORT_FRAMES_A_SECOND);
}

static enum sense decode_msf(const uint8_t msf[3], int32_t *lba)
{
    int minutes, seconds, frames;
    if (!decode_bcd(msf[0], BCD_LIMIT, &minutes) ||
        !decode_bcd(msf[1], SECONDS_A_MINUTE, &seconds) ||
        !decode_bcd(msf[2], PORT_FRAMES_A_SECOND, &frames))
        return SENSE_BAD_ADDRESS;
    frames += (minutes * SECONDS_A_MINUTE + seconds) * PORT_FRAMES_A_SECOND;
    // No image holds the two silent seconds before LBA 0.
    *lba = frames < DISC_LBA_TO_MSF ? 0 : frames - DISC_LBA_TO_MSF;
    return SENSE_NONE;
}

enum sense address_find_track(const struct disc_toc *toc, uint8_t bcd, int *index)
{
    int number = BCD_LIMIT;
    if (bcd != ADDRESS_LEADOUT_TRACK && !decode_bcd(bcd, BCD_LIMIT, &number))
        return SENSE_BAD_ADDRESS;
    *index = 0;
    while (*index < toc->track_count && toc->tracks[*index].number < number)
        ++*index;
    return SENSE_NONE;
}

static enum sense decode_track(const struct disc_toc *toc, uint8_t bcd, int32_t *lba)
{
    int index;
    enum sense sense = address_find_track(toc, bcd, &index);
    if (sense == SENSE_NONE)
        *lba = index < toc->track_count ? toc->tracks[index].lba : toc->leadout;
    return sense;
}

enum address_form address_form(const uint8_t *command)
{
    return (enum address_form)(command[9] >> 6);
}

int32_t address_lba_of_read(const uint8_t *command)
{
    return (command[1] & 0x1F) << 16 | command[2] << 8 | command[3];
}

int32_t address_lba_of_audio(const uint8_t *command)
{
    return command[3] << 16 | command[4] << 8 | command[5];
}

enum sense address_decode(const struct disc_toc *toc, const uint8_t *command, int32_t *lba)
{
    enum sense sense = SENSE_NONE;
    switch (address_form(command)) {
    case ADDRESS_LBA:
        *lba = address_lba_of_audio(command);
        break;
    case ADDRESS_MSF:
        sense = decode_msf(&command[2], lba);
        break;
    case ADDRESS_TRACK:
        sense = decode_track(toc, command[2], lba);
        break;
    case ADDRESS_IMPLIED:
        break;
    }
    return sense == SENSE_NONE && *lba > toc->leadout ? SENSE_PAST_THE_END : sense;
}
