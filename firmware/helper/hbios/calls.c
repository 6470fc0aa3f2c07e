#include "firmware/helper/hbios/calls.h"

#include "firmware/helper/hbios/cio.h"
#include "firmware/helper/hbios/dio.h"
#include "firmware/helper/hbios/rtc.h"
#include "firmware/helper/hbios/snd.h"
#include "firmware/helper/hbios/vda.h"

static const struct {
    hbios_handler *handler;
    uint8_t functions;
} classes[16] = {
    [CLASS_CIO >> 4] = {cio_call, 7}, [CLASS_DIO >> 4] = {dio_call, 12},
    [CLASS_RTC >> 4] = {rtc_call, 9}, [CLASS_VDA >> 4] = {vda_call, 16},
    [CLASS_SND >> 4] = {snd_call, 8}, [CLASS_SYS >> 4] = {sys_call, 13},
};

hbios_handler *hbios_find_handler(uint8_t function)
{
    return function % 16 < classes[function >> 4].functions ? classes[function >> 4].handler : NULL;
}

const struct hbios_device *hbios_find_device(enum hbios_class class, int unit)
{
    switch (class) {
    case CLASS_CIO:
        return cio_device(unit);
    case CLASS_DIO:
        return dio_device(unit);
    case CLASS_RTC:
        return rtc_device(unit);
    case CLASS_VDA:
        return unit ? NULL : &vda_device;
    case CLASS_SND:
        return unit ? NULL : &snd_device;
    default:
        return NULL;
    }
}

void hbios_call(struct hbios_registers *registers)
{
    hbios_handler *handler = hbios_find_handler(registers->b);
    enum hbios_class class = registers->b & 0xF0;
    bool names_a_unit = class != CLASS_RTC && class != CLASS_SYS;
    if (!handler)
        registers->a = HB_INVALID_FUNCTION;
    else if (names_a_unit && !hbios_find_device(class, registers->c))
        registers->a = HB_INVALID_UNIT;
    else
        registers->a = handler(registers);
}
