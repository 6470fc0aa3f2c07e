// The size of backup RAM, and how it begins when it is formatted and holds nothing.
#ifndef RONDO_BACKUP_FORMAT_H
#define RONDO_BACKUP_FORMAT_H

enum { BACKUP_BYTES = 2048 };

#define BACKUP_EMPTY "HUBM\x00\x88\x10\x80"

#endif
