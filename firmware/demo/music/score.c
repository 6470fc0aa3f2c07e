#include "firmware/demo/music/score.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

// A melody note is a name, an octave and a length. There is one chord to a bar.
static const struct section {
    const char *melody;
    const char *chords[8];
} sections[] = {
    {"D5:4 G5:2 B5:4 A5:1 G5:1         | A5:4 F#5:2 D5:6          | "
     "E5:4 G5:2 B5:4 A5:1 G5:1         | F#5:4 D5:2 B4:6          | "
     "C5:2 E5:2 G5:2 C6:4 B5:2         | B5:2 A5:2 G5:2 D5:4 G5:2 | "
     "A5:2 B5:2 C6:2 B5:2 A5:2 F#5:2   | G5:12",
     {"G", "D/F#", "Em", "Bm/D", "C", "G/B", "D", "G"}},
    {"B4:2 E5:2 F#5:2 G5:4 E5:2        | F#5:4 D#5:2 B4:6         | "
     "B4:2 E5:2 F#5:2 G5:2 A5:2 B5:2   | A5:6 F#5:4 D5:2          | "
     "E5:4 G5:2 C6:4 B5:1 A5:1         | B5:4 G5:2 D5:6           | "
     "C5:2 E5:2 A5:2 C6:2 B5:2 A5:2    | F#5:4 E5:2 D5:6",
     {"Em", "B", "Em", "D", "C", "G", "Am", "D"}},
    {"E5:6 G5:6                        | F#5:4 A5:2 D6:6          | "
     "D6:4 B5:2 F#5:4 A5:2             | G5:10 E5:2               | "
     "A5:4 B5:2 C6:4 E5:2              | D#5:6 G5:4 C6:2          | "
     "B5:4 G5:2 D5:4 B4:2              | A4:2 D5:2 F#5:2 A5:6",
     {"C", "D", "Bm", "Em", "Am", "Cm", "G/D", "D"}},
};

// Reads a note's name as semitones above C.
static int read_name(const char **text)
{
    static const char scale[] = "C D EF G A B";
    int semitone = (int)(strchr(scale, *(*text)++) - scale);
    if (**text == '#') {
        ++*text;
        semitone++;
    }
    return semitone;
}

// The first such note at or above `lowest`.
static int pitch_from(int lowest, int semitone)
{
    return lowest + (semitone + 120 - lowest) % 12;
}

static void add_note(struct part *part, int start, int length, int pitch)
{
    assert(part->count < MAX_NOTES);
    part->notes[part->count++] = (struct note){start, length, pitch};
}

static void add_melody(struct score *score, const char *text)
{
    int time = score->length;
    while (*text) {
        int semitone = read_name(&text);
        char *end;
        int length = (int)strtol(text + 2, &end, 10);
        add_note(&score->parts[MELODY], time, length, 12 * (*text - '0' + 1) + semitone);
        time += length;
        text = end + strspn(end, " |");
    }
    assert(time == score->length + SECTION);
}

static void add_accompaniment(struct score *score, int time, const char *chord)
{
    int root = read_name(&chord);
    int third = *chord == 'm' ? 3 : 4;
    const char *inversion = strchr(chord, '/');
    int bass = root;
    if (inversion) {
        inversion++;
        bass = read_name(&inversion);
    }
    const int figure[] = {0, 7, 12, 12 + third, 12, 7};
    for (int step = 0; step < 6; step++)
        add_note(&score->parts[ARPEGGIO], time + 2 * step, 2, pitch_from(48, root) + figure[step]);
    add_note(&score->parts[BASS], time, 6, pitch_from(36, bass));
    add_note(&score->parts[BASS], time + 6, 4, pitch_from(36, bass));
    add_note(&score->parts[BASS], time + 10, 2, pitch_from(41, root + 7));
    add_note(&score->parts[HARMONY], time, BAR, pitch_from(59, root + third));
}

void score_arrange(struct score *score, const char *form)
{
    memset(score, 0, sizeof *score);
    for (; *form; form++) {
        const struct section *section = &sections[*form - 'A'];
        add_melody(score, section->melody);
        for (int bar = 0; bar < SECTION / BAR; bar++)
            add_accompaniment(score, score->length + bar * BAR, section->chords[bar]);
        score->length += SECTION;
    }
}
