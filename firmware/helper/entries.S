// The trap entry, and the one routine that outlives the firmware's own code.
#include "gen/helper_regs.h"

#define CALLERS_REGISTERS 1, 5, 6, 7, 10, 11, 12, 13, 14, 15, 16, 17, 28, 29, 30, 31
#define OTHER_REGISTERS 3, 4, 8, 9, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27
#define FRAME_BYTES (32 * 4)

// An interrupt saves only what C may change. An exception fills the whole of struct trap_frame.
    .text
    .globl trap_entry
    .balign 4
trap_entry:
    addi sp, sp, -FRAME_BYTES
    .irp n, CALLERS_REGISTERS
    sw x\n, 4 * \n(sp)
    .endr
    csrr t0, mcause
    bgez t0, exception
    call interrupts_serve
leave:
    .irp n, CALLERS_REGISTERS
    lw x\n, 4 * \n(sp)
    .endr
    addi sp, sp, FRAME_BYTES
    mret

exception:
    .irp n, OTHER_REGISTERS
    sw x\n, 4 * \n(sp)
    .endr
    addi t0, sp, FRAME_BYTES
    sw t0, 4 * 2(sp)
    csrr t0, mepc
    sw t0, 0(sp)
    mv a0, sp
    call exception_serve
    j leave

// replace_firmware(words, end). It lies among the variables, out of the way of what it copies.
    .data
    .globl replace_firmware
    .balign 4
replace_firmware:
    li a2, HELPER_RAM_BASE
1:  lw t0, 0(a0)
    sw t0, 0(a2)
    addi a0, a0, 4
    addi a2, a2, 4
    bne a0, a1, 1b
    li a2, HELPER_SYSTEM_BASE
    li t0, RESTART_ASKED
2:  sw t0, SYSTEM_RESTART(a2)
    j 2b
