#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <counterfeit/support/list.hpp>

namespace counterfeit::detail {

/// A count for each key, of which nearly all are 0. The searches for plans do little else than add and
/// remove, and for that it is several times as quick as `std::unordered_map`. The low bits of the keys must
/// be well spread.
class sum_counts {
public:
  /// For about so many keys at a time.
  explicit constexpr sum_counts(std::size_t keys) : mask_{std::bit_ceil(3 * keys + 16) - 1} {
    slots_.assign(mask_ + 1, {});
  }

  [[nodiscard]] constexpr std::int64_t at(std::uint64_t key) const { return slots_[place_of(key)].count; }

  /// Returns the count before.
  constexpr std::int64_t add(std::uint64_t key, std::int64_t more) {
    const std::size_t place = place_of(key);
    const std::int64_t before = std::exchange(slots_[place], {key, slots_[place].count + more}).count;
    if (before == 0 && 2 * ++used_ > mask_)
      grow();
    else if (before + more == 0)
      close_gap(place);
    return before;
  }

private:
  /// It is free if its count is 0.
  struct slot {
    std::uint64_t key = 0;
    std::int64_t count = 0;
  };

  [[nodiscard]] constexpr std::size_t place_of(std::uint64_t key) const {
    auto place = static_cast<std::size_t>(key & mask_);
    while (slots_[place].count != 0 && slots_[place].key != key) place = (place + 1) & mask_;
    return place;
  }

  /// Moves later slots back, so that no probe stops short at the emptied one.
  constexpr void close_gap(std::size_t gap) {
    --used_;
    for (std::size_t at = (gap + 1) & mask_; slots_[at].count != 0; at = (at + 1) & mask_) {
      if (((at - slots_[at].key) & mask_) < ((at - gap) & mask_)) continue;
      slots_[std::exchange(gap, at)] = std::exchange(slots_[at], {});
    }
  }

  constexpr void grow() {
    sum_counts larger{mask_ / 2};
    for (const slot& each : slots_)
      if (each.count != 0) larger.add(each.key, each.count);
    *this = std::move(larger);
  }

  std::size_t mask_;
  list<slot> slots_;
  std::size_t used_ = 0;
};

}  // namespace counterfeit::detail
