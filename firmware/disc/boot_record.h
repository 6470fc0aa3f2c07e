// The second record of a disc's first data track, which tells the System Card what to load.
#ifndef RONDO_BOOT_RECORD_H
#define RONDO_BOOT_RECORD_H

#define BOOT_SIGNATURE "PC Engine CD-ROM SYSTEM"

enum {
    BOOT_RECORD = 1,
    BOOT_PROGRAM_RECORD_AT = 0x00, // three bytes, high byte first
    BOOT_PROGRAM_RECORDS_AT = 0x03,
    BOOT_LOAD_AT = 0x04,
    BOOT_ENTRY_AT = 0x06,
    BOOT_MPRS_AT = 0x08, // MPR2-6, as banks of CD RAM
    BOOT_MPRS = 5,
    BOOT_OPEN_MODE_AT = 0x0D,
    BOOT_OPEN_MODE_QUIET = 0x60, // no opening picture or sound
    BOOT_SIGNATURE_AT = 0x20,
    BOOT_NAME_AT = 0x6A,
    BOOT_NAME_BYTES = 22,
    BOOT_CODE_AT = 0x90,
};

#endif
