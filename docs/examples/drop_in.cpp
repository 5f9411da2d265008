// Finds each of the 78 fakes among 39 coins with nothing but a generated header: g++ -std=c++17 drop_in.cpp

#include <cstdio>
#include <initializer_list>

#include "coins39.hpp"

int main() {
  int found = 0;
  for (unsigned fake = 1; fake <= coins39::coins; ++fake)
    for (const int offset : {+1, -1}) {
      int syndrome = 0;
      for (int weighing = 0; weighing < coins39::weighings; ++weighing) {
        int excess = 0;
        for (const unsigned coin : coins39::left_pan(weighing)) excess += 10 + (coin == fake ? offset : 0);
        for (const unsigned coin : coins39::right_pan(weighing)) excess -= 10 + (coin == fake ? offset : 0);
        syndrome = 3 * syndrome + (excess > 0 ? 1 : excess < 0 ? 2 : 0);
      }
      const coins39::verdict verdict = coins39::decode(syndrome);
      if (verdict.coin() == fake && (offset > 0 ? verdict.is_heavy() : verdict.is_light())) ++found;
    }
  std::printf("found %d of 78 fakes\n", found);
  return found == 78 ? 0 : 1;
}
