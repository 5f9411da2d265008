// For each line of readings, prints the pans that coins.h asks for, and its verdict. See
// test_strategy_headers.py.

#include <stdio.h>

#include "coins.h"
#include "read_number.h"

static void print_pans(coins_step step) {
  for (int side = COINS_LEFT; side <= COINS_RIGHT; ++side) {
    for (unsigned coin = 0; coin <= COINS_COINS + 1; ++coin)
      if (coins_side_at(step, coin) == side) printf("%u ", coin);
    printf("|");
  }
}

int main(void) {
  for (int reading = 0; read_number(&reading); puts("")) {
    coins_step step = coins_start();
    for (; !coins_is_finished(step) && read_number(&reading); step = coins_after(step, reading))
      print_pans(step);
    const coins_verdict found = coins_result(step);
    if (found.kind == COINS_IMPOSSIBLE) printf("impossible");
    for (int at = 0; at < found.count; ++at)
      printf(" %u%c", (unsigned)found.coin[at], "?+-"[found.direction[at]]);
  }
  return coins_result(coins_after(coins_start(), 99)).kind != COINS_IMPOSSIBLE;
}
