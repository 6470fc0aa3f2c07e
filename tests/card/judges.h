// What dosfstools and mtools make of a card image.
#ifndef RONDO_TEST_JUDGES_H
#define RONDO_TEST_JUDGES_H

#include "tests/support/process.h"

// Fails the case unless fsck.fat finds the first partition to be a FAT32 volume without a fault.
void assert_clean_fat32(const char *card);

// Copies everything off the card into a new scratch folder, and returns its path.
char *copy_off_card(const char *card, const char *folder);

void assert_same_bytes(const char *path, struct bytes expected);

#endif
