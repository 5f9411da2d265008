#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <counterfeit/core/outcome.hpp>
#include <counterfeit/core/terms.hpp>
#include <counterfeit/words/phrases.hpp>

namespace counterfeit::generator {

/// Readings of any scale, in order. A tilt is 1, 0 or -1, as in the library's `outcome`.
using reading_list = std::vector<std::int64_t>;

/// For a matrix, whose readings are small.
[[nodiscard]] inline outcome as_outcome(const reading_list& seen) {
  imbalance all;
  for (const std::int64_t reading : seen) all = all.followed_by(reading);
  return {all, static_cast<int>(seen.size())};
}

/// "LRB" on a balance, and else "2,0,-1". The library's `stray_reading` is "other".
[[nodiscard]] std::string readings_words(const auto& seen, scale_kind scale) {
  return words::phrase([&](auto& out) { words::write_readings(out, seen, scale); });
}

}  // namespace counterfeit::generator
