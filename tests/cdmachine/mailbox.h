/* Where a test and the console's program in cards/initiator.c meet, in work RAM. */
#ifndef RONDO_TEST_MAILBOX_H
#define RONDO_TEST_MAILBOX_H

enum {
    MAILBOX = 0x1000,

    /* From the test. A new serial number selects the drive and sends the command. */
    MAIL_SERIAL = MAILBOX,
    MAIL_COMMAND,
    MAIL_BY_DMA = MAIL_COMMAND + 10,

    /* From the program, as they happen. */
    MAIL_LINES,
    MAIL_DATA,
    MAIL_STATUS
};

#endif
