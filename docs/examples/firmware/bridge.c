// A simulated bridge, to try find_drifted on each of the 25 cases.

#include "matched_parts.h"

static int drifted;  // as find_drifted tells it

static int compare(unsigned left, unsigned right) {
  int ohms = 0;
  for (int part = 1; part <= 12; ++part, left >>= 1U, right >>= 1U) {
    const int value = 1000 + (part == drifted ? 7 : part == -drifted ? -7 : 0);
    ohms += value * ((int)(left & 1U) - (int)(right & 1U));
  }
  return ohms;
}

int count_cases_found(void) {
  int found = 0;
  for (drifted = -12; drifted <= 12; ++drifted) found += find_drifted(compare) == drifted;
  return found;
}
