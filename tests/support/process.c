#include "tests/support/process.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

void command_add(struct command *command, const char *const *words)
{
    for (; words && *words; words++) {
        assert_true(command->count + 1 < (int)COUNT_OF(command->words));
        command->words[command->count++] = *words;
    }
}

struct process process_start(const char *const *words)
{
    static int serial;
    serial++;
    struct process process = {
        .out_path = scratch_path(format_text("process%d.out", serial)),
        .errors_path = scratch_path(format_text("process%d.err", serial)),
    };
    int out = open(process.out_path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    int errors = open(process.errors_path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    process.id = fork();
    assert_true(out >= 0 && errors >= 0 && process.id >= 0);
    if (process.id == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL); // a failed case leaves nothing running
        dup2(out, STDOUT_FILENO);
        dup2(errors, STDERR_FILENO);
        setenv("PATH", format_text("%s:/usr/sbin:/sbin:/usr/games", getenv("PATH")), true);
        execvp(words[0], (char *const *)words);
        perror(words[0]);
        _exit(127);
    }
    close(out);
    close(errors);
    return process;
}

struct outcome process_finish(struct process process)
{
    int status;
    assert_int_equal(waitpid(process.id, &status, 0), process.id);
    return (struct outcome){
        .status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
        .out = read_file(process.out_path),
        .errors = (const char *)read_file(process.errors_path).data,
    };
}

struct outcome run_program(const char *const *words)
{
    return process_finish(process_start(words));
}

struct outcome must_run_program(const char *const *words)
{
    struct outcome outcome = run_program(words);
    if (outcome.status != 0)
        fail_msg("%s ended with status %d: %s", words[0], outcome.status, outcome.errors);
    return outcome;
}

void assert_refused(struct outcome outcome, const char *text)
{
    assert_contains(outcome.errors, text);
    assert_int_equal(outcome.status, 2);
    const char *line_end = strchr(outcome.errors, '\n');
    if (!line_end || line_end[1])
        fail_msg("not one line: %s", outcome.errors);
}
