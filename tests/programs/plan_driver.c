// Prints the pans of coins.h, then a verdict for each line of readings. See test_headers.py.

#include <stdio.h>

#include "coins.h"
#include "read_number.h"

static coins_verdict next_verdict(void) {
  int readings[COINS_WEIGHINGS + 1] = {0};
  for (int at = 0; at < COINS_WEIGHINGS; ++at) read_number(&readings[at]);
#if DIFFERENCE
  return coins_decode_readings(readings);
#else
  unsigned long syndrome = 0;
  for (int at = 0; at < COINS_WEIGHINGS; ++at) syndrome = 3 * syndrome + (unsigned)(readings[at] + 3) % 3;
  return coins_decode(syndrome);
#endif
}

int main(void) {
  for (int weighing = 0; weighing < COINS_WEIGHINGS; ++weighing)
    for (int side = COINS_LEFT; side <= COINS_RIGHT; ++side) {
      for (unsigned coin = 0; coin <= COINS_COINS + 1; ++coin)
        if (coins_side(weighing, coin) == side) printf("%u ", coin);
      printf("|");
    }
  for (int marker = 0; puts("") >= 0 && read_number(&marker);) {
    const coins_verdict found = next_verdict();
#if ERRORS
    const unsigned long long wrong = found.wrong_readings;
#else
    const unsigned long long wrong = 0;
#endif
    if (found.kind == COINS_IMPOSSIBLE)
      printf("impossible");
    else
      printf("%llu", wrong);
    for (int at = 0; at < found.count; ++at)
      printf(" %u%c", (unsigned)found.coin[at], "?+-"[found.direction[at]]);
  }
#if !DIFFERENCE
  if (coins_decode(~0UL).kind != COINS_IMPOSSIBLE) return 1;
#endif
  return 0;
}
