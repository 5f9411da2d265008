// For each line of readings, prints the pans that coins.hpp asks for, and its verdict. See
// test_strategy_headers.py.

#include <cstdio>

#include "coins.hpp"
#include "read_number.hpp"

namespace {

int next_reading(coins::pan left, coins::pan right) {
  for (const unsigned coin : left) std::printf("%u ", coin);
  std::printf("|");
  for (const unsigned coin : right) std::printf("%u ", coin);
  std::printf("|");
  int reading = 0;
  read_number(reading);
  return reading;
}

static_assert(!coins::step{}.is_finished() && coins::step{}.after(99).result().is_impossible());

}  // namespace

int main() {
  for (int marker = 0; read_number(marker); std::puts("")) {
    const coins::verdict found = coins::run_on(next_reading);
    if (found.is_impossible()) std::printf("impossible");
#if FAKES > 1
    for (int at = 0; at < found.count(); ++at)
      std::printf(" %u%c", found.coin(at), found.is_heavy(at) ? '+' : '-');
#else
    if (found.count() != 0) std::printf(" %u%c", found.coin(), found.is_heavy() ? '+' : '-');
#endif
  }
}
