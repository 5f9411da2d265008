// A simulated load cell, to try find_short_kit on each of the 61 cases. Each kit is up to 0.4 g from 250 g,
// and the cell is up to 1.4 g off.

#include <math.h>

#include "kits.h"

static int short_kit;
static int batch;  // 0: all as light as they may be; 1: all as heavy; 2: each its own weight

// Grams as a float, as a library for the HX711 gives them.
static float get_units(const uint8_t* is_on_pan) {
  int tenths = batch == 2 ? 0 : batch * 28 - 14;
  for (int kit = 1; kit <= kit_count; ++kit) {
    const int variation = batch == 2 ? kit * 7 % 9 - 4 : batch * 8 - 4;
    if (is_on_pan[kit]) tenths += 2500 + variation - (kit == short_kit ? 120 : 0);
  }
  return (float)tenths / 10;
}

// Round it. A cast would cut 249.9 down to 249, which is an error that the plan does not allow for.
static long weigh(const uint8_t* is_on_pan) { return lroundf(get_units(is_on_pan)); }

int count_cases_found(void) {
  int found = 0;
  for (short_kit = 0; short_kit <= kit_count; ++short_kit) {
    int right = 1;
    for (batch = 0; batch < 3; ++batch) right = right && find_short_kit(weigh) == short_kit;
    found += right;
  }
  return found;
}
