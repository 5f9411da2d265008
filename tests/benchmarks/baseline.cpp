// What the library is compared with at compile time: the paper's procedure, step by step, in one evaluation.

#include <array>

#ifndef WEIGHINGS
#define WEIGHINGS 3
#endif

namespace {

constexpr std::size_t rows = WEIGHINGS;
constexpr std::size_t outcomes = [] {
  std::size_t power = 1;
  for (std::size_t row = 0; row < rows; ++row) power *= 3;
  return power;
}();

struct column {
  std::array<std::size_t, rows> digits{};
  std::size_t top = 0;  // the row of its first digit that is not zero
};
using matrix = std::array<column, (outcomes - 3) / 2>;

constexpr matrix test_matrix() {
  matrix columns;
  std::size_t number = 0;
  for (column& next : columns) {
    do {
      std::size_t rest = ++number;
      for (std::size_t row = rows; row-- > 0; rest /= 3) {
        next.digits[row] = rest % 3;
        if (rest % 3 != 0) next.top = row;
      }
    } while (next.digits[next.top] != 1);
  }
  return columns;
}

constexpr matrix balanced(matrix columns) {
  for (std::size_t row = 0; row < rows; ++row) {
    std::array<std::size_t, 3> counts{};
    for (const column& each : columns) ++counts[each.digits[row]];
    for (auto each = columns.rbegin(); counts[1] > counts[2]; ++each) {
      if (each->top != row) continue;
      for (std::size_t& digit : each->digits) digit = 2 * digit % 3;
      --counts[1];
      ++counts[2];
    }
  }
  return columns;
}

constexpr auto table = [] {
  std::array<int, outcomes> coins{};
  int coin = 0;
  for (const column& each : balanced(test_matrix())) {
    std::size_t heavy = 0;
    std::size_t light = 0;
    for (const std::size_t digit : each.digits) {
      heavy = 3 * heavy + digit;
      light = 3 * light + 2 * digit % 3;
    }
    coins[heavy] = ++coin;
    coins[light] = -coin;
  }
  return coins;
}();

static_assert(table[rows == 3 ? 26 : 1] == (rows == 3 ? 9 : 1));

}  // namespace

int decode(std::size_t syndrome) { return table[syndrome]; }
