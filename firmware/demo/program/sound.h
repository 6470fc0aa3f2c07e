// Music from the PSG or the disc, and the whistle.
#ifndef DEMO_SOUND_H
#define DEMO_SOUND_H

#include <stdbool.h>

// Loads the song and the whistle, and starts the song.
void sound_start(void);

void sound_whistle(void);

// Goes from the PSG through each CD track and back.
void sound_next_music(void);

// Returns to the PSG. Needed before a read, which takes the head away from the music.
void sound_leave_disc(void);

// Shows the track and time below the picture. Returns false if the PSG is playing instead.
bool sound_show_position(void);

#endif
