// Performs the score with synthesised instruments in a hall.
#include "firmware/demo/music/music.h"
#include "firmware/demo/music/score.h"

#include <math.h>
#include <stdlib.h>

enum { PARTIALS = 6, BLOCK = 64, TAIL_SECONDS = 3 };

struct instrument {
    struct {
        double ratio, level;
    } partials[PARTIALS];
    double attack, release; // in seconds
    double decay;           // of the fundamental, in nepers a second; higher partials die sooner
    double vibrato;         // as a fraction of the pitch
};

static const struct instrument flute = {
    {{1, 1}, {2, 0.36}, {3, 0.16}, {4, 0.05}, {5, 0.02}}, 0.04, 0.07, 0.12, 0.005};
static const struct instrument harp = {
    {{1, 1}, {2, 0.55}, {3, 0.3}, {4, 0.17}, {5, 0.1}, {6, 0.05}}, 0.003, 0.3, 2.4, 0};
static const struct instrument double_bass = {
    {{1, 1}, {2, 0.6}, {3, 0.25}, {4, 0.12}}, 0.008, 0.07, 1.8, 0};
static const struct instrument violas = {
    {{1, 1}, {1.005, 0.6}, {1.996, 0.6}, {3.008, 0.4}, {3.99, 0.25}, {5.01, 0.15}},
    0.35,
    0.2,
    0,
    0.003};
static const struct instrument music_box = {
    {{1, 1}, {2, 0.12}, {4.02, 0.16}, {6.27, 0.07}}, 0.002, 0.5, 1.7, 0};

static const struct performance {
    const char *form;
    double sixteenth; // in seconds
    struct seat {
        const struct instrument *instrument;
        double level, pan; // pan runs from 0 at the left to 1
        int transpose;
    } seats[ROLES];
} performances[CD_TRACKS] = {
    {"ABACA",
     0.1,
     {[MELODY] = {&flute, 1, 0.45, 0},
      [ARPEGGIO] = {&harp, 0.5, 0.72, 0},
      [BASS] = {&double_bass, 0.9, 0.5, 0},
      [HARMONY] = {&violas, 0.24, 0.22, 0}}},
    {"ACA",
     0.15,
     {[MELODY] = {&music_box, 1, 0.58, 3},
      [ARPEGGIO] = {&music_box, 0.42, 0.3, 3},
      [BASS] = {&harp, 0.3, 0.5, 3},
      [HARMONY] = {&violas, 0.08, 0.75, 3}}},
};

struct tape {
    float (*frames)[2];
    size_t length;
};

static double loudness(const struct instrument *instrument, double ratio, double time, double held)
{
    double released = fmax(time - held, 0) / instrument->release;
    return (1 - exp(-3 * time / instrument->attack)) *
           exp(-time * instrument->decay * sqrt(ratio) - released);
}

// Pitch and loudness move slowly, so they are worked out once a block.
static void add_partial(struct tape tape, const struct seat *seat, int partial, double hertz,
                        double start, double held)
{
    const double block = (double)BLOCK / CD_RATE;
    const struct instrument *instrument = seat->instrument;
    double ratio = instrument->partials[partial].ratio;
    double level = instrument->partials[partial].level * seat->level;
    double left = level * cos(seat->pan * M_PI / 2);
    double right = level * sin(seat->pan * M_PI / 2);
    double wave[2] = {0, 1};
    double gain = 0;
    size_t at = (size_t)(start * CD_RATE);
    int blocks = (int)((held + 5 * instrument->release) / block);
    for (int count = 1; count <= blocks && at + BLOCK <= tape.length; count++) {
        double time = count * block;
        double wobble = instrument->vibrato * fmin(time * 2.5, 1) * sin(2 * M_PI * 5.2 * time);
        double turn = 2 * sin(M_PI * hertz * ratio * (1 + wobble) / CD_RATE);
        double next_gain = count < blocks ? loudness(instrument, ratio, time, held) : 0;
        double slope = (next_gain - gain) / BLOCK;
        for (int i = 0; i < BLOCK; i++, at++, gain += slope) {
            wave[0] += turn * wave[1];
            wave[1] -= turn * wave[0];
            tape.frames[at][0] += (float)(wave[0] * gain * left);
            tape.frames[at][1] += (float)(wave[0] * gain * right);
        }
    }
}

static void add_part(struct tape tape, const struct seat *seat, const struct part *part,
                     double sixteenth)
{
    for (const struct note *note = part->notes; note < part->notes + part->count; note++) {
        double hertz = 440 * pow(2, (note->pitch + seat->transpose - 69) / 12.0);
        for (int i = 0; i < PARTIALS && seat->instrument->partials[i].level > 0; i++)
            add_partial(tape, seat, i, hertz, note->start * sixteenth,
                        note->length * sixteenth * 0.92);
    }
}

// Four delay lines of unrelated lengths, each fed with a dulled mixture of all four.
static void add_hall(struct tape tape)
{
    enum { LINES = 4, LONGEST = 4096 };
    static const size_t delays[LINES] = {1687, 2311, 2953, 3769};
    float lines[LINES][LONGEST] = {0};
    float heard[LINES] = {0};
    for (size_t at = 0; at < tape.length; at++) {
        float sum = 0;
        for (int i = 0; i < LINES; i++) {
            heard[i] += 0.5F * (lines[i][(at - delays[i]) % LONGEST] - heard[i]);
            sum += heard[i];
        }
        for (int i = 0; i < LINES; i++)
            lines[i][at % LONGEST] = tape.frames[at][i % 2] + 0.78F * (heard[i] - sum / 2);
        tape.frames[at][0] += 0.14F * (heard[0] - heard[3]);
        tape.frames[at][1] += 0.14F * (heard[1] - heard[2]);
    }
}

static void master(struct tape tape, int16_t *samples)
{
    const float headroom = 0.7F;
    float peak = 0;
    for (size_t i = 0; i < 2 * tape.length; i++)
        peak = fmaxf(peak, fabsf(tape.frames[i / 2][i % 2]));
    for (size_t i = 0; i < 2 * tape.length; i++)
        samples[i] = (int16_t)(tape.frames[i / 2][i % 2] / peak * headroom * INT16_MAX);
}

int16_t *cd_track_render(int track, size_t *frames)
{
    static struct score score;
    const struct performance *performance = &performances[track];
    score_arrange(&score, performance->form);
    *frames = (size_t)(score.length * performance->sixteenth + TAIL_SECONDS) * CD_RATE;
    struct tape tape = {calloc(*frames, sizeof *tape.frames), *frames};
    int16_t *samples = tape.frames ? calloc(*frames, 2 * sizeof *samples) : NULL;
    if (samples) {
        for (int role = 0; role < ROLES; role++)
            add_part(tape, &performance->seats[role], &score.parts[role], performance->sixteenth);
        add_hall(tape);
        master(tape, samples);
    }
    free(tape.frames);
    return samples;
}
