// Finds the one sealed kit among 60 that lacks a 12 g part, with a load cell that gives whole grams.

#ifndef FIND_KITS_H
#define FIND_KITS_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { kit_count = 60, all_complete = 0, implausible = -1, check_the_scale = -2 };

// `weigh` has the kits put on the pan for which `is_on_pan[kit]` is set, counting from 1, and returns grams,
// rounded to the nearest. The result is the short kit; `all_complete`; `implausible` if the weights fit no
// case; or `check_the_scale` if a wrong zero would look the same.
int find_short_kit(long (*weigh)(const uint8_t* is_on_pan));

#ifdef __cplusplus
}
#endif

#endif
