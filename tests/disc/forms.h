// The sample disc in each form. Each function writes its files and returns the one to open.
#ifndef RONDO_TEST_FORMS_H
#define RONDO_TEST_FORMS_H

#include "tests/disc/sample.h"

// What follows the FILE line in a sheet for one raw file.
extern const char one_bin_tracks[];

// An [Entry] section of a .ccd file. `frames` counts from 00:00:00.
char *ccd_entry(int number, int point, int control, int frames);

const char *form_one_bin(void);
const char *form_motorola(void);
const char *form_mixed_sizes_in_one_file(void);
const char *form_file_a_track(void);
const char *form_gaps_at_ends_of_files(void);
const char *form_unstored_pregaps(void);
const char *form_iso_and_wav(void);
const char *form_iso_and_flac(void);
const char *form_clonecd(void);
const char *form_cdrdao_one_file(void);
const char *form_cdrdao_file_a_track(void);
const char *form_cdrdao_with_subcode(void);

#endif
