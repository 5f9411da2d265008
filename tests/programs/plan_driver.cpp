// Prints the pans of coins.hpp, then a verdict for each line of readings. See test_headers.py.

#include <cstdio>

#include "coins.hpp"
#include "read_number.hpp"

namespace {

int next_reading(coins::pan /*left*/, coins::pan /*right*/) {
  int reading = 0;
  read_number(reading);
#if DIFFERENCE
  return reading;
#else
  return (reading + 3) % 3;
#endif
}

void print(coins::verdict found) {
#if ERRORS
  std::printf("%llu", static_cast<unsigned long long>(found.wrong_readings()));
#else
  std::printf("0");
#endif
#if FAKES > 1
  for (int at = 0; at < found.count(); ++at)
    std::printf(" %u%c", found.coin(at), found.is_heavy(at) ? '+' : found.is_light(at) ? '-' : '?');
#else
  if (!found.is_genuine())
    std::printf(" %u%c", found.coin(), found.is_heavy() ? '+' : found.is_light() ? '-' : '?');
#endif
}

#if !DIFFERENCE
static_assert(coins::decode(-1).is_impossible() && coins::decode(coins::syndromes).is_impossible() &&
              coins::decode(1ULL << 62U).is_impossible());
#endif

}  // namespace

int main() {
  for (int weighing = 0; weighing < coins::weighings; ++weighing)
    for (int right = 0; right < 2; ++right) {
      const coins::pan pan = right == 0 ? coins::left_pan(weighing) : coins::right_pan(weighing);
      unsigned count = 0;
      for (const unsigned coin : pan) count += pan.contains(coin) && std::printf("%u ", coin) > 0 ? 1U : 0U;
      std::printf(count == pan.size() ? "|" : "wrong size|");
    }
  for (int marker = 0; std::puts("") >= 0 && read_number(marker);) {
    const coins::verdict found = coins::run_on(next_reading);
    if (found.is_impossible())
      std::printf("impossible");
    else
      print(found);
  }
}
