#include "firmware/disc/boot_record.h"

#include <string.h>

#include "firmware/disc/bytes.h"
#include "firmware/disc/layout.h"

static bool check_boot_record(struct disc *disc, const struct disc_track *track)
{
    // The scratch sector is free, since a data sector is read straight into its buffer.
    const uint8_t *record = (const uint8_t *)disc->scratch;
    bool has_record = track->lba + BOOT_RECORD < track->end_lba;
    if (has_record && !disc_read(disc, track->lba + BOOT_RECORD, disc->scratch))
        return false;
    if (!has_record ||
        memcmp(record + BOOT_SIGNATURE_AT, BOOT_SIGNATURE, sizeof BOOT_SIGNATURE - 1) != 0)
        return image_fail(&disc->image,
                          "this is not a PC Engine disc: its first data track, track %d, has no "
                          "boot record; check that it is the right image",
                          track->number);
    int records = record[BOOT_PROGRAM_RECORDS_AT];
    int32_t end = track->lba + (int32_t)get_big(record + BOOT_PROGRAM_RECORD_AT, 3) + records;
    if (records && end > disc->toc.leadout)
        return image_fail(&disc->image,
                          "the image is truncated: its program needs %d sectors more than it has; "
                          "copy it again",
                          (int)(end - disc->toc.leadout));
    return true;
}

bool disc_check_playable(struct disc *disc, struct disc_error *error)
{
    const struct disc_track *track = disc_first_data_track(&disc->toc);
    if (!track || check_boot_record(disc, track))
        return true;
    *error = disc->image.error;
    return false;
}
