// The System Card's jump table, for the tracer.
#ifndef RONDO_BIOS_CALLS_H
#define RONDO_BIOS_CALLS_H

// Arguments and results are words with spaces between: A, X, Y and C (the carry), the manual's
// zero-page registers al to dx, and record for cl, ch and dl together.
struct bios_call {
    const char *name;
    const char *arguments;
    const char *results;
};

// NULL unless an entry begins at this offset in bank 0.
const struct bios_call *bios_call_at(unsigned offset);

#endif
