#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/support/stack.hpp>

namespace counterfeit::detail {

/// A count for each key, of which nearly all are 0. The searches for counts spend their time here, where it
/// is several times as quick as `std::unordered_map`. The low bits of the keys must be well spread.
class sum_counts {
public:
  /// For about so many keys at a time.
  explicit constexpr sum_counts(std::size_t keys) { slots_.assign(std::bit_ceil(4 * keys + 16), {}); }

  [[nodiscard]] constexpr std::int64_t at(std::uint64_t key) const { return slots_[place_of(key)].count; }

  /// Returns the count before.
  constexpr std::int64_t add(std::uint64_t key, std::int64_t more) {
    slot* found = &slots_[place_of(key)];
    if (!found->is_used) {
      if (2 * ++used_ > slots_.size()) drop_zeros();
      *(found = &slots_[place_of(key)]) = {key, 0, true};
    }
    return std::exchange(found->count, found->count + more);
  }

private:
  struct slot {
    std::uint64_t key = 0;
    std::int64_t count = 0;
    bool is_used = false;
  };

  [[nodiscard]] constexpr std::size_t place_of(std::uint64_t key) const {
    const std::size_t mask = slots_.size() - 1;
    auto place = static_cast<std::size_t>(key & mask);
    while (slots_[place].is_used && slots_[place].key != key) place = (place + 1) & mask;
    return place;
  }

  constexpr void drop_zeros() {
    stack<slot> kept;
    for (const slot& each : slots_)
      if (each.count != 0) kept.push_back(each);
    slots_.assign(std::max(slots_.size(), std::bit_ceil(4 * kept.size())), {});
    for (const slot& each : kept) slots_[place_of(each.key)] = each;
    used_ = kept.size() + 1;
  }

  stack<slot> slots_;
  std::size_t used_ = 0;
};

}  // namespace counterfeit::detail
