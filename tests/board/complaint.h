#ifndef RONDO_TEST_BOARD_COMPLAINT_H
#define RONDO_TEST_BOARD_COMPLAINT_H

#include "tests/support/test.h"

// Fails with a model's complaint, unless that is NULL.
#define assert_no_complaint(text) assert_string_equal((text) ? (text) : "", "")

#endif
