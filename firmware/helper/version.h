#ifndef RONDO_VERSION_H
#define RONDO_VERSION_H

#define RONDO_VERSION "0.1.0"

#endif
