// Counts the words of up to two nonzero digits that code.hpp corrects to zero. See test_headers.py.

#include <cstdio>

#include "code.hpp"

namespace {

bool is_corrected(unsigned one, unsigned one_digit, unsigned other, unsigned other_digit) {
  std::uint8_t word[code::length] = {};
  word[other] = static_cast<std::uint8_t>(other_digit);
  word[one] = static_cast<std::uint8_t>(one_digit);
  bool zero = !code::correct(word).is_impossible();
  for (const std::uint8_t digit : word) zero = zero && digit == 0;
  return zero;
}

static_assert(code::decode(code::syndromes).is_impossible());

}  // namespace

int main() {
  int count = is_corrected(0, 0, 0, 0) ? 1 : 0;
  for (unsigned one = 0; one < code::length; ++one)
    for (unsigned digit = 1; digit < code::field; ++digit) {
      count += is_corrected(one, digit, 0, 0) ? 1 : 0;
      for (unsigned other = 0; other < one; ++other)
        for (unsigned second = 1; second < code::field; ++second)
          count += is_corrected(one, digit, other, second) ? 1 : 0;
    }
  std::printf("%d\n", count);
}
