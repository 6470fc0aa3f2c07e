#include "firmware/demo/program/sound.h"

#include "demo/assets.h"
#include "firmware/bios/include/bios.h"
#include "firmware/demo/layout.h"
#include "firmware/demo/program/text.h"

enum { SONG_BANK = 0x85, THROUGH_MPR6 = 6, RECORD_BYTES = 2048 };
enum { MAIN_AND_SUB = 2, ON_EACH_VBLANK = 1, ALL_CHANNELS = 0x3F, MAIN_TRACK = 0 };
enum { NO_TRACK = 1 }; // the data track, which comes before the first that can play

static const struct extent song = ASSET_SONG, whistle = ASSET_WHISTLE;
static uint8_t track = NO_TRACK;

void sound_start(void)
{
    ad_reset();
    if (text_report(cd_read(song.record, THROUGH_MPR6, SONG_BANK, song.records)))
        return;
    psg_bios(PSG_INIT, MAIN_AND_SUB);
    psg_bios(PSG_BANK, BYTE_PAIR(SONG_BANK, SONG_BANK));
    psg_bios(PSG_TRACK, SONG_ADDRESS + SONG_TRACKS);
    psg_bios(PSG_FM, SONG_ADDRESS + SONG_VIBRATOS);
    psg_bios(PSG_PC, SONG_ADDRESS + SONG_DRUMS);
    psg_bios(PSG_DRIVER_ON, ON_EACH_VBLANK);
    psg_bios(PSG_PLAY, 0);
    text_report(ad_trans(whistle.record, whistle.records, 0));
}

void sound_whistle(void)
{
    if (!ad_stat())
        ad_play(0, whistle.records * RECORD_BYTES, AD_RATE_16KHZ, AD_PLAY_ONCE);
}

void sound_leave_disc(void)
{
    if (track == NO_TRACK)
        return;
    track = NO_TRACK;
    cd_pause();
    psg_bios(PSG_CONT, MAIN_TRACK);
}

void sound_next_music(void)
{
    uint32_t end;
    if (track == BIOS_LAST_TRACK) {
        sound_leave_disc();
        return;
    }
    ++track;
    end = track == BIOS_LAST_TRACK ? CD_AT_LEAD_OUT : CD_AT_TRACK(track + 1);
    psg_bios(PSG_MSTOP, ALL_CHANNELS);
    text_status("Seeking");
    if (text_report(cd_play(CD_AT_TRACK(track), end, CD_PLAY_REPEAT)))
        sound_leave_disc();
}

bool sound_show_position(void)
{
    static char line[] = "CD audio  track {00}  {00:00}";
    static struct cd_position position;
    if (track == NO_TRACK)
        return false;
    if (!text_report(cd_subq(&position))) {
        text_digits(line + sizeof "CD audio  track ", position.track);
        text_digits(line + sizeof "CD audio  track {00}  ", position.in_track.minute);
        text_digits(line + sizeof "CD audio  track {00}  {00", position.in_track.second);
        text_status(line);
    }
    return true;
}
