#include "matched_parts.h"

#include "parts.h"

int find_drifted(int (*compare)(unsigned left, unsigned right)) {
  unsigned syndrome = 0;
  for (int weighing = 0; weighing < PARTS_WEIGHINGS; ++weighing) {
    unsigned left = 0;
    unsigned right = 0;
    for (unsigned part = PARTS_COINS; part > 0; --part) {
      const int side = parts_side(weighing, part);
      left = 2 * left + (side == PARTS_LEFT ? 1U : 0U);
      right = 2 * right + (side == PARTS_RIGHT ? 1U : 0U);
    }
    const int sign = compare(left, right);
    syndrome = 3 * syndrome + (sign > 0 ? 1U : sign < 0 ? 2U : 0U);
  }

  const parts_verdict found = parts_decode(syndrome);
  if (found.kind == PARTS_IMPOSSIBLE) return inconsistent;
  return found.direction[0] == PARTS_LIGHT ? -found.coin[0] : found.coin[0];
}
