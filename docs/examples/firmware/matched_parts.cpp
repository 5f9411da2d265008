#include "matched_parts.h"

#include "parts.hpp"

namespace {

unsigned bits_of(const parts::pan& pan) {
  unsigned bits = 0;
  for (const auto part : pan) bits |= 1U << (part - 1);
  return bits;
}

}  // namespace

int find_drifted(int (*compare)(unsigned left, unsigned right)) {
  const parts::verdict found = parts::run_on([compare](const parts::pan& left, const parts::pan& right) {
    const int sign = compare(bits_of(left), bits_of(right));
    return sign > 0 ? 1 : sign < 0 ? 2 : 0;
  });
  if (found.is_impossible()) return inconsistent;
  const auto part = static_cast<int>(found.coin());
  return found.is_light() ? -part : part;
}
