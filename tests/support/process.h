// Running other programs. No shell is involved.
#ifndef RONDO_TEST_PROCESS_H
#define RONDO_TEST_PROCESS_H

#include <sys/types.h>

#include "tests/support/test.h"

#define RONDO "build/bin/rondo"

struct outcome {
    int status; // the exit status, or 128 plus the signal
    struct bytes out;
    const char *errors;
};

struct process {
    pid_t id;
    const char *out_path;
    const char *errors_path;
};

// A command line that is put together piece by piece.
struct command {
    const char *words[512];
    int count;
};

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define RUN(...) run_program(WORDS(__VA_ARGS__))
#define MUST_RUN(...) must_run_program(WORDS(__VA_ARGS__))
#define ADD_WORDS(command, ...) command_add(command, WORDS(__VA_ARGS__))

void command_add(struct command *command, const char *const *words);

// The program is looked for on PATH and in Debian's sbin and games folders.
struct process process_start(const char *const *words);
struct outcome process_finish(struct process process);
struct outcome run_program(const char *const *words);

// Fails the case, showing what the program said, unless it ends with status 0.
struct outcome must_run_program(const char *const *words);

// Status 2, and one line on standard error that contains the text.
void assert_refused(struct outcome outcome, const char *text);

#endif
