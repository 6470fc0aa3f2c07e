#include "sim/run/serial_port.h"

#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "sim/cli.h"
#include "sim/run/terminal.h"

// Less than the firmware's queue, so that a script is not lost while a command takes its time.
enum { BYTES_A_FRAME = 64 };

static const char *after(const char *line, const char *prefix)
{
    return strncmp(line, prefix, strlen(prefix)) ? NULL : line + strlen(prefix);
}

static void on_serial_line(struct machine *machine, const char *line)
{
    const struct session *session = machine->user;
    const char *card = session->options.card, *error = after(line, "error: ");
    if (after(line, ">>> PANIC"))
        error = line;
    if (error && !session->has_started)
        fail("%s%s%s", card ? card : "", card ? ": " : "", error);
    if (error || after(line, "warning: "))
        warn_user("%s", line);
    else if (session->options.traces & TRACE_DRIVE && (after(line, "drive ") || after(line, "(")))
        puts(line);
}

static void on_serial_byte(struct machine *machine, uint8_t byte)
{
    (void)machine;
    if (byte != '\r')
        putchar(byte);
}

void serial_port_attach(struct session *session)
{
    if (session->options.monitor) {
        terminal_take();
        session->machine->on_serial_byte = on_serial_byte;
    } else {
        session->machine->on_serial_line = on_serial_line;
    }
}

void serial_port_feed(struct session *session)
{
    if (!session->options.monitor)
        return;
    fflush(stdout);
    struct machine *machine = session->machine;
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    if (machine->soc->helper_awake_o || machine->state.typing.count || poll(&input, 1, 0) <= 0)
        return;
    uint8_t typed[BYTES_A_FRAME];
    ssize_t count = read(STDIN_FILENO, typed, sizeof typed);
    if (count > 0)
        machine_type(machine, typed, count);
}
