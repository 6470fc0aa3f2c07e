/* What the tests and cards/subject.c tell each other, as offsets in work RAM. */
#ifndef RONDO_TEST_SUBJECT_H
#define RONDO_TEST_SUBJECT_H

enum {
    SUBJECT_ORDER = 0x1000, /* cleared when it is done */
    SUBJECT_VALUE,
    SUBJECT_BUTTONS, /* I, II, SELECT and RUN, as the console sees them */
    SUBJECT_PORT,
    SUBJECT_ROM_BYTE, /* the one after SUBJECT_MARK */
    SUBJECT_STATUS,
    SUBJECT_COMMAND = 0x1010,
    SUBJECT_REPLY = 0x1020,
    SUBJECT_SPARE = 0x1100
};

enum { ORDER_SAVE = 1, ORDER_KEEP_SAVING, ORDER_COMMAND };
enum { SUBJECT_SAVE_OFFSET = 0x321, SUBJECT_COLOR = 0x1E7 };

#define SUBJECT_MARK "<rom byte>"

#endif
