// Prints the number of each line that fails, of checks on what coins.h makes of arguments of many types. See
// test_header_readings.py.

#include <math.h>
#include <stdio.h>

#include "coins.h"

#define CHECK(condition) ((condition) ? 0 : printf("%d\n", __LINE__))

#if STRATEGY
#define LEADS_TO(value) coins_after(coins_start(), value).place
#define IMPOSSIBLE COINS_STEPS
#else
#define LEADS_TO(value) coins_decode(value).kind
#define IMPOSSIBLE COINS_IMPOSSIBLE
#endif

int main(void) {
  int calls = 0;
  CHECK(LEADS_TO(0) != IMPOSSIBLE);
  CHECK(LEADS_TO(0.0) == LEADS_TO(0) && LEADS_TO(1.0F) == LEADS_TO(1) && LEADS_TO(1LL) == LEADS_TO(1U));
  CHECK(LEADS_TO(0.9) == IMPOSSIBLE && LEADS_TO(-0.1F) == IMPOSSIBLE);
  CHECK(LEADS_TO(1e30) == IMPOSSIBLE && LEADS_TO(NAN) == IMPOSSIBLE);
  CHECK(LEADS_TO(1LL << 32) == IMPOSSIBLE);
  CHECK(LEADS_TO(calls++) != IMPOSSIBLE && calls == 1);
#if !DIFFERENCE
  CHECK(LEADS_TO(COINS_TILT_LEVEL) == LEADS_TO(0) && LEADS_TO(COINS_TILT_RIGHT) == LEADS_TO(2));
#endif
  return 0;
}
