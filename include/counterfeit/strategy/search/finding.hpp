#pragma once

#include <cstdint>

namespace counterfeit::detail {

/// What came of looking for a tree within some number of weighings.
enum class finding : std::uint8_t {
  found,
  missed,      ///< but not everything was tried
  none_exists  ///< which is proven
};

/// What two tries come to together. Only if both are proofs is that one.
[[nodiscard]] constexpr finding best_of(finding one, finding other) noexcept {
  return one < other ? one : other;
}

struct search_result {
  finding is;
  int weighings = 0;  ///< of the tree that was found
};

}  // namespace counterfeit::detail
