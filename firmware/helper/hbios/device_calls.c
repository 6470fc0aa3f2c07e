// The character, clock, video and sound functions by number. The unit is known to exist.
#include <stdlib.h>

#include "firmware/helper/hbios/banks.h"
#include "firmware/helper/hbios/calls.h"
#include "firmware/helper/hbios/cio.h"
#include "firmware/helper/hbios/rtc.h"
#include "firmware/helper/hbios/snd.h"
#include "firmware/helper/hbios/sys.h"
#include "firmware/helper/hbios/vda.h"

enum { CIOIN = CLASS_CIO, CIOOUT, CIOIST, CIOOST, CIOINIT, CIOQUERY, CIODEVICE };

int cio_call(struct hbios_registers *r)
{
    const struct hbios_device *device = cio_device(r->c);
    switch (r->b) {
    case CIOIN:
        r->e = cio_in(r->c);
        return HB_OK;
    case CIOOUT:
        return cio_out(r->c, r->e);
    case CIOIST:
        return cio_in_status(r->c);
    case CIOOST:
        return cio_out_status(r->c);
    case CIOINIT:
        return cio_initialize(r->c, r->de);
    case CIOQUERY:
        r->de = cio_query(r->c);
        return HB_OK;
    case CIODEVICE:
        r->c = device->attributes;
        return describe_device(r, device);
    default:
        return HB_INVALID_FUNCTION;
    }
}

static int fetch(const struct hbios_registers *r, void *buffer, size_t length)
{
    return bank_read(sys_active_bank, r->hl, buffer, length);
}

static int deliver(const struct hbios_registers *r, int status, const void *buffer, size_t length)
{
    return status ? status : bank_write(sys_active_bank, r->hl, buffer, length);
}

enum { RTCGETTIM = CLASS_RTC, RTCSETTIM, RTCGETBYT, RTCSETBYT, RTCGETBLK, RTCSETBLK };
enum { RTCDEVICE = CLASS_RTC + 8 };

int rtc_call(struct hbios_registers *r)
{
    struct rtc_time time;
    uint8_t memory[RTC_NVRAM_BYTES];
    int status;
    switch (r->b) {
    case RTCGETTIM:
        return deliver(r, rtc_get_time(&time), &time, sizeof time);
    case RTCSETTIM:
        status = fetch(r, &time, sizeof time);
        return status ? status : rtc_set_time(&time);
    case RTCGETBYT:
        return rtc_read(r->c, &r->e, 1);
    case RTCSETBYT:
        return rtc_write(r->c, &r->e, 1);
    case RTCGETBLK:
        return deliver(r, rtc_read(0, memory, sizeof memory), memory, sizeof memory);
    case RTCSETBLK:
        status = fetch(r, memory, sizeof memory);
        return status ? status : rtc_write(0, memory, sizeof memory);
    case RTCDEVICE:
        return rtc_device(r->c) ? describe_device(r, rtc_device(r->c)) : HB_INVALID_UNIT;
    default: // the alarm, whose parameters HBIOS has not defined
        return HB_NOT_IMPLEMENTED;
    }
}

enum { VDAINI = CLASS_VDA, VDAQRY, VDARES, VDADEV, VDASCS, VDASCP, VDASAT, VDASCO };
enum { VDAWRC = CLASS_VDA + 8, VDAFIL, VDACPY, VDASCR, VDAKST, VDAKFL, VDAKRD, VDARDC };

static int initialize_video(const struct hbios_registers *r)
{
    static uint8_t *font;
    if (!r->hl)
        return vda_initialize(r->e, NULL);
    if (!font && !(font = malloc(VDA_FONT_BYTES)))
        return HB_OUT_OF_MEMORY;
    int status = fetch(r, font, VDA_FONT_BYTES);
    return status ? status : vda_initialize(r->e, font);
}

static int query_video(struct hbios_registers *r)
{
    r->c = vda_mode();
    r->de = VDA_ROWS << 8 | VDA_COLUMNS;
    if (!r->hl)
        return HB_OK;
    uint8_t font[VDA_FONT_BYTES];
    vda_get_font(font);
    return deliver(r, HB_OK, font, sizeof font);
}

static int read_key(struct hbios_registers *r)
{
    struct vda_key key = vda_key_read();
    r->c = key.scancode;
    r->de = key.code;
    return HB_OK;
}

static int read_cell(struct hbios_registers *r)
{
    struct vda_cell cell = vda_read();
    r->e = cell.character <= UINT8_MAX ? cell.character : '?';
    r->bc = cell.colors << 8 | cell.attributes;
    return HB_OK;
}

int vda_call(struct hbios_registers *r)
{
    switch (r->b) {
    case VDAINI:
        return initialize_video(r);
    case VDAQRY:
        return query_video(r);
    case VDARES:
        vda_reset();
        return HB_OK;
    case VDADEV:
        return describe_device(r, &vda_device);
    case VDASCS:
        vda_set_cursor_style(r->d);
        return HB_OK;
    case VDASCP:
        return vda_set_cursor(r->d, r->e);
    case VDASAT:
        vda_set_attributes(r->e);
        return HB_OK;
    case VDASCO:
        vda_set_colors(r->e);
        return HB_OK;
    case VDAWRC:
        vda_write(r->e);
        return HB_OK;
    case VDAFIL:
        vda_fill(r->e, r->hl);
        return HB_OK;
    case VDACPY:
        return vda_copy(r->d, r->e, r->l);
    case VDASCR:
        vda_scroll((int8_t)r->e);
        return HB_OK;
    case VDAKST:
        return vda_key_status();
    case VDAKFL:
        vda_key_flush();
        return HB_OK;
    case VDAKRD:
        return read_key(r);
    case VDARDC:
        return read_cell(r);
    default:
        return HB_INVALID_FUNCTION;
    }
}

enum { SNDRESET = CLASS_SND, SNDVOL, SNDPRD, SNDNOTE, SNDPLAY, SNDQUERY, SNDDUR, SNDDEVICE };
enum { SNDQ_CHCNT = 1, SNDQ_VOL, SNDQ_PERIOD, SNDQ_DEV, SND_BITMODE = 3 };

static int query_sound(struct hbios_registers *r)
{
    switch (r->e) {
    case SNDQ_CHCNT:
        r->bc = 1 << 8;
        return HB_OK;
    case SNDQ_VOL:
        r->hl = snd_pending.volume;
        return HB_OK;
    case SNDQ_PERIOD:
        r->hl = snd_pending.period;
        return HB_OK;
    case SNDQ_DEV:
        r->b = SND_BITMODE;
        r->de = r->hl = snd_device.base;
        return HB_OK;
    default:
        return HB_INVALID_FUNCTION;
    }
}

int snd_call(struct hbios_registers *r)
{
    switch (r->b) {
    case SNDRESET:
        snd_reset();
        return HB_OK;
    case SNDVOL:
        snd_pending.volume = r->l;
        return HB_OK;
    case SNDPRD:
        return snd_set_period(r->hl);
    case SNDNOTE:
        return snd_set_note(r->hl);
    case SNDPLAY:
        snd_play();
        return HB_OK;
    case SNDQUERY:
        return query_sound(r);
    case SNDDUR:
        if (r->hl > UINT16_MAX)
            return HB_OUT_OF_RANGE;
        snd_pending.milliseconds = r->hl;
        return HB_OK;
    case SNDDEVICE:
        return describe_device(r, &snd_device);
    default:
        return HB_INVALID_FUNCTION;
    }
}
