#ifndef RONDO_COUNT_H
#define RONDO_COUNT_H

#define COUNT(array) (sizeof(array) / sizeof *(array))

#endif
