#pragma once

#include <cstddef>
#include <cstdint>

#include <counterfeit/core/imbalance.hpp>

namespace counterfeit::detail {

/// The branches of a step in the order in which to solve them. The largest comes first, since it is the most
/// likely to fail. Equal ones stay in the order in which they were added.
class branch_order {
public:
  constexpr void add(int branch, std::int64_t size) noexcept {
    std::size_t at = count_++;
    for (; at > 0 && entries_[at - 1].size < size; --at) entries_[at] = entries_[at - 1];
    entries_[at] = {branch, size};
  }

  [[nodiscard]] constexpr std::size_t size() const noexcept { return count_; }
  [[nodiscard]] constexpr int operator[](std::size_t at) const noexcept { return entries_[at].branch; }

private:
  struct entry {
    int branch;
    std::int64_t size;
  };

  entry entries_[2 * imbalance::largest + 1]{};
  std::size_t count_ = 0;
};

}  // namespace counterfeit::detail
