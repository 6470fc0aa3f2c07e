// The functions by number: each class has one handler, which moves registers to and from its C
// functions and returns register A.
#ifndef RONDO_CALLS_H
#define RONDO_CALLS_H

#include "firmware/helper/hbios/hbios.h"

enum hbios_class {
    CLASS_CIO = 0x00,
    CLASS_DIO = 0x10,
    CLASS_RTC = 0x20,
    CLASS_VDA = 0x40,
    CLASS_SND = 0x50,
    CLASS_SYS = 0xF0,
};

typedef int hbios_handler(struct hbios_registers *r);

hbios_handler cio_call, dio_call, rtc_call, vda_call, snd_call, sys_call;

// NULL if there is no such function, or no such unit.
hbios_handler *hbios_find_handler(uint8_t function);
const struct hbios_device *hbios_find_device(enum hbios_class class, int unit);

// Fills D, E, H and L as all the device functions do.
static inline int describe_device(struct hbios_registers *r, const struct hbios_device *device)
{
    r->de = device->type << 8 | device->number;
    r->hl = device->base >> 16 & 0xFF;
    return HB_OK;
}

static inline uint32_t get_dehl(const struct hbios_registers *r)
{
    return r->de << 16 | (r->hl & 0xFFFF);
}

static inline void set_dehl(struct hbios_registers *r, uint32_t value)
{
    r->de = value >> 16;
    r->hl = value & 0xFFFF;
}

#endif
