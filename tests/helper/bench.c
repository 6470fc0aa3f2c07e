#include "tests/helper/bench.h"

#include <stdio.h>
#include <string.h>

#include "sim/machine/built_in.h"

enum { CLOCKS_A_MILLISECOND = MASTER_CLOCK_HZ / 1000, PATIENCE = MASTER_CLOCK_HZ / 4 };

struct machine *machine;
char serial_text[1 << 16];

static size_t serial_length;
static uint64_t stop_at;
static const char *awaited;

struct volume *usual_volume(void)
{
    struct volume *volume = volume_new();
    struct bytes subject = read_file(SUBJECT);
    volume_add_bytes(volume, HUCARD_ON_CARD, subject.data, subject.size);
    return volume;
}

void add_text(struct volume *volume, const char *path, const char *text)
{
    volume_add_bytes(volume, path, text, strlen(text));
}

void add_disc(struct volume *volume, const char *name, int sectors)
{
    size_t samples = (size_t)sectors * DISC_AUDIO_BYTES / 4;
    uint16_t(*sound)[2] = test_allocate(samples * sizeof *sound);
    for (size_t i = 0; i < samples; i++)
        sound[i][0] = i + 1;
    volume_add_bytes(volume, format_text("/games/%s.bin", name), sound, samples * sizeof *sound);
    add_text(volume, format_text("/games/%s.cue", name),
             format_text("FILE \"%s.bin\" BINARY\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n", name));
}

void forget_serial_text(void)
{
    serial_text[serial_length = 0] = '\0';
}

static void on_serial_byte(struct machine *sender, uint8_t byte)
{
    if (serial_length == sizeof serial_text - 1)
        forget_serial_text();
    if (byte == '\r' || !byte)
        return;
    serial_text[serial_length++] = byte;
    serial_text[serial_length] = '\0';
    size_t length = awaited ? strlen(awaited) : SIZE_MAX;
    if (serial_length >= length && !strcmp(serial_text + serial_length - length, awaited))
        sender->stop = true;
}

void assemble(struct block_store *store, const char *settings)
{
    struct bytes bios = read_file(SUBJECT);
    struct machine_boot boot = {
        built_in_firmware(), {bios.data, bios.size}, format_text("baud = 921600\n%s", settings)};
    if (machine)
        machine_free(machine);
    machine = machine_new(sd_card_new(store), &boot);
    machine->on_serial_byte = on_serial_byte;
    forget_serial_text();
}

void power_on(struct block_store *store, const char *settings)
{
    assemble(store, settings);
    if (!machine_boot(machine, PATIENCE))
        fail_msg("the console did not start:\n%s", serial_text);
    settle();
    for (int waits = 0; !machine->soc->ram[SUBJECT_PORT]; waits++) {
        assert_true(waits < 50);
        run_ms(0.2);
    }
}

void power_on_usual(void)
{
    power_on(volume_finish(usual_volume()), PLAY_HUCARD);
}

static void stop_on_time(struct machine *running)
{
    running->stop = running->state.clocks >= stop_at;
}

void run_ms(double milliseconds)
{
    stop_at = machine->state.clocks + (uint64_t)(milliseconds * CLOCKS_A_MILLISECOND);
    machine->on_clock = stop_on_time;
    while (machine->state.clocks < stop_at)
        machine_run(machine);
    machine->on_clock = NULL;
}

void run_frames(int count)
{
    while (count)
        count -= machine_run(machine);
}

void run_until_said(const char *text)
{
    uint64_t end = machine->state.clocks + PATIENCE;
    for (awaited = text; !strstr(serial_text, text); machine_run(machine)) {
        if (machine->state.clocks > end)
            fail_msg("\"%s\" is not in:\n%s", text, serial_text);
    }
    awaited = NULL;
}

// While the helper is awake, it might be in the middle of timing something.
void skip_ms(double milliseconds)
{
    while (machine->soc->helper_awake_o)
        run_ms(0.1);
    machine->soc->helper_time += (uint32_t)(milliseconds * CLOCKS_A_MILLISECOND);
    run_ms(0.1);
}

