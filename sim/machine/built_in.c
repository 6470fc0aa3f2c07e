#include "sim/machine/built_in.h"

#define EMBED(name, path)                                                                          \
    __asm__(".pushsection .rodata\n" #name "_start:\n.incbin \"" path "\"\n" #name "_end:\n"       \
            ".popsection");                                                                        \
    extern const uint8_t name##_start[], name##_end[]

EMBED(firmware, "build/helper/rondo.bin");
EMBED(bios, "build/bios/rondo.pce");

struct blob built_in_firmware(void)
{
    return (struct blob){firmware_start, firmware_end - firmware_start};
}

struct blob built_in_bios(void)
{
    return (struct blob){bios_start, bios_end - bios_start};
}
