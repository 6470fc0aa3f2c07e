// Images of 80 minutes, most of 99 tracks, that take little room: holes, and links to one file.
// Each function returns the file to open.
#ifndef RONDO_TEST_FULL_DISC_H
#define RONDO_TEST_FULL_DISC_H

const char *full_one_bin(void);
const char *full_file_a_track(const char *suffix, int tracks); // "bin", "wav" or "flac"
const char *full_clonecd(void);
const char *full_cdrdao(void);
const char *full_chd(void);
const char *full_bare_iso(void);

#endif