void settle(void)
{
    for (int waits = 0; !waits || machine->soc->helper_busy_o; waits++) {
        assert_true(waits < 5000);
        run_ms(0.2);
    }
}

void press(int button)
{
    machine_set_input(machine, 1ULL << button, 0, 0);
    settle();
    machine_set_input(machine, 0, 0, 0);
    settle();
    skip_ms(30);
    settle();
}

void press_times(int button, int count)
{
    while (count--)
        press(button);
}

uint8_t rom_byte(void)
{
    run_ms(8);
    return machine->soc->ram[SUBJECT_ROM_BYTE];
}

void order(int what, uint8_t value)
{
    uint8_t *ram = machine->soc->ram;
    uint64_t end = machine->state.clocks + PATIENCE;
    ram[SUBJECT_VALUE] = value;
    ram[SUBJECT_ORDER] = what;
    do {
        run_ms(0.2);
        assert_true(machine->state.clocks < end);
    } while (ram[SUBJECT_ORDER] && what != ORDER_KEEP_SAVING);
}

int drive_command(const char *bytes, size_t count)
{
    uint8_t *ram = machine->soc->ram;
    memset(ram + SUBJECT_COMMAND, 0, SUBJECT_REPLY - SUBJECT_COMMAND);
    memcpy(ram + SUBJECT_COMMAND, bytes, count);
    order(ORDER_COMMAND, 0);
    return ram[SUBJECT_STATUS];
}

void type(const char *text)
{
    assert_int_equal(machine_type(machine, text, strlen(text)), strlen(text));
}

const char *monitor(const char *format, ...)
{
    char line[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    forget_serial_text();
    type(format_text("%s\r", line));
    run_until_said("\n> ");
    const char *answer = strchr(serial_text, '\n') + 1;
    return format_text("%.*s", (int)(strstr(answer - 1, "\n> ") + 1 - answer), answer);
}

struct registers registers_in(const char *answer)
{
    struct registers r;
    const char *line = strstr(answer, "A=");
    if (!line || sscanf(line, "A=%d BC=%x DE=%x HL=%x", &r.a, &r.bc, &r.de, &r.hl) != 4)
        fail_msg("no registers in: %s", answer);
    return r;
}

struct registers call(uint32_t bc, uint32_t de, uint32_t hl)
{
    return registers_in(monitor("call %X %X %X", bc, de, hl));
}

struct registers must_call(uint32_t bc, uint32_t de, uint32_t hl)
{
    struct registers r = call(bc, de, hl);
    if (r.a)
        fail_msg("call %04X %X %X returned %d", bc, de, hl, r.a);
    return r;
}

uint8_t *user_memory(void)
{
    return machine->memory + USER_ADDRESS;
}

uint32_t place_code(size_t offset, const uint32_t *words, size_t count)
{
    memcpy(user_memory() + offset, words, count * sizeof *words);
    return USER_ADDRESS + offset;
}

struct outcome mtools(struct block_store *store, const char *tool, const char *path)
{
    enum { BLOCKS_IN_USE = 16384, FIRST_PARTITION_AT = 0x1C6 };
    uint8_t *copy = test_allocate(BLOCKS_IN_USE * SD_BLOCK_BYTES);
    for (size_t block = 0; block < BLOCKS_IN_USE; block++)
        assert_true(store->read(store, block, copy + block * SD_BLOCK_BYTES));
    uint32_t first_block;
    memcpy(&first_block, copy + FIRST_PARTITION_AT, sizeof first_block);
    const char *image = scratch_path("copy.img");
    write_file(image, copy, BLOCKS_IN_USE * SD_BLOCK_BYTES);
    return RUN("env", "LC_ALL=C.UTF-8", "MTOOLS_SKIP_CHECK=1", tool, "-i",
               format_text("%s@@%u", image, first_block * SD_BLOCK_BYTES),
               format_text("::%s", path));
}
