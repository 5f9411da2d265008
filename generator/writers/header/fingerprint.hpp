#pragma once

#include <cstdint>
#include <string_view>

#include <counterfeit/core/ternary.hpp>
#include <counterfeit/support/random.hpp>

#include "subject/coin_names.hpp"
#include "subject/words.hpp"

// A hash of all that a header says, which keeps its symbols apart from those of any other.

namespace counterfeit::generator {

[[nodiscard]] inline std::uint64_t fingerprint_with(std::uint64_t fingerprint, ternary column) {
  return detail::scrambled(fingerprint + 3 * column.ones + detail::scrambled(column.twos + 1));
}

[[nodiscard]] inline std::uint64_t fingerprint_with(std::uint64_t fingerprint, std::string_view text) {
  for (const char letter : text)
    fingerprint = fingerprint_with(fingerprint, ternary{static_cast<unsigned char>(letter), 0});
  return fingerprint_with(fingerprint, ternary{});
}

/// Of all that a header says besides its weighings.
[[nodiscard]] inline std::uint64_t fingerprint_of(const problem& asked, const coin_names& names) {
  std::uint64_t fingerprint = fingerprint_with(0, problem_words(asked));
  for (coin_number coin = 1; !names.are_default() && coin <= asked.coins; ++coin)
    fingerprint = fingerprint_with(fingerprint, names[coin]);
  return fingerprint;
}

}  // namespace counterfeit::generator
