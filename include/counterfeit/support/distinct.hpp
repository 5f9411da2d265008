#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// The numbers in rising order, each once. It is quickest if most are small, as readings are.
[[nodiscard]] constexpr list<std::int64_t> distinct(const list<std::int64_t>& numbers) {
  list<std::int64_t> rising;
  std::uint64_t seen = 0;  // a bit for each number from -32 to 31
  for (const std::int64_t number : numbers) {
    const std::uint64_t bit = number >= -32 && number < 32 ? std::uint64_t{1} << (number + 32) : 0;
    if ((seen & bit) == 0) rising.push_back(number);
    seen |= bit;
  }
  std::sort(rising.begin(), rising.end());
  rising.resize(static_cast<std::size_t>(std::unique(rising.begin(), rising.end()) - rising.begin()));
  return rising;
}

}  // namespace counterfeit::detail
