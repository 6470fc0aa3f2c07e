// Files that lie beside the program, in the build folder or wherever it was installed.
#ifndef RONDO_INSTALLED_H
#define RONDO_INSTALLED_H

// The demo disc's cue sheet. Fails if it is not there.
const char *installed_demo(void);

#endif
