#include "firmware/helper/exceptions.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "firmware/helper/hardware.h"
#include "firmware/helper/hbios/cio.h"
#include "firmware/helper/hbios/vda.h"
#include "firmware/helper/interrupts.h"
#include "firmware/helper/settings_file.h"

enum { PC = 0, A0 = 10, CAUSE_ECALL = 11, MSTATUS_INTERRUPTS_BEFORE = 1 << 7, REPORT_BYTES = 640 };

static const char *panic_reason;
static enum leds panic_leds = LEDS_PANIC;

static void tell(const char *text)
{
    cio_print(CIO_SERIAL, "%s", text);
    cio_print(CIO_SCREEN, "%s", text);
}

static void report(const char *kind, const struct trap_frame *frame, const char *detail)
{
    static const char names[32][4] = {"pc", "ra", "sp",  "gp",  "tp", "t0", "t1", "t2",
                                      "s0", "s1", "a0",  "a1",  "a2", "a3", "a4", "a5",
                                      "a6", "a7", "s2",  "s3",  "s4", "s5", "s6", "s7",
                                      "s8", "s9", "s10", "s11", "t3", "t4", "t5", "t6"};
    char text[REPORT_BYTES];
    int length =
        snprintf(text, sizeof text, ">>> %s: @%08" PRIX32 " %.100s\n", kind, frame->x[PC], detail);
    for (int i = 0; i < 32; i++)
        length += snprintf(text + length, sizeof text - length, "%3s=%08" PRIX32 "%c", names[i],
                           frame->x[i], i % 4 == 3 ? '\n' : ' ');
    cio_initialize(CIO_SCREEN, CIO_AS_BEFORE);
    tell(text);
}

// From here on nothing may sleep or wake the drive, so the report must fit the port's queue.
static void stop_everything(void)
{
    interrupts_mask();
    interrupts_disable(UINT32_MAX);
    *system_reg(SYSTEM_RESTART) = RESTART_POWER;
    *panel_reg(PANEL_LEDS) = panic_leds;
    *panel_reg(PANEL_TONE) = 0;
    while (cio_out_status(CIO_SERIAL) < 2 * REPORT_BYTES) {
    }
}

static _Noreturn void halt(void)
{
    tell("*** System Halted ***\n");
    for (;;)
        sleep_until_interrupt();
}

static _Noreturn void report_panic(const struct trap_frame *frame, uint32_t cause)
{
    static const char *const causes[] = {
        "misaligned jump", "fetch fault", "illegal instruction", "breakpoint",
        "misaligned load", "load fault",  "misaligned store",    "store fault"};
    uint32_t value;
    __asm__ volatile("csrr %0, mtval" : "=r"(value));
    stop_everything();
    char detail[48];
    snprintf(detail, sizeof detail, "%s, %08" PRIX32,
             cause < sizeof causes / sizeof *causes ? causes[cause] : "exception", value);
    tell("\n");
    report("PANIC", frame, panic_reason ? panic_reason : detail);
    halt();
}

static void report_syschk(const struct trap_frame *frame, int status)
{
    char code[3];
    snprintf(code, sizeof code, "%02X", status & 0xFF);
    report("SYSCHK", frame, code);
    tell("Continue (Y/N)\n");
    int answer = 0;
    while (answer != 'Y' && answer != 'N')
        answer = toupper(cio_in(CIO_CONSOLE));
    if (answer == 'N') {
        stop_everything();
        halt();
    }
    vda_initialize(VDA_HIDDEN, NULL);
}

// A call may wait for interrupts, which overwrite the trap's registers.
static void serve_ecall(struct trap_frame *frame)
{
    uint32_t status;
    __asm__ volatile("csrr %0, mstatus" : "=r"(status));
    if (status & MSTATUS_INTERRUPTS_BEFORE)
        interrupts_restore(MSTATUS_INTERRUPTS);

    struct hbios_registers registers;
    memcpy(&registers, &frame->x[A0], sizeof registers);
    hbios_call(&registers);
    if (registers.a < 0 && settings.choices[SETTING_SYSCHK])
        report_syschk(frame, registers.a);
    memcpy(&frame->x[A0], &registers, sizeof registers);

    interrupts_mask();
    __asm__ volatile("csrw mstatus, %0\n csrw mepc, %1" : : "r"(status), "r"(frame->x[PC] + 4));
}

void exception_serve(struct trap_frame *frame)
{
    uint32_t cause;
    __asm__ volatile("csrr %0, mcause" : "=r"(cause));
    if (cause != CAUSE_ECALL || panic_reason)
        report_panic(frame, cause);
    serve_ecall(frame);
}

void hbios_ecall(struct hbios_registers *registers)
{
    register int32_t a __asm__("a0") = registers->a;
    register uint32_t bc __asm__("a1") = registers->bc;
    register uint32_t de __asm__("a2") = registers->de;
    register uint32_t hl __asm__("a3") = registers->hl;
    __asm__ volatile("ecall" : "+r"(a), "+r"(bc), "+r"(de), "+r"(hl) : : "memory");
    *registers = (struct hbios_registers){.a = a, .bc = bc, .de = de, .hl = hl};
}

// The trap gathers the registers; ra shows the caller.
_Noreturn void panic_showing(enum leds leds, const char *why)
{
    panic_reason = why;
    panic_leds = leds;
    for (;;)
        __asm__ volatile("ecall" : : : "memory");
}

_Noreturn void panic(const char *why)
{
    panic_showing(LEDS_PANIC, why);
}
