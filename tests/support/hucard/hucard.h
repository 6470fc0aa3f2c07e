/* For test programs that are HuCards written in C. */
#ifndef RONDO_TEST_HUCARD_H
#define RONDO_TEST_HUCARD_H

#include <stdint.h>

#include "gen/pce_regs.h"

#define IO(offset) (*(volatile uint8_t *)(offset))

/* A mirror: cc65 would take an address below $100 for the zero page, which lies at $2000 here. */
#define VDC_PORT(offset) IO((offset) + 0x100)

#define RESULTS ((volatile uint8_t *)0x3000)

void map_at_4000(uint8_t bank);

#define VDC_WRITE_DATA(value)                                                                      \
    (VDC_PORT(VDC_DATA_LOW) = (uint8_t)(value), VDC_PORT(VDC_DATA_HIGH) = (value) >> 8)
#define VDC_WRITE(reg, value) (VDC_PORT(VDC_SELECT) = (reg), VDC_WRITE_DATA(value))

/* 256 by 224, with the vertical blank shown in the status. */
#define USUAL_SCREEN()                                                                             \
    (VDC_WRITE(VDC_HSR, 0x0202), VDC_WRITE(VDC_HDR, 0x041F), VDC_WRITE(VDC_VPR, 0x1702),           \
     VDC_WRITE(VDC_VDW, 223), VDC_WRITE(VDC_VCR, 10), IO(VCE_CONTROL) = VCE_263_LINES,             \
     VDC_WRITE(VDC_CR, VDC_CR_VBLANK_IRQ))

#endif
