#pragma once

#include <counterfeit/matrix.hpp>
#include <cstdint>

namespace simulated {

/// The matrix with its columns shuffled, and each negated or not, by a seeded draw.
template <class Matrix>
constexpr Matrix scrambled(Matrix digits, std::uint64_t seed) {
  counterfeit::detail::random_numbers random{seed};
  for (std::uint64_t last = digits.columns(); last >= 1; --last) {
    const std::uint64_t drawn = 1 + random.below(last);
    const counterfeit::ternary column = digits.column(drawn);
    digits.set_column(drawn, digits.column(last));
    digits.set_column(last, column * random.nonzero_digit());
  }
  return digits;
}

}  // namespace simulated
