// The demo's tune: a rondo in 6/8, which the PSG and the CD tracks both play.
#ifndef DEMO_SCORE_H
#define DEMO_SCORE_H

// Times are in sixteenth notes.
enum { BAR = 12, SECTION = 8 * BAR, MAX_NOTES = 512 };

enum role { MELODY, ARPEGGIO, BASS, HARMONY, ROLES };

struct note {
    int start, length;
    int pitch; // MIDI's number: 69 is 440 Hz
};

// A role's notes, in order and without overlap.
struct part {
    struct note notes[MAX_NOTES];
    int count;
};

struct score {
    struct part parts[ROLES];
    int length;
};

// `form` lists the sections to play, each a letter from A to C.
void score_arrange(struct score *score, const char *form);

#endif
