// The drive's command set.
#ifndef RONDO_DRIVE_COMMANDS_H
#define RONDO_DRIVE_COMMANDS_H

#include "firmware/drive/sense.h"

struct drive;
struct command;

// As the bus brings the opcode, the whole command, and its parameter list.
void command_begin(struct drive *drive);
void command_run(struct drive *drive);
void command_take_parameters(struct drive *drive);

// For the commands that answer later.
void command_send_q(struct drive *drive);
void command_finish(struct drive *drive, enum sense sense);

#endif
