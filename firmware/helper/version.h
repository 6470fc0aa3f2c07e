#ifndef RONDO_VERSION_H
#define RONDO_VERSION_H

#define RONDO_VERSION "0.1.1"

#endif
