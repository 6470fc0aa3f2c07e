// Places on the disc, as commands and replies spell them.
#ifndef RONDO_ADDRESS_H
#define RONDO_ADDRESS_H

#include <stdint.h>

#include "firmware/disc/disc.h"
#include "firmware/drive/sense.h"

enum { ADDRESS_LEADOUT_TRACK = 0xAA };

// The top two bits of an audio command's last byte.
enum address_form { ADDRESS_LBA, ADDRESS_MSF, ADDRESS_TRACK, ADDRESS_IMPLIED };

// The value is under 100.
uint8_t address_bcd(unsigned value);

// Minutes, seconds and frames in BCD.
void address_put_msf(uint8_t msf[3], int32_t frames);

enum address_form address_form(const uint8_t *command);
int32_t address_lba_of_read(const uint8_t *command);
int32_t address_lba_of_audio(const uint8_t *command);

// Sets *lba to an audio command's address, from 0 to the lead-out, in whichever form it has.
// The implied form leaves *lba alone.
enum sense address_decode(const struct disc_toc *toc, const uint8_t *command, int32_t *lba);

// Sets *index to the track's place in the table: 0 before the first, track_count past the last.
enum sense address_find_track(const struct disc_toc *toc, uint8_t bcd, int *index);

#endif
